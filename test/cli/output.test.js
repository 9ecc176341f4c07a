// Buffered output is not lost, however a script ends.
import test from 'ava';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { scratch, shell } from '../support/tcl.js';

/** Runs a line of sh, in which "$TCL" script.tcl runs `script`. */
function run(script, line = '"$TCL" script.tcl') {
  const cwd = scratch();
  writeFileSync(join(cwd, 'script.tcl'), script);
  const options = { cwd, env: { ...process.env, TCL: shell }, encoding: 'utf8', timeout: 120_000 };
  const { stdout, stderr, status } = spawnSync('sh', ['-c', line], options);
  return { stdout, stderr, status, file: (name) => readFileSync(join(cwd, name)) };
}

const ENDINGS = [
  ['at the end of the script', '', 0],
  ['on exit', 'exit 3', 3],
  ['on an error', 'error failed', 1],
  ['on exit from an event handler', 'after 0 {exit 4}; vwait forever', 4],
  ['on exit from a child interpreter', '[interp create] eval {exit 5}', 5],
];

for (const [title, ending, status] of ENDINGS) {
  test(`files, stacked channels and pipelines are flushed ${title}`, (t) => {
    const result = run(`
      fconfigure stdout -buffering full
      puts -nonewline screen
      puts [open plain w] file
      puts [zlib push gzip [open packed w]] stacked
      puts [open {|sh -c {cat > piped} 2>@ stderr} w] pipeline
      ${ending}`);
    t.like(result, { stdout: 'screen', status });
    t.is(String(result.file('plain')), 'file\n');
    t.is(String(gunzipSync(result.file('packed'))), 'stacked\n');
    t.is(String(result.file('piped')), 'pipeline\n');
  });

  test(`a slow reader gets all of the output ${title}`, (t) => {
    const script = `fconfigure stdout -buffering full -buffersize 1000000; puts [string repeat x 500000]; ${ending}`;
    t.is(run(script, '"$TCL" script.tcl | (sleep 0.5; wc -c)').stdout.trim(), '500001');
  });
}

test('a reader that leaves is an error that the script can catch', (t) => {
  const { stdout, stderr } = run(
    'catch {while 1 {puts line}} message; puts stderr $message',
    '"$TCL" script.tcl | head -1',
  );
  t.is(stdout, 'line\n');
  t.is(stderr, 'error writing "stdout": broken pipe\n');
});

test('a full standard output is an error that the script can catch', (t) => {
  const result = run('catch {puts line}; puts stderr $errorCode', '"$TCL" script.tcl > /dev/full');
  t.like(result, { stderr: 'POSIX ENOSPC {no space left on device}\n', status: 0 });
});

test('output that is lost at the exit is reported', (t) => {
  const result = run('puts -nonewline last', '"$TCL" script.tcl > /dev/full');
  t.like(result, { stderr: 'error writing "stdout": no space left on device\n', status: 1 });
});
