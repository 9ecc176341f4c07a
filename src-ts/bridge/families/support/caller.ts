/** For the functions that are given no interpreter, or that need more than a module may have. */
import type { Host } from '../../../runtime/host.js';
import type { Interp } from '../../../runtime/interp.js';
import { ScriptError } from '../../../value/errors.js';
import type { Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';

/** The interpreter that C names, or else the one that called it. */
export function interpOf(bridge: Bridge, pointer: Pointer = NULL): Interp {
  return pointer === NULL ? bridge.someInterp : bridge.guest(pointer).interp;
}

export function hostOf(bridge: Bridge, pointer?: Pointer): Host {
  return interpOf(bridge, pointer).host;
}

/** Refuses a WebAssembly module, in the same way as a function that is not compiled into it. */
export function requireNative(bridge: Bridge, name: string): void {
  if (bridge.transport.trusted) return;
  const error = new ScriptError(`${name} is not available in tclbridge`, ['TCLBRIDGE', 'UNIMPLEMENTED', name]);
  bridge.pending ??= error;
  throw error;
}
