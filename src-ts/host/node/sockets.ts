import { errnoOf, PosixError, whileDoing } from '../../io/posix.js';
import {
  READABLE,
  WOULD_BLOCK,
  WRITABLE,
  type ChannelDriver,
  type DriverOptions,
} from '../../runtime/channel-driver.js';
import type {
  AcceptConnection,
  ClientDriver,
  HostSockets,
  SocketAddress,
  SocketContext,
} from '../../runtime/host-system.js';
import type { Step } from '../../runtime/step.js';
import { ScriptError } from '../../value/errors.js';
import { findKeyword } from '../../value/keyword.js';
import { formatList } from '../../value/list-syntax.js';
import { DescriptorDriver, waitUntilReady } from './descriptor.js';
import { requireSystem, type Address, type System } from './system.js';

/** How often a server that may take any port tries for one that is free in every address family. */
const PORT_ATTEMPTS = 10;

const system = (): System => requireSystem('sockets');

function resolve({ host, port }: SocketAddress, toListen: boolean): Address[] {
  const found = system().resolve(host || undefined, port, toListen);
  if (typeof found === 'string') throw new ScriptError(`couldn't open socket: ${found}`);
  return found;
}

/** The address, the host's name and the port. */
function describe(fd: number, ofPeer: boolean, context: SocketContext): string[] {
  const address = system().socketAddress(fd, ofPeer);
  const { host, port } = system().describe(address, false);
  const byName = context.namesHosts() && host !== '0.0.0.0' && host !== '::';
  return [host, byName ? system().describe(address, true).host : host, `${port}`];
}

interface Socket {
  descriptors(): readonly number[];
  isConnecting(): boolean;
  takeError(): string | undefined;
}

function socketOptions(socket: Socket, context: SocketContext): DriverOptions {
  const name = (ofPeer: boolean): string => {
    if (socket.isConnecting()) return '';
    try {
      return formatList(socket.descriptors().flatMap((fd) => describe(fd, ofPeer, context)));
    } catch (thrown) {
      throw whileDoing(`can't get ${ofPeer ? 'peername' : 'sockname'}`, thrown);
    }
  };
  return {
    names: ['connecting', 'peername', 'sockname'],
    all: () =>
      [true, false].flatMap((ofPeer) => {
        try {
          return [ofPeer ? '-peername' : '-sockname', name(ofPeer)];
        } catch {
          return [];
        }
      }),
    get(word) {
      const option = findKeyword(word, ['-connecting', '-error', '-peername', '-sockname']);
      if (option === '-connecting') return socket.isConnecting() ? '1' : '0';
      if (option !== '-error') return option && name(option === '-peername');
      const errno = socket.isConnecting() ? undefined : socket.takeError();
      return errno === undefined ? '' : new PosixError(errno).reason;
    },
  };
}

/** A connection. A client's goes through its routes in turn until one connects. */
class Connection extends DescriptorDriver implements ClientDriver, Socket {
  override readonly type = 'tcp';
  readonly options: DriverOptions;
  private state: 'connecting' | 'connected' | 'failed' = 'connected';
  private failure: string | undefined = undefined;
  private routes: [remote: Address, local: Address | undefined][] = [];
  private mask = 0;
  private notify: (ready: number) => Step = () => '';
  private cancelWatch: (() => void) | undefined = undefined;

  constructor(
    fd: number,
    private readonly context: SocketContext,
  ) {
    super(fd);
    this.options = socketOptions(this, context);
  }

  static open(remote: SocketAddress, local: SocketAddress, context: SocketContext): Connection {
    const connection = new Connection(-1, context);
    const sources = local.host === undefined && local.port === 0 ? [undefined] : resolve(local, true);
    for (const target of resolve(remote, false)) {
      for (const source of sources)
        if (!source || source.length === target.length) connection.routes.push([target, source]);
    }
    connection.tryNextRoute('EHOSTUNREACH');
    if (connection.fd < 0) throw new PosixError(connection.failure ?? 'EHOSTUNREACH');
    return connection;
  }

  isConnected(): boolean {
    this.proceed(false);
    if (this.state === 'failed') throw new PosixError(this.failure ?? 'ENOTCONN');
    return this.state === 'connected';
  }

  override read(into: Uint8Array): number {
    if (!this.canTransfer()) return WOULD_BLOCK;
    try {
      return super.read(into);
    } catch (thrown) {
      // tclsh takes a reset for the end of the input.
      if (errnoOf(thrown) === 'ECONNRESET') return 0;
      throw thrown;
    }
  }

  override write(data: Uint8Array): number {
    return this.canTransfer() ? super.write(data) : WOULD_BLOCK;
  }

  override seek(): never {
    throw new PosixError('EINVAL');
  }

  override setBlocking(blocking: boolean): void {
    if (this.state === 'connecting') this.blocking = blocking;
    else super.setBlocking(blocking);
  }

  closeDirection(direction: number): void {
    system().shutdown(this.fd, direction === WRITABLE);
  }

  override close(): void {
    this.cancelWatch?.();
    super.close();
  }

  watch(mask: number, notify: (ready: number) => Step): void {
    if (mask === this.mask) return;
    this.mask = mask;
    this.notify = notify;
    this.rewatch();
  }

  descriptors(): number[] {
    return [this.fd];
  }

  isConnecting(): boolean {
    this.proceed(false);
    return this.state === 'connecting';
  }

  takeError(): string | undefined {
    const { failure } = this;
    this.failure = undefined;
    return failure ?? system().takeSocketError(this.fd);
  }

  private canTransfer(): boolean {
    if (this.state !== 'connected') this.proceed(this.blocking);
    if (this.state === 'failed') throw new PosixError('ENOTCONN');
    return this.state === 'connected';
  }

  private proceed(block: boolean): void {
    while (this.state === 'connecting') {
      const watches = Int32Array.of(this.fd, WRITABLE);
      if (block) waitUntilReady(this.fd, WRITABLE);
      system().poll(watches, 0);
      if (watches[1] === 0 && block) continue;
      if (watches[1] === 0) return;
      const errno = system().takeSocketError(this.fd);
      if (errno !== undefined) this.tryNextRoute(errno);
      else this.settle('connected');
    }
  }

  private tryNextRoute(lastFailure: string): void {
    let failure = lastFailure;
    for (let route = this.routes.shift(); route; route = this.routes.shift()) {
      try {
        const fd = system().connect(...route);
        if (this.fd >= 0) this.close();
        this.fd = fd;
        return this.settle('connecting');
      } catch (thrown) {
        // That one family is not set up here says less than why another failed.
        if (this.fd < 0) failure = errnoOf(thrown) ?? failure;
      }
    }
    this.failure = failure;
    if (this.fd >= 0) this.settle('failed');
  }

  private settle(state: Connection['state']): void {
    this.state = state;
    if (state !== 'connecting') super.setBlocking(this.blocking);
    this.rewatch();
  }

  private rewatch(): void {
    const { context, fd, mask } = this;
    this.cancelWatch?.();
    if (this.state !== 'connecting') this.cancelWatch = mask === 0 ? undefined : context.watch(fd, mask, this.notify);
    else this.cancelWatch = context.watch(fd, WRITABLE, () => Number(this.isConnecting()));
  }
}

/** Listens on all of the addresses that it can, with the same port on each. */
function listenOnAll(addresses: readonly Address[], wanted: number, attempts: number): number[] {
  const fds: number[] = [];
  let port = wanted;
  let failure: unknown;
  for (const address of addresses) {
    try {
      fds.push(system().listen(address, port));
      port = system().describe(system().socketAddress(fds[0], false), false).port;
    } catch (thrown) {
      failure ??= thrown;
      if (wanted !== 0 || attempts === 1 || errnoOf(thrown) !== 'EADDRINUSE') continue;
      for (const fd of fds) system().close(fd);
      return listenOnAll(addresses, wanted, attempts - 1);
    }
  }
  if (fds.length === 0) throw failure;
  return fds;
}

function listen(local: SocketAddress, accept: AcceptConnection, context: SocketContext): ChannelDriver {
  const addresses = resolve(local, true).sort((a, b) => a.length - b.length);
  const fds = listenOnAll(addresses, local.port, PORT_ATTEMPTS);
  const watches = fds.map((fd) =>
    context.watch(fd, READABLE, () => {
      const connection = system().accept(fd);
      if (!connection) return '';
      const { host, port } = system().describe(connection.peer, false);
      return accept(new Connection(connection.fd, context), host, port);
    }),
  );
  const socket: Socket = { descriptors: () => fds, isConnecting: () => false, takeError: () => undefined };
  return {
    type: 'tcp',
    options: socketOptions(socket, context),
    descriptor: () => fds[0],
    close() {
      for (const cancel of watches) cancel();
      for (const fd of fds) system().close(fd);
    },
  };
}

export const nodeSockets: HostSockets = {
  findService: (name) => system().findService(name),
  connect: Connection.open,
  listen,
  adopt: (fd, context) => new Connection(fd, context),
};
