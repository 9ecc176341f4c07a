/** Opening other shared libraries from C, without initializing them. */
import { ScriptError, OK } from '../../../value/errors.js';
import { missingSymbol, type Binary } from '../../binaries/binary.js';
import { findLibraryFile } from '../../binaries/find.js';
import { openSharedLibrary } from '../../binaries/shared-library.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { Handles } from '../../handles.js';
import { NULL, type Pointer } from '../../memory.js';

const LOAD_GLOBAL = 1;
const LOAD_LAZY = 2;

interface OpenFile {
  readonly name: string;
  readonly binary: Binary;
}

const openFiles = (): Handles<OpenFile> => new Handles('Tcl_LoadHandle');

function findSymbol(bridge: Bridge, { name, binary }: OpenFile, symbolPointer: Pointer): Pointer {
  const symbol = bridge.memory.string(symbolPointer);
  const address = binary.find(symbol);
  if (address === NULL) throw missingSymbol(symbol, `${name}: undefined symbol: _${symbol}`);
  return address;
}

export const libraryFileApi = {
  Tcl_LoadFile(bridge, interp, path, symbols, flags, addresses, handleOut) {
    const { memory } = bridge;
    const host = bridge.findGuest(interp)?.interp.host ?? bridge.caller?.host;
    if (!bridge.transport.trusted || !host)
      throw new ScriptError('a WebAssembly extension cannot load libraries', 'TCLBRIDGE UNIMPLEMENTED Tcl_LoadFile');
    const name = bridge.values.readText(path);
    const binding = { global: (flags & LOAD_GLOBAL) !== 0, lazy: (flags & LOAD_LAZY) !== 0 };
    const file = { name, binary: openSharedLibrary(bridge, host.loader, findLibraryFile(host, name), binding) };
    try {
      for (let at = 0; symbols !== NULL && memory.pointer(symbols, at) !== NULL; at += memory.pointerSize)
        memory.setPointer(addresses, at, findSymbol(bridge, file, memory.pointer(symbols, at)));
    } catch (thrown) {
      file.binary.close();
      memory.setPointer(handleOut, 0, NULL);
      throw thrown;
    }
    memory.setPointer(handleOut, 0, bridge.state(openFiles).add(bridge.shim.Tcl_Alloc(1), file));
    return OK;
  },

  Tcl_FindSymbol: (bridge, _interp, handle, symbol) => findSymbol(bridge, bridge.state(openFiles).get(handle), symbol),

  Tcl_FSUnloadFile(bridge, _interp, handle) {
    const file = bridge.state(openFiles).get(handle);
    bridge.state(openFiles).remove(file);
    bridge.shim.Tcl_Free(handle);
    file.binary.close();
    return OK;
  },
} satisfies ApiFamily;
