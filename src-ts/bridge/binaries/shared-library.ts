import type { HostLoader } from '../../runtime/host-loader.js';
import type { ScriptError } from '../../value/errors.js';
import type { Bridge } from '../bridge.js';
import type { Pointer } from '../memory.js';
import { builtForTcl9, cannotLoad, type Binary } from './binary.js';
import { ElfFile, startsWith } from './elf.js';

/** What `native/node/loader.cc` exports. */
interface SystemLoader {
  open(path: string, global: boolean, lazy: boolean): Pointer | string;
  symbol(library: Pointer, name: string): Pointer;
  close(library: Pointer): void;
}

export interface Binding {
  /** Libraries loaded later may use its symbols. */
  readonly global?: boolean;
  /** It may refer to functions that nothing defines, as long as it does not call them. */
  readonly lazy?: boolean;
}

/** A file as a script named it, and what could be learnt of it. */
export interface LibraryFile {
  readonly name: string;
  /** What to give the dynamic linker. A file in a virtual filesystem has none. */
  readonly path?: string;
  readonly bytes?: Uint8Array;
}

const OTHER_SYSTEMS: readonly (readonly [string, readonly number[]])[] = [
  ['Windows', [0x4d, 0x5a]],
  ['macOS', [0xcf, 0xfa, 0xed, 0xfe]],
  ['macOS', [0xca, 0xfe, 0xba, 0xbe]],
];

function explain({ name, path, bytes }: LibraryFile, message: string): ScriptError {
  const system = bytes && OTHER_SYSTEMS.find(([, magic]) => startsWith(bytes, magic));
  if (system && /ELF header|too short|format error/.test(message))
    return cannotLoad(name, `it was built for ${system[0]}`);
  const absent = /^(.*): cannot open shared object file: No such file/.exec(message)?.[1];
  if (absent !== undefined && absent !== path) {
    if (absent.startsWith('libtcl9')) return builtForTcl9(name);
    return cannotLoad(name, `a library that it depends on is missing: ${message}`);
  }
  const isPrivate = /undefined symbol: (Tcl(?!_)|tcl)\w+$/.test(message);
  return cannotLoad(name, isPrivate ? `${message} (a private part of Tcl, which tclbridge does not have)` : message);
}

export function openSharedLibrary(bridge: Bridge, loader: HostLoader, file: LibraryFile, binding: Binding): Binary {
  const system = (loader.addon() as { libraries: SystemLoader }).libraries;
  const { name, path, bytes } = file;
  const elf = bytes && ElfFile.from(bytes);
  const problem = elf?.problem(loader.native?.processor ?? '');
  if (problem !== undefined) throw cannotLoad(name, problem);
  const open = (realPath: string): Pointer => {
    const opened = system.open(realPath, binding.global ?? false, binding.lazy ?? false);
    if (typeof opened === 'string') throw explain({ ...file, path: realPath }, opened);
    return opened;
  };
  const handle =
    path === undefined && bytes && loader.native ? loader.native.withFile(bytes, open) : open(path ?? name);
  return {
    bridge,
    stopped: false,
    find: (symbol) => system.symbol(handle, symbol),
    exportedNames: () => elf?.exportedNames() ?? [],
    close() {
      // The values that the bridge keeps may have types that the library defines.
      bridge.loans.clear();
      bridge.values.pins.clear();
      system.close(handle);
    },
  };
}
