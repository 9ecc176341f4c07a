/** Reading, writing, unsetting and linking variables. */
import { Frame } from '../../../runtime/frame.js';
import type { Interp } from '../../../runtime/interp.js';
import { badLevel, parseLevel } from '../../../runtime/levels.js';
import { findCell, linkVar, obtainVar, splitVarName } from '../../../runtime/var-lookup.js';
import { displayName } from '../../../runtime/var-traces.js';
import { Var } from '../../../runtime/var.js';
import { findVar, getVar, setVar, unsetVar } from '../../../runtime/variables.js';
import { appendValue } from '../../../value/appended.js';
import { toList } from '../../../value/containers.js';
import { ERROR, OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { NULL, type Pointer } from '../../memory.js';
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
function complain(thrown: unknown, flags: number): void {
  if (flags & LEAVE_ERR_MSG || !(thrown instanceof ScriptError)) throw thrown;
}

/** `errorInfo` and `errorCode` show the error that C is building, as soon as C looks. */
function publishErrorState(guest: Guest, name: string): void {
  const field = name.startsWith('::') ? name.slice(2) : name;
  const value = field === 'errorInfo' || field === 'errorCode' ? guest.field(field) : undefined;
  if (value !== undefined) setVar(guest.interp, `::${field}`, value);
}

function get(bridge: Bridge, pointer: Pointer, name: string, index: string | undefined, flags: number): Pointer {
  const guest = bridge.guest(pointer);
  const { interp } = guest;
  try {
    if (name.length >= 'errorInfo'.length) publishErrorState(guest, name);
    const read = flags & LEAVE_ERR_MSG ? getVar : findVar;
    const value = read(interp, nameFor(interp, name, flags), index, frameFor(interp, flags));
    return value === undefined ? NULL : bridge.loans.lend(displayName(name, index), value);
  } catch (thrown) {
    complain(thrown, flags);
    return NULL;
  }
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

/** The variable takes over `obj`, which is freed if that fails and nothing else refers to it. */
function set(
  bridge: Bridge,
  pointer: Pointer,
  name: string,
  index: string | undefined,
  obj: Pointer,
  flags: number,
): Pointer {
  const { values, loans } = bridge;
  const { interp } = bridge.guest(pointer);
  values.retain(obj);
  try {
    const frame = frameFor(interp, flags);
    const target = nameFor(interp, name, flags);
    const given = values.read(obj);
    const value = flags & (APPEND_VALUE | LIST_ELEMENT) ? extended(frame, target, index, given, flags) : given;
    const stored = setVar(interp, target, value, index, frame);
    return loans.lend(displayName(name, index), stored, stored === given ? obj : undefined);
  } catch (thrown) {
    complain(thrown, flags);
    return NULL;
  } finally {
    values.release(obj);
  }
}

export const variableApi = {
  Tcl_GetVar2Ex: (bridge, interp, name, index, flags) =>
    get(bridge, interp, bridge.memory.string(name), bridge.memory.optionalString(index), flags),

  Tcl_ObjGetVar2: (bridge, interp, name, index, flags) =>
    get(bridge, interp, bridge.values.readText(name), bridge.values.readOptionalText(index), flags),

  Tcl_SetVar2Ex: (bridge, interp, name, index, value, flags) =>
    set(bridge, interp, bridge.memory.string(name), bridge.memory.optionalString(index), value, flags),

  Tcl_ObjSetVar2: (bridge, interp, name, index, value, flags) =>
    set(bridge, interp, bridge.values.readText(name), bridge.values.readOptionalText(index), value, flags),

  Tcl_UnsetVar2(bridge, pointer, name, index, flags) {
    const { memory } = bridge;
    const { interp } = bridge.guest(pointer);
    const fullName = displayName(memory.string(name), memory.optionalString(index));
    try {
      unsetVar(interp, nameFor(interp, fullName, flags), true, frameFor(interp, flags));
      return OK;
    } catch (thrown) {
      complain(thrown, flags);
      return ERROR;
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
