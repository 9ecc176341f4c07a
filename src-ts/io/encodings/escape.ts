import { fromCharCodes, toBytes } from '../../value/bytes.js';
import { ByteQueue } from '../byte-queue.js';
import type { Conversion, Encoding } from './encoding.js';
import type { TableEncoding } from './table.js';

/** The bytes that switch to a table, which is only loaded when it is needed. */
export interface Shift {
  readonly sequence: string;
  table(): TableEncoding;
}

const INCOMPLETE = -1;

/** How much of `bytes` at `at` is `sequence`: all of it, 0, or `INCOMPLETE`. */
function match(bytes: Uint8Array, at: number, sequence: string): number {
  for (let i = 0; i < sequence.length; i++) {
    if (at + i === bytes.length) return INCOMPLETE;
    if (bytes[at + i] !== sequence.charCodeAt(i)) return 0;
  }
  return sequence.length;
}

/** An ISO 2022 encoding. The state is 0 before anything is written, and then 1 more than the shift in force. */
export class EscapeEncoding implements Encoding {
  readonly unit = 1;
  readonly extendsAscii = false;
  private readonly sequences: readonly string[];

  /** Text begins with the first of the `shifts` in force, and is written between `opening` and `closing`. */
  constructor(
    readonly name: string,
    private readonly shifts: readonly Shift[],
    private readonly opening = '',
    private readonly closing = '',
  ) {
    this.sequences = [...shifts.map((shift) => shift.sequence), opening, closing];
  }

  decode(bytes: Uint8Array, conversion: Conversion, final: boolean, limit: number): string {
    const units = new Uint16Array(Math.min(bytes.length, limit));
    let count = 0;
    let at = 0;
    while (at < bytes.length && count < limit) {
      let length = this.takeSequence(bytes, at, conversion);
      if (length === 0) {
        const table = this.shifts[Math.max(conversion.state - 1, 0)].table();
        length = table.lengthAt(bytes, at);
        if (at + length > bytes.length) length = INCOMPLETE;
        else units[count++] = table.characterAt(bytes, at);
      }
      if (length === INCOMPLETE && !final) break;
      at = length === INCOMPLETE ? bytes.length : at + length;
    }
    conversion.consumed = at;
    return fromCharCodes(units.subarray(0, count));
  }

  encode(text: string, conversion: Conversion, final: boolean): Uint8Array {
    const output = new ByteQueue();
    if (conversion.state === 0) output.push(toBytes(this.opening));
    let current = Math.max(conversion.state - 1, 0);
    const shiftTo = (next: number): void => {
      if (next !== current) output.push(toBytes(this.shifts[next].sequence));
      current = next;
    };
    for (let i = 0; i < text.length; i++) {
      const character = text.charCodeAt(i);
      const has = (shift: Shift): boolean => shift.table().codeOf(character) >= 0;
      const next = has(this.shifts[current]) ? current : this.shifts.findIndex(has);
      if (next >= 0) shiftTo(next);
      output.reserve(2);
      output.end = this.shifts[current].table().put(character, output.bytes, output.end);
    }
    if (final) {
      shiftTo(0);
      output.push(toBytes(this.closing));
    }
    conversion.state = final ? 0 : current + 1;
    return output.peek();
  }

  /** Obeys the escape sequence at `at`, and returns its length: 0 if there is none, or `INCOMPLETE`. */
  private takeSequence(bytes: Uint8Array, at: number, conversion: Conversion): number {
    let found = 0;
    for (let i = 0; i < this.sequences.length; i++) {
      const length = match(bytes, at, this.sequences[i]);
      if (length > 0 && i < this.shifts.length) conversion.state = i + 1;
      if (length > 0) return length;
      found ||= length;
    }
    return found;
  }
}
