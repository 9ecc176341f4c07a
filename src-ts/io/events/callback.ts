import { Fiber } from '../../runtime/fiber.js';
import type { Frame } from '../../runtime/frame.js';
import type { Interp } from '../../runtime/interp.js';
import { Suspension, Wait, type Step, type Task } from '../../runtime/step.js';
import type { Value } from '../../value/value.js';
import { notifierOf } from './notifier.js';

/**
 * Runs an event's handler in the global frame. It has a fiber of its own, so that it can wait for the host
 * but cannot yield from a coroutine that happens to be turning the event loop.
 */
export function* runCallback(interp: Interp, action: () => Step): Task {
  const fiber = new Fiber();
  const directLimit = notifierOf(interp.host).pump.turning ? 0 : interp.directLimit;
  let ownFrame: Frame = interp.globalFrame;
  let ownDepth = 0;
  const enter = (resume: () => Value | Suspension): Value | Suspension => {
    const { frame, depth, directLimit: outerLimit } = interp;
    interp.frame = ownFrame;
    interp.depth += ownDepth;
    interp.directLimit = directLimit;
    try {
      let outcome = resume();
      while (outcome instanceof Suspension && !(outcome instanceof Wait)) outcome = fiber.refuse(outcome);
      return outcome;
    } finally {
      ownFrame = interp.frame;
      ownDepth = interp.depth - depth;
      interp.frame = frame;
      interp.depth = depth;
      interp.directLimit = outerLimit;
    }
  };
  let outcome = enter(() => fiber.resume(action()));
  while (outcome instanceof Suspension) {
    let resume: () => Value | Suspension;
    try {
      const answer = yield outcome;
      resume = () => fiber.resume(answer);
    } catch (thrown) {
      resume = () => fiber.fail(thrown);
    }
    outcome = enter(resume);
  }
  return outcome;
}
