/** Everything that generated code may refer to by name. */
import { findCommand } from '../runtime/command-site.js';
import { Yield } from '../runtime/coroutine.js';
import { failedWithin } from '../runtime/error-info.js';
import { evalCommand, expandWord } from '../runtime/evaluator.js';
import { contains } from '../runtime/expression-evaluator.js';
import { drive } from '../runtime/fiber.js';
import { Frame } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import { invokeUnknown } from '../runtime/invoke.js';
import type { Namespace } from '../runtime/namespace.js';
import { capture, optionsOf, returning, success } from '../runtime/outcome.js';
import { finishCall } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import { obtainVar } from '../runtime/var-lookup.js';
import { IS_ARRAY, Var, type Entry } from '../runtime/var.js';
import { varExists } from '../runtime/variables.js';
import { appendValue, stringLength, stringRange } from '../value/appended.js';
import * as arithmetic from '../value/arithmetic.js';
import { toDict, toList } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { Double } from '../value/double.js';
import { BREAK, Completion, CONTINUE, ScriptError, withContext } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { toIndex } from '../value/index-syntax.js';
import { List } from '../value/list.js';
import { toBoolean } from '../value/number.js';
import { findDictPath, getDictPath, getListPath, setDictPath, setListPath, toIndexPath } from '../value/paths.js';
import { Obj, str, type Value } from '../value/value.js';
import { exclusiveDict, exclusiveList } from './named-variable.js';

/** Stands in for the command that a call site did not find. */
const missing = { run: (interp: Interp, words: Value[]): Step => invokeUnknown(interp, words, interp.frame.namespace) };

/** For the `catch` around a loop body: whether to leave the loop. Anything but `break` and `continue` is thrown on. */
function isBreak(thrown: unknown): boolean {
  if (thrown instanceof Completion && (thrown.code === BREAK || thrown.code === CONTINUE)) return thrown.code === BREAK;
  throw thrown;
}

function inBody(outcome: Completion, name: string): Completion {
  return withContext(outcome, (line) => `"${name}" body line ${line}`);
}

/** The elements of an untraced array. */
function elementsOf(entry: Entry): Map<string, Value | Var> | undefined {
  return entry instanceof Var && entry.flags === IS_ARRAY ? entry.elements?.entries : undefined;
}

/** The cell that `variable` or `global` would link to, if there is nothing to do but link. */
function declaredCell(namespace: Namespace, name: string, mustBeDeclared: boolean): Var | undefined {
  const entry = namespace.variables.get(name);
  return entry instanceof Var && (entry.declared || !mustBeDeclared) ? entry.live() : undefined;
}

function listIndex(value: Value, index: Value): Value {
  if (index !== 'end') return getListPath(value, toIndexPath(index));
  const list = toList(value);
  return list.length > 0 ? list.at(list.length - 1) : '';
}

function stringIndex(value: Value, index: Value): Value {
  const at = toIndex(index, stringLength(value) - 1);
  return typeof value === 'string' ? value.charAt(at) : stringRange(value, at, at);
}

/** Returns false, having changed nothing, unless both numbers are small integers. */
function incrementKey(dict: Dict, key: string, amount: Value): boolean {
  const current = dict.get(key) ?? 0;
  if (typeof current !== 'number' || typeof amount !== 'number' || !Number.isSafeInteger(current + amount))
    return false;
  dict.set(key, current + amount);
  return true;
}

/** `a * b % modulus` without leaving the safe integers, for a modulus from 1 to 2**36. */
function multiplyModulo(a: number, b: number, modulus: number): number {
  const left = a % modulus;
  const right = b % modulus;
  const high = Math.floor(right / 2 ** 24);
  const middle = Math.floor(right / 2 ** 12) - high * 2 ** 12;
  const low = right - high * 2 ** 24 - middle * 2 ** 12;
  return (((((left * high) % modulus) * 2 ** 12 + left * middle) % modulus) * 2 ** 12 + left * low) % modulus;
}

export const support = {
  ...arithmetic,
  Dict,
  Double,
  Frame,
  List,
  Obj,
  ScriptError,
  Var,
  Yield,
  appendValue,
  capture,
  contains,
  declaredCell,
  drive,
  elementsOf,
  evalCommand,
  exclusiveDict,
  exclusiveList,
  expandWord,
  failedWithin,
  findCommand,
  findDictPath,
  finishCall,
  getDictPath,
  getListPath,
  globMatch,
  inBody,
  incrementKey,
  isBreak,
  listIndex,
  missing,
  multiplyModulo,
  obtainVar,
  optionsOf,
  returning,
  setDictPath,
  setListPath,
  str,
  stringIndex,
  stringLength,
  success,
  toBoolean,
  toDict,
  toList,
  varExists,
  withContext,
};
