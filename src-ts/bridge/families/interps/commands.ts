import { createCommand } from '../../../runtime/command-table.js';
import type { Command } from '../../../runtime/command.js';
import type { ApiFamily } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { NULL } from '../../memory.js';

const tokensOf = (): Handles<Command> => new Handles('Tcl_Command');

export const commandApi = {
  Tcl_CreateObjCommand(bridge, interp, name, proc, clientData, deleteProc) {
    const guest = bridge.guest(interp);
    const command = createCommand(guest.interp, bridge.memory.string(name), (_interp, words) =>
      guest.invoke(proc, clientData, words),
    );
    command.onDelete = () => {
      if (deleteProc !== NULL) bridge.transport.callInt(deleteProc, clientData);
    };
    return bridge.state(tokensOf).add(bridge.shim.Tcl_Alloc(1), command);
  },
} satisfies ApiFamily;
