/** The arithmetic of `tclTomMath.h`, done on `bigint`. */
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { readBignum, setBignum } from './bignums.js';

const OKAY = 0;
const BAD_VALUE = -3;
const SMALL_BUFFER = -5;
const DIGIT_BITS = 28n;
const NUMERALS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+/';

/** Undefined for arguments that it does not take. */
type Operation = (a: bigint, b: bigint) => bigint | undefined;

const abs = (value: bigint): bigint => (value < 0n ? -value : value);
const compare = (a: bigint, b: bigint): number => Number(a > b) - Number(a < b);
const bitLength = (value: bigint): number => (value === 0n ? 0 : abs(value).toString(2).length);
const isRadix = (radix: number): boolean => radix >= 2 && radix <= NUMERALS.length;
const powerOfTwo = (bits: bigint): bigint => 1n << (bits > 0n ? bits : 0n);

function store(bridge: Bridge, out: Pointer, value: bigint | undefined): number {
  if (value === undefined) return BAD_VALUE;
  if (out !== NULL) setBignum(bridge, out, value);
  return OKAY;
}

const unary =
  (operate: (a: bigint) => bigint | undefined) =>
  (bridge: Bridge, a: Pointer, out: Pointer): number =>
    store(bridge, out, operate(readBignum(bridge, a)));

const binary =
  (operate: Operation) =>
  (bridge: Bridge, a: Pointer, b: Pointer, out: Pointer): number =>
    store(bridge, out, operate(readBignum(bridge, a), readBignum(bridge, b)));

const withNumber =
  (operate: Operation) =>
  (bridge: Bridge, a: Pointer, b: number, out: Pointer): number =>
    store(bridge, out, operate(readBignum(bridge, a), BigInt(b)));

function divide(bridge: Bridge, a: Pointer, divisor: bigint, quotient: Pointer, remainder: Pointer): number {
  if (divisor === 0n) return BAD_VALUE;
  const dividend = readBignum(bridge, a);
  store(bridge, quotient, dividend / divisor);
  return store(bridge, remainder, dividend % divisor);
}

function divideByDigit(bridge: Bridge, a: Pointer, digit: number, quotient: Pointer, remainder: Pointer): number {
  if (digit !== 0 && remainder !== NULL)
    bridge.memory.setInt(remainder, 0, Number(abs(readBignum(bridge, a)) % BigInt(digit)));
  return divide(bridge, a, BigInt(digit), quotient, NULL);
}

function squareRoot(value: bigint): bigint | undefined {
  if (value <= 0n) return value === 0n ? 0n : undefined;
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

function spell(value: bigint, radix: number): string {
  if (radix <= 36) return value.toString(radix).toUpperCase();
  let text = '';
  for (let rest = abs(value); rest > 0n; rest /= BigInt(radix)) text = NUMERALS[Number(rest % BigInt(radix))] + text;
  return value < 0n ? `-${text}` : text || '0';
}

function parse(text: string, radix: number): bigint | undefined {
  let value = 0n;
  for (const numeral of (radix <= 36 ? text.toUpperCase() : text).replace(/^-|[\r\n].*/gs, '')) {
    const digit = NUMERALS.indexOf(numeral);
    if (digit < 0 || digit >= radix) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return text.startsWith('-') ? -value : value;
}

const and = binary((a, b) => a & b);
const or = binary((a, b) => a | b);
const xor = binary((a, b) => a ^ b);
const power = withNumber((a, b) => a ** b);

export const tommathApi = {
  TclBN_mp_add: binary((a, b) => a + b),
  TclBN_mp_sub: binary((a, b) => a - b),
  TclBN_mp_mul: binary((a, b) => a * b),
  TclBN_mp_mod: binary((a, b) => (b === 0n ? undefined : ((a % b) + b) % b)),
  TclBN_mp_add_d: withNumber((a, b) => a + b),
  TclBN_mp_sub_d: withNumber((a, b) => a - b),
  TclBN_mp_mul_d: withNumber((a, b) => a * b),
  TclBN_mp_mul_2d: withNumber((a, bits) => a * powerOfTwo(bits)),
  TclBN_mp_mod_2d: withNumber((a, bits) => a % powerOfTwo(bits)),
  TclBN_mp_signed_rsh: withNumber((a, bits) => a >> bits),
  TclBN_mp_expt_d: power,
  TclBN_mp_expt_d_ex: power,
  TclBN_mp_and: and,
  TclBN_mp_tc_and: and,
  TclBN_mp_or: or,
  TclBN_mp_tc_or: or,
  TclBN_mp_xor: xor,
  TclBN_mp_tc_xor: xor,
  TclBN_mp_copy: unary((a) => a),
  TclBN_mp_neg: unary((a) => -a),
  TclBN_mp_mul_2: unary((a) => a * 2n),
  TclBN_mp_div_2: unary((a) => a / 2n),
  TclBN_mp_sqr: unary((a) => a * a),
  TclBN_mp_sqrt: unary(squareRoot),

  TclBN_mp_div: (bridge, a, b, quotient, remainder) => divide(bridge, a, readBignum(bridge, b), quotient, remainder),
  TclBN_mp_div_2d: (bridge, a, bits, quotient, remainder) =>
    divide(bridge, a, powerOfTwo(BigInt(bits)), quotient, remainder),
  TclBN_mp_div_d: divideByDigit,
  TclBN_mp_div_3: (bridge, a, quotient, remainder) => divideByDigit(bridge, a, 3, quotient, remainder),
  TclBN_mp_lshd: (bridge, a, count) => store(bridge, a, readBignum(bridge, a) * powerOfTwo(BigInt(count) * DIGIT_BITS)),
  TclBN_mp_rshd: (bridge, a, count) =>
    setBignum(bridge, a, readBignum(bridge, a) / powerOfTwo(BigInt(count) * DIGIT_BITS)),

  TclBN_mp_cmp: (bridge, a, b) => compare(readBignum(bridge, a), readBignum(bridge, b)),
  TclBN_mp_cmp_d: (bridge, a, digit) => compare(readBignum(bridge, a), BigInt(digit)),
  TclBN_mp_cmp_mag: (bridge, a, b) => compare(abs(readBignum(bridge, a)), abs(readBignum(bridge, b))),
  TclBN_mp_count_bits: (bridge, a) => bitLength(readBignum(bridge, a)),

  TclBN_mp_cnt_lsb(bridge, a) {
    const value = readBignum(bridge, a);
    return Math.max(bitLength(value & -value) - 1, 0);
  },

  TclBN_mp_read_radix: (bridge, a, text, radix) =>
    store(bridge, a, isRadix(radix) ? parse(bridge.memory.string(text), radix) : undefined),

  TclBN_mp_radix_size(bridge, a, radix, sizeOut) {
    if (!isRadix(radix)) return BAD_VALUE;
    bridge.memory.setInt(sizeOut, 0, spell(readBignum(bridge, a), radix).length + 1);
    return OKAY;
  },

  TclBN_mp_to_radix(bridge, a, out, room, writtenOut, radix) {
    if (!isRadix(radix)) return BAD_VALUE;
    const text = spell(readBignum(bridge, a), radix);
    if (text.length >= room) return SMALL_BUFFER;
    bridge.memory.setString(out, text);
    if (writtenOut !== NULL) bridge.memory.setLong(writtenOut, 0, text.length + 1);
    return OKAY;
  },

  TclBN_mp_to_ubin(bridge, a, out, room, writtenOut) {
    const value = abs(readBignum(bridge, a));
    const size = (bitLength(value) + 7) >> 3;
    if (size > room) return SMALL_BUFFER;
    const hex = value.toString(16).padStart(size * 2, '0');
    bridge.memory
      .bytes(out, size)
      .set(Array.from({ length: size }, (_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16)));
    if (writtenOut !== NULL) bridge.memory.setLong(writtenOut, 0, size);
    return OKAY;
  },
} satisfies ApiFamily;
