import { Double } from './double.js';
import { ScriptError } from './errors.js';
import { Text } from './text.js';
import { str, type Value } from './value.js';
import { normalize } from './wide.js';

export { normalize };

export type Integer = number | bigint;
export type Numeric = Integer | Double;

const MAX_UINT64 = 2n ** 64n - 1n;
const INTEGER = /^[ \t-\r]*([+-]?)(0[xX][\da-fA-F]+|0[bB][01]+|0[oO]?[0-7]+|0|[1-9]\d*)[ \t-\r]*$/;
const DECIMAL = /^[ \t-\r]*[+-]?(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)[ \t-\r]*$/;
const NOT_FINITE = /^[ \t-\r]*([+-]?)(?:(inf(?:inity)?)|nan(?:\([ \t-\r]*(?:[\da-f][ \t-\r]*){1,13}\))?)[ \t-\r]*$/i;
const BAD_OCTAL = /^[ \t-\r]*[+-]?0[oO]?\d+[ \t-\r]*$/;

/** The integer whose string form is exactly `text`, if it has at most 15 digits. */
export function parseCanonicalInteger(text: string): number | undefined {
  const { length } = text;
  const start = length > 1 && text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (length === 0 || length - start > 15) return undefined;
  if (length > 1 && text.charCodeAt(start) === 0x30) return undefined;
  let value = 0;
  for (let i = start; i < length; i++) {
    const digit = text.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return start ? -value : value;
}

/** Whether it begins with a digit, after any minus sign. */
export function startsLikeNumber(text: string): boolean {
  if (text === '') return false;
  const code = text.length > 1 && text.charCodeAt(0) === 0x2d ? text.charCodeAt(1) : text.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}

/** `0x` and up to 13 digits. */
function parseShortHex(text: string): number | undefined {
  if (text.length < 3 || text.length > 15 || text.charCodeAt(0) !== 0x30 || text.charCodeAt(1) !== 0x78)
    return undefined;
  let value = 0;
  for (let i = 2; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const letter = (code | 0x20) - 0x61;
    if (code >= 0x30 && code <= 0x39) value = value * 16 + code - 0x30;
    else if (letter >= 0 && letter < 6) value = value * 16 + letter + 10;
    else return undefined;
  }
  return value;
}

/** Up to 15 digits with a point after the first or a later one. Both parts of the division are exact, so it rounds correctly. */
function parseShortDecimal(text: string): Double | undefined {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (text.length - start > 16) return undefined;
  let digits = 0;
  let scale = 0;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x2e && scale === 0 && i > start) scale = 1;
    else if (code < 0x30 || code > 0x39) return undefined;
    else {
      digits = digits * 10 + code - 0x30;
      scale *= 10;
    }
  }
  return scale === 0 ? undefined : new Double(start ? -digits / scale : digits / scale);
}

export function parseNumber(text: string): Numeric | undefined {
  const small = parseCanonicalInteger(text);
  if (small !== undefined || text === '') return small;
  const first = text.charCodeAt(0) | 0x20;
  if (first > 0x39 && first !== 0x69 && first !== 0x6e) return undefined;
  return parseShortDecimal(text) ?? parseShortHex(text) ?? parseOddNumber(text);
}

function parseOddNumber(text: string): Numeric | undefined {
  if (DECIMAL.test(text)) return new Double(Number(text));
  const integer = INTEGER.exec(text);
  if (integer) {
    const digits = integer[2].replace(/^0(?=\d)/, '0o');
    const sign = integer[1] === '-' ? -1 : 1;
    return digits.length < 15 ? sign * Number(digits) + 0 : normalize(BigInt(sign) * BigInt(digits));
  }
  const special = NOT_FINITE.exec(text);
  if (!special) return undefined;
  return new Double(special[2] ? (special[1] === '-' ? -Infinity : Infinity) : NaN);
}

export function asNumber(value: Value): Numeric | undefined {
  if (typeof value === 'string') return parseNumber(value);
  if (typeof value !== 'object' || value instanceof Double) return value;
  if (!(value instanceof Text)) return parseNumber(str(value));
  if (value.asNumber === undefined) value.asNumber = parseNumber(value.text) ?? null;
  return value.asNumber ?? undefined;
}

export function asInteger(value: Value): Integer | undefined {
  const number = asNumber(value);
  return typeof number === 'object' ? undefined : number;
}

export function looksLikeBadOctal(text: string): boolean {
  return BAD_OCTAL.test(text);
}

export function expected(what: string, value: Value): ScriptError {
  const text = str(value);
  const hint = what !== 'integer' && looksLikeBadOctal(text) ? ' (looks like invalid octal number)' : '';
  return new ScriptError(`expected ${what} but got "${text.slice(0, 50)}"${hint}`, 'TCL VALUE NUMBER');
}

export function integerOverflow(): ScriptError {
  const message = 'integer value too large to represent';
  return new ScriptError(message, ['ARITH', 'IOVERFLOW', message]);
}

export function notANumber(): ScriptError {
  return new ScriptError('floating point value is Not a Number', 'TCL VALUE DOUBLE NAN');
}

export function toNumber(value: Value): Numeric {
  const number = asNumber(value);
  if (number === undefined) throw expected('number', value);
  return number;
}

/** An integer of any size. */
export function toInteger(value: Value): Integer {
  if (typeof value === 'number') return value;
  const number = asNumber(value);
  if (number === undefined) throw expected('integer', value);
  if (typeof number !== 'object') return number;
  throw new ScriptError(`expected integer but got "${str(value)}"`, 'TCL VALUE INTEGER');
}

/** A C `int`. As in Tcl, anything that fits in 32 bits, signed or not, is accepted and wraps. */
export function toInt(value: Value): number {
  const integer = toInteger(value);
  if (typeof integer === 'bigint' || Math.abs(integer) > 0xffffffff) throw integerOverflow();
  return integer | 0;
}

/** A 64-bit integer, accepted and wrapped like `toInt`. */
export function toWide(value: Value): Integer {
  const integer = toInteger(value);
  if (typeof integer === 'number') return integer;
  if (integer > MAX_UINT64 || integer < -MAX_UINT64) throw integerOverflow();
  return normalize(BigInt.asIntN(64, integer));
}

export function widen(number: Numeric): number {
  return typeof number === 'object' ? number.value : Number(number);
}

export function toDouble(value: Value): number {
  const number = asNumber(value);
  if (number === undefined) throw expected('floating-point number', value);
  const double = widen(number);
  if (Number.isNaN(double)) throw notANumber();
  return double;
}

/** `true`, `no`, `on` and so on, or a unique prefix of one. */
export function parseBooleanWord(text: string): boolean | undefined {
  if (text === '' || text.length > 5) return undefined;
  const word = text.toLowerCase();
  if ('true'.startsWith(word) || 'yes'.startsWith(word) || word === 'on') return true;
  if ('false'.startsWith(word) || 'no'.startsWith(word) || word === 'of' || word === 'off') return false;
  return undefined;
}

export function asBoolean(value: Value): boolean | undefined {
  const number = asNumber(value);
  if (number === undefined) return parseBooleanWord(str(value));
  const double = widen(number);
  return Number.isNaN(double) ? undefined : double !== 0;
}

export function toBoolean(value: Value): boolean {
  if (typeof value === 'number') return value !== 0;
  const boolean = asBoolean(value);
  if (boolean !== undefined) return boolean;
  throw asNumber(value) === undefined ? expected('boolean value', value) : notANumber();
}
