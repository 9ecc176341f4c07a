/** Which libraries are loaded, and into which interpreters. The newest comes first, as in `info loaded`. */
import type { Host } from '../../runtime/host.js';
import type { Interp } from '../../runtime/interp.js';
import type { Bridge } from '../bridge.js';
import type { Pointer } from '../memory.js';
import type { Binary } from './binary.js';

export interface Library {
  /** Empty for a library that `Tcl_StaticPackage` registered. */
  readonly fileName: string;
  readonly prefix: string;
  readonly bridge: Bridge;
  readonly binary?: Binary;
  readonly init: Pointer;
  readonly safeInit: Pointer;
  /** How many interpreters have loaded it and not unloaded it. */
  users: number;
}

const byHost = new WeakMap<Host, Library[]>();
const noLibraries = (): Library[] => [];

/** The interpreters of one host share a library, and so its C variables, as those of a tclsh process do. */
export function librariesOf(host: Host): Library[] {
  let libraries = byHost.get(host);
  if (!libraries) byHost.set(host, (libraries = []));
  return libraries;
}

export function librariesIn(interp: Interp): Library[] {
  return interp.state(noLibraries);
}

export function attach(interp: Interp, library: Library): void {
  if (librariesIn(interp).includes(library)) return;
  librariesIn(interp).unshift(library);
  library.users++;
}

export function forget(libraries: Library[], library: Library): void {
  const index = libraries.indexOf(library);
  if (index >= 0) libraries.splice(index, 1);
}
