import type { ApiFamily } from '../../bridge.js';
import { NULL } from '../../memory.js';

export const packageApi = {
  Tcl_PkgRequireEx(bridge, _interp, _name, _version, _exact, clientDataOut) {
    if (clientDataOut !== NULL) bridge.memory.setPointer(clientDataOut, 0, bridge.stubs);
    return bridge.loans.lendString('package Tcl', '8.6.13');
  },
} satisfies ApiFamily;
