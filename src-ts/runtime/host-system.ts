/** What channels, events and encodings ask of the host. */
import type { ChannelDriver } from './channel-driver.js';
import type { Step } from './step.js';

/** `watches` holds pairs of a descriptor and an event mask. A timeout may be `Infinity`. */
export interface HostEvents {
  /** Blocks until a descriptor is ready or the time is up. Each mask is replaced by what is ready. */
  wait(watches: Int32Array, timeoutMs: number): void;
  /** Has the host's own event loop do the same wait and then call `wake`. Returns a function that calls it off. */
  schedule(watches: Int32Array, timeoutMs: number, wake: () => void): () => void;
}

export type ProcessStatus =
  { readonly kind: 'exited'; readonly code: number } | { readonly kind: 'killed' | 'stopped'; readonly signal: string };

export interface HostProcesses {
  readonly pid: number;
  /** A descriptor to read from and one to write to. */
  pipe(): [number, number];
  /** The descriptor of a nameless file that holds `contents`, positioned at its start. */
  temporaryFile(contents: Uint8Array): number;
  /** Makes a descriptor into a driver, which then owns it. */
  driver(fd: number): ChannelDriver;
  /** Starts a program with these descriptors as its standard streams. Returns its process id. */
  spawn(words: readonly Uint8Array[], streams: readonly number[], env: readonly Uint8Array[]): number;
  /** Reaps a child. Undefined means that it is still running, which only happens without `block`. */
  wait(pid: number, block: boolean): ProcessStatus | undefined;
}

export interface SocketAddress {
  readonly host: string | undefined;
  readonly port: number;
}

export interface SocketDriver extends ChannelDriver {
  descriptor(direction: number): number;
}

export interface ServerDriver extends SocketDriver {
  /** One for each address that it listens on. */
  readonly descriptors: readonly number[];
  accept(fd: number): { driver: SocketDriver; address: string; port: number } | undefined;
}

/** Calls `handler` whenever `fd` is ready, until the function that it returns is called. */
export type WatchDescriptor = (fd: number, mask: number, handler: (ready: number) => Step) => () => void;

export interface HostSockets {
  /** The port of a service such as `http`. */
  findService(name: string): number | undefined;
  /** Unless `async`, it returns once the connection is made. */
  connect(remote: SocketAddress, local: SocketAddress, async: boolean, watch: WatchDescriptor): SocketDriver;
  listen(local: SocketAddress): ServerDriver;
  /** Makes the descriptor of a connected socket into a driver. */
  adopt(fd: number): SocketDriver;
}

/** Dependencies that are too large to load before they are needed. Each is undefined where the host lacks it. */
export interface HostLibraries {
  iconv(): { decode(bytes: Uint8Array, encoding: string): string } | undefined;
  pako(): unknown;
}
