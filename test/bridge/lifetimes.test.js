import test from 'ava';
import fc from 'fast-check';
import { join } from 'node:path';
import { build, TRANSPORTS } from '../support/extensions.js';
import { root, runScript } from '../support/tcl.js';

const name = fc.constantFrom('a', 'b', 'c', 'd', '::space::e');
const about = (write) => fc.tuple(name, name).map(([x, y]) => write(x, y));

/** Many steps fail, since they name what does not exist. That is part of the test. */
const simpleStep = fc.oneof(
  about((x) => `attach [oo::class create ${x}]`),
  about((x) => `attach [oo::object create ${x}]`),
  about((x, y) => `attach [${x} create ${y}]`),
  about((x) => `attach [${x} new]`),
  about((x) => `attach ${x}`),
  about((x, y) => `oo::copy ${x} ${y}`),
  about((x, y) => `failToClone 1; catch {oo::copy ${x} ${y}}; failToClone 0`),
  about((x, y) => `rename ${x} ${y}`),
  about((x) => `rename ${x} {}`),
  about((x) => `${x} destroy`),
  about((x) => `namespace delete [info object namespace ${x}]`),
  about((x, y) => `oo::define ${x} superclass ${y}`),
  about((x, y) => `oo::objdefine ${x} mixin ${y}`),
  about((x) => `oo::objdefine ${x} deletemethod run`),
  fc.constant('namespace delete ::space'),
);
const step = fc.oneof(
  { weight: 3, arbitrary: simpleStep },
  fc.tuple(name, simpleStep).map(([x, inner]) => `${x} run {${inner}}`),
  fc.tuple(name, simpleStep).map(([x, inner]) => `oo::define ${x} destructor {catch {uplevel #0 {${inner}}}}`),
);
const sequences = fc.array(fc.array(step, { maxLength: 120, size: 'max' }), { minLength: 30, maxLength: 40 });

/** Each sequence runs in an interpreter of its own, whose deletion must free whatever is left. */
const scriptFor = (library, batch) => `load ${library}
${batch.map((steps) => `interp create child; load ${library} {} child\n${steps.map((each) => `catch {child eval {${each}}}`).join('\n')}\ninterp delete child`).join('\n')}
puts [balance]`;

for (const transport of TRANSPORTS) {
  test.serial(`objects made, copied, renamed and destroyed at random free each block once (${transport})`, (t) => {
    const library = build(join(root, 'test/bridge/fixtures/ledger.c'), transport);
    let blocks = 0;
    const isBalanced = (batch) => {
      const { stdout, stderr, status } = runScript(scriptFor(library, batch), { env: { TCLBRIDGE_DEBUG: 'handles' } });
      const [made, wrong] = stdout.split(' ').map(Number);
      blocks += made;
      return status === 0 && stderr === '' && wrong === 0;
    };
    fc.assert(fc.property(sequences, isBalanced), { seed: 8613, numRuns: 4, endOnFailure: true });
    t.true(blocks > 1000);
  });
}
