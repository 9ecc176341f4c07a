import { Bytes } from './bytes.js';
import { tooLarge } from './errors.js';
import { inheritObj, type Obj, str, type Value } from './value.js';

/** The longest string that V8 can hold. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;
const CHUNK_LENGTH = 512;

export function checkStringLength(length: number): void {
  if (length > MAX_STRING_LENGTH) {
    throw tooLarge(`result exceeds max size for a Tcl value (${MAX_STRING_LENGTH} characters)`);
  }
}

/** Finished pieces, and the offset at which each ends. Versions share them and only ever add to the end. */
interface Chunks {
  readonly texts: string[];
  readonly ends: number[];
}

/**
 * A long string built by `append`. V8 flattens a concatenated string whenever it is read, which makes
 * alternating appends and reads quadratic. Here a read flattens only the short tail.
 */
export class Appended implements Obj {
  static {
    inheritObj(this);
  }

  text: string | undefined = undefined;
  private constructor(
    private readonly chunks: Chunks,
    private readonly count: number,
    private readonly tail: string,
    readonly length: number,
  ) {}

  static of(head: string, tail: string): Appended {
    return new Appended({ texts: [head], ends: [head.length] }, 1, tail, head.length + tail.length);
  }

  append(more: string): Appended {
    const length = this.length + more.length;
    checkStringLength(length);
    if (this.text !== undefined) return Appended.of(this.text, more);
    const { count, tail } = this;
    if (tail.length < CHUNK_LENGTH) return new Appended(this.chunks, count, tail + more, length);
    let { chunks } = this;
    if (chunks.texts.length > count)
      chunks = { texts: chunks.texts.slice(0, count), ends: chunks.ends.slice(0, count) };
    // Reading a character flattens the tail, which frees the many small nodes it was built from.
    tail.charCodeAt(0);
    chunks.texts.push(tail);
    chunks.ends.push(this.length);
    return new Appended(chunks, count + 1, more, length);
  }

  /** The characters from `from` up to but excluding `to`, both in range. */
  slice(from: number, to: number): string {
    const { texts, ends } = this.chunks;
    const tailStart = this.length - this.tail.length;
    if (from >= tailStart) return this.tail.slice(from - tailStart, to - tailStart);
    let low = 0;
    for (let high = this.count - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle] > from) high = middle;
      else low = middle + 1;
    }
    const start = ends[low] - texts[low].length;
    if (this.text === undefined && to <= ends[low]) return texts[low].slice(from - start, to - start);
    if (this.text === undefined && to - from <= CHUNK_LENGTH) {
      return texts[low].slice(from - start) + this.slice(ends[low], to);
    }
    return this.toString().slice(from, to);
  }

  format(): string {
    const { texts } = this.chunks;
    return (this.count === 1 ? texts[0] : texts.slice(0, this.count).join('')) + this.tail;
  }
}

export function appendValue(value: Value, more: Value): Value {
  if (value instanceof Appended) return value.append(str(more));
  if (value === '') return more;
  if (value instanceof Bytes && more instanceof Bytes) return value.append(more.data);
  const text = str(value);
  return text.length < CHUNK_LENGTH ? text + str(more) : Appended.of(text, str(more));
}

/** The length of the string form, without building it where that can be avoided. */
export function stringLength(value: Value): number {
  if (typeof value === 'string') return value.length;
  if (value instanceof Appended) return value.length;
  return value instanceof Bytes ? value.data.length : str(value).length;
}

/** The characters from `first` to `last` inclusive, clamped to the string. A byte array stays one. */
export function stringRange(value: Value, first: number, last: number): Value {
  const from = Math.max(first, 0);
  const to = Math.min(last + 1, stringLength(value));
  if (from >= to) return '';
  if (typeof value === 'string' || value instanceof Appended) return value.slice(from, to);
  return value instanceof Bytes ? new Bytes(value.data.slice(from, to)) : str(value).slice(from, to);
}
