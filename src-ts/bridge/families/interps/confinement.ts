/** What keeps a WebAssembly module in a safe interpreter from reaching further through the C API. */
import type { Interp } from '../../../runtime/interp.js';
import { ScriptError } from '../../../value/errors.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';

export function requireTrust(bridge: Bridge, name: string): void {
  if (!bridge.isConfined) return;
  const message = `permission denied: a module in a safe interpreter cannot call ${name}`;
  throw new ScriptError(message, 'TCL OPERATION INTERP UNSAFE');
}

/** The `Tcl_Interp *` for an interpreter that C has come across, or null if it may not have it. */
export function pointerToInterp(bridge: Bridge, interp: Interp | undefined): Pointer {
  return !interp || (bridge.isConfined && !interp.safe) ? NULL : bridge.guestFor(interp).pointer;
}
