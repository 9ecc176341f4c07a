/** JavaScript functions as the bodies of commands and methods. */
import { wrongArgs } from '../runtime/command.js';
import { Wait, type Step } from '../runtime/step.js';
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { callOut, fromException } from './errors.js';
import type { Session } from './session.js';
import type { Definition } from './tclbridge.js';
import type { TclValue } from './values.js';

class PromiseWait extends Wait {
  constructor(
    private readonly session: Session,
    private readonly pending: PromiseLike<unknown>,
    private readonly name: string,
  ) {
    super();
  }

  async promise(): Promise<Value> {
    try {
      return this.session.values.unwrap(await this.pending);
    } catch (thrown) {
      throw fromException(thrown);
    }
  }

  withoutSuspending(): never {
    // The error below stands for whatever becomes of the promise.
    this.pending.then(undefined, () => undefined);
    const reason = this.session.interp.directLimit
      ? 'which only evalAsync can wait for'
      : 'but its caller cannot wait: it is eval, C code, a trace, a destructor or a sort';
    throw new ScriptError(`"${this.name}" returned a promise, ${reason}`, 'TCLBRIDGE CANT_WAIT');
  }
}

function isPromise(result: unknown): result is PromiseLike<unknown> {
  return typeof result === 'object' && typeof (result as PromiseLike<unknown> | null)?.then === 'function';
}

/** How many arguments a usage such as `name ?value? ?arg ...?` allows. */
function arityOf(usage: string): [min: number, max: number] {
  const count = (text: string): number => text.match(/\{[^}]*\}|[^\s?]+/g)?.length ?? 0;
  const required = usage.replace(/\?[^?]*\?|\.\.\./g, ' ');
  return [count(required), usage.includes('...') ? Infinity : count(usage)];
}

export class Callback<Run> {
  readonly onDelete: (() => void) | undefined;
  private readonly run: Run;
  private readonly usage: string;
  private readonly min: number;
  private readonly max: number;

  constructor(
    private readonly session: Session,
    name: string,
    definition: Definition<Run>,
  ) {
    const details = typeof definition === 'function' ? { run: definition as Run } : definition;
    const { run, usage = '...', onDelete } = (details ?? {}) as Details<Run>;
    if (typeof run !== 'function')
      throw new TypeError(`"${name}" must be a function, or an object with a run function`);
    this.run = run;
    this.usage = usage;
    this.onDelete = onDelete && (() => callOut(onDelete));
    [this.min, this.max] = arityOf(usage);
  }

  /** The arguments follow the first `skip` words. */
  invoke(words: readonly Value[], skip: number, apply: (run: Run, args: TclValue[]) => unknown): Step {
    const { session } = this;
    const count = words.length - skip;
    if (count < this.min || count > this.max) throw wrongArgs(words, skip, this.usage);
    try {
      const result = apply(this.run, session.values.wrapAll(words, skip));
      if (!isPromise(result)) return session.values.unwrap(result);
      return new PromiseWait(session, result, words.slice(0, skip).map(str).join(' '));
    } catch (thrown) {
      throw fromException(thrown);
    }
  }
}

interface Details<Run> {
  run?: Run;
  usage?: string;
  onDelete?: () => void;
}
