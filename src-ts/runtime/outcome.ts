/** Return codes and options: what `return` makes of them, and what `catch` sees. */
import { toArray, toDict, toList } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { BREAK, Completion, CONTINUE, ERROR, OK, RETURN, ScriptError, toCompletion } from '../value/errors.js';
import type { ReturnOptions } from '../value/errors.js';
import { List } from '../value/list.js';
import { asInteger } from '../value/number.js';
import { str, type Value } from '../value/value.js';
import type { Interp } from './interp.js';
import { setVar } from './variables.js';

const CODE_NAMES = ['ok', 'error', 'return', 'break', 'continue'];

export function toCode(value: Value): number {
  const code = asInteger(value) ?? CODE_NAMES.indexOf(str(value));
  if (typeof code === 'number' && (code !== -1 || asInteger(value) === -1) && Math.abs(code) <= 0xffffffff) {
    return code | 0;
  }
  const message = `bad completion code "${str(value)}": must be ok, error, return, break, continue, or an integer`;
  throw new ScriptError(message, 'TCL RESULT ILLEGAL_CODE');
}

export function errorCodeOf({ errorCode }: ScriptError): Value {
  return Array.isArray(errorCode) ? List.of([...(errorCode as Value[])]) : (errorCode as Value);
}

function errorFrom(value: Value, options: ReturnOptions | undefined): ScriptError {
  const error = new ScriptError(value, options?.get('-errorcode'));
  const info = str(options?.get('-errorinfo') ?? '');
  const stack = options?.get('-errorstack');
  error.options = options;
  error.line = Number(asInteger(options?.get('-errorline') ?? 1) ?? 1);
  if (info !== '') error.info = info;
  if (stack !== undefined) error.stack = toArray(stack);
  return error;
}

function effectOf(interp: Interp, code: number, value: Value, options: ReturnOptions | undefined): Value | Completion {
  if (code !== OK) return code === ERROR ? errorFrom(value, options) : new Completion(code, value, options);
  if (options) interp.resultOptions = { value, options };
  return value;
}

function takeEffect(effect: Value | Completion): Value {
  if (effect instanceof Completion) throw effect;
  return effect;
}

function badOption(name: string, wanted: string, value: Value, code: string): ScriptError {
  return new ScriptError(`bad ${name} value: expected ${wanted} but got "${str(value)}"`, `TCL RESULT ${code}`);
}

function attempt<Result>(convert: (value: Value) => Result, value: Value): Result | undefined {
  try {
    return convert(value);
  } catch {
    return undefined;
  }
}

function mergeOptions(into: Map<string, Value>, pairs: readonly Value[]): void {
  for (let i = 0; i + 1 < pairs.length; i += 2) {
    const [key, value] = [str(pairs[i]), pairs[i + 1]];
    const nested = key === '-options' ? attempt(toDict, value) : undefined;
    if (nested) mergeOptions(into, nested.toArray());
    else if (key === '-options') throw badOption(key, 'dictionary', value, 'ILLEGAL_OPTIONS');
    else into.set(key, value);
  }
}

function checkErrorOptions(options: ReturnOptions): void {
  const code = options.get('-errorcode');
  if (code !== undefined && !attempt(toList, code)) throw badOption('-errorcode', 'a list', code, 'ILLEGAL_ERRORCODE');
  const stack = options.get('-errorstack');
  if (stack === undefined) return;
  const words = attempt(toList, stack);
  if (!words) throw badOption('-errorstack', 'a list', stack, 'NONLIST_ERRORSTACK');
  if (words.length % 2 === 0) return;
  throw new ScriptError(
    `forbidden odd-sized list for -errorstack: "${str(stack)}"`,
    'TCL RESULT ODDSIZEDLIST_ERRORSTACK',
  );
}

/** Does what `return {*}$pairs $value` does: gives the value, or throws the outcome that the options describe. */
export function returnWithOptions(interp: Interp, pairs: readonly Value[], value: Value): Value {
  const options = new Map<string, Value>();
  mergeOptions(options, pairs);
  let code = toCode(options.get('-code') ?? OK);
  const levelWord = options.get('-level') ?? 1;
  let level = asInteger(levelWord);
  if (typeof level !== 'number' || level < 0)
    throw badOption('-level', 'non-negative integer', levelWord, 'ILLEGAL_LEVEL');
  checkErrorOptions(options);
  if (code === ERROR) interp.errorStack = options.get('-errorstack') ?? interp.errorStack;
  options.delete('-code');
  options.delete('-level');
  if (code === RETURN) [code, level] = [OK, level + 1];
  const rest = options.size > 0 ? options : undefined;
  if (level > 0) throw returning(value, code, level, rest);
  if (code !== ERROR) return takeEffect(effectOf(interp, code, value, rest));
  const error = errorFrom(value, rest);
  error.logged = error.info !== undefined;
  throw error;
}

export function returning(value: Value, code = OK, level = 1, options?: ReturnOptions): Completion {
  const outcome = new Completion(RETURN, value, options);
  outcome.finalCode = code;
  outcome.level = level;
  return outcome;
}

/** Call where a `return` leaves a procedure or a sourced file. Gives its value, or what it turns into. */
export function afterReturn(interp: Interp, { value, finalCode, level, options }: Completion): Value | Completion {
  return level > 1 ? returning(value, finalCode, level - 1, options) : effectOf(interp, finalCode, value, options);
}

/** Like `afterReturn`, but anything other than a value is thrown. */
export function completeReturn(interp: Interp, outcome: Completion): Value {
  return takeEffect(afterReturn(interp, outcome));
}

export function unexpectedCode(code: number): ScriptError {
  const loop = code === BREAK || code === CONTINUE;
  const message = loop ? `invoked "${CODE_NAMES[code]}" outside of a loop` : `command returned bad code: ${code}`;
  return new ScriptError(message, ['TCL', 'UNEXPECTED_RESULT_CODE', code]);
}

/** For the outermost evaluation: the value of a plain `return`. Anything else is thrown as a `ScriptError`. */
export function completeTopLevel(interp: Interp, thrown: unknown): Value {
  if (interp.nesting === 0) interp.cancellation?.end();
  let outcome = toCompletion(thrown);
  try {
    if (outcome.code === RETURN) return completeReturn(interp, outcome);
  } catch (result) {
    outcome = toCompletion(result);
  }
  throw outcome instanceof ScriptError ? outcome : unexpectedCode(outcome.code);
}

function setQuietly(interp: Interp, name: string, value: Value): void {
  try {
    setVar(interp, name, value, undefined, interp.globalFrame);
  } catch (thrown) {
    toCompletion(thrown);
  }
}

/** Call wherever an outcome stops unwinding. An error is published in `errorInfo` and `errorCode`. */
export function capture(interp: Interp, thrown: unknown): Completion {
  const outcome = toCompletion(thrown);
  if (outcome instanceof ScriptError) {
    interp.errorStack = List.of(outcome.stack?.slice() ?? []);
    setQuietly(interp, '::errorInfo', outcome.errorInfo);
    setQuietly(interp, '::errorCode', errorCodeOf(outcome));
  }
  return outcome;
}

/** Like `capture`, for `catch` and `try`: they cannot stop a limit or a cancellation that unwinds. */
export function intercept(interp: Interp, thrown: unknown): Completion {
  if (interp.aborting) throw thrown;
  return capture(interp, thrown);
}

/** The outcome of a script that ended normally with `value`. */
export function success(interp: Interp, value: Value): Completion {
  const attached = interp.resultOptions;
  interp.resultOptions = undefined;
  return new Completion(OK, value, attached?.value === value ? attached.options : undefined);
}

/** The options dictionary that `catch` reports. */
export function optionsOf(outcome: Completion): Dict {
  const options = Dict.of(outcome.options ?? []);
  const isReturn = outcome.code === RETURN;
  options.set('-code', isReturn ? outcome.finalCode : outcome.code);
  options.set('-level', isReturn ? outcome.level : 0);
  if (outcome instanceof ScriptError) {
    options.set('-errorstack', List.of(outcome.stack?.slice() ?? []));
    options.set('-errorcode', errorCodeOf(outcome));
    options.set('-errorinfo', outcome.errorInfo);
    options.set('-errorline', outcome.line);
  } else if (isReturn && outcome.finalCode === ERROR) {
    options.set('-errorcode', options.get('-errorcode') ?? 'NONE');
    if (options.get('-errorinfo') !== undefined) options.set('-errorline', options.get('-errorline') ?? 1);
  }
  return options;
}

/** Lets an outcome that was intercepted go on. */
export function resume(interp: Interp, outcome: Completion): Value {
  const { code, value, options } = outcome;
  if (code !== OK) throw outcome;
  interp.resultOptions = options && { value, options };
  return value;
}
