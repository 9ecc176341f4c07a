/** The operators of `expr` on arbitrary values. Compiled code inlines the common cases and falls back to these. */
import { Double } from './double.js';
import { pow } from './elementary/powers.js';
import { ScriptError } from './errors.js';
import { asBoolean, asNumber, integerOverflow, looksLikeBadOctal, normalize, widen } from './number.js';
import type { Integer, Numeric } from './number.js';
import { str, type Value } from './value.js';
import { powerOfTwo, toBig, wideAnd, wideOr, wideXor } from './wide.js';

const MAX_EXPONENT = 2 ** 28 - 1;
/** The most that V8 allows. */
const MAX_INTEGER_BITS = 2 ** 30 - 64;
/** Nothing can interrupt a multiplication, and one of this size takes seconds. */
const MAX_PRODUCT_BITS = 2 ** 26;
const { isSafeInteger } = Number;

export function domainError(): ScriptError {
  const message = 'domain error: argument not in valid range';
  return new ScriptError(message, ['ARITH', 'DOMAIN', message]);
}

function divideByZero(): ScriptError {
  return new ScriptError('divide by zero', ['ARITH', 'DIVZERO', 'divide by zero']);
}

function zeroToNegativePower(): ScriptError {
  const message = 'exponentiation of zero by negative power';
  return new ScriptError(message, ['ARITH', 'DOMAIN', message]);
}

function badOperand(value: Value, operator: string): ScriptError {
  const number = asNumber(value);
  const text = str(value);
  let kind = 'non-numeric string';
  if (number !== undefined) {
    kind = Number.isNaN(widen(number)) ? 'non-numeric floating-point value' : 'floating-point value';
  } else if (text === '') kind = 'empty string';
  else if (looksLikeBadOctal(text)) kind = 'invalid octal number';
  return new ScriptError(`can't use ${kind} as operand of "${operator}"`, ['ARITH', 'DOMAIN', kind]);
}

function operand(value: Value, operator: string): Numeric {
  if (typeof value === 'number') return value;
  const number = asNumber(value);
  if (number === undefined || (typeof number === 'object' && Number.isNaN(number.value))) {
    throw badOperand(value, operator);
  }
  return number;
}

function integerOperand(value: Value, operator: string): Integer {
  const number = operand(value, operator);
  if (typeof number === 'object') throw badOperand(value, operator);
  return number;
}

export function checkedDouble(value: number): Double {
  if (Number.isNaN(value)) throw domainError();
  return new Double(value);
}

export function add(left: Value, right: Value): Numeric {
  const a = operand(left, '+');
  const b = operand(right, '+');
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a + b)) return a + b;
  if (typeof a === 'object' || typeof b === 'object') return checkedDouble(widen(a) + widen(b));
  return normalize(toBig(a) + toBig(b));
}

export function subtract(left: Value, right: Value): Numeric {
  const a = operand(left, '-');
  const b = operand(right, '-');
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a - b)) return a - b;
  if (typeof a === 'object' || typeof b === 'object') return checkedDouble(widen(a) - widen(b));
  return normalize(toBig(a) - toBig(b));
}

export function multiply(left: Value, right: Value): Numeric {
  const a = operand(left, '*');
  const b = operand(right, '*');
  if (typeof a === 'number' && typeof b === 'number' && isSafeInteger(a * b)) return a * b + 0;
  if (typeof a === 'object' || typeof b === 'object') return checkedDouble(widen(a) * widen(b));
  if (typeof a === 'bigint' && typeof b === 'bigint') return checkedProduct(a * b);
  return normalize(toBig(a) * toBig(b));
}

/** For the product of two big integers, which repeated squaring would make grow without bound. */
function checkedProduct(product: bigint): bigint {
  if (BigInt.asIntN(MAX_PRODUCT_BITS, product) === product) return product;
  throw integerOverflow();
}

/** Integer division rounds towards negative infinity. */
export function divide(left: Value, right: Value): Numeric {
  const a = operand(left, '/');
  const b = operand(right, '/');
  if (typeof a === 'object' || typeof b === 'object') return checkedDouble(widen(a) / widen(b));
  if (b === 0) throw divideByZero();
  if (typeof a === 'number' && typeof b === 'number') return Math.floor(a / b) + 0;
  const quotient = toBig(a) / toBig(b);
  return normalize(a < 0 !== b < 0 && quotient * toBig(b) !== toBig(a) ? quotient - 1n : quotient);
}

/** The remainder has the sign of the divisor. */
export function remainder(left: Value, right: Value): Integer {
  const a = integerOperand(left, '%');
  const b = integerOperand(right, '%');
  if (b === 0) throw divideByZero();
  if (typeof a === 'number' && typeof b === 'number') {
    const rest = a % b;
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest + 0;
  }
  const rest = toBig(a) % toBig(b);
  return normalize(rest !== 0n && rest < 0n !== b < 0 ? rest + toBig(b) : rest);
}

/** The binary logarithm of the magnitude, or a little more. */
function log2(integer: Integer): number {
  const magnitude = Math.abs(Number(integer));
  return magnitude < Infinity ? Math.log2(magnitude) : integer.toString(16).length * 4;
}

export function power(left: Value, right: Value): Numeric {
  const a = operand(left, '**');
  const b = operand(right, '**');
  if (typeof a === 'object' || typeof b === 'object') {
    if (widen(a) === 0 && widen(b) < 0) throw zeroToNegativePower();
    return checkedDouble(pow(widen(a), widen(b)));
  }
  if (b === 0 || a === 1) return 1;
  if (a === -1) return toBig(b) & 1n ? -1 : 1;
  if (a === 0 && b < 0) throw zeroToNegativePower();
  if (a === 0 || b < 0) return 0;
  if (b > MAX_EXPONENT || log2(a) * Number(b) > MAX_INTEGER_BITS) throw new ScriptError('exponent too large');
  if (typeof a === 'number' && Math.abs(a) ** Number(b) < 2 ** 52) {
    let product = a;
    for (let count = 1; count < b; count++) product *= a;
    return product;
  }
  if (a === 2) return shiftLeft(1, b);
  if (log2(a) * Number(b) > MAX_PRODUCT_BITS) throw new ScriptError('exponent too large');
  return normalize(toBig(a) ** toBig(b));
}

function shiftCount(value: Value, operator: string): Integer {
  const count = integerOperand(value, operator);
  if (count < 0) throw new ScriptError('negative shift argument');
  return count;
}

export function shiftLeft(left: Value, right: Value): Integer {
  const a = integerOperand(left, '<<');
  const count = shiftCount(right, '<<');
  if (a === 0) return 0;
  if (count > MAX_INTEGER_BITS) throw new ScriptError('integer value too large to represent');
  const product = typeof a === 'number' && count < 53 ? a * powerOfTwo(Number(count)) : NaN;
  return isSafeInteger(product) ? product : normalize(toBig(a) << toBig(count));
}

export function shiftRight(left: Value, right: Value): Integer {
  const a = integerOperand(left, '>>');
  const count = shiftCount(right, '>>');
  if (typeof a === 'number') return Math.floor(a / powerOfTwo(Math.min(Number(count), 60)));
  return count > 0x7fffffff ? (a < 0 ? -1 : 0) : normalize(a >> toBig(count));
}

export function bitAnd(left: Value, right: Value): Integer {
  const a = integerOperand(left, '&');
  const b = integerOperand(right, '&');
  if (typeof a === 'number' && typeof b === 'number') {
    const bits = wideAnd(a, b);
    if (isSafeInteger(bits)) return bits;
  }
  return normalize(toBig(a) & toBig(b));
}

export function bitOr(left: Value, right: Value): Integer {
  const a = integerOperand(left, '|');
  const b = integerOperand(right, '|');
  if (typeof a === 'number' && typeof b === 'number') return wideOr(a, b);
  return normalize(toBig(a) | toBig(b));
}

export function bitXor(left: Value, right: Value): Integer {
  const a = integerOperand(left, '^');
  const b = integerOperand(right, '^');
  if (typeof a === 'number' && typeof b === 'number') {
    const bits = wideXor(a, b);
    if (isSafeInteger(bits)) return bits;
  }
  return normalize(toBig(a) ^ toBig(b));
}

export function bitNot(value: Value): Numeric {
  return subtract(-1, integerOperand(value, '~'));
}

export function negate(value: Value): Numeric {
  const a = operand(value, '-');
  if (typeof a === 'object') return new Double(-a.value);
  return typeof a === 'number' ? 0 - a : -a;
}

export function plus(value: Value): Value {
  return canonical(operand(value, '+'));
}

export function not(value: Value): number {
  const boolean = asBoolean(value);
  if (boolean === undefined) throw badOperand(value, '!');
  return boolean ? 0 : 1;
}

/** What an expression yields for a bare operand: a number in its standard spelling, or else the value. */
export function canonical(value: Value): Value {
  const number = asNumber(value);
  if (typeof number !== 'object') return number ?? value;
  return number.text === undefined && !Number.isNaN(number.value) ? number : checkedDouble(number.value);
}

/** Exact for any mix of integers and doubles. The result is NaN if either is. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  const a = typeof left === 'object' ? left.value : left;
  const b = typeof right === 'object' ? right.value : right;
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

export function compareStrings(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Compares as numbers if both are, and otherwise as strings. */
export function compare(left: Value, right: Value): number {
  const a = asNumber(left);
  const b = a === undefined ? undefined : asNumber(right);
  return a === undefined || b === undefined ? compareStrings(str(left), str(right)) : compareNumbers(a, b);
}
