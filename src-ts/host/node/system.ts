import { ScriptError } from '../../value/errors.js';
import { loadAddon } from './addon.js';

/** The system calls that Node lacks or offers only asynchronously. They fail like Node's own, with a `code`. */
export interface System {
  seek(fd: number, offset: number, whence: number): number;
  setBlocking(fd: number, blocking: boolean): void;
  close(fd: number): void;
  /** `watches` holds pairs of a descriptor and an event mask. Each mask is replaced by what is ready. */
  poll(watches: Int32Array, timeoutMs: number): void;
  /** The same on another thread. Closing the descriptor that it returns ends the wait early. */
  pollInBackground(watches: Int32Array, timeoutMs: number, done: () => void): number;
}

let addon: { readonly system?: System } | undefined;

export function findSystem(): System | undefined {
  return (addon ??= (loadAddon() as typeof addon) ?? {}).system;
}

/** `feature` is a plural, such as "sockets". */
export function requireSystem(feature: string): System {
  const system = findSystem();
  if (system) return system;
  throw new ScriptError(`${feature} need tclbridge's native addon, which could not be loaded`, 'TCL UNSUPPORTED ADDON');
}
