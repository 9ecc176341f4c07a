import test from 'ava';
import { spawnSync } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { Interp } from 'tclbridge';
import { root } from '../support/tcl.js';

function runModule(code, ...flags) {
  const args = [...flags, '--input-type=module', '-e', `import { Interp } from 'tclbridge'; ${code}`];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    cwd: root,
    encoding: 'utf8',
    timeout: 60_000,
  });
  return { stdout, stderr, status };
}

const printed = (stdout) => ({ stdout, stderr: '', status: 0 });

test('standard channels can be given', (t) => {
  let text = '';
  const stderr = new PassThrough();
  const tcl = new Interp({ stdin: 'é\nrest', stdout: (more) => (text += more), stderr, env: { LANG: 'C' } });
  tcl.eval(
    'puts -nonewline [string toupper [gets stdin]][read stdin]; fconfigure stderr -translation binary; puts stderr \\xff',
  );
  t.is(text, 'Érest');
  t.deepEqual([...stderr.read()], [255, 10]);
});

test('output is flushed before an error arrives', (t) => {
  let text = '';
  t.throws(() => new Interp({ stdout: (more) => (text += more) }).eval('puts -nonewline a; error b'));
  t.is(text, 'a');
});

test('stdin may be a stream', async (t) => {
  const stdin = new PassThrough();
  const tcl = new Interp({ stdin });
  const first = tcl.evalAsync('gets stdin');
  stdin.write('one\ntw');
  t.is(String(await first), 'one');
  const rest = tcl.evalAsync(`
    fconfigure stdin -blocking 0
    fileevent stdin readable {if {[gets stdin line] >= 0} {lappend lines $line} elseif {[eof stdin]} {fileevent stdin readable {}; set done 1}}
    vwait done
    set lines`);
  stdin.end('o\nthree\n');
  t.is(String(await rest), 'two three');
});

test('eval says why it cannot wait for a stream', (t) => {
  t.throws(() => new Interp({ stdin: new PassThrough() }).eval('gets stdin'), { message: /evalAsync/ });
});

test('env and argv', (t) => {
  const env = { COLOUR: 'red' };
  const tcl = new Interp({ env, argv: ['a b', 'c'] });
  t.is(String(tcl.eval('set env(NEW) 1; list [lsort [array names env]] $argc $argv')), '{COLOUR NEW} 2 {{a b} c}');
  t.deepEqual(env, { COLOUR: 'red' });
});

test('files in memory replace those of the host', (t) => {
  const files = {
    '/lib/greet/pkgIndex.tcl': 'package ifneeded greet 1 [list source $dir/greet.tcl]',
    '/lib/greet/greet.tcl': 'package provide greet 1\nproc greet {} {error hello}',
  };
  const tcl = new Interp({ files });
  tcl.eval('lappend auto_path /lib; package require greet; writeFile /tmp/note saved');
  t.like(
    t.throws(() => tcl.eval('greet')),
    { file: '/lib/greet/greet.tcl', line: 2 },
  );
  t.is(String(tcl.call('readFile', '/tmp/note')), 'saved');
  t.false(tcl.call('file', 'exists', root).toBoolean());
});

test('a safe interpreter has no access to the host', (t) => {
  const tcl = new Interp({ safe: true });
  for (const script of [
    'open x',
    'exec true',
    'source x',
    'load x',
    'file exists /',
    'set env(PATH)',
    'puts x',
    'exit',
  ]) {
    t.throws(() => tcl.eval(script), undefined, script);
    t.throws(() => tcl.eval(`[interp create] eval {${script}}`), undefined, script);
  }
  let text = '';
  new Interp({ safe: true, stdout: (more) => (text += more) }).eval('puts given');
  t.is(text, 'given\n');
});

test('the time limit cannot be caught, and starts again for each evaluation', (t) => {
  const tcl = new Interp({ safe: true, timeLimitMs: 300 });
  tcl.command('shield', (script) => {
    try {
      tcl.eval(script);
    } catch {
      return 'swallowed';
    }
  });
  for (const script of [
    'while 1 {catch {while 1 {}}}',
    'try {while 1 {}} finally {while 1 {}}',
    'while 1 {shield {while 1 {}}}',
    'after 100000',
  ]) {
    t.deepEqual(t.throws(() => tcl.eval(script)).errorCode, ['TCL', 'LIMIT', 'TIME']);
    t.is(String(tcl.eval('catch {error x}')), '1');
  }
});

test('the time limit binds event handlers and destructors', (t) => {
  const code = `const tcl = new Interp({ safe: true, timeLimitMs: 300 });
    tcl.eval('after 0 {while 1 {}}; oo::class create C {destructor {while 1 {}}}; C new');
    setTimeout(() => { tcl.dispose(); console.log('free'); }, 50);`;
  t.deepEqual(runModule(code), printed('free\n'));
});

test('a misspelt option is refused', (t) => {
  t.throws(() => new Interp({ timeLimit: 1 }), { message: /^unknown option "timeLimit"/ });
  t.throws(() => new Interp({ timeLimitMs: NaN }), { instanceOf: RangeError });
});

test('exit ends the interpreter and not the process', (t) => {
  const tcl = new Interp();
  t.deepEqual(t.throws(() => tcl.eval('catch {exit 3}')).errorCode, ['TCLBRIDGE', 'EXIT', '3']);
  t.true(tcl.disposed);
});

test('timers keep Node alive only while there are any', (t) => {
  const code = `new Interp().eval('after 20 {puts fired}; after cancel [after 100000 {}]');
    const other = new Interp(); other.eval('after 100000 {}'); other.dispose();`;
  t.deepEqual(runModule(code), printed('fired\n'));
});

test("closing stdout leaves the application's own open", (t) => {
  t.deepEqual(runModule(`new Interp().eval('close stdout'); console.log('open');`), printed('open\n'));
});

test('hot code runs where generating code is forbidden', (t) => {
  const code = `new Interp().eval('for {set i 0} {$i < 1000} {incr i} {regexp {a(b|c)*} ab$i}; puts $i');`;
  t.deepEqual(runModule(code, '--disallow-code-generation-from-strings'), printed('1000\n'));
});

test('time zones need no files, and any name can be in env', (t) => {
  for (const options of [{ files: {} }, { safe: true }]) {
    t.is(String(new Interp(options).eval('clock format 0 -timezone :Europe/Paris -format %H:%M')), '01:00');
  }
  t.is(String(new Interp({ env: {} }).eval('set env(__proto__) x; array get env')), '__proto__ x');
});
