// The commands that the documents give for building extensions.
import test from 'ava';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { testNeeding } from '../support/debian.js';
import { root, scratch } from '../support/tcl.js';

function codeBlocks(document) {
  const blocks = readFileSync(join(root, document), 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm);
  return Array.from(blocks, (match) => match[1]);
}

const runCommands = (folder, commands) =>
  run(folder, ['sh', '-ec', commands.replace(/npx (\S+)/g, '"$BIN/$1.cjs"')], { BIN: join(root, 'bin') });

test('the first extension builds and runs both ways', (t) => {
  const [source, commands] = codeBlocks('docs/extensions.md');
  const folder = scratch();
  writeFileSync(join(folder, 'twice.c'), source);
  t.is(runCommands(folder, commands), '42\n42\n');
});

testNeeding(['swig'], 'the SWIG example builds and runs both ways', (t) => {
  const [commands, output] = codeBlocks('examples/swig/README.md');
  const folder = scratch();
  cpSync(join(root, 'examples/swig'), folder, { recursive: true });
  t.is(runCommands(folder, commands), output.repeat(2));
});
