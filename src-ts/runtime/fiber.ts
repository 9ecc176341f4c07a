import type { Value } from '../value/value.js';
import { isValue, Suspension, type Step, type Subtask, type Task } from './step.js';

/** Every generator function has its own prototype; calling through the common one avoids a lookup. */
const { next, throw: raise } = Object.getPrototypeOf(function* () {}.prototype) as Task;

/** A stack of tasks. Running it ends with a value, an exception, or a suspension to resume it from. */
export class Fiber {
  constructor(private readonly tasks: Task[] = []) {}

  /** Starts `step`, or makes it the answer to the last suspension. */
  resume(step: Step): Value | Suspension {
    return this.run(step, false, undefined);
  }

  /** Answers the last suspension with an exception. */
  fail(thrown: unknown): Value | Suspension {
    return this.run('', true, thrown);
  }

  /** Resumes with the suspension's fall-back. */
  refuse(suspension: Suspension): Value | Suspension {
    let step: Step;
    try {
      step = suspension.withoutSuspending();
    } catch (thrown) {
      return this.fail(thrown);
    }
    return this.resume(step);
  }

  private run(first: Step, failing: boolean, exception: unknown): Value | Suspension {
    const { tasks } = this;
    let step = first;
    let failed = failing;
    let thrown = exception;
    for (;;) {
      let task: Task;
      // This comes first since a failing `instanceof` is slow, and in a coroutine most objects here are suspensions.
      if (!failed && typeof step === 'object' && step instanceof Suspension) return step;
      if (failed || isValue(step)) {
        if (tasks.length === 0) break;
        task = tasks[tasks.length - 1];
      } else {
        tasks.push((task = step as Task));
      }
      try {
        const result: IteratorResult<Step, Step> = failed ? raise.call(task, thrown) : next.call(task, step as Value);
        failed = false;
        if (result.done) tasks.pop();
        step = result.value;
      } catch (escaped) {
        tasks.pop();
        failed = true;
        thrown = escaped;
      }
    }
    if (failed) throw thrown;
    return step as Value;
  }
}

/** Runs a step to its end without suspending: the way to evaluate from a plain function. */
export function drive(step: Step): Value {
  if (isValue(step)) return step;
  if (step instanceof Suspension) return drive(step.withoutSuspending());
  // Most tasks only ever yield values, and need no stack.
  let result = next.call(step, '');
  while (!result.done && isValue(result.value)) result = next.call(step, result.value);
  if (result.done && isValue(result.value)) return result.value;
  const fiber = new Fiber(result.done ? [] : [step]);
  let outcome = fiber.resume(result.value);
  while (outcome instanceof Suspension) outcome = fiber.refuse(outcome);
  return outcome;
}

/** Like `drive`, for a part of a task. */
export function driveSubtask<Result>(subtask: Subtask<Result>): Result {
  const results: Result[] = [];
  function* whole(): Task {
    results.push(yield* subtask);
    return '';
  }
  drive(whole());
  return results[0];
}
