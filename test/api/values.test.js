import test from 'ava';
import { inspect } from 'node:util';
import { Interp, TclError } from 'tclbridge';

const strings = (value) => value.toList().map(String);

test('arguments are never substituted', (t) => {
  const text = '[exit] $x {"';
  t.is(String(new Interp().call('string', 'cat', text)), text);
});

test('each kind of input has one Tcl form', (t) => {
  const tcl = new Interp();
  const inputs = [
    'a b',
    2,
    2.5,
    -0,
    1e30,
    2n ** 70n,
    true,
    null,
    undefined,
    [1, ['x y']],
    { k: [] },
    new Map([[1, 2]]),
  ];
  t.is(
    String(tcl.call('list', ...inputs)),
    '{a b} 2 2.5 0 1e+30 1180591620717411303424 1 {} {} {1 {{x y}}} {k {}} {1 2}',
  );
});

test('values convert when asked', (t) => {
  const tcl = new Interp();
  t.is(tcl.eval('string cat 0x10').toNumber(), 16);
  t.is(tcl.eval('expr {2 ** 70}').toBigInt(), 2n ** 70n);
  t.false(tcl.eval('string cat off').toBoolean());
  t.deepEqual(strings(tcl.eval('string cat {a {b c}}')), ['a', 'b c']);
  t.is(tcl.eval('dict create __proto__ 1').toDict().get('__proto__').toNumber(), 1);
  t.deepEqual(tcl.eval('binary format S 258').toBytes(), Uint8Array.of(1, 2));
  t.is(JSON.stringify([tcl.eval('list 1')]), '["1"]');
  t.is(inspect(tcl.eval('list 1')), 'TclValue "1"');
});

test('a failed conversion is a TclError', (t) => {
  const value = new Interp().call('string', 'cat', 'a {');
  for (const method of ['toNumber', 'toBigInt', 'toBoolean', 'toList', 'toDict', 'toHandle']) {
    t.throws(() => value[method](), { instanceOf: TclError });
  }
});

test('a value does not change with its variable or its source', (t) => {
  const tcl = new Interp();
  const bytes = Buffer.from('ab');
  tcl.set('bytes', bytes);
  bytes.fill(0);
  tcl.get('bytes').toBytes().fill(0);
  t.is(String(tcl.get('bytes')), 'ab');

  tcl.eval('for {set i 0} {$i < 500} {incr i} {lappend items $i}');
  const items = tcl.get('items');
  tcl.eval('for {set i 0} {$i < 500} {incr i} {lset items $i x}');
  t.is(items.toList()[499].toNumber(), 499);
});

test('objects pass through as handles, even as strings', (t) => {
  const tcl = new Interp();
  const [date, plain] = [new Date(), {}];
  tcl.set('date', date);
  tcl.set('plain', tcl.handle(plain));
  t.is(tcl.eval('lindex [list $date] 0').toHandle(Date), date);
  t.is(tcl.eval('string trim " $plain "').toHandle(), plain);
  t.true(tcl.call('string', 'equal', date, date).toBoolean());
  t.throws(() => tcl.get('plain').toHandle(Date), {
    message: /^expected a handle to a JavaScript Date but got "js\d+"$/,
  });
});

test('the name of a handle means nothing to another interpreter', (t) => {
  const name = String(new Interp().handle({}));
  t.throws(() => new Interp().call('string', 'cat', name).toHandle(), { instanceOf: TclError });
});

test('what Tcl cannot hold is refused', (t) => {
  const loop = [];
  loop.push(loop);
  t.throws(() => new Interp().set('x', loop), { instanceOf: TypeError, message: /circular/ });
  t.throws(() => new Interp().set('x', Symbol()), { instanceOf: TypeError });
});

test('variables', (t) => {
  const tcl = new Interp();
  tcl.set('a(k)', 1);
  t.deepEqual([tcl.has('a'), tcl.has('a(k)'), tcl.has('a(j)')], [true, true, false]);
  tcl.unset('a');
  tcl.unset('a');
  t.throws(() => tcl.get('a'), { instanceOf: TclError, message: `can't read "a": no such variable` });
});
