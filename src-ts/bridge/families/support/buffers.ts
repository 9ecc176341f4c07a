/** Bytes, strings and out-parameters in C's memory. */
import type { Value } from '../../../value/value.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { encodeUtf } from '../../utf.js';

/** Lends C a block of zeros for the length of `use`. */
export function withBlock<Result>(bridge: Bridge, size: number, use: (block: Pointer) => Result): Result {
  const block = bridge.shim.Tcl_Alloc(Math.max(size, 1));
  if (block === NULL) bridge.throwPending();
  try {
    bridge.memory.bytes(block, size).fill(0);
    return use(block);
  } finally {
    bridge.shim.Tcl_Free(block);
  }
}

/** A copy. With a negative length, the bytes end at the first zero that is `unit` bytes wide. */
export function copyBytes({ memory }: Bridge, address: Pointer, length: number, unit = 1): Uint8Array {
  if (address === NULL) return new Uint8Array(0);
  let size = length;
  if (size < 0) for (size = 0; memory.bytes((address + size) as Pointer, unit).some(Boolean);) size += unit;
  return memory.bytes(address, size).slice();
}

export function storeBytes({ memory }: Bridge, address: Pointer, bytes: Uint8Array): number {
  memory.bytes(address, bytes.length).set(bytes);
  return bytes.length;
}

export function toUtf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, encodeUtf(text, bytes, 0));
}

export function storeInt({ memory }: Bridge, place: Pointer, value: number): void {
  if (place !== NULL) memory.setInt(place, 0, value);
}

export function storePointer({ memory }: Bridge, place: Pointer, value: Pointer): void {
  if (place !== NULL) memory.setPointer(place, 0, value);
}

/** Makes `bytes` the contents of a `Tcl_DString` that is not yet initialized, and returns them. */
export function fillDString(bridge: Bridge, target: Pointer, bytes: Uint8Array, terminatorSize = 1): Pointer {
  const { shim, memory } = bridge;
  shim.Tcl_DStringInit(target);
  shim.Tcl_DStringSetLength(target, bytes.length + terminatorSize - 1);
  shim.Tcl_DStringSetLength(target, bytes.length);
  storeBytes(bridge, memory.pointer(target), bytes);
  return memory.pointer(target);
}

/** Takes the value of an object, along with the reference that C passed on with it. */
export function takeOver({ values }: Bridge, obj: Pointer): Value {
  try {
    return values.read(obj);
  } finally {
    values.release(obj);
  }
}
