import type { Interp } from '../../runtime/interp.js';
import { ScriptError } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { forget, librariesIn, librariesOf, type Library } from '../binaries/registry.js';
import { NULL } from '../memory.js';

const DETACH_FROM_INTERPRETER = 1;
const DETACH_FROM_PROCESS = 2;

export interface UnloadRequest {
  readonly fileName: string;
  readonly prefix: string;
  /** It stays in the process, even when no interpreter uses it. */
  readonly keep: boolean;
}

function unloadFault(message: string, code: string): ScriptError {
  return new ScriptError(message, `TCL OPERATION UNLOAD ${code}`);
}

function findLoaded(target: Interp, { fileName, prefix }: UnloadRequest): Library {
  if (fileName === '' && prefix === '') throw unloadFault('must specify either file name or package name', 'NOLIBRARY');
  if (fileName === '') throw unloadFault(`package "${prefix}" is loaded statically and cannot be unloaded`, 'STATIC');
  const isNamed = (library: Library): boolean => library.fileName === fileName;
  const library = librariesIn(target).find(isNamed);
  if (library) return library;
  const where = librariesOf(target.host).some(isNamed) ? ' in this interpreter' : '';
  throw unloadFault(`file "${fileName}" has never been loaded${where}`, 'NEVERLOADED');
}

function callUnloadProcedure(target: Interp, library: Library, flags: number): Value {
  const { bridge, binary, fileName, prefix } = library;
  const entry = binary?.find(`${prefix}_${target.safe ? 'Safe' : ''}Unload`) ?? NULL;
  if (entry === NULL) {
    const kind = target.safe ? 'safe' : 'trusted';
    throw unloadFault(`file "${fileName}" cannot be unloaded under a ${kind} interpreter`, 'CANNOT');
  }
  const guest = bridge.guestFor(target);
  guest.setResult('');
  return guest.complete(bridge.transport.callInt(entry, guest.pointer, flags));
}

export function unloadLibrary(target: Interp, request: UnloadRequest): Value {
  const library = findLoaded(target, request);
  const isLast = (): boolean => library.users === 1 && !request.keep;
  const flags = isLast() ? DETACH_FROM_PROCESS : DETACH_FROM_INTERPRETER;
  const result = library.binary?.stopped ? '' : callUnloadProcedure(target, library, flags);
  if (isLast()) {
    forget(librariesOf(target.host), library);
    library.binary?.close();
  }
  forget(librariesIn(target), library);
  library.users--;
  return result;
}
