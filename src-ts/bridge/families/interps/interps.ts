/** Making, finding and deleting interpreters, and hiding their commands. */
import { detachStandardChannels } from '../../../io/channels/registry.js';
import { createChild } from '../../../commands/interps/child-commands.js';
import { endingOf } from '../../../io/exit.js';
import { initScriptLibrary } from '../../../library/index.js';
import { findCommand } from '../../../runtime/command-site.js';
import { getInterp, pathTo } from '../../../runtime/children.js';
import { deleteInterp, populate, releaseInterp } from '../../../runtime/interp-lifetime.js';
import { Interp } from '../../../runtime/interp.js';
import { exposeCommand, hideCommand, makeSafe } from '../../../runtime/safety.js';
import { ERROR, OK } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { fromBoolean } from '../../../value/value.js';
import type { ApiFamily } from '../../bridge.js';
import { NULL } from '../../memory.js';
import { pointerToInterp, requireTrust } from './confinement.js';

export const interpApi = {
  Tcl_CreateInterp(bridge) {
    const { host, compiler, install } = bridge.someInterp;
    return pointerToInterp(bridge, populate(new Interp(host, compiler, install), bridge.isConfined));
  },

  /** Only a safe interpreter starts without the script library. */
  Tcl_Init(bridge, pointer) {
    const { interp } = bridge.guest(pointer);
    if (!findCommand(interp, '::auto_load')) initScriptLibrary(interp);
    return OK;
  },

  Tcl_DeleteInterp: (bridge, interp) => deleteInterp(bridge.guest(interp).interp),
  Bridge_InterpReleased: (bridge, interp) => releaseInterp(bridge.guest(interp).interp),
  Tcl_InterpDeleted: (bridge, interp) => fromBoolean(bridge.guest(interp).interp.deleted),
  Tcl_InterpActive: (bridge, interp) => fromBoolean(bridge.guest(interp).interp.nesting > 0),
  Tcl_IsSafe: (bridge, interp) => fromBoolean(interp !== NULL && bridge.guest(interp).interp.safe),

  Tcl_MakeSafe(bridge, pointer) {
    const { interp } = bridge.guest(pointer);
    makeSafe(interp);
    detachStandardChannels(interp);
    return OK;
  },

  Tcl_CreateSlave: (bridge, interp, path, isSafe) =>
    pointerToInterp(bridge, createChild(bridge.guest(interp).interp, bridge.memory.string(path), isSafe !== 0)),

  Tcl_GetSlave: (bridge, interp, path) =>
    pointerToInterp(bridge, getInterp(bridge.guest(interp).interp, bridge.memory.string(path))),

  Tcl_GetMaster: (bridge, interp) =>
    interp === NULL || bridge.isConfined ? NULL : pointerToInterp(bridge, bridge.guest(interp).interp.parent),

  Tcl_GetInterpPath(bridge, interp, descendant) {
    const guest = bridge.guest(interp);
    const path = descendant === NULL ? undefined : pathTo(guest.interp, bridge.guest(descendant).interp);
    if (path) guest.setResult(List.of(path));
    return path ? OK : ERROR;
  },

  Tcl_HideCommand(bridge, interp, name, hiddenName) {
    requireTrust(bridge, 'Tcl_HideCommand');
    hideCommand(bridge.guest(interp).interp, bridge.memory.string(name), bridge.memory.string(hiddenName));
    return OK;
  },

  Tcl_ExposeCommand(bridge, interp, hiddenName, name) {
    requireTrust(bridge, 'Tcl_ExposeCommand');
    exposeCommand(bridge.guest(interp).interp, bridge.memory.string(hiddenName), bridge.memory.string(name));
    return OK;
  },

  Tcl_GetNameOfExecutable: (bridge) =>
    bridge.isConfined ? NULL : bridge.loans.lendString('executable name', bridge.someInterp.host.platform.executable()),

  TclInExit: (bridge) => fromBoolean(endingOf(bridge.someInterp.host).underWay),
} satisfies ApiFamily;
