// The package as people get it: a fresh clone, a tarball and a git URL.
import test from 'ava';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../support/commands.js';
import { root, scratch } from '../support/tcl.js';

const spellings = join(root, 'test/tooling/fixtures/spellings.c');
const INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const NO_COMPILER = { CC: 'false', CXX: 'false' };
const clone = scratch();
let tarball;

/** A repository with the files of this checkout, committed or not. */
test.before(() => {
  const files = run(root, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name !== '' && existsSync(join(root, name))))
    cpSync(join(root, file), join(clone, file));
  run(clone, ['git', 'init']);
  run(clone, ['git', 'add', '--all']);
  run(clone, [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    'commit',
    '--no-gpg-sign',
    '-m',
    'All',
  ]);
});

/** A project with tclbridge installed, and a home folder of its own, so that it finds nothing cached. */
function install(source, flags = [], env = {}) {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, [...INSTALL, ...flags, source], env);
  const own = { HOME: folder, XDG_CACHE_HOME: '' };
  const bin = (name, args, extra) =>
    run(folder, [join(folder, 'node_modules/.bin', name), ...args], { ...own, ...extra });
  return {
    folder,
    installed: join(folder, 'node_modules/tclbridge'),
    cc: (...args) => bin('tclbridge-cc', args),
    tcl(script, extra) {
      writeFileSync(join(folder, 'script.tcl'), script);
      return bin('tclbridge', ['script.tcl'], extra);
    },
    addClang() {
      mkdirSync(join(folder, 'node_modules/@yowasp'));
      symlinkSync(join(root, 'node_modules/@yowasp/clang'), join(folder, 'node_modules/@yowasp/clang'));
    },
  };
}

function buildsAndLoads(t, project, output) {
  project.cc(...(output.endsWith('.wasm') ? ['--wasm'] : []), spellings, '-o', output);
  t.is(project.tcl(`load ${output}; puts [count {a b}]`), '2 of 3\n');
}

test.serial('on a fresh clone, npm start does its own set-up', (t) => {
  t.not(run(clone, ['npm', 'start', '--silent']), '');
});

test.serial('npm pack prints the name of a tarball with the prebuilt addon', (t) => {
  tarball = join(clone, run(clone, ['npm', 'pack', '--silent']).trim());
  t.regex(run(clone, ['tar', 'tzf', tarball]), /^package\/prebuilds\/.*\.node$/m);
});

test.serial('from the tarball, it installs without a compiler and runs both kinds of extension', (t) => {
  const project = install(tarball, [], NO_COMPILER);
  t.false(existsSync(join(project.installed, 'build')));
  t.is(
    project.tcl('package require msgcat; puts [encoding convertfrom koi8-r \\xc1][exec echo x]', { LANG: 'C.UTF-8' }),
    'аx\n',
  );
  buildsAndLoads(t, project, 'spellings.so');
  t.throws(() => project.cc('--wasm', spellings, '-o', 'spellings.wasm'), { message: /npm install .*@yowasp\/clang/ });
  project.addClang();
  buildsAndLoads(t, project, 'spellings.wasm');
  t.false(existsSync(join(project.folder, '.cache')), 'the shim and the code cache come ready-made');
});

test.serial('with --ignore-scripts and an addon that cannot load, scripts and WebAssembly still run', (t) => {
  const project = install(tarball, ['--ignore-scripts']);
  buildsAndLoads(t, project, 'spellings.so');
  writeFileSync(join(project.installed, `prebuilds/${process.platform}-${process.arch}/tclbridge.node`), 'foreign');
  t.regex(project.tcl('catch {load spellings.so} message; puts $message'), /addon is not available/);
  project.addClang();
  buildsAndLoads(t, project, 'spellings.wasm');
  t.notThrows(() => run(project.folder, ['npm', 'rebuild', 'tclbridge'], NO_COMPILER));
});

test.serial("where the package cannot be written to, the code cache goes to the user's folder", (t) => {
  const project = install(tarball, ['--ignore-scripts']);
  // Permissions would not stop root.
  rmSync(join(project.installed, 'dist/cache'), { recursive: true });
  writeFileSync(join(project.installed, 'dist/cache'), '');
  for (let i = 0; i < 2; i++) t.is(project.tcl('puts hello'), 'hello\n');
  t.true(existsSync(join(project.folder, '.cache/tclbridge')));
  t.is(project.tcl('puts hello', { HOME: '/dev/null' }), 'hello\n');
});

test.serial('from a git URL, it builds the addon from source and runs both kinds of extension', (t) => {
  const project = install(`git+file://${clone}`);
  t.true(existsSync(join(project.installed, 'build/Release/tclbridge.node')));
  buildsAndLoads(t, project, 'spellings.so');
  project.addClang();
  buildsAndLoads(t, project, 'spellings.wasm');
});

test.serial('from a git URL with --ignore-scripts, it cannot be built, and says what to do', (t) => {
  const project = install(`git+file://${clone}`, ['--ignore-scripts']);
  t.throws(() => project.tcl('puts hello'), { message: /has not been built.*install without that flag/ });
});
