// Our headers against the system's: whatever the compiler can tell about one must be true of the other.
import test from 'ava';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { testNeeding } from '../support/debian.js';
import { build, buildForSystem, scratchFile, SYSTEM_HEADERS, TRANSPORTS } from '../support/extensions.js';
import { root, runScript } from '../support/tcl.js';

const OUR_HEADERS = join(root, 'include');
const SYSTEM = ['tcl8.6', 'tcl8.6-dev'];
const fixture = (name) => join(root, 'test/tooling/fixtures', name);

function preprocess(...flags) {
  const options = { input: '#include <tclOO.h>\n', encoding: 'utf8' };
  return execFileSync('cc', [`-I${SYSTEM_HEADERS}`, '-E', ...flags, '-'], options);
}

/** Runs a C++ program that prints each expression, once with each set of headers. */
function compare(t, expressions) {
  const lines = expressions.map((each) => `std::cout << R"(${each} = )" << (${each}) << "\\n";`);
  const includes = ['cstddef', 'iostream', 'typeinfo', 'sys/stat.h', 'tclOO.h'].map((name) => `#include <${name}>`);
  const source = scratchFile('probe.cc', [...includes, 'int main() {', ...lines, '}'].join('\n'));
  const [ours, theirs] = [OUR_HEADERS, SYSTEM_HEADERS].map((headers) => {
    execFileSync('c++', ['-w', `-I${headers}`, source, '-o', `${source}.out`], { stdio: 'inherit' });
    return execFileSync(`${source}.out`, { encoding: 'utf8' });
  });
  t.is(ours, theirs);
}

/** The system's structs, each with the names of its members. */
function systemStructs() {
  const text = preprocess('-P').replace(/union \{(?:[^{}]|\{[^{}]*\})*\}/g, 'union');
  const memberOf = (line) => (/\(\*(\w+)\)/.exec(line) ?? /(\w+)\s*(\[.*\])?\s*$/.exec(line))?.[1] ?? [];
  const structs = text.matchAll(/struct\s*(\w*)\s*\{([^{}]*)\}\s*(\w*);/g);
  return new Map(Array.from(structs, ([, tag, body, name]) => [name || tag, body.split(';').flatMap(memberOf)]));
}

testNeeding(SYSTEM, 'structs have the same layout', (t) => {
  const structs = [...systemStructs()].filter(([name]) => name.startsWith('Tcl_') && name !== 'Tcl_Interp');
  t.true(structs.length > 25);
  const offsets = ([name, members]) => members.map((member) => `offsetof(${name}, ${member})`);
  compare(t, [...structs.map(([name]) => `sizeof(${name})`), ...structs.flatMap(offsets)]);
});

testNeeding(SYSTEM, 'functions have the same slots and signatures', (t) => {
  const structs = systemStructs();
  const slots = ['TclStubs', 'TclOOStubs'].flatMap((table) =>
    structs.get(table).flatMap((member) => (/^tcl_|^tclFreeObj$/.test(member) ? [[table, member]] : [])),
  );
  t.true(slots.length > 650);
  const typeOf = (table, member) => `typeid(decltype(${table}::${member})).name()`;
  compare(
    t,
    slots.flatMap(([table, member]) => [`offsetof(${table}, ${member})`, typeOf(table, member)]),
  );
});

testNeeding(SYSTEM, 'constants have the same values', (t) => {
  const macros = Array.from(preprocess('-dM').matchAll(/^#define (TCL\w+) (.*)$/gm));
  const isConstant = ([, name, value]) =>
    /^[-(0-9"]|^TCL_/.test(value) && !/PATCH_?LEVEL|SERIAL|INT_IS_LONG|MODIFIER/.test(name);
  const names = macros.filter(isConstant).map(([, name]) => name);
  t.true(names.length > 150);
  compare(
    t,
    names.map((name) => (/^TCL_(STATIC|VOLATILE|DYNAMIC|CLOSE2PROC)$/.test(name) ? `(long) ${name}` : name)),
  );
});

for (const [compiler, language, standard] of [
  ['cc', 'c', 'gnu89'],
  ['cc', 'c', 'c11'],
  ['c++', 'c++', 'c++98'],
  ['c++', 'c++', 'c++20'],
]) {
  for (const stubs of ['-DUSE_TCL_STUBS', '-UUSE_TCL_STUBS']) {
    test(`old spellings compile without a warning as ${standard}, ${stubs}`, (t) => {
      const flags = [`-std=${standard}`, stubs, '-Wall', '-Wextra', '-Werror', '-fsyntax-only', `-I${OUR_HEADERS}`];
      t.is(execFileSync(compiler, [...flags, '-x', language, fixture('spellings.c')], { encoding: 'utf8' }), '');
    });
  }
}

const useSpellings = (library, program) => runScript(`load ${library} Spellings; puts [count {a b c}]`, { program });
const COUNTED = { stdout: '3 of 3\n', stderr: '', status: 0 };

for (const transport of TRANSPORTS) {
  test(`old spellings work (${transport})`, (t) => {
    t.deepEqual(useSpellings(build(fixture('spellings.c'), transport)), COUNTED);
  });
}

testNeeding(SYSTEM, 'a library built against our headers with stubs loads in tclsh', (t) => {
  const library = build(fixture('spellings.c'), 'native', ['-DUSE_TCL_STUBS', '-Wl,--no-undefined']);
  t.deepEqual(useSpellings(library, 'tclsh8.6'), COUNTED);
});

for (const flags of [['-DUSE_TCL_STUBS', '-ltclstub8.6'], ['-ltcl8.6'], []]) {
  testNeeding(SYSTEM, `a library built against the system's headers with "${flags.join(' ')}" loads`, (t) => {
    const library = buildForSystem(fixture('spellings.c'), flags);
    t.deepEqual(useSpellings(library), COUNTED);
    const maps = runScript(`load ${library} Spellings; puts [read [open /proc/self/maps]]`).stdout;
    t.regex(maps, /spellings\.so/);
    t.notRegex(maps, /libtcl8/);
  });
}
