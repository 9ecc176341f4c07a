import { ScriptError } from './errors.js';
import { asNumber, looksLikeBadOctal, parseCanonicalInteger, parseNumber } from './number.js';
import { Text } from './text.js';
import { inheritObj, str, type Obj, type Value } from './value.js';

export interface Index {
  readonly fromEnd: boolean;
  readonly offset: number;
}

/** `end` and an offset, parsed beforehand. Only for an operand that is read as an index, and for nothing else. */
export class EndIndex implements Obj {
  static {
    inheritObj(this);
  }

  text: string | undefined = undefined;

  constructor(readonly offset: number) {}

  format(): string {
    return `end${this.offset < 0 ? '' : '+'}${this.offset}`;
  }
}

const END: Index = { fromEnd: true, offset: 0 };
const SUM = /^(end|[ \t-\r]*[+-]?\w+)([+-])(\S.*)$/s;

function parseOffset(text: string): number | undefined {
  const number = parseNumber(text);
  return typeof number === 'number' && Math.abs(number) <= 0xffffffff ? number | 0 : undefined;
}

/** Parses `3`, `end`, `end-1` or `2+1`. */
export function parseIndex(text: string): Index | undefined {
  if (text === 'end' || text === 'en' || text === 'e') return END;
  const offset = parseCanonicalInteger(text);
  if (offset !== undefined && (offset | 0) === offset) return { fromEnd: false, offset };
  return parsePlainSum(text) ?? parseOddIndex(text);
}

/** The common sums, without a regular expression: `end` or a plain integer, a sign, and a plain integer. */
function parsePlainSum(text: string): Index | undefined {
  let sign = text.length - 1;
  while (sign > 0 && text.charCodeAt(sign) >= 0x30) sign--;
  const fromEnd = sign === 3 && text.startsWith('end');
  const left = fromEnd ? 0 : sign < 10 ? parseCanonicalInteger(text.slice(0, sign)) : undefined;
  const right = text.length - sign <= 10 ? parseCanonicalInteger(text.slice(sign + 1)) : undefined;
  if (left === undefined || right === undefined || (text[sign] !== '+' && text[sign] !== '-')) return undefined;
  return { fromEnd, offset: text[sign] === '+' ? left + right : left - right };
}

function parseOddIndex(text: string): Index | undefined {
  const offset = parseOffset(text);
  if (offset !== undefined) return { fromEnd: false, offset };
  const sum = SUM.exec(text);
  if (!sum) return undefined;
  const fromEnd = sum[1] === 'end';
  const left = fromEnd ? 0 : parseOffset(sum[1]);
  const right = parseOffset(sum[3]);
  if (left === undefined || right === undefined) return undefined;
  return { fromEnd, offset: (sum[2] === '+' ? left + right : left - right) | 0 };
}

export function badIndex(text: string): ScriptError {
  const hint = looksLikeBadOctal(text.replace(/^end-/, '')) ? ' (looks like invalid octal number)' : '';
  const message = `bad index "${text}": must be integer?[+-]integer? or end?[+-]integer?${hint}`;
  return new ScriptError(message, 'TCL VALUE INDEX');
}

/** Like `toIndex`, but undefined for anything that would have to be parsed first. */
export function knownIndex(value: Value, last: number): number | undefined {
  if (value instanceof EndIndex) return last + value.offset;
  const number = value instanceof Text ? asNumber(value) : value;
  return typeof number === 'number' && (number | 0) === number ? number : undefined;
}

/** Resolves an index, where `end` stands for `last`. The result may be out of range. */
export function toIndex(value: Value, last: number): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  return knownIndex(value, last) ?? resolveText(str(value), last);
}

function resolveText(text: string, last: number): number {
  const index = parseIndex(text);
  if (!index) throw badIndex(text);
  return index.fromEnd ? last + index.offset : index.offset;
}
