import { attach, librariesOf } from '../../binaries/registry.js';
import type { ApiFamily } from '../../bridge.js';

export const staticLibraryApi = {
  Tcl_StaticPackage(bridge, interp, prefixPointer, init, safeInit) {
    const prefix = bridge.memory.string(prefixPointer);
    const target = bridge.findGuest(interp)?.interp;
    const host = target?.host ?? bridge.caller?.host;
    const libraries = host ? librariesOf(host) : [];
    let library = libraries.find((each) => each.bridge === bridge && each.init === init && each.prefix === prefix);
    if (!library) libraries.unshift((library = { fileName: '', prefix, bridge, init, safeInit, users: 0 }));
    if (target) attach(target, library);
  },
} satisfies ApiFamily;
