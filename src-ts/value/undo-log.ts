import type { Value } from './value.js';

const MIN_LOG_LENGTH = 32;

/**
 * Storage that several versions of a list or dictionary share.
 *
 * Nothing says whether an old version is still in use, so an update assumes that it is not: it writes in
 * place and logs what it overwrote. Each version remembers how long the log was when it was made. One
 * that finds the log longer is stale, and rebuilds its own storage by undoing the later writes. That
 * costs the copy which Tcl would have made at the update, but only for versions that are read again.
 *
 * Once the log is as long as the storage, the updater moves to a fresh copy. This bounds the log and
 * keeps updates O(1), amortised. A version that makes many writes itself moves sooner, since its later
 * writes will then need no log at all.
 */
export class UndoLog<Item extends Value | undefined> {
  /** The number of logged writes. */
  stamp = 0;
  /** More than one version has used this storage, so writes must be logged. */
  shared = false;
  /** The stamp at which the updater should move. */
  private limit = 0;
  private log: (number | Item)[] | undefined = undefined;

  constructor(readonly items: Item[]) {}

  get isFull(): boolean {
    return this.stamp > this.limit;
  }

  /** Call when another version starts to use the storage. */
  share(): void {
    const { length } = this.items;
    this.shared = true;
    this.limit = MIN_LOG_LENGTH + Math.min(length, this.stamp + (length >> 5));
  }

  overwrite(index: number, item: Item): void {
    if (this.shared) {
      (this.log ??= []).push(index, this.items[index]);
      this.stamp++;
    }
    this.items[index] = item;
  }

  /** A copy of the items from `start` up to `end`, as they were at `stamp`. */
  itemsAt(stamp: number, start: number, end: number): Item[] {
    const items = this.items.slice(start, end);
    const log = this.log ?? [];
    for (let i = this.stamp - 1; i >= stamp; i--) {
      const index = log[2 * i] as number;
      if (index >= start && index < end) items[index - start] = log[2 * i + 1] as Item;
    }
    return items;
  }
}
