import { ScriptError } from '../../value/errors.js';
import { loadAddon } from './addon.js';

/** The bytes of a `sockaddr`. Their number tells the families apart. */
export type Address = Uint8Array;

/** The system calls that Node lacks or offers only asynchronously. They fail like Node's own, with a `code`. */
export interface System {
  seek(fd: number, offset: number, whence: number): number;
  setBlocking(fd: number, blocking: boolean): void;
  close(fd: number): void;
  /** `watches` holds pairs of a descriptor and an event mask. Each mask is replaced by what is ready. */
  poll(watches: Int32Array, timeoutMs: number): void;
  /** The same on another thread. Closing the descriptor that it returns ends the wait early. */
  pollInBackground(watches: Int32Array, timeoutMs: number, done: () => void): number;

  /** `words` and `env` are strings that each end with a NUL. A stream of -1 is the null device. */
  spawn(words: Uint8Array, env: Uint8Array, streams: Int32Array, folder: string): number;
  /** The exit status or the name of the fatal signal, if the process has ended. */
  wait(pid: number, block: boolean): number | string | undefined;
  /** From now on, a child that C forks has the standard streams and the engine's heap. */
  allowForks(): void;
  pid(): number;
  exitIfForked(status: number): void;
  pipe(): Int32Array;
  temporaryFile(folder: string): number;

  /** From now on, SIGINT only sets a flag, which `takeInterrupt` reads and clears. */
  catchInterrupts(): void;
  takeInterrupt(): boolean;

  /** The addresses, or the resolver's complaint. */
  resolve(host: string | undefined, port: number, toListen: boolean): Address[] | string;
  describe(address: Address, byName: boolean): { host: string; port: number };
  findService(name: string): number | undefined;
  /** Gives a non-blocking socket, which is writable once the attempt has ended. */
  connect(remote: Address, local: Address | undefined): number;
  takeSocketError(fd: number): string | undefined;
  listen(local: Address, port: number): number;
  accept(fd: number): { fd: number; peer: Address } | undefined;
  socketAddress(fd: number, ofPeer: boolean): Address;
  shutdown(fd: number, writing: boolean): void;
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
