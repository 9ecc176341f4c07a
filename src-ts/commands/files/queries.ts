/** The subcommands of `file` that ask about a file, or change its times and attributes. */
import { attributesOf, readStatus } from '../../io/files/attributes.js';
import { filesystemsOf, quietly, type Filesystems, type Location } from '../../io/files/filesystems.js';
import { hasType, STATUS_FIELDS, typeOf } from '../../io/files/status.js';
import { whileDoing } from '../../io/posix.js';
import { command, MANY, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import { EXISTS, MAY_EXECUTE, MAY_READ, MAY_WRITE } from '../../runtime/host-files.js';
import type { Interp } from '../../runtime/interp.js';
import { setVar } from '../../runtime/variables.js';
import { ScriptError } from '../../value/errors.js';
import { toKeyword } from '../../value/keyword.js';
import { List } from '../../value/list.js';
import { toWide } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { onName } from './names.js';

const accessCommand = (mode: number): Builtin => onName((files, path) => fromBoolean(files.access(path, mode)));

/** Inode numbers can be beyond the safe range. */
const toIntegerValue = (number: number): Value => (Number.isSafeInteger(number) ? number : BigInt(number));

function statCommand(followLink: boolean): Builtin {
  return command('name varName', 2, 2, (interp, [, path, name]) => {
    const status = readStatus(filesystemsOf(interp.host), str(path), followLink);
    for (const field of STATUS_FIELDS) setVar(interp, str(name), toIntegerValue(status[field]), field);
    setVar(interp, str(name), typeOf(status), 'type');
    return '';
  });
}

function timeCommand(field: 'atime' | 'mtime', noun: string): Builtin {
  return command('name ?time?', 1, 2, (interp, words) => {
    const files = filesystemsOf(interp.host);
    const path = str(words[1]);
    const status = readStatus(files, path);
    if (words.length === 2) return status[field];
    const times = { ...status, [field]: Number(toWide(words[2])) };
    try {
      files.setTimes(path, times.atime, times.mtime);
    } catch (thrown) {
      throw whileDoing(`could not set ${noun} time for file "${path}"`, thrown);
    }
    return readStatus(files, path)[field];
  });
}

function attributes(interp: Interp, path: string, args: Value[]): Value {
  const table = attributesOf(filesystemsOf(interp.host), path);
  const names = table.names(path);
  if (args.length === 0) return List.of(names.flatMap((name, index) => [name, table.get(interp, path, index)]));
  if (names.length === 0) {
    const message = `bad option "${str(args[0])}", there are no file attributes in this filesystem.`;
    throw new ScriptError(message, 'TCL OPERATION FATTR NONE');
  }
  const indexOf = (word: Value): number => names.indexOf(toKeyword(word, names));
  if (args.length === 1) return table.get(interp, path, indexOf(args[0]));
  for (let i = 0; i < args.length; i += 2) {
    const index = indexOf(args[i]);
    if (i + 1 === args.length)
      throw new ScriptError(`value for "${str(args[i])}" missing`, 'TCL OPERATION FATTR NOVALUE');
    table.set(interp, path, index, args[i + 1]);
  }
  return '';
}

function recognise(files: Filesystems, path: string): Location {
  const location = quietly(() => files.locate(path));
  if (!location) throw new ScriptError('unrecognised path', ['TCL', 'LOOKUP', 'FILESYSTEM', path]);
  return location;
}

function describeFilesystem(files: Filesystems, path: string): Value {
  const [filesystem, located] = recognise(files, path);
  return List.of(filesystem.describe?.(located) ?? [filesystem === files.native ? 'native' : 'memory']);
}

function separatorOf(files: Filesystems, path: string): string {
  const [filesystem, located] = recognise(files, path);
  return filesystem.separator?.(located) ?? '/';
}

function listVolumes(files: Filesystems): Value {
  return List.of([...files.volumes, '/']);
}

export const querySubcommands: CommandTable = {
  atime: timeCommand('atime', 'access'),
  attributes: command('name ?-option value ...?', 1, MANY, (interp, words) =>
    attributes(interp, str(words[1]), words.slice(2)),
  ),
  executable: accessCommand(MAY_EXECUTE),
  exists: accessCommand(EXISTS),
  isdirectory: onName((files, path) => fromBoolean(hasType(files.probe(path), 'directory'))),
  isfile: onName((files, path) => fromBoolean(hasType(files.probe(path), 'file'))),
  lstat: statCommand(false),
  mtime: timeCommand('mtime', 'modification'),
  owned: onName((files, path) => fromBoolean(files.probe(path)?.uid === files.native.userId())),
  readable: accessCommand(MAY_READ),
  separator: command('?name?', 0, 1, (interp, words) =>
    words.length === 1 ? '/' : separatorOf(filesystemsOf(interp.host), str(words[1])),
  ),
  size: onName((files, path) => readStatus(files, path).size),
  stat: statCommand(true),
  system: onName(describeFilesystem),
  type: onName((files, path) => typeOf(readStatus(files, path, false))),
  volumes: command('', 0, 0, (interp) => listVolumes(filesystemsOf(interp.host))),
  writable: accessCommand(MAY_WRITE),
};
