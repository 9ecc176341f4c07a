import { READABLE, WRITABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import type { OpenMode } from '../../runtime/host-files.js';
import type { Interp } from '../../runtime/interp.js';
import { toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { listChoices } from '../../value/keyword.js';
import { Channel, firstFailure } from '../channels/channel.js';
import { createChannel } from '../channels/registry.js';
import { whileDoing } from '../posix.js';
import { filesystemsOf } from './filesystems.js';

export interface Access extends OpenMode {
  readonly binary?: boolean;
  /** Start at the end of the file. */
  readonly atEnd?: boolean;
}

const LETTERS: Readonly<Record<string, Access>> = {
  r: { read: true },
  w: { write: true, create: true, truncate: true },
  a: { write: true, create: true, append: true, atEnd: true },
};

const FLAGS = new Map<string, Access>([
  ['RDONLY', { read: true, write: false }],
  ['WRONLY', { read: false, write: true }],
  ['RDWR', { read: true, write: true }],
  ['APPEND', { append: true, atEnd: true }],
  ['BINARY', { binary: true }],
  ['CREAT', { create: true }],
  ['EXCL', { exclusive: true }],
  ['NOCTTY', { noctty: true }],
  ['NONBLOCK', { nonblocking: true }],
  ['TRUNC', { truncate: true }],
]);

function parseFlags(text: string): Access {
  let words: string[];
  try {
    words = toStrings(text);
  } catch (thrown) {
    throw thrown instanceof ScriptError ? thrown.addInfo(`\n    while processing open access modes "${text}"`) : thrown;
  }
  let access: Access = {};
  for (const word of words) {
    if (!FLAGS.has(word))
      throw new ScriptError(`invalid access mode "${word}": must be ${listChoices([...FLAGS.keys()])}`);
    access = { ...access, ...FLAGS.get(word) };
  }
  if (access.read === undefined) throw new ScriptError('access mode must include either RDONLY, WRONLY, or RDWR');
  return access;
}

/** `r+`, `wb` and so on, or a list of flags such as `RDWR CREAT`. */
export function parseAccess(text: string): Access {
  if (!/^[a-z]/.test(text)) return parseFlags(text);
  if (!/^[rwa](?:\+b?|b\+?)?$/.test(text)) throw new ScriptError(`illegal access mode "${text}"`);
  const both = text.includes('+') ? { read: true, write: true, append: false } : {};
  return { ...LETTERS[text[0]], ...both, binary: text.includes('b') };
}

function directionsOf({ read, write }: OpenMode): number {
  return (read ? READABLE : 0) | (write ? WRITABLE : 0);
}

/** Opens a file in whichever filesystem has it. The caller words a POSIX failure. */
export function openFile(interp: Interp, path: string, mode: OpenMode, permissions: number): ChannelDriver | Channel {
  if (path.includes('\0')) throw new ScriptError(`couldn't open "${path}": filename is invalid on this platform`);
  const [filesystem, located] = filesystemsOf(interp.host).locate(path);
  return filesystem.open(located, mode, permissions);
}

/** A channel that no interpreter holds yet. */
export function openFileChannel(interp: Interp, path: string, access: Access, permissions: number): Channel {
  let opened;
  try {
    opened = openFile(interp, path, access, permissions);
  } catch (thrown) {
    throw whileDoing(`couldn't open "${path}"`, thrown);
  }
  const channel = opened instanceof Channel ? opened : createChannel(interp.host, opened, directionsOf(access));
  // A device or a FIFO has no end to go to.
  if (access.atEnd) firstFailure([() => channel.seek(0, 'end')]);
  if (access.binary) channel.setBinary();
  return channel;
}
