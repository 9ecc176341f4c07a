import type { Value } from './value.js';

const MIN_LOG_LENGTH = 32;

/**
 * What lets several versions of a list or dictionary share one array. An array that only one version has
 * ever used has no log.
 *
 * Nothing says whether an old version is still in use, so an update assumes that it is not: it writes in
 * place and logs what it overwrote. Each version remembers how long the log was when it was made. One
 * that finds the log longer is stale, and rebuilds its own array by undoing the later writes. That
 * costs the copy which Tcl would have made at the update, but only for versions that are read again.
 *
 * Once the log is as long as the array, the updater moves to a fresh copy. This bounds the log and
 * keeps updates O(1), amortised. A version that makes many writes itself moves sooner, since its later
 * writes will then need no log at all.
 */
export class UndoLog<Item extends Value | undefined> {
  /** The number of logged writes. */
  stamp = 0;
  /** For an array with spare room: no version reaches past this position, so writes there need no record. */
  end = 0;
  /** The stamp at which the updater should move. */
  private limit = 0;
  private writes: (number | Item)[] | undefined = undefined;

  get isFull(): boolean {
    return this.stamp > this.limit;
  }

  /** Call when another version starts to use the array, which costs as much to copy as `length` values. */
  share(length: number): this {
    this.limit = MIN_LOG_LENGTH + Math.min(length, this.stamp + (length >> 5));
    return this;
  }

  /** Call before overwriting an item. Gives the new stamp. */
  record(index: number, old: Item): number {
    (this.writes ??= []).push(index, old);
    return ++this.stamp;
  }

  /** Takes `copy`, a piece of the array from `start` on, back to what it was at `stamp`. */
  undo(copy: { readonly length: number; [index: number]: Item }, start: number, stamp: number): void {
    const { writes = [] } = this;
    for (let i = this.stamp - 1; i >= stamp; i--) {
      const index = (writes[2 * i] as number) - start;
      if (index >= 0 && index < copy.length) copy[index] = writes[2 * i + 1] as Item;
    }
  }
}
