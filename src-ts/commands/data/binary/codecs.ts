/** Bytes as hexadecimal, base64 and uuencoded text. */
import { checkStringLength } from '../../../value/appended.js';
import { fromCharCodes } from '../../../value/bytes.js';
import { ScriptError } from '../../../value/errors.js';
import { isSpace } from '../../../value/list-syntax.js';

const HEX = '0123456789abcdef';
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const UUENCODE = '`!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_';
const PADDING = 0x3d;
const NEWLINE = 0x0a;

/** Spells out the bits of `data`, `width` at a time. The last digit is filled up with zeros. */
function toDigits(data: Uint8Array, alphabet: string, width: number): string {
  const length = Math.ceil((data.length * 8) / width);
  checkStringLength(length);
  const codes = new Uint8Array(length);
  let pending = 0;
  let bits = 0;
  for (let i = 0, next = 0; i < length; i++) {
    if (bits < width) {
      pending = (pending << 8) | (next < data.length ? data[next++] : 0);
      bits += 8;
    }
    bits -= width;
    codes[i] = alphabet.charCodeAt((pending >> bits) & ((1 << width) - 1));
  }
  return fromCharCodes(codes);
}

/** Collects digits of `width` bits into bytes. Bits that do not fill a last byte are dropped. */
class DigitReader {
  length = 0;
  private readonly data: Uint8Array;
  private pending = 0;
  private bits = 0;

  constructor(
    private readonly width: number,
    maxDigits: number,
  ) {
    this.data = new Uint8Array(Math.ceil((maxDigits * width) / 8));
  }

  add(digit: number): void {
    this.pending = (this.pending << this.width) | digit;
    if ((this.bits += this.width) >= 8) this.data[this.length++] = this.pending >> (this.bits -= 8);
  }

  finish(): Uint8Array {
    return this.length === this.data.length ? this.data : this.data.slice(0, this.length);
  }
}

function invalid(what: string, text: string, position: number): ScriptError {
  return new ScriptError(`invalid ${what} "${text[position]}" at position ${position}`, 'TCL BINARY DECODE INVALID');
}

export function encodeHex(data: Uint8Array): string {
  return toDigits(data, HEX, 4);
}

export function decodeHex(text: string, strict: boolean): Uint8Array {
  const reader = new DigitReader(4, text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const letter = code | 0x20;
    if (code >= 0x30 && code <= 0x39) reader.add(code - 0x30);
    else if (letter >= 0x61 && letter <= 0x66) reader.add(letter - 0x57);
    else if (strict || !isSpace(code)) throw invalid('hexadecimal digit', text, i);
  }
  return reader.finish();
}

/** A `lineLength` of 0 asks for one line. */
export function encodeBase64(data: Uint8Array, lineLength: number, lineBreak: string): string {
  const text = toDigits(data, BASE64, 6).padEnd(Math.ceil(data.length / 3) * 4, '=');
  if (lineLength === 0) return text;
  const lines: string[] = [];
  for (let i = 0; i < text.length; i += lineLength) lines.push(text.slice(i, i + lineLength));
  return lines.join(lineBreak);
}

function base64Digit(code: number): number {
  if (code >= 0x61) return code <= 0x7a ? code - 0x47 : -1;
  if (code >= 0x41) return code <= 0x5a ? code - 0x41 : -1;
  if (code >= 0x30) return code <= 0x39 ? code + 4 : -1;
  return code === 0x2b ? 62 : code === 0x2f ? 63 : -1;
}

/** Padding may only complete the last group of four. `at` is where it starts, after `digits` of that group. */
function checkPadding(text: string, at: number, digits: number): void {
  const groupEnd = at + 3 - digits;
  if (digits < 2) throw invalid('base64 character', text, at);
  if (groupEnd < text.length - 1 || (groupEnd < text.length && text[groupEnd] !== '=')) {
    throw invalid('base64 character', text, groupEnd);
  }
}

/** Unless `strict`, foreign characters are skipped, and the data ends at the first padding. */
export function decodeBase64(text: string, strict: boolean): Uint8Array {
  const reader = new DigitReader(6, text.length);
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const digit = base64Digit(code);
    if (digit >= 0) {
      reader.add(digit);
      digits++;
    } else if (code === PADDING) {
      if (strict) checkPadding(text, i, digits % 4);
      break;
    } else if (strict) throw invalid('base64 character', text, i);
  }
  if (strict && digits % 4 === 1) throw invalid('base64 character', text, text.length - 1);
  return reader.finish();
}

export function encodeUu(data: Uint8Array, lineLength: number, lineBreak: string): string {
  const bytesPerLine = ((lineLength - 1) >> 2) * 3;
  const lines: string[] = [];
  for (let i = 0; i < data.length; i += bytesPerLine) {
    const line = data.subarray(i, i + bytesPerLine);
    lines.push(UUENCODE[line.length] + toDigits(line, UUENCODE, 6) + lineBreak);
  }
  return lines.join('');
}

function shortData(): ScriptError {
  return new ScriptError('short uuencode data', 'TCL BINARY DECODE SHORT');
}

/** Each line starts with the number of bytes that it holds. Digits missing at the very end count as zeros. */
export function decodeUu(text: string, strict: boolean): Uint8Array {
  const reader = new DigitReader(6, text.length * 2 + 4);
  let at = 0;
  const isDigit = (): boolean => text.charCodeAt(at) >= 0x20 && text.charCodeAt(at) <= 0x60;
  const skipSpace = (withinLine: boolean): void => {
    const code = text.charCodeAt(at);
    if (strict && withinLine && code === NEWLINE) throw shortData();
    if (!isSpace(code) || (strict && !withinLine)) throw invalid('uuencode character', text, at);
    at++;
  };
  const nextDigit = (withinLine: boolean): number => {
    while (at < text.length && !isDigit()) skipSpace(withinLine);
    return at < text.length ? (text.charCodeAt(at++) - 0x20) & 0x3f : 0;
  };
  while (at < text.length) {
    const end = reader.length + nextDigit(false);
    do for (let i = 0; i < 4; i++) reader.add(nextDigit(true));
    while (reader.length < end && at < text.length);
    if (strict && reader.length < end) throw shortData();
    reader.length = Math.min(reader.length, end);
    while (at < text.length && !isDigit() && text.charCodeAt(at) !== NEWLINE) skipSpace(false);
    if (text.charCodeAt(at) === NEWLINE) at++;
  }
  return reader.finish();
}
