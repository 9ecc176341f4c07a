/** Loading a library into an interpreter: the one function behind `load` and the JavaScript API. */
import type { Interp } from '../../runtime/interp.js';
import { ScriptError } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { builtForTcl9, cannotLoad, missingSymbol, type Binary } from '../binaries/binary.js';
import { findLibraryFile } from '../binaries/find.js';
import { attach, forget, librariesIn, librariesOf, type Library } from '../binaries/registry.js';
import type { Binding } from '../binaries/shared-library.js';
import { connectToHost } from '../families/events/connection.js';
import { NULL } from '../memory.js';
import { openBinary, openBinaryAsync } from './open.js';
import { guessPrefix, titleCase } from './prefix.js';

export interface LoadRequest extends Binding {
  /** Empty for a static library. With `bytes` it only names the library, and is not opened. */
  readonly fileName: string;
  /** Guessed from the file name if it is empty. */
  readonly prefix?: string;
  readonly bytes?: Uint8Array;
}

/** These would crash in their first lines, before any call that could be refused. */
const NEEDING_PRIVATE_STRUCTS = new Set(['Itcl', 'Itk', 'Nsf', 'Xotcl']);

function loadFault(message: string, code: string): ScriptError {
  return new ScriptError(message, `TCL OPERATION LOAD ${code}`);
}

/** The library that a request means, if it is loaded already. One that has crashed is dropped, to be loaded afresh. */
function findLoaded(interp: Interp, { fileName, prefix = '' }: LoadRequest): Library | undefined {
  const libraries = librariesOf(interp.host);
  const wanted = titleCase(prefix);
  if (fileName === '') {
    if (prefix === '') throw loadFault('must specify either file name or package name', 'NOLIBRARY');
    const named = libraries.filter((library) => titleCase(library.prefix) === wanted);
    if (named.length > 0) return named.find((library) => library.fileName === '') ?? named.at(-1);
    throw loadFault(`package "${prefix}" isn't loaded statically`, 'NOTSTATIC');
  }
  const found = libraries.find((library) => library.fileName === fileName);
  if (found?.binary?.stopped) return void forget(libraries, found);
  if (!found || prefix === '' || found.prefix === wanted) return found;
  throw loadFault(`file "${fileName}" is already loaded for package "${found.prefix}"`, 'SPLITPERSONALITY');
}

function prefixOf({ fileName, prefix }: LoadRequest): string {
  return titleCase(prefix || guessPrefix(fileName));
}

function refusal(binary: Binary, fileName: string, prefix: string): ScriptError | undefined {
  const entry = `${prefix}_Init`;
  if (binary.find(entry) !== NULL) {
    if (!NEEDING_PRIVATE_STRUCTS.has(prefix)) return undefined;
    const error = cannotLoad(fileName, `${prefix} reads Tcl's private data structures, which tclbridge does not have`);
    error.errorCode = ['TCLBRIDGE', 'LOAD', 'PRIVATE', prefix];
    return error;
  }
  if (prefix === 'Tcl' && /(^|\/)(lib)?tcl9[^/]*$/.test(fileName)) return builtForTcl9(fileName);
  const names = binary.exportedNames();
  const entries = names.filter((name) => name.endsWith('_Init') && name !== 'Tcl_Init').sort();
  let advice = entries.length > 0 ? `its entry points are ${entries.join(', ')}` : 'it has no *_Init function';
  if (names.some((name) => name.startsWith(`_Z${entry.length}${entry}`))) advice = `declare ${entry} as extern "C"`;
  return missingSymbol(entry, `${fileName}: undefined symbol: _${entry}; ${advice}`);
}

function register(interp: Interp, binary: Binary, fileName: string, prefix: string): Library {
  const error = refusal(binary, fileName, prefix);
  if (error) {
    binary.close();
    throw error;
  }
  const [init, safeInit] = [binary.find(`${prefix}_Init`), binary.find(`${prefix}_SafeInit`)];
  const library = { fileName, prefix, binary, bridge: binary.bridge, init, safeInit, users: 0 };
  librariesOf(interp.host).unshift(library);
  return library;
}

function initialize(target: Interp, library: Library): Value {
  const loaded = librariesIn(target);
  if (loaded.includes(library)) return '';
  const { bridge, fileName, prefix } = library;
  const entry = target.safe ? library.safeInit : library.init;
  if (entry === NULL && target.safe)
    throw loadFault(`can't use package in a safe interpreter: no ${prefix}_SafeInit procedure`, 'UNSAFE');
  if (entry === NULL) throw loadFault(`can't attach package to interpreter: no ${prefix}_Init procedure`, 'ENTRYPOINT');
  bridge.caller = target;
  connectToHost(bridge, target.host);
  const guest = bridge.guestFor(target);
  guest.setResult('');
  const code = bridge.transport.callInt(entry, guest.pointer);
  // A stub library that rejects the table can call nothing, so it writes to the interpreter's oldest field.
  const complaint = code === 0 ? undefined : bridge.memory.optionalString(bridge.memory.pointer(guest.pointer));
  if (complaint?.includes('incompatible stubs')) {
    guest.setResult('');
    throw builtForTcl9(fileName);
  }
  const result = guest.complete(code);
  const crashed = loaded.find((each) => each.fileName === fileName && each.binary?.stopped);
  if (crashed) forget(loaded, crashed);
  attach(target, library);
  return result;
}

/** Returns what the library's `_Init` left as the result. `interp` supplies the filesystem. */
export function loadLibrary(interp: Interp, request: LoadRequest, target = interp): Value {
  const loaded = findLoaded(interp, request);
  if (loaded) return initialize(target, loaded);
  const { fileName: name, bytes } = request;
  const prefix = prefixOf(request);
  const binary = openBinary(interp, bytes ? { name, bytes } : findLibraryFile(interp.host, name), request);
  return initialize(target, register(interp, binary, name, prefix));
}

/** Like `loadLibrary`, but WebAssembly is compiled without blocking the host. */
export async function loadLibraryAsync(interp: Interp, request: LoadRequest): Promise<Value> {
  if (findLoaded(interp, request)) return loadLibrary(interp, request);
  const { fileName: name, bytes } = request;
  const prefix = prefixOf(request);
  const binary = await openBinaryAsync(interp, bytes ? { name, bytes } : findLibraryFile(interp.host, name));
  // Another request for the same library may have finished in the meantime.
  return initialize(interp, findLoaded(interp, request) ?? register(interp, binary, name, prefix));
}
