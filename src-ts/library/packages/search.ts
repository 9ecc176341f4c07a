/** The search for `pkgIndex.tcl` files in the directories of `auto_path`, and one level below them. */
import { directoryOf } from '../../io/files/paths.js';
import { errnoOf } from '../../io/posix.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { invoke } from '../../runtime/invoke.js';
import type { Task } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { offerBuiltInPackages } from '../built-in.js';
import { LIBRARY_DIRECTORY } from '../globals.js';
import { autoPath, findFiles, sourceIndex } from '../index-files.js';

const INDEX = 'pkgIndex.tcl';

function* readIndex(interp: Interp, file: string): Task {
  try {
    return yield sourceIndex(interp, directoryOf(file), file);
  } catch (thrown) {
    if (!(thrown instanceof ScriptError) || interp.aborting) throw thrown;
    // An index that is not ours to read, or that is meant for another Tcl, is no fault.
    if (errnoOf(thrown) === 'EACCES' || thrown.message.startsWith('version conflict for package "Tcl"')) return '';
    return invoke(interp, ['::tclLog', `error reading package index file ${file}: ${thrown.message}`]);
  }
}

/** Earlier directories are read last, and so win. Those that an index adds to `auto_path` are read next. */
function* readIndexes(interp: Interp): Task {
  const queued = new Set([LIBRARY_DIRECTORY]);
  const read = new Set<string>();
  const pending: string[] = [];
  for (;;) {
    for (const directory of autoPath(interp)) {
      if (!queued.has(directory)) pending.push(directory);
      queued.add(directory);
    }
    const directory = pending.pop();
    if (directory === undefined) return '';
    const files = [
      ...(yield* findFiles(interp, directory, ['*', INDEX])),
      ...(yield* findFiles(interp, directory, [INDEX])),
    ];
    for (const file of files) {
      if (!read.has(file)) yield readIndex(interp, file);
      read.add(file);
    }
  }
}

export const searchCommands: CommandTable = {
  tclPkgUnknown: command('name ?arg ...?', 1, MANY, (interp) => {
    offerBuiltInPackages(interp);
    return readIndexes(interp);
  }),
};
