import { parseCanonicalInteger } from './number.js';
import { str, type Value } from './value.js';

/** An integer stands for its string, and spares making it. */
export type Key = string | number;

/** Up to this many keys are simply compared in turn. */
const MAX_SCANNED = 8;
const GOLDEN_RATIO = 0x9e3779b1;
const FNV_PRIME = 0x01000193;

export function toKey(value: Value): Key {
  return typeof value === 'string' || typeof value === 'number' ? value : str(value);
}

/** An integer and its string have the same hash. */
export function hashOf(key: Key): number {
  if (typeof key === 'number') return (key | 0) === key ? key : hashOf(`${key}`);
  const integer = key.length > 0 && key.charCodeAt(0) <= 0x39 ? parseCanonicalInteger(key) : undefined;
  if (integer !== undefined && (integer | 0) === integer) return integer | 0;
  let hash = key.length;
  for (let i = 0; i < key.length; i++) hash = Math.imul(hash ^ key.charCodeAt(i), FNV_PRIME);
  return hash;
}

function isSameKey(a: Key, b: Key): boolean {
  if (typeof a === 'number') return typeof b === 'number' ? a === b : `${a}` === b;
  return typeof b === 'number' ? a === `${b}` : a === b;
}

/**
 * The keys of a dictionary or an array, in the order they were added. The owner keeps the values at the
 * same positions, and marks a removal there; a key that is added again gets a new position.
 *
 * A `Map` would cost more in the three common cases: it is slow to make for a small record, needs a
 * string for each integer, and in a large table reads every key that it passes on the way.
 */
export class KeyIndex {
  /** Open addressing, in pairs: a hash, and one more than the position of its key. */
  private slots: Int32Array | undefined = undefined;
  private shift = 0;
  /** One less than the length of `slots`, which is slow to ask for. */
  private mask = 0;

  private constructor(readonly keys: Key[]) {}

  /** Takes ownership of `keys`. */
  static of(keys: Key[]): KeyIndex {
    const index = new KeyIndex(keys.length > MAX_SCANNED ? keys : keys.map(str));
    if (keys.length > MAX_SCANNED) index.build();
    return index;
  }

  static empty(): KeyIndex {
    return new KeyIndex([]);
  }

  /** The latest position of `key`, or -1. Pass its `hash` if that is known. */
  find(key: Key, hash?: number): number {
    const { slots, keys } = this;
    if (slots !== undefined) return slots[this.probe(slots, key, hash ?? hashOf(key)) + 1] - 1;
    const text = typeof key === 'string' ? key : `${key}`;
    let position = keys.length - 1;
    while (position >= 0 && keys[position] !== text) position--;
    return position;
  }

  add(key: Key): void {
    const { slots, keys } = this;
    if (slots === undefined) {
      if (keys.push(typeof key === 'string' ? key : `${key}`) > MAX_SCANNED) this.build();
      return;
    }
    this.enter(slots, key, keys.push(key));
    if (keys.length * 3 > this.mask + 1) this.grow(slots);
  }

  /** An index of the first `count` keys. */
  copy(count: number): KeyIndex {
    const { slots, keys } = this;
    if (slots !== undefined && count < keys.length) return KeyIndex.of(keys.slice(0, count));
    const copy = new KeyIndex(keys.slice(0, count));
    copy.slots = slots?.slice();
    copy.shift = this.shift;
    copy.mask = this.mask;
    return copy;
  }

  private home(hash: number): number {
    return (Math.imul(hash, GOLDEN_RATIO) >>> this.shift) << 1;
  }

  /** The slot that has `key`, or the free one where it belongs. */
  private probe(slots: Int32Array, key: Key, hash: number): number {
    let at = this.home(hash);
    while (slots[at + 1] !== 0 && !(slots[at] === hash && isSameKey(this.keys[slots[at + 1] - 1], key))) {
      at = (at + 2) & this.mask;
    }
    return at;
  }

  private enter(slots: Int32Array, key: Key, ordinal: number): void {
    const hash = hashOf(key);
    const at = this.probe(slots, key, hash);
    slots[at] = hash;
    slots[at + 1] = ordinal;
  }

  /** Makes empty slots, so many that the keys will take at most two thirds of them. */
  private allocate(): Int32Array {
    this.shift = Math.clz32(Math.max(this.keys.length * 1.5, 31));
    this.mask = (2 << (32 - this.shift)) - 1;
    return (this.slots = new Int32Array(this.mask + 1));
  }

  private build(): void {
    const slots = this.allocate();
    this.keys.forEach((key, position) => this.enter(slots, key, position + 1));
  }

  private grow(old: Int32Array): void {
    const slots = this.allocate();
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = this.home(old[from]);
      while (slots[at + 1] !== 0) at = (at + 2) & this.mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
