/** Small functions that generated code calls on its likely paths. They give `undefined` or false where they do not apply. */
import { increment } from '../runtime/updates.js';
import { IS_ARRAY, Var, type ArrayTable, type Entry } from '../runtime/var.js';
import { toList } from '../value/containers.js';
import type { Dict } from '../value/dict.js';
import { Double, doubleFormat } from '../value/double.js';
import { BREAK, Completion, CONTINUE, OK, RETURN, ScriptError, withContext } from '../value/errors.js';
import { knownIndex, toIndex } from '../value/index-syntax.js';
import type { Key } from '../value/key-index.js';
import { listElement } from '../value/list-edits.js';
import type { List } from '../value/list.js';
import { asNumber, parseNumber, type Numeric } from '../value/number.js';
import { setListPath, toIndexPath } from '../value/paths.js';
import { Series } from '../value/series.js';
import { str, type Value } from '../value/value.js';
import { toBig } from '../value/wide.js';

/** For the `catch` around a loop body: whether to leave the loop. Anything but `break` and `continue` is thrown on. */
export function isBreak(thrown: unknown): boolean {
  if (thrown instanceof Completion && (thrown.code === BREAK || thrown.code === CONTINUE)) return thrown.code === BREAK;
  throw thrown;
}

/** Whether the outcome is that of a `return` without options. */
export function isPlainReturn({ code, level, finalCode, options }: Completion): boolean {
  return code === RETURN && level === 1 && finalCode === OK && options === undefined;
}

export function inBody(outcome: Completion, name: string): Completion {
  return withContext(outcome, (line) => `"${name}" body line ${line}`);
}

/** The value of a plain scalar. */
export function valueIn(entry: Entry): Value | undefined {
  return entry instanceof Var ? entry.value : entry;
}

export function exclusiveIn(entry: Entry): Value | undefined {
  return entry instanceof Var && entry.exclusive ? entry.value : undefined;
}

/** The elements of an untraced array. */
export function elementsOf(entry: Entry): ArrayTable | undefined {
  // Only a cell has flags, and nearly every entry here is one.
  const cell = entry as Partial<Var> | undefined;
  return cell?.flags === IS_ARRAY ? cell.elements : undefined;
}

export function elementOf(entry: Entry, key: Key, hash?: number): Value | undefined {
  const element = elementsOf(entry)?.get(key, hash);
  return typeof element === 'object' && element instanceof Var ? undefined : element;
}

export function storeElement(entry: Entry, value: Value, key: Key, hash?: number): boolean {
  const table = elementsOf(entry);
  if (table === undefined) return false;
  const position = table.locate(key, hash);
  if (position >= 0 && table.entries[position] instanceof Var) return false;
  table.putAt(position, key, value);
  return true;
}

export function removeElement(entry: Entry, key: Key, hash?: number): boolean {
  if (elementOf(entry, key, hash) === undefined) return false;
  elementsOf(entry)?.put(key, undefined);
  return true;
}

function numberIn(entry: Entry): Numeric | undefined {
  if (typeof entry !== 'object') return entry === undefined ? undefined : asNumber(entry);
  const value = entry instanceof Var ? (entry.flags === 0 ? entry.value : undefined) : entry;
  return value === undefined ? undefined : asNumber(value);
}

/** The safe integer that a value, or a plain cell, holds in whatever form. */
export function integerIn(entry: Entry): number | undefined {
  const number = numberIn(entry);
  return typeof number === 'number' ? number : undefined;
}

export function bigIn(entry: Entry): bigint | undefined {
  if (typeof entry === 'bigint') return entry;
  const number = numberIn(entry);
  return number === undefined || typeof number === 'object' ? undefined : toBig(number);
}

export function doubleIn(entry: Entry): number | undefined {
  const number = numberIn(entry);
  return number instanceof Double ? number.value : undefined;
}

export function eitherIn(entry: Entry): number | undefined {
  const number = numberIn(entry);
  return number instanceof Double ? number.value : typeof number === 'number' ? number : undefined;
}

/** The number that the value would be in the text of an expression, if it is one. */
export function asOperand(value: Value): Numeric | undefined {
  const isExact = value instanceof Double && value.text === undefined && doubleFormat.precision === 0;
  const number = isExact ? value : parseNumber(str(value));
  return number instanceof Double && !Number.isFinite(number.value) ? undefined : number;
}

/** A string as `parse` reads it, if it can. Any other value is given back as it is. */
export function parsed(value: Value, parse: (text: string) => Value): Value {
  try {
    return typeof value === 'string' ? parse(value) : value;
  } catch (thrown) {
    if (thrown instanceof ScriptError) return value;
    throw thrown;
  }
}

/** The variable that holds `value` may go on to update it in place, so it is never itself the result. */
export function listIndex(value: Value, index: Value): Value {
  if (knownIndex(index, 0) !== undefined && !(value instanceof Series)) {
    const list = toList(value);
    const at = toIndex(index, list.length - 1);
    return at >= 0 && at < list.length ? list.at(at) : '';
  }
  const path = toIndexPath(index);
  return path.length === 0 && typeof value === 'object' ? str(value) : listElement(value, path);
}

export function setListIndex(list: List, index: Value, item: Value): Value {
  const path = toIndexPath(index);
  return path.length === 0 ? item : setListPath(list, path, item);
}

export function setKey(dict: Dict, value: Value, key: Key, hash?: number): Dict {
  dict.set(key, value, hash);
  return dict;
}

export function incrementKey(dict: Dict, amount: Value, key: Key, hash?: number): Dict {
  const position = dict.locate(key, hash);
  const sum = increment(position < 0 ? 0 : (dict.valueAt(position) ?? 0), amount);
  dict.setAt(position, key, position < 0 ? amount : sum);
  return dict;
}

/**
 * For a running total, which tends to outgrow 32 bits. Where V8 has seen only small sums, that makes it discard the
 * optimised code. So totals are added in this one place, which is shown large numbers beforehand.
 */
export function accumulate(total: number, amount: number): number {
  return total + amount;
}

for (let i = 0; i < 200; i++) accumulate(2 ** 40, i);

/** `a * b % modulus` without leaving the safe integers, for a modulus from 1 to 2**36. */
export function multiplyModulo(a: number, b: number, modulus: number): number {
  const left = a % modulus;
  const right = b % modulus;
  const high = Math.floor(right / 2 ** 24);
  const middle = Math.floor(right / 2 ** 12) - high * 2 ** 12;
  const low = right - high * 2 ** 24 - middle * 2 ** 12;
  return (((((left * high) % modulus) * 2 ** 12 + left * middle) % modulus) * 2 ** 12 + left * low) % modulus;
}
