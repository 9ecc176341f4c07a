/** Watching every command that an interpreter runs, as step traces and `Tcl_CreateObjTrace` do. */
import { toCompletion, type Completion } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { findCommand } from './command-site.js';
import { Rewritten, type Command } from './command.js';
import type { Interp } from './interp.js';
import { invokeUnknown } from './invoke.js';
import { resume, success } from './outcome.js';
import type { Step, Subtask, Task } from './step.js';

/** Either method may throw, to make the command fail. While there is an observer, nothing runs compiled. */
export interface CommandObserver {
  enter?(command: Command, words: readonly Value[]): void;
  leave?(command: Command, words: readonly Value[], outcome: Completion): void;
}

/** Runs `action` and gives its outcome, without publishing an error. */
export function* outcomeOf(interp: Interp, action: () => Step): Subtask<Completion> {
  try {
    return success(interp, yield action());
  } catch (thrown) {
    return toCompletion(thrown);
  }
}

/** For a command that went away while its enter traces ran: calls what its name means now, without those traces. */
export function invokeReplacement(interp: Interp, words: Value[]): Step {
  const namespace = words[0] instanceof Rewritten ? interp.globalNamespace : interp.frame.namespace;
  const command = findCommand(interp, str(words[0]), namespace);
  return command ? command.body(interp, words) : invokeUnknown(interp, words, namespace);
}

class Observers {
  /** Newest first. */
  list: readonly CommandObserver[] = [];
  paused = false;

  readonly stepper = (interp: Interp, command: Command, words: Value[]): Step =>
    this.paused ? command.run(interp, words) : this.observe(interp, command, words);

  private *observe(interp: Interp, command: Command, words: Value[]): Task {
    const { list } = this;
    this.notify(list, (observer) => observer.enter?.(command, words));
    const outcome = yield* outcomeOf(interp, () =>
      command.deleted ? invokeReplacement(interp, words) : command.run(interp, words),
    );
    this.notify(list.toReversed(), (observer) => observer.leave?.(command, words, outcome));
    return resume(interp, outcome);
  }

  private notify(observers: readonly CommandObserver[], tell: (observer: CommandObserver) => void): void {
    this.unobserved(() => {
      for (const observer of observers) if (this.list.includes(observer)) tell(observer);
    });
  }

  unobserved(action: () => void): void {
    const { paused } = this;
    this.paused = true;
    try {
      action();
    } finally {
      this.paused = paused;
    }
  }
}

const observersOf = (): Observers => new Observers();

export function addObserver(interp: Interp, observer: CommandObserver): void {
  const observers = interp.state(observersOf);
  if (observers.list.includes(observer)) return;
  observers.list = [observer, ...observers.list];
  interp.stepper = observers.stepper;
}

export function removeObserver(interp: Interp, observer: CommandObserver): void {
  const observers = interp.state(observersOf);
  if (!observers.list.includes(observer)) return;
  observers.list = observers.list.filter((other) => other !== observer);
  if (observers.list.length === 0) interp.stepper = undefined;
}

/** The commands that `action` runs are not reported. */
export function unobserved(interp: Interp, action: () => void): void {
  interp.state(observersOf).unobserved(action);
}
