import { ScriptError } from '../../../value/errors.js';
import type { ApiFamily } from '../../bridge.js';

export const faultApi = {
  Bridge_Unimplemented(bridge, namePointer) {
    const name = bridge.memory.string(namePointer);
    throw new ScriptError(`${name} is not available in tclbridge`, ['TCLBRIDGE', 'UNIMPLEMENTED', name]);
  },
} satisfies ApiFamily;
