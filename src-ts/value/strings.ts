/** What the `string`, `split` and `join` commands compute. */
import { checkStringLength, stringLength, stringRange } from './appended.js';
import { Bytes } from './bytes.js';
import { characterClasses, isPairAt } from './characters.js';
import { toList } from './containers.js';
import { toIndex } from './index-syntax.js';
import { checkListLength, List, MAX_LIST_LENGTH } from './list.js';
import { str, type Value } from './value.js';

const SURROGATE = /[\ud800-\udfff]/;

export function characterAt(value: Value, index: Value): Value {
  const at = toIndex(index, stringLength(value) - 1);
  return typeof value === 'string' ? value.charAt(at) : stringRange(value, at, at);
}

export function substring(value: Value, first: Value, last: Value): Value {
  const end = stringLength(value) - 1;
  return stringRange(value, toIndex(first, end), toIndex(last, end));
}

export function findFirst(needle: string, haystack: string, start: Value = 0): number {
  const from = toIndex(start, haystack.length - 1);
  return needle === '' ? -1 : haystack.indexOf(needle, from);
}

/** The match must end at or before `limit`. */
export function findLast(needle: string, haystack: string, limit: Value = haystack.length): number {
  const from = toIndex(limit, haystack.length - 1) + 1 - needle.length;
  return needle === '' || from < 0 ? -1 : haystack.lastIndexOf(needle, from);
}

export function replaceRange(value: Value, first: Value, last: Value, replacement: string): Value {
  const text = str(value);
  const from = toIndex(first, text.length - 1);
  const to = toIndex(last, text.length - 1);
  if (to < 0 || from >= text.length || to < from) return value;
  return text.slice(0, Math.max(from, 0)) + replacement + text.slice(to + 1);
}

export function insertString(text: string, index: Value, insertion: string): string {
  const at = Math.max(toIndex(index, text.length), 0);
  return text.slice(0, at) + insertion + text.slice(at);
}

export function repeatString(text: string, count: number): string {
  if (count <= 0) return '';
  checkStringLength(text.length * count);
  return text.repeat(count);
}

export function reverseString(value: Value): Value {
  if (value instanceof Bytes) return new Bytes(value.data.slice().reverse());
  const text = str(value);
  const pieces: string[] = [];
  for (let end = text.length; end > 0;) {
    const start = Math.max(end - 4096, 0);
    const from = start > 0 && isPairAt(text, start - 1) ? start - 1 : start;
    pieces.push(splitCharacters(text.slice(from, end)).reverse().join(''));
    end = from;
  }
  return pieces.join('');
}

/** The length in Tcl's internal UTF-8, where NUL takes two bytes and each half of a surrogate pair three. */
export function byteLength(text: string): number {
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    length += code > 0 && code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
  }
  return length;
}

function isBlank(code: number): boolean {
  if (code < 0x80) return code === 0x20 || code === 0 || (code >= 0x09 && code <= 0x0d);
  return characterClasses.space.has(code);
}

/** Without `characters`, white space and NUL are trimmed. */
export function trimLeft(text: string, characters?: string): string {
  let start = 0;
  while (start < text.length) {
    const width = isPairAt(text, start) ? 2 : 1;
    if (!isTrimmed(text, start, width, characters)) break;
    start += width;
  }
  return text.slice(start);
}

export function trimRight(text: string, characters?: string): string {
  let end = text.length;
  while (end > 0) {
    const width = end > 1 && isPairAt(text, end - 2) ? 2 : 1;
    if (!isTrimmed(text, end - width, width, characters)) break;
    end -= width;
  }
  return text.slice(0, end);
}

export function trim(text: string, characters?: string): string {
  return trimRight(trimLeft(text, characters), characters);
}

function isTrimmed(text: string, at: number, width: number, characters: string | undefined): boolean {
  return characters === undefined ? isBlank(text.charCodeAt(at)) : characters.includes(text.slice(at, at + width));
}

export function wordStart(text: string, index: Value): number {
  const at = Math.min(toIndex(index, text.length - 1), text.length - 1);
  if (at <= 0) return 0;
  let before = at;
  while (before >= 0 && characterClasses.wordchar.has(text.charCodeAt(before))) before--;
  return before === at ? at : before + 1;
}

export function wordEnd(text: string, index: Value): number {
  const at = Math.max(toIndex(index, text.length - 1), 0);
  return at < text.length ? Math.max(characterClasses.wordchar.span(text, at), at + 1) : text.length;
}

function splitCharacters(text: string): string[] {
  checkListLength(text.length);
  return SURROGATE.test(text) ? Array.from(text) : text.split('');
}

function splitAtAny(text: string, separators: string): string[] {
  const wide = SURROGATE.test(separators);
  let mask = 0;
  for (let i = 0; i < separators.length; i++) mask |= 1 << separators.charCodeAt(i);
  const pieces: string[] = [];
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (!(mask & (1 << text.charCodeAt(i)))) continue;
    const character = wide && isPairAt(text, i) ? text.slice(i++, i + 1) : text[i];
    if (!separators.includes(character)) continue;
    checkListLength(pieces.push(text.slice(start, i + 1 - character.length)));
    start = i + 1;
  }
  pieces.push(text.slice(start));
  return pieces;
}

export function splitString(text: string, separators = ' \n\t\r'): List {
  if (text === '') return List.of([]);
  if (separators === '') return List.of(splitCharacters(text));
  const simple = separators.length === 1 && text.length < MAX_LIST_LENGTH;
  return List.of(simple ? text.split(separators) : splitAtAny(text, separators));
}

export function joinList(value: Value, separator = ' '): Value {
  const items = toList(value).view();
  if (items.length === 1) return items[0];
  if (items.length > 16) return items.map(str).join(separator);
  let text = items.length === 0 ? '' : str(items[0]);
  for (let i = 1; i < items.length; i++) text += separator + str(items[i]);
  return text;
}
