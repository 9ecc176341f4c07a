/** What the `dict` subcommands compute. The functions that take a `Dict` update it in place, so it must be a fork. */
import { appendValue } from './appended.js';
import { toDict, toList } from './containers.js';
import { Dict } from './dict.js';
import { globMatch, hasGlobCharacters } from './glob-match.js';
import { toKey, type Key } from './key-index.js';
import { List } from './list.js';
import { keyNotKnown } from './paths.js';
import { str, type Value } from './value.js';

/** Sets the keys and values that alternate in `pairs`, from `start` on. */
export function setPairs(dict: Dict, pairs: readonly Value[], start = 0): Dict {
  for (let i = start; i < pairs.length; i += 2) dict.set(toKey(pairs[i]), pairs[i + 1]);
  return dict;
}

export function appendToEntry(dict: Dict, key: Key, values: readonly Value[]): Dict {
  dict.set(key, values.reduce(appendValue, dict.get(key) ?? ''));
  return dict;
}

export function appendListToEntry(dict: Dict, key: Key, items: readonly Value[]): Dict {
  const current = dict.get(key);
  if (current !== undefined && items.length === 0) return dict;
  const list = current === undefined ? List.of([]) : toList(current).fork();
  for (const item of items) list.push(item);
  dict.set(key, list);
  return dict;
}

/** Only the last key of the path may be missing. */
export function unsetDictPath(dict: Dict, path: readonly Value[], depth = 0): Dict {
  const key = toKey(path[depth]);
  if (depth + 1 === path.length) {
    dict.delete(key);
    return dict;
  }
  const inner = dict.get(key);
  if (inner === undefined) throw keyNotKnown(key);
  dict.set(key, unsetDictPath(toDict(inner).fork(), path, depth + 1));
  return dict;
}

export function mergeDicts(values: readonly Value[]): Value {
  if (values.length === 0) return '';
  const first = toDict(values[0]);
  let merged: Dict | undefined;
  for (let i = 1; i < values.length; i++) {
    const pairs = toDict(values[i]).toArray();
    if (pairs.length > 0) merged = setPairs(merged ?? first.fork(), pairs);
  }
  return merged ?? values[0];
}

function column(dict: Dict, offset: 0 | 1, pattern: string | undefined): List {
  const pairs = dict.toArray();
  const items: Value[] = [];
  for (let i = offset; i < pairs.length; i += 2) {
    if (pattern === undefined || globMatch(pattern, str(pairs[i]))) items.push(pairs[i]);
  }
  return List.of(items);
}

export function dictKeys(value: Value, pattern?: string): List {
  const dict = toDict(value);
  if (pattern === undefined || hasGlobCharacters(pattern)) return column(dict, 0, pattern);
  return List.of(dict.get(pattern) === undefined ? [] : [pattern]);
}

export function dictValues(value: Value, pattern?: string): List {
  return column(toDict(value), 1, pattern);
}

/** The entries whose key or value matches any of the patterns. */
export function filterDict(value: Value, by: 'key' | 'value', patterns: readonly string[]): Dict {
  const dict = toDict(value);
  const result = Dict.empty();
  if (by === 'key' && patterns.length === 1 && !hasGlobCharacters(patterns[0])) {
    const found = dict.get(patterns[0]);
    return found === undefined ? result : setPairs(result, [patterns[0], found]);
  }
  const pairs = dict.toArray();
  for (let i = 0; i < pairs.length; i += 2) {
    const text = str(pairs[by === 'key' ? i : i + 1]);
    if (patterns.some((pattern) => globMatch(pattern, text))) result.set(str(pairs[i]), pairs[i + 1]);
  }
  return result;
}
