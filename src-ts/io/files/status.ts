import type { FileStatus } from '../../runtime/host-files.js';

/** The type bits of a mode, by the name that `file type` gives them. */
export const TYPE_BITS = {
  fifo: 0o010000,
  characterSpecial: 0o020000,
  directory: 0o040000,
  blockSpecial: 0o060000,
  file: 0o100000,
  link: 0o120000,
  socket: 0o140000,
} as const;

export type FileType = keyof typeof TYPE_BITS;

export const PERMISSION_BITS = 0o7777;

export function hasType(status: FileStatus | undefined, type: FileType): boolean {
  return status !== undefined && (status.mode & ~PERMISSION_BITS) === TYPE_BITS[type];
}

export function typeOf(status: FileStatus): FileType | 'unknown' {
  return (Object.keys(TYPE_BITS) as FileType[]).find((type) => hasType(status, type)) ?? 'unknown';
}

/** In the order in which `file stat` sets them. Built extensions have it too: see native/shim/filesystems/status.c. */
export const STATUS_FIELDS = [
  'dev',
  'ino',
  'nlink',
  'uid',
  'gid',
  'size',
  'blocks',
  'blksize',
  'atime',
  'mtime',
  'ctime',
  'mode',
] as const;
