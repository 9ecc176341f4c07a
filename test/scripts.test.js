// Every NAME.tcl under test/scripts must print NAME.out, under both tiers.
import test from 'ava';
import { join } from 'node:path';
import { expectedOutput, root, runFile, scriptsIn, TIERS } from './support/tcl.js';

const folder = join(root, 'test/scripts');

for (const name of scriptsIn(folder)) {
  for (const tier of TIERS) {
    test(`${name} (${tier})`, (t) => {
      const file = join(folder, name);
      t.deepEqual(runFile(file, { tier }), { stdout: expectedOutput(file), stderr: '', status: 0 });
    });
  }
}
