export const NO_BYTES = new Uint8Array(0);

/** An emptied queue gives up storage larger than this. */
const MAX_IDLE_CAPACITY = 1 << 18;

/** Bytes that are added at one end and taken from the other. They lie from `start` to `end` in `bytes`. */
export class ByteQueue {
  bytes: Uint8Array = NO_BYTES;
  start = 0;
  end = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Makes room for `count` bytes after `end`, which may move the contents. */
  reserve(count: number): void {
    const { bytes, start, end } = this;
    if (end + count <= bytes.length) return;
    const length = end - start;
    if (length + count <= bytes.length && length <= start) {
      bytes.copyWithin(0, start, end);
    } else {
      this.bytes = new Uint8Array(length * 2 + count);
      this.bytes.set(bytes.subarray(start, end));
    }
    this.start = 0;
    this.end = length;
  }

  push(data: Uint8Array): void {
    this.reserve(data.length);
    this.bytes.set(data, this.end);
    this.end += data.length;
  }

  unshift(data: Uint8Array): void {
    const rest = this.take();
    this.push(data);
    this.push(rest);
  }

  /** The first bytes, in place. */
  peek(count = Infinity): Uint8Array {
    return this.bytes.subarray(this.start, Math.min(this.end, this.start + count));
  }

  /** The first bytes, in an array that the caller owns. */
  take(count = Infinity): Uint8Array {
    const data = this.bytes.slice(this.start, Math.min(this.end, this.start + count));
    this.skip(data.length);
    return data;
  }

  /** Moves as much as fits to the start of `target`, and returns the count. */
  takeInto(target: Uint8Array): number {
    const data = this.peek(target.length);
    target.set(data);
    this.skip(data.length);
    return data.length;
  }

  skip(count: number): void {
    this.start += count;
    if (this.start >= this.end) this.clear();
  }

  clear(): void {
    this.start = this.end = 0;
    if (this.bytes.length > MAX_IDLE_CAPACITY) this.bytes = NO_BYTES;
  }
}
