// Every NAME.tcl under test/extensions uses Debian's unmodified binaries, and must print NAME.out.
import { join } from 'node:path';
import { testNeeding } from './support/debian.js';
import { marksOf } from './support/extensions.js';
import { expectedOutput, root, runFile, scriptsIn } from './support/tcl.js';

const folder = join(root, 'test/extensions');

for (const name of scriptsIn(folder)) {
  const script = join(folder, name);
  const packages = marksOf(script).flatMap((line) => /^needs: (.*)/.exec(line)?.[1].split(' ') ?? []);
  testNeeding(packages, name, (t) => {
    t.deepEqual(runFile(script), { stdout: expectedOutput(script), stderr: '', status: 0 });
  });
}
