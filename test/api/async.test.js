import test from 'ava';
import { setTimeout as delay } from 'node:timers/promises';
import { Interp, TclError } from 'tclbridge';

/** An interpreter whose command `gate` waits until `open` is called. */
function gated(options) {
  const tcl = new Interp(options);
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  tcl.command('gate', () => opened);
  return { tcl, open };
}

test('the event loop runs under evalAsync', async (t) => {
  t.is(String(await new Interp().evalAsync('after 5 {set done 1}; vwait done; set done')), '1');
});

test('a promise is awaited in procedures, coroutines, methods and children', async (t) => {
  const tcl = new Interp();
  tcl.command('later', (value) => delay(0, value));
  const script = `
    proc sum {n} {for {set i 0} {$i < $n} {incr i} {incr total [later $i]}; return $total}
    oo::class create C {method m {} {later m}}
    interp alias [interp create child] later {} later
    list [sum 100] [coroutine c apply {{} {yield [later a]; later b}}] [c] [[C new] m] [child eval later k]`;
  t.is(String(await tcl.evalAsync(script)), '4950 a b m k');
});

test('a rejection is a Tcl error', async (t) => {
  const tcl = new Interp();
  const cause = new Error('lost');
  tcl.command('fail', () => Promise.reject(cause));
  t.is(String(await tcl.evalAsync('catch fail message; set message')), 'lost');
  t.is((await t.throwsAsync(tcl.evalAsync('fail'), { instanceOf: TclError })).cause, cause);
});

test('while a script waits, others run at the global level', async (t) => {
  const { tcl, open } = gated();
  tcl.eval('proc p {x} {gate; list $x [info level]}');
  const pending = [tcl.evalAsync('p 1'), tcl.evalAsync(['p', 2])];
  t.is(String(tcl.eval('list [info level] [info exists x]')), '0 0');
  open();
  t.deepEqual((await Promise.all(pending)).map(String), ['1 1', '2 1']);
});

test('JavaScript can end a vwait', async (t) => {
  const tcl = new Interp();
  const pending = tcl.evalAsync('vwait answer; set answer');
  await delay(5);
  tcl.set('answer', 42);
  t.is(String(await pending), '42');
});

test('where waiting is impossible, the error says why', async (t) => {
  const tcl = new Interp();
  tcl.command('slow', () => Promise.reject(new Error('never seen')));
  t.throws(() => tcl.eval('slow'), { message: '"slow" returned a promise, which only evalAsync can wait for' });
  await t.throwsAsync(tcl.evalAsync('lsort -command slow {a b}'), { message: /its caller cannot wait/ });
});

for (const script of [
  'while 1 {catch {while 1 {}}}',
  'proc f {n} {if {$n} {f [expr {$n - 1}]; f [expr {$n - 1}]}}; f 100',
  'while 1 {catch {vwait forever}}',
  'after 100000',
  'catch gate',
  'coroutine c apply {{} {while 1 {}}}',
  '[interp create] eval {while 1 {}}',
  'after 0 {while 1 {}}; vwait forever',
]) {
  test(`a signal ends: ${script}`, async (t) => {
    const { tcl } = gated();
    await t.throwsAsync(tcl.evalAsync(script, { signal: AbortSignal.timeout(30) }), {
      name: 'TimeoutError',
      any: true,
    });
    t.is(String(await tcl.evalAsync('list [info level] [catch {error x}]')), '0 1');
  });

  test(`the time limit ends: ${script}`, async (t) => {
    const { tcl } = gated({ safe: true, timeLimitMs: 300 });
    await t.throwsAsync(tcl.evalAsync(script), { message: 'time limit exceeded' });
    t.false(tcl.disposed);
  });
}

test('an aborted signal starts nothing, and a command may abort its own script', async (t) => {
  const tcl = new Interp();
  const controller = new AbortController();
  const reason = new Error('enough');
  tcl.command('stop', () => controller.abort(reason));
  await t.throwsAsync(tcl.evalAsync('stop; set ran 1', controller), { is: reason });
  await t.throwsAsync(tcl.evalAsync('set ran 1', controller), { is: reason });
  t.false(tcl.has('ran'));
});

test('no timer fires in the middle of a busy script', async (t) => {
  const script =
    'after 0 {set fired 1}; set end [expr {[clock milliseconds] + 80}]; while {[clock milliseconds] < $end} {}; info exists fired';
  t.false((await new Interp().evalAsync(script, new AbortController())).toBoolean());
});

test('timers fire from the host, and may wait', async (t) => {
  const tcl = new Interp();
  tcl.command('later', (value) => delay(1, value));
  const reported = new Promise((resolve) => tcl.command('report', resolve));
  tcl.eval('after 1 {report [later x]}');
  t.is(String(await reported), 'x');
});

test('dispose ends what is waiting', async (t) => {
  const { tcl } = gated();
  const pending = [tcl.evalAsync('catch gate'), tcl.evalAsync('vwait forever')];
  tcl.dispose();
  for (const each of pending) await t.throwsAsync(each, { message: 'the interpreter has been disposed of' });
});
