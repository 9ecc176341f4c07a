/** Every way in from JavaScript passes through here, to be timed, to have its output flushed and its errors converted. */
import { flushStandardChannels } from '../io/channels/standard.js';
import { finalize } from '../io/exit.js';
import { drive } from '../runtime/fiber.js';
import { deleteInterp, holdInterp, releaseInterp } from '../runtime/interp-lifetime.js';
import type { Interp } from '../runtime/interp.js';
import { capture, completeTopLevel } from '../runtime/outcome.js';
import type { Step, Task } from '../runtime/step.js';
import type { Source } from '../syntax/tree.js';
import { ScriptError, toCompletion, Unwind } from '../value/errors.js';
import type { Value } from '../value/value.js';
import { AsyncEvaluation, Ended } from './async-evaluation.js';
import { TclError, toTclError } from './errors.js';
import { TimeLimit } from './time-limit.js';
import { Values } from './values.js';

export function disposedError(): TclError {
  return new TclError('the interpreter has been disposed of', { errorCode: ['TCLBRIDGE', 'DISPOSED'] });
}

export class Session {
  readonly values = new Values();
  private readonly timeLimit: TimeLimit | undefined;
  private readonly pending = new Set<AsyncEvaluation>();

  constructor(
    readonly interp: Interp,
    timeLimitMs?: number,
  ) {
    this.timeLimit = timeLimitMs === undefined ? undefined : new TimeLimit(interp, timeLimitMs);
  }

  /** `source` is the text being evaluated, in which an error reports its line. */
  enter<Result>(action: () => Result, source?: Source): Result {
    const { interp, timeLimit } = this;
    if (interp.deleted) throw disposedError();
    const outermost = interp.nesting === 0;
    holdInterp(interp);
    try {
      const result = timeLimit ? timeLimit.within(undefined, action) : action();
      if (outermost) flushStandardChannels(interp.host);
      return result;
    } catch (thrown) {
      // The script around a command that called in must end too.
      throw thrown instanceof Unwind && !outermost ? thrown : this.toException(thrown, source);
    } finally {
      releaseInterp(interp);
    }
  }

  run(start: () => Step, source?: Source): Value {
    return this.enter(() => {
      try {
        return drive(start());
      } catch (thrown) {
        return completeTopLevel(this.interp, thrown);
      }
    }, source);
  }

  async runAsync(start: () => Step, source?: Source, signal?: AbortSignal): Promise<Value> {
    const { interp } = this;
    if (interp.deleted) throw disposedError();
    signal?.throwIfAborted();
    const evaluation = new AsyncEvaluation(interp, this.timeLimit, signal, () => this.flushQuietly());
    this.pending.add(evaluation);
    try {
      return await evaluation.run(this.held(start));
    } catch (thrown) {
      throw this.toException(thrown, source);
    } finally {
      this.pending.delete(evaluation);
    }
  }

  /** Ends the evaluations that are under way with `reason`, and takes the interpreter down. */
  close(reason: TclError, lastWishes?: () => void): void {
    const { interp } = this;
    if (interp.deleted) return;
    for (const evaluation of this.pending) evaluation.end(new Ended(reason));
    try {
      if (lastWishes) this.enter(lastWishes);
    } finally {
      interp.onDelete.add(() => {
        finalize(interp.host);
        this.values.forgetNames();
      });
      deleteInterp(interp);
    }
  }

  /** A JavaScript error that no script has seen is about a misuse of the API, and stays as it is. */
  toException(thrown: unknown, source?: Source): unknown {
    this.flushQuietly();
    if (thrown instanceof Error) return thrown;
    if (thrown instanceof Ended) return thrown.reason;
    const outcome = this.interp.deleted ? toCompletion(thrown) : capture(this.interp, thrown);
    return toTclError(outcome instanceof ScriptError ? outcome : new ScriptError(outcome.value), source);
  }

  private *held(start: () => Step): Task {
    const { interp } = this;
    holdInterp(interp);
    try {
      const result = yield start();
      flushStandardChannels(interp.host);
      return result;
    } catch (thrown) {
      return completeTopLevel(interp, thrown);
    } finally {
      releaseInterp(interp);
    }
  }

  private flushQuietly(): void {
    try {
      flushStandardChannels(this.interp.host);
    } catch {
      // A lasting failure comes up again at the next write, and an error of the script's own matters more.
    }
  }
}
