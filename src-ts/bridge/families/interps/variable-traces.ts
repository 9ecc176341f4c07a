/** Traces on variables whose callbacks are in C. */
import type { Interp } from '../../../runtime/interp.js';
import { findVarCell, obtainVar, splitVarName, tableFor } from '../../../runtime/var-lookup.js';
import { addVarTrace, displayName, removeVarTrace } from '../../../runtime/var-traces.js';
import type { VarOperation, VarTrace } from '../../../runtime/var-traces.js';
import type { Var } from '../../../runtime/var.js';
import { OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { NULL, type Pointer } from '../../memory.js';
import { GLOBAL_ONLY, INTERP_DESTROYED, namesIn, TRACE_DESTROYED } from './flags.js';
import { frameFor, nameFor } from './variables.js';

const OPERATIONS = { read: 0x10, write: 0x20, unset: 0x40, array: 0x800 } as const;
/** `TCL_TRACE_RESULT_DYNAMIC` and `TCL_TRACE_RESULT_OBJECT`. */
const RESULT_KINDS = 0x18000;
const TRACE_FLAGS = 0x870 | RESULT_KINDS;

class CVarTrace implements VarTrace {
  readonly operations: readonly VarOperation[];

  constructor(
    readonly guest: Guest,
    private readonly cell: Var,
    readonly flags: number,
    readonly proc: Pointer,
    readonly data: Pointer,
  ) {
    this.operations = namesIn(OPERATIONS, flags);
  }

  fire(interp: Interp, name: string, index: string | undefined, operation: VarOperation): void {
    const { bridge, pointer } = this.guest;
    const { values } = bridge;
    let flags: number = OPERATIONS[operation];
    if (operation === 'unset' && !this.cell.traces?.includes(this)) flags |= TRACE_DESTROYED;
    if (interp.deleted) flags |= INTERP_DESTROYED;
    if (this.needsGlobalFlag(interp, name)) flags |= GLOBAL_ONLY;
    bridge.stack.check();
    const names = values.createUnshared(List.of(index === undefined ? [name] : [name, index]));
    const refusal = bridge.shim.Bridge_CallVarTrace(pointer, this.proc, this.data, names, flags, this.flags);
    if (operation !== 'unset') bridge.throwPending();
    if (refusal === NULL) return;
    const message = values.read(refusal);
    values.release(refusal);
    throw new ScriptError(message);
  }

  /** Whether `name` was looked up globally, and would mean something else where the callback runs. */
  private needsGlobalFlag(interp: Interp, name: string): boolean {
    const { frame, globalFrame } = interp;
    const { home } = this.cell;
    if (interp.deleted) return true;
    if (frame === globalFrame || tableFor(globalFrame, name) !== home || tableFor(frame, name) === home) return false;
    const local = frame.get(splitVarName(name)[0]);
    return local !== this.cell && local !== this.cell.live() && local !== home.get(name);
  }
}

/** The variable's cell, if it has one, and this bridge's traces on it that use `proc`, newest first. */
function tracesOn(
  bridge: Bridge,
  pointer: Pointer,
  name: Pointer,
  index: Pointer,
  flags: number,
  proc: Pointer,
): [Var | undefined, CVarTrace[]] {
  const guest = bridge.guest(pointer);
  const fullName = displayName(bridge.memory.string(name), bridge.memory.optionalString(index));
  const cell = findVarCell(frameFor(guest.interp, flags), nameFor(guest.interp, fullName, flags));
  const own = cell?.traces?.filter((trace) => trace instanceof CVarTrace) ?? [];
  return [cell, own.filter((trace) => trace.guest === guest && trace.proc === proc)];
}

export const variableTraceApi = {
  Tcl_TraceVar2(bridge, pointer, name, index, flags, proc, data) {
    const guest = bridge.guest(pointer);
    const fullName = displayName(bridge.memory.string(name), bridge.memory.optionalString(index));
    const cell = obtainVar(frameFor(guest.interp, flags), nameFor(guest.interp, fullName, flags), 'trace');
    addVarTrace(cell, new CVarTrace(guest, cell, flags & TRACE_FLAGS, proc, data));
    return OK;
  },

  Tcl_UntraceVar2(bridge, interp, name, index, flags, proc, data) {
    const [cell, traces] = tracesOn(bridge, interp, name, index, flags, proc);
    const trace = traces.find((each) => each.data === data && each.flags === (flags & TRACE_FLAGS));
    if (cell && trace) removeVarTrace(cell, trace);
  },

  Tcl_VarTraceInfo2(bridge, interp, name, index, flags, proc, previous) {
    const [, traces] = tracesOn(bridge, interp, name, index, flags, proc);
    return dataAfter(traces, previous);
  },
} satisfies ApiFamily;

/** The client data of the trace after the one that has `previous`, or of the first if that is null. */
export function dataAfter(traces: readonly { readonly data: Pointer }[], previous: Pointer): Pointer {
  if (previous === NULL) return traces.at(0)?.data ?? NULL;
  const position = traces.findIndex(({ data }) => data === previous);
  return position < 0 ? NULL : (traces.at(position + 1)?.data ?? NULL);
}
