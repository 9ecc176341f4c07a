import { ScriptError } from '../value/errors.js';

export function methodLookupFailed(message: string, name: string): ScriptError {
  return new ScriptError(message, ['TCL', 'LOOKUP', 'METHOD', name]);
}

export function classLookupFailed(message: string, name: string): ScriptError {
  return new ScriptError(message, ['TCL', 'LOOKUP', 'CLASS', name]);
}

/** For a change that would break the object system, or a command used where it makes no sense. */
export function misuse(message: string): ScriptError {
  return new ScriptError(message, 'TCL OO MONKEY_BUSINESS');
}
