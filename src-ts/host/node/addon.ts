import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HostLoader } from '../../runtime/host-loader.js';

/** Every bundle is directly inside `dist/`. In the CommonJS ones, `import.meta.url` is a plain path. */
const bundle = import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url;
export const packageRoot: string = join(dirname(bundle), '..');

let loaded: { readonly addon?: object } | undefined;

export function loadAddon(): object | undefined {
  try {
    const find = createRequire(bundle)('node-gyp-build') as (root: string) => object;
    loaded ??= { addon: find(packageRoot) };
  } catch {
    loaded = {};
  }
  return loaded.addon;
}

export const nodeLoader: HostLoader = { addon: loadAddon };
