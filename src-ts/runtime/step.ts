/**
 * The evaluation protocol. A command returns a `Step`: usually its result, but a command that runs
 * scripts is a generator and returns a `Task`. Inside a task, `yield` works like `await`:
 *
 *     const result = yield evalScript(interp, body);
 *
 * A task may also return a step, which is a tail call. Tasks are run by a `Fiber` on a stack in the
 * heap, so they can be suspended (coroutines, `evalAsync`) and nest without using the JavaScript stack.
 * Each command is thus written once, whether or not its caller can suspend.
 *
 * Errors and the other exceptional outcomes are thrown, as `Completion`s.
 *
 * Asking for a step may already run it: hot code is compiled to plain functions and returns its value.
 * So yield or return a step at once, in the state in which it is meant to run.
 */
import { Obj, type Value } from '../value/value.js';

export type Step = Value | Task | Suspension;

// An interface, because a type alias could not refer to itself through `Step`.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Task extends Generator<Step, Step, Value> {}

/** A part of a task that computes something other than a value. Use it with `yield*`. */
export type Subtask<Result> = Generator<Step, Result, Value>;

/** A request to stop the current fiber until someone resumes it. */
export abstract class Suspension {
  /** What to do instead, where JavaScript or C frames are in the way: block, or raise an error that says why. */
  abstract withoutSuspending(): Step;
}

/** Waits for the host's event loop. Only `evalAsync` can honour it. */
export abstract class Wait extends Suspension {
  abstract promise(): Promise<Value>;
}

export function isValue(step: Step): step is Value {
  return typeof step !== 'object' || step instanceof Obj;
}
