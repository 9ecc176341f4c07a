import { READABLE, WRITABLE, type ChannelDriver } from '../runtime/channel-driver.js';
import type { ClientDriver, HostSockets, SocketAddress, SocketContext } from '../runtime/host-system.js';
import type { Interp } from '../runtime/interp.js';
import type { Step, Subtask } from '../runtime/step.js';
import { findVar } from '../runtime/variables.js';
import { ScriptError } from '../value/errors.js';
import { asInteger, toInt } from '../value/number.js';
import { str, type Value } from '../value/value.js';
import type { Channel } from './channels/channel.js';
import { createChannel } from './channels/registry.js';
import { notifierOf } from './events/notifier.js';
import { awaitDescriptor } from './events/waiting.js';
import { whileDoing } from './posix.js';

const CANNOT_OPEN = "couldn't open socket";

function socketsOf({ host }: Interp): HostSockets {
  if (host.sockets) return host.sockets;
  throw new ScriptError('sockets are not available on this system', 'TCL UNSUPPORTED SOCKET');
}

function contextOf(interp: Interp): SocketContext {
  return {
    watch: (fd, mask, handler) => notifierOf(interp.host).watch(fd, mask, handler),
    namesHosts: () => interp.deleted || findVar(interp, '::tcl::unsupported::noReverseDNS') === undefined,
  };
}

/** A number, or the name of a service. */
export function toPort(interp: Interp, word: Value): number {
  const port = (asInteger(word) === undefined ? socketsOf(interp).findService(str(word)) : undefined) ?? toInt(word);
  if (port > 0xffff) throw new ScriptError(`${CANNOT_OPEN}: port number too high`);
  return port;
}

function toChannel({ host }: Interp, driver: ChannelDriver): Channel {
  const channel = createChannel(host, driver, READABLE | WRITABLE);
  channel.output.translation = 'crlf';
  return channel;
}

/** With `async`, the channel comes back while it is still connecting. */
export function* openClient(
  interp: Interp,
  remote: SocketAddress,
  local: SocketAddress,
  async: boolean,
): Subtask<Channel> {
  let driver: ClientDriver | undefined;
  try {
    driver = socketsOf(interp).connect(remote, local, contextOf(interp));
    while (!async && !driver.isConnected()) yield awaitDescriptor(interp, driver.descriptor(WRITABLE), WRITABLE);
    return toChannel(interp, driver);
  } catch (thrown) {
    driver?.close?.();
    throw whileDoing(CANNOT_OPEN, thrown);
  }
}

export function openServer(
  interp: Interp,
  local: SocketAddress,
  accept: (channel: Channel, address: string, port: number) => Step,
): Channel {
  try {
    const onConnection = (driver: ChannelDriver, address: string, port: number): Step =>
      accept(toChannel(interp, driver), address, port);
    return createChannel(interp.host, socketsOf(interp).listen(local, onConnection, contextOf(interp)), 0);
  } catch (thrown) {
    throw whileDoing(CANNOT_OPEN, thrown);
  }
}

/** A channel over the descriptor of a connected socket. */
export function adoptSocket(interp: Interp, fd: number): Channel {
  return toChannel(interp, socketsOf(interp).adopt(fd, contextOf(interp)));
}
