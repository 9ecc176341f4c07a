/** Trigonometry, rounded to the nearest double. Extreme arguments are left to JavaScript. */
import { isModerate, pair, productError, sumError, Table, tail, upperHalf } from './pairs.js';

const STEPS = 128;
const QUARTER = STEPS / 4;
const STEP = Math.PI / 64;
const STEP_TAIL = 1.2246467991473532e-16 / 64;
const STEP_HIGH = upperHalf(STEP);
const MAX_ANGLE = 1e6;

const sines = new Table(STEPS, [STEP, STEP_TAIL, -2.9947698097183397e-33 / 64], [0, 1, 0, -1]);

/** The sine of an angle that is `shift` steps more than `x`. */
function sinePair(x: number, shift: number): number {
  const steps = Math.round(x / STEP);
  const large = x - steps * STEP_HIGH - steps * (STEP - STEP_HIGH);
  const small = -steps * STEP_TAIL;
  const r = large + small;
  const rTail = sumError(large, small);
  const r2 = r * r;
  const sineRest = rTail - r * r2 * (1 / 6 - r2 * (1 / 120 - r2 * (1 / 5040 - r2 / 362880)));
  const cosineRest = -r * rTail - r2 * (1 / 2 - r2 * (1 / 24 - r2 * (1 / 720 - r2 / 40320)));
  const sine = sines.at((steps + shift) & (STEPS - 1));
  const sineTail = tail[0];
  const cosine = sines.at((steps + shift + QUARTER) & (STEPS - 1));
  const errors = sumError(sine, cosine * r) + productError(cosine, r) + sineTail + tail[0] * r;
  return pair(sine + cosine * r, errors + cosine * sineRest + sine * cosineRest);
}

function isOrdinary(angle: number): boolean {
  return Math.abs(angle) > 1e-9 && Math.abs(angle) < MAX_ANGLE;
}

export function sin(x: number): number {
  return isOrdinary(x) ? sinePair(x, 0) : Math.sin(x);
}

export function cos(x: number): number {
  return isOrdinary(x) ? sinePair(x, QUARTER) : Math.cos(x);
}

/** `y * cos(angle) - x * sin(angle)`, which is nearly zero if the point lies at that angle. */
function offLine(y: number, x: number, angle: number): number {
  const sine = sinePair(angle, 0);
  const sineTail = tail[0];
  const cosine = sinePair(angle, QUARTER);
  return y * cosine - x * sine + (productError(y, cosine) - productError(x, sine) + y * tail[0] - x * sineTail);
}

// Each of these takes one step of Newton's method from JavaScript's result.

export function tan(x: number): number {
  const guess = Math.tan(x);
  return isOrdinary(x) ? guess - offLine(guess, 1, x) / Math.cos(x) : guess;
}

export function atan2(y: number, x: number): number {
  const guess = Math.atan2(y, x);
  return isModerate(x) && isModerate(y) ? guess + offLine(y, x, guess) / Math.sqrt(x * x + y * y) : guess;
}

export function asin(x: number): number {
  const guess = Math.asin(x);
  if (!isOrdinary(x) || !(Math.abs(x) < 1)) return guess;
  return guess + (x - sinePair(guess, 0) - tail[0]) / Math.sqrt(1 - x * x);
}

export function acos(x: number): number {
  const guess = Math.acos(x);
  return Math.abs(x) < 1 ? guess + (sinePair(guess, QUARTER) - x + tail[0]) / Math.sqrt(1 - x * x) : guess;
}
