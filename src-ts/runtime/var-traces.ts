import { ScriptError, toCompletion } from '../value/errors.js';
import { Frame } from './frame.js';
import type { Interp } from './interp.js';
import { ArrayTable, TRACED, type Var } from './var.js';

export type VarOperation = 'array' | 'read' | 'write' | 'unset';

export interface VarTrace {
  readonly operations: readonly VarOperation[];
  /** `name` and `index` are spelled as the access spelled them. Throws to make the access fail. */
  fire(interp: Interp, name: string, index: string | undefined, operation: VarOperation): void;
  /** Set when the trace is taken off, so that a round of traces already under way skips it. */
  removed?: boolean;
}

export function addVarTrace(cell: Var, trace: VarTrace): void {
  cell.attach();
  cell.traces = [trace, ...(cell.traces ?? [])];
  cell.flags |= TRACED;
  if (cell.home instanceof Frame) cell.home.extend().traced = true;
  if (cell.table instanceof ArrayTable) cell.table.sparse = true;
}

export function removeVarTrace(cell: Var, trace: VarTrace): void {
  trace.removed = true;
  cell.traces = cell.traces?.filter((other) => other !== trace);
  if (cell.traces?.length) return;
  takeVarTraces(cell);
  if (!cell.tracing) cell.release();
}

export function takeVarTraces(cell: Var): readonly VarTrace[] | undefined {
  const { traces } = cell;
  cell.traces = undefined;
  cell.flags &= ~TRACED;
  return traces;
}

export function displayName(name: string, index: string | undefined): string {
  return index === undefined ? name : `${name}(${index})`;
}

const VERBS = { array: 'trace array', read: 'read', write: 'set' } as const;

/** Runs the traces of the array that was accessed, if any, and then those of the variable itself. */
export function fireVarTraces(
  interp: Interp,
  array: Var | undefined,
  cell: Var,
  name: string,
  index: string | undefined,
  operation: keyof typeof VERBS,
): void {
  if (cell.tracing) return;
  const fireAll = (owner: Var): void => {
    for (const trace of owner.traces ?? []) {
      // An earlier trace may have unset the variable, which takes all its traces off.
      if (!trace.operations.includes(operation) || !owner.traces?.includes(trace)) continue;
      trace.fire(interp, name, index, operation);
    }
  };
  cell.tracing = true;
  try {
    if (array && !array.tracing) fireAll(array);
    fireAll(cell);
  } catch (thrown) {
    const outcome = toCompletion(thrown);
    const error = outcome instanceof ScriptError ? outcome : new ScriptError(outcome.value);
    const shown = displayName(name, index);
    error.addContext(`${operation} trace on "${shown}"`);
    error.value = `can't ${VERBS[operation]} "${shown}": ${error.message}`;
    if (operation !== 'array') error.errorCode = `TCL ${operation.toUpperCase()} VARNAME`;
    throw error;
  } finally {
    cell.tracing = false;
  }
}

/** Errors in unset traces are ignored. */
export function fireUnsetTraces(
  interp: Interp,
  traces: readonly VarTrace[] | undefined,
  name: string,
  index: string | undefined,
): void {
  for (const trace of traces ?? []) {
    if (trace.removed || !trace.operations.includes('unset')) continue;
    try {
      trace.fire(interp, name, index, 'unset');
    } catch (thrown) {
      toCompletion(thrown);
    }
  }
}
