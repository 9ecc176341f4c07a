// Bundles src-ts into dist/. Types are checked separately, by `npm run typecheck`.
// With --minify the shell starts faster; without, profiles and stack traces show its real names.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildForBrowser } from './bundle/browser.mjs';
import { buildChunks } from './bundle/chunks.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const common = {
  absWorkingDir: process.cwd(),
  bundle: true,
  packages: 'external',
  loader: { '.tcl': 'text' },
  target: 'node20',
  logLevel: 'warning',
};

// CommonJS starts measurably faster than an ES module, so the executables are built as that.
const executable = (entry, outfile) => ({
  ...common,
  entryPoints: [entry],
  outfile,
  platform: 'node',
  format: 'cjs',
  define: { 'import.meta.url': '__filename' },
});

/** The core of the shell, and then the modules whose functions it loads on first use. */
const SHELL_CHUNKS = {
  shell: 'src-ts/cli/shell.ts',
  'shell-library': 'src-ts/library/catalog.ts',
  'shell-regexp': 'src-ts/regexp/compile.ts',
  'shell-objects': 'src-ts/oo/bootstrap.ts',
  'shell-bridge': 'src-ts/bridge/loading/load.ts',
  'shell-repl': 'src-ts/cli/repl/repl.ts',
};

/** Writes a bundle as `runBundle` in host/node/code-cache.ts wants it: a function, in ASCII, that ends in its hash. */
function writeCached(name, body) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = `(function (module, require, __filename, link) {${body.replace(/[^\0-\x7f]/g, escape)}})`;
  writeFileSync(`dist/${name}.js`, `${text}\n// ${createHash('sha256').update(text).digest('hex')}`);
}

async function buildShell() {
  const options = {
    ...executable(),
    minify: process.argv.includes('--minify'),
    supported: { 'dynamic-import': false },
  };
  for (const [name, text] of await buildChunks(options, SHELL_CHUNKS)) writeCached(name, text);
}

/** Its dependencies are bundled in, because one of them is an ES module and could not be loaded without waiting. */
async function buildWasmSupport() {
  const options = { packages: 'bundle', conditions: ['module'], minify: true, write: false };
  const { outputFiles } = await build({ ...executable('src-ts/bridge/transport/wasm-support.ts'), ...options });
  writeCached('wasm-support', outputFiles[0].text);
}

const bundles = [
  executable('src-ts/cli/launch.ts', 'dist/launch.cjs'),
  executable('src-ts/cli/cc/main.ts', 'dist/cc.cjs'),
  { ...common, entryPoints: ['src-ts/api/node.ts'], outfile: 'dist/node.js', platform: 'node', format: 'esm' },
];

rmSync('dist/cache', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
copyFileSync('src-ts/api/tclbridge.d.ts', 'dist/tclbridge.d.ts');
await Promise.all([
  buildShell(),
  buildWasmSupport(),
  buildForBrowser({ ...common, entryPoints: ['src-ts/api/browser.ts'] }, 'dist/browser.js'),
  ...bundles.map(build),
]);
spawnSync(process.execPath, ['bin/tclbridge.cjs', 'scripts/warm-up.tcl'], { stdio: ['ignore', 'ignore', 'inherit'] });
