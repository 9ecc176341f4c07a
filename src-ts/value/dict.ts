import { formatList } from './list-syntax.js';
import type { List } from './list.js';
import { UndoLog } from './undo-log.js';
import { inheritObj, type Obj, type Value } from './value.js';

/** Below this, copying is cheaper than a stale version's rebuild. */
const MIN_SHARED_SIZE = 4;

/** Values in insertion order, with `undefined` where a key was removed. */
class Entries extends UndoLog<Value | undefined> {
  readonly keys: string[] = [];
  readonly positions = new Map<string, number>();

  append(key: string, value: Value): void {
    this.positions.set(key, this.keys.length);
    this.keys.push(key);
    this.items.push(value);
  }
}

/**
 * One version of a dictionary. To update one, `fork()` it and then `set` or `delete` on the fork before
 * anyone else sees it.
 */
export class Dict implements Obj {
  static {
    inheritObj(this);
  }

  text: string | undefined = undefined;
  /** The same value as a list, once something has asked for that. */
  asList: List | undefined = undefined;
  size = 0;
  /** How many of the shared entries this version has seen. Later ones belong to newer versions. */
  private used = 0;
  private stamp = 0;

  private constructor(private store: Entries) {}

  static empty(): Dict {
    return new Dict(new Entries([]));
  }

  static of(entries: Iterable<readonly [string, Value]>): Dict {
    const dict = Dict.empty();
    for (const [key, value] of entries) dict.set(key, value);
    return dict;
  }

  get(key: string): Value | undefined {
    if (this.stamp !== this.store.stamp) this.detach();
    const position = this.store.positions.get(key);
    return position === undefined || position >= this.used ? undefined : this.store.items[position];
  }

  /** Keys and values in turn, in an array that the caller owns. */
  toArray(): Value[] {
    if (this.stamp !== this.store.stamp) this.detach();
    const { keys, items } = this.store;
    const pairs: Value[] = [];
    for (let i = 0; i < this.used; i++) {
      const value = items[i];
      if (value !== undefined) pairs.push(keys[i], value);
    }
    return pairs;
  }

  /** Safe to use while scripts run and make newer versions. */
  *entries(): IterableIterator<[string, Value]> {
    const pairs = this.toArray();
    for (let i = 0; i < pairs.length; i += 2) yield [pairs[i] as string, pairs[i + 1]];
  }

  fork(): Dict {
    const fork = new Dict(this.store);
    fork.size = this.size;
    fork.used = this.used;
    fork.stamp = this.stamp;
    if (this.size < MIN_SHARED_SIZE) fork.detach();
    else this.store.shared = true;
    return fork;
  }

  set(key: string, value: Value): void {
    const store = this.prepareUpdate();
    const position = store.positions.get(key);
    if (position === undefined) {
      store.append(key, value);
      this.used++;
      this.size++;
    } else {
      store.overwrite(position, value);
      this.stamp = store.stamp;
    }
  }

  delete(key: string): void {
    const store = this.prepareUpdate();
    const position = store.positions.get(key);
    if (position === undefined) return;
    store.overwrite(position, undefined);
    store.positions.delete(key);
    this.stamp = store.stamp;
    if (--this.size * 2 + 16 < this.used) this.detach();
  }

  /** Replaces the value of an existing key by another form of the same string. */
  refine(key: string, value: Value): void {
    const position = this.store.positions.get(key);
    if (this.stamp === this.store.stamp && position !== undefined) this.store.items[position] = value;
  }

  format(): string {
    return formatList(this.toArray());
  }

  private prepareUpdate(): Entries {
    const { store } = this;
    if (store.shared && (this.stamp !== store.stamp || this.used !== store.keys.length || store.isFull)) {
      this.detach();
    }
    this.text = undefined;
    this.asList = undefined;
    return this.store;
  }

  private detach(): void {
    const { keys } = this.store;
    const values = this.store.itemsAt(this.stamp, 0, this.used);
    const store = new Entries([]);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value !== undefined) store.append(keys[i], value);
    }
    this.store = store;
    this.used = this.size;
    this.stamp = 0;
  }
}
