import { tooLarge } from './errors.js';
import { formatList } from './list-syntax.js';
import { isInt32, maskOf, MIN_PACKED_LENGTH, packedFor, unpack, type Packed } from './packed.js';
import { UndoLog } from './undo-log.js';
import { inheritObj, type Obj, type Value } from './value.js';

export const MAX_LIST_LENGTH = 2 ** 26;
/** Below this, copying is cheaper than sharing. */
const MIN_SHARED_LENGTH = 12;
/** A slice keeps its whole array alive, so it is copied out of one that is this many times longer. */
const MAX_WASTE = 4;
/** Empty, but of the same kind to V8 as any other list's array. */
const NO_ITEMS: Value[] = [''].slice(1);

/** Call before building a list whose length comes from a script: the engine cannot recover from a huge array. */
export function checkListLength(length: number): void {
  if (length > MAX_LIST_LENGTH) throw tooLarge(`max length of a Tcl list (${MAX_LIST_LENGTH} elements) exceeded`);
}

/**
 * One version of a list: a window on storage that it may share with others.
 * To update one, `fork()` it and then `push` to or `set` the fork before anyone else sees it.
 */
export class List implements Obj {
  static {
    inheritObj(this, 'isList');
  }

  text: string | undefined;
  /** The same value as a dictionary, once something has asked for that. */
  asDict: Obj | undefined = undefined;
  /** If it is there, it holds the elements in place of `items`, and may have room to spare. */
  private packed: Packed | undefined = undefined;
  /** The bits that an element of `packed` has. */
  private mask = 0;
  private log: UndoLog<Value> | undefined = undefined;
  private stamp = 0;

  private constructor(
    private items: Value[],
    private start: number,
    public length: number,
    text?: string,
  ) {
    this.text = text;
  }

  /** Takes ownership of `items`. */
  static of(items: Value[], text?: string): List {
    // V8 has a representation for arrays of only numbers, and code that meets many kinds of array is slow.
    if (items.length > 0 && typeof items[0] === 'number') {
      const first = items[0];
      items[0] = '';
      items[0] = first;
    }
    return new List(items, 0, items.length, text);
  }

  static empty(text?: string): List {
    return new List(NO_ITEMS.slice(), 0, 0, text);
  }

  /** Takes ownership of `packed`. */
  static ofIntegers(packed: Packed): List {
    if (packed.length < MIN_PACKED_LENGTH) return List.of(unpack(packed, 0, packed.length));
    const list = new List(NO_ITEMS, 0, packed.length);
    list.moveTo(NO_ITEMS, packed);
    return list;
  }

  /** `index` must be in range. */
  at(index: number): Value {
    if (this.isStale) this.detach();
    const { packed } = this;
    return packed === undefined ? this.items[this.start + index] : packed[this.start + index];
  }

  /** The elements, without a copy where possible. Valid only until the next script runs or list changes. */
  view(): readonly Value[] {
    if (this.packed !== undefined) this.unpack();
    else if (this.isStale || this.length !== this.items.length) this.detach();
    return this.items;
  }

  /** A copy of the elements that the caller owns. */
  toArray(from = 0, to = this.length): Value[] {
    if (this.isStale) this.detach();
    const { start, packed } = this;
    return packed === undefined ? this.items.slice(start + from, start + to) : unpack(packed, start + from, start + to);
  }

  /** The elements from `from` up to but excluding `to`, both in range. O(1) if they are a good part of the list. */
  slice(from: number, to: number): List {
    if (this.isStale) this.detach();
    const { items, packed, start } = this;
    const length = to - from;
    const stored = packed === undefined ? items.length : packed.length;
    if (length < MIN_SHARED_LENGTH || length * MAX_WASTE < stored) return List.of(this.toArray(from, to));
    const log = (this.log ??= new UndoLog()).share(packed === undefined ? stored : packed.byteLength >> 3);
    log.end = Math.max(log.end, start + this.length);
    const slice = new List(items, start + from, length);
    slice.packed = packed;
    slice.mask = this.mask;
    slice.log = log;
    slice.stamp = this.stamp;
    return slice;
  }

  fork(): List {
    return this.slice(0, this.length);
  }

  push(item: Value): void {
    this.prepareUpdate();
    const end = this.start + this.length;
    if (this.packed === undefined && end === this.items.length && (end + 1) % MIN_PACKED_LENGTH !== 0)
      this.items.push(item);
    else this.extend(item);
    this.length++;
  }

  /** `index` must be in range. */
  set(index: number, item: Value): void {
    const { packed } = this;
    if (this.log !== undefined || (packed !== undefined && !this.fits(item))) return this.setShared(index, item);
    this.text = undefined;
    this.asDict = undefined;
    if (packed === undefined) this.items[index] = item;
    else packed[index] = item as number;
  }

  /** Replaces an element by another form of the same string, so that it is parsed only once. */
  refine(index: number, item: Value): void {
    if (!this.isStale && this.packed === undefined) this.items[this.start + index] = item;
  }

  format(): string {
    return formatList(this.packed === undefined ? this.view() : this.toArray());
  }

  private get isStale(): boolean {
    return this.log !== undefined && this.log.stamp !== this.stamp;
  }

  private fits(item: Value): boolean {
    return typeof item === 'number' && (item & this.mask) === item;
  }

  /** The uncommon cases of `set`. */
  private setShared(index: number, item: Value): void {
    this.prepareUpdate();
    if (this.packed !== undefined && !this.fits(item)) this.widen(item, this.length);
    this.overwrite(this.start + index, item);
  }

  /** `item` must suit the storage. */
  private overwrite(position: number, item: Value): void {
    const { log, packed, items } = this;
    if (log !== undefined) this.stamp = log.record(position, packed === undefined ? items[position] : packed[position]);
    if (packed === undefined) items[position] = item;
    else packed[position] = item as number;
  }

  /** The uncommon cases of `push`. Each time a list doubles its length, it is packed if it can be. */
  private extend(item: Value): void {
    const length = this.length + 1;
    checkListLength(length);
    if (this.packed === undefined) {
      if (length >= MIN_PACKED_LENGTH && (length & (length - 1)) === 0) this.pack(2 * length);
    } else if (this.start + length > this.packed.length) this.detach(2 * length);
    if (this.packed !== undefined && !this.fits(item)) this.widen(item, 2 * length);
    const { packed, items, log } = this;
    const end = this.start + this.length;
    if (packed === undefined && end === items.length) items.push(item);
    else if (packed === undefined || (log !== undefined && end < log.end)) this.overwrite(end, item);
    else {
      packed[end] = item as number;
      if (log !== undefined) log.end = end + 1;
    }
  }

  private prepareUpdate(): void {
    const { log } = this;
    if (log !== undefined && (log.stamp !== this.stamp || log.isFull)) this.detach();
    this.text = undefined;
    this.asDict = undefined;
  }

  private pack(capacity: number): void {
    const packed = packedFor(this.view(), capacity);
    packed?.set(this.items as number[]);
    if (packed) this.moveTo(NO_ITEMS, packed);
  }

  private unpack(): void {
    this.moveTo(this.toArray(), undefined);
  }

  /** Moves from packed storage to some that can hold `item` too. */
  private widen(item: Value, capacity: number): void {
    if (isInt32(item)) this.detach(capacity, true);
    else this.unpack();
  }

  /** Moves to storage of its own, which has the elements of this version. */
  private detach(capacity = this.length, isWide = this.packed instanceof Int32Array): void {
    const { packed, start, length } = this;
    if (packed === undefined) {
      const items = this.items.slice(start, start + length);
      this.log?.undo(items, start, this.stamp);
      return this.moveTo(items, undefined);
    }
    const copy = isWide ? new Int32Array(capacity) : new Uint8Array(capacity);
    copy.set(packed.subarray(start, start + length));
    this.log?.undo(copy, start, this.stamp);
    this.moveTo(NO_ITEMS, copy);
  }

  private moveTo(items: Value[], packed: Packed | undefined): void {
    this.items = items;
    this.packed = packed;
    this.mask = maskOf(packed);
    this.log = undefined;
    this.start = 0;
    this.stamp = 0;
  }
}
