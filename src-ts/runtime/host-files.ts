import type { ChannelDriver } from './channel-driver.js';

/** What `access` tests, as bits. The values are those of POSIX. */
export const EXISTS = 0;
export const MAY_EXECUTE = 1;
export const MAY_WRITE = 2;
export const MAY_READ = 4;

export interface OpenMode {
  readonly read?: boolean;
  readonly write?: boolean;
  readonly append?: boolean;
  readonly create?: boolean;
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  readonly nonblocking?: boolean;
  readonly noctty?: boolean;
}

/** The fields of `file stat`. `mode` holds the POSIX type bits, and times are in seconds. */
export interface FileStatus {
  readonly dev: number;
  readonly ino: number;
  readonly nlink: number;
  readonly uid: number;
  readonly gid: number;
  readonly size: number;
  readonly blocks: number;
  readonly blksize: number;
  readonly atime: number;
  readonly mtime: number;
  readonly ctime: number;
  readonly mode: number;
}

/**
 * A tree of files, with the semantics of the POSIX calls. A method fails by throwing a `PosixError`, or an
 * exception whose `code` is an errno name. Paths have no `~` left in them.
 */
export interface Filesystem<Opened = ChannelDriver> {
  /** Undefined if there is no such file, which is too common to be an exception. */
  status(path: string, followLink: boolean): FileStatus | undefined;
  access(path: string, mode: number): boolean;
  /** The names in a directory, without `.` and `..`. */
  list(directory: string): string[];
  open(path: string, mode: OpenMode, permissions: number): Opened;
  readFile(path: string): Uint8Array;
  writeFile(path: string, data: Uint8Array): void;
  makeDirectory(path: string): void;
  removeDirectory(path: string): void;
  removeFile(path: string): void;
  rename(from: string, to: string): void;
  /** Copies the contents of a plain file. Failing with `EXDEV` has them read and written instead. */
  copyFile(from: string, to: string): void;
  readLink(path: string): string;
  makeLink(path: string, target: string, kind: 'symbolic' | 'hard'): void;
  setTimes(path: string, atime: number, mtime: number): void;
  setPermissions(path: string, permissions: number): void;
  /** An id of -1 is left as it is. */
  setOwner(path: string, uid: number, gid: number): void;
}

export interface Account {
  readonly name: string;
  readonly id: number;
  /** Only users have one. */
  readonly home?: string;
}

/** The host's own files, which also have a working directory and owners. */
export interface HostFiles extends Filesystem {
  workingDirectory(): string;
  /** Returns false if the directory is there but the host cannot move to it, as in a worker thread. */
  changeDirectory(path: string): boolean;
  /** The absolute path without any links, or undefined if there is no such file. */
  realPath(path: string): string | undefined;
  findAccount(kind: 'user' | 'group', key: string | number): Account | undefined;
  /** The id of the user that files are accessed as. */
  userId(): number;
}
