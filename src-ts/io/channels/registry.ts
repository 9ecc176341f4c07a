/** The channels that each interpreter can name. Interpreters may share one, which closes when the last lets go. */
import { READABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import type { Host } from '../../runtime/host.js';
import type { Interp } from '../../runtime/interp.js';
import { ScriptError } from '../../value/errors.js';
import { globMatch } from '../../value/glob-match.js';
import { hashOrder } from '../../value/hash-order.js';
import { str, type Value } from '../../value/value.js';
import { perHost } from '../per-host.js';
import { Channel, firstFailure } from './channel.js';
import { removeChannelScripts } from './scripts.js';
import { fillStandardGap, isStandardChannel, listedName, STANDARD_NAMES, standardChannel } from './standard.js';

/** Far above any descriptor, so that the two kinds of name never meet. */
const FIRST_SERIAL = 10_000_000;

const serials = perHost(() => ({ next: FIRST_SERIAL }));

function channelTable(interp: Interp): Map<string, Channel> {
  const table = new Map<string, Channel>();
  // The parent must hold the standard channels first, or its child could close them for good.
  if (interp.parent) interp.parent.state(channelTable);
  for (const index of interp.safe ? [] : STANDARD_NAMES.keys()) {
    const channel = standardChannel(interp.host, index);
    if (!channel || table.has(channel.name)) continue;
    table.set(channel.name, channel);
    channel.holders++;
  }
  interp.onDelete.add(() => {
    for (const channel of [...table.values()].reverse()) {
      const close = isStandardChannel(channel) ? detachChannel : unregisterChannel;
      firstFailure([() => channel.output.flushAll(), () => close(interp, channel)]);
    }
  });
  return table;
}

/** A channel that no interpreter holds yet. Without a `name`, it is called after its descriptor. */
export function createChannel(host: Host, driver: ChannelDriver, mode: number, name?: string): Channel {
  const number = (): number => driver.descriptor?.(mode & READABLE || mode) ?? serials(host).next++;
  const channel = new Channel(host, name ?? `${driver.type === 'tcp' ? 'sock' : 'file'}${number()}`, driver, mode);
  fillStandardGap(channel);
  return channel;
}

/** Makes a driver into a channel of `interp`. */
export function addChannel(interp: Interp, driver: ChannelDriver, mode: number, name?: string): Channel {
  interp.state(channelTable);
  return registerChannel(interp, createChannel(interp.host, driver, mode, name));
}

export function registerChannel(interp: Interp, channel: Channel): Channel {
  const table = interp.state(channelTable);
  if (table.get(channel.name) === channel) return channel;
  table.set(channel.name, channel);
  channel.holders++;
  return channel;
}

export function isRegistered(interp: Interp, channel: Channel): boolean {
  return interp.state(channelTable).get(channel.name) === channel;
}

/** Takes a channel from `interp` without closing it. Returns whether it was there. */
export function detachChannel(interp: Interp, channel: Channel): boolean {
  if (!isRegistered(interp, channel)) return false;
  interp.state(channelTable).delete(channel.name);
  channel.holders--;
  removeChannelScripts(interp, channel);
  return true;
}

/** What `close` does. */
export function unregisterChannel(interp: Interp, channel: Channel): void {
  channel.refuseRecursion();
  if (detachChannel(interp, channel) && channel.holders <= 0) channel.close();
}

function findChannel(interp: Interp, name: string): Channel | undefined {
  const table = interp.state(channelTable);
  const channel = table.get(name);
  if (channel || !STANDARD_NAMES.includes(name)) return channel;
  return table.get(standardChannel(interp.host, STANDARD_NAMES.indexOf(name))?.name ?? name);
}

export function getChannel(interp: Interp, name: Value): Channel {
  const channel = findChannel(interp, str(name));
  if (channel) return channel;
  throw new ScriptError(`can not find channel named "${str(name)}"`, ['TCL', 'LOOKUP', 'CHANNEL', name]);
}

export function notOpenedFor(name: Value, direction: number, errorCode?: string): ScriptError {
  const purpose = direction === READABLE ? 'reading' : 'writing';
  return new ScriptError(`channel "${str(name)}" wasn't opened for ${purpose}`, errorCode);
}

/** A channel that is open for `READABLE` or `WRITABLE`. */
export function getChannelFor(interp: Interp, name: Value, direction: number): Channel {
  const channel = getChannel(interp, name);
  if ((channel.mode & direction) === 0) throw notOpenedFor(name, direction);
  return channel;
}

export function channelNames(interp: Interp, pattern = '*'): string[] {
  const table = interp.state(channelTable);
  const names = hashOrder(table.keys()).map((name) => listedName(table.get(name) as Channel));
  return names.filter((name) => globMatch(pattern, name));
}

/** `interp share`. */
export function shareChannel(from: Interp, name: Value, to: Interp): void {
  registerChannel(to, getChannel(from, name));
}

/** `interp transfer`. */
export function transferChannel(from: Interp, name: Value, to: Interp): void {
  const channel = registerChannel(to, getChannel(from, name));
  unregisterChannel(from, channel);
}

/** For an interpreter that becomes safe after it has been used. */
export function detachStandardChannels(interp: Interp): void {
  for (const channel of interp.state(channelTable).values())
    if (isStandardChannel(channel)) detachChannel(interp, channel);
}
