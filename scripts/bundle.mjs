// Bundles src-ts into dist/. Types are checked separately, by `npm run typecheck`.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const common = {
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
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

const bundles = [
  executable('src-ts/cli/shell.ts', 'dist/shell.cjs'),
  executable('src-ts/cli/cc/main.ts', 'dist/cc.cjs'),
  // Its dependencies are bundled in, because one of them is an ES module and could not be loaded without waiting.
  {
    ...executable('src-ts/bridge/transport/wasm-support.ts', 'dist/wasm-support.cjs'),
    packages: 'bundle',
    conditions: ['module'],
    minify: true,
  },
];

await Promise.all(bundles.map(build));
