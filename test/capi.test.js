// Every NAME.tcl under test/capi loads the NAME.c beside it, and must print NAME.out on both transports.
import test from 'ava';
import { join } from 'node:path';
import { build, sourceBeside, transportsFor } from './support/extensions.js';
import { expectedOutput, root, runFile, scriptsIn } from './support/tcl.js';

const folder = join(root, 'test/capi');
const env = { TCLBRIDGE_DEBUG: 'handles' };

for (const name of scriptsIn(folder)) {
  const script = join(folder, name);
  for (const transport of transportsFor(script)) {
    test.serial(`${name} (${transport})`, (t) => {
      const args = [build(sourceBeside(script), transport)];
      const expected = { stdout: expectedOutput(script), stderr: '', status: 0 };
      for (const tier of ['tree', 'compiled']) t.deepEqual(runFile(script, { args, env, tier }), expected);
    });
  }
}
