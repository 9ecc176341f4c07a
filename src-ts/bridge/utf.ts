/** Tcl's modified UTF-8: NUL is `C0 80`, a lone surrogate takes three bytes, and a stray byte stands for itself. */
import { fromCharCodes } from '../value/bytes.js';

/** Below this, a loop is quicker than a call into the engine's codec. */
const SHORT = 32;
/** `MAX_ASCII` in `native/shim/outbox.c`. */
const MAX_POSTED = 64;
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();
const scratch = Array.from({ length: MAX_POSTED + 1 }, (_, length) => new Array<number>(length).fill(0));

/** The number of bytes from `start` up to a NUL or the end. */
export function terminatedLength(bytes: Uint8Array, start: number): number {
  let end = start;
  while (end < bytes.length && bytes[end] !== 0) end++;
  return end - start;
}

function decodeLeniently(bytes: Uint8Array, start: number, end: number): string {
  const units = new Uint16Array(end - start);
  let count = 0;
  for (let at = start; at < end;) {
    const lead = bytes[at];
    const size = lead < 0xc0 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let code = size === 1 ? lead : lead & (0xff >> (size + 1));
    let read = 1;
    while (read < size && at + read < end && (bytes[at + read] & 0xc0) === 0x80)
      code = (code << 6) | (bytes[at + read++] & 0x3f);
    const isOverlong = code < [0, 0, 0x80, 0x800, 0x10000][size] && !(size === 2 && code === 0);
    if (read < size || isOverlong || code > 0x10ffff) [code, read] = [lead, 1];
    if (code > 0xffff) units[count++] = 0xd7c0 + (code >> 10);
    units[count++] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
    at += read;
  }
  return fromCharCodes(units.subarray(0, count));
}

/** For short text that is known to be ASCII. */
export function decodeAscii(bytes: Uint8Array, start: number, length: number): string {
  const codes = scratch[length];
  for (let i = 0; i < length; i++) codes[i] = bytes[start + i];
  return String.fromCharCode(...codes);
}

export function decodeUtf(bytes: Uint8Array, start: number, length: number): string {
  if (length <= SHORT) {
    const codes = scratch[length];
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= codes[i] = bytes[start + i];
    return bits < 0x80 ? String.fromCharCode(...codes) : decodeLeniently(bytes, start, start + length);
  }
  try {
    return strictDecoder.decode(bytes.subarray(start, start + length));
  } catch {
    return decodeLeniently(bytes, start, start + length);
  }
}

/** `target` must have room for three bytes for each unit of `text`. Returns the number written. */
export function encodeUtf(text: string, target: Uint8Array, start: number): number {
  if (text.length > 4 * SHORT && !/[\0\ud800-\udfff]/.test(text))
    return encoder.encodeInto(text, target.subarray(start)).written;
  let at = start;
  for (let i = 0; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code > 0 && code < 0x80) {
      target[at++] = code;
      continue;
    }
    code = text.codePointAt(i) ?? code;
    const size = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    if (size === 4) i++;
    target[at++] = ((0xff00 >> size) & 0xff) | (code >> (6 * (size - 1)));
    for (let shift = 6 * (size - 2); shift >= 0; shift -= 6) target[at++] = 0x80 | ((code >> shift) & 0x3f);
  }
  return at - start;
}
