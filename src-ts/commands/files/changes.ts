/** The subcommands of `file` that make, remove, copy, rename and link files. */
import { filesystemsOf, type Filesystems } from '../../io/files/filesystems.js';
import {
  copyTree,
  makeDirectory,
  makeLink,
  moveTree,
  removeDirectory,
  removeFile,
  TreeError,
} from '../../io/files/operations.js';
import { directoryOf, joinPath, splitPath } from '../../io/files/paths.js';
import { hasType } from '../../io/files/status.js';
import { errnoOf, PosixError, whileDoing } from '../../io/posix.js';
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { wrongArgs } from '../../runtime/command.js';
import type { FileStatus } from '../../runtime/host-files.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { str, type Value } from '../../value/value.js';
import { dirname, onName, tail } from './names.js';

type Verb = 'copying' | 'renaming';

const TRANSFER_USAGE = '?-option value ...? source ?source ...? target';

function parseForce(words: Value[]): [force: boolean, paths: string[]] {
  const args = words.slice(1).map(str);
  let force = false;
  while (args[0]?.startsWith('-')) {
    if (toKeyword(args.shift() ?? '', ['-force', '--'], 'option', true) === '--') break;
    force = true;
  }
  return [force, args];
}

/** The same failure in other words. */
function reworded(thrown: unknown, message: string): ScriptError {
  return new ScriptError(message, new PosixError(errnoOf(thrown) ?? '').errorCode);
}

function makeDirectories(files: Filesystems, path: string): void {
  const parts = splitPath(path, files.volumes);
  for (let count = Math.min(1, parts.length); count <= parts.length; count++) {
    const directory = joinPath(parts.slice(0, count), files.volumes);
    try {
      if (!hasType(files.statusIfAny(directory), 'directory')) makeDirectory(files, directory);
    } catch (thrown) {
      // Another process may have made it meanwhile.
      if (hasType(files.probe(directory), 'directory')) continue;
      throw whileDoing(`can't create directory "${directory}"`, thrown);
    }
  }
}

function leaveDirectory(files: Filesystems, path: string): void {
  const doomed = files.normalize(path);
  // Only a directory that has something after it has its links resolved.
  if (files.normalize('./any').startsWith(`${doomed}/`)) files.changeDirectory(directoryOf(doomed));
}

function deletePath(files: Filesystems, path: string, force: boolean): void {
  try {
    const status = files.statusIfAny(path, false);
    if (!hasType(status, 'directory')) return status && removeFile(files, path);
    const target = force ? files.normalize(path) : path;
    if (force) leaveDirectory(files, path);
    removeDirectory(files, target, force);
  } catch (thrown) {
    if (errnoOf(thrown) === 'ENOENT') return;
    if (errnoOf(thrown) === 'EEXIST' && !force) throw reworded(thrown, `error deleting "${path}": directory not empty`);
    const inside = thrown instanceof TreeError && thrown.path !== path && thrown.path !== files.normalize(path);
    throw whileDoing(`error deleting "${inside ? thrown.path : path}"`, thrown);
  }
}

/** Returns false if there is nothing to do. */
function checkOverwrite(from: string, source: FileStatus, to: string, target: FileStatus): boolean {
  if (source.ino !== 0 && source.ino === target.ino && source.dev === target.dev) return false;
  const [sourceKind, targetKind] = [source, target].map((each) => (hasType(each, 'directory') ? 'directory' : 'file'));
  if (sourceKind !== targetKind)
    throw new ScriptError(`can't overwrite ${targetKind} "${to}" with ${sourceKind} "${from}"`);
  return true;
}

function transfer(files: Filesystems, verb: Verb, from: string, to: string, force: boolean): void {
  let action = `error ${verb} "${from}"`;
  try {
    const source = files.status(from, false);
    if (to !== from) action += ` to "${to}"`;
    const target = files.statusIfAny(to, false);
    if (target && !force) throw new PosixError('EEXIST');
    if (target && !checkOverwrite(from, source, to, target)) return;
    (verb === 'copying' ? copyTree : moveTree)(files, from, to);
  } catch (thrown) {
    if (errnoOf(thrown) === 'EINVAL' && hasType(files.probe(from), 'directory')) {
      const what = verb === 'copying' ? 'copy' : 'rename a volume or move';
      throw new ScriptError(`${action}: trying to ${what} a directory into itself`);
    }
    const inside = thrown instanceof TreeError && thrown.path !== to;
    throw whileDoing(inside ? `${action}: "${thrown.path}"` : action, thrown);
  }
}

function transferCommand(verb: Verb): Builtin {
  return command(TRANSFER_USAGE, 0, MANY, (interp, words) => {
    const files = filesystemsOf(interp.host);
    const [force, sources] = parseForce(words);
    const target = sources.pop();
    if (target === undefined || sources.length === 0) throw wrongArgs(words, 1, TRANSFER_USAGE);
    files.expandHome(target);
    const intoDirectory = hasType(files.probe(target), 'directory');
    if (!intoDirectory && sources.length > 1) {
      throw reworded(new PosixError('ENOTDIR'), `error ${verb}: target "${target}" is not a directory`);
    }
    for (const source of sources) {
      transfer(
        files,
        verb,
        source,
        intoDirectory ? joinPath([target, tail(files, source)], files.volumes) : target,
        force,
      );
    }
    return '';
  });
}

function readLink(files: Filesystems, path: string): string {
  try {
    return files.readLink(path);
  } catch (thrown) {
    throw whileDoing(`could not read link "${path}"`, thrown);
  }
}

function createLink(files: Filesystems, path: string, target: string, kind: 'symbolic' | 'hard'): void {
  const action = `could not create new link "${path}"`;
  const directory = dirname(files, path);
  files.expandHome(target);
  if (!files.access(directory)) throw new PosixError('ENOENT', action);
  if (!files.access(kind === 'hard' ? target : joinPath([directory, target], files.volumes))) {
    throw reworded(new PosixError('ENOENT'), `${action}: target "${target}" doesn't exist`);
  }
  try {
    makeLink(files, path, target, kind);
  } catch (thrown) {
    if (errnoOf(thrown) === 'EEXIST') throw reworded(thrown, `${action}: that path already exists`);
    throw whileDoing(`${action} pointing to "${target}"`, thrown);
  }
}

export const changeSubcommands: CommandTable = {
  copy: transferCommand('copying'),

  delete: command('', 0, MANY, (interp, words) => {
    const [force, paths] = parseForce(words);
    for (const path of paths) deletePath(filesystemsOf(interp.host), path, force);
    return '';
  }),

  link: command('?-linktype? linkname ?target?', 1, 3, (interp, words) => {
    const files = filesystemsOf(interp.host);
    if (words.length === 2) return readLink(files, str(words[1]));
    const hard = words.length === 4 && toKeyword(words[1], ['-symbolic', '-hard']) === '-hard';
    const [path, target] = words.slice(-2).map(str);
    createLink(files, path, target, hard ? 'hard' : 'symbolic');
    return target;
  }),

  mkdir: command('', 0, MANY, (interp, words) => {
    for (const path of words.slice(1)) makeDirectories(filesystemsOf(interp.host), str(path));
    return '';
  }),

  readlink: onName(readLink),
  rename: transferCommand('renaming'),
};
