/** Runs the clang of @yowasp/clang. It sees no real files, so each run is handed copies of those it needs. */
import { existsSync, readFileSync, statSync, writeSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type * as Yowasp from '@yowasp/clang';
import { BuildError } from './options.js';
import { toolchain } from './toolchain.js';

/** Where real paths appear to clang. Its own `/usr` holds the WASI C library. */
const MOUNT = '/host';
const OUTPUT = 'output';
/** The toolchain's filesystem skips over `..` in a path. An overlay that changes nothing makes clang resolve it first. */
const OVERLAY = JSON.stringify({
  version: 0,
  roots: [{ type: 'directory-remap', name: MOUNT, 'external-contents': MOUNT }],
});

export type Files = Map<string, Uint8Array>;

export function mounted(path: string): string {
  return MOUNT + resolve(path);
}

function toTree(files: Files): Yowasp.Tree {
  const newFolder = (): Yowasp.Tree => Object.create(null) as Yowasp.Tree;
  const root = newFolder();
  root.overlay = OVERLAY;
  for (const [path, bytes] of files) {
    const names = mounted(path).split('/').slice(1);
    const parent = names.slice(0, -1).reduce((folder, name) => (folder[name] ??= newFolder()) as Yowasp.Tree, root);
    parent[names[names.length - 1]] = bytes;
  }
  return root;
}

function showDiagnostics(chunks: Uint8Array[]): void {
  const text = Buffer.concat(chunks).toString();
  writeSync(2, text.replaceAll(`${mounted('.')}/`, '').replaceAll(`${MOUNT}/`, '/'));
}

/** Runs `clang`, `clang++` or `ar`, and returns the file that it wrote as `output`. */
export async function runTool(tool: 'clang' | 'clang++' | 'ar', args: string[], files: Files): Promise<Uint8Array> {
  const { commands, Exit } = await toolchain();
  const chunks: Uint8Array[] = [];
  const collect = (bytes: Uint8Array | null): void => void (bytes && chunks.push(bytes.slice()));
  const all = tool === 'ar' ? ['rcs', OUTPUT, ...args] : [...args, '-o', OUTPUT];
  try {
    const options = { stdout: collect, stderr: collect, decodeASCII: false, synchronously: true };
    const result = (await commands[tool](all, toTree(files), options))?.[OUTPUT];
    if (result instanceof Uint8Array) return result;
  } catch (thrown) {
    if (!(thrown instanceof Exit)) throw thrown;
  } finally {
    showDiagnostics(chunks);
  }
  throw new BuildError('the build failed');
}

/** Every name in quotes or angle brackets, which covers headers that are named through a macro. */
function namesIn(text: string): string[] {
  return Array.from(text.matchAll(/"([^"\n]+)"|<([^>\n]+)>/g), (match) => match[1] ?? match[2]);
}

/** A source, and every file that it might include, whichever way its conditions go. */
export function withHeaders(source: string, folders: readonly string[], flags: readonly string[]): Files {
  const files: Files = new Map();
  const look = (name: string, from: string): void => {
    for (const folder of [from, ...folders]) {
      const path = resolve(folder, name);
      if (!existsSync(path) || !statSync(path).isFile()) continue;
      // clang ignores an include folder that does not exist, even for a path that leads out of it.
      if (name.startsWith('..')) files.set(resolve(folder, '.folder'), new Uint8Array(0));
      add(path);
    }
  };
  const add = (path: string): void => {
    if (files.has(path)) return;
    const bytes = readFileSync(path);
    files.set(path, bytes);
    const directives = bytes.toString().match(/^\uFEFF?[ \t]*#.*/gm) ?? [];
    for (const name of namesIn(directives.join('\n'))) look(name, dirname(path));
  };
  add(resolve(source));
  for (const name of namesIn(flags.join('\n'))) look(name, dirname(source));
  flags.forEach((flag, i) => flag === '-include' && look(flags[i + 1], '.'));
  return files;
}

export async function compile(
  tool: 'clang' | 'clang++',
  source: string,
  folders: string[],
  flags: string[],
): Promise<Uint8Array> {
  const searched = flags.includes('-include') ? [...folders, '.'] : folders;
  const args = [...searched.map((folder) => `-I${mounted(folder)}`), ...flags, '-c', mounted(source)];
  const plainPaths = [`-ffile-prefix-map=${MOUNT}=`, `-ffile-prefix-map=${mounted('.')}/=`];
  return runTool(tool, ['-ivfsoverlay', '/overlay', ...plainPaths, ...args], withHeaders(source, searched, flags));
}
