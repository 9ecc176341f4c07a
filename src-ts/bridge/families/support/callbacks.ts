/** Calling C from somewhere other than a command. */
import { writeToStandardError } from '../../../io/channels/standard.js';
import type { Interp } from '../../../runtime/interp.js';
import { ERROR, toCompletion, type Completion } from '../../../value/errors.js';
import { str } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { interpOf } from './caller.js';

/** Runs `call` on behalf of `interp`, and throws whatever could not be thrown through C. */
export function callFor<Result>(bridge: Bridge, interp: Interp, call: () => Result): Result {
  const { caller } = bridge;
  bridge.caller = interp;
  try {
    const result = call();
    bridge.throwPending();
    return result;
  } finally {
    bridge.caller = caller;
  }
}

/** An event handler in C. It has nobody to report a fault to, so that is printed, and the result is undefined. */
export type EventHandler = (...args: number[]) => number | undefined;

export function eventHandler(bridge: Bridge, proc: Pointer): EventHandler {
  const interp = interpOf(bridge);
  return (...args) => {
    try {
      return callFor(bridge, interp, () => bridge.transport.callInt(proc, ...args));
    } catch (thrown) {
      writeToStandardError(interp.host, `error in a C event handler: ${str(toCompletion(thrown).value)}\n`);
      return undefined;
    }
  };
}

/**
 * For callbacks that take an interpreter only to leave an error in. They get `owner`, if it still exists, with
 * its own result set aside. Returns what `call` gave, and the error that it left if that has a message.
 */
export function withErrorPlace<Result>(
  bridge: Bridge,
  owner: Interp,
  call: (interp: Pointer) => Result,
): [Result, Completion | undefined] {
  const interp = [owner, bridge.caller].find((each) => each?.deleted === false);
  if (!interp) return [callFor(bridge, owner, () => call(NULL)), undefined];
  const guest = bridge.guestFor(interp);
  return guest.preserving(() => {
    guest.setResult('');
    const result = callFor(bridge, interp, () => call(guest.pointer));
    return [result, str(guest.result()) === '' ? undefined : guest.outcome(ERROR)];
  });
}
