/** `tclbridge-cc`: builds a C or C++ extension, natively or as WebAssembly. */
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { packageRoot } from '../../host/node/addon.js';
import { buildNative, nativeFlags } from './native.js';
import { BuildError, parseOptions, USAGE, type Options } from './options.js';
import { writePackageIndex } from './package-index.js';
import { buildWasm, wasmFlags } from './wasm.js';

export { ensureShim, PREBUILT_FOLDER } from './wasm-shim.js';

async function answer({ query, printed, wasm }: Options): Promise<string> {
  if (query === 'help') return USAGE.trimEnd();
  if (query === 'version') {
    const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string };
    return `tclbridge-cc ${version}`;
  }
  const flags = await Promise.all(printed.map((kind) => (wasm ? wasmFlags(kind) : nativeFlags[kind])));
  return flags
    .flat()
    .map((flag) => flag.replace(/[ '"$()&;]/g, '\\$&'))
    .join(' ');
}

/** Checks the files that the command line names, and returns the output's. */
function checkFiles({ sources, objects, compileOnly, output, wasm }: Options): string {
  const inputs = [...sources, ...objects];
  if (inputs.length === 0) throw new BuildError(`no source files\n${USAGE.trimEnd()}`);
  const absent = inputs.find((path) => !existsSync(path));
  if (absent !== undefined) throw new BuildError(`${absent}: no such file`);
  if (compileOnly && (sources.length !== 1 || objects.length > 0)) throw new BuildError('-c takes one source file');
  if (output === undefined) {
    if (compileOnly) return `${basename(sources[0], extname(sources[0]))}.o`;
    throw new BuildError('name the output with -o');
  }
  if (inputs.some((path) => resolve(path) === resolve(output)))
    throw new BuildError(`the output would overwrite ${output}`);
  if (!wasm && output.endsWith('.wasm')) throw new BuildError(`add --wasm to build ${output}`);
  return output;
}

async function run(options: Options): Promise<void> {
  if (options.query || options.printed.length > 0) return console.log(await answer(options));
  const output = checkFiles(options);
  mkdirSync(dirname(output), { recursive: true });
  if (options.wasm) await buildWasm(options, output);
  else buildNative(options, output);
  if (options.pkgIndex && !options.compileOnly) writePackageIndex(output);
}

/** Returns the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    await run(parseOptions(args));
    return 0;
  } catch (error) {
    const isSystemError = error instanceof Error && 'syscall' in error;
    if (!(error instanceof BuildError || isSystemError)) throw error;
    console.error(`tclbridge-cc: ${error.message}`);
    return 1;
  }
}
