/** A file's status, and what `glob` asks of a file, as they cross. */
import type { GlobTypes } from '../../../io/files/mount.js';
import { STATUS_FIELDS, type FileType } from '../../../io/files/status.js';
import { MAY_EXECUTE, MAY_READ, MAY_WRITE, type FileStatus } from '../../../runtime/host-files.js';
import type { Memory, Pointer } from '../../memory.js';

/** Each field is a double. */
export const STATUS_SIZE = STATUS_FIELDS.length * 8;

/** In the order of the `TCL_GLOB_TYPE_` bits. */
const TYPES: readonly FileType[] = ['blockSpecial', 'characterSpecial', 'directory', 'fifo', 'file', 'link', 'socket'];
export const MOUNT_POINTS = 0x80;
const [READ_ONLY, HIDDEN] = [1, 2];
const ACCESS_BITS = [
  [4, MAY_READ],
  [8, MAY_WRITE],
  [16, MAY_EXECUTE],
];

export function readStatus(memory: Memory, block: Pointer): FileStatus {
  return Object.fromEntries(
    STATUS_FIELDS.map((name, i) => [name, memory.double(block, i * 8)]),
  ) as unknown as FileStatus;
}

export function writeStatus(memory: Memory, block: Pointer, status: FileStatus): void {
  STATUS_FIELDS.forEach((name, i) => memory.setDouble(block, i * 8, status[name]));
}

/** From a `Tcl_GlobTypeData`. */
export function readGlobTypes(memory: Memory, data: Pointer): GlobTypes {
  const permissions = memory.int(data, 4);
  return {
    types: TYPES.filter((_, i) => memory.int(data) & (1 << i)),
    access: ACCESS_BITS.reduce((all, [bit, access]) => all | (permissions & bit ? access : 0), 0),
    hidden: (permissions & HIDDEN) !== 0,
    readOnly: (permissions & READ_ONLY) !== 0,
  };
}

/** The `type` and `perm` of a `Tcl_GlobTypeData`. */
export function globBits({ types, access, hidden, readOnly }: GlobTypes): [number, number] {
  const permissions = ACCESS_BITS.reduce((all, [bit, wanted]) => all | (access & wanted ? bit : 0), 0);
  return [
    types.reduce((all, type) => all | (1 << TYPES.indexOf(type)), 0),
    permissions | (hidden ? HIDDEN : 0) | (readOnly ? READ_ONLY : 0),
  ];
}
