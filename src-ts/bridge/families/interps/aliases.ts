/** Aliases between interpreters. */
import { aliasesOf, createAlias, type Alias } from '../../../runtime/aliases.js';
import { OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';
import { pointerToInterp } from './confinement.js';

function define(
  bridge: Bridge,
  source: Pointer,
  name: Pointer,
  target: Pointer,
  command: Pointer,
  extra: Value[],
): number {
  const { memory } = bridge;
  const prefix = [memory.string(command), ...extra];
  const guest = bridge.guest(source);
  guest.setResult(createAlias(guest.interp, memory.string(name), bridge.guest(target).interp, prefix).token);
  return OK;
}

function aliasAt(bridge: Bridge, interp: Pointer, namePointer: Pointer): Alias {
  const name = bridge.memory.string(namePointer);
  const alias = aliasesOf(bridge.guest(interp).interp).get(name);
  if (alias) return alias;
  throw new ScriptError(`alias "${name}" not found`, ['TCL', 'LOOKUP', 'ALIAS', name]);
}

export const aliasApi = {
  Tcl_CreateAliasObj: (bridge, source, name, target, command, objc, objv) =>
    define(
      bridge,
      source,
      name,
      target,
      command,
      bridge.memory.pointers(objv, objc).map((obj) => bridge.values.consume(obj)),
    ),

  Tcl_CreateAlias: (bridge, source, name, target, command, argc, argv) =>
    define(
      bridge,
      source,
      name,
      target,
      command,
      bridge.memory.pointers(argv, argc).map((text) => bridge.memory.string(text)),
    ),

  Tcl_GetAliasObj(bridge, interp, name, targetOut, commandOut, countOut, objvOut) {
    const { memory, loans } = bridge;
    const { target, prefix, token } = aliasAt(bridge, interp, name);
    const key = `alias ${interp} ${token}`;
    if (targetOut !== NULL) memory.setPointer(targetOut, 0, bridge.isConfined ? NULL : pointerToInterp(bridge, target));
    if (commandOut !== NULL) memory.setPointer(commandOut, 0, loans.lendString(key, prefix[0]));
    if (countOut !== NULL) memory.setInt(countOut, 0, prefix.length - 1);
    if (objvOut === NULL) return OK;
    const words = loans.lend(`${key} words`, List.of(prefix.slice(1)));
    memory.setPointer(objvOut, 0, prefix.length > 1 ? bridge.values.itemsOf(words) : NULL);
    return OK;
  },
} satisfies ApiFamily;
