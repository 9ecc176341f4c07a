import type { ChannelDriver } from '../../runtime/channel-driver.js';
import type { Filesystem } from '../../runtime/host-files.js';
import type { Interp } from '../../runtime/interp.js';
import type { Value } from '../../value/value.js';
import type { Channel } from '../channels/channel.js';
import type { FileType } from './status.js';

/** What `glob -types` asks of a file. */
export interface GlobTypes {
  /** Any of these, if there are any. */
  readonly types: readonly FileType[];
  /** All of these `access` bits. */
  readonly access: number;
  readonly hidden: boolean;
  readonly readOnly: boolean;
}

/** The options of `file attributes`. Unlike other methods of a filesystem, these word their own errors. */
export interface Attributes {
  names(path: string): readonly string[];
  get(interp: Interp, path: string, index: number): Value;
  set(interp: Interp, path: string, index: number, value: Value): void;
}

/** A filesystem as it is mounted. One that has no optional member behaves like POSIX. */
export interface Mounted extends Filesystem<ChannelDriver | Channel> {
  /** `file system`. */
  describe?(path: string): Value[];
  separator?(path: string): string;
  readonly attributes?: Attributes;
  /** The paths in `directory` that `glob` would find, or, without a pattern, `directory` itself if it qualifies. */
  match?(directory: string, pattern: string | undefined, types: GlobTypes | undefined): string[];
  /** Removes a directory with all that is in it. */
  removeTree?(path: string): void;
  /** Agrees to `path` as the working directory. */
  enter?(path: string): void;
}

/** A filesystem that decides which paths are its own, as those from C do. It gets them as the script wrote them. */
export interface Claimant extends Mounted {
  /** `path` is normalized. */
  claims(path: string): boolean;
  volumes(): readonly string[];
  /** The paths of its mount points in a directory of another filesystem. */
  mountPoints(directory: string, pattern: string): string[];
}
