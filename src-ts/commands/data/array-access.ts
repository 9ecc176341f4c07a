/** Whole arrays, by name. */
import type { Interp } from '../../runtime/interp.js';
import { cannot, elementStart, findCell, obtainCell, splitVarName } from '../../runtime/var-lookup.js';
import { fireVarTraces } from '../../runtime/var-traces.js';
import { Var, type ArrayTable } from '../../runtime/var.js';
import { ScriptError } from '../../value/errors.js';
import { hashOrder } from '../../value/hash-order.js';

export function notAnArray(name: string): ScriptError {
  return new ScriptError(`"${name}" isn't an array`, ['TCL', 'LOOKUP', 'ARRAY', name]);
}

/** The variable that an `array` subcommand is about, once its `array` traces have run. */
export function findArrayCell(interp: Interp, name: string): Var | undefined {
  const cell = elementStart(name) < 0 ? findCell(interp.frame, name) : undefined;
  if (!cell?.traces || cell.value !== undefined) return cell;
  fireVarTraces(interp, undefined, cell, name, undefined, 'array');
  return cell.live();
}

export function findArray(interp: Interp, name: string): ArrayTable | undefined {
  return findArrayCell(interp, name)?.elements;
}

export function requireArray(interp: Interp, name: string): ArrayTable {
  const table = findArray(interp, name);
  if (!table) throw notAnArray(name);
  return table;
}

/** The cell to store elements in. It may not exist yet, or turn out to be a scalar. */
export function obtainArrayCell(interp: Interp, name: string): Var {
  const [base, index] = splitVarName(name);
  const cell = findArrayCell(interp, name) ?? obtainCell(interp.frame, base, 'set', index);
  if (index !== undefined) throw cannot('set', name, undefined, "variable isn't array");
  return cell;
}

/** Makes `cell` an array if it has no value yet. `verb` is for the error message. */
export function ensureArray(cell: Var, name: string, verb: string): ArrayTable {
  const reason = cell.value !== undefined || cell.isElement ? "variable isn't array" : cell.table.deadReason;
  if (reason !== undefined) throw cannot(verb, name, undefined, reason, 'TCL WRITE ARRAY');
  return cell.makeArray();
}

export function hasElement(table: ArrayTable, key: string): boolean {
  const entry = table.get(key);
  return entry instanceof Var ? entry.exists : entry !== undefined;
}

/** The names of the elements that `accept` allows, in tclsh's order. */
export function elementNames(table: ArrayTable, accept?: (key: string) => boolean): string[] {
  return hashOrder(table.names(), accept);
}
