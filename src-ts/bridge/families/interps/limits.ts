/** Limits on recursion, commands and time, and cancellation. */
import { cancelEvaluation } from '../../../runtime/cancellation.js';
import { drive } from '../../../runtime/fiber.js';
import type { Interp } from '../../../runtime/interp.js';
import { limitsOf, type Limit } from '../../../runtime/limits.js';
import { ERROR, OK, ScriptError } from '../../../value/errors.js';
import { fromBoolean, str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { requireTrust } from './confinement.js';
import { CANCEL_UNWIND, LEAVE_ERR_MSG } from './flags.js';

const COMMANDS = 1;
const TIME = 2;

interface CHandler {
  readonly limit: Limit;
  readonly proc: Pointer;
  readonly data: Pointer;
  readonly remove: () => void;
}

/** C sets a limit's value apart from turning it on. These are the values as C last set them. */
const settings = new WeakMap<Limit, number>();
const handlersOf = (): Set<CHandler> => new Set();

function limitAt(bridge: Bridge, interp: Pointer, type: number): Limit {
  const limits = limitsOf(bridge.guest(interp).interp);
  if (type === COMMANDS || type === TIME) return type === TIME ? limits.time : limits.commands;
  throw new ScriptError('unknown type of resource limit', 'TCL API_ABUSE');
}

function changeable(bridge: Bridge, interp: Pointer, type: number): Limit {
  requireTrust(bridge, 'the functions that change limits');
  return limitAt(bridge, interp, type);
}

const valueOf = (limit: Limit): number => limit.value ?? settings.get(limit) ?? 0;

function setValue(limit: Limit, value: number): void {
  settings.set(limit, value);
  if (limit.value !== undefined) limit.set(value);
}

function both(bridge: Bridge, interp: Pointer): Limit[] {
  return [COMMANDS, TIME].map((type) => limitAt(bridge, interp, type));
}

function cancellationOf(interp: Interp | undefined): Interp['cancellation'] {
  return interp && (interp.cancellation ?? cancellationOf(interp.parent));
}

export const limitApi = {
  Tcl_SetRecursionLimit(bridge, pointer, depth) {
    const { interp } = bridge.guest(pointer);
    const old = interp.recursionLimit;
    if (depth > 0 && !bridge.isConfined) interp.recursionLimit = depth;
    return old;
  },

  Tcl_LimitAddHandler(bridge, pointer, type, proc, data, deleteProc) {
    const guest = bridge.guest(pointer);
    const limit = changeable(bridge, pointer, type);
    const run = (): void => void guest.preserving(() => bridge.transport.callInt(proc, data, pointer));
    const remove = (): void => {
      limit.handlers = limit.handlers.filter((other) => other !== run);
      bridge.state(handlersOf).delete(handler);
      guest.interp.onDelete.delete(remove);
      bridge.shim.Bridge_FreeWith(data, deleteProc);
    };
    const handler = { limit, proc, data, remove };
    limit.handlers = [run, ...limit.handlers];
    bridge.state(handlersOf).add(handler);
    guest.interp.onDelete.add(remove);
  },

  Tcl_LimitRemoveHandler(bridge, interp, type, proc, data) {
    const limit = limitAt(bridge, interp, type);
    const handlers = [...bridge.state(handlersOf)];
    handlers.findLast((each) => each.limit === limit && each.proc === proc && each.data === data)?.remove();
  },

  Tcl_LimitReady: (bridge, interp) => fromBoolean(both(bridge, interp).some(({ value }) => value !== undefined)),
  Tcl_LimitExceeded: (bridge, interp) => fromBoolean(both(bridge, interp).some(({ exceeded }) => exceeded)),

  Tcl_LimitCheck(bridge, interp) {
    for (const limit of both(bridge, interp)) limit.check();
    return OK;
  },

  Tcl_LimitTypeEnabled: (bridge, interp, type) => fromBoolean(limitAt(bridge, interp, type).value !== undefined),
  Tcl_LimitTypeExceeded: (bridge, interp, type) => fromBoolean(limitAt(bridge, interp, type).exceeded),

  Tcl_LimitTypeSet(bridge, interp, type) {
    const limit = changeable(bridge, interp, type);
    limit.set(valueOf(limit));
  },

  Tcl_LimitTypeReset(bridge, interp, type) {
    const limit = changeable(bridge, interp, type);
    settings.set(limit, valueOf(limit));
    limit.set(undefined);
  },

  Tcl_LimitSetCommands: (bridge, interp, count) => setValue(changeable(bridge, interp, COMMANDS), count),
  Tcl_LimitGetCommands: (bridge, interp) => valueOf(limitAt(bridge, interp, COMMANDS)),

  Tcl_LimitSetTime(bridge, interp, time) {
    const { memory } = bridge;
    setValue(changeable(bridge, interp, TIME), memory.long(time) * 1000 + memory.long(time, memory.pointerSize) / 1000);
  },

  Tcl_LimitGetTime(bridge, interp, timeOut) {
    const { memory } = bridge;
    const milliseconds = valueOf(limitAt(bridge, interp, TIME));
    memory.setLong(timeOut, 0, Math.floor(milliseconds / 1000));
    memory.setLong(timeOut, memory.pointerSize, Math.round((milliseconds % 1000) * 1000));
  },

  Tcl_LimitSetGranularity(bridge, interp, type, granularity) {
    changeable(bridge, interp, type).granularity = Math.max(granularity, 1);
  },

  Tcl_LimitGetGranularity: (bridge, interp, type) => limitAt(bridge, interp, type).granularity,

  Tcl_CancelEval(bridge, interp, message, _reserved, flags) {
    const text = message === NULL ? undefined : str(bridge.values.consume(message));
    cancelEvaluation(bridge.guest(interp).interp, (flags & CANCEL_UNWIND) !== 0, text);
    return OK;
  },

  Tcl_Canceled(bridge, pointer, flags) {
    const { interp } = bridge.guest(pointer);
    const cancellation = cancellationOf(interp);
    if (!cancellation || (flags & CANCEL_UNWIND && !cancellation.unwinds)) return OK;
    try {
      drive(interp.poll());
    } catch (thrown) {
      if (flags & LEAVE_ERR_MSG || !(thrown instanceof ScriptError)) throw thrown;
    }
    return ERROR;
  },
} satisfies ApiFamily;
