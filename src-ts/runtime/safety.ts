/** Hidden commands, and what makes an interpreter safe. */
import { ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { findCommand } from './command-site.js';
import { createCommandIn, enterCommand, withdrawCommand } from './command-table.js';
import type { Command } from './command.js';
import { evalWords } from './evaluator.js';
import type { Interp } from './interp.js';
import { unknownCommand } from './invoke.js';
import { isQualified, type Namespace } from './namespace.js';
import type { Step } from './step.js';
import { unsetVar } from './variables.js';

const HOST_VARIABLES = [
  'env',
  'tcl_platform(os)',
  'tcl_platform(osVersion)',
  'tcl_platform(machine)',
  'tcl_platform(user)',
  'tclDefaultLibrary',
  'tcl_library',
  'tcl_pkgPath',
];

function hide(interp: Interp, command: Command, hiddenName: string): void {
  withdrawCommand(command);
  command.namespace = interp.globalNamespace;
  command.name = hiddenName;
  interp.hidden.set(hiddenName, command);
}

export function hideCommand(interp: Interp, name: string, hiddenName: string): void {
  if (isQualified(hiddenName)) {
    throw new ScriptError('cannot use namespace qualifiers in hidden command token (rename)', 'TCL VALUE HIDDENTOKEN');
  }
  const command = findCommand(interp, name, interp.globalNamespace);
  if (!command) throw unknownCommand(name);
  if (command.namespace.parent) {
    throw new ScriptError('can only hide global namespace commands (use rename then hide)', 'TCL HIDE NON_GLOBAL');
  }
  if (interp.hidden.has(hiddenName)) {
    throw new ScriptError(`hidden command named "${hiddenName}" already exists`, 'TCL HIDE ALREADY_HIDDEN');
  }
  hide(interp, command, hiddenName);
}

export function exposeCommand(interp: Interp, hiddenName: string, name: string): void {
  if (isQualified(name)) {
    throw new ScriptError(
      'cannot expose to a namespace (use expose to toplevel, then rename)',
      'TCL EXPOSE NON_GLOBAL',
    );
  }
  const command = interp.hidden.get(hiddenName);
  if (!command) {
    throw new ScriptError(`unknown hidden command "${hiddenName}"`, ['TCL', 'LOOKUP', 'HIDDENTOKEN', hiddenName]);
  }
  if (interp.globalNamespace.commands.has(name)) {
    throw new ScriptError(`exposed command "${name}" already exists`, 'TCL EXPOSE COMMAND_EXISTS');
  }
  interp.hidden.delete(hiddenName);
  command.name = name;
  enterCommand(command);
}

export function invokeHidden(interp: Interp, words: Value[]): Step {
  const name = str(words[0]);
  const command = interp.hidden.get(name);
  if (!command) throw new ScriptError(`invalid hidden command name "${name}"`, ['TCL', 'LOOKUP', 'HIDDENTOKEN', name]);
  return evalWords(interp, words, undefined, command);
}

/** `::tcl::file::stat` is hidden as `tcl:file:stat`, and a command that refuses takes its place. */
function hideSubcommand(interp: Interp, command: Command): void {
  const { namespace, name } = command;
  hide(interp, command, command.fullName.slice(2).replaceAll('::', ':'));
  createCommandIn(namespace, name, () => {
    throw new ScriptError(`not allowed to invoke subcommand ${name} of ${namespace.name}`, 'TCL SAFE SUBCOMMAND');
  });
}

function hideUnsafe(interp: Interp, namespace: Namespace): void {
  for (const command of namespace.commands.values()) {
    if (!command.unsafe) continue;
    if (namespace.parent) hideSubcommand(interp, command);
    else hide(interp, command, command.name);
  }
  // Only the object system puts off its commands, and none of those is unsafe.
  for (const child of namespace.children.values()) if (!child.incomplete) hideUnsafe(interp, child);
}

/** Hides the commands that reach the host, and unsets the variables that describe it. */
export function makeSafe(interp: Interp): void {
  interp.safe = true;
  hideUnsafe(interp, interp.globalNamespace);
  for (const name of HOST_VARIABLES) unsetVar(interp, name, false, interp.globalFrame);
}
