import { KeyIndex, type Key } from './key-index.js';
import { formatList } from './list-syntax.js';
import type { List } from './list.js';
import { UndoLog } from './undo-log.js';
import { inheritObj, str, type Obj, type Value } from './value.js';

/** Below this, copying is cheaper than a stale version's rebuild. */
const MIN_SHARED_SIZE = 4;

let lastSeal = 0;

/**
 * One version of a dictionary. To update one, `fork()` it and then `set` or `delete` on the fork before
 * anyone else sees it.
 *
 * Its entries lie at the positions from `start` up to `end`, with gaps where keys were removed. They stay
 * there until this version itself is updated, so a loop can walk them while scripts make newer versions.
 */
export class Dict implements Obj {
  static {
    inheritObj(this, 'isDict');
  }

  text: string | undefined = undefined;
  /** The same value as a list, once something has asked for that. */
  asList: List | undefined = undefined;
  size = 0;
  start = 0;
  /** Later positions belong to newer versions. */
  end = 0;
  private log: UndoLog<Value | undefined> | undefined = undefined;
  private stamp = 0;
  /**
   * While it is not 0, no value has been taken out since the number was drawn. So the inner dictionaries that have
   * it as their `holder` have been seen by nothing else, and may be updated in place.
   */
  private seal = 0;
  private holder = 0;

  private constructor(
    private index: KeyIndex,
    private values: (Value | undefined)[],
  ) {}

  static empty(): Dict {
    return new Dict(KeyIndex.empty(), []);
  }

  static of(entries: Iterable<readonly [string, Value]>): Dict {
    const dict = Dict.empty();
    for (const [key, value] of entries) dict.set(key, value);
    return dict;
  }

  get(key: Key, hash?: number): Value | undefined {
    this.expose();
    const position = this.index.find(key, hash);
    return position < 0 || position >= this.end ? undefined : this.values[position];
  }

  keyAt(position: number): Key {
    return this.index.keys[position];
  }

  /** Undefined in a gap. */
  valueAt(position: number): Value | undefined {
    this.expose();
    return this.values[position];
  }

  /** Keys and values in turn, in an array that the caller owns. */
  toArray(): Value[] {
    const pairs: Value[] = [];
    for (let position = this.start; position < this.end; position++) {
      const value = this.valueAt(position);
      if (value !== undefined) pairs.push(this.keyAt(position), value);
    }
    return pairs;
  }

  *entries(): IterableIterator<[string, Value]> {
    for (let position = this.start; position < this.end; position++) {
      const value = this.valueAt(position);
      if (value !== undefined) yield [str(this.keyAt(position)), value];
    }
  }

  fork(): Dict {
    this.expose();
    const fork = new Dict(this.index, this.values);
    fork.size = this.size;
    fork.start = this.start;
    fork.end = this.end;
    fork.stamp = this.stamp;
    if (this.size < MIN_SHARED_SIZE) fork.detach();
    else fork.log = (this.log ??= new UndoLog()).share(this.values.length);
    return fork;
  }

  set(key: Key, value: Value, hash?: number): void {
    this.setAt(this.locate(key, hash), key, value);
  }

  /** Begins an update of `key`, to be finished by `setAt`. Gives its position, or -1. */
  locate(key: Key, hash?: number): number {
    const { log } = this;
    if (log !== undefined && (this.stamp !== log.stamp || this.end !== this.values.length || log.isFull)) this.detach();
    const position = this.index.find(key, hash);
    return position < 0 || this.values[position] === undefined ? -1 : position;
  }

  setAt(position: number, key: Key, value: Value): void {
    this.text = undefined;
    this.asList = undefined;
    if (position >= 0) return this.overwrite(position, value);
    this.index.add(key);
    this.values.push(value);
    this.end++;
    this.size++;
  }

  /** The inner dictionary at a position from `locate`, if it may be updated in place. */
  sealedAt(position: number): Dict | undefined {
    const inner = this.seal === 0 ? undefined : this.values[position];
    return inner instanceof Dict && inner.holder === this.seal ? inner : undefined;
  }

  /** Like `valueAt`, for a value that is about to be replaced. */
  takeAt(position: number): Value | undefined {
    return this.values[position];
  }

  /** Like `setAt`, for a dictionary that nothing else has seen. */
  sealAt(position: number, key: Key, inner: Dict): void {
    inner.holder = this.seal ||= ++lastSeal;
    this.setAt(position, key, inner);
  }

  delete(key: Key): void {
    const position = this.locate(key);
    this.text = undefined;
    this.asList = undefined;
    if (position < 0) return;
    this.overwrite(position, undefined);
    while (this.start < this.end && this.values[this.start] === undefined) this.start++;
    if (--this.size * 2 + 16 < this.end) this.closeGaps();
  }

  /** Replaces the value of an existing key by another form of the same string. */
  refine(key: Key, value: Value): void {
    if (!this.isStale) this.values[this.index.find(key)] = value;
  }

  format(): string {
    return formatList(this.toArray());
  }

  private get isStale(): boolean {
    return this.log !== undefined && this.log.stamp !== this.stamp;
  }

  /** Call before giving out any value. */
  private expose(): void {
    this.seal = 0;
    if (this.isStale) this.detach();
  }

  private overwrite(position: number, value: Value | undefined): void {
    if (this.log !== undefined) this.stamp = this.log.record(position, this.values[position]);
    this.values[position] = value;
  }

  private detach(): void {
    this.index = this.index.copy(this.end);
    this.values = this.values.slice(0, this.end);
    this.log?.undo(this.values, 0, this.stamp);
    this.log = undefined;
    this.stamp = 0;
  }

  private closeGaps(): void {
    const { values } = this;
    this.index = KeyIndex.of(this.index.keys.filter((_key, position) => values[position] !== undefined));
    this.values = values.filter((value) => value !== undefined);
    this.log = undefined;
    this.start = this.stamp = 0;
    this.end = this.size;
  }
}
