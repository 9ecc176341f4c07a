/**
 * How variables are stored.
 *
 * A table (a frame, a namespace or an array) maps each name to an entry. The entry is the bare value
 * until something needs more: a link, a trace, array elements. Then it becomes a `Var`, a cell.
 *
 * A link is simply an entry that holds another table's cell. Nothing counts links. Instead, a cell that
 * is unset leaves its table and is marked detached; a later access through a link finds whatever has
 * taken its name since, or puts it back.
 */
import { KeyIndex, type Key } from '../value/key-index.js';
import { str, type Value } from '../value/value.js';
import type { VarTrace } from './var-traces.js';

export const IS_ARRAY = 1;
export const DETACHED = 2;
export const TRACED = 4;
export const CONSTANT = 8;

export type Entry = Value | Var | undefined;

export interface VarTable {
  /** Set once the table is gone: why a link into it can no longer be written. */
  readonly deadReason: string | undefined;
  get(name: string): Entry;
  put(name: string, entry: Entry): void;
}

export class Var {
  /** With no flags set, `value` may be read and written directly. */
  flags = 0;
  /**
   * The value is a list or dictionary that nothing else has seen, so compiled code may update it in place.
   * Whoever takes `value` out of the cell must clear this, as `readCell` does. Never set on array elements.
   */
  exclusive = false;
  elements: ArrayTable | undefined = undefined;
  /** Newest first. Replaced, never changed, so that traces may add and remove others while they run. */
  traces: readonly VarTrace[] | undefined = undefined;
  /** Its traces are running, and do not fire again meanwhile. */
  tracing = false;
  /** Made by `variable`: it stays in its namespace even without a value. */
  declared = false;

  constructor(
    readonly table: VarTable,
    readonly name: string,
    public value: Value | undefined,
  ) {}

  get exists(): boolean {
    return this.value !== undefined || this.elements !== undefined;
  }

  get isElement(): boolean {
    return this.table instanceof ArrayTable;
  }

  /** Whether neither it nor any of its elements may have a trace. */
  get isUnwatched(): boolean {
    return !(this.flags & TRACED) && (this.elements === undefined || !this.elements.sparse);
  }

  /** The frame or namespace table that the variable, or its array, lives in. */
  get home(): VarTable {
    return this.table instanceof ArrayTable ? this.table.array.table : this.table;
  }

  /** Whether `table` holds this cell under `name` as a link. */
  isLinkIn(table: VarTable, name: string): boolean {
    return this.table !== table || this.name !== name;
  }

  /** The cell that now stands for this variable. */
  live(): Var {
    if (!(this.flags & DETACHED) || this.table.deadReason !== undefined) return this;
    const entry = this.table.get(this.name);
    if (entry instanceof Var) return entry.live();
    if (entry !== undefined) {
      this.value = entry;
      this.attach();
    }
    return this;
  }

  /** Call on a live cell before giving it a value, elements or traces. */
  attach(): void {
    if (!(this.flags & DETACHED)) return;
    this.flags &= ~DETACHED;
    this.table.put(this.name, this);
  }

  /** Leaves the table if nothing is left to keep it there. */
  release(): void {
    if (this.exists || this.traces || this.declared || this.flags & DETACHED) return;
    this.flags = DETACHED;
    if (this.table.get(this.name) === this) this.table.put(this.name, undefined);
  }

  /** For a plain scalar whose table is going away. */
  abandon(): void {
    this.value = undefined;
    this.flags = DETACHED;
  }

  makeArray(): ArrayTable {
    this.attach();
    this.flags |= IS_ARRAY;
    return (this.elements ??= new ArrayTable(this));
  }
}

/** The live cell for a name. If there is no such variable, it is a detached one. */
export function cellIn(table: VarTable, name: string): Var {
  const entry = table.get(name);
  if (entry instanceof Var) return entry.live();
  const cell = new Var(table, name, entry);
  if (entry === undefined) cell.flags = DETACHED;
  else table.put(name, cell);
  return cell;
}

export class MapTable implements VarTable {
  readonly entries = new Map<string, Value | Var>();
  deadReason: string | undefined = undefined;

  get(name: string): Entry {
    return this.entries.get(name);
  }

  put(name: string, entry: Entry): void {
    if (entry === undefined) this.entries.delete(name);
    else this.entries.set(name, entry);
  }
}

export class ArrayTable implements VarTable {
  deadReason: string | undefined = undefined;
  /** `array default`: what a missing element reads as. */
  fallback: Value | undefined = undefined;
  /** An element has been traced, so the table may hold cells without a value. */
  sparse = false;
  /** The number of entries, with or without a value. */
  count = 0;
  /** By position, with gaps where elements were removed. */
  entries: Entry[] = [];
  private index = KeyIndex.empty();

  constructor(readonly array: Var) {}

  get(key: Key, hash?: number): Entry {
    const position = this.index.find(key, hash);
    return position < 0 ? undefined : this.entries[position];
  }

  /** The position of the key's entry, or -1. It is valid until an entry is removed. */
  locate(key: Key, hash?: number): number {
    const position = this.index.find(key, hash);
    return position < 0 || this.entries[position] === undefined ? -1 : position;
  }

  /** `position` comes from `locate`. */
  putAt(position: number, key: Key, entry: Value | Var): void {
    if (position >= 0) {
      this.entries[position] = entry;
      return;
    }
    this.index.add(key);
    this.entries.push(entry);
    this.count++;
  }

  put(key: Key, entry: Entry): void {
    const position = this.locate(key);
    if (entry !== undefined) return this.putAt(position, key, entry);
    if (position < 0) return;
    this.entries[position] = undefined;
    if (--this.count * 2 + 16 >= this.entries.length) return;
    this.index = KeyIndex.of(this.presentKeys());
    this.entries = this.entries.filter((kept) => kept !== undefined);
  }

  /** The names of all entries, in insertion order. */
  keys(): string[] {
    return this.presentKeys().map(str);
  }

  /** The elements that have values, in insertion order. */
  names(): string[] {
    return this.sparse ? this.keys().filter((name) => cellIn(this, name).exists) : this.keys();
  }

  get size(): number {
    return this.sparse ? this.names().length : this.count;
  }

  private presentKeys(): Key[] {
    return this.index.keys.filter((_key, position) => this.entries[position] !== undefined);
  }
}

const MAX_BINDINGS = 16;

/** The slot arrays in which compiled scripts have cached the cells of one frame or namespace. */
export class Bindings {
  private readonly watched: Entry[][] = [];

  watch(slots: Entry[]): void {
    if (this.watched.includes(slots)) return;
    if (this.watched.length === MAX_BINDINGS) this.watched.shift()?.fill(undefined);
    this.watched.push(slots);
  }

  /** Call when a name comes to mean another cell. */
  forget(): void {
    for (const slots of this.watched.splice(0)) slots.fill(undefined);
  }
}
