/**
 * Tcl's UTF-8 is more forgiving than the standard's: a byte that starts no character stands for itself,
 * `C0 80` is NUL, and lone surrogates pass both ways. The platform's codec does the well-formed cases.
 */
import { fromCharCodes } from '../../value/bytes.js';
import type { Conversion, Encoding } from './encoding.js';

/** Below this length, calling the platform costs more than it saves. */
const MIN_PLATFORM_LENGTH = 24;
const SURROGATE = /[\ud800-\udfff]/u;
const SMALLEST = [0, 0, 0x80, 0x800, 0x10000];

let decoder: { decode(bytes: Uint8Array): string } | undefined;
let encoder: { encode(text: string): Uint8Array } | undefined;

function sequenceLength(lead: number): number {
  if (lead < 0xc0 || lead > 0xf4) return 1;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** Where a trailing character that lacks some of its bytes begins, or else the length. */
function completeLength(bytes: Uint8Array): number {
  const { length } = bytes;
  for (let i = length - 1; i >= 0 && i >= length - 3; i--) {
    if ((bytes[i] & 0xc0) !== 0x80) return i + sequenceLength(bytes[i]) > length ? i : length;
  }
  return length;
}

/** The character in the `length` bytes at `at`, or -1. */
function characterAt(bytes: Uint8Array, at: number, length: number): number {
  if (at + length > bytes.length) return -1;
  let code = bytes[at] & (0x7f >> length);
  for (let i = at + 1; i < at + length; i++) {
    if ((bytes[i] & 0xc0) !== 0x80) return -1;
    code = (code << 6) | (bytes[i] & 0x3f);
  }
  return (code >= SMALLEST[length] && code <= 0x10ffff) || (code === 0 && length === 2) ? code : -1;
}

/** When `limit` splits a surrogate pair, the second half waits in the state, and its last byte in the input. */
function decodeSlowly(bytes: Uint8Array, end: number, conversion: Conversion, limit: number): string {
  const units = new Uint16Array(Math.min(end, limit));
  let count = 0;
  let at = 0;
  if (conversion.state !== 0 && units.length > 0) {
    units[count++] = conversion.state;
    conversion.state = 0;
    at++;
  }
  while (at < end && count < limit) {
    const length = sequenceLength(bytes[at]);
    const code = length === 1 ? -1 : characterAt(bytes, at, length);
    if (code < 0) {
      units[count++] = bytes[at++];
    } else if (code <= 0xffff) {
      units[count++] = code;
      at += length;
    } else {
      units[count++] = 0xd7c0 + (code >> 10);
      const low = 0xdc00 | (code & 0x3ff);
      if (count < limit) units[count++] = low;
      else conversion.state = low;
      at += conversion.state === 0 ? 4 : 3;
    }
  }
  conversion.consumed = at;
  return fromCharCodes(count === units.length ? units : units.subarray(0, count));
}

function decode(bytes: Uint8Array, conversion: Conversion, final: boolean, limit: number): string {
  const end = final ? bytes.length : completeLength(bytes);
  const sure = limit < end ? completeLength(bytes.subarray(0, limit)) : end;
  if (sure < MIN_PLATFORM_LENGTH || conversion.state !== 0) return decodeSlowly(bytes, end, conversion, limit);
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  const text = decoder.decode(sure === bytes.length ? bytes : bytes.subarray(0, sure));
  if (text.includes('\ufffd')) return decodeSlowly(bytes, end, conversion, limit);
  conversion.consumed = sure;
  if (sure === end || text.length === limit) return text;
  const rest = decodeSlowly(bytes.subarray(sure), end - sure, conversion, limit - text.length);
  conversion.consumed += sure;
  return text + rest;
}

function encodeSlowly(text: string, internal: boolean): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  let at = 0;
  for (let i = 0; i < text.length; i++) {
    const code = internal ? text.charCodeAt(i) : (text.codePointAt(i) as number);
    if (code < 0x80 && (code !== 0 || !internal)) {
      bytes[at++] = code;
      continue;
    }
    const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    bytes[at++] = (0xff00 >> length) | (code >> (6 * (length - 1)));
    for (let shift = 6 * (length - 2); shift >= 0; shift -= 6) bytes[at++] = 0x80 | ((code >> shift) & 0x3f);
    if (length === 4) i++;
  }
  return bytes.subarray(0, at);
}

export const utf8: Encoding = {
  name: 'utf-8',
  unit: 1,
  extendsAscii: true,
  decode,
  encode(text) {
    if (text.length < MIN_PLATFORM_LENGTH || SURROGATE.test(text)) return encodeSlowly(text, false);
    return (encoder ??= new TextEncoder()).encode(text);
  },
};

/** The bytes that tclsh keeps a string in. */
export const identity: Encoding = {
  name: 'identity',
  unit: 1,
  extendsAscii: false,
  decode,
  encode: (text) => encodeSlowly(text, true),
};
