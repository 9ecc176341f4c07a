/** Creating, finding, changing and deleting commands. */
import { procedureCommands } from '../../../commands/control/procedures.js';
import type { Builtin } from '../../../runtime/builtin.js';
import { findCommand } from '../../../runtime/command-site.js';
import { createCommand, deleteCommand, renameCommand } from '../../../runtime/command-table.js';
import { wrongArgs } from '../../../runtime/command.js';
import { drive } from '../../../runtime/fiber.js';
import { matchingCommands } from '../../../runtime/imports.js';
import { findNamespace } from '../../../runtime/namespace.js';
import { toArray } from '../../../value/containers.js';
import { OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import { str } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { struct, type Struct } from '../../layout.js';
import { NULL, type Pointer } from '../../memory.js';
import { CCommand } from './c-command.js';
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

/** Undefined in an interpreter that is being deleted. */
function define(
  bridge: Bridge,
  pointer: Pointer,
  name: string,
  data: Pointer,
  deleteProc: Pointer,
): CCommand | undefined {
  const { interp } = bridge.guest(pointer);
  if (interp.deleted) return undefined;
  const record = tokensOf(bridge).issue(createCommand(interp, name, unfinished));
  record.command.implementation = record;
  record.deleteProc = deleteProc;
  record.deleteData = data;
  return record;
}

/** Old extensions give a command both forms, by creating it twice with the same client data. */
function stringTwin(
  bridge: Bridge,
  interp: Pointer,
  name: string,
  data: Pointer,
  deleteProc: Pointer,
): CCommand | undefined {
  const target = bridge.guest(interp).interp;
  const old = findCommand(target, name, name.includes('::') ? undefined : target.globalNamespace)?.implementation;
  if (!(old instanceof CCommand) || old.guest.bridge !== bridge || old.objProc !== NULL) return undefined;
  return old.stringData === data && old.deleteData === data && old.deleteProc === deleteProc ? old : undefined;
}

function defineObjCommand(
  bridge: Bridge,
  interp: Pointer,
  namePointer: Pointer,
  proc: Pointer,
  nrProc: Pointer,
  data: Pointer,
  deleteProc: Pointer,
): Pointer {
  const name = bridge.memory.string(namePointer);
  const record = stringTwin(bridge, interp, name, data, deleteProc) ?? define(bridge, interp, name, data, deleteProc);
  if (!record) return NULL;
  record.objProc = proc;
  record.nrProc = nrProc;
  record.objData = data;
  record.install();
  return record.token;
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
  const { objProc, stringProc, token } = record;
  const hasObjProc = objProc !== NULL || record.nrProc !== NULL;
  memory.setInt(info, fields.isNative, hasObjProc || stringProc === NULL ? 1 : 0);
  memory.setPointer(info, fields.objProc, hasObjProc ? objProc : bridge.addressOf('Bridge_ObjCommandProc'));
  memory.setPointer(info, fields.objData, hasObjProc ? record.objData : token);
  memory.setPointer(info, fields.stringProc, stringProc || bridge.addressOf('Bridge_StringCommandProc'));
  memory.setPointer(info, fields.stringData, stringProc === NULL ? token : record.stringData);
  memory.setPointer(info, fields.deleteProc, record.deleteProc);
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
  if (objProc !== record.objProc) record.nrProc = NULL;
  record.objProc = objProc;
  record.stringProc = read('stringProc') === bridge.addressOf('Bridge_StringCommandProc') ? NULL : read('stringProc');
  for (const field of ['objData', 'stringData', 'deleteProc', 'deleteData'] as const) record[field] = read(field);
  record.install();
  return 1;
}

export const commandApi = {
  Tcl_CreateObjCommand: (bridge, interp, name, proc, data, deleteProc) =>
    defineObjCommand(bridge, interp, name, proc, NULL, data, deleteProc),

  Tcl_NRCreateCommand: defineObjCommand,

  Tcl_CreateCommand(bridge, interp, name, proc, data, deleteProc) {
    const record = define(bridge, interp, bridge.memory.string(name), data, deleteProc);
    if (!record) return NULL;
    record.stringProc = proc;
    record.stringData = data;
    record.install();
    return record.token;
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
    const { interp } = bridge.guest(pointer);
    const [from, to] = [bridge.memory.string(oldName), bridge.memory.optionalString(newName) ?? ''];
    const command = findCommand(interp, from);
    if (!command) {
      const message = `can't ${to === '' ? 'delete' : 'rename'} "${from}": command doesn't exist`;
      throw new ScriptError(message, ['TCL', 'LOOKUP', 'COMMAND', from]);
    }
    if (to === '') deleteCommand(command);
    else renameCommand(interp, command, to);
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
