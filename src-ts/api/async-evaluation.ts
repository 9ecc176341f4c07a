/**
 * One `evalAsync`. Like a coroutine it has a fiber, and a frame and depth of its own that are swapped into the
 * interpreter while it runs. So whenever it waits, the interpreter is back at the global level for other callers.
 */
import { NO_DESCRIPTORS, notifierOf, now } from '../io/events/notifier.js';
import type { Site } from '../runtime/call-stack.js';
import { Fiber } from '../runtime/fiber.js';
import type { Frame } from '../runtime/frame.js';
import type { Interp, Poller } from '../runtime/interp.js';
import { Suspension, Wait, type Step, type Task } from '../runtime/step.js';
import { Unwind } from '../value/errors.js';
import type { Value } from '../value/value.js';
import type { TimeLimit } from './time-limit.js';

/** How long a script that can be aborted keeps the host from hearing of that. */
const SLICE_MS = 16;
const COMMANDS_PER_CHECK = 500;
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Ends an evaluation past every `catch`. Its caller gets `reason`. */
export class Ended extends Unwind {
  constructor(readonly reason: unknown) {
    super();
  }
}

export class AsyncEvaluation {
  private readonly fiber = new Fiber();
  private readonly deadline: number | undefined;
  private frame: Frame;
  private depth = 0;
  private sites: Site[] = [];
  private scriptFile: Value;
  private sliceEnd = 0;
  private ended: Ended | undefined = undefined;
  /** Set while it waits. Whoever calls this first decides how it goes on. */
  private wake: ((resume: () => Value | Suspension) => void) | undefined = undefined;

  constructor(
    private readonly interp: Interp,
    private readonly timeLimit: TimeLimit | undefined,
    private readonly signal: AbortSignal | undefined,
    /** Runs after each stretch of work, before the host gets its turn. */
    private readonly afterSlice: () => void,
  ) {
    this.frame = interp.globalFrame;
    this.scriptFile = interp.scriptFile;
    this.deadline = timeLimit?.newDeadline();
  }

  /** Runs `task` up to its first wait before returning. It rejects with whatever leaves the task. */
  run(task: Task): Promise<Value> {
    const { signal, deadline, timeLimit } = this;
    const abort = (): void => this.end(new Ended(signal?.reason));
    const expire = (): void => this.wake?.(() => this.fiber.resume(after(() => timeLimit?.expire())));
    const delay = (deadline ?? Infinity) - Date.now();
    const timer = delay < MAX_TIMEOUT_MS ? setTimeout(expire, delay + 1) : undefined;
    signal?.addEventListener('abort', abort);
    return new Promise<Value>((resolve, reject) =>
      this.proceed(() => this.fiber.resume(task), resolve, reject),
    ).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    });
  }

  /** Takes effect at once if it is waiting, and otherwise at its next check or wait. */
  end(ended: Ended): void {
    this.ended ??= ended;
    if (this.wake) this.wake(() => this.fiber.fail(ended));
    else this.interp.fuel = 0;
  }

  private proceed(
    resume: () => Value | Suspension,
    resolve: (value: Value) => void,
    reject: (thrown: unknown) => void,
  ): void {
    let outcome: Value | Wait;
    try {
      outcome = this.timeLimit ? this.timeLimit.within(this.deadline, () => this.slice(resume)) : this.slice(resume);
      this.afterSlice();
    } catch (thrown) {
      return reject(thrown);
    }
    if (!(outcome instanceof Wait)) return this.ended ? reject(this.ended) : resolve(outcome);
    const wake = (next: () => Value | Suspension): void => {
      if (this.wake !== wake) return;
      this.wake = undefined;
      this.proceed(next, resolve, reject);
    };
    this.wake = wake;
    outcome.promise().then(
      (answer) => wake(() => this.fiber.resume(answer)),
      (thrown: unknown) => wake(() => this.fiber.fail(thrown)),
    );
    if (this.ended) this.end(this.ended);
  }

  private slice(resume: () => Value | Suspension): Value | Wait {
    const { interp } = this;
    const { frame, depth, sites, coroutine, directLimit, scriptFile } = interp;
    interp.frame = this.frame;
    interp.depth = this.depth;
    interp.sites = this.sites;
    interp.scriptFile = this.scriptFile;
    interp.coroutine = undefined;
    interp.directLimit = 0;
    interp.outerDepth += depth;
    this.sliceEnd = now() + SLICE_MS;
    if (this.signal) interp.addPoller(this.poller);
    try {
      let outcome = resume();
      while (outcome instanceof Suspension && !(outcome instanceof Wait)) outcome = this.fiber.refuse(outcome);
      return outcome;
    } finally {
      interp.pollers.delete(this.poller);
      this.frame = interp.frame;
      this.depth = interp.depth;
      this.scriptFile = interp.scriptFile;
      Object.assign(interp, { frame, depth, sites, coroutine, directLimit, scriptFile });
      interp.outerDepth -= depth;
    }
  }

  private readonly poller: Poller = (running): Step => {
    running.fuel = this.ended ? 0 : Math.min(running.fuel, COMMANDS_PER_CHECK);
    if (this.ended) throw this.ended;
    return now() < this.sliceEnd ? '' : this.letHostRun();
  };

  /** No Tcl events are handled meanwhile, since the script has not asked for them. */
  private *letHostRun(): Task {
    yield* notifierOf(this.interp.host).pause(NO_DESCRIPTORS, 0);
    return '';
  }
}

// eslint-disable-next-line require-yield
function* after(action: () => void): Task {
  action();
  return '';
}
