import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { testNeeding } from '../support/debian.js';
import { root, scratch } from '../support/tcl.js';

testNeeding(['swig'], 'the SWIG example does what its README says', (t) => {
  const folder = scratch();
  cpSync(join(root, 'examples/swig'), folder, { recursive: true });
  const blocks = readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm);
  const [commands, output] = Array.from(blocks, (match) => match[1]);
  t.is(
    run(folder, ['sh', '-ec', commands.replace(/npx (\S+)/g, '"$BIN/$1.cjs"')], { BIN: join(root, 'bin') }),
    output.repeat(2),
  );
});
