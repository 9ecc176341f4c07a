/** Builds a WebAssembly extension: the sources, the shim, emnapi and the WASI C library in one module. */
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { packageRoot } from '../../host/node/addon.js';
import { compile, mounted, runTool, type Files } from './clang.js';
import { flagsFor, isCpp, type Options } from './options.js';
import { Progress } from './progress.js';
import { emnapiPath, ensureShim } from './wasm-shim.js';

const MEGABYTE = 2 ** 20;
/** What the WASI C library can imitate, if asked to. */
const EMULATED = ['signal', 'mman', 'getpid', 'process-clocks'];
const INCLUDE = join(packageRoot, 'include');

const COMPILE_FLAGS = [
  // Older sources do not mark their entry points for export.
  '-fvisibility=default',
  ...EMULATED.map((name) => `-D_WASI_EMULATED_${name.toUpperCase().replace('-', '_')}`),
  ...['-mllvm', '-wasm-enable-sjlj'],
];

/** Older C that gcc accepts, and recent clang does not. */
const LENIENT = [
  'implicit-function-declaration',
  'implicit-int',
  'int-conversion',
  'incompatible-function-pointer-types',
];

const LINK_FLAGS = [
  '-mexec-model=reactor',
  '-Wl,--export-dynamic,--export-table,--export=malloc,--export=free,--export=napi_register_wasm_v1',
  // With the stack at the bottom, an overflow traps instead of running into the data.
  `-Wl,--stack-first,-z,stack-size=${8 * MEGABYTE}`,
  // Pointers cross as signed numbers.
  `-Wl,--max-memory=${2048 * MEGABYTE}`,
  // The shim's own `abort` must win over the C library's.
  '-Wl,--undefined=abort',
  ...EMULATED.map((name) => `-lwasi-emulated-${name}`),
  '-lsetjmp',
];

async function runtimeArchives(): Promise<string[]> {
  return [await ensureShim(), emnapiPath('lib/wasm32-wasip1/libemnapi-basic.a')];
}

/** For a Makefile that runs its own clang for WASI. */
export async function wasmFlags(kind: 'cflags' | 'libs'): Promise<string[]> {
  return kind === 'cflags' ? [`-I${INCLUDE}`, ...COMPILE_FLAGS] : [...(await runtimeArchives()), ...LINK_FLAGS];
}

function compileSource(source: string, options: Options): Promise<Uint8Array> {
  const lenience = isCpp(source) ? [] : LENIENT.map((warning) => `-Wno-error=${warning}`);
  const flags = [...COMPILE_FLAGS, ...lenience, ...flagsFor(source, options).filter((flag) => flag !== '-pthread')];
  return compile(isCpp(source) ? 'clang++' : 'clang', source, [INCLUDE, ...options.includeFolders], flags);
}

/** An archive in one of the `-L` folders becomes an input. Other libraries are left to clang's own folders. */
function resolveLibraries({ linkFlags, libraryFolders }: Options): { archives: string[]; flags: string[] } {
  const archives: string[] = [];
  const flags = linkFlags.filter((flag) => {
    const candidates = flag.startsWith('-l')
      ? libraryFolders.map((folder) => join(folder, `lib${flag.slice(2)}.a`))
      : [];
    const found = candidates.find(existsSync);
    if (found !== undefined) archives.push(found);
    return found === undefined && flag !== '-lstdc++';
  });
  return { archives, flags };
}

export async function buildWasm(options: Options, output: string): Promise<void> {
  const { sources, compileOnly } = options;
  const runtime = compileOnly ? [] : await runtimeArchives();
  const progress = new Progress(sources.length + (compileOnly ? 0 : 1));
  const files: Files = new Map();
  for (const source of sources) {
    progress.next(`compiling ${source}`, statSync(source).size);
    const object = await compileSource(source, options);
    if (compileOnly) return writeFileSync(output, object);
    files.set(resolve(`${source}.o`), object);
  }
  const { archives, flags } = resolveLibraries(options);
  const given = [...options.objects, ...archives];
  for (const path of [...given, ...runtime]) files.set(resolve(path), readFileSync(path));
  const debugging = options.compileFlags.findLast((flag) => flag.startsWith('-g')) ?? '-g0';
  const args = [
    ...[...files.keys()].map(mounted),
    ...flags,
    ...LINK_FLAGS,
    ...(debugging === '-g0' ? ['-Wl,--strip-debug'] : []),
  ];
  progress.next(`linking ${output}`);
  // An object file does not say which language it came from, and an unused C++ library adds nothing.
  writeFileSync(output, await runTool(sources.some(isCpp) || given.length > 0 ? 'clang++' : 'clang', args, files));
}
