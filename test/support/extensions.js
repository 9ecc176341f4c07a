// Builds the C extensions that tests load.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { root, scratch } from './tcl.js';

export const builder = join(root, 'bin/tclbridge-cc.cjs');
export const TRANSPORTS = ['native', 'wasm'];
export const SYSTEM_HEADERS = '/usr/include/tcl8.6';

const outputFor = (source, suffix) => join(scratch(), basename(source, extname(source)) + suffix);

/** Builds a source file with `tclbridge-cc`, and returns the library's path. */
export function build(source, transport = 'native', flags = []) {
  const library = outputFor(source, transport === 'wasm' ? '.wasm' : '.so');
  const args = [...(transport === 'wasm' ? ['--wasm'] : []), source, ...flags, '-o', library];
  execFileSync(builder, args, { stdio: 'pipe' });
  return library;
}

/** Builds it as a third party would: against the system's Tcl headers and stub library. */
export function buildForSystem(source, flags = ['-DUSE_TCL_STUBS', '-ltclstub8.6']) {
  const library = outputFor(source, '.so');
  const args = ['-O2', '-shared', '-fPIC', `-I${SYSTEM_HEADERS}`, source, ...flags, '-lm', '-o', library];
  execFileSync(source.endsWith('.c') ? 'cc' : 'c++', args, { stdio: 'pipe' });
  return library;
}

/** Writes a file into a new scratch folder, and returns its path. */
export function scratchFile(name, contents) {
  const path = join(scratch(), name);
  writeFileSync(path, contents);
  return path;
}

/** The C or C++ file beside a script, if there is one. */
export const sourceBeside = (script) =>
  ['.c', '.cc'].map((suffix) => script.replace(/\.tcl$/, suffix)).find(existsSync);

/** The comment lines that a script starts with, such as `native only`. */
export const marksOf = (script) => /^(#.*\n)*/.exec(readFileSync(script, 'utf8'))[0].match(/(?<=^# ).*/gm) ?? [];

export const isMarked = (script, mark) => marksOf(script).some((line) => line.startsWith(mark));

export const transportsFor = (script) =>
  TRANSPORTS.filter((transport) => !isMarked(script, `${transport === 'wasm' ? 'native' : 'wasm'} only`));
