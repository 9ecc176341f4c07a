/**
 * Reading, writing and unsetting variables. A name may have the form `array(index)`, or the index may be
 * given apart. Pass `interp.globalFrame` as `frame` for global access.
 */
import { ScriptError } from '../value/errors.js';
import type { Value } from '../value/value.js';
import type { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { tailOf, type Namespace } from './namespace.js';
import {
  cannot,
  elementStart,
  findCell,
  obtainCell,
  obtainElement,
  obtainNamespaceVar,
  obtainVar,
  splitVarName,
  tableFor,
} from './var-lookup.js';
import { fireUnsetTraces, fireVarTraces, takeVarTraces } from './var-traces.js';
import { cellIn, CONSTANT, DETACHED, IS_ARRAY, Var, type VarTable } from './var.js';

/** The value of a live cell or its element after read traces, or undefined. Only a trace can make it throw. */
export function readCell(interp: Interp, cell: Var, name: string, index?: string): Value | undefined {
  if (index === undefined) {
    if (cell.traces) fireVarTraces(interp, undefined, cell, name, index, 'read');
    const live = cell.live();
    live.exclusive = false;
    return live.value;
  }
  const { elements } = cell;
  if (!elements) return undefined;
  const entry = elements.get(index);
  if (!cell.traces && !(entry instanceof Var)) return entry ?? elements.fallback;
  const element = cellIn(elements, index);
  if (cell.traces || element.traces) {
    element.attach();
    try {
      fireVarTraces(interp, cell, element, name, index, 'read');
    } finally {
      element.release();
    }
  }
  return element.live().value ?? elements.fallback;
}

/** Returns the value that the variable has after write traces. */
export function writeCell(interp: Interp, cell: Var, name: string, index: string | undefined, value: Value): Value {
  if (index !== undefined && cell.flags === IS_ARRAY && cell.elements && !(cell.elements.get(index) instanceof Var)) {
    cell.elements.put(index, value);
    return value;
  }
  const array = index === undefined ? undefined : cell;
  const target = index === undefined ? cell : obtainElement(cell, name, index, 'set');
  if (target.flags !== 0) {
    const { deadReason } = target.table;
    if (deadReason !== undefined) throw cannot('set', name, index, deadReason, 'TCL WRITE VARNAME');
    if (target.elements) throw cannot('set', name, index, 'variable is array', 'TCL WRITE VARNAME');
    if (target.flags & CONSTANT) throw cannot('set', name, index, 'variable is a constant', 'TCL WRITE CONST');
    target.attach();
  }
  target.value = value;
  target.exclusive = false;
  if (!target.traces && !array?.traces) return value;
  fireVarTraces(interp, array, target, name, index, 'write');
  return target.live().value ?? '';
}

function missingReason(cell: Var | undefined, index: string | undefined): string {
  if (index === undefined) return cell?.elements ? 'variable is array' : 'no such variable';
  if (cell?.elements) return 'no such element in array';
  return cell?.value === undefined && !cell?.isElement ? 'no such variable' : "variable isn't array";
}

/** The error for reading a variable that has no value. `cell` is its entry, if it has one. */
export function cannotRead(cell: Var | undefined, name: string, index: string | undefined): ScriptError {
  const found = index === undefined ? cell : cell?.elements;
  return cannot('read', name, index, missingReason(cell, index), found && 'TCL READ VARNAME');
}

/** The variable's value, or undefined if it has none. */
export function findVar(interp: Interp, name: string, index?: string, frame: Frame = interp.frame): Value | undefined {
  if (index === undefined && elementStart(name) >= 0) return findVar(interp, ...splitVarName(name), frame);
  const entry = tableFor(frame, name)?.get(tailOf(name));
  if (entry instanceof Var) return readCell(interp, entry.live(), name, index);
  return index === undefined ? entry : undefined;
}

export function getVar(interp: Interp, name: string, index?: string, frame: Frame = interp.frame): Value {
  const value = findVar(interp, name, index, frame);
  if (value !== undefined) return value;
  const [base, element] = index === undefined ? splitVarName(name) : [name, index];
  throw cannotRead(findCell(frame, base), base, element);
}

/** The value that `lappend`, `incr` and the like start from. As in Tcl, a failing read trace counts as no value. */
export function findVarToUpdate(interp: Interp, name: string, index?: string): Value | undefined {
  try {
    return findVar(interp, name, index);
  } catch (thrown) {
    if (thrown instanceof ScriptError) return undefined;
    throw thrown;
  }
}

export function setVar(interp: Interp, name: string, value: Value, index?: string, frame: Frame = interp.frame): Value {
  if (index === undefined) {
    if (elementStart(name) >= 0) {
      const [base, element] = splitVarName(name);
      return setVar(interp, base, value, element, frame);
    }
    if (tableFor(frame, name) === frame && !(frame.get(name) instanceof Var)) {
      frame.put(name, value);
      return value;
    }
  }
  return writeCell(interp, obtainCell(frame, name, 'set', index), name, index, value);
}

/** `const`. Defining a constant again changes nothing. */
export function defineConstant(interp: Interp, name: string, value: Value): void {
  const { frame } = interp;
  const refuse = (reason: string): ScriptError => cannot('make constant', name, undefined, reason, 'TCL LOOKUP CONST');
  const cell = frame.layout ? obtainVar(frame, name, 'const') : obtainNamespaceVar(frame.namespace, name, 'const');
  if (cell.elements) throw refuse('variable is array');
  if (cell.isElement) throw refuse('name refers to an element in an array');
  if (cell.flags & CONSTANT) return;
  if (cell.exists) throw refuse('variable already exists');
  writeCell(interp, cell, name, undefined, value);
  cell.flags |= CONSTANT;
}

/** `info exists`: runs read traces, and ignores their errors. */
export function varExists(interp: Interp, fullName: string): boolean {
  const [name, index] = splitVarName(fullName);
  if (index === undefined) {
    return findVarToUpdate(interp, name) !== undefined || findCell(interp.frame, name)?.elements !== undefined;
  }
  return elementExists(interp, name, index);
}

export function elementExists(interp: Interp, name: string, index: string): boolean {
  const cell = findCell(interp.frame, name);
  if (cell?.elements && (cell.traces || cell.elements.sparse)) findVarToUpdate(interp, name, index);
  const entry = cell?.elements?.get(index);
  return entry instanceof Var ? entry.exists : entry !== undefined;
}

/** Unsets a live cell, with its traces and elements. `array` is given if it was reached as an element. */
export function unsetCell(interp: Interp, cell: Var, name: string, index?: string, array?: Var): void {
  const { elements } = cell;
  const traces = takeVarTraces(cell);
  cell.value = undefined;
  cell.elements = undefined;
  cell.exclusive = false;
  cell.declared = false;
  cell.flags &= DETACHED;
  cell.release();
  if (array?.traces && !array.tracing) fireUnsetTraces(interp, array.traces, name, index);
  fireUnsetTraces(interp, traces, name, index);
  if (!elements) return;
  elements.deadReason = 'upvar refers to element in deleted array';
  for (const entry of elements.entries) if (entry instanceof Var) unsetCell(interp, entry, name, entry.name);
}

/** With `complain` off, a variable that does not exist is no error. */
export function unsetVar(interp: Interp, fullName: string, complain = true, frame: Frame = interp.frame): void {
  const error = tryToUnset(interp, fullName, complain, frame);
  if (error) throw error;
}

/** Like `unsetVar`, but gives the error. A throw costs several times as much as all the rest. */
export function tryToUnset(
  interp: Interp,
  fullName: string,
  complain = true,
  frame: Frame = interp.frame,
): ScriptError | undefined {
  const [name, index] = splitVarName(fullName);
  const cell = findCell(frame, name);
  let target = cell;
  if (index !== undefined) target = cell?.elements?.get(index) === undefined ? undefined : cellIn(cell.elements, index);
  if (target && target.flags & CONSTANT)
    return complain ? cannot('unset', name, index, 'variable is a constant', 'TCL UNSET CONST') : undefined;
  const existed = target?.exists;
  if (target) unsetCell(interp, target, name, index, index === undefined ? undefined : cell);
  if (existed || !complain) return undefined;
  const error = cannot('unset', name, index, missingReason(cell, index), target && 'TCL UNSET VARNAME');
  if (!target && cell?.elements && index !== undefined) error.errorCode = ['TCL', 'LOOKUP', 'ELEMENT', index];
  return error;
}

/** Empties a table that is going away. Traces see full names if it belongs to a `namespace`. */
export function unsetAll(interp: Interp, table: VarTable, names: readonly string[], namespace?: Namespace): void {
  for (const name of names) {
    const entry = table.get(name);
    if (entry instanceof Var && !entry.isLinkIn(table, name)) {
      unsetCell(interp, entry, namespace && (entry.traces || entry.elements) ? namespace.qualify(name) : name);
    }
    table.put(name, undefined);
  }
}
