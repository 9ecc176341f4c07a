import { ScriptError, Unwind } from '../value/errors.js';
import { List } from '../value/list.js';
import { str, type Value } from '../value/value.js';
import type { Site, Stack } from './call-stack.js';
import { createCommandIn, deleteCommand } from './command-table.js';
import { wrongArgs, type Command } from './command.js';
import { Fiber } from './fiber.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { invoke } from './invoke.js';
import type { Namespace } from './namespace.js';
import { Suspension, type Step, type Task } from './step.js';

/** Raises an error as if from inside a procedure that has been left, because its last command was to yield. */
export interface Leaver {
  raise(error: ScriptError): Step;
}

/** Hands control back to whoever resumed the coroutine. */
export class Yield implements Suspension {
  static {
    // As with `inheritObj`: a call of `super` would cost more than the rest of a switch.
    Object.setPrototypeOf(this.prototype, Suspension.prototype);
  }

  /** With a `namespace`, this is `yieldto`, and the value is the command to run in the resumer's place. */
  constructor(
    public value: Value,
    readonly namespace: Namespace | undefined,
    private readonly leaver?: Leaver,
  ) {}

  withoutSuspending(): Step {
    const error = new ScriptError('cannot yield: C stack busy', 'TCL COROUTINE CANT_YIELD');
    if (this.leaver) return this.leaver.raise(error);
    throw error;
  }
}

export function requireCoroutine(interp: Interp, commandName: string): Coroutine {
  if (interp.coroutine) return interp.coroutine;
  throw new ScriptError(`${commandName} can only be called in a coroutine`, 'TCL COROUTINE ILLEGAL_YIELD');
}

class Discarded extends Unwind {}

/** Up to this depth, a coroutine that another resumes runs on top of it, on the JavaScript stack. */
const MAX_STACKED_DEPTH = 100;

/** Asks whoever runs the current coroutine to run this one too. */
class Handover extends Suspension {
  constructor(
    readonly coroutine: Coroutine,
    readonly step: Step,
  ) {
    super();
  }

  withoutSuspending(): Step {
    return this.coroutine.proceedHere(this.step);
  }
}

export class Coroutine {
  readonly command: Command;
  /** How it last stopped, or that it has not. */
  state: 'active' | 'yield' | 'yieldto' = 'active';
  /** Valid while it runs. */
  readonly resumer: Stack;
  private readonly fiber = new Fiber();
  private readonly plainYield = new Yield('', undefined);
  private frame: Frame;
  private depth = 0;
  private resumerDirectLimit = 0;
  private readonly sites: Site[] = [];

  constructor(
    private readonly interp: Interp,
    namespace: Namespace,
    name: string,
  ) {
    this.frame = interp.globalFrame;
    this.resumer = { sites: this.sites, depth: 0, frame: this.frame, coroutine: undefined };
    this.command = createCommandIn(namespace, name, (_interp, words) => this.resume(words));
    this.command.implementation = this;
    this.command.onDelete = () => {
      if (this.state !== 'active') this.discard();
    };
  }

  /** Runs the command `words`, resolved in the current namespace, up to its first yield. */
  start(words: Value[]): Step {
    return this.proceed(this.main(words, this.interp.frame.namespace));
  }

  /** The step that `yield` takes. */
  yielding(value: Value): Yield {
    this.plainYield.value = value;
    return this.plainYield;
  }

  private *main(words: Value[], namespace: Namespace): Task {
    const { interp } = this;
    interp.descend();
    try {
      return yield invoke(interp, words, namespace);
    } finally {
      interp.depth--;
      deleteCommand(this.command);
    }
  }

  private resume(words: Value[]): Step {
    if (this.state === 'active') {
      throw new ScriptError(`coroutine "${str(words[0])}" is already running`, 'TCL COROUTINE BUSY');
    }
    if (this.state === 'yieldto') return this.proceed(List.of(words.slice(1)));
    if (words.length > 2) throw wrongArgs(words, 1, '?arg?');
    return this.proceed(words.length === 2 ? words[1] : '');
  }

  /** Makes its frames the interpreter's. */
  private enter(): void {
    const { interp, resumer } = this;
    this.state = 'active';
    resumer.frame = interp.frame;
    resumer.coroutine = interp.coroutine;
    resumer.depth = interp.depth;
    resumer.sites = interp.sites;
    this.resumerDirectLimit = interp.directLimit;
    interp.frame = this.frame;
    interp.coroutine = this;
    interp.directLimit = 0;
    interp.depth = this.depth;
    interp.sites = this.sites;
    interp.outerDepth += resumer.depth;
  }

  private leave(): void {
    const { interp, resumer } = this;
    this.frame = interp.frame;
    this.depth = interp.depth;
    interp.frame = resumer.frame;
    interp.coroutine = resumer.coroutine;
    interp.directLimit = this.resumerDirectLimit;
    interp.depth = resumer.depth;
    interp.sites = resumer.sites;
    interp.outerDepth -= resumer.depth;
  }

  /** Runs the fiber in its own frame, with `step` as the answer to its last suspension. */
  private switchTo(step: Step): Value | Suspension {
    this.enter();
    try {
      const outcome = this.fiber.resume(step);
      // The first test only spares the usual outcome the second, which is slow where it fails.
      return outcome instanceof Yield || !(outcome instanceof Handover) ? outcome : this.runNested(outcome);
    } finally {
      this.leave();
    }
  }

  /** Runs the coroutines that this one resumes, and those that they resume, without recursing. */
  private runNested(first: Handover): Value | Suspension {
    const nested: Coroutine[] = [];
    for (let outcome: Value | Suspension = first; ;) {
      let step: Step;
      if (outcome instanceof Handover) {
        nested.push(outcome.coroutine);
        outcome.coroutine.enter();
        step = outcome.step;
      } else {
        const stopped = nested.pop();
        if (!stopped) return outcome;
        stopped.leave();
        step = stopped.settleLater(outcome);
      }
      for (;;) {
        try {
          outcome = (nested.at(-1) ?? this).fiber.resume(step);
          break;
        } catch (thrown) {
          if (nested.length === 0) throw thrown;
          nested.pop()?.leave();
          step = rethrow(thrown);
        }
      }
    }
  }

  private proceed(step: Step): Step {
    const { coroutine, outerDepth } = this.interp;
    return coroutine && outerDepth > MAX_STACKED_DEPTH ? new Handover(this, step) : this.proceedHere(step);
  }

  proceedHere(step: Step): Step {
    return this.settle(this.switchTo(step));
  }

  // eslint-disable-next-line require-yield
  private *settleLater(outcome: Value | Suspension): Task {
    return this.settle(outcome);
  }

  /** What the resumer gets, once the fiber has stopped. */
  private settle(outcome: Value | Suspension): Step {
    if (!(outcome instanceof Yield)) return outcome instanceof Suspension ? this.relay(outcome) : outcome;
    this.state = outcome.namespace ? 'yieldto' : 'yield';
    if (this.command.deleted) this.discard();
    return outcome.namespace
      ? invoke(this.interp, (outcome.value as List).toArray(), outcome.namespace)
      : outcome.value;
  }

  /** A wait for the host suspends the resumer too. */
  private *relay(suspension: Suspension): Task {
    let answer: Step;
    try {
      answer = yield suspension;
    } catch (thrown) {
      answer = rethrow(thrown);
    }
    return this.proceed(answer);
  }

  /** Unwinds a suspended coroutine, which runs the unset traces of its frames but no `finally` scripts. */
  private discard(): void {
    try {
      this.switchTo(rethrow(new Discarded()));
    } catch (thrown) {
      if (!(thrown instanceof Discarded)) throw thrown;
    }
  }
}

// eslint-disable-next-line require-yield
function* rethrow(thrown: unknown): Task {
  throw thrown;
}
