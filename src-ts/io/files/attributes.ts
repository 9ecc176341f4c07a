/** `file attributes` for filesystems that have owners and permissions. */
import { ScriptError } from '../../value/errors.js';
import { asInteger } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import type { FileStatus } from '../../runtime/host-files.js';
import { whileDoing } from '../posix.js';
import type { Filesystems } from './filesystems.js';
import type { Attributes, Mounted } from './mount.js';
import { PERMISSION_BITS } from './status.js';

const NAMES = ['-group', '-owner', '-permissions'] as const;
const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const WHAT: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };

/** The status of a file, or the error that `file` gives for one that it cannot read. */
export function readStatus(files: Filesystems, path: string, followLink = true): FileStatus {
  try {
    return files.status(path, followLink);
  } catch (thrown) {
    throw whileDoing(`could not read "${path}"`, thrown);
  }
}

/** The form that `ls` shows, such as `rwxr-s--T`. */
function parseListing(text: string): number | undefined {
  if (!/^(?:[r-][w-][xsS-]){2}[r-][w-][xtT-]$/.test(text)) return undefined;
  let mode = 0;
  for (let i = 0; i < text.length; i++) {
    if (/[rwxst]/.test(text[i])) mode |= 0o400 >> i;
    if (/[st]/i.test(text[i])) mode |= 0o4000 >> Math.floor(i / 3);
  }
  return mode;
}

/** The form that `chmod` takes, such as `u+s,go-w`. */
function applyClauses(text: string, old: number): number | undefined {
  const bitsOf = (letters: string, table: typeof WHO): number =>
    [...letters].reduce((all, each) => all | table[each], 0);
  let mode = old;
  for (const clause of text.split(',')) {
    const parts = /^([ugoa]*)([-+=])([rwxst]*)$/.exec(clause);
    if (!parts) return undefined;
    const who = bitsOf(parts[1] || 'a', WHO);
    const bits = who & bitsOf(parts[3], WHAT);
    mode = parts[2] === '-' ? mode & ~bits : (parts[2] === '=' ? mode & ~who : mode) | bits;
  }
  return mode;
}

function toPermissions(files: Filesystems, path: string, value: Value): number {
  const number = asInteger(value);
  if (typeof number === 'number') return number & PERMISSION_BITS;
  const old = readStatus(files, path).mode & PERMISSION_BITS;
  const mode = parseListing(str(value)) ?? applyClauses(str(value), old);
  if (mode !== undefined) return mode;
  throw new ScriptError(`unknown permission string format "${str(value)}"`, 'TCL VALUE PERMISSION');
}

function toAccountId(files: Filesystems, kind: 'user' | 'group', value: Value, action: string): number {
  const id = asInteger(value) ?? files.native.findAccount(kind, str(value))?.id;
  if (typeof id === 'number') return id;
  const code = kind === 'user' ? 'SETOWN NO_USER' : 'SETGRP NO_GROUP';
  throw new ScriptError(`${action}: ${kind} "${str(value)}" does not exist`, `TCL OPERATION ${code}`);
}

function posixAttributes(files: Filesystems): Attributes {
  return {
    names: () => NAMES,

    get(_interp, path, index) {
      const { uid, gid, mode } = readStatus(files, path);
      if (NAMES[index] === '-permissions') return (mode & PERMISSION_BITS).toString(8).padStart(5, '0');
      const [kind, id] = NAMES[index] === '-owner' ? (['user', uid] as const) : (['group', gid] as const);
      return files.native.findAccount(kind, id)?.name ?? id;
    },

    set(_interp, path, index, value) {
      const name = NAMES[index];
      const action = `could not set ${name.slice(1)} for file "${path}"`;
      const permissions = name === '-permissions' ? toPermissions(files, path, value) : undefined;
      const uid = name === '-owner' ? toAccountId(files, 'user', value, action) : -1;
      const gid = name === '-group' ? toAccountId(files, 'group', value, action) : -1;
      try {
        const [filesystem, located] = files.locate(path);
        if (permissions === undefined) filesystem.setOwner(located, uid, gid);
        else filesystem.setPermissions(located, permissions);
      } catch (thrown) {
        throw whileDoing(action, thrown);
      }
    },
  };
}

/** The attributes of the filesystem that has `path`. They take the path as the script gave it. */
export function attributesOf(files: Filesystems, path: string): Attributes {
  let filesystem: Mounted;
  try {
    [filesystem] = files.locate(path);
  } catch (thrown) {
    throw whileDoing(`could not read "${path}"`, thrown);
  }
  return filesystem.attributes ?? posixAttributes(files);
}
