/** Between safe integers and `bigint`. Going through memory is several times quicker than `BigInt` and `Number`. */
const whole = new BigInt64Array([1n]);
const halves = new Int32Array(whole.buffer);
const LOW = halves[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;
const TWO_32 = 2 ** 32;
const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SAFE = -MAX_SAFE;

/** The bits of a safe integer above the low 32. */
export function highBits(integer: number): number {
  return Math.floor(integer / TWO_32);
}

export function toBig(integer: number | bigint): bigint {
  if (typeof integer === 'bigint') return integer;
  halves[LOW] = integer;
  halves[HIGH] = highBits(integer);
  return whole[0];
}

/** The low 32 bits, as a signed integer. */
export function lowBits(integer: bigint): number {
  whole[0] = integer;
  return halves[LOW];
}

/** For an integer that is known to be safe. */
export function fromBig(integer: bigint): number {
  whole[0] = integer;
  return halves[HIGH] * TWO_32 + (halves[LOW] >>> 0);
}

/** Restores the invariant that only unsafe integers are `bigint`. */
export function normalize(integer: bigint): number | bigint {
  return integer <= MAX_SAFE && integer >= MIN_SAFE ? fromBig(integer) : integer;
}

/* Bitwise operators on safe integers. The result is safe too, unless it is -(2**53). */

export function wideAnd(a: number, b: number): number {
  return (highBits(a) & highBits(b)) * TWO_32 + ((a & b) >>> 0);
}

export function wideOr(a: number, b: number): number {
  return (highBits(a) | highBits(b)) * TWO_32 + ((a | b) >>> 0);
}

export function wideXor(a: number, b: number): number {
  return (highBits(a) ^ highBits(b)) * TWO_32 + ((a ^ b) >>> 0);
}

/** `2 ** exponent` for an exponent from 0 to 62, without a call of `pow`. */
export function powerOfTwo(exponent: number): number {
  return exponent < 31 ? 1 << exponent : ((1 << (exponent - 31)) >>> 0) * 2 ** 31;
}
