// Every NAME.tcl under test/scripts must print NAME.out, under both tiers.
import test from 'ava';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expectedOutput, root, runFile, TIERS } from './support/tcl.js';

const folder = join(root, 'test/scripts');

for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.tcl'))) {
  for (const tier of TIERS) {
    test(`${name} (${tier})`, (t) => {
      const file = join(folder, name);
      const env = { TEST_SUPPORT: join(root, 'test/support') };
      t.deepEqual(runFile(file, { tier, env }), { stdout: expectedOutput(file), stderr: '', status: 0 });
    });
  }
}
