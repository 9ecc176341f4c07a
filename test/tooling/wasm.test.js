// A WebAssembly extension can harm only itself.
import test from 'ava';
import { join } from 'node:path';
import { build, scratchFile } from '../support/extensions.js';
import { root, runScript } from '../support/tcl.js';

const crash = build(join(root, 'test/tooling/fixtures/crash.c'), 'wasm');

/** Each of the scripts prints its result, or its error. */
function outputOf(t, scripts, library = crash) {
  const steps = scripts.map((script) => `catch {${script}} result; puts $result`);
  const { stdout, stderr, status } = runScript([`load ${library}`, ...steps].join('\n'));
  t.deepEqual({ stderr, status }, { stderr: '', status: 0 });
  return stdout.replaceAll(library, 'FILE').trimEnd().split('\n');
}

const REASONS = {
  abort: /^abort was called$/,
  assert: /^assertion failed: objc == 0 \(.*crash\.c: Crash: \d+\)$/,
  exit: /^exit with exit code 3$/,
  panic: /^out of luck$/,
  trap: /^unreachable$/,
  store: /^memory access out of bounds$/,
  divide: /^divide by zero$/,
  recurse: /^memory access out of bounds$/,
};

for (const [how, reason] of Object.entries(REASONS)) {
  test(`${how} is a Tcl error, after which the module refuses calls`, (t) => {
    const [first, code, second, removed, sum] = outputOf(t, [
      `crash ${how}`,
      'lrange $errorCode 0 2',
      'crash no',
      'rename crash {}',
      'expr {1 + 2}',
    ]);
    t.regex(first.replace('extension "FILE" crashed: ', ''), reason);
    t.regex(second.replace('extension "FILE" is disabled after a crash: ', ''), reason);
    t.deepEqual([code, removed, sum], ['TCLBRIDGE WASM CRASHED', '', '3']);
  });
}

test('a crashed module can be loaded afresh, or unloaded', (t) => {
  const scripts = [
    'crash no',
    'crash abort',
    `load ${crash}`,
    'crash no',
    'crash abort',
    `unload ${crash}`,
    'llength [info loaded]',
  ];
  const crashed = 'extension "FILE" crashed: abort was called';
  t.deepEqual(outputOf(t, scripts), ['1', crashed, '', '1', crashed, '', '0']);
});

test('C that waits for a script does not go on once the module has crashed', (t) => {
  t.deepEqual(outputOf(t, ['crash eval {catch {crash abort}}']), [
    'extension "FILE" is disabled after a crash: abort was called',
  ]);
});

test('a crash leaves other modules alone', (t) => {
  const scripts = [
    `file copy ${crash} other.wasm`,
    'interp create child',
    'load other.wasm Crash child',
    'child eval {crash trap}',
    'crash no',
  ];
  t.is(outputOf(t, scripts).at(-1), '1');
});

test('endless recursion through C is an error, and the module lives on', (t) => {
  const [, error, alive] = outputOf(t, ['proc again {} {crash nest again}', 'again', 'expr {[crash no] > 100}']);
  t.deepEqual([error, alive], ['too many nested evaluations (infinite loop?)', '1']);
});

for (const script of ['crash wild-object', 'crash wild-string', 'crash wild-handle', 'crash wild-function; wild']) {
  test(`"${script}" is a Tcl error`, (t) => {
    const [error, sum] = outputOf(t, [script, 'expr {1 + 2}']);
    t.regex(error, /pointer|out of bounds|stale or invalid/);
    t.is(sum, '3');
  });
}

test("the module sees none of the host's files or environment", (t) => {
  t.deepEqual(outputOf(t, [`crash file ${crash}`, 'crash file script.tcl']), ['0', '0']);
});

test('values still cross after the memory has grown', (t) => {
  t.deepEqual(outputOf(t, ['crash grow', 'crash nest {list a b}', 'crash grow']), ['1', 'a b', '3']);
});

test('setjmp works', (t) => {
  const source = `#include <setjmp.h>
    #include <tcl.h>
    static jmp_buf back;
    int Jump_Init(Tcl_Interp *interp) { if (!setjmp(back)) longjmp(back, 1); return Tcl_Eval(interp, "set x back"); }`;
  t.deepEqual(outputOf(t, ['set x'], build(scratchFile('jump.c', source), 'wasm')), ['back']);
});

test('C++ works until it throws', (t) => {
  const source = `#include <iostream>
    #include <map>
    #include <stdexcept>
    #include <tcl.h>
    static std::map<std::string, int> sizes = {{"small", 1}};
    static int Size(ClientData, Tcl_Interp *interp, int, Tcl_Obj *const objv[]) try {
        if (!sizes.count(Tcl_GetString(objv[1]))) throw std::runtime_error("unknown");
        std::cout << "size ";
        Tcl_SetObjResult(interp, Tcl_NewIntObj(sizes[Tcl_GetString(objv[1])]));
        return TCL_OK;
    } catch (const std::exception &) {
        return TCL_ERROR;
    }
    extern "C" int Sizes_Init(Tcl_Interp *interp) { return !Tcl_CreateObjCommand(interp, "size", Size, 0, 0); }`;
  t.deepEqual(outputOf(t, ['size small', 'size large'], build(scratchFile('sizes.cc', source), 'wasm')), [
    'size 1',
    'extension "FILE" crashed: a C++ exception was thrown, which WebAssembly extensions cannot do',
  ]);
});
