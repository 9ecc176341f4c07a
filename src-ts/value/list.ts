import { tooLarge } from './errors.js';
import { formatList } from './list-syntax.js';
import { UndoLog } from './undo-log.js';
import { inheritObj, type Obj, type Value } from './value.js';

export const MAX_LIST_LENGTH = 2 ** 26;
/** Below this, copying is cheaper than sharing. */
const MIN_SHARED_LENGTH = 12;
/** A slice keeps its whole array alive, so it is copied out of one that is this many times longer. */
const MAX_WASTE = 4;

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
    inheritObj(this);
  }

  text: string | undefined;
  /** The same value as a dictionary, once something has asked for that. */
  asDict: Obj | undefined = undefined;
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

  /** `index` must be in range. */
  at(index: number): Value {
    if (this.isStale) this.detach();
    return this.items[this.start + index];
  }

  /** The elements, without a copy where possible. Valid only until the next script runs or list changes. */
  view(): readonly Value[] {
    if (this.isStale || this.length !== this.items.length) this.detach();
    return this.items;
  }

  /** A copy of the elements that the caller owns. */
  toArray(from = 0, to = this.length): Value[] {
    if (this.isStale) this.detach();
    return this.items.slice(this.start + from, this.start + to);
  }

  /** The elements from `from` up to but excluding `to`, both in range. O(1) if they are a good part of the list. */
  slice(from: number, to: number): List {
    if (this.isStale) this.detach();
    const { items } = this;
    const length = to - from;
    if (length < MIN_SHARED_LENGTH || length * MAX_WASTE < items.length) return List.of(this.toArray(from, to));
    const slice = new List(items, this.start + from, length);
    slice.log = (this.log ??= new UndoLog()).share(items.length);
    slice.stamp = this.stamp;
    return slice;
  }

  fork(): List {
    return this.slice(0, this.length);
  }

  push(item: Value): void {
    this.prepareUpdate();
    const end = this.start + this.length;
    if (end >= MAX_LIST_LENGTH) checkListLength(end + 1);
    if (end === this.items.length) this.items.push(item);
    else this.overwrite(end, item);
    this.length++;
  }

  /** `index` must be in range. */
  set(index: number, item: Value): void {
    this.prepareUpdate();
    this.overwrite(this.start + index, item);
  }

  /** Replaces an element by another form of the same string, so that it is parsed only once. */
  refine(index: number, item: Value): void {
    if (!this.isStale) this.items[this.start + index] = item;
  }

  format(): string {
    return formatList(this.view());
  }

  private get isStale(): boolean {
    return this.log !== undefined && this.log.stamp !== this.stamp;
  }

  private overwrite(position: number, item: Value): void {
    if (this.log !== undefined) this.stamp = this.log.record(position, this.items[position]);
    this.items[position] = item;
  }

  private prepareUpdate(): void {
    const { log } = this;
    if (log !== undefined && (log.stamp !== this.stamp || log.isFull)) this.detach();
    this.text = undefined;
    this.asDict = undefined;
  }

  private detach(): void {
    this.items = this.items.slice(this.start, this.start + this.length);
    this.log?.undo(this.items, this.start, this.stamp);
    this.log = undefined;
    this.start = 0;
    this.stamp = 0;
  }
}
