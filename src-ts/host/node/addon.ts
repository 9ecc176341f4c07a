import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HostLoader } from '../../runtime/host-loader.js';
import { runBundle } from './code-cache.js';

/** Every bundle is directly inside `dist/`. In the CommonJS ones, `import.meta.url` is a plain path. */
const bundle = import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url;
export const packageRoot: string = join(dirname(bundle), '..');

/** Loads a module only when it is needed, which an `import` could not do without waiting. */
export function requireLate(name: string): unknown {
  return createRequire(bundle)(name);
}

let wasmSupport: object | undefined;
let loaded: { readonly addon?: object; readonly problem?: string } | undefined;

function openAddon(): object {
  // node-gyp-build would choose the same two files, but loading it takes longer than loading the addon.
  const usual = ['build/Release', `prebuilds/${process.platform}-${process.arch}`]
    .map((folder) => join(packageRoot, folder, 'tclbridge.node'))
    .find(existsSync);
  const path = process.env.TCLBRIDGE_ADDON || usual;
  if (path === undefined) return (requireLate('node-gyp-build') as (root: string) => object)(packageRoot);
  const module = { exports: {} };
  process.dlopen(module, path);
  return module.exports;
}

export function loadAddon(): object | undefined {
  try {
    loaded ??= { addon: openAddon() };
  } catch (error) {
    loaded = { problem: (error as Error).message.split('\n')[0] };
  }
  return loaded.addon;
}

function withFile<Result>(bytes: Uint8Array, use: (path: string) => Result): Result {
  const folder = mkdtempSync(join(process.env.TMPDIR || '/tmp', 'tclbridge-'));
  try {
    const path = join(folder, 'library');
    writeFileSync(path, bytes);
    return use(path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const nodeLoader: HostLoader = {
  addon: loadAddon,
  wasmSupport: () => (wasmSupport ??= runBundle(join(packageRoot, 'dist/wasm-support.js'), requireLate)),
  native: {
    processor: process.arch,
    suffix: process.platform === 'darwin' ? '.dylib' : '.so',
    addonProblem: () => `tclbridge's addon is not available (${loaded?.problem}; "npm rebuild tclbridge" builds it)`,
    withFile,
  },
};
