import { toArray } from '../value/containers.js';
import { deletedInterp, ScriptError } from '../value/errors.js';
import { str, type Value } from '../value/value.js';
import { findCommand } from './command-site.js';
import type { Command } from './command.js';
import type { Interp } from './interp.js';
import type { Namespace } from './namespace.js';
import type { Step, Task } from './step.js';

export function invalidCommand(name: string): ScriptError {
  return new ScriptError(`invalid command name "${name}"`, ['TCL', 'LOOKUP', 'COMMAND', name]);
}

/** For a command that is named as an argument. */
export function unknownCommand(name: string): ScriptError {
  return new ScriptError(`unknown command "${name}"`, ['TCL', 'LOOKUP', 'COMMAND', name]);
}

/** Calls the command that `words[0]` names in `namespace`. Unlike `evalWords`, it adds nothing to `errorInfo`. */
export function invoke(interp: Interp, words: Value[], namespace = interp.frame.namespace): Step {
  const command = findCommand(interp, str(words[0]), namespace);
  return command ? runCommand(interp, command, words) : invokeUnknown(interp, words, namespace);
}

export function runCommand(interp: Interp, command: Command, words: Value[]): Step {
  const { stepper } = interp;
  return stepper ? stepper(interp, command, words) : command.run(interp, words);
}

export function* invokeUnknown(interp: Interp, words: Value[], namespace: Namespace): Task {
  if (interp.deleted) throw deletedInterp();
  const handler = toArray(namespace.unknownHandler ?? interp.globalNamespace.unknownHandler ?? '::unknown');
  const command = findCommand(interp, str(handler[0]), namespace);
  if (!command) throw invalidCommand(str(words[0]));
  interp.descend();
  interp.sites[interp.depth] = undefined;
  try {
    return yield runCommand(interp, command, [...handler, str(words[0]), ...words.slice(1)]);
  } finally {
    interp.depth--;
  }
}
