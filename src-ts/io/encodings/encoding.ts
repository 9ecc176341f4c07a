import { fromCharCodes, toBytes } from '../../value/bytes.js';

/** How far the conversion of one stream has come. */
export class Conversion {
  /** Whatever the encoding needs to remember between calls. A stream starts with 0. */
  state = 0;
  /** How many bytes the last `decode` used up. */
  consumed = 0;
}

/** As in Tcl 8.6, conversions never fail: what cannot be converted is replaced. */
export interface Encoding {
  readonly name: string;
  /** The width of a code unit in bytes. */
  readonly unit: number;
  /** Whether ASCII text and its bytes are the same, whatever came before. */
  readonly extendsAscii: boolean;
  /** Gives at most `limit` UTF-16 units. Unless `final`, a character whose bytes are not all there is left over. */
  decode(bytes: Uint8Array, conversion: Conversion, final: boolean, limit: number): string;
  /** With `final`, the bytes also return to the initial state. */
  encode(text: string, conversion: Conversion, final: boolean): Uint8Array;
}

export function decodeAll(encoding: Encoding, bytes: Uint8Array): string {
  return encoding.decode(bytes, new Conversion(), true, Infinity);
}

export function encodeAll(encoding: Encoding, text: string): Uint8Array {
  return encoding.encode(text, new Conversion(), true);
}

const QUESTION_MARK = 0x3f;

/** The `binary` of channels: each character stands for its low byte. */
export const binary: Encoding = {
  name: 'binary',
  unit: 1,
  extendsAscii: true,
  decode(bytes, conversion, _final, limit) {
    conversion.consumed = Math.min(bytes.length, limit);
    return fromCharCodes(limit < bytes.length ? bytes.subarray(0, limit) : bytes);
  },
  encode: toBytes,
};

export const latin1: Encoding = {
  ...binary,
  name: 'iso8859-1',
  encode(text) {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      bytes[i] = code > 0xff ? QUESTION_MARK : code;
    }
    return bytes;
  },
};

/** UTF-16, little-endian like every supported machine. */
export const unicode: Encoding = {
  name: 'unicode',
  unit: 2,
  extendsAscii: false,
  decode(bytes, conversion, final, limit) {
    const count = Math.min(bytes.length >> 1, limit);
    conversion.consumed = final && count < limit ? bytes.length : count * 2;
    const units = new Uint16Array(count);
    new Uint8Array(units.buffer).set(bytes.subarray(0, count * 2));
    return fromCharCodes(units);
  },
  encode(text) {
    const units = new Uint16Array(text.length);
    for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
    return new Uint8Array(units.buffer);
  },
};
