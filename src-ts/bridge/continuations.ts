/**
 * The trampoline behind the `Tcl_NR*` functions. A C command schedules evaluations and callbacks, and returns; they
 * then run with no C frame below them, so a coroutine may yield in them.
 */
import { capture } from '../runtime/outcome.js';
import type { Step, Subtask } from '../runtime/step.js';
import { ERROR, OK, Unwind } from '../value/errors.js';
import type { Guest } from './guest.js';

/** A callback takes the code so far and gives the next. An evaluation happens only if that code is `OK`. */
export type Continuation = { callback(code: number): number } | { evaluate(): Step };

/** Runs what was scheduled since `bridge.scheduled` had `mark` entries. Gives the final code, with the result in C. */
export function* runScheduled(guest: Guest, mark: number, firstCode: number): Subtask<number> {
  const { scheduled } = guest.bridge;
  const waiting = scheduled.splice(mark);
  let code = firstCode;
  let unwind: Unwind | undefined;
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if ('callback' in next) {
      const start = scheduled.length;
      code = next.callback(code);
      waiting.push(...scheduled.splice(start));
    } else if (code === OK && !unwind) {
      try {
        guest.setResult(yield next.evaluate());
      } catch (thrown) {
        // Even then the callbacks run, since they free what the command holds.
        if (thrown instanceof Unwind) [unwind, code] = [thrown, ERROR];
        else code = guest.leave(capture(guest.interp, thrown));
      }
    }
  }
  if (unwind) throw unwind;
  return code;
}
