/** Everything that generated code may refer to by name. */
import { Yield } from '../runtime/coroutine.js';
import { failedWithin } from '../runtime/error-info.js';
import { evalCommand, expandWord } from '../runtime/evaluator.js';
import { contains, evalExpression } from '../runtime/expression-evaluator.js';
import { drive } from '../runtime/fiber.js';
import { Frame } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import { invokeUnknown } from '../runtime/invoke.js';
import { intercept, optionsOf, returning, success } from '../runtime/outcome.js';
import { finishCall } from '../runtime/procedure.js';
import type { Step } from '../runtime/step.js';
import { increment } from '../runtime/updates.js';
import { obtainVar } from '../runtime/var-lookup.js';
import { IS_ARRAY, Var, type Entry } from '../runtime/var.js';
import { cannotRead, varExists } from '../runtime/variables.js';
import { appendValue, stringLength, stringRange } from '../value/appended.js';
import * as arithmetic from '../value/arithmetic.js';
import { toDict, toList } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { Double, doubleFormat } from '../value/double.js';
import { BREAK, Completion, CONTINUE, withContext } from '../value/errors.js';
import { globMatch } from '../value/glob-match.js';
import { toIndex } from '../value/index-syntax.js';
import { List } from '../value/list.js';
import { parseNumber, toBoolean, type Numeric } from '../value/number.js';
import { findDictPath, getDictPath, getListPath, setDictPath, setListPath, toIndexPath } from '../value/paths.js';
import { Obj, str, type Value } from '../value/value.js';
import { exclusiveDict, exclusiveList, forkDict, forkList } from './named-variable.js';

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

function noSuchVariable(name: string): never {
  throw cannotRead(undefined, name, undefined);
}

/** The variable that holds `value` may go on to update it in place, so it is never itself the result. */
function listIndex(value: Value, index: Value): Value {
  if (index === 'end') {
    const list = toList(value);
    return list.length > 0 ? list.at(list.length - 1) : '';
  }
  const path = toIndexPath(index);
  return path.length === 0 && typeof value === 'object' ? str(value) : getListPath(value, path);
}

function setListIndex(list: List, index: Value, item: Value): Value {
  const path = toIndexPath(index);
  return path.length === 0 ? item : setListPath(list, path, item);
}

function stringIndex(value: Value, index: Value): Value {
  const at = toIndex(index, stringLength(value) - 1);
  return typeof value === 'string' ? value.charAt(at) : stringRange(value, at, at);
}

function incrementKey(dict: Dict, key: string, amount: Value): Dict {
  const current = dict.get(key);
  if (current === undefined) increment(0, amount);
  dict.set(key, current === undefined ? amount : increment(current, amount));
  return dict;
}

function appendToKey(dict: Dict, key: string, item: Value): Dict {
  const list = toList(dict.get(key) ?? '').fork();
  list.push(item);
  dict.set(key, list);
  return dict;
}

/** The number that the value would be in the text of an expression, if it is one. */
function asOperand(value: Value): Numeric | undefined {
  const isExact = value instanceof Double && value.text === undefined && doubleFormat.precision === 0;
  const number = isExact ? value : parseNumber(str(value));
  return number instanceof Double && !Number.isFinite(number.value) ? undefined : number;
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
  Var,
  Yield,
  appendToKey,
  appendValue,
  asOperand,
  intercept,
  contains,
  drive,
  elementsOf,
  evalCommand,
  evalExpression,
  exclusiveDict,
  exclusiveList,
  expandWord,
  failedWithin,
  findDictPath,
  finishCall,
  forkDict,
  forkList,
  getDictPath,
  getListPath,
  globMatch,
  inBody,
  increment,
  incrementKey,
  isBreak,
  listIndex,
  missing,
  multiplyModulo,
  noSuchVariable,
  obtainVar,
  optionsOf,
  returning,
  setDictPath,
  setListIndex,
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
