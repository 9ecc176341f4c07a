import { fromCharCodes } from '../../value/bytes.js';
import type { Conversion, Encoding } from './encoding.js';

export const TABLE_SIZE = 0x10000;

/** An encoding in which each character is one byte or two. */
export class TableEncoding implements Encoding {
  readonly unit: number;
  readonly extendsAscii: boolean;
  /** Pairs of characters. If the table has only one of a pair, the other is written as that. */
  lookAlikes: readonly (readonly [number, number])[] = [];
  /** A character with several codes is written as the first, unless that is this high: then as the last. */
  replaceableFrom = Infinity;
  /** 1 for each byte that begins a two-byte code. */
  private readonly leads = new Uint8Array(256);
  private codes: Uint16Array | undefined = undefined;

  /**
   * `characters` is indexed by code, with 0 where there is none. If `wide`, every code is two bytes.
   * `fallback` is the code for characters that have none.
   */
  constructor(
    readonly name: string,
    private readonly characters: Uint16Array,
    wide = false,
    private readonly fallback = 0x3f,
  ) {
    this.unit = wide ? 2 : 1;
    if (wide) this.leads.fill(1);
    for (let code = 0x100; code < characters.length; code++) if (characters[code] !== 0) this.leads[code >> 8] = 1;
    this.extendsAscii = !wide && characters.subarray(0, 0x80).every((character, code) => character === code);
  }

  /** The length of the code at `at`, which may reach past the end. A pair that means nothing is no pair. */
  lengthAt(bytes: Uint8Array, at: number): number {
    if (this.leads[bytes[at]] === 0) return 1;
    return this.unit === 2 || at + 1 === bytes.length || this.characters[(bytes[at] << 8) | bytes[at + 1]] !== 0
      ? 2
      : 1;
  }

  /** A code that the table lacks stands for its first byte. */
  characterAt(bytes: Uint8Array, at: number): number {
    const first = bytes[at];
    if (this.leads[first] === 0) return this.characters[first] || first;
    return this.characters[(first << 8) | bytes[at + 1]] || first;
  }

  /** The code for `character`, or -1. */
  codeOf(character: number): number {
    this.codes ??= this.invert();
    return this.codes[character] || (character === 0 ? 0 : -1);
  }

  /** Writes the code of `character` at `at`, and returns where it ends. */
  put(character: number, bytes: Uint8Array, at: number): number {
    const found = this.codeOf(character);
    const code = found < 0 ? this.fallback : found;
    const length = code > 0xff ? 2 : this.unit;
    if (length === 2) bytes[at] = code >> 8;
    bytes[at + length - 1] = code;
    return at + length;
  }

  decode(bytes: Uint8Array, conversion: Conversion, final: boolean, limit: number): string {
    const units = new Uint16Array(Math.min(bytes.length, limit));
    let count = 0;
    let at = 0;
    while (at < bytes.length && count < limit) {
      const length = this.lengthAt(bytes, at);
      if (at + length <= bytes.length) units[count++] = this.characterAt(bytes, at);
      else if (!final) break;
      at += length;
    }
    conversion.consumed = Math.min(at, bytes.length);
    return fromCharCodes(units.subarray(0, count));
  }

  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length * (this.characters.length > 0x100 ? 2 : 1));
    let at = 0;
    for (let i = 0; i < text.length; i++) at = this.put(text.charCodeAt(i), bytes, at);
    return bytes.subarray(0, at);
  }

  /** Where several codes mean the same character, the lowest wins. */
  private invert(): Uint16Array {
    const codes = new Uint16Array(TABLE_SIZE);
    this.characters.forEach((character, code) => {
      if (codes[character] === 0 || codes[character] >= this.replaceableFrom) codes[character] = code;
    });
    for (const [one, other] of this.lookAlikes)
      [codes[one], codes[other]] = [codes[one] || codes[other], codes[other] || codes[one]];
    codes[0] = 0;
    // Without a backslash, no path or script could be written.
    if (this.unit === 1 && this.characters.length > 0x100) codes[0x5c] ||= 0x5c;
    return codes;
  }
}
