/** What `lsort` and `lsearch` share: picking the key of an element, and comparing keys. */
import { compareStrings } from '../../value/arithmetic.js';
import { characterClasses, foldCase, lowerCode } from '../../value/characters.js';
import { toList, toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { badIndex, parseIndex, type Index } from '../../value/index-syntax.js';
import { toDouble, toWide, type Integer } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';

export interface Ordering<Key = unknown> {
  keyOf(value: Value): Key;
  compare(a: Key, b: Key): number;
}

export type KeyType = '-ascii' | '-dictionary' | '-integer' | '-real';

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

function digitsEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

/** Skips the leading zeros of the digits from `from` to `end`, keeping at least one digit. */
function significantStart(text: string, from: number, end: number): number {
  let start = from;
  while (start + 1 < end && text.charCodeAt(start) === 0x30) start++;
  return start;
}

function caseDifference(x: number, y: number): number {
  const { lower, upper } = characterClasses;
  return upper.has(x) && lower.has(y) ? -1 : lower.has(x) && upper.has(y) ? 1 : 0;
}

/** Runs of digits compare as numbers. The first difference in case or in leading zeros only breaks a tie. */
function compareDictionary(a: string, b: string): number {
  let tieBreak = 0;
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(j);
    if (isDigit(x) && isDigit(y)) {
      const endA = digitsEnd(a, i);
      const endB = digitsEnd(b, j);
      tieBreak ||= endA - i - (endB - j);
      i = significantStart(a, i, endA);
      j = significantStart(b, j, endB);
      let difference = endA - i - (endB - j);
      while (difference === 0 && i < endA) difference = a.charCodeAt(i++) - b.charCodeAt(j++);
      if (difference !== 0) return difference;
      continue;
    }
    if (x !== y) {
      const difference = lowerCode(x) - lowerCode(y);
      if (difference !== 0) return difference;
      tieBreak ||= caseDifference(x, y);
    }
    i++;
    j++;
  }
  return a.length - i - (b.length - j) || tieBreak;
}

const compareNumeric = (a: Integer, b: Integer): number => (a < b ? -1 : a > b ? 1 : 0);

const NOCASE: Ordering<string> = { keyOf: (value) => foldCase(str(value)), compare: compareStrings };
const ORDERINGS: Record<KeyType, Ordering> = {
  '-ascii': { keyOf: str, compare: compareStrings },
  '-dictionary': { keyOf: str, compare: compareDictionary },
  '-integer': { keyOf: toWide, compare: compareNumeric },
  '-real': { keyOf: toDouble, compare: compareNumeric },
};

export function orderingFor(type: KeyType, nocase: boolean): Ordering {
  return nocase && type === '-ascii' ? NOCASE : ORDERINGS[type];
}

export function missingValue(message: string): ScriptError {
  return new ScriptError(message, 'TCL ARGUMENT MISSING');
}

function toKeyIndex(text: string): Index {
  const index = parseIndex(text);
  if (!index) throw badIndex(text);
  if (index.fromEnd ? index.offset <= 0 : index.offset >= 0) return index;
  throw new ScriptError(`index "${text}" cannot select an element from any list`, 'TCL VALUE INDEXOUTOFRANGE');
}

/** The value of `-index`, which is undefined if the option came last. */
export function toKeyPath(value: Value | undefined): Index[] {
  if (value === undefined) throw missingValue('"-index" option must be followed by list index');
  return toStrings(value).map((text, position) => {
    try {
      return toKeyIndex(text);
    } catch (thrown) {
      throw thrown instanceof ScriptError ? thrown.addContext(`-index option item number ${position}`) : thrown;
    }
  });
}

export function resolveIndex({ fromEnd, offset }: Index, length: number): number {
  return fromEnd ? length - 1 + offset : offset;
}

/** The part of `element` that `path` selects. `positions` receives the indices that led there. */
export function selectKey(element: Value, path: readonly Index[], positions?: Value[]): Value {
  let current = element;
  for (let depth = 0; depth < path.length; depth++) {
    const list = toList(current);
    const at = resolveIndex(path[depth], list.length);
    if (at < 0 || at >= list.length) {
      throw new ScriptError(`element ${at} missing from sublist "${str(current)}"`, 'TCL OPERATION LSORT INDEXFAILED');
    }
    positions?.push(at);
    current = list.at(at);
  }
  return current;
}
