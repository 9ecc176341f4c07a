import { decodeUtf, encodeUtf, terminatedLength } from './utf.js';

declare const brand: unique symbol;

/** An address in an extension's memory. */
export type Pointer = number & { readonly [brand]: 'pointer' };

export const NULL = 0 as Pointer;
const TWO_32 = 2 ** 32;

export function offset(pointer: Pointer, bytes: number): Pointer {
  return (pointer + bytes) as Pointer;
}

/** The memory that C sees. It is little-endian on every supported platform. */
export abstract class Memory {
  /** The window that the last `locate` chose. */
  protected abstract view: DataView;
  protected abstract octets: Uint8Array;

  constructor(
    /** The size of a pointer, and of a `long`. */
    readonly pointerSize: 4 | 8,
  ) {}

  /** Selects a window that holds `address`, and returns its offset there. */
  protected abstract locate(address: number): number;

  /** A live view, valid until C next runs. */
  abstract bytes(address: Pointer, length: number): Uint8Array;

  int(address: Pointer, at = 0): number {
    const index = this.locate(address + at);
    return this.view.getInt32(index, true);
  }

  setInt(address: Pointer, at: number, value: number): void {
    const index = this.locate(address + at);
    this.view.setInt32(index, value, true);
  }

  double(address: Pointer, at = 0): number {
    const index = this.locate(address + at);
    return this.view.getFloat64(index, true);
  }

  setDouble(address: Pointer, at: number, value: number): void {
    const index = this.locate(address + at);
    this.view.setFloat64(index, value, true);
  }

  /** An `int64_t`, exact if it is a safe integer. */
  wide(address: Pointer, at = 0): number {
    const index = this.locate(address + at);
    return this.view.getInt32(index + 4, true) * TWO_32 + this.view.getUint32(index, true);
  }

  bigWide(address: Pointer, at = 0): bigint {
    const index = this.locate(address + at);
    return this.view.getBigInt64(index, true);
  }

  setWide(address: Pointer, at: number, value: number): void {
    const index = this.locate(address + at);
    this.view.setInt32(index, value, true);
    this.view.setInt32(index + 4, Math.floor(value / TWO_32), true);
  }

  long(address: Pointer, at = 0): number {
    return this.pointerSize === 8 ? this.wide(address, at) : this.int(address, at);
  }

  setLong(address: Pointer, at: number, value: number): void {
    if (this.pointerSize === 8) this.setWide(address, at, value);
    else this.setInt(address, at, value);
  }

  /** Read as signed, so that small negative numbers used as client data survive. */
  pointer(address: Pointer, at = 0): Pointer {
    return this.long(address, at) as Pointer;
  }

  setPointer(address: Pointer, at: number, value: Pointer): void {
    this.setLong(address, at, value);
  }

  /** An array of `count` pointers. */
  pointers(address: Pointer, count: number): Pointer[] {
    return Array.from({ length: count }, (_, i) => this.pointer(address, i * this.pointerSize));
  }

  /** `strlen`. */
  stringLength(address: Pointer): number {
    for (let size = 0; ;) {
      const start = this.locate(address + size);
      const run = terminatedLength(this.octets, start);
      size += run;
      if (start + run < this.octets.length) return size;
    }
  }

  /** A string in Tcl's modified UTF-8. A negative length means up to the terminating NUL. */
  string(address: Pointer, length = -1): string {
    const size = length < 0 ? this.stringLength(address) : length;
    if (size === 0) return '';
    const start = this.locate(address);
    if (start + size <= this.octets.length) return decodeUtf(this.octets, start, size);
    return decodeUtf(this.bytes(address, size), 0, size);
  }

  /** Writes a terminated string. Returns its length in bytes. */
  setString(address: Pointer, text: string): number {
    const encoded = new Uint8Array(text.length * 3 + 1);
    const length = encodeUtf(text, encoded, 0);
    this.bytes(address, length + 1).set(encoded.subarray(0, length + 1));
    return length;
  }

  optionalString(address: Pointer): string | undefined {
    return address === NULL ? undefined : this.string(address);
  }
}
