/** Exponentials, logarithms and powers, rounded to the nearest double. Extreme arguments are left to JavaScript. */
import { isModerate, pair, productError, sumError, Table, tail, upperHalf } from './pairs.js';

const STEPS = 128;
const STEP = Math.LN2 / STEPS;
const STEP_TAIL = 2.3190468138462996e-17 / STEPS;
const STEP_HIGH = upperHalf(STEP);
const STEP_LOW = STEP - STEP_HIGH + STEP_TAIL;
const MAX_LOGARITHM = 650;
/** A larger exponent magnifies the error of the logarithm too much. */
const MAX_EXPONENT = 4096;

const powersOfTwo = new Table(STEPS, [STEP, STEP_TAIL], [1]);
const bits = new DataView(new ArrayBuffer(8));

function twoToThe(exponent: number): number {
  bits.setInt32(0, (exponent + 1023) << 20);
  return bits.getFloat64(0);
}

function expPair(x: number, xTail: number): number {
  const steps = Math.round(x / STEP);
  const large = x - steps * STEP_HIGH;
  const small = xTail - steps * STEP_LOW;
  const r = large + small;
  const rest = sumError(large, small) + r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
  const base = powersOfTwo.at(steps & (STEPS - 1));
  const low = sumError(base, base * r) + productError(base, r) + base * rest + tail[0] * (1 + r);
  const scale = twoToThe(Math.floor(steps / STEPS));
  return pair((base + base * r) * scale, low * scale);
}

/** One step of Newton's method from JavaScript's logarithm. */
function logPair(x: number): number {
  const guess = Math.log(x);
  const power = expPair(guess, 0);
  return pair(guess, (x - power - tail[0]) / power);
}

export function exp(x: number): number {
  return Math.abs(x) < MAX_LOGARITHM ? expPair(x, 0) : Math.exp(x);
}

export function log(x: number): number {
  return x > 0 && isModerate(x) && Math.abs(x - 1) > 1e-9 ? logPair(x) : Math.log(x);
}

export function cosh(x: number): number {
  if (Math.abs(x) < Math.LN2 / 2 || Math.abs(x) > MAX_LOGARITHM) return Math.cosh(x);
  const power = exp(Math.abs(x));
  return power / 2 + 0.5 / power;
}

export function sinh(x: number): number {
  return Math.abs(x) < 22 ? Math.sinh(x) : Math.sign(x) * cosh(x);
}

export function pow(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || (base === -1 && !Number.isFinite(exponent))) return 1;
  if (!isModerate(base) || !(Math.abs(exponent) <= MAX_EXPONENT)) return base ** exponent;
  if (base < 0) return Number.isInteger(exponent) ? (exponent % 2 ? -1 : 1) * pow(-base, exponent) : NaN;
  const logarithm = logPair(base);
  const product = exponent * logarithm;
  if (Math.abs(product) < MAX_LOGARITHM)
    return expPair(product, productError(exponent, logarithm) + exponent * tail[0]);
  // Powers of ten are the ones that scripts take to the ends of the range.
  return base === 10 && Number.isInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent;
}

export function hypot(x: number, y: number): number {
  if (!isModerate(x) || !isModerate(y)) return Math.hypot(x, y);
  const sum = x * x + y * y;
  const root = Math.sqrt(sum);
  const errors = sumError(x * x, y * y) + productError(x, x) + productError(y, y) - productError(root, root);
  return root + (sum - root * root + errors) / (2 * root);
}
