/** Providing and requiring packages, and the stub tables that they publish. */
import { decodeAll, getEncoding, systemEncoding } from '../../../io/encodings/index.js';
import { findPackage, presentPackage, providePackage, requirePackage } from '../../../library/packages/registry.js';
import { checkRequirement, checkVersion, requirementsFor } from '../../../library/packages/versions.js';
import { configurationCommand } from '../../../library/globals.js';
import { installCommands } from '../../../runtime/builtin.js';
import { drive } from '../../../runtime/fiber.js';
import type { Interp } from '../../../runtime/interp.js';
import { OK } from '../../../value/errors.js';
import { str, type Value } from '../../../value/value.js';
import type { ApiFamily, Bridge } from '../../bridge.js';
import { NULL, type Pointer } from '../../memory.js';

/** A pointer means nothing outside the memory that it came from. */
class Published {
  constructor(
    readonly bridge: Bridge,
    readonly pointer: Pointer,
  ) {}
}

function publishedBy(bridge: Bridge, interp: Interp, name: string): Pointer {
  if (name === 'Tcl') return bridge.stubs;
  if (name === 'TclOO' || name === 'tcl::oo') return bridge.ooStubs;
  if (name === 'tcl::tommath') return bridge.shim.Bridge_MathStubs();
  const data = findPackage(interp, name)?.clientData;
  return data instanceof Published && data.bridge === bridge ? data.pointer : NULL;
}

/** Gives C a package's version, and through `dataOut` what it published. */
function describe(bridge: Bridge, interp: Interp, name: string, version: Value, dataOut: Pointer): Pointer {
  if (dataOut !== NULL) bridge.memory.setPointer(dataOut, 0, publishedBy(bridge, interp, name));
  return bridge.loans.lendString(`package ${name}`, version);
}

function requirementsAt({ memory }: Bridge, version: Pointer, exact: number): string[] {
  const text = memory.optionalString(version);
  if (text === undefined) return [];
  return exact ? requirementsFor(checkVersion(text), true) : [checkRequirement(text)];
}

export const packageApi = {
  Tcl_PkgProvideEx(bridge, interp, name, version, data) {
    const published = data === NULL ? undefined : new Published(bridge, data);
    providePackage(bridge.guest(interp).interp, bridge.memory.string(name), bridge.memory.string(version), published);
    return OK;
  },

  Tcl_PkgRequireEx(bridge, pointer, namePointer, version, exact, dataOut) {
    const guest = bridge.guest(pointer);
    const name = bridge.memory.string(namePointer);
    const found = drive(requirePackage(guest.interp, name, requirementsAt(bridge, version, exact)));
    guest.setResult('');
    return describe(bridge, guest.interp, name, found, dataOut);
  },

  Tcl_PkgRequireProc(bridge, pointer, namePointer, objc, objv, dataOut) {
    const guest = bridge.guest(pointer);
    const name = bridge.memory.string(namePointer);
    const requirements = bridge.values.readAll(objv, objc).map((each) => checkRequirement(str(each)));
    const found = drive(requirePackage(guest.interp, name, requirements));
    describe(bridge, guest.interp, name, found, dataOut);
    guest.setResult(found);
    return OK;
  },

  Tcl_PkgPresentEx(bridge, pointer, namePointer, version, exact, dataOut) {
    const { interp } = bridge.guest(pointer);
    const name = bridge.memory.string(namePointer);
    const found = presentPackage(
      interp,
      name,
      requirementsAt(bridge, version, exact),
      bridge.memory.optionalString(version),
    );
    return describe(bridge, interp, name, found, dataOut);
  },

  Tcl_RegisterConfig(bridge, interp, name, table, encodingName) {
    const { memory } = bridge;
    const { host } = bridge.guest(interp).interp;
    const encoding = encodingName === NULL ? systemEncoding(host) : getEncoding(host, memory.string(encodingName));
    const settings = new Map<string, Value>();
    for (let at = 0; ; at += 2 * memory.pointerSize) {
      const key = memory.optionalString(memory.pointer(table, at));
      if (!key) break;
      const text = memory.pointer(table, at + memory.pointerSize);
      const bytes = memory.bytes(text, memory.stringLength(text));
      settings.set(key, decodeAll(encoding, bytes));
    }
    const command = configurationCommand(() => settings);
    installCommands(bridge.guest(interp).interp, { [`::${memory.string(name)}::pkgconfig`]: command });
  },
} satisfies ApiFamily;
