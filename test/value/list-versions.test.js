import test from 'ava';
import fc from 'fast-check';
import { runScript } from '../support/tcl.js';

const name = fc.constantFrom('a', 'b', 'c');
const item = fc.constantFrom(0, 7, 255, 256, -1, 2 ** 31, 'x');
const edit = fc.record({
  kind: fc.constantFrom('copy', 'slice', 'push', 'push', 'set', 'set', 'pop', 'join'),
  to: name,
  from: name,
  item,
  count: fc.constantFrom(1, 3, 700, 17000),
});

/** Applies an edit to plain arrays, and gives the Tcl that does the same. */
function apply(model, { kind, to, from, item, count }) {
  const list = model[to];
  if (kind === 'copy' || kind === 'slice') {
    const start = kind === 'copy' ? 0 : count % 1000;
    model[to] = model[from].slice(start);
    return kind === 'copy' ? `set ${to} $${from}` : `set ${to} [lrange $${from} ${start} end]`;
  }
  if (kind === 'push') {
    for (let i = 0; i < count; i++) list.push(item);
    return `for {set i 0} {$i < ${count}} {incr i} {lappend ${to} ${item}}`;
  }
  if (kind === 'set') {
    list.fill(item, 0, count);
    return `for {set i 0} {$i < ${Math.min(count, list.length)}} {incr i} {lset ${to} $i ${item}}`;
  }
  if (kind === 'join') return `join $${to}`;
  list.pop();
  return `set ${to} [lreplace $${to} end end]`;
}

test('every version of a long list keeps its own elements, however they are stored', (t) => {
  const keepsThem = (edits) => {
    const model = { a: Array(16380).fill(1), b: Array(20000).fill(2), c: Array(20000).fill(1000) };
    const body = edits.map((each) => apply(model, each)).join('\n');
    const script = `proc main {} {set a [lrepeat 16380 1]; set b [lrepeat 20000 2]; set c [lrepeat 20000 1000]
      ${body}
      puts $a; puts $b; puts $c}; main`;
    const expected = Object.values(model).map((list) => `${list.join(' ')}\n`);
    return ['auto', 'compiled'].every((tier) => runScript(script, { tier }).stdout === expected.join(''));
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 25, size: 'max' });
  t.notThrows(() => fc.assert(fc.property(edits, keepsThem), { seed: 8613, numRuns: 25 }));
});
