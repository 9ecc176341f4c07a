import test from 'ava';
import { Interp, TclError } from 'tclbridge';

test('a command gets values and may return anything', (t) => {
  const tcl = new Interp();
  tcl.command('twice', (n) => n.toNumber() * 2);
  tcl.command('util::nothing', () => {});
  t.is(String(tcl.eval('list [twice 21] [util::nothing]')), '42 {}');
});

test('a usage is checked and shown', (t) => {
  const tcl = new Interp();
  const counts = (usage) => {
    tcl.command('f', { usage, run: () => {} });
    return String(tcl.eval('lmap n {0 1 2 3} {expr {![catch {f {*}[lrepeat $n x]}]}}'));
  };
  t.deepEqual(['', 'a ?b?', 'a ?b ...?', '?-x y? {k v}'].map(counts), ['1 0 0 0', '0 1 1 0', '0 1 1 1', '0 1 1 1']);
  t.throws(() => tcl.eval('f'), { message: 'wrong # args: should be "f ?-x y? {k v}"' });
  t.throws(() => tcl.command('g', 5), { message: /must be a function/, instanceOf: TypeError });
});

test('a command works in its caller', (t) => {
  const tcl = new Interp();
  tcl.command('double', (name) => tcl.set(String(name), tcl.eval(`expr {$${name} * 2}`)));
  t.is(
    String(tcl.eval('proc p {} {set x 1; for {set i 0} {$i < 100} {incr i} {double x}; return $x}; p')),
    `${2n ** 100n}`,
  );
});

test('an exception is a Tcl error that scripts can catch', (t) => {
  const tcl = new Interp();
  const cause = new RangeError('too far');
  tcl.command('fail', () => {
    throw cause;
  });
  tcl.command('refuse', () => {
    throw new TclError('no', { errorCode: ['APP', 'A B'] });
  });
  t.is(String(tcl.eval('try fail trap {JAVASCRIPT RangeError} message {set message}')), 'too far');
  t.is(String(tcl.eval('catch refuse; set errorCode')), 'APP {A B}');
  t.is(t.throws(() => tcl.eval('proc p {} fail; p')).cause, cause);
});

test('an error says where it happened', (t) => {
  const tcl = new Interp();
  tcl.eval('proc p {} {\n  if 1 {\n    throw {A B} oops\n  }\n}', { file: 'lib.tcl' });
  const error = t.throws(() => tcl.eval('\np'), { instanceOf: TclError, name: 'TclError', message: 'oops' });
  t.deepEqual([error.errorCode, error.file, error.line], [['A', 'B'], 'lib.tcl', 3]);
  t.regex(error.errorInfo, /\(procedure "p" line 3\)/);
  t.is(String(tcl.get('errorInfo')), error.errorInfo);
  t.like(
    t.throws(() => tcl.eval('\n\nnosuch')),
    { file: undefined, line: 3 },
  );
  t.like(
    t.throws(() => tcl.eval('\nset x {')),
    { message: 'missing close-brace', line: 2 },
  );
});

test('an error keeps its trace through JavaScript', (t) => {
  const tcl = new Interp();
  tcl.command('run', (script) => tcl.eval(script));
  const { errorInfo, errorCode } = t.throws(() => tcl.eval('run {throw X inner}'));
  t.is(errorInfo, 'inner\n    while executing\n"throw X inner"\n    invoked from within\n"run {throw X inner}"');
  t.deepEqual(errorCode, ['X']);
});

test('return ends a script, and break is an error', (t) => {
  const tcl = new Interp();
  t.is(String(tcl.eval('return 1; error no')), '1');
  t.throws(() => tcl.eval('break'), { message: 'invoked "break" outside of a loop' });
});

test('endless recursion through JavaScript is an error', (t) => {
  const tcl = new Interp();
  tcl.command('again', () => tcl.eval('again'));
  t.throws(() => tcl.eval('again'), { message: /too many nested evaluations/ });
  t.is(String(tcl.eval('info level')), '0');
});

test('namespaces', (t) => {
  const tcl = new Interp();
  const deleted = [];
  tcl.namespace('geo', {
    commands: { area: { run: (side) => side.toNumber() ** 2, onDelete: () => deleted.push('area') } },
    variables: { unit: 'm' },
    exports: ['*'],
    path: ['::tcl::mathop'],
    onDelete: () => deleted.push('geo'),
  });
  t.is(String(tcl.eval('namespace import geo::*; list [area 3] $geo::unit [namespace eval geo {+ 1 2}]')), '9 m 3');
  tcl.eval('namespace delete geo');
  t.deepEqual(deleted, ['area', 'geo']);
});

test('ensembles', (t) => {
  const tcl = new Interp();
  tcl.ensemble('text', { shout: { usage: 'word', run: (word) => `${word}!` }, size: ['string', 'length'] });
  tcl.ensemble('of', { first: (list) => list.toList()[0] }, { parameters: ['list'], prefixes: false });
  t.is(String(tcl.eval('list [text sh hi] [text size abc] [of {a b} first]')), 'hi! 3 a');
  t.throws(() => tcl.eval('text shout'), { message: 'wrong # args: should be "text shout word"' });
  t.throws(() => tcl.eval('of {} f'), { message: 'unknown subcommand "f": must be first' });
});

test('traces see accesses, can refuse them, and can be removed', (t) => {
  const tcl = new Interp();
  const events = [];
  const stop = tcl.trace('a', ['write', 'unset'], (event) => events.push(event));
  tcl.eval('set a(k) 1; set a(k); unset a(k)');
  stop();
  tcl.eval('set a(k) 2');
  t.deepEqual(
    events,
    ['write', 'unset'].map((operation) => ({ name: 'a', index: 'k', operation })),
  );
  tcl.trace('fixed', 'write', () => {
    throw new Error('read-only');
  });
  t.throws(() => tcl.set('fixed', 1), { message: `can't set "fixed": read-only` });
  t.throws(() => tcl.trace('a', 'change', () => {}), { message: /^bad operation "change"/ });
});
