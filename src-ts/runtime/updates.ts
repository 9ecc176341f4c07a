/** The read-modify-write commands, on a variable given by name. Compiled code falls back to these. */
import { appendValue } from '../value/appended.js';
import { add } from '../value/arithmetic.js';
import { toList } from '../value/containers.js';
import { ScriptError } from '../value/errors.js';
import { List } from '../value/list.js';
import { toInteger } from '../value/number.js';
import type { Value } from '../value/value.js';
import type { Interp } from './interp.js';
import { findCell, obtainVar, splitVarName } from './var-lookup.js';
import { displayName } from './var-traces.js';
import { Var } from './var.js';
import { findVarToUpdate, getVar, setVar } from './variables.js';

export function increment(value: Value, amount: Value): Value {
  const current = toInteger(value);
  try {
    return add(current, toInteger(amount));
  } catch (thrown) {
    throw thrown instanceof ScriptError ? thrown.addContext('reading increment') : thrown;
  }
}

export function incrementVar(interp: Interp, name: string, amount: Value, index?: string): Value {
  const current = findVarToUpdate(interp, name, index);
  if (current === undefined) {
    try {
      obtainVar(interp.frame, displayName(name, index), 'read');
    } catch (thrown) {
      throw thrown instanceof ScriptError ? thrown.addContext('reading value of variable to increment') : thrown;
    }
  }
  return setVar(interp, name, increment(current ?? 0, amount), index);
}

/** The value as it stands, without running read traces. */
function peekVar(interp: Interp, name: string, index: string | undefined): Value | undefined {
  const [base, element] = index === undefined ? splitVarName(name) : [name, index];
  const cell = findCell(interp.frame, base);
  if (element === undefined) return cell?.value;
  const entry = cell?.elements?.get(element);
  return (entry instanceof Var ? entry.value : entry) ?? cell?.elements?.fallback;
}

/** Write traces run for each of `values`, and read traces not at all. */
export function appendVar(interp: Interp, name: string, values: readonly Value[], index?: string): Value {
  let result = values.length === 0 ? getVar(interp, name, index) : '';
  for (const value of values) {
    result = setVar(interp, name, appendValue(peekVar(interp, name, index) ?? '', value), index);
  }
  return result;
}

export function appendListVar(interp: Interp, name: string, items: readonly Value[], index?: string): Value {
  const current = findVarToUpdate(interp, name, index);
  if (current !== undefined && items.length === 0) return (toList(current), current);
  const list = current === undefined ? List.empty() : toList(current).fork();
  for (const item of items) list.push(item);
  return setVar(interp, name, list, index);
}
