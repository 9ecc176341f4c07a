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

export interface Program {
  readonly words: readonly Uint8Array[];
  /** `NAME=value` entries. */
  readonly env: readonly Uint8Array[];
  /** The descriptors for its standard streams. Undefined is the null device. */
  readonly streams: readonly (number | undefined)[];
  readonly folder: string;
}

export interface HostProcesses {
  readonly pid: number;
  /** Prepares for C code that starts children of its own. It affects the whole process. */
  allowForks(): void;
  /** The end to read from and the end to write to. */
  pipe(): [ChannelDriver, ChannelDriver];
  /** An empty file without a name. */
  temporaryFile(): ChannelDriver;
  /** Makes a descriptor into a driver, which then owns it. */
  adopt(fd: number): ChannelDriver;
  /** Returns the process id. */
  spawn(program: Program): number;
  /** Reaps a child: its exit status, or the name of the signal that killed it. Undefined if it is still running. */
  wait(pid: number, block: boolean): number | string | undefined;
}

export interface SocketAddress {
  readonly host: string | undefined;
  readonly port: number;
}

/** Calls `handler` whenever `fd` is ready, until the function that it returns is called. */
export type WatchDescriptor = (fd: number, mask: number, handler: (ready: number) => Step) => () => void;

export type AcceptConnection = (driver: ChannelDriver, address: string, port: number) => Step;

/** What a socket needs from the interpreter's side. */
export interface SocketContext {
  readonly watch: WatchDescriptor;
  /** Whether `-peername` and `-sockname` should look host names up. */
  namesHosts(): boolean;
}

export interface ClientDriver extends ChannelDriver {
  /** Whether the attempt to connect has ended. Throws if it has failed. */
  isConnected(): boolean;
  descriptor(direction: number): number;
}

export interface HostSockets {
  /** The port of a service such as `http`. */
  findService(name: string): number | undefined;
  /** Starts to connect. The driver's own transfers wait for the outcome. */
  connect(remote: SocketAddress, local: SocketAddress, context: SocketContext): ClientDriver;
  listen(local: SocketAddress, accept: AcceptConnection, context: SocketContext): ChannelDriver;
  /** Makes the descriptor of a connected socket into a driver. */
  adopt(fd: number, context: SocketContext): ChannelDriver;
}

/** Dependencies that are too large to load before they are needed. Each is undefined where the host lacks it. */
export interface HostLibraries {
  iconv(): { decode(bytes: Uint8Array, encoding: string): string } | undefined;
  pako(): unknown;
}
