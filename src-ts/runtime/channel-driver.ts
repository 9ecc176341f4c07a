import type { Step } from './step.js';

/** Directions and the events about them, as bits. The values are those of the C API. */
export const READABLE = 2;
export const WRITABLE = 4;

/** What `read` and `write` return when they could only proceed by waiting. */
export const WOULD_BLOCK = -1;

export type SeekOrigin = 'start' | 'current' | 'end';

export interface DriverOptions {
  /** The names that an error offers, without their hyphens. */
  readonly names: readonly string[];
  /** Those that can be set, if they differ. */
  readonly settable?: readonly string[];
  /** Every option with its value, flattened. */
  all(): string[];
  /** `name` has its hyphen, and may be abbreviated. Undefined means that there is no such option. */
  get(name: string): string | undefined;
  /** Returns whether there is such an option. */
  set?(name: string, value: string): boolean;
}

/**
 * The bytes beneath a channel: a file, a socket, a transformation. Buffering, encodings and line endings
 * are the channel's job. A method fails by throwing a `PosixError`, or an exception whose `code` is an
 * errno name; a `ScriptError` reaches the script as it is. No buffer may be kept after a call returns.
 */
export interface ChannelDriver {
  /** Such as `file` or `tcp`. A `stream` may return `WOULD_BLOCK` even when blocking, and is then watched. */
  readonly type: string;
  /** Fills the start of `into` and returns the count: 0 at the end of input, or `WOULD_BLOCK`. */
  read?(into: Uint8Array): number;
  /** Returns how much of `data` it took, or `WOULD_BLOCK`. */
  write?(data: Uint8Array): number;
  /** Returns the new position. */
  seek?(offset: number, origin: SeekOrigin): number;
  truncate?(length: number): void;
  setBlocking?(blocking: boolean): void;
  close?(): void;
  /** Closes `READABLE` or `WRITABLE` alone. */
  closeDirection?(direction: number): void;
  /** The operating system's descriptor for `READABLE` or `WRITABLE`. */
  descriptor?(direction: number): number | undefined;
  /**
   * Asks to be told of the events in `mask`, or of none. Without this method a driver is ready when the one
   * it is stacked on is, or else when its descriptor is, or else always.
   */
  watch?(mask: number, notify: (ready: number) => Step): void;
  /** For a stacked driver: sees the events from below, and returns those to pass up. */
  filterEvents?(ready: number): number;
  /** For a stacked driver: it has input ready, though the one below may have none. */
  readonly holdsInput?: boolean;
  /** It has a descriptor, but code in front of that which must see transfers of the channel's buffer size. */
  readonly chunked?: boolean;
  readonly options?: DriverOptions;
}
