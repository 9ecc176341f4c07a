/** The string form of lists: splitting one into elements, and quoting elements into one. */
import { readEscape, unescape } from './backslash.js';
import { ScriptError } from './errors.js';
import { checkListLength } from './list.js';
import { TextBuilder } from './text-builder.js';
import { str, type Value } from './value.js';

const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const QUOTE = 0x22;
const SPECIAL = /[ \t-\r{}[\]$;"\\]/;
const ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\v': '\\v',
};

export function isSpace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d);
}

export class ListSyntaxError extends ScriptError {
  constructor(
    message: string,
    errorCode: string,
    /** Where the malformed element starts. */
    readonly offset: number,
  ) {
    super(message, errorCode);
  }
}

type Noun = 'list' | 'dict';

function malformed(noun: Noun, message: string, fault: string, offset: number): ListSyntaxError {
  return new ListSyntaxError(message, `TCL VALUE ${noun === 'list' ? 'LIST' : 'DICTIONARY'} ${fault}`, offset);
}

/** The index of the brace that closes the one at `open`, or -1. */
export function findCloseBrace(text: string, open: number): number {
  let depth = 0;
  for (let i = open; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === BACKSLASH) i++;
    else if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth === 0) return i;
  }
  return -1;
}

function findCloseQuote(text: string, open: number): number {
  for (let i = open + 1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === BACKSLASH) i++;
    else if (code === QUOTE) return i;
  }
  return -1;
}

function findClose(text: string, open: number, noun: Noun): number {
  const braced = text.charCodeAt(open) === OPEN_BRACE;
  const close = braced ? findCloseBrace(text, open) : findCloseQuote(text, open);
  const mark = braced ? 'brace' : 'quote';
  if (close < 0) throw malformed(noun, `unmatched open ${mark} in ${noun}`, mark.toUpperCase(), open);
  if (close + 1 === text.length || isSpace(text.charCodeAt(close + 1))) return close;
  const [junk] = text.slice(close + 1, close + 21).split(/[ \t-\r]/);
  throw malformed(noun, `${noun} element in ${mark}s followed by "${junk}" instead of space`, 'JUNK', open);
}

/** If `offsets` is given, it receives the index at which each element starts. */
export function splitList(text: string, noun: Noun = 'list', offsets?: number[]): string[] {
  const elements: string[] = [];
  const { length } = text;
  for (let i = 0; i < length; i++) {
    let code = text.charCodeAt(i);
    if (isSpace(code)) continue;
    const start = i;
    checkListLength(elements.length + 1);
    offsets?.push(start);
    if (code === OPEN_BRACE || code === QUOTE) {
      i = findClose(text, start, noun);
      const inner = text.slice(start + 1, i);
      elements.push(code === QUOTE ? unescape(inner) : inner);
      continue;
    }
    let escaped = false;
    while (i < length && !isSpace((code = text.charCodeAt(i)))) {
      escaped ||= code === BACKSLASH;
      i = code === BACKSLASH ? readEscape(text, i).end : i + 1;
    }
    elements.push(escaped ? unescape(text.slice(start, i)) : text.slice(start, i));
  }
  return elements;
}

function withBackslashes(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? `\\${character}`);
}

function bracesProtect(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === OPEN_BRACE) depth++;
    else if (code === CLOSE_BRACE && --depth < 0) return false;
    else if (code === BACKSLASH && (++i === text.length || text[i] === '\n')) return false;
  }
  return depth === 0;
}

/** A leading `#` is quoted only in the `first` element, where it would start a comment. */
export function quoteElement(text: string, first = false): string {
  if (text === '') return '{}';
  const comment = first && text[0] === '#';
  if (!comment && !SPECIAL.test(text)) return text;
  if (!bracesProtect(text)) return (comment ? '\\' : '') + withBackslashes(text, /[ \t-\r{}[\]$;"\\]/g);
  return comment || /^[{"]|[ \t-\r[$;\\]/.test(text) ? `{${text}}` : withBackslashes(text, /[\]"]/g);
}

export function formatList(elements: readonly Value[]): string {
  const result = new TextBuilder();
  for (let i = 0; i < elements.length; i++) {
    const element = elements[i];
    const text = typeof element === 'number' ? `${element}` : quoteElement(str(element), i === 0);
    result.add(i === 0 ? text : ` ${text}`);
  }
  return result.text;
}
