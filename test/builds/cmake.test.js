// cmake-js builds the addon, here with AddressSanitizer and UBSan, and the C tests run on it.
import test from 'ava';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { build, sourceBeside, transportsFor } from '../support/extensions.js';
import { expectedOutput, root, runFile, runScript, scratch, scriptsIn } from '../support/tcl.js';

const SANITIZE = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all', '-fno-omit-frame-pointer', '-O1'];
const out = scratch();
const env = {
  TCLBRIDGE_ADDON: join(out, 'Debug/tclbridge.node'),
  // Node is not built with the sanitizer, whose runtime must come first, and it does not free everything at exit.
  LD_PRELOAD: ['libasan.so', 'libstdc++.so']
    .map((name) => run(root, ['cc', `-print-file-name=${name}`]).trim())
    .join(' '),
  ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1',
};

test.before(() => {
  const flags = [...SANITIZE, '-Werror'].join(' ');
  const cmakeJs = join(root, 'node_modules/.bin/cmake-js');
  run(root, [cmakeJs, 'build', '--debug', '--out', out, '--parallel', '2'], { CFLAGS: flags, CXXFLAGS: flags });
});

const folder = join(root, 'test/capi');
for (const name of scriptsIn(folder).filter((each) => transportsFor(join(folder, each)).includes('native'))) {
  test.serial(`${name} under the sanitizers`, (t) => {
    const script = join(folder, name);
    const args = [build(sourceBeside(script), 'native', SANITIZE)];
    t.deepEqual(runFile(script, { args, env }), { stdout: expectedOutput(script), stderr: '', status: 0 });
  });
}

test.serial("an extension's own CMake project builds it both ways", (t) => {
  const cwd = scratch();
  const source = join(root, 'test/tooling/fixtures/spellings.c');
  writeFileSync(
    join(cwd, 'CMakeLists.txt'),
    `cmake_minimum_required(VERSION 3.18)
    project(spellings C)
    add_subdirectory("${root}" tclbridge)
    add_library(spellings MODULE "${source}")
    target_link_libraries(spellings PRIVATE tclbridge::extension)
    tclbridge_add_wasm_extension(spellings_wasm OUTPUT spellings.wasm SOURCES "${source}")`,
  );
  run(cwd, ['cmake', '-B', 'out']);
  run(cwd, ['cmake', '--build', 'out']);
  for (const library of ['libspellings.so', 'spellings.wasm'])
    t.is(runScript(`load out/${library}; puts [count {a b}]`, { cwd }).stdout, '2 of 3\n');
});
