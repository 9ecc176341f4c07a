/** Numbers as bytes. */
import { Double } from '../../../value/double.js';
import { asNumber, expected, normalize, toWide, widen } from '../../../value/number.js';
import { str, type Value } from '../../../value/value.js';
import type { NumberType } from './fields.js';

const MAX_FLOAT = 3.4028234663852886e38;
const QUIET_NAN = 0x7ff8n << 48n;
const NAN_PAYLOAD = (1n << 51n) - 1n;
/** How many more bits of fraction a double has than a float. */
const FLOAT_SHIFT = 29n;

/** Holds one number, little-endian, on its way in or out. */
const scratch = new DataView(new ArrayBuffer(8));

/** JavaScript does not keep the sign and payload of a NaN, so they travel in its text: `-NaN(1f)`. */
function storeNaN(text: string, size: number): void {
  const negative = text.includes('-');
  const payload = BigInt(`0x0${/\((.*)\)/s.exec(text)?.[1].replace(/\s/g, '') ?? ''}`) & NAN_PAYLOAD;
  if (size === 8) scratch.setBigUint64(0, (negative ? 1n << 63n : 0n) | QUIET_NAN | payload, true);
  else scratch.setUint32(0, (negative ? 0xffc00000 : 0x7fc00000) + Number(payload >> FLOAT_SHIFT), true);
}

function loadNaN(size: number): Double {
  const bits = size === 8 ? scratch.getBigUint64(0, true) : BigInt(scratch.getUint32(0, true)) << FLOAT_SHIFT;
  const payload = bits & NAN_PAYLOAD;
  const sign = scratch.getInt8(size - 1) < 0 ? '-' : '';
  return new Double(NaN, payload === 0n ? `${sign}NaN` : `${sign}NaN(${payload.toString(16)})`);
}

function storeReal(value: Value, size: number): void {
  const number = asNumber(value);
  if (number === undefined) throw expected('floating-point number', value);
  const real = widen(number);
  if (Number.isNaN(real)) storeNaN(str(value), size);
  else if (size === 8) scratch.setFloat64(0, real, true);
  else scratch.setFloat32(0, Math.max(Math.min(real, MAX_FLOAT), -MAX_FLOAT), true);
}

export function writeNumber(data: Uint8Array, at: number, type: NumberType, value: Value): void {
  const { size, littleEndian } = type;
  if (type.real) storeReal(value, size);
  else {
    const integer = toWide(value);
    if (typeof integer === 'bigint') scratch.setBigInt64(0, integer, true);
    else {
      scratch.setInt32(0, integer, true);
      if (size === 8) scratch.setInt32(4, Math.floor(integer / 2 ** 32), true);
    }
  }
  for (let i = 0; i < size; i++) data[at + i] = scratch.getUint8(littleEndian ? i : size - 1 - i);
}

export function readNumber(data: Uint8Array, at: number, type: NumberType, unsigned: boolean): Value {
  const { size, littleEndian } = type;
  if (size === 1) return unsigned ? data[at] : (data[at] << 24) >> 24;
  for (let i = 0; i < size; i++) scratch.setUint8(littleEndian ? i : size - 1 - i, data[at + i]);
  if (type.real) {
    const real = size === 8 ? scratch.getFloat64(0, true) : scratch.getFloat32(0, true);
    return Number.isNaN(real) ? loadNaN(size) : new Double(real);
  }
  if (size === 2) return unsigned ? scratch.getUint16(0, true) : scratch.getInt16(0, true);
  if (size === 4) return unsigned ? scratch.getUint32(0, true) : scratch.getInt32(0, true);
  return normalize(unsigned ? scratch.getBigUint64(0, true) : scratch.getBigInt64(0, true));
}
