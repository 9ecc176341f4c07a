import test from 'ava';
import { join } from 'node:path';
import { build, TRANSPORTS } from '../support/extensions.js';
import { root, runScript } from '../support/tcl.js';

const source = join(root, 'test/bridge/fixtures/careless.c');
const libraries = Object.fromEntries(TRANSPORTS.map((transport) => [transport, build(source, transport)]));

const REPORTS = {
  nothing: '',
  leak: 'tclbridge: leaked 1 Tcl_Obj with no reference: "forgotten"\n',
  read: 'tclbridge: a C extension used a stale or invalid Tcl_Obj\n',
  free: 'tclbridge: a C extension used a stale or invalid Tcl_Obj\n',
  preserve: 'tclbridge: leaked 1 Tcl_Preserve with no Tcl_Release\n',
  token: 'tclbridge: a C extension used a stale or invalid Tcl_Command\n',
};

for (const transport of TRANSPORTS) {
  test(`TCLBRIDGE_DEBUG=handles reports each kind of mistake (${transport})`, (t) => {
    for (const [how, stderr] of Object.entries(REPORTS)) {
      const script = `load ${libraries[transport]}; careless ${how}`;
      t.deepEqual(runScript(script, { env: { TCLBRIDGE_DEBUG: 'handles' } }), { stdout: '', stderr, status: 0 });
    }
  });
}

test('a module in a safe interpreter reaches no trusted one, and cannot lift its restrictions', (t) => {
  const { stdout } = runScript(`interp create -safe jail
    load ${libraries.wasm} {} jail
    jail alias outside list
    foreach how {parent alias new child expose file limit} {
      catch {jail eval reach $how} result
      puts [lindex [split $result :] 0]
    }`);
  t.deepEqual(stdout.trimEnd().split('\n'), ['none', 'none', 'safe', 'safe', ...Array(3).fill('permission denied')]);
});
