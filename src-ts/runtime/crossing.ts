/** Running something in another interpreter. */
import { RETURN, ScriptError, toCompletion, type Completion } from '../value/errors.js';
import type { Value } from '../value/value.js';
import { evalScript } from './evaluator.js';
import { Fiber } from './fiber.js';
import { holdInterp, releaseInterp } from './interp-lifetime.js';
import type { Interp } from './interp.js';
import { outcomeOf } from './observers.js';
import { capture, completeReturn, resume } from './outcome.js';
import { Suspension, Wait, type Step, type Task } from './step.js';

/** Lets waits for the host through, but not yields: a coroutine cannot take part of another interpreter with it. */
function* withoutYielding(step: Step): Task {
  const fiber = new Fiber();
  let state: Value | Suspension = fiber.resume(step);
  while (state instanceof Suspension) {
    if (!(state instanceof Wait)) {
      state = fiber.refuse(state);
      continue;
    }
    let answer: Value;
    try {
      answer = yield state;
    } catch (thrown) {
      state = fiber.fail(thrown);
      continue;
    }
    state = fiber.resume(answer);
  }
  return state;
}

/** Runs `action`, which works on `target`, for a command of `source`, and hands the outcome over. */
export function* callAcross(source: Interp, target: Interp, action: () => Step): Task {
  if (source === target) return action();
  const { directLimit } = target;
  let outcome: Completion;
  if (source.directLimit === 0) target.directLimit = 0;
  holdInterp(target);
  try {
    outcome = yield* outcomeOf(target, () => withoutYielding(action()));
    if (outcome instanceof ScriptError) {
      if (!target.deleted) capture(target, outcome);
      outcome.info = outcome.errorInfo;
      outcome.logged = false;
    }
  } finally {
    if (source.directLimit === 0) target.directLimit = directLimit;
    if (target.nesting === 0) target.cancellation?.end();
    releaseInterp(target);
  }
  return resume(source, outcome);
}

/** `interp eval`. A `return` that reaches the bottom of the target's stack takes effect there. */
export function evalAcross(source: Interp, target: Interp, script: Value): Task {
  return callAcross(source, target, function* () {
    try {
      return yield evalScript(target, script);
    } catch (thrown) {
      const outcome = toCompletion(thrown);
      if (outcome.code !== RETURN || target.nesting > 0) throw outcome;
      return completeReturn(target, outcome);
    }
  });
}
