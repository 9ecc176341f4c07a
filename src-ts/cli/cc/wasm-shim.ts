/**
 * The C half of the bridge as a WebAssembly archive, which is linked into every extension.
 *
 * The npm package has it ready-made. Elsewhere it is compiled once and kept. Each kept file is named by a hash of
 * all that went into it, so nothing stale is ever used, and builds may run side by side.
 */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { packageRoot, requireLate } from '../../host/node/addon.js';
import { userCacheFolder, writeWhole } from '../../host/node/code-cache.js';
import { compile, mounted, runTool, withHeaders, type Files } from './clang.js';
import { Progress } from './progress.js';

const SOURCE_FOLDERS = ['native/generated', 'native/shim', 'native/wasm'];
const FLAGS = ['-O2', '-std=gnu11', '-fvisibility=hidden', '-fno-strict-aliasing', '-Wall', '-Wextra'];

/** Where the npm package has its copy. */
export const PREBUILT_FOLDER = join(packageRoot, 'prebuilds/wasm32');

export function emnapiPath(path: string): string {
  return resolve((requireLate('emnapi') as { include_dir: string }).include_dir, '../..', path);
}

function cacheFolder(): string {
  return userCacheFolder() ?? join(packageRoot, 'dist/cache');
}

function filesIn(folders: string[], suffix: string): string[] {
  return folders.flatMap((folder) =>
    readdirSync(join(packageRoot, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith(suffix))
      .sort()
      .map((name) => join(packageRoot, folder, name)),
  );
}

function hashOf(contents: Iterable<Uint8Array>): string {
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const bytes of contents) hash.update(bytes);
  return hash.digest('hex').slice(0, 20);
}

async function compileAll(sources: string[]): Promise<Files> {
  const folders = [join(packageRoot, 'include'), emnapiPath('include/node')];
  const progress = new Progress(sources.length);
  const objects: Files = new Map();
  for (const source of sources) {
    const object = join(
      cacheFolder(),
      `${basename(source, '.c')}-${hashOf(withHeaders(source, folders, []).values())}.o`,
    );
    progress.next(`compiling tclbridge's ${relative(packageRoot, source)}, once`);
    if (!existsSync(object)) writeWhole(object, await compile('clang', source, folders, FLAGS));
    objects.set(object, readFileSync(object));
  }
  return objects;
}

/** Returns the archive's path. If it has to be built, it goes into `folder`. */
export async function ensureShim(folder?: string): Promise<string> {
  const sources = filesIn(SOURCE_FOLDERS, '.c');
  const inputs = [...sources, ...filesIn([...SOURCE_FOLDERS, 'include'], '.h')];
  const name = `libtclbridge-${hashOf(inputs.map((path) => readFileSync(path)))}.a`;
  const archive = join(folder ?? cacheFolder(), name);
  const ready = [join(PREBUILT_FOLDER, name), archive].find(existsSync);
  if (ready !== undefined) return ready;
  const objects = await compileAll(sources);
  writeWhole(archive, await runTool('ar', [...objects.keys()].map(mounted), objects));
  return archive;
}
