// The command line of tclbridge-cc.
import test from 'ava';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { builder } from '../support/extensions.js';
import { root, runScript, scratch } from '../support/tcl.js';

const spellings = join(root, 'test/tooling/fixtures/spellings.c');

function project(files = {}) {
  const cwd = join(scratch(), 'a projét');
  mkdirSync(cwd);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  return cwd;
}

const cc = (cwd, args, env = {}) =>
  spawnSync(builder, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });

function succeed(t, cwd, args) {
  const { status, stderr } = cc(cwd, args);
  t.is(status, 0, stderr);
}

const MIXED = {
  'include/sum.h': '#include "../config/base.h"\n#ifdef __cplusplus\nextern "C"\n#endif\nint Sum(int);\n',
  'config/base.h': '#define BASE 40\n',
  'src/sum.cpp':
    '#include <vector>\n#include <sum.h>\nint Sum(int n) { std::vector<int> v{BASE, n}; return v[0] + v[1]; }\n',
  'src/main.c': `#include <tcl.h>
    #include HEADER
    int Mixed_Init(Tcl_Interp *interp) { Tcl_SetObjResult(interp, Tcl_NewIntObj(Sum(STEP))); return TCL_OK; }\n`,
};
const MIXED_FLAGS = ['-I', 'include', '-DSTEP=2', '-DHEADER="sum.h"', '-O1', '-g', '-std=c11', '-std=c++17'];

for (const [transport, switches, suffix] of [
  ['native', [], '.so'],
  ['wasm', ['--wasm'], '.wasm'],
]) {
  test.serial(`builds C and C++ together (${transport})`, (t) => {
    const cwd = project(MIXED);
    succeed(t, cwd, [
      ...switches,
      ...MIXED_FLAGS,
      'src/main.c',
      'src/sum.cpp',
      '-lm',
      '-ltclstub8.6',
      '-o',
      `out/mixed${suffix}`,
    ]);
    t.is(runScript(`puts [load out/mixed${suffix}]`, { cwd }).stdout, '42\n');
  });

  test.serial(`links an archive that it compiled before (${transport})`, (t) => {
    const cwd = project(MIXED);
    succeed(t, cwd, [...switches, ...MIXED_FLAGS, '-c', 'src/sum.cpp']);
    t.is(spawnSync('ar', ['rcs', 'libsum.a', 'sum.o'], { cwd }).status, 0);
    succeed(t, cwd, [...switches, ...MIXED_FLAGS, 'src/main.c', '-L.', '-lsum', '-lstdc++', '-o', `mixed${suffix}`]);
    t.is(runScript(`puts [load mixed${suffix}]`, { cwd }).stdout, '42\n');
  });

  test.serial(`--pkgindex makes a package, and keeps the other entries (${transport})`, (t) => {
    const other = 'package ifneeded other 1 {package provide other 1}';
    const cwd = project({ 'pkgIndex.tcl': `${other}\n` });
    for (let i = 0; i < 2; i++) succeed(t, cwd, [...switches, '--pkgindex', spellings, '-o', `libany${suffix}`]);
    const entry = `package ifneeded spellings 1.2 [list load [file join $dir libany${suffix}] Spellings]`;
    t.is(readFileSync(join(cwd, 'pkgIndex.tcl'), 'utf8'), `${other}\n${entry}\n`);
    t.is(
      runScript('lappend auto_path [pwd]; puts [package require spellings][count a]', { cwd }).stdout,
      '1.21 of 3\n',
    );
  });

  test.serial(`a mistake in a source is shown where it is (${transport})`, (t) => {
    const { status, stderr } = cc(project({ 'bad.c': '\nint x = ;\n' }), [...switches, 'bad.c', '-o', `bad${suffix}`]);
    t.is(status, 1);
    t.regex(stderr, /^bad\.c:2:\d+: error/m);
  });
}

test('--cflags and --libs serve a Makefile', (t) => {
  const flags = (kind) => `$(shell ${builder} --${kind})`;
  const cwd = project({ Makefile: `spellings.so: spellings.c\n\tcc ${flags('cflags')} $< ${flags('libs')} -o $@\n` });
  copyFileSync(spellings, join(cwd, 'spellings.c'));
  t.is(spawnSync('make', { cwd }).status, 0);
  t.is(runScript('load spellings.so; puts [count a]', { cwd }).stdout, '1 of 3\n');
});

for (const [args, message, env] of [
  [[], /no source files/],
  [['absent.c', '-o', 'a.so'], /absent\.c: no such file/],
  [['a.c'], /name the output with -o/],
  [['a.c', '-o'], /-o needs a value/],
  [['a.c', '-o', 'a.c'], /would overwrite a\.c/],
  [['a.c', '-o', 'a.wasm'], /add --wasm/],
  [['a.c', '--wsam', '-o', 'a.so'], /unknown option "--wsam"/],
  [['a.c', '--pkgindex', '-o', 'a.so'], /no \*_Init function that calls Tcl_PkgProvide/],
  [['a.c', '-o', 'b.so'], /cannot run the compiler "no-such-cc"\. Install one/, { CC: 'no-such-cc' }],
]) {
  test(`"${args.join(' ')}" is refused with a reason`, (t) => {
    const { status, stderr } = cc(project({ 'a.c': 'int a;\n' }), args, env);
    t.is(status, 1);
    t.regex(stderr, message);
    t.notRegex(stderr, /^ +at /m);
  });
}
