import { ScriptError, toCompletion, type Completion } from '../value/errors.js';
import { posixMessage } from './posix-messages.js';

/** A failed system call. Its `errorCode` is `POSIX ENOENT {no such file or directory}` or the like. */
export class PosixError extends ScriptError {
  /** Tcl's words for `errno`. */
  readonly reason: string;

  /** `errno` is a name such as `'ENOENT'`. With an `action`, the message is "action: reason". */
  constructor(
    readonly errno: string,
    action?: string,
  ) {
    const reason = posixMessage(errno) ?? 'unknown error';
    super(action === undefined ? reason : `${action}: ${reason}`, ['POSIX', errno, reason]);
    this.reason = reason;
  }
}

/** The errno name behind a `PosixError`, or behind a host's exception that has one as its `code`. */
export function errnoOf(thrown: unknown): string | undefined {
  if (thrown instanceof PosixError) return thrown.errno;
  const code = (thrown as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' && posixMessage(code) !== undefined ? code : undefined;
}

/** For `catch` blocks: words a POSIX failure as "action: reason", and returns what to throw on. */
export function whileDoing(action: string, thrown: unknown): Completion {
  const errno = errnoOf(thrown);
  return errno === undefined ? toCompletion(thrown) : new PosixError(errno, action);
}
