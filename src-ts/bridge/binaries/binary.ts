import { ScriptError } from '../../value/errors.js';
import type { Bridge } from '../bridge.js';
import type { Pointer } from '../memory.js';

/** An open file of C code: a shared library, or an instance of a WebAssembly module. */
export interface Binary {
  readonly bridge: Bridge;
  /** It has crashed, and none of its code will run again. */
  readonly stopped: boolean;
  /** A pointer to an exported function, or null. */
  find(name: string): Pointer;
  exportedNames(): string[];
  close(): void;
}

export function cannotLoad(fileName: string, reason: string): ScriptError {
  return new ScriptError(`couldn't load file "${fileName}": ${reason}`);
}

export function builtForTcl9(fileName: string): ScriptError {
  const error = cannotLoad(fileName, 'it was built for Tcl 9, and this is Tcl 8.6');
  error.errorCode = 'TCLBRIDGE LOAD VERSION';
  return error;
}

export function missingSymbol(name: string, detail: string): ScriptError {
  return new ScriptError(`cannot find symbol "${name}": ${detail}`, ['TCL', 'LOOKUP', 'LOAD_SYMBOL', name]);
}
