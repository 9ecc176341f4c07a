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

await Promise.all([executable('src-ts/cli/shell.ts', 'dist/shell.cjs')].map(build));
