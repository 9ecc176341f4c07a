/**
 * Storage for long lists of small integers. It takes a half or an eighth of the memory, the garbage collector
 * need not read it, and memory that was never touched before is slow to come by.
 */
import type { Value } from './value.js';

export type Packed = Uint8Array | Int32Array;

/** From here on, V8 would give each ordinary array fresh pages of its own. It is a power of two. */
export const MIN_PACKED_LENGTH = 2 ** 14;

export function isInt32(item: Value): item is number {
  return typeof item === 'number' && (item | 0) === item;
}

export function maskOf(packed: Packed | undefined): number {
  return packed instanceof Uint8Array ? 0xff : -1;
}

/** Zeros, in the smallest storage that could hold all of `samples`; or undefined if none could. */
export function packedFor(samples: readonly Value[], capacity: number): Packed | undefined {
  let bits = 0;
  for (let i = 0; i < samples.length; i++) {
    const item = samples[i];
    if (!isInt32(item)) return undefined;
    bits |= item;
  }
  return (bits & 0xff) === bits ? new Uint8Array(capacity) : new Int32Array(capacity);
}

export function unpack(packed: Packed, from: number, to: number): Value[] {
  const items = new Array<Value>(to - from);
  // V8 has a representation for arrays of only numbers, which `List` avoids.
  if (to > from) items[0] = '';
  for (let i = from; i < to; i++) items[i - from] = packed[i];
  return items;
}
