/** Traces in C on the names of commands, and on every command that an interpreter runs. */
import { findCommand } from '../../../runtime/command-site.js';
import { addCommandTrace, commandTraces, removeCommandTrace } from '../../../runtime/command-traces.js';
import type { NameOperation, NameTrace } from '../../../runtime/command-traces.js';
import type { Command } from '../../../runtime/command.js';
import { unknownCommand } from '../../../runtime/invoke.js';
import { addObserver, removeObserver, type CommandObserver } from '../../../runtime/observers.js';
import { CommandNode } from '../../../syntax/tree.js';
import { OK } from '../../../value/errors.js';
import { formatList } from '../../../value/list-syntax.js';
import { List } from '../../../value/list.js';
import type { Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';
import { tokensOf } from './command-tokens.js';
import { INTERP_DESTROYED, namesIn, TRACE_DESTROYED } from './flags.js';
import { dataAfter } from './variable-traces.js';

const OPERATIONS = { rename: 0x2000, delete: 0x4000 } as const;
const TRACE_FLAGS = OPERATIONS.rename | OPERATIONS.delete;
const ALLOW_INLINE_COMPILATION = 0x20000;

class CNameTrace implements NameTrace {
  readonly operations: readonly NameOperation[];

  constructor(
    readonly guest: Guest,
    readonly flags: number,
    readonly proc: Pointer,
    readonly data: Pointer,
  ) {
    this.operations = namesIn(OPERATIONS, flags);
  }

  changed(oldName: string, newName: string, operation: NameOperation): void {
    const { guest } = this;
    const { values, transport } = guest.bridge;
    const isEnd = operation === 'delete';
    const flags = OPERATIONS[operation] | (isEnd ? TRACE_DESTROYED : 0) | (guest.interp.deleted ? INTERP_DESTROYED : 0);
    guest.preserving(() =>
      values.withString(oldName, (from) =>
        values.withString(isEnd ? undefined : newName, (to) =>
          transport.callInt(this.proc, this.data, guest.pointer, from, to, flags),
        ),
      ),
    );
  }
}

function named(bridge: Bridge, interp: Pointer, namePointer: Pointer): Command {
  const name = bridge.memory.string(namePointer);
  const command = findCommand(bridge.guest(interp).interp, name);
  if (command) return command;
  throw unknownCommand(name);
}

function tracesOn(bridge: Bridge, command: Command, proc: Pointer): CNameTrace[] {
  const own = commandTraces(command).filter((trace) => trace instanceof CNameTrace);
  return own.filter((trace) => trace.guest.bridge === bridge && trace.proc === proc);
}

interface TraceSettings {
  /** Deeper commands are not traced, unless it is 0. */
  readonly level: number;
  readonly skipsInlined: boolean;
  readonly takesStrings: boolean;
  readonly proc: Pointer;
  readonly data: Pointer;
  readonly deleteProc: Pointer;
}

const interpTraces = (): Handles<InterpTrace> => new Handles('Tcl_Trace');

/** A `Tcl_Trace`. */
class InterpTrace implements CommandObserver {
  readonly handle: Pointer;

  readonly end = (): void => {
    const { interp, bridge } = this.guest;
    const { deleteProc, data } = this.settings;
    removeObserver(interp, this);
    interp.onDelete.delete(this.end);
    bridge.state(interpTraces).remove(this);
    bridge.shim.Tcl_Free(this.handle);
    if (deleteProc !== NULL) bridge.cleanUp(deleteProc, data);
  };

  constructor(
    private readonly guest: Guest,
    private readonly settings: TraceSettings,
  ) {
    const { interp, bridge } = guest;
    this.handle = bridge.state(interpTraces).add(bridge.shim.Tcl_Alloc(1), this);
    addObserver(interp, this);
    interp.onDelete.add(this.end);
  }

  enter(command: Command, words: readonly Value[]): void {
    const { guest } = this;
    const { interp, bridge } = guest;
    const { level, skipsInlined, takesStrings, proc, data } = this.settings;
    const depth = Math.max(interp.nesting, 1);
    if ((level > 0 && depth > level) || (skipsInlined && command.inlineTest && interp.frame.layout)) return;
    const site = interp.sites[interp.depth];
    const token = tokensOf(bridge).tokenOf(command);
    guest.preserving(() => {
      const text = bridge.values.createUnshared(site instanceof CommandNode ? site.text : formatList(words));
      const list = bridge.values.createUnshared(List.of(words.slice()));
      guest.complete(
        bridge.shim.Bridge_CallCommandTrace(guest.pointer, proc, data, depth, text, token, list, +takesStrings),
      );
    });
  }
}

export const commandTraceApi = {
  Tcl_TraceCommand(bridge, interp, name, flags, proc, data) {
    addCommandTrace(named(bridge, interp, name), new CNameTrace(bridge.guest(interp), flags & TRACE_FLAGS, proc, data));
    return OK;
  },

  Tcl_UntraceCommand(bridge, interp, name, flags, proc, data) {
    const command = named(bridge, interp, name);
    const trace = tracesOn(bridge, command, proc).find(
      (each) => each.data === data && each.flags === (flags & TRACE_FLAGS),
    );
    if (trace) removeCommandTrace(command, trace);
  },

  Tcl_CommandTraceInfo: (bridge, interp, name, _flags, proc, previous) =>
    dataAfter(tracesOn(bridge, named(bridge, interp, name), proc), previous),

  Tcl_CreateObjTrace(bridge, interp, level, flags, proc, data, deleteProc) {
    const skipsInlined = (flags & ALLOW_INLINE_COMPILATION) !== 0;
    return new InterpTrace(bridge.guest(interp), { level, skipsInlined, takesStrings: false, proc, data, deleteProc })
      .handle;
  },

  Tcl_CreateTrace(bridge, interp, level, proc, data) {
    const settings = { level, skipsInlined: false, takesStrings: true, proc, data, deleteProc: NULL };
    return new InterpTrace(bridge.guest(interp), settings).handle;
  },

  Tcl_DeleteTrace(bridge, _interp, handle) {
    bridge.state(interpTraces).find(handle)?.end();
  },
} satisfies ApiFamily;
