import { has } from '../../regexp/char-set.js';
import { command, MANY, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { setVar } from '../../runtime/variables.js';
import { TextCache } from '../../value/cache.js';
import { characterClasses, isPairAt } from '../../value/characters.js';
import { Double } from '../../value/double.js';
import { toCompletion, type Completion } from '../../value/errors.js';
import { List } from '../../value/list.js';
import { normalize, type Integer } from '../../value/number.js';
import { str, type Value } from '../../value/value.js';
import { parseScanFormat, type Field, type ScanFormat } from './scan-format.js';

const { space } = characterClasses;
const DECIMAL = /^[+-]?\d+/;
const HEXADECIMAL = /^[+-]?(?:0x)?[\da-f]+/i;
const INTEGERS: Readonly<Record<string, RegExp | undefined>> = {
  d: DECIMAL,
  u: DECIMAL,
  x: HEXADECIMAL,
  X: HEXADECIMAL,
  o: /^[+-]?[0-7]+/,
  b: /^[+-]?(?:0b)?[01]+/i,
  i: /^[+-]?(?:0x[\da-f]+|0[0-7]*|\d+)/i,
};
const FLOATING = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?)/i;
/** Input that is no number, but could have become one had it gone on. */
const UNFINISHED_INTEGER = /^[+-]?$/;
const UNFINISHED_FLOATING = /^[+-]?(?:\.|in?|na?)?$/i;
const MAX_INT64 = 2n ** 63n - 1n;

/** By the number of variables. */
const formats: TextCache<ScanFormat>[] = [];

function parseInteger(text: string, { conversion, isBig }: Field): Integer {
  const isNegative = text[0] === '-';
  const digits = isNegative || text[0] === '+' ? text.slice(1) : text;
  let literal = digits;
  if (conversion === 'x' || conversion === 'X') literal = `0x${digits.replace(/^0x/i, '')}`;
  else if (conversion === 'b') literal = `0b${digits.replace(/^0b/i, '')}`;
  else if (conversion === 'o' || (conversion === 'i' && /^0\d/.test(digits))) literal = `0o${digits}`;
  const small = Number(literal);
  if (Number.isSafeInteger(small) && !(isNegative && conversion === 'u')) return isNegative ? 0 - small : small;
  const magnitude = BigInt(literal);
  let integer = isNegative ? -magnitude : magnitude;
  if (isBig) return integer;
  if (magnitude >> 64n) integer = isNegative ? -MAX_INT64 - 1n : MAX_INT64;
  return normalize(conversion === 'u' ? BigInt.asUintN(64, integer) : BigInt.asIntN(64, integer));
}

function parseFloating(text: string): Double {
  const double = Number(text.replace(/inf.*/i, 'Infinity'));
  // What looks like an integer is read as one, and those have no negative zero.
  return new Double(double === 0 && !/[.e]/i.test(text) ? 0 : double);
}

class Scan {
  readonly results: (Value | undefined)[];
  conversions = 0;
  /** The input ended while more was expected. */
  exhausted = false;
  private at = 0;

  constructor(
    private readonly text: string,
    { steps, slotCount }: ScanFormat,
  ) {
    this.results = new Array<Value | undefined>(slotCount).fill(undefined);
    for (const step of steps) {
      if (step === 0x20) this.at = space.span(text, this.at);
      else if (typeof step === 'number') {
        if (!this.hasMore() || text.charCodeAt(this.at++) !== step) return;
      } else {
        const value = this.convert(step);
        if (value === undefined) return;
        if (step.slot >= 0) this.results[step.slot] = value;
        this.conversions++;
      }
    }
  }

  private hasMore(): boolean {
    return !(this.exhausted = this.at >= this.text.length);
  }

  private convert(field: Field): Value | undefined {
    const { text } = this;
    const { conversion } = field;
    if (conversion === 'n') return this.at;
    if (conversion !== 'c' && conversion !== '[') this.at = space.span(text, this.at);
    if (!this.hasMore()) return undefined;
    const { at } = this;
    if (conversion === 'c') {
      this.at += isPairAt(text, at) ? 2 : 1;
      return text.codePointAt(at);
    }
    const limit = Math.min(at + field.width, text.length);
    if (conversion === 's') while (this.at < limit && !space.has(text.charCodeAt(this.at))) this.at++;
    else if (conversion === '[') while (this.at < limit && has(field.set, text.charCodeAt(this.at))) this.at++;
    else return this.number(field, text.slice(at, limit));
    return this.at > at ? text.slice(at, this.at) : undefined;
  }

  private number(field: Field, rest: string): Value | undefined {
    const integer = INTEGERS[field.conversion];
    const text = (integer ?? FLOATING).exec(rest)?.[0];
    if (text === undefined) {
      const isCutShort = field.width === Infinity || field.width === rest.length;
      this.exhausted = isCutShort && (integer ? UNFINISHED_INTEGER : UNFINISHED_FLOATING).test(rest);
      return undefined;
    }
    this.at += text.length;
    return integer ? parseInteger(text, field) : parseFloating(text);
  }
}

/** Sets every variable that it can before it raises the first failure. */
function assign(interp: Interp, names: readonly Value[], results: readonly (Value | undefined)[]): number {
  let count = 0;
  let failure: Completion | undefined;
  results.forEach((value, i) => {
    if (value === undefined) return;
    count++;
    try {
      setVar(interp, str(names[i]), value);
    } catch (thrown) {
      failure ??= toCompletion(thrown);
    }
  });
  if (failure) throw failure;
  return count;
}

export const scanCommands: CommandTable = {
  scan: command('string format ?varName ...?', 2, MANY, (interp, words) => {
    const text = str(words[1]);
    const format = str(words[2]);
    const variableCount = words.length - 3;
    if (format === '%c' && variableCount === 0 && text !== '') return text.codePointAt(0) ?? '';
    const cache = (formats[variableCount] ??= new TextCache(64, (key) => parseScanFormat(key, variableCount)));
    const { results, conversions, exhausted } = new Scan(text, cache.get(format));
    if (exhausted && conversions === 0) return variableCount > 0 ? -1 : '';
    if (variableCount > 0) return assign(interp, words.slice(3), results);
    // A number is already a list of itself, and is cheaper to compute with.
    const [first] = results;
    if (results.length === 1 && first !== undefined && typeof first !== 'string') return first;
    return List.of(results.map((value) => value ?? ''));
  }),
};
