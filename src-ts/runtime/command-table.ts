/** Creating, renaming and deleting commands. */
import { ScriptError } from '../value/errors.js';
import { findCommand, invalidateName } from './command-site.js';
import { Command, type CommandBody } from './command.js';
import type { Interp } from './interp.js';
import { ensureQualifier, isQualified, tailOf, type Namespace } from './namespace.js';

/** Enters a command under its namespace and name, which must be free. */
export function enterCommand(command: Command): void {
  const { namespace } = command;
  namespace.commands.set(command.name, command);
  namespace.unshareLookups();
  namespace.owner?.noteName?.(command.name);
  namespace.exportEpoch++;
  invalidateName(namespace.interp, command.name);
}

/** Takes a command out of its namespace without deleting it, as hiding and renaming do. */
export function withdrawCommand(command: Command, namespace = command.namespace, name = command.name): void {
  const { hidden } = namespace.interp;
  if (hidden.size > 0 && hidden.get(name) === command) hidden.delete(name);
  if (namespace.commands.get(name) !== command) return;
  namespace.commands.delete(name);
  namespace.unshareLookups();
  namespace.exportEpoch++;
  invalidateName(namespace.interp, name, command);
}

/** Replaces any command of that name. Imports of the old command come to refer to the new one. */
export function createCommandIn(namespace: Namespace, name: string, body: CommandBody): Command {
  const command = new Command(namespace, name, body);
  const old = namespace.commands.get(name);
  if (old) {
    command.importers = old.importers;
    old.importers = undefined;
    for (const importer of command.importers ?? []) importer.imported = command;
    deleteCommand(old);
    // A command that the deletion callbacks made under this name is dropped, or this might never end.
    const revived = namespace.commands.get(name);
    if (revived) withdrawCommand(revived);
  }
  enterCommand(command);
  return command;
}

/** A simple name is global, and a qualified one relative to the current namespace. Missing namespaces are created. */
export function createCommand(interp: Interp, name: string, body: CommandBody): Command {
  const namespace = isQualified(name) ? ensureQualifier(interp.frame.namespace, name) : interp.globalNamespace;
  return createCommandIn(namespace, tailOf(name), body);
}

/** Changes what a command does, keeping any wrapper that traces have put around it. */
export function setCommandBody(command: Command, body: CommandBody): void {
  if (command.run === command.body) command.run = body;
  command.body = body;
}

/** Puts `wrapper`, which should call `command.body`, around a command; or takes it away. */
export function wrapCommand(command: Command, wrapper: CommandBody | undefined): void {
  command.run = wrapper ?? command.body;
  command.namespace.unshareLookups();
  invalidateName(command.namespace.interp, command.name, command);
}

/** An implementation that hears of its command's deletion, with no closure for `onDelete`. */
export interface DeletionListener {
  commandDeleted(): void;
}

export function deleteCommand(command: Command): void {
  if (command.deleted) return withdrawCommand(command);
  command.deleted = true;
  try {
    command.watcher?.deleting(command.fullName);
    if (command.importers) for (const importer of [...command.importers]) deleteCommand(importer);
    command.imported?.importers?.delete(command);
    command.onDelete?.();
    (command.implementation as Partial<DeletionListener> | undefined)?.commandDeleted?.();
  } finally {
    withdrawCommand(command);
  }
}

/** An implementation may refuse a new name for its command, by throwing once the name is in place. */
export interface NameChecker {
  checkName?(): void;
}

/** What `rename` does: an empty `newName` deletes the command. */
export function renameOrDelete(interp: Interp, oldName: string, newName: string): void {
  const target = findCommand(interp, oldName);
  if (!target) {
    const message = `can't ${newName === '' ? 'delete' : 'rename'} "${oldName}": command doesn't exist`;
    throw new ScriptError(message, ['TCL', 'LOOKUP', 'COMMAND', oldName]);
  }
  if (newName === '') deleteCommand(target);
  else renameCommand(interp, target, newName);
}

/** `newName` is relative to the current namespace. */
function renameCommand(interp: Interp, command: Command, newName: string): void {
  const namespace = ensureQualifier(interp.frame.namespace, newName);
  const name = tailOf(newName);
  if (namespace.commands.has(name)) {
    throw new ScriptError(`can't rename to "${newName}": command already exists`, 'TCL OPERATION RENAME TARGET_EXISTS');
  }
  const { namespace: oldNamespace, name: oldName, fullName } = command;
  invalidateName(interp, oldName, command);
  command.namespace = namespace;
  command.name = name;
  enterCommand(command);
  try {
    (command.implementation as NameChecker | undefined)?.checkName?.();
  } catch (thrown) {
    withdrawCommand(command);
    command.namespace = oldNamespace;
    command.name = oldName;
    throw thrown;
  }
  try {
    // Rename traces run while the command answers to both names.
    command.watcher?.renamed(fullName, command.fullName);
  } finally {
    withdrawCommand(command, oldNamespace, oldName);
  }
}

export function setCommandPath(namespace: Namespace, path: readonly Namespace[]): void {
  namespace.path = path;
  // A key that no site has seen: only the caches for this namespace are lost.
  namespace.lookupKey = { shared: false };
  namespace.interp.epoch++;
}
