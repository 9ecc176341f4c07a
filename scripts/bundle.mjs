// Bundles src-ts into dist/. Types are checked separately, by `npm run typecheck`.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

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

/** Writes a bundle as `runBundle` in host/node/code-cache.ts wants it: a function, in ASCII, that ends in its hash. */
async function buildCached(options) {
  const { outputFiles } = await build({ ...options, write: false, supported: { 'dynamic-import': false } });
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = `(function (module, require, __filename) {${outputFiles[0].text.replace(/[^\0-\x7f]/g, escape)}})`;
  writeFileSync(options.outfile, `${text}\n// ${createHash('sha256').update(text).digest('hex')}`);
}

const cachedBundles = [
  executable('src-ts/cli/shell.ts', 'dist/shell.js'),
  // Its dependencies are bundled in, because one of them is an ES module and could not be loaded without waiting.
  {
    ...executable('src-ts/bridge/transport/wasm-support.ts', 'dist/wasm-support.js'),
    packages: 'bundle',
    conditions: ['module'],
    minify: true,
  },
];

const bundles = [
  executable('src-ts/cli/launch.ts', 'dist/launch.cjs'),
  executable('src-ts/cli/cc/main.ts', 'dist/cc.cjs'),
  { ...common, entryPoints: ['src-ts/api/node.ts'], outfile: 'dist/node.js', platform: 'node', format: 'esm' },
  // One file without imports, so that a page can load it as it is.
  {
    ...common,
    entryPoints: ['src-ts/api/browser.ts'],
    outfile: 'dist/browser.js',
    platform: 'browser',
    format: 'esm',
    target: 'es2022',
    packages: 'bundle',
    minify: true,
  },
];

rmSync('dist/cache', { recursive: true, force: true });
mkdirSync('dist', { recursive: true });
copyFileSync('src-ts/api/tclbridge.d.ts', 'dist/tclbridge.d.ts');
await Promise.all([...cachedBundles.map(buildCached), ...bundles.map(build)]);
spawnSync(process.execPath, ['bin/tclbridge.cjs', 'scripts/warm-up.tcl'], { stdio: ['ignore', 'ignore', 'inherit'] });
