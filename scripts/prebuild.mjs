// Fills prebuilds/ for the npm package: the addon for this platform, and the shim for WebAssembly extensions.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { environmentWithHeaders } from './node-gyp.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const require = createRequire(import.meta.url);

// Standard output is left to `npm pack`, which prints the tarball's name there.
execFileSync(
  process.execPath,
  [require.resolve('prebuildify/bin.js'), '--napi', '--strip', '--quiet', '--target', process.versions.node],
  {
    stdio: ['ignore', process.stderr, 'inherit'],
    env: { JOBS: 'max', ...environmentWithHeaders() },
  },
);

const { ensureShim, PREBUILT_FOLDER } = require('../dist/cc.cjs');
rmSync(PREBUILT_FOLDER, { recursive: true, force: true });
await ensureShim(PREBUILT_FOLDER);
