/**
 * What the searches for `tclIndex`, `pkgIndex.tcl` and module files have in common. A safe interpreter reaches
 * files only through whatever its parent has given it as `glob` and `source`.
 */
import { filesystemsOf, quietly } from '../io/files/filesystems.js';
import { findMatches } from '../io/files/glob.js';
import { childOf } from '../io/files/paths.js';
import type { Interp } from '../runtime/interp.js';
import { invoke } from '../runtime/invoke.js';
import { parseParameters, Procedure } from '../runtime/procedure.js';
import type { Step, Subtask } from '../runtime/step.js';
import { toStrings } from '../value/containers.js';
import { ScriptError } from '../value/errors.js';
import { findGlobal } from './globals.js';

export function autoPath(interp: Interp): string[] {
  return toStrings(findGlobal(interp, 'auto_path') ?? '');
}

/** The files in `directory` that match a pattern, given as one name for each level. Errors count as no match. */
export function* findFiles(interp: Interp, directory: string, pattern: readonly string[]): Subtask<string[]> {
  if (!interp.safe) {
    const files = filesystemsOf(interp.host);
    const found = files.access(directory) ? quietly(() => findMatches(files, directory, pattern.join('/'))) : undefined;
    return found?.map((path) => childOf(directory, path)) ?? [];
  }
  try {
    const join = pattern.length > 1 ? ['-join'] : [];
    return toStrings(yield invoke(interp, ['::glob', '-directory', directory, ...join, '-nocomplain', ...pattern]));
  } catch (thrown) {
    if (thrown instanceof ScriptError && !interp.aborting) return [];
    throw thrown;
  }
}

const createReader = (): Procedure =>
  new Procedure(parseParameters('dir file'), 'global auto_index auto_path env; source $file');

/** Sources an index file in a frame of its own, in which `dir` names the file's directory. */
export function sourceIndex(interp: Interp, directory: string, file: string): Step {
  const reader = interp.state(createReader);
  // The time goes into the file, so compiling these two commands would never pay.
  reader.heat = 0;
  return reader.entry(interp, ['::tcl::SourceIndex', directory, file]);
}
