/** Running the scripts of the catalog, and showing them as files under `info library`. */
import { evalAsFile } from '../commands/files/source.js';
import { MemoryFiles } from '../io/files/memory-files.js';
import { command, type CommandTable } from '../runtime/builtin.js';
import type { Interp } from '../runtime/interp.js';
import { parseScript } from '../syntax/parser.js';
import { ScriptError } from '../value/errors.js';
import { formatList } from '../value/list-syntax.js';
import { str } from '../value/value.js';
import { catalog } from './catalog.js';
import { LIBRARY_DIRECTORY } from './globals.js';
import { findPackage, offerPackage } from './packages/registry.js';

/** It needs no access to files, so it serves safe interpreters too. */
const SOURCE_COMMAND = '::tcl::SourceLibrary';
export const INDEX_HEADER = '# Tcl autoload index file, version 2.0';

const scriptFor = (file: string): string => formatList([SOURCE_COMMAND, file]);

/** The library's own part of `auto_index`. */
export function builtInIndex(): [command: string, script: string][] {
  return catalog().flatMap(
    ({ file, commands }) => commands?.split(' ').map((name): [string, string] => [name, scriptFor(file)]) ?? [],
  );
}

/** Announces the built-in packages, where no script has announced the same version. */
export function offerBuiltInPackages(interp: Interp): void {
  for (const { file, provides } of catalog()) {
    if (provides && !findPackage(interp, provides[0])?.offerOf(provides[1]))
      offerPackage(interp, ...provides, scriptFor(file));
  }
}

let libraryFiles: MemoryFiles | undefined;

export function libraryFilesystem(): MemoryFiles {
  if (libraryFiles) return libraryFiles;
  const index = builtInIndex().map(([name, script]) => formatList(['set', `auto_index(${name})`, script]));
  const files = [...catalog(), { file: 'tclIndex', text: [INDEX_HEADER, ...index, ''].join('\n') }];
  libraryFiles = new MemoryFiles(files.map(({ file, text }) => [`${LIBRARY_DIRECTORY}/${file}`, text]));
  libraryFiles.readOnly = true;
  return libraryFiles;
}

export const builtInCommands: CommandTable = {
  [SOURCE_COMMAND]: command('fileName', 1, 1, (interp, [, name]) => {
    const text = catalog().find(({ file }) => file === str(name))?.text;
    if (text === undefined)
      throw new ScriptError(`no library script "${str(name)}"`, ['TCL', 'LOOKUP', 'LIBRARY', name]);
    const file = `${LIBRARY_DIRECTORY}/${str(name)}`;
    return evalAsFile(interp, file, parseScript({ text, file }));
  }),
};
