import { ScriptError } from '../../../value/errors.js';
import type { ApiFamily } from '../../bridge.js';
import { staleHandle } from '../../handles.js';
import { WasmTransport } from '../../transport/wasm.js';

export const faultApi = {
  Bridge_Unimplemented(bridge, namePointer) {
    const name = bridge.memory.string(namePointer);
    throw new ScriptError(`${name} is not available in tclbridge`, ['TCLBRIDGE', 'UNIMPLEMENTED', name]);
  },

  Bridge_ReportStale({ audit, memory }, kind) {
    audit?.report(staleHandle(memory.string(kind)).message);
  },

  /** Only WebAssembly modules call this. A native panic ends the process, as it does in tclsh. */
  Bridge_Fatal({ transport, memory }, message) {
    if (transport instanceof WasmTransport) transport.stop(memory.string(message));
  },
} satisfies ApiFamily;
