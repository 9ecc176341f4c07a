import type { Value } from '../value/value.js';
import type { Namespace } from './namespace.js';
import { Var, type Bindings, type Entry, type VarTable } from './var.js';

/** Up to here, searching an array is as quick as a map, and the array is far cheaper to make. */
const MAX_UNINDEXED = 16;

/**
 * The variables of a namespace. Most objects only ever use the variables that their classes declare, so
 * those are kept in a plain array until something needs the map.
 */
export class NamespaceVariables implements VarTable {
  bindings: Bindings | undefined = undefined;
  deadReason: string | undefined = undefined;
  private map: Map<string, Value | Var> | undefined = undefined;
  private unindexed: readonly Var[] | undefined = undefined;

  constructor(readonly namespace: Namespace) {}

  get entries(): Map<string, Value | Var> {
    return this.map ?? this.index();
  }

  get(name: string): Entry {
    return this.map ? this.map.get(name) : this.unindexed?.find((cell) => cell.name === name);
  }

  put(name: string, entry: Entry): void {
    if (entry === undefined) this.entries.delete(name);
    else this.entries.set(name, entry);
  }

  /** The names that have an entry, with or without a value. */
  names(): string[] {
    return this.map ? [...this.map.keys()] : (this.unindexed?.map((cell) => cell.name) ?? []);
  }

  /** The `cell` of each of these distinct names. */
  cells(names: readonly string[]): readonly Var[] {
    const cells = new Array<Var>(names.length);
    if (this.map || this.unindexed || names.length > MAX_UNINDEXED) {
      for (let i = 0; i < names.length; i++) cells[i] = this.cell(names[i]);
      return cells;
    }
    for (let i = 0; i < names.length; i++) cells[i] = new Var(this, names[i], undefined);
    return (this.unindexed = cells);
  }

  /** Unsets everything, provided that no trace or array makes that more than dropping the values. */
  dropIfPlain(): boolean {
    const { unindexed } = this;
    if (this.map || unindexed?.some((cell) => cell.flags !== 0)) return false;
    if (unindexed) for (const cell of unindexed) cell.abandon();
    this.unindexed = undefined;
    return true;
  }

  /** The cell for a name, made without a value if it is missing. */
  cell(name: string): Var {
    const entry = this.get(name);
    if (entry instanceof Var) return entry.live();
    const cell = new Var(this, name, entry);
    const { unindexed = [] } = this;
    if (this.map || unindexed.length >= MAX_UNINDEXED) this.put(name, cell);
    else this.unindexed = [...unindexed, cell];
    return cell;
  }

  private index(): Map<string, Value | Var> {
    const map = (this.map = new Map());
    for (const cell of this.unindexed ?? []) map.set(cell.name, cell);
    this.unindexed = undefined;
    return map;
  }
}
