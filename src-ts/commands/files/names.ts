/** The subcommands of `file` that work on names alone. */
import { filesystemsOf, type Filesystems } from '../../io/files/filesystems.js';
import { directoryOf, extensionOf, joinPath, lastNameOf, rootOf, splitPath } from '../../io/files/paths.js';
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { List } from '../../value/list.js';
import { str, type Value } from '../../value/value.js';

/** A subcommand that takes one file name. */
export function onName(body: (files: Filesystems, path: string) => Value): Builtin {
  return command('name', 1, 1, (interp, words) => body(filesystemsOf(interp.host), str(words[1])));
}

/** A bare `~user` has a directory and a tail only once it is expanded. */
function expandBareHome(files: Filesystems, path: string): string {
  return path[0] === '~' && splitPath(path).length === 1 ? files.normalize(path) : path;
}

export function dirname(files: Filesystems, path: string): string {
  return directoryOf(expandBareHome(files, path), files.volumes);
}

export function tail(files: Filesystems, path: string): string {
  return lastNameOf(expandBareHome(files, path), files.volumes);
}

function nativeName(files: Filesystems, path: string): string {
  return joinPath([files.expandHome(path)], files.volumes);
}

export const nameSubcommands: CommandTable = {
  dirname: onName(dirname),
  extension: onName((_files, path) => extensionOf(path)),
  join: command('name ?name ...?', 1, MANY, (interp, words) =>
    joinPath(words.slice(1).map(str), filesystemsOf(interp.host).volumes),
  ),
  nativename: onName(nativeName),
  normalize: onName((files, path) => files.normalize(path)),
  pathtype: onName((files, path) => (rootOf(path, files.volumes) === undefined ? 'relative' : 'absolute')),
  rootname: onName((_files, path) => path.slice(0, path.length - extensionOf(path).length)),
  split: onName((files, path) => List.of(splitPath(path, files.volumes))),
  tail: onName(tail),
};
