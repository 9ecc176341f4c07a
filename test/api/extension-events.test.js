// The channels and events of C extensions, in embedded interpreters.
import test from 'ava';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Interp } from 'tclbridge';
import { build, TRANSPORTS } from '../support/extensions.js';
import { root } from '../support/tcl.js';

for (const transport of TRANSPORTS) {
  const drivers = build(join(root, 'test/capi/channels/drivers.c'), transport);

  async function withDrivers() {
    const tcl = new Interp();
    await tcl.load(drivers, 'Drivers');
    return tcl;
  }

  test.serial(`a driver's events come from the host's loop (${transport})`, async (t) => {
    const tcl = await withDrivers();
    const line = await new Promise((resolve) => {
      tcl.command('deliver', (value) => resolve(String(value)));
      tcl.eval('tank a tank2 hello\\n; fileevent a readable {deliver [gets a]; close a}');
    });
    t.is(line, 'hello');
  });

  test.serial(`a channel belongs to the interpreter that made it (${transport})`, async (t) => {
    const [first, second] = [await withDrivers(), await withDrivers()];
    first.eval('tank a tank2 hello\\n');
    second.dispose();
    t.is(
      String(await first.evalAsync('fileevent a readable {set line [gets a]; close a}; vwait line; set line')),
      'hello',
    );
  });

  test.serial(`a loaded extension does not keep Node running (${transport})`, (t) => {
    const program = `import { Interp } from 'tclbridge'; await new Interp().load(${JSON.stringify(drivers)}, 'Drivers');`;
    t.is(spawnSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root, timeout: 60_000 }).status, 0);
  });
}
