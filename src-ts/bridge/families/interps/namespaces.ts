/** The functions of the Namespace manual page, and call frames. */
import { findCommand } from '../../../runtime/command-site.js';
import { drive } from '../../../runtime/fiber.js';
import { Frame } from '../../../runtime/frame.js';
import { clearExports, exportCommands, forgetImports, importCommands } from '../../../runtime/imports.js';
import { unknownCommand } from '../../../runtime/invoke.js';
import { deleteNamespace, leaveNamespace } from '../../../runtime/namespace-deletion.js';
import { ensureNamespace, findNamespace, findQualifier, getNamespace, tailOf } from '../../../runtime/namespace.js';
import { toList } from '../../../value/containers.js';
import { OK, ScriptError } from '../../../value/errors.js';
import { List } from '../../../value/list.js';
import type { ApiFamily } from '../../bridge.js';
import { staleHandle } from '../../handles.js';
import { NULL } from '../../memory.js';
import { tokensOf } from './command-tokens.js';
import { GLOBAL_ONLY, LEAVE_ERR_MSG, NAMESPACE_ONLY } from './flags.js';
import { namespaceAt, namespacesOf } from './namespace-handles.js';

/** The frames that C has pushed, which are the only ones that it may pop. */
const pushedFrames = new WeakSet<Frame>();

export const namespaceApi = {
  Bridge_HasCommand: (bridge, namespace, name) =>
    Number(namespacesOf(bridge).get(namespace).commands.has(bridge.memory.string(name))),

  Tcl_CreateNamespace(bridge, interp, namePointer, data, deleteProc) {
    const { memory } = bridge;
    const from = namespaceAt(bridge, interp, NULL);
    const name = memory.string(namePointer);
    if (name === '') {
      const message = `can't create namespace "": only global namespace can have empty name`;
      throw new ScriptError(message, 'TCL OPERATION NAMESPACE CREATEGLOBAL');
    }
    if (findNamespace(from, name))
      throw new ScriptError(
        `can't create namespace "${name}": already exists`,
        'TCL OPERATION NAMESPACE CREATEEXISTING',
      );
    const namespace = ensureNamespace(from, name);
    const handles = namespacesOf(bridge);
    const pointer = handles.pointerTo(namespace);
    const { layout } = handles;
    memory.setPointer(pointer, layout.data, data);
    memory.setPointer(pointer, layout.deleteProc, deleteProc);
    (namespace.afterDelete ??= []).push(() => {
      const proc = memory.pointer(pointer, layout.deleteProc);
      if (proc !== NULL) bridge.cleanUp(proc, memory.pointer(pointer, layout.data));
    });
    return pointer;
  },

  Tcl_DeleteNamespace: (bridge, namespace) => deleteNamespace(namespacesOf(bridge).get(namespace)),

  Tcl_GetCurrentNamespace: (bridge, interp) => namespacesOf(bridge).pointerTo(namespaceAt(bridge, interp, NULL)),

  Tcl_GetGlobalNamespace: (bridge, interp) =>
    namespacesOf(bridge).pointerTo(bridge.guest(interp).interp.globalNamespace),

  Tcl_FindNamespace(bridge, interp, namePointer, context, flags) {
    const name = bridge.memory.string(namePointer);
    const from = namespaceAt(bridge, interp, context);
    const namespace = findNamespace(flags & GLOBAL_ONLY ? from.interp.globalNamespace : from, name);
    if (namespace || !(flags & LEAVE_ERR_MSG)) return namespacesOf(bridge).pointerTo(namespace);
    throw new ScriptError(`unknown namespace "${name}"`, ['TCL', 'LOOKUP', 'NAMESPACE', name]);
  },

  TclGetNamespaceFromObj(bridge, interp, name, namespaceOut) {
    const namespace = getNamespace(namespaceAt(bridge, interp, NULL), bridge.values.readText(name));
    bridge.memory.setPointer(namespaceOut, 0, namespacesOf(bridge).pointerTo(namespace));
    return OK;
  },

  Tcl_FindCommand(bridge, pointer, namePointer, context, flags) {
    const { interp } = bridge.guest(pointer);
    const name = bridge.memory.string(namePointer);
    const from = flags & GLOBAL_ONLY ? interp.globalNamespace : namespaceAt(bridge, pointer, context);
    const command =
      flags & NAMESPACE_ONLY ? findQualifier(from, name)?.commands.get(tailOf(name)) : findCommand(interp, name, from);
    if (command || !(flags & LEAVE_ERR_MSG)) return tokensOf(bridge).tokenOf(command);
    throw unknownCommand(name);
  },

  Tcl_Export(bridge, interp, pointer, pattern, clearsFirst) {
    const namespace = namespaceAt(bridge, interp, pointer);
    if (clearsFirst) clearExports(namespace);
    exportCommands(namespace, bridge.memory.string(pattern));
    return OK;
  },

  Tcl_AppendExportList(bridge, interp, namespace, list) {
    const patterns = List.of([...namespaceAt(bridge, interp, namespace).exportPatterns]);
    if (patterns.length === 0) return OK;
    return bridge.values.withObj(patterns, (more) => bridge.shim.Tcl_ListObjAppendList(interp, list, more));
  },

  Tcl_Import(bridge, interp, namespace, pattern, force) {
    drive(importCommands(namespaceAt(bridge, interp, namespace), bridge.memory.string(pattern), force !== 0));
    return OK;
  },

  Tcl_ForgetImport(bridge, interp, namespace, pattern) {
    forgetImports(namespaceAt(bridge, interp, namespace), bridge.memory.string(pattern));
    return OK;
  },

  Tcl_GetNamespaceUnknownHandler(bridge, interp, pointer) {
    const { unknownHandler, parent, fullName } = namespaceAt(bridge, interp, pointer);
    const handler = unknownHandler ?? (parent ? undefined : '::unknown');
    return handler === undefined ? NULL : bridge.loans.lend(`unknown ${fullName}`, handler);
  },

  Tcl_SetNamespaceUnknownHandler(bridge, interp, pointer, obj) {
    const namespace = namespaceAt(bridge, interp, pointer);
    const handler = bridge.values.readOptional(obj) ?? '';
    namespace.unknownHandler = toList(handler).length > 0 ? handler : undefined;
    if (namespace.unknownHandler !== undefined) bridge.loans.lend(`unknown ${namespace.fullName}`, handler, obj);
    return OK;
  },

  Tcl_PushCallFrame(bridge, pointer, _frame, namespacePointer, isProcedure) {
    if (isProcedure) {
      const message = "Tcl_PushCallFrame cannot make a procedure's frame in tclbridge";
      throw new ScriptError(message, 'TCLBRIDGE UNIMPLEMENTED Tcl_PushCallFrame');
    }
    const { interp } = bridge.guest(pointer);
    const namespace = namespaceAt(bridge, pointer, namespacePointer);
    pushedFrames.add((interp.frame = Frame.forNamespace(interp.frame, namespace, [])));
    namespace.activeFrames++;
    return OK;
  },

  Tcl_PopCallFrame(bridge, pointer) {
    const { interp } = bridge.guest(pointer);
    const { frame } = interp;
    if (!frame.caller || !pushedFrames.delete(frame)) throw staleHandle('Tcl_CallFrame');
    interp.frame = frame.caller;
    leaveNamespace(frame.namespace);
  },
} satisfies ApiFamily;
