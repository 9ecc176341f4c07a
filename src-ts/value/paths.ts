/** Reading and updating nested lists and dictionaries. */
import { toArray, toDict, toList } from './containers.js';
import { Dict } from './dict.js';
import { ScriptError } from './errors.js';
import { badIndex, knownIndex, parseIndex, toIndex } from './index-syntax.js';
import { toKey, type Key } from './key-index.js';
import { List } from './list.js';
import { str, type Value } from './value.js';

/** The single index argument of `lindex` and `lset` may be a whole list of indices. */
export function toIndexPath(value: Value): Value[] {
  if (knownIndex(value, 0) !== undefined || (!(value instanceof List) && parseIndex(str(value)))) return [value];
  try {
    return toArray(value);
  } catch {
    throw badIndex(str(value));
  }
}

export function getListPath(value: Value, path: readonly Value[]): Value {
  let current = value;
  for (let depth = 0; depth < path.length; depth++) {
    const list = toList(current);
    const index = toIndex(path[depth], list.length - 1);
    if (index < 0 || index >= list.length) {
      for (const rest of path.slice(depth + 1)) toIndex(rest, -1);
      return '';
    }
    current = list.at(index);
    if (depth + 1 < path.length && typeof current === 'string') list.refine(index, (current = toList(current)));
  }
  return current;
}

/** Updates `list` in place, so it must be a fork. It is left as it was if the path is bad. */
export function setListPath(list: List, path: readonly Value[], item: Value, depth = 0): List {
  const index = toIndex(path[depth], list.length - 1);
  if (index < 0 || index > list.length) {
    throw new ScriptError('list index out of range', 'TCL OPERATION LSET BADINDEX');
  }
  const appending = index === list.length;
  const element =
    depth + 1 === path.length
      ? item
      : setListPath(appending ? List.of([]) : toList(list.at(index)).fork(), path, item, depth + 1);
  if (appending) list.push(element);
  else list.set(index, element);
  return list;
}

export function keyNotKnown(key: Key): ScriptError {
  return new ScriptError(`key "${key}" not known in dictionary`, ['TCL', 'LOOKUP', 'DICT', key]);
}

export function getDictPath(value: Value, path: readonly Value[]): Value {
  let current = value;
  for (let depth = 0; depth < path.length; depth++) {
    const dict = toDict(current);
    const key = toKey(path[depth]);
    const found = dict.get(key);
    if (found === undefined) throw keyNotKnown(key);
    current = found;
    if (depth + 1 < path.length && typeof current === 'string') dict.refine(key, (current = toDict(current)));
  }
  return current;
}

/** Like `getDictPath`, but a missing key or a value that is no dictionary gives `undefined`. */
export function findDictPath(value: Value, path: readonly Value[]): Value | undefined {
  let current: Value | undefined = value;
  try {
    for (let i = 0; i < path.length && current !== undefined; i++) current = toDict(current).get(toKey(path[i]));
  } catch (thrown) {
    if (thrown instanceof ScriptError) return undefined;
    throw thrown;
  }
  return current;
}

/** Updates `dict` in place, so it must be a fork. It is left as it was if the path is bad. */
export function setDictPath(dict: Dict, path: readonly Value[], item: Value, depth = 0): Dict {
  const key = toKey(path[depth]);
  const position = dict.locate(key);
  if (depth + 1 === path.length) dict.setAt(position, key, item);
  else {
    const inner = position < 0 ? Dict.empty() : (dict.sealedAt(position) ?? toDict(dict.takeAt(position) ?? '').fork());
    dict.sealAt(position, key, setDictPath(inner, path, item, depth + 1));
  }
  return dict;
}
