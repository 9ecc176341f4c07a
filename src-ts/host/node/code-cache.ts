/**
 * Runs a CommonJS bundle from V8's code cache, which spares parsing it and compiling its common functions.
 *
 * A cache suits one build of the bundle and one version of V8. The build makes one, beside the bundle. Under any other
 * version the first run leaves its own: there too, or in the user's cache folder if the package is read-only.
 */
import { closeSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { Script } from 'node:vm';
import { withDefaultFlags } from './engine-flags.js';

/** The build ends each bundle with a hash of it. V8 itself would compare only the length. */
const HASH_LENGTH = 16;

type Wrapper = (
  module: { exports: object },
  require: (name: string) => unknown,
  filename: string,
  link?: object,
) => void;

export function userCacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, HOME } = process.env;
  const base = XDG_CACHE_HOME || (HOME && `${HOME}/.cache`);
  return base ? `${base}/tclbridge` : undefined;
}

/** Every file is read into the same memory, since touching fresh pages costs more than reading does. */
let space = Buffer.allocUnsafeSlow(1 << 20);

/** The bytes are valid until the next call. */
function read(path: string): Buffer {
  const fd = openSync(path, 'r');
  try {
    for (let size = 0; ;) {
      if (size === space.length) space = Buffer.concat([space], size * 2);
      const count = readSync(fd, space, size, space.length - size, null);
      if (count === 0) return space.subarray(0, size);
      size += count;
    }
  } finally {
    closeSync(fd);
  }
}

function readIfThere(path: string | undefined): Buffer | undefined {
  try {
    return path === undefined ? undefined : read(path);
  } catch {
    return undefined;
  }
}

/** Writes the file whole or not at all, so that runs side by side never see a part of one. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  const partial = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(partial, bytes);
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

function saveSomewhere(paths: readonly (string | undefined)[], bytes: Uint8Array): void {
  for (const path of paths) {
    try {
      if (path !== undefined) return writeWhole(path, bytes);
    } catch {
      // Without a cache, starting is only slower.
    }
  }
}

/** Returns the bundle's exports. `link` is for the chunks of the shell. */
export function runBundle(filename: string, require: (name: string) => unknown, link?: object): object {
  const source = read(filename).toString('latin1');
  const name = `${basename(filename, '.js')}-${source.slice(-HASH_LENGTH)}-${process.versions.v8}-${process.arch}.cache`;
  const [beside, folder] = [`${dirname(filename)}/cache/${name}`, userCacheFolder()];
  const personal = folder && `${folder}/${name}`;
  const cachedData = readIfThere(beside) ?? readIfThere(personal);
  const script = withDefaultFlags(() => new Script(source, { filename, cachedData }));
  // V8 also rejects a cache when it runs with other flags. That is the exception, so the cache stays as it is.
  if (cachedData === undefined)
    process.once('exit', () =>
      saveSomewhere(
        [beside, personal],
        withDefaultFlags(() => script.createCachedData()),
      ),
    );
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, filename, link);
  return module.exports;
}
