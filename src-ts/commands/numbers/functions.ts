/** The functions of `expr`, which are the commands of `::tcl::mathfunc`. */
import { FloatingFunction, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import { tailOf } from '../../runtime/namespace.js';
import { checkedDouble, compareNumbers, domainError, negate } from '../../value/arithmetic.js';
import { Double } from '../../value/double.js';
import { acos, asin, atan2, cos, sin, tan } from '../../value/elementary/angles.js';
import { cosh, exp, hypot, log, pow, sinh } from '../../value/elementary/powers.js';
import { ScriptError } from '../../value/errors.js';
import { asInteger, integerOverflow, normalize, notANumber, toBoolean, toDouble } from '../../value/number.js';
import { toInteger, toNumber, widen, type Integer, type Numeric } from '../../value/number.js';
import { fromBoolean, str, type Value } from '../../value/value.js';

/** Park and Miller's "minimal standard" generator, so that a seed gives the numbers that it gives in tclsh. */
const RANDOM_MODULUS = 2 ** 31 - 1;
const RANDOM_MULTIPLIER = 16807;
const DEGENERATE_SEED_MASK = 123459876;

function wrongCount(words: readonly Value[], count: number): ScriptError {
  const problem = words.length <= count ? 'not enough' : 'too many';
  return new ScriptError(`${problem} arguments for math function "${tailOf(str(words[0]))}"`, 'TCL WRONGARGS');
}

function taking(count: number, body: (words: readonly Value[], interp: Interp) => Value): Builtin {
  return {
    run: (interp, words) => {
      if (words.length !== count + 1) throw wrongCount(words, count);
      return body(words, interp);
    },
  };
}

function unary(body: (value: Value) => Value): Builtin {
  return taking(1, (words) => body(words[1]));
}

function floating(body: (x: number) => number): Builtin {
  const { run } = taking(1, (words) => checkedDouble(body(toDouble(words[1]))));
  return { run, implementation: new FloatingFunction(body) };
}

function floatingPair(body: (x: number, y: number) => number): Builtin {
  const { run } = taking(2, (words) => checkedDouble(body(toDouble(words[1]), toDouble(words[2]))));
  return { run, implementation: new FloatingFunction(body) };
}

/** A number other than NaN. */
function toOrdered(value: Value): Numeric {
  const number = toNumber(value);
  if (typeof number === 'object' && Number.isNaN(number.value)) throw notANumber();
  return number;
}

/** Applies `round` to a double, and leaves an integer as it is. */
function toWhole(value: Value, round: (x: number) => number): Integer {
  const number = toOrdered(value);
  if (typeof number !== 'object') return number;
  const whole = round(number.value);
  if (!Number.isFinite(whole)) throw integerOverflow();
  return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
}

function toLow64Bits(value: Value): Integer {
  const whole = toWhole(value, Math.trunc);
  return typeof whole === 'number' ? whole : normalize(BigInt.asIntN(64, whole));
}

function bitLength(magnitude: bigint): number {
  const hex = magnitude.toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** The greatest double that does not exceed `integer`. */
function doubleBelow(integer: bigint): number {
  const excess = BigInt(Math.max(bitLength(integer < 0n ? -integer : integer) - 53, 0));
  return Math.min(Number((integer >> excess) << excess), Number.MAX_VALUE);
}

function floorRoot(square: bigint): bigint {
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (;;) {
    const closer = (root + square / root) >> 1n;
    if (closer >= root) return root;
    root = closer;
  }
}

function integerRoot(value: Value): Integer {
  if (compareNumbers(toOrdered(value), 0) < 0) {
    throw new ScriptError('square root of negative argument', domainError().errorCode);
  }
  const square = toWhole(value, Math.trunc);
  return square < 2 ** 52 ? Math.floor(Math.sqrt(Number(square))) : normalize(floorRoot(BigInt(square)));
}

/** Alone among the functions, it returns NaN, and leaves the error to whatever uses that. */
function squareRoot(value: Value): Double {
  const double = toDouble(value);
  const integer = double === Infinity ? asInteger(value) : undefined;
  return new Double(typeof integer === 'bigint' ? Number(floorRoot(integer)) : Math.sqrt(double));
}

function absolute(value: Value): Value {
  const number = toOrdered(value);
  const sign = widen(number);
  if (sign > 0 || (sign === 0 && !str(value).includes('-'))) return value;
  return typeof number === 'object' ? new Double(Math.abs(sign)) : negate(number);
}

/** `direction` is 1 for the greatest value, and -1 for the least. */
function extreme(name: string, direction: number): Builtin {
  return {
    run: (_interp, words) => {
      if (words.length < 2) throw new ScriptError(`not enough arguments to math function "${name}"`);
      let best = words[1];
      for (let i = 1; i < words.length; i++) {
        toDouble(words[i]);
        if (compareNumbers(toNumber(words[i]), toNumber(best)) === direction) best = words[i];
      }
      return best;
    },
  };
}

function randomState(): { seed: number } {
  return { seed: 1 + Math.floor(Math.random() * (RANDOM_MODULUS - 1)) };
}

function nextRandom(interp: Interp): Double {
  const state = interp.state(randomState);
  state.seed = (state.seed * RANDOM_MULTIPLIER) % RANDOM_MODULUS;
  return new Double(state.seed * (1 / RANDOM_MODULUS));
}

export const mathFunctions: CommandTable = {
  abs: unary(absolute),
  acos: floating(acos),
  asin: floating(asin),
  atan: floating((x) => atan2(x, 1)),
  atan2: floatingPair(atan2),
  bool: unary((value) => fromBoolean(toBoolean(value))),
  ceil: unary((value) => {
    const integer = asInteger(value);
    return new Double(typeof integer === 'bigint' ? -doubleBelow(-integer) : Math.ceil(toDouble(value)));
  }),
  cos: floating(cos),
  cosh: floating(cosh),
  double: floating((x) => x),
  entier: unary((value) => toWhole(value, Math.trunc)),
  exp: floating(exp),
  floor: unary((value) => {
    const integer = asInteger(value);
    return new Double(typeof integer === 'bigint' ? doubleBelow(integer) : Math.floor(toDouble(value)));
  }),
  fmod: floatingPair((x, y) => x % y),
  hypot: floatingPair(hypot),
  int: unary(toLow64Bits),
  isqrt: unary(integerRoot),
  log: floating(log),
  log10: floating(Math.log10),
  pow: floatingPair(pow),
  rand: taking(0, (_words, interp) => nextRandom(interp)),
  round: unary((value) => toWhole(value, (x) => Math.sign(x) * Math.round(Math.abs(x)))),
  sin: floating(sin),
  sinh: floating(sinh),
  sqrt: unary(squareRoot),
  srand: taking(1, (words, interp) => {
    const seed = Number(BigInt.asUintN(31, BigInt(toInteger(words[1]))));
    interp.state(randomState).seed = seed % RANDOM_MODULUS === 0 ? seed ^ DEGENERATE_SEED_MASK : seed;
    return nextRandom(interp);
  }),
  tan: floating(tan),
  tanh: floating(Math.tanh),
  wide: unary(toLow64Bits),
  min: extreme('min', -1),
  max: extreme('max', 1),
};
