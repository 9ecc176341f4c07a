/** Failures that C reports through `errno`, in both directions. */
import { errnoOf, PosixError } from '../../../io/posix.js';
import { ScriptError } from '../../../value/errors.js';
import type { Bridge } from '../../bridge.js';

export const FAILED = -1;

const errnoNumbers = (): Map<string, number> => new Map();

export function setErrno(bridge: Bridge, name: string): void {
  const numbers = bridge.state(errnoNumbers);
  let number = numbers.get(name);
  if (number === undefined)
    numbers.set(name, (number = bridge.values.withString(name, bridge.shim.Bridge_ErrnoNumber)));
  bridge.shim.Tcl_SetErrno(number);
}

/** The failure that an errno number stands for, by default the current one. */
export function errnoError({ memory, shim }: Bridge, number = shim.Tcl_GetErrno()): PosixError {
  return new PosixError(memory.string(shim.Bridge_ErrnoName(number)));
}

/** For functions that leave a message in their interpreter, and set `errno` as well. */
export function settingErrno<Result>(bridge: Bridge, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    setErrno(bridge, errnoOf(thrown) ?? 'EINVAL');
    throw thrown;
  }
}

/** Gives `failure` and sets `errno` if `action` fails. `other` is told of an error that is not a system call's. */
export function orErrno<Result>(
  bridge: Bridge,
  failure: Result,
  action: () => Result,
  other?: (error: ScriptError) => void,
): Result {
  try {
    return action();
  } catch (thrown) {
    const errno = errnoOf(thrown);
    if (errno === undefined && !(thrown instanceof ScriptError)) throw thrown;
    if (errno === undefined) other?.(thrown as ScriptError);
    setErrno(bridge, errno ?? 'EINVAL');
    return failure;
  }
}

/** 0, or -1 and `errno`, as a system call gives. */
export function asSystemCall(bridge: Bridge, action: () => void): number {
  return orErrno(bridge, FAILED, () => {
    action();
    return 0;
  });
}
