/** The ways in which a script waits. All of them honour the interpreter's limits. */
import type { Interp } from '../../runtime/interp.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { ALL_EVENTS, DONT_WAIT, NO_DESCRIPTORS, notifierOf, now } from './notifier.js';

/** How often a waiting script checks its limits, if it has any. */
const POLL_INTERVAL_MS = 10;

function patienceOf(interp: Interp): number {
  return interp.isPolled ? POLL_INTERVAL_MS : Infinity;
}

/** Whether a wait might be able to suspend. If not, it is sure to block. */
export function maySuspend(interp: Interp): boolean {
  return interp.directLimit === 0;
}

export function* sleep(interp: Interp, durationMs: number): Task {
  const notifier = notifierOf(interp.host);
  const end = now() + durationMs;
  for (let left = durationMs; left > 0; left = end - now()) {
    yield* notifier.pause(NO_DESCRIPTORS, Math.min(left, patienceOf(interp)));
    yield interp.poll();
  }
  return '';
}

/** Returns when `fd` may be ready. No events are handled meanwhile. */
export function* awaitDescriptor(interp: Interp, fd: number, mask: number): Task {
  yield* notifierOf(interp.host).pause(Int32Array.of(fd, mask), patienceOf(interp));
  return yield interp.poll();
}

/** Handles events until `isDone`. Returns false if it gave up because nothing could ever happen. */
export function* handleEventsUntil(interp: Interp, isDone: () => boolean): Subtask<boolean> {
  const notifier = notifierOf(interp.host);
  while (!isDone()) {
    // A script that is suspended can still be released by the host.
    const hopeless = !notifier.hasWork && !interp.isPolled;
    if (hopeless && !(yield* notifier.pause(NO_DESCRIPTORS, 0))) return false;
    if (!isDone()) yield* notifier.doOneEvent(ALL_EVENTS, patienceOf(interp));
    yield interp.poll();
  }
  return true;
}

/** Handles the events of these kinds that need no waiting. */
export function* handlePendingEvents(interp: Interp, kinds: number): Task {
  const notifier = notifierOf(interp.host);
  while (yield* notifier.doOneEvent(kinds | DONT_WAIT)) yield interp.poll();
  return '';
}
