import test from 'ava';
import fc from 'fast-check';
import { runScript } from '../support/tcl.js';
import { program, runnerFor } from './programs.js';

test('compiled code gives the results and stack traces of the tree evaluator', (t) => {
  const batch = fc.array(program, { minLength: 1, maxLength: 60, size: 'max' });
  const agrees = (programs) => {
    const script = runnerFor(programs);
    const expected = runScript(script, { tier: 'tree' });
    const same = (tier) => runScript(script, { tier }).stdout === expected.stdout;
    return expected.status === 0 && same('compiled') && same('auto');
  };
  t.notThrows(() => fc.assert(fc.property(batch, agrees), { seed: 8613, numRuns: 8 }));
});
