// Where node-gyp and Node's headers are.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A checkout has its own copy. An installed package uses the one that comes with npm. */
export function nodeGyp() {
  try {
    return [process.execPath, createRequire(import.meta.url).resolve('node-gyp/bin/node-gyp.js')];
  } catch {
    return ['node-gyp'];
  }
}

/** Most installations of Node include its headers, which spares node-gyp a download. */
export function environmentWithHeaders() {
  const prefix = join(process.execPath, '../..');
  const isThere = existsSync(join(prefix, 'include/node/node_api.h'));
  return isThere ? { npm_config_nodedir: prefix, ...process.env } : process.env;
}
