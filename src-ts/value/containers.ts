/** Reading any value as a list or a dictionary. */
import { TextCache } from './cache.js';
import { Dict } from './dict.js';
import { Double } from './double.js';
import { ScriptError, tooLarge } from './errors.js';
import { toKey } from './key-index.js';
import { isSpace, splitList } from './list-syntax.js';
import { checkListLength, List } from './list.js';
import { parseCanonicalInteger, startsLikeNumber } from './number.js';
import { Text } from './text.js';
import { Obj, str, type Value } from './value.js';

/** Shorter strings parse faster than they are looked up. */
const MIN_CACHED_LENGTH = 48;

/** A list whose elements are computed. */
export abstract class Sequence extends Obj {
  abstract toList(): List;
}

/** An element that could itself be a list is given somewhere to keep its parsed form. */
function parseList(text: string): List {
  const items: Value[] = splitList(text);
  const mayNest = text.includes('{');
  return List.of(mayNest ? items.map((item) => (str(item).includes(' ') ? new Text(str(item)) : item)) : items, text);
}

/** A list that is written in a script may be a table that is read often, so its numbers are parsed only once. */
function parseLiteralList(text: string): List {
  const parse = (item: string): Value =>
    parseCanonicalInteger(item) ?? (startsLikeNumber(item) || item.includes(' ') ? new Text(item) : item);
  return List.of(splitList(text).map(parse), text);
}

const parsedLists = new TextCache(64, parseList);

export function toList(value: Value): List {
  return value instanceof List ? value : convertToList(value);
}

function convertToList(value: Value): List {
  if (typeof value === 'number' || value instanceof Double) return List.of([value]);
  if (value instanceof Text) return (value.asList ??= parseLiteralList(value.text));
  if (value instanceof Sequence) return value.toList();
  if (value instanceof Dict) return (value.asList ??= List.of(value.toArray(), value.text));
  const text = str(value);
  return text.length < MIN_CACHED_LENGTH ? parseList(text) : parsedLists.get(text);
}

/** The elements of a list, in an array that the caller owns. */
export function toArray(value: Value): Value[] {
  return toList(value).toArray();
}

export function toStrings(value: Value): string[] {
  return toList(value).view().map(str);
}

export function toDict(value: Value): Dict {
  return value instanceof Dict ? value : convertToDict(value);
}

function convertToDict(value: Value): Dict {
  let list: List;
  try {
    list = toList(value);
  } catch {
    // Parsing again words the error for a dictionary.
    list = List.of(splitList(str(value), 'dict'));
  }
  if (list.asDict instanceof Dict) return list.asDict;
  if (list.length % 2) throw new ScriptError('missing value to go with key', 'TCL VALUE DICTIONARY');
  const dict = Dict.empty();
  for (let i = 0; i < list.length; i += 2) dict.set(toKey(list.at(i)), list.at(i + 1));
  // Repeated keys are part of the value, though the dictionary does not show them.
  dict.text = dict.size * 2 === list.length ? list.text : str(list);
  dict.asList = list;
  return (list.asDict = dict);
}

/** A list that never had a string form: its elements are exactly the words of a command. */
export function isPureList(value: Value): value is List {
  return value instanceof List && value.text === undefined;
}

const MAX_WORDS = 2 ** 24;

/** Appends the elements of `list` to the words of a command. */
export function pushAll(items: Value[], list: List): void {
  if (items.length + list.length > MAX_WORDS) throw tooLarge(`max length of a command (${MAX_WORDS} words) exceeded`);
  for (let i = 0; i < list.length; i++) items.push(list.at(i));
}

function trimForConcat(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isSpace(text.charCodeAt(start))) start++;
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end < text.length && text[end - 1] === '\\' ? end + 1 : end);
}

/** A list that starts with `#` has that element in braces, which it would lose further along. */
function joinsAsList(value: Value, position: number): boolean {
  if (!isPureList(value)) return value === '' || typeof value === 'number';
  const first = position > 0 && value.length > 0 ? value.at(0) : '';
  return !(typeof first === 'string' || first instanceof Text) || !str(first).startsWith('#');
}

/** Up to here, copying element by element is quicker than calling the engine. */
export const MAX_SHORT_LENGTH = 64;

/** A list of the elements of all these lists. */
export function joinLists(lists: readonly List[]): List {
  let length = 0;
  for (const list of lists) length += list.length;
  checkListLength(length);
  // Growing a long first list shares its storage, so `concat $list $more` takes no time for `$list`.
  const grows = lists.length > 0 && lists[0].length * 2 >= length && length > MAX_SHORT_LENGTH;
  if (!grows && length > MAX_SHORT_LENGTH && lists.length <= MAX_SHORT_LENGTH) {
    return List.of(([] as Value[]).concat(...lists.map((list) => list.view())));
  }
  const joined = grows ? lists[0].fork() : List.empty();
  for (let at = grows ? 1 : 0; at < lists.length; at++) {
    const list = lists[at];
    for (let i = 0; i < list.length; i++) joined.push(list.at(i));
  }
  return joined;
}

/** Whether two values are the same string. It makes no string for two integers, or for two lists without any. */
export function isSameText(a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  if (!isPureList(a) || !isPureList(b)) return str(a) === str(b);
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!isSameText(a.at(i), b.at(i))) return false;
  return true;
}

/** Joins values as the `concat` command does. */
export function concat(values: readonly Value[]): Value {
  if (values.every(joinsAsList)) return joinLists(values.map(toList));
  return values
    .map((value) => trimForConcat(str(value)))
    .filter((text) => text !== '')
    .join(' ');
}
