/** From a variable's name to its cell, and links between names. */
import { ScriptError } from '../value/errors.js';
import { Frame } from './frame.js';
import { findQualifier, isQualified, tailOf, type Namespace } from './namespace.js';
import { displayName } from './var-traces.js';
import { Bindings, cellIn, DETACHED, Var, type VarTable } from './var.js';

/** The index of the `(` if the name has the form `array(index)`, or else -1. */
export function elementStart(name: string): number {
  return name !== '' && name.charCodeAt(name.length - 1) === 0x29 ? name.indexOf('(') : -1;
}

export function splitVarName(name: string): [name: string, index: string | undefined] {
  const open = elementStart(name);
  return open < 0 ? [name, undefined] : [name.slice(0, open), name.slice(open + 1, -1)];
}

export function cannot(
  verb: string,
  name: string,
  index: string | undefined,
  reason: string,
  code?: string,
): ScriptError {
  const message = `can't ${verb} "${displayName(name, index)}": ${reason}`;
  return new ScriptError(message, code ?? ['TCL', 'LOOKUP', 'VARNAME', name]);
}

/** The table that holds `name`, or would get it. Outside procedures, a name falls back to the global namespace. */
export function tableFor(frame: Frame, name: string): VarTable | undefined {
  if (frame.layout !== undefined && !isQualified(name)) return frame;
  const { namespace } = frame;
  const own = findQualifier(namespace, name)?.variables;
  if (!namespace.parent || name.startsWith('::')) return own;
  const tail = tailOf(name);
  if (own?.get(tail) !== undefined) return own;
  const global = findQualifier(namespace.interp.globalNamespace, name)?.variables;
  return global?.get(tail) === undefined ? own : global;
}

/** The namespace that has an entry for `name`, seen from `from`: `namespace which -variable`. */
export function findVarNamespace(from: Namespace, name: string): Namespace | undefined {
  return [from, from.interp.globalNamespace]
    .map((start) => findQualifier(start, name))
    .find((namespace) => namespace?.variables.get(tailOf(name)) !== undefined);
}

/** The cell of a scalar or a whole array, if it has an entry. */
export function findCell(frame: Frame, name: string): Var | undefined {
  const table = tableFor(frame, name);
  const tail = tailOf(name);
  return table?.get(tail) === undefined ? undefined : cellIn(table, tail);
}

/** Like `findCell`, for a name that may have the form `array(index)`. */
export function findVarCell(frame: Frame, fullName: string): Var | undefined {
  const [name, index] = splitVarName(fullName);
  const cell = findCell(frame, name);
  if (index === undefined) return cell;
  return cell?.elements?.get(index) === undefined ? undefined : cellIn(cell.elements, index);
}

function requireCell(table: VarTable | undefined, name: string, index: string | undefined, verb: string): Var {
  if (!table) throw cannot(verb, name, index, "parent namespace doesn't exist");
  return cellIn(table, tailOf(name));
}

/** The cell of a scalar or a whole array, detached if the variable does not exist yet. */
export function obtainCell(frame: Frame, name: string, verb: string, index?: string): Var {
  return requireCell(tableFor(frame, name), name, index, verb);
}

/** The cell of an element of `array`, which becomes an array if it has no value yet. */
export function obtainElement(array: Var, name: string, index: string, verb: string): Var {
  const { deadReason } = array.table;
  if (array.value !== undefined || array.isElement) throw cannot(verb, name, index, "variable isn't array");
  if (deadReason !== undefined) throw cannot(verb, name, index, deadReason);
  const elements = array.elements ?? array.makeArray();
  return cellIn(elements, index);
}

/** The cell for a name that may have the form `array(index)`: what `upvar` and `trace` work on. */
export function obtainVar(frame: Frame, fullName: string, verb: string): Var {
  if (elementStart(fullName) < 0) return obtainCell(frame, fullName, verb);
  const [name, index = ''] = splitVarName(fullName);
  return obtainElement(obtainCell(frame, name, verb, index), name, index, verb);
}

function namespaceCell(namespace: Namespace, name: string, verb: string, index?: string): Var {
  return requireCell(findQualifier(namespace, name)?.variables, name, index, verb);
}

/** Like `obtainVar`, looking only in `namespace`. */
export function obtainNamespaceVar(namespace: Namespace, fullName: string, verb: string): Var {
  if (elementStart(fullName) < 0) return namespaceCell(namespace, fullName, verb);
  const [name, index = ''] = splitVarName(fullName);
  return obtainElement(namespaceCell(namespace, name, verb, index), name, index, verb);
}

/** Makes the variable a member of its namespace even while it has no value, as `variable` does. */
export function declare(cell: Var): Var {
  cell.attach();
  cell.declared = true;
  return cell;
}

export function bindingsOf(frame: Frame): Bindings {
  return ((frame.layout ? frame.extend() : frame.namespace.variables).bindings ??= new Bindings());
}

function badLinkName(name: string, reason: string, code: string): ScriptError {
  return new ScriptError(`bad variable name "${name}": can't create ${reason}`, `TCL UPVAR ${code}`);
}

/** Makes `name` in `frame` another name for `target`. */
export function linkVar(frame: Frame, name: string, target: Var): void {
  const namespace = frame.layout && !isQualified(name) ? frame : findQualifier(frame.namespace, name);
  if (namespace !== frame && target.home instanceof Frame) {
    throw badLinkName(name, 'namespace variable that refers to procedure variable', 'INVERTED');
  }
  if (elementStart(name) >= 0) {
    throw badLinkName(name, 'a scalar variable that looks like an array element', 'LOCAL_ELEMENT');
  }
  if (!namespace) throw cannot('create', name, undefined, "parent namespace doesn't exist");
  const table = namespace instanceof Frame ? namespace : namespace.variables;
  const tail = tailOf(name);
  if (!target.isLinkIn(table, tail)) throw new ScriptError("can't upvar from variable to itself", 'TCL UPVAR SELF');
  const old = table.get(tail);
  if (old === target) return;
  if (old instanceof Var && old.isLinkIn(table, tail)) {
    (namespace instanceof Frame ? namespace.extras : namespace.variables)?.bindings?.forget();
  } else if (old instanceof Var && old.traces) {
    throw new ScriptError(`variable "${name}" has traces: can't use for upvar`, 'TCL UPVAR TRACED');
  } else if (old instanceof Var && !old.exists) {
    old.flags = DETACHED;
  } else if (old !== undefined) {
    throw new ScriptError(`variable "${name}" already exists`, 'TCL UPVAR EXISTS');
  }
  table.put(tail, target);
}
