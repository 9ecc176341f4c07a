import { ScriptError } from './errors.js';
import { looksLikeBadOctal, parseNumber } from './number.js';
import { str, type Value } from './value.js';

export interface Index {
  readonly fromEnd: boolean;
  readonly offset: number;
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

/** Resolves an index, where `end` stands for `last`. The result may be out of range. */
export function toIndex(value: Value, last: number): number {
  if (typeof value === 'number' && (value | 0) === value) return value;
  const index = parseIndex(str(value));
  if (!index) throw badIndex(str(value));
  return index.fromEnd ? last + index.offset : index.offset;
}
