// A safe interpreter finds no way to the host, however it is made.
import test from 'ava';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Interp } from 'tclbridge';
import { scratch } from '../support/tcl.js';

const folder = scratch();
writeFileSync(join(folder, 'secret.tcl'), 'list secret');

const ATTEMPTS = [
  `open ${folder}/made w`,
  `writeFile ${folder}/made x`,
  `source ${folder}/secret.tcl`,
  `file exists ${folder}`,
  `tcl::file::size ${folder}/secret.tcl`,
  `tcl::file::mkdir ${folder}/made`,
  `glob ${folder}/*`,
  `cd ${folder}`,
  `exec touch ${folder}/made`,
  `load ${folder}/library.so`,
  'socket -server list -myaddr 127.0.0.1 0',
  'exit',
  'set env(PATH)',
  'puts stdout x',
  'tcl::encoding::system ascii',
  'interp invokehidden {} pwd',
  'interp expose {} open',
  'interp marktrusted {}',
  '[interp create] invokehidden pwd',
  '[interp create] eval {set env(PATH)}',
  `interp alias {} reach {} open; reach ${folder}/made w`,
  'expr {constructor("return process")}',
];

const SAFE_INTERPRETERS = {
  'the safe option': () => {
    const tcl = new Interp({ safe: true });
    return (script) => tcl.eval(script);
  },
  'interp create -safe': () => {
    const tcl = new Interp();
    const child = tcl.eval('interp create -safe');
    return (script) => tcl.call(child, 'eval', script);
  },
};

for (const [name, create] of Object.entries(SAFE_INTERPRETERS)) {
  test(`${name} refuses every way out`, (t) => {
    const evaluate = create();
    for (const script of ATTEMPTS) t.throws(() => evaluate(script), { name: 'TclError' }, script);
    t.false(existsSync(join(folder, 'made')));
    t.is(String(evaluate('expr {6 * 7}')), '42');
  });
}
