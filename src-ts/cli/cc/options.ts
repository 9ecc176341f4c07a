/** The command line of `tclbridge-cc`. */
import { extname } from 'node:path';

/** A failure that the user can mend. It is shown without a stack trace. */
export class BuildError extends Error {}

export interface Options {
  wasm: boolean;
  /** `-c`: stop at an object file. */
  compileOnly: boolean;
  pkgIndex: boolean;
  query?: 'help' | 'version';
  readonly printed: ('cflags' | 'libs')[];
  output?: string;
  readonly sources: string[];
  /** Object files and archives. */
  readonly objects: string[];
  readonly includeFolders: string[];
  readonly libraryFolders: string[];
  readonly compileFlags: string[];
  readonly linkFlags: string[];
}

export const USAGE = `usage: tclbridge-cc [--wasm] [option...] source... -o output

Builds a Tcl extension from C or C++ sources, object files and archives.

  --wasm         build WebAssembly instead of a shared library
  -o FILE        the output
  --pkgindex     also write a pkgIndex.tcl beside the output
  -c             compile one source to an object file, without linking
  --cflags       print the compiler flags for a Makefile
  --libs         print the linker flags for a Makefile
  --help, --version

-I, -D, -U, -L, -l, -O, -g, -W, -f, -std= and the like go to the compiler; the default is -O2.
Native builds run $CC or $CXX. WebAssembly builds need the npm package @yowasp/clang.
`;

const CPP_SUFFIXES = ['.cc', '.cpp', '.cxx', '.c++', '.C'];
const WITH_VALUE = /^-(?:isystem|iquote|include|framework|MF|MT|[oIDULl])/;
/** tclbridge is the Tcl library, and its headers hold the stub library. */
const TCL_LIBRARY = /^tcl(stub)?([0-9.]*)$/;

export function isCpp(source: string): boolean {
  return CPP_SUFFIXES.includes(extname(source));
}

function addValue(options: Options, flag: string, value: string): void {
  if (flag === '-o') options.output = value;
  else if (flag === '-I' || flag === '-isystem' || flag === '-iquote') options.includeFolders.push(value);
  else if (flag === '-L') options.libraryFolders.push(value);
  else if (flag === '-l') options.linkFlags.push(...(TCL_LIBRARY.test(value) ? [] : [`-l${value}`]));
  else if (flag === '-framework') options.linkFlags.push(flag, value);
  else options.compileFlags.push(...(flag.length === 2 ? [flag + value] : [flag, value]));
}

function addWord(options: Options, word: string): void {
  if (word === '--wasm') options.wasm = true;
  else if (word === '-c') options.compileOnly = true;
  else if (word === '--pkgindex') options.pkgIndex = true;
  else if (word === '--help' || word === '-h') options.query = 'help';
  else if (word === '--version') options.query = 'version';
  else if (word === '--cflags' || word === '--libs') options.printed.push(word === '--libs' ? 'libs' : 'cflags');
  else if (word === '-shared' || word === '-fPIC' || word === '-fpic') return;
  else if (/^-(Wl,|s$|static-)/.test(word)) options.linkFlags.push(word);
  else if (/^-([^-]|-(sysroot|coverage|param))/.test(word)) options.compileFlags.push(word);
  else if (word.startsWith('-')) throw new BuildError(`unknown option "${word}": see tclbridge-cc --help`);
  else if (extname(word) === '.c' || isCpp(word)) options.sources.push(word);
  else if (/\.(o|a|dylib|so(\.\d+)*)$/.test(word)) options.objects.push(word);
  else throw new BuildError(`"${word}" is not a C or C++ source, an object file or a library`);
}

export function parseOptions(args: readonly string[]): Options {
  const options: Options = {
    wasm: false,
    compileOnly: false,
    pkgIndex: false,
    printed: [],
    sources: [],
    objects: [],
    includeFolders: [],
    libraryFolders: [],
    compileFlags: ['-O2'],
    linkFlags: [],
  };
  for (let i = 0; i < args.length; i++) {
    const flag = WITH_VALUE.exec(args[i])?.[0];
    if (flag === args[i] && i === args.length - 1) throw new BuildError(`${flag} needs a value`);
    if (flag === undefined) addWord(options, args[i]);
    else addValue(options, flag, args[i].slice(flag.length) || args[++i]);
  }
  return options;
}

/** The flags for one source. Sources in both languages may share a command line, but not a standard. */
export function flagsFor(source: string, { compileFlags }: Options): string[] {
  return compileFlags.filter((flag) => !flag.startsWith('-std=') || flag.includes('++') === isCpp(source));
}
