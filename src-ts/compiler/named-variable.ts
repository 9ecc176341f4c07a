import type { CommandBody } from '../runtime/command.js';
import { drive } from '../runtime/fiber.js';
import { Layout, type Frame } from '../runtime/frame.js';
import type { Interp } from '../runtime/interp.js';
import { tailOf } from '../runtime/namespace.js';
import { appendListVar, appendVar, increment, incrementVar } from '../runtime/updates.js';
import { bindingsOf, tableFor } from '../runtime/var-lookup.js';
import { cellIn, DETACHED, Var, type Entry } from '../runtime/var.js';
import { elementExists, getVar, setVar, varExists } from '../runtime/variables.js';
import { appendValue } from '../value/appended.js';
import { toDict, toList } from '../value/containers.js';
import { Dict } from '../value/dict.js';
import { intern } from '../value/intern.js';
import type { Key } from '../value/key-index.js';
import { List } from '../value/list.js';
import type { Value } from '../value/value.js';
import { inStandIn } from './closed/stand-in.js';
import { elementOf, parsed, storeElement } from './fast-paths.js';

/**
 * What a variable's slot holds. For a `local` it is the frame's own entry. For the others it is only a
 * cache of the cell: a `borrowed` one in the frame that a script happens to run in, or an `absolute` one.
 * A `relative` name with qualifiers is looked up each time. Closed code has no slots: a `register` is a JavaScript
 * variable, and so is the cell of one that is `held`.
 */
export type Storage = 'register' | 'held' | 'local' | 'borrowed' | 'absolute' | 'relative';

function plain(entry: Entry): Var | undefined {
  return entry instanceof Var && entry.flags === 0 ? entry : undefined;
}

/**
 * The slow paths of a variable in compiled code. Each works by name, then fills the slot for next time. A held
 * variable is given its cell as the only slot.
 */
export class NamedVariable {
  readonly name: string;
  /** A guess that decides which case the generated code spells out. */
  expectsCell: boolean;
  /** The code has a command that makes it a link. */
  isLink = false;
  /** Of a register: it always has a value; it is used as a list or dictionary; it is changed, or its value is kept. */
  isParameter = false;
  isContainer = false;
  mustBeTakenBack = false;
  /** These three are explained in `closed/unboxed.ts`. */
  holdsDoubles = false;
  isSlotUsed = false;
  isUnboxed = false;
  private readonly at: number;
  private readonly standIn: Layout | undefined;

  constructor(
    private readonly interp: Interp,
    name: string,
    readonly storage: Storage,
    readonly slot: number,
  ) {
    this.name = intern(name);
    this.expectsCell = storage !== 'register' && storage !== 'local';
    this.at = storage === 'held' ? 0 : slot;
    this.standIn = storage === 'held' ? new Layout(undefined, [name]) : undefined;
  }

  markAsLink(): void {
    this.isLink = this.expectsCell = true;
  }

  /** Like `load`, for a value that will not be kept. */
  inspect(slots: Entry[]): Value {
    return plain(slots[this.at])?.value ?? this.load(slots);
  }

  load(slots: Entry[], index?: Key): Value {
    const cell = index === undefined ? plain(slots[this.at]) : undefined;
    if (cell?.value === undefined) return this.byName(slots, () => getVar(this.interp, this.name, index?.toString()));
    cell.exclusive = false;
    return cell.value;
  }

  store(slots: Entry[], value: Value, index?: Key): Value {
    const cell = index === undefined ? plain(slots[this.at]) : undefined;
    if (cell === undefined) return this.byName(slots, () => setVar(this.interp, this.name, value, index?.toString()));
    cell.exclusive = false;
    return (cell.value = value);
  }

  increment(slots: Entry[], amount: Value, index?: Key): Value {
    const current = index === undefined ? plain(slots[this.at])?.value : undefined;
    if (current !== undefined) return this.store(slots, increment(current, amount));
    return this.byName(slots, () => incrementVar(this.interp, this.name, amount, index?.toString()));
  }

  append(slots: Entry[], values: Value[], index?: Key): Value {
    const current = index === undefined ? plain(slots[this.at])?.value : undefined;
    if (current !== undefined) return this.store(slots, values.reduce(appendValue, current));
    return this.byName(slots, () => appendVar(this.interp, this.name, values, index?.toString()));
  }

  appendList(slots: Entry[], items: Value[], index?: Key): Value {
    return this.byName(slots, () => appendListVar(this.interp, this.name, items, index?.toString()));
  }

  exists(slots: Entry[], index?: Key): boolean {
    const { interp, name } = this;
    return this.byName(slots, () =>
      index === undefined ? varExists(interp, name) : elementExists(interp, name, `${index}`),
    );
  }

  /** Runs a command that touches no other variable. */
  apply(slots: Entry[], body: CommandBody, words: Value[]): Value {
    return this.byName(slots, () => drive(body(this.interp, words)));
  }

  /** Parses `value`, and puts the result in its place if the variable still holds it. No script can tell. */
  refine(slots: Entry[], value: Value, parse: (text: string) => Value, index?: Key): Value {
    if (typeof value !== 'string') return value;
    const result = parsed(value, parse);
    const entry = slots[this.at];
    if (index !== undefined) {
      if (elementOf(entry, index) === value) storeElement(entry, result, index);
    } else if (entry === value) slots[this.at] = result;
    else if (plain(entry)?.value === value) this.store(slots, result);
    return result;
  }

  /** Gives the variable a list that may be updated in place, if it is a plain scalar that has a value. */
  ownList(slots: Entry[]): List | undefined {
    const cell = this.plainCell(slots);
    if (cell?.value === undefined) return undefined;
    const list = (cell.value = forkList(cell.value));
    cell.exclusive = true;
    return list;
  }

  /** Call when the variable has just been given a container that nothing else has seen. */
  adopt(slots: Entry[], container: Value): void {
    const cell = this.plainCell(slots);
    if (cell?.value === container) cell.exclusive = true;
  }

  ownDict(slots: Entry[]): Dict | undefined {
    const cell = this.plainCell(slots);
    if (cell?.value === undefined) return undefined;
    const dict = (cell.value = forkDict(cell.value));
    cell.exclusive = true;
    return dict;
  }

  /** Ends a closed loop that had the variable in a register. It is a plain scalar, or missing. */
  takeBack(slots: Entry[], value: Value | undefined, exclusive: Value | undefined): void {
    if (value === undefined) return;
    if (this.storage === 'local' && !(slots[this.at] instanceof Var)) slots[this.at] = value;
    else this.store(slots, value);
    if (exclusive === value) this.adopt(slots, value);
  }

  private plainCell(slots: Entry[]): Var | undefined {
    if (plain(slots[this.at]) === undefined) this.refresh(slots);
    const entry = slots[this.at];
    if (entry === undefined) return undefined;
    const cell = entry instanceof Var ? entry : (slots[this.at] = new Var(this.interp.frame, this.name, entry));
    return cell.flags === 0 && !cell.isElement ? cell : undefined;
  }

  private byName<Result>(slots: Entry[], action: () => Result): Result {
    if (this.standIn) return inStandIn(this.interp, this.standIn, slots, action);
    const result = action();
    this.refresh(slots);
    return result;
  }

  /** Fills the slot, or brings it up to date. No script can tell. */
  refresh(slots: Entry[]): void {
    const { frame } = this.interp;
    const entry = slots[this.at];
    if (this.storage === 'local' || this.storage === 'held') {
      if (entry instanceof Var && entry.flags & DETACHED) slots[this.at] = entry.live();
    } else if (this.storage !== 'relative' && (!(entry instanceof Var) || entry.flags & DETACHED)) {
      slots[this.at] = this.cacheableCell(frame, slots);
    }
  }

  private cacheableCell(frame: Frame, slots: Entry[]): Var | undefined {
    const table = tableFor(frame, this.name);
    const tail = tailOf(this.name);
    if (table?.get(tail) === undefined) return undefined;
    const cell = cellIn(table, tail);
    if (this.storage === 'absolute') return cell.isLinkIn(table, tail) ? undefined : cell;
    // A global that was found as a fall-back could be hidden later by a namespace variable.
    if (table !== frame && table !== frame.namespace.variables) return undefined;
    bindingsOf(frame).watch(slots);
    return cell;
  }
}

/** The update may yet fail, and then the value must read as it did, so the fork keeps the text. */
export function forkList(value: Value): List {
  if (value === '') return List.empty('');
  const list = toList(value);
  const fork = list.fork();
  fork.text = list.text;
  return fork;
}

export function forkDict(value: Value): Dict {
  if (value === '') return Dict.empty();
  const dict = toDict(value);
  const fork = dict.fork();
  fork.text = dict.text;
  return fork;
}
