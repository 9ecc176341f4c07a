import { str, type Value } from './value.js';

export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

/** Return options other than `-code` and `-level`, in the order given. */
export type ReturnOptions = ReadonlyMap<string, Value>;

/**
 * Any outcome but a normal result, thrown to unwind. It is not an `Error`, because capturing a
 * JavaScript stack costs five times the throw.
 */
export class Completion {
  /** For `RETURN`: the code that takes effect once `level` procedures have been left. */
  finalCode = OK;
  level = 0;

  constructor(
    readonly code: number,
    public value: Value = '',
    public options?: ReturnOptions,
  ) {}
}

/** A Tcl error in flight. Its `errorInfo` grows as it unwinds. */
export class ScriptError extends Completion {
  /** The stack trace so far; undefined until something is added to the message. */
  info: string | undefined;
  /** The line of the failing command, in the script that the error last left. */
  line = 1;
  /** The trace already accounts for the command that is failing now. */
  logged = false;
  /** The `-errorstack` words. */
  stack: Value[] | undefined;
  /** The JavaScript exception behind this error, if any. */
  cause: unknown;
  /** The syntax nodes of the first and latest commands named in the trace. */
  firstSite: object | undefined;
  lastSite: object | undefined;
  /** The trace as it stood when `lastSite` had been added. */
  infoAtLastSite: string | undefined;

  /** `errorCode` is a Tcl list: a string such as `'TCL VALUE INDEX'`, or the words themselves. */
  constructor(
    message: Value,
    public errorCode: Value | readonly Value[] = 'NONE',
  ) {
    super(ERROR, message);
  }

  get message(): string {
    return str(this.value);
  }

  get errorInfo(): string {
    return this.info ?? this.message;
  }

  addInfo(text: string): this {
    this.info = this.errorInfo + text;
    return this;
  }

  /** Adds a line such as `("foreach" body line 3)`. */
  addContext(context: string): this {
    return this.addInfo(`\n    (${context})`);
  }
}

/** Thrown to abandon an evaluation altogether: no script can catch it. */
export class Unwind {}

export function ellipsis(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

export function tooDeep(): ScriptError {
  return new ScriptError('too many nested evaluations (infinite loop?)', 'TCL LIMIT STACK');
}

export function deletedInterp(): ScriptError {
  const message = 'attempt to call eval in deleted interpreter';
  return new ScriptError(message, ['TCL', 'IDELETE', message]);
}

export function tooLarge(message: string): ScriptError {
  return new ScriptError(message, 'TCL MEMORY');
}

/** Turns whatever was caught into a Tcl outcome. An `Unwind` is thrown on. */
export function toCompletion(thrown: unknown): Completion {
  if (thrown instanceof Completion) return thrown;
  if (thrown instanceof Unwind) throw thrown;
  const error = describeException(thrown);
  error.cause = thrown;
  return error;
}

const SIZE_COMPLAINTS = [
  'string length',
  'array length',
  'allocation',
  'too big',
  'maximum size',
  'bigint size',
  'too large',
];

function describeException(thrown: unknown): ScriptError {
  if (!(thrown instanceof Error)) return new ScriptError(String(thrown), 'JAVASCRIPT THROW');
  const { name, message } = thrown;
  if (name === 'RangeError' || name === 'InternalError') {
    // No regular expressions here: compiling one with the stack nearly full ends the process.
    const mentions = (phrase: string): boolean => message.toLowerCase().includes(phrase);
    if (mentions('call stack') || mentions('too much recursion')) return tooDeep();
    if (SIZE_COMPLAINTS.some(mentions)) {
      return tooLarge('not enough memory: the value is too large to build');
    }
  }
  return new ScriptError(message, ['JAVASCRIPT', name, message]);
}

/** For `catch` blocks: adds a context line if `thrown` is an error, and returns what to throw on. */
export function withContext(thrown: unknown, context: (line: number) => string): Completion {
  const outcome = toCompletion(thrown);
  return outcome instanceof ScriptError ? outcome.addContext(context(outcome.line)) : outcome;
}
