import { Rewritten } from '../runtime/command.js';
import { holdInterp, releaseInterp } from '../runtime/interp-lifetime.js';
import type { Interp } from '../runtime/interp.js';
import { errorCodeOf, returning } from '../runtime/outcome.js';
import { toDict } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { Completion, ERROR, OK, RETURN, ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import type { Bridge } from './bridge.js';
import type { Pointer } from './memory.js';

/** An interpreter as the extensions on one bridge see it: its `Tcl_Interp`, with the result and error state. */
export class Guest {
  readonly pointer: Pointer;
  /** The error last handed to C. If it comes back, it keeps what C has no place for. */
  private lastError: ScriptError | undefined = undefined;

  /** The first word of the running C command, if an ensemble or an alias put it there. */
  rewritten: Rewritten | undefined = undefined;
  /** `Tcl_AllowExceptions` was called for the next evaluation. */
  allowsExceptions = false;

  constructor(
    readonly bridge: Bridge,
    readonly interp: Interp,
  ) {
    const { shim } = bridge;
    this.pointer = shim.Bridge_NewInterp();
    // `Tcl_Preserve` keeps a deleted interpreter whole. `Bridge_InterpReleased` ends this hold.
    (interp.beforeDelete ??= []).push(() => {
      holdInterp(interp);
      if (!shim.Bridge_AwaitRelease(this.pointer) || bridge.transport.stopped) releaseInterp(interp);
    });
    interp.onDelete.add(() => {
      shim.Bridge_EmptyInterp(this.pointer);
      bridge.dismiss(this);
    });
  }

  /** Runs `action`, and then puts the result and the error state back as they were. */
  preserving<Result>(action: () => Result): Result {
    const { bridge } = this;
    const { keepsResult } = bridge;
    const state = bridge.shim.Tcl_SaveInterpState(this.pointer, OK);
    bridge.keepsResult = false;
    try {
      return action();
    } finally {
      bridge.keepsResult = keepsResult;
      bridge.shim.Tcl_RestoreInterpState(this.pointer, state);
    }
  }

  /** Lets `Tcl_WrongNumArgs` show the words that the caller wrote, while `action` runs. */
  rewriting<Result>(first: Value, action: () => Result): Result {
    const { rewritten } = this;
    this.rewritten = first instanceof Rewritten ? first : undefined;
    try {
      return action();
    } finally {
      this.rewritten = rewritten;
    }
  }

  /** After any C callback that returns a Tcl code: gives the result, or throws the outcome. */
  complete(code: number): Value {
    this.bridge.throwPending();
    if (code === OK) return this.result();
    throw this.outcome(code);
  }

  result(): Value {
    const { values, shim } = this.bridge;
    return values.read(shim.Tcl_GetObjResult(this.pointer));
  }

  /** Also resets the error state. */
  setResult(value: Value): void {
    this.bridge.values.encoder.value(value);
    this.bridge.shim.Bridge_SetResult(this.pointer);
  }

  /** What the interpreter's C state describes, given the code that C returned. */
  outcome(code: number): Completion {
    const { memory, layouts } = this.bridge;
    const int = (name: 'errorLine' | 'errorLogged' | 'returnCode' | 'returnLevel'): number =>
      memory.int(this.pointer, layouts.interp[name]);
    const stored = this.field('returnOptions');
    const options = stored === undefined ? undefined : new Map(toDict(stored).entries());
    if (code === RETURN) return returning(this.result(), int('returnCode'), int('returnLevel'), options);
    if (code !== ERROR) return new Completion(code, this.result(), options);
    const error = new ScriptError(this.result(), this.field('errorCode'));
    const info = this.field('errorInfo');
    error.options = options;
    error.info = info === undefined ? undefined : str(info);
    error.line = int('errorLine');
    error.logged = int('errorLogged') !== 0;
    const { lastError } = this;
    if (lastError && error.errorInfo.startsWith(lastError.errorInfo)) {
      error.cause = lastError.cause;
      error.stack = lastError.stack;
      error.firstSite = lastError.firstSite;
    }
    return error;
  }

  /** The reverse of `outcome`. Returns the code to give C. */
  leave(outcome: Completion): number {
    const { memory, layouts } = this.bridge;
    this.setResult(outcome.value);
    if (outcome.options) this.setField('returnOptions', Dict.of(outcome.options));
    if (outcome.code === RETURN) {
      memory.setInt(this.pointer, layouts.interp.returnCode, outcome.finalCode);
      memory.setInt(this.pointer, layouts.interp.returnLevel, outcome.level);
    } else if (outcome instanceof ScriptError) {
      this.lastError = outcome;
      if (outcome.info !== undefined) this.setField('errorInfo', outcome.info);
      if (outcome.errorCode !== 'NONE') this.setField('errorCode', errorCodeOf(outcome));
      memory.setInt(this.pointer, layouts.interp.errorLine, outcome.line);
      memory.setInt(this.pointer, layouts.interp.errorLogged, outcome.logged ? 1 : 0);
    }
    return outcome.code;
  }

  field(name: 'errorInfo' | 'errorCode' | 'returnOptions'): Value | undefined {
    const { memory, layouts, values } = this.bridge;
    return values.readOptional(memory.pointer(this.pointer, layouts.interp[name]));
  }

  /** The field must be null, as it is after `setResult`. */
  private setField(name: 'errorInfo' | 'errorCode' | 'returnOptions', value: Value): void {
    const { memory, layouts, values } = this.bridge;
    memory.setPointer(this.pointer, layouts.interp[name], values.retain(values.create(value)));
  }
}
