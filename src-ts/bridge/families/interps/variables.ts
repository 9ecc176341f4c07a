/** Reading, writing, unsetting and linking variables. */
import { Frame } from '../../../runtime/frame.js';
import type { Interp } from '../../../runtime/interp.js';
import { badLevel, parseLevel } from '../../../runtime/levels.js';
import { findCell, linkVar, obtainVar, splitVarName } from '../../../runtime/var-lookup.js';
import { displayName } from '../../../runtime/var-traces.js';
import { Var } from '../../../runtime/var.js';
import { findVar, getVar, readCell, setVar, unsetVar, writeCell } from '../../../runtime/variables.js';
import { appendValue } from '../../../value/appended.js';
import { toList } from '../../../value/containers.js';
import { ERROR, OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { str, type Value } from '../../../value/value.js';
import type { ApiFamily } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { APPEND_VALUE, GLOBAL_ONLY, LEAVE_ERR_MSG, LIST_ELEMENT, NAMESPACE_ONLY } from './flags.js';

/** The frame that `flags` ask for a name to be looked up in. */
export function frameFor(interp: Interp, flags: number): Frame {
  if (flags & GLOBAL_ONLY) return interp.globalFrame;
  return flags & NAMESPACE_ONLY ? Frame.forNamespace(interp.frame, interp.frame.namespace, []) : interp.frame;
}

/** Qualifies a name where it would otherwise fall back to a global variable that `flags` rule out. */
export function nameFor(interp: Interp, name: string, flags: number): string {
  if ((flags & (GLOBAL_ONLY | NAMESPACE_ONLY)) !== NAMESPACE_ONLY || name.startsWith('::')) return name;
  return findCell(interp.globalFrame, splitVarName(name)[0]) ? interp.frame.namespace.qualify(name) : name;
}

/** For `catch` blocks: a failure leaves a message only if `flags` ask for one. */
function complain(thrown: unknown, flags: number): number {
  if (flags & LEAVE_ERR_MSG || !(thrown instanceof ScriptError)) throw thrown;
  return ERROR;
}

/** `errorInfo` and `errorCode` show the error that C is building, as soon as C looks. */
function publishErrorState(guest: Guest, name: string): void {
  const field = name.startsWith('::') ? name.slice(2) : name;
  const value = field === 'errorInfo' || field === 'errorCode' ? guest.field(field) : undefined;
  if (value !== undefined) setVar(guest.interp, `::${field}`, value);
}

/** The value of a procedure's own scalar, if reading it takes nothing more. It spares parsing the name. */
function plainLocal(interp: Interp, name: string, index: string | undefined, flags: number): Value | undefined {
  const entry = index === undefined && !(flags & (GLOBAL_ONLY | NAMESPACE_ONLY)) ? interp.frame.get(name) : undefined;
  if (!(entry instanceof Var)) return entry;
  return entry.flags === 0 ? readCell(interp, entry, name) : undefined;
}

/** What a variable becomes under the flags that append. No read trace runs. */
function extended(frame: Frame, name: string, index: string | undefined, value: Value, flags: number): Value {
  const [base, element] = index === undefined ? splitVarName(name) : [name, index];
  const cell = flags & APPEND_VALUE ? findCell(frame, base) : undefined;
  const entry = element === undefined ? cell : cell?.elements?.get(element);
  const old = entry instanceof Var ? entry.value : entry;
  if (!(flags & LIST_ELEMENT)) return old === undefined ? value : appendValue(old, value);
  const list = old === undefined ? List.of([]) : toList(old).fork();
  list.push(value);
  return list;
}

export const variableApi = {
  /** `objv` holds the name, and any index. Gives a ticket for the loan of the value. */
  Bridge_GetVar(bridge, pointer, objc, objv, flags) {
    const words = bridge.values.readAllPosted(bridge.transport.head(), objv, objc);
    const guest = bridge.guest(pointer);
    const { interp } = guest;
    const name = str(words[0]);
    const index = objc > 1 ? str(words[1]) : undefined;
    try {
      if (name.length >= 'errorInfo'.length) publishErrorState(guest, name);
      const read = flags & LEAVE_ERR_MSG ? getVar : findVar;
      const value =
        plainLocal(interp, name, index, flags) ??
        read(interp, nameFor(interp, name, flags), index, frameFor(interp, flags));
      return value === undefined ? ERROR : bridge.loans.ticket(displayName(name, index), value, false);
    } catch (thrown) {
      return complain(thrown, flags);
    }
  },

  /** The same, with the new value first in `objv`. */
  Bridge_SetVar(bridge, pointer, objc, objv, flags) {
    const words = bridge.values.readAllPosted(bridge.transport.head(), objv, objc);
    const { interp } = bridge.guest(pointer);
    const given = words[0];
    const name = nameFor(interp, str(words[1]), flags);
    const index = objc > 2 ? str(words[2]) : undefined;
    const frame = frameFor(interp, flags);
    try {
      const value = flags & (APPEND_VALUE | LIST_ELEMENT) ? extended(frame, name, index, given, flags) : given;
      const cell = index === undefined ? frame.get(name) : undefined;
      const stored =
        cell instanceof Var
          ? writeCell(interp, cell.live(), name, index, value)
          : setVar(interp, name, value, index, frame);
      return bridge.loans.ticket(displayName(name, index), stored, stored === given);
    } catch (thrown) {
      return complain(thrown, flags);
    }
  },

  Tcl_UnsetVar2(bridge, pointer, name, index, flags) {
    const { memory } = bridge;
    const { interp } = bridge.guest(pointer);
    const fullName = displayName(memory.string(name), memory.optionalString(index));
    try {
      unsetVar(interp, nameFor(interp, fullName, flags), true, frameFor(interp, flags));
      return OK;
    } catch (thrown) {
      return complain(thrown, flags);
    }
  },

  Tcl_UpVar2(bridge, pointer, levelPointer, name, index, localName, flags) {
    const { memory } = bridge;
    const { interp } = bridge.guest(pointer);
    const level = memory.string(levelPointer);
    const frame = parseLevel(interp, level) ?? interp.frame.caller;
    if (!frame) throw badLevel(level);
    const target = obtainVar(frame, displayName(memory.string(name), memory.optionalString(index)), 'access');
    linkVar(frameFor(interp, flags), memory.string(localName), target);
    return OK;
  },
} satisfies ApiFamily;
