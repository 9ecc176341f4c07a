/** `fileevent`: each interpreter has at most one script for each direction of a channel. */
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import type { Interp } from '../../runtime/interp.js';
import type { Value } from '../../value/value.js';
import { evalInBackground } from '../events/background-errors.js';
import type { Cancel } from '../events/notifier.js';
import type { Channel } from './channel.js';

interface ChannelScript {
  script: Value;
  readonly cancel: Cancel;
}

const scriptTable = (): WeakMap<Channel, Map<number, ChannelScript>> => new WeakMap();

export function channelScript(interp: Interp, channel: Channel, direction: number): Value | undefined {
  return interp.state(scriptTable).get(channel)?.get(direction)?.script;
}

export function setChannelScript(interp: Interp, channel: Channel, direction: number, script: Value): void {
  const table = interp.state(scriptTable);
  const scripts = table.get(channel) ?? new Map<number, ChannelScript>();
  table.set(channel, scripts);
  const existing = scripts.get(direction);
  if (existing) {
    existing.script = script;
    return;
  }
  // A script that fails is removed, since it would most likely fail again at once.
  const failed = (): void => removeChannelScript(interp, channel, direction);
  const entry: ChannelScript = {
    script,
    cancel: channel.events.add({
      mask: direction,
      run: () => evalInBackground(interp, entry.script, failed),
      cleared: () => scripts.delete(direction),
    }),
  };
  scripts.set(direction, entry);
}

export function removeChannelScript(interp: Interp, channel: Channel, direction: number): void {
  const scripts = interp.state(scriptTable).get(channel);
  const entry = scripts?.get(direction);
  scripts?.delete(direction);
  entry?.cancel();
}

export function removeChannelScripts(interp: Interp, channel: Channel): void {
  for (const direction of [READABLE, WRITABLE]) removeChannelScript(interp, channel, direction);
}
