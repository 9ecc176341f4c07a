/** Creating, finding, changing and deleting commands. */
import { procedureCommands } from '../../../commands/control/procedures.js';
import type { Builtin } from '../../../runtime/builtin.js';
import { findCommand } from '../../../runtime/command-site.js';
import { createCommand, deleteCommand, renameOrDelete } from '../../../runtime/command-table.js';
import { wrongArgs } from '../../../runtime/command.js';
import { drive } from '../../../runtime/fiber.js';
import { matchingCommands } from '../../../runtime/imports.js';
import { findNamespace } from '../../../runtime/namespace.js';
import { toArray } from '../../../value/containers.js';
import { OK } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import type { Guest } from '../../guest.js';
import { struct, type Struct } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';
import { CCommand, NO_PROCEDURES, type Procedures } from './c-command.js';
import { commandAt, tokensOf } from './command-tokens.js';
import { namespacesOf } from './namespace-handles.js';

type InfoField = 'isNative' | 'namespace' | `${'obj' | 'string' | 'delete'}${'Proc' | 'Data'}`;

const infoLayout = ({ memory }: Bridge): Struct<InfoField> =>
  struct(memory.pointerSize, {
    isNative: 'int',
    objProc: 'pointer',
    objData: 'pointer',
    stringProc: 'pointer',
    stringData: 'pointer',
    deleteProc: 'pointer',
    deleteData: 'pointer',
    namespace: 'pointer',
  });

const unfinished = (): string => '';

/** Bridge state: the procedures of the last object command, which the next is likely to share. */
const recent = (): { procedures: Procedures; hasStringCommands: boolean } => ({
  procedures: NO_PROCEDURES,
  hasStringCommands: false,
});

/** Null in an interpreter that is being deleted. */
function create(guest: Guest, name: string, procedures: Procedures, data: Pointer): Pointer {
  if (guest.interp.deleted) return NULL;
  const record = tokensOf(guest.bridge).issue(guest, createCommand(guest.interp, name, unfinished));
  record.command.implementation = record;
  record.define(procedures, data);
  return record.token;
}

/** Old extensions give a command both forms, by creating it twice with the same client data. */
function stringTwin({ interp, bridge }: Guest, name: string, data: Pointer, deleteProc: Pointer): CCommand | undefined {
  const old = findCommand(interp, name, name.includes('::') ? undefined : interp.globalNamespace)?.implementation;
  if (!(old instanceof CCommand) || old.guest.bridge !== bridge) return undefined;
  const { procedures } = old;
  const isString = procedures.objProc === NULL && procedures.stringProc !== NULL && procedures.stringData === data;
  return isString && old.deleteData === data && procedures.deleteProc === deleteProc ? old : undefined;
}

function createObjCommand(
  bridge: Bridge,
  interp: Pointer,
  namePointer: Pointer,
  objProc: Pointer,
  nrProc: Pointer,
  data: Pointer,
  deleteProc: Pointer,
): Pointer {
  const guest = bridge.guest(interp);
  const name = bridge.memory.string(namePointer);
  const state = bridge.state(recent);
  const twin = state.hasStringCommands ? stringTwin(guest, name, data, deleteProc) : undefined;
  if (twin) {
    twin.define({ ...twin.procedures, objProc, nrProc }, data);
    return twin.token;
  }
  const last = state.procedures;
  if (last.objProc !== objProc || last.nrProc !== nrProc || last.deleteProc !== deleteProc)
    state.procedures = { ...NO_PROCEDURES, objProc, nrProc, deleteProc };
  return create(guest, name, state.procedures, data);
}

function recordNamed(bridge: Bridge, interp: Pointer, name: Pointer): CCommand | undefined {
  const command = findCommand(bridge.guest(interp).interp, bridge.memory.string(name));
  return command && tokensOf(bridge).recordOf(command);
}

function recordAt(bridge: Bridge, token: Pointer): CCommand | undefined {
  return token === NULL ? undefined : tokensOf(bridge).get(token);
}

function getInfo(bridge: Bridge, record: CCommand | undefined, info: Pointer): number {
  if (!record) return 0;
  const { memory } = bridge;
  const fields = bridge.state(infoLayout);
  const { procedures, token } = record;
  const { objProc, stringProc } = procedures;
  const hasObjProc = objProc !== NULL || procedures.nrProc !== NULL;
  memory.setInt(info, fields.isNative, hasObjProc || stringProc === NULL ? 1 : 0);
  memory.setPointer(info, fields.objProc, hasObjProc ? objProc : bridge.addressOf('Bridge_ObjCommandProc'));
  memory.setPointer(info, fields.objData, hasObjProc ? record.clientData : token);
  memory.setPointer(info, fields.stringProc, stringProc || bridge.addressOf('Bridge_StringCommandProc'));
  memory.setPointer(info, fields.stringData, stringProc === NULL ? token : procedures.stringData);
  memory.setPointer(info, fields.deleteProc, procedures.deleteProc);
  memory.setPointer(info, fields.deleteData, record.deleteData);
  memory.setPointer(info, fields.namespace, namespacesOf(bridge).pointerTo(record.command.namespace));
  return 1;
}

function setInfo(bridge: Bridge, record: CCommand | undefined, info: Pointer): number {
  if (!record) return 0;
  const fields = bridge.state(infoLayout);
  const read = (field: InfoField): Pointer => bridge.memory.pointer(info, fields[field]);
  const leadsBack = read('objProc') === bridge.addressOf('Bridge_ObjCommandProc') && read('objData') === record.token;
  const objProc = leadsBack ? NULL : read('objProc');
  const procedures = {
    objProc,
    nrProc: objProc === record.procedures.objProc ? record.procedures.nrProc : NULL,
    stringProc: read('stringProc') === bridge.addressOf('Bridge_StringCommandProc') ? NULL : read('stringProc'),
    stringData: read('stringData'),
    deleteProc: read('deleteProc'),
    deleteData: read('deleteData'),
  };
  record.define(procedures, read('objData'));
  return 1;
}

export const commandApi = {
  Tcl_CreateObjCommand: (bridge, interp, name, proc, data, deleteProc) =>
    createObjCommand(bridge, interp, name, proc, NULL, data, deleteProc),

  Tcl_NRCreateCommand: createObjCommand,

  Tcl_CreateCommand(bridge, interp, name, stringProc, stringData, deleteProc) {
    const procedures = { ...NO_PROCEDURES, stringProc, stringData, deleteProc };
    bridge.state(recent).hasStringCommands = true;
    return create(bridge.guest(interp), bridge.memory.string(name), procedures, stringData);
  },

  Tcl_DeleteCommand(bridge, interp, name) {
    const command = findCommand(bridge.guest(interp).interp, bridge.memory.string(name));
    if (command) deleteCommand(command);
    return command ? 0 : -1;
  },

  Tcl_DeleteCommandFromToken(bridge, _interp, token) {
    deleteCommand(commandAt(bridge, token));
    return 0;
  },

  TclRenameCommand(bridge, pointer, oldName, newName) {
    const { memory } = bridge;
    renameOrDelete(bridge.guest(pointer).interp, memory.string(oldName), memory.optionalString(newName) ?? '');
    return OK;
  },

  Tcl_GetCommandInfo: (bridge, interp, name, info) => getInfo(bridge, recordNamed(bridge, interp, name), info),
  Tcl_SetCommandInfo: (bridge, interp, name, info) => setInfo(bridge, recordNamed(bridge, interp, name), info),
  Tcl_GetCommandInfoFromToken: (bridge, token, info) => getInfo(bridge, recordAt(bridge, token), info),
  Tcl_SetCommandInfoFromToken: (bridge, token, info) => setInfo(bridge, recordAt(bridge, token), info),

  Tcl_GetCommandName(bridge, _interp, token) {
    const command = recordAt(bridge, token)?.command;
    const isListed = command && (!command.deleted || command.namespace.commands.get(command.name) === command);
    return bridge.loans.lendString(`command ${token}`, isListed ? command.name : '');
  },

  Tcl_GetCommandFullName(bridge, _interp, token, obj) {
    const name = recordAt(bridge, token)?.command.fullName ?? '';
    bridge.values.withObj(name, (text) => bridge.shim.Tcl_AppendObjToObj(obj, text));
  },

  Tcl_GetCommandFromObj: (bridge, interp, name) =>
    tokensOf(bridge).tokenOf(findCommand(bridge.guest(interp).interp, bridge.values.readText(name))),

  TclGetOriginalCommand: (bridge, token) => tokensOf(bridge).tokenOf(commandAt(bridge, token).imported?.origin),

  Bridge_RunCommand(bridge, token, interp, objc, objv, isOriginal) {
    const record = tokensOf(bridge).get(token);
    const words = bridge.values.readAll(objv, objc);
    bridge.stack.check();
    const step = isOriginal ? record.callOriginal(words) : record.command.body(record.guest.interp, words);
    bridge.guest(interp).setResult(drive(step));
    return OK;
  },

  Tcl_ProcObjCmd(bridge, _data, interp, objc, objv) {
    drive((procedureCommands.proc as Builtin).run(bridge.guest(interp).interp, bridge.values.readAll(objv, objc)));
    return OK;
  },

  Bridge_WrongNumArgs(bridge, interp, list, message) {
    const words = toArray(bridge.values.read(list)).slice();
    const { rewritten } = bridge.guest(interp);
    if (words.length > 0 && str(words[0]) === rewritten?.text) words[0] = rewritten;
    throw wrongArgs(words, words.length, bridge.memory.optionalString(message) ?? '');
  },

  Tcl_ListMathFuncs(bridge, pointer, patternPointer) {
    const { interp } = bridge.guest(pointer);
    const pattern = bridge.memory.optionalString(patternPointer) ?? '*';
    const names = [interp.globalNamespace, interp.frame.namespace].flatMap((from) => {
      const home = findNamespace(from, 'tcl::mathfunc');
      return home ? matchingCommands(home, pattern).map(({ name }) => name) : [];
    });
    return bridge.values.createUnshared(List.of([...new Set(names)]));
  },
} satisfies ApiFamily;
