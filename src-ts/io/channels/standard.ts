import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import type { Host } from '../../runtime/host.js';
import { perHost } from '../per-host.js';
import { Channel, firstFailure } from './channel.js';

export const STANDARD_NAMES: readonly string[] = ['stdin', 'stdout', 'stderr'];

/** An entry is missing until it is first needed, and null once its channel has been closed. */
const slotsOf = perHost((): (Channel | null | undefined)[] => []);

function openStandardChannel(host: Host, index: number): Channel | null {
  const driver = host.standardStream(index);
  if (!driver) return null;
  const channel = new Channel(host, `file${index}`, driver, index === 0 ? READABLE : WRITABLE);
  channel.output.buffering = index === 2 ? 'none' : 'line';
  return channel;
}

/** `index` is 0 for stdin, 1 for stdout or 2 for stderr. */
export function standardChannel(host: Host, index: number): Channel | undefined {
  const slots = slotsOf(host);
  if (slots[index] === undefined) slots[index] = openStandardChannel(host, index);
  const channel = slots[index];
  return channel && !channel.closed ? channel : undefined;
}

export function setStandardChannel(host: Host, index: number, channel: Channel | undefined): void {
  slotsOf(host)[index] = channel ?? null;
}

export function isStandardChannel(channel: Channel): boolean {
  return !channel.closed && slotsOf(channel.host).includes(channel);
}

/** What a script calls the channel when it lists them. */
export function listedName(channel: Channel): string {
  return STANDARD_NAMES[slotsOf(channel.host).indexOf(channel)] ?? channel.name;
}

/** As with descriptors, a new channel takes the place of a standard one that has been closed. */
export function fillStandardGap(channel: Channel): void {
  const slots = slotsOf(channel.host);
  const index = slots.findIndex((other) => other?.closed);
  if (index < 0) return;
  slots[index] = channel;
  channel.name = STANDARD_NAMES[index];
}

/** For messages that have nowhere else to go, so a failure is ignored. */
export function writeToStandardError(host: Host, text: string): void {
  const output = standardChannel(host, 2)?.output;
  firstFailure([() => output?.write(text), () => output?.flush()]);
}

export function flushStandardChannels(host: Host): void {
  for (const channel of slotsOf(host)) if (channel && !channel.closed) channel.output.flushAll();
}
