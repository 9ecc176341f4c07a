/** Lists made from other lists. A change at either end, or one that keeps the length, shares the old storage. */
import { MAX_SHORT_LENGTH, toList } from './containers.js';
import { ScriptError } from './errors.js';
import { toIndex } from './index-syntax.js';
import { checkListLength, List } from './list.js';
import type { Integer } from './number.js';
import { MIN_PACKED_LENGTH, packedFor } from './packed.js';
import { getListPath } from './paths.js';
import { Series } from './series.js';
import { str, type Value } from './value.js';

/** Replaces the elements from `from` up to but excluding `to`, both in range. */
function spliceList(list: List, from: number, to: number, items: readonly Value[]): List {
  const { length } = list;
  if (to === length) {
    const head = list.slice(0, from);
    for (const item of items) head.push(item);
    return head;
  }
  if (items.length === to - from || (from === 0 && items.length < to)) {
    const rest = list.slice(to - from - items.length, length);
    for (let i = 0; i < items.length; i++) rest.set(from + i, items[i]);
    return rest;
  }
  checkListLength(length - (to - from) + items.length);
  if (length > MAX_SHORT_LENGTH && items.length <= MAX_SHORT_LENGTH) {
    return List.of(list.view().toSpliced(from, to - from, ...items));
  }
  const joined = list.toArray(0, from);
  for (const item of items) joined.push(item);
  for (let i = to; i < length; i++) joined.push(list.at(i));
  return List.of(joined);
}

function clamp(index: number, low: number, high: number): number {
  return Math.min(Math.max(index, low), high);
}

export function listLength(value: Value): Integer {
  return value instanceof Series ? value.length : toList(value).length;
}

export function listElement(value: Value, path: readonly Value[]): Value {
  const computed = value instanceof Series && path.length > 0;
  return computed ? getListPath(value.element(path[0]), path.slice(1)) : getListPath(value, path);
}

export function listRange(value: Value, first: Value, last: Value): Value {
  if (value instanceof Series) return value.range(first, last);
  const list = toList(value);
  const from = Math.max(toIndex(first, list.length - 1), 0);
  const to = Math.min(toIndex(last, list.length - 1) + 1, list.length);
  return from < to ? list.slice(from, to) : '';
}

export function insertElements(value: Value, index: Value, items: readonly Value[]): List {
  const list = toList(value);
  const at = clamp(toIndex(index, list.length), 0, list.length);
  return spliceList(list, at, at, items);
}

export function replaceElements(value: Value, first: Value, last: Value, items: readonly Value[]): List {
  const list = toList(value);
  const from = clamp(toIndex(first, list.length - 1), 0, list.length);
  return spliceList(list, from, clamp(toIndex(last, list.length - 1) + 1, from, list.length), items);
}

export function removeElements(value: Value, indices: readonly Value[]): List {
  const list = toList(value);
  if (indices.length === 1) return replaceElements(list, indices[0], indices[0], []);
  const doomed = new Set(indices.map((index) => toIndex(index, list.length - 1)));
  return List.of(list.view().filter((_item, i) => !doomed.has(i)));
}

/** Takes out the element that `path` leads to. */
export function popElement(value: Value, path: readonly Value[], depth = 0): { rest: List; element: Value } {
  const list = toList(value);
  const at = toIndex(path[depth], list.length - 1);
  if (at < 0 || at >= list.length) {
    throw new ScriptError(`index "${str(path[depth])}" out of range`, 'TCL VALUE INDEX OUTOFRANGE');
  }
  const element = list.at(at);
  if (depth + 1 === path.length) return { rest: spliceList(list, at, at + 1, []), element };
  const inner = popElement(element, path, depth + 1);
  return { rest: spliceList(list, at, at + 1, [inner.rest]), element: inner.element };
}

export function repeatElements(count: number, items: readonly Value[]): List {
  if (count < 0) throw new ScriptError(`bad count "${count}": must be integer >= 0`, 'TCL OPERATION LREPEAT NEGARG');
  const length = count * items.length;
  checkListLength(length);
  const packed = length >= MIN_PACKED_LENGTH && items.length === 1 ? packedFor(items, length) : undefined;
  if (packed) return List.ofIntegers(items[0] === 0 ? packed : packed.fill(items[0] as number));
  const result = new Array<Value>(length);
  for (let i = 0; i < length; i++) result[i] = items[i % items.length];
  return List.of(result);
}

export function reverseList(value: Value): Value {
  return value instanceof Series ? value.reverse() : List.of(toList(value).toArray().reverse());
}
