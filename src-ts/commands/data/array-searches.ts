/** Going through an array one element at a time. Adding or removing an element ends every search of it. */
import { command, ensemble, type Builtin, type CommandTable } from '../../runtime/builtin.js';
import type { Interp } from '../../runtime/interp.js';
import type { Task } from '../../runtime/step.js';
import type { ArrayTable } from '../../runtime/var.js';
import { findVarToUpdate, setVar } from '../../runtime/variables.js';
import { toStrings } from '../../value/containers.js';
import { ScriptError } from '../../value/errors.js';
import { fromBoolean, str, type Value } from '../../value/value.js';
import { isBreak, runLoopBody } from '../control/loops.js';
import { elementNames, hasElement, requireArray } from './array-access.js';

class Search {
  private readonly size: number;
  /** The names still to come, last first. */
  private readonly pending: string[];

  constructor(private readonly table: ArrayTable) {
    this.size = table.count;
    this.pending = elementNames(table).reverse();
  }

  get isValid(): boolean {
    return this.table.deadReason === undefined && this.table.count === this.size;
  }

  hasMore(): boolean {
    const { pending } = this;
    while (pending.length > 0 && !hasElement(this.table, pending[pending.length - 1])) pending.pop();
    return pending.length > 0;
  }

  next(): string | undefined {
    return this.hasMore() ? this.pending.pop() : undefined;
  }
}

const openSearches = new WeakMap<ArrayTable, Map<number, Search>>();

function searchesOf(table: ArrayTable): Map<number, Search> {
  let searches = openSearches.get(table);
  if (!searches) openSearches.set(table, (searches = new Map()));
  for (const [number, search] of searches) if (!search.isValid) searches.delete(number);
  return searches;
}

function startSearch(interp: Interp, words: Value[]): Value {
  const name = str(words[1]);
  const table = requireArray(interp, name);
  const searches = searchesOf(table);
  const number = ([...searches.keys()].at(-1) ?? 0) + 1;
  searches.set(number, new Search(table));
  return `s-${number}-${name}`;
}

function continuing(body: (search: Search, close: () => void) => Value): Builtin {
  return command('arrayName searchId', 2, 2, (interp, words) => {
    const [name, id] = [str(words[1]), str(words[2])];
    const searches = searchesOf(requireArray(interp, name));
    const badSearch = (message: string): ScriptError => new ScriptError(message, ['TCL', 'LOOKUP', 'ARRAYSEARCH', id]);
    const parts = /^s-(\d+)-(.*)$/s.exec(id);
    if (!parts) throw badSearch(`illegal search identifier "${id}"`);
    if (parts[2] !== name) throw badSearch(`search identifier "${id}" isn't for variable "${name}"`);
    const search = searches.get(Number(parts[1]));
    if (!search) throw badSearch(`couldn't find search "${id}"`);
    return body(search, () => searches.delete(Number(parts[1])));
  });
}

function* iterate(interp: Interp, [, variables, array, body]: Value[]): Task {
  const names = toStrings(variables);
  if (names.length !== 2) throw new ScriptError('must have two variable names', 'TCL SYNTAX array for');
  const search = new Search(requireArray(interp, str(array)));
  for (let key = search.next(); key !== undefined; key = search.next()) {
    const value = findVarToUpdate(interp, str(array), key);
    setVar(interp, names[0], key);
    if (value !== undefined) setVar(interp, names[1], value);
    if (isBreak(yield* runLoopBody(interp, 'array for', body))) break;
    if (!search.isValid) throw new ScriptError('array changed during iteration', 'TCL READ array for');
  }
  return '';
}

export const arraySearchCommands: CommandTable = {
  array: ensemble('::tcl::array', {
    anymore: continuing((search) => fromBoolean(search.hasMore())),
    donesearch: continuing((_search, close) => (close(), '')),
    for: command('{key value} arrayName script', 3, 3, iterate),
    nextelement: continuing((search) => search.next() ?? ''),
    startsearch: command('arrayName', 1, 1, startSearch),
  }),
};
