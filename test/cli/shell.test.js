import test from 'ava';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runFile, runScript, scratch, shell } from '../support/tcl.js';

function runInput(input, args = [], cwd = scratch()) {
  const { stdout, stderr, status } = spawnSync(shell, args, {
    input,
    cwd,
    encoding: 'utf8',
    env: { ...process.env, HOME: cwd },
  });
  return { stdout, stderr, status };
}

function runNamed(script, options) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'main.tcl'), script);
  return runFile('main.tcl', { ...options, cwd });
}

test('a script gets its name and arguments', (t) => {
  const { stdout } = runNamed('puts [list $argv0 $argc $argv $tcl_interactive [info script]]', {
    args: ['a b', '--help'],
  });
  t.is(stdout, 'main.tcl 2 {{a b} --help} 0 main.tcl\n');
});

test('exit gives the status, after flushing', (t) => {
  t.deepEqual(runScript('puts -nonewline partial; exit 3'), { stdout: 'partial', stderr: '', status: 3 });
});

test('an error prints its stack trace and exits with 1', (t) => {
  const trace = [
    'oops',
    '    while executing',
    '"error oops"',
    '    (procedure "p" line 1)',
    '    invoked from within',
    '"p"',
  ];
  const stderr = [...trace, '    (file "main.tcl" line 2)', ''].join('\n');
  t.deepEqual(runNamed('proc p {} {error oops}\np'), { stdout: '', stderr, status: 1 });
});

test('a stray break is an error that names its line', (t) => {
  const stderr = 'invoked "break" outside of a loop\n    while executing\n"break"\n    (file "main.tcl" line 2)\n';
  t.deepEqual(runNamed('\nbreak'), { stdout: '', stderr, status: 1 });
});

test('a replaced exit is called at the end', (t) => {
  t.is(runScript('proc exit {status} {puts "leaving with $status"}').stdout, 'leaving with 0\n');
});

test('a missing file is named', (t) => {
  const stderr = 'couldn\'t read file "absent.tcl": no such file or directory\n';
  t.deepEqual(runFile('absent.tcl'), { stdout: '', stderr, status: 1 });
});

test('commands on stdin go on after an error, and may span lines', (t) => {
  const outcome = runInput('error first\nputs {a\nb}\nputs [gets stdin]\ndata\nputs $argv', ['-x']);
  t.deepEqual(outcome, { stdout: 'a\nb\ndata\n-x\n', stderr: 'first\n', status: 0 });
});

test('tcl_interactive turns on prompts, results and abbreviations', (t) => {
  t.is(runInput('set tcl_interactive 1\nlleng {a b}\n').stdout, '1\n% 2\n% ');
});

test('the start-up file is read only without a script', (t) => {
  const cwd = scratch();
  writeFileSync(join(cwd, '.tclshrc'), 'puts started');
  writeFileSync(join(cwd, 'main.tcl'), '');
  t.deepEqual([runInput('', [], cwd).stdout, runInput('', ['main.tcl'], cwd).stdout], ['started\n', '']);
});

test('--help and --version', (t) => {
  t.regex(runInput('', ['--help']).stdout, /^Usage: tclbridge /);
  t.regex(runInput('', ['--version']).stdout, /^tclbridge \d+\.\d+\.\d+ \(Tcl 8\.6\.13\)\n$/);
});
