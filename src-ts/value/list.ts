import { tooLarge } from './errors.js';
import { formatList } from './list-syntax.js';
import { UndoLog } from './undo-log.js';
import { inheritObj, type Obj, type Value } from './value.js';

export const MAX_LIST_LENGTH = 2 ** 26;
/** Below this, copying is cheaper than sharing. */
const MIN_SHARED_LENGTH = 12;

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
  private stamp: number;

  private constructor(
    private store: UndoLog<Value>,
    private start: number,
    public length: number,
    text?: string,
  ) {
    this.text = text;
    this.stamp = store.stamp;
  }

  /** Takes ownership of `items`. */
  static of(items: Value[], text?: string): List {
    // V8 has a representation for arrays of only numbers, and code that meets many kinds of array is slow.
    if (items.length > 0 && typeof items[0] === 'number') {
      const first = items[0];
      items[0] = '';
      items[0] = first;
    }
    return new List(new UndoLog(items), 0, items.length, text);
  }

  /** `index` must be in range. */
  at(index: number): Value {
    if (this.stamp !== this.store.stamp) this.detach();
    return this.store.items[this.start + index];
  }

  /** The elements, without a copy where possible. Valid only until the next script runs or list changes. */
  view(): readonly Value[] {
    if (this.stamp !== this.store.stamp || this.length !== this.store.items.length) this.detach();
    return this.store.items;
  }

  /** A copy of the elements that the caller owns. */
  toArray(from = 0, to = this.length): Value[] {
    if (this.stamp !== this.store.stamp) this.detach();
    return this.store.items.slice(this.start + from, this.start + to);
  }

  /** The elements from `from` up to but excluding `to`, both in range. O(1) if they are most of the list. */
  slice(from: number, to: number): List {
    if (this.stamp !== this.store.stamp) this.detach();
    const length = to - from;
    if (length < MIN_SHARED_LENGTH || length * 2 < this.store.items.length) return List.of(this.toArray(from, to));
    this.store.share();
    return new List(this.store, this.start + from, length);
  }

  fork(): List {
    return this.slice(0, this.length);
  }

  push(item: Value): void {
    this.prepareUpdate();
    const { store } = this;
    const end = this.start + this.length;
    if (end >= MAX_LIST_LENGTH) checkListLength(end + 1);
    if (end === store.items.length) store.items.push(item);
    else store.overwrite(end, item);
    this.stamp = store.stamp;
    this.length++;
  }

  /** `index` must be in range. */
  set(index: number, item: Value): void {
    this.prepareUpdate();
    this.store.overwrite(this.start + index, item);
    this.stamp = this.store.stamp;
  }

  /** Replaces an element by another form of the same string, so that it is parsed only once. */
  refine(index: number, item: Value): void {
    if (this.stamp === this.store.stamp) this.store.items[this.start + index] = item;
  }

  format(): string {
    return formatList(this.view());
  }

  private prepareUpdate(): void {
    const { store } = this;
    if (store.shared && (this.stamp !== store.stamp || store.isFull)) this.detach();
    this.text = undefined;
    this.asDict = undefined;
  }

  private detach(): void {
    this.store = new UndoLog(this.store.itemsAt(this.stamp, this.start, this.start + this.length));
    this.start = 0;
    this.stamp = 0;
  }
}
