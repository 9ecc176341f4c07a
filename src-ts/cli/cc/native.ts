/** Builds a shared library with the system's compiler. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../host/node/addon.js';
import { BuildError, flagsFor, isCpp, type Options } from './options.js';
import { Progress } from './progress.js';

const IS_MAC = process.platform === 'darwin';

export const nativeFlags = {
  cflags: ['-fPIC', `-I${join(packageRoot, 'include')}`],
  libs: ['-shared', ...(IS_MAC ? ['-undefined', 'dynamic_lookup'] : []), '-lm'],
};

function missingCompiler(program: string): BuildError {
  const install = IS_MAC ? 'xcode-select --install' : 'apt install build-essential';
  return new BuildError(
    `cannot run the compiler "${program}". Install one (for example with "${install}"), or name one in $CC and $CXX.\n` +
      'A build with --wasm needs no system compiler.',
  );
}

function runCompiler(forCpp: boolean, args: string[]): void {
  const [program, ...own] = ((forCpp ? process.env.CXX : process.env.CC) || (forCpp ? 'c++' : 'cc'))
    .trim()
    .split(/\s+/);
  // A Makefile that sets CC=tclbridge-cc passes that setting on to us.
  const isThisProgram = own.concat(program).some((word) => word.includes('tclbridge-cc'));
  const [command, rest] = isThisProgram ? [forCpp ? 'c++' : 'cc', args] : [program, [...own, ...args]];
  const { error, status } = spawnSync(command, rest, { stdio: 'inherit' });
  if (error) throw missingCompiler(command);
  if (status !== 0) throw new BuildError('the build failed');
}

/**
 * With stubs a library loads in any tclsh too, but it crashes unless it sets them up. So they are used if the sources
 * do set them up, and have not decided for themselves.
 */
function stubFlags({ sources, objects, compileOnly }: Options): string[] {
  const text = sources.map((source) => readFileSync(source, 'latin1')).join('\n');
  const code = text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const setsUp =
    /\bTcl_InitStubs\s*\(/.test(code) &&
    (/\bTcl_OOInitStubs\s*\(/.test(code) || !/tclOO\.h|\bTcl_(Object|Class)\b/.test(code));
  const isWhole = !compileOnly && objects.length === 0;
  return setsUp && isWhole && !/#\s*define\s+USE_TCL_STUBS/.test(code) ? ['-DUSE_TCL_STUBS'] : [];
}

export function buildNative(options: Options, output: string): void {
  const { sources, objects } = options;
  const common = [
    ...nativeFlags.cflags,
    ...options.includeFolders.map((folder) => `-I${folder}`),
    ...stubFlags(options),
  ];
  const progress = new Progress(sources.length + (options.compileOnly ? 0 : 1));
  const compile = (source: string, object: string): string => {
    progress.next(`compiling ${source}`, statSync(source).size);
    runCompiler(isCpp(source), [...common, ...flagsFor(source, options), '-c', source, '-o', object]);
    return object;
  };
  if (options.compileOnly) return void compile(sources[0], output);
  const folder = mkdtempSync(join(tmpdir(), 'tclbridge-cc-'));
  try {
    const compiled = sources.map((source, i) => compile(source, join(folder, `${i}.o`)));
    const hasCpp = sources.some(isCpp) || objects.some((object) => readFileSync(object).includes('__gxx_personality'));
    progress.next(`linking ${output}`);
    runCompiler(hasCpp, [
      ...options.compileFlags.filter((flag) => /^-([fmgO]|pthread|-)/.test(flag)),
      ...[...compiled, ...objects],
      ...options.libraryFolders.map((each) => `-L${each}`),
      ...[...options.linkFlags, ...nativeFlags.libs, '-o', output],
    ]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
