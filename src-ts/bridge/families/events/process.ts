/** The process: its environment, its children and its end. */
import { decodeAll, systemEncoding } from '../../../io/encodings/index.js';
import { endingOf, exitProcess, finalize } from '../../../io/exit.js';
import { detachProcesses, reapDetachedProcesses } from '../../../io/processes/children.js';
import type { ApiFamily } from '../../bridge.js';
import { NULL } from '../../memory.js';
import { requireTrust } from '../interps/confinement.js';
import { copyBytes } from '../support/buffers.js';
import { eventHandler } from '../support/callbacks.js';
import { hostOf, interpOf, requireNative } from '../support/caller.js';

export const processApi = {
  Tcl_GetHostName: (bridge) =>
    bridge.loans.lendString('host name', bridge.isConfined ? '' : hostOf(bridge).platform.hostName()),

  Tcl_PutEnv(bridge, assignment) {
    requireNative(bridge, 'Tcl_PutEnv');
    const host = hostOf(bridge);
    const parts = /^([^=]+)=(.*)$/s.exec(decodeAll(systemEncoding(host), copyBytes(bridge, assignment, -1)));
    if (parts) host.env[parts[1]] = parts[2];
    return 0;
  },

  Tcl_DetachPids(bridge, count, pids) {
    requireNative(bridge, 'Tcl_DetachPids');
    detachProcesses(hostOf(bridge), bridge.memory.pointers(pids, count));
  },

  Tcl_ReapDetachedProcs(bridge) {
    requireNative(bridge, 'Tcl_ReapDetachedProcs');
    reapDetachedProcesses(hostOf(bridge));
  },

  Tcl_SetMainLoop(bridge, proc) {
    requireTrust(bridge, 'Tcl_SetMainLoop');
    endingOf(hostOf(bridge)).mainLoop = proc === NULL ? undefined : eventHandler(bridge, proc);
  },

  Tcl_Finalize(bridge) {
    requireTrust(bridge, 'Tcl_Finalize');
    finalize(hostOf(bridge));
  },

  Bridge_Exit(bridge, status) {
    requireTrust(bridge, 'Tcl_Exit');
    exitProcess(interpOf(bridge), status);
  },
} satisfies ApiFamily;
