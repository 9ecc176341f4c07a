// Runs when the package is installed. It never fails: without the addon, scripts and WebAssembly extensions still run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const succeeds = (stdio, ...args) => spawnSync(process.execPath, args, { stdio }).status === 0;

const hasAddon =
  !process.env.npm_config_build_from_source && succeeds('ignore', '-e', "require('node-gyp-build')('.')");
if (!hasAddon && !succeeds('inherit', 'scripts/build-addon.mjs')) {
  console.error(
    'tclbridge: the addon could not be built, so native extensions, sockets and pipelines are unavailable.\n' +
      'Install a C++ compiler, make and Python, then run "npm rebuild tclbridge".',
  );
}

// Leaves a code cache, if the one in the package was made by another version of Node.
if (existsSync('dist/launch.cjs')) succeeds('ignore', 'bin/tclbridge.cjs', 'scripts/warm-up.tcl');
