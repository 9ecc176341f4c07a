// A file that cannot be loaded gives a Tcl error that says why.
import test from 'ava';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { testNeeding } from '../support/debian.js';
import { build, scratchFile, TRANSPORTS } from '../support/extensions.js';
import { root, runScript } from '../support/tcl.js';

const spellings = join(root, 'test/tooling/fixtures/spellings.c');
const built = Object.fromEntries(TRANSPORTS.map((transport) => [transport, build(spellings, transport)]));
const buildText = (name, text, flags) => build(scratchFile(name, `#include <tcl.h>\n${text}`), 'native', flags);

function errorOf(t, script, options) {
  const { stdout, stderr, status } = runScript(`puts -nonewline [catch {${script}} message]$message`, options);
  t.deepEqual({ code: stdout[0], stderr, status }, { code: '1', stderr: '', status: 0 });
  return stdout.slice(1);
}

function reasonFor(t, path, prefix = 'Spellings') {
  return errorOf(t, `load ${path} ${prefix}`).replace(`couldn't load file "${path}": `, '');
}

function patched(path, name, change) {
  const bytes = readFileSync(path);
  change(bytes);
  return scratchFile(name, bytes);
}

for (const [transport, library] of Object.entries(built)) {
  test(`a missing entry point lists those that there are (${transport})`, (t) => {
    t.regex(
      reasonFor(t, library, 'wrong'),
      /^cannot find symbol "Wrong_Init": .*; its entry points are Spellings_Init$/,
    );
  });

  test(`a file cut off anywhere is refused or works (${transport})`, (t) => {
    const { stdout, stderr, status } = runScript(`
      set bytes [readFile ${library} binary]
      for {set size 0} {$size < [string length $bytes]} {incr size [expr {1 + $size / 8}]} {
        set name ./cut$size[file extension ${library}]
        writeFile $name binary [string range $bytes 0 $size-1]
        if {![catch {load $name Spellings} message]} {set message [count {a b c}]}
        puts $message
      }`);
    t.deepEqual({ stderr, status }, { stderr: '', status: 0 });
    for (const line of stdout.trimEnd().split('\n'))
      t.regex(line, /^couldn't load file .*(truncated|too short)|^3 of 3$/);
  });
}

test('an entry point that C++ has renamed is pointed out', (t) => {
  const library = buildText('mangled.cc', 'int Mangled_Init(Tcl_Interp *) { return TCL_OK; }');
  t.regex(reasonFor(t, library, 'Mangled'), /; declare Mangled_Init as extern "C"$/);
});

test('a library for another architecture', (t) => {
  const library = patched(built.native, 'other.so', (bytes) => bytes.writeUInt16LE(243, 18));
  t.is(reasonFor(t, library), `it was built for another architecture (64-bit riscv64), and this is ${process.arch}`);
});

test('a library for another system', (t) => {
  t.is(reasonFor(t, scratchFile('windows.so', 'MZ'.padEnd(500))), 'it was built for Windows');
});

test('files that are not libraries', (t) => {
  t.regex(reasonFor(t, scratchFile('text.so', 'text'.repeat(100))), /invalid ELF header/);
  t.regex(reasonFor(t, scratchFile('text.wasm', 'text'.repeat(100))), /^it is not valid WebAssembly/);
  t.regex(reasonFor(t, scratchFile('empty.wasm', '\0asm\x01\0\0\0')), /not built by "tclbridge-cc --wasm"/);
  t.regex(reasonFor(t, root), /directory/);
});

test('a module from a later release', (t) => {
  const library = patched(built.wasm, 'later.wasm', (bytes) =>
    bytes.write('tclbridge.abi9', bytes.indexOf('tclbridge.abi')),
  );
  t.regex(reasonFor(t, library), /^it needs a newer tclbridge: its ABI version is 9/);
});

function buildWithLostDependency(name) {
  const dependency = buildText(`lib${name}.c`, 'int Helper(void) { return 0; }', [`-Wl,-soname=lib${name}.so`]);
  const source = 'int Helper(void); int User_Init(Tcl_Interp *interp) { return Helper(); }';
  const library = buildText('user.c', source, [dependency]);
  rmSync(dependency);
  return library;
}

test('a missing dependency is named', (t) => {
  t.regex(
    reasonFor(t, buildWithLostDependency('lost'), 'User'),
    /^a library that it depends on is missing: liblost\.so/,
  );
});

test('a library for Tcl 9 says so, whether it links to Tcl or uses stubs', (t) => {
  const rejecting = `int Nine_Init(Tcl_Interp *interp) {
    interp->result = "interpreter uses an incompatible stubs mechanism";
    interp->freeProc = 0;
    return TCL_ERROR;
  }`;
  t.is(reasonFor(t, buildText('nine.c', rejecting), 'Nine'), 'it was built for Tcl 9, and this is Tcl 8.6');
  t.is(reasonFor(t, buildWithLostDependency('tcl9.99'), 'User'), 'it was built for Tcl 9, and this is Tcl 8.6');
});

test('an undefined function is an error, unless loading is lazy', (t) => {
  const source =
    'void TclHidden(void); void Unused(void) { TclHidden(); } int Lazy_Init(Tcl_Interp *interp) { return 0; }';
  const library = buildText('lazy.c', source, ['-Wl,-z,lazy']);
  t.regex(reasonFor(t, library, 'Lazy'), /undefined symbol: TclHidden \(a private part of Tcl/);
  t.is(runScript(`load -lazy ${library}; puts loaded`).stdout, 'loaded\n');
});

test('without the addon, native code is refused and WebAssembly still loads', (t) => {
  const env = { TCLBRIDGE_ADDON: scratchFile('broken.node', 'not an addon') };
  t.regex(errorOf(t, `load ${built.native}`, { env }), /addon is not available .*tclbridge-cc --wasm/);
  t.is(runScript(`load ${built.wasm}; puts [count {a b}]`, { env }).stdout, '2 of 3\n');
});

test('a bare name is looked for in the library path', (t) => {
  const env = { LD_LIBRARY_PATH: dirname(built.native) };
  t.is(runScript('load spellings.so; puts [count a]', { env }).stdout, '1 of 3\n');
  const cut = scratchFile('cut.so', readFileSync(built.native).subarray(0, 5000));
  t.regex(errorOf(t, 'load cut.so', { env: { LD_LIBRARY_PATH: dirname(cut) } }), /truncated/);
});

test("a library's own zlib is not replaced by Node's, and it shares the C runtime's variables", (t) => {
  const zlib = buildText('libown.c', 'const char *zlibVersion(void) { return "its own"; }');
  const source = `#include <iostream>
    extern "C" { extern char **environ; const char *zlibVersion(); }
    const char *(*indirect)() = zlibVersion;
    extern "C" int User_Init(Tcl_Interp *) {
        std::cout << zlibVersion() << ", " << indirect() << ", " << (environ != nullptr) << std::endl;
        return TCL_OK;
    }`;
  const library = buildText('user.cc', source, [zlib, '-Wl,-z,now,-z,relro']);
  t.deepEqual(runScript(`load ${library}`), { stdout: 'its own, its own, 1\n', stderr: '', status: 0 });
});

testNeeding(['tcl-itcl4'], 'Itcl is refused', (t) => {
  t.regex(errorOf(t, 'package require itcl'), /Itcl reads Tcl's private data structures/);
});

testNeeding(['nsf'], 'NSF is refused', (t) => {
  t.regex(errorOf(t, 'package require nx'), /Nsf reads Tcl's private data structures/);
});

testNeeding(['tcl-thread'], 'Thread cannot start threads', (t) => {
  t.regex(errorOf(t, 'package require Thread; thread::create'), /on another thread is not available/);
});
