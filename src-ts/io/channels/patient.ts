/**
 * Blocking transfers for scripts that may be able to suspend. Each tries without waiting, and waits
 * between tries, so that under `evalAsync` a slow peer holds up the script but not the host.
 */
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import type { Interp } from '../../runtime/interp.js';
import type { Subtask, Task } from '../../runtime/step.js';
import { appendValue, stringLength } from '../../value/appended.js';
import type { Value } from '../../value/value.js';
import { awaitDescriptor, handleEventsUntil, maySuspend } from '../events/waiting.js';
import type { Channel } from './channel.js';

/** Whether to use this file's functions. A transformation could not tell a try from a non-blocking channel. */
export function waitsPatiently(interp: Interp, channel: Channel): boolean {
  return maySuspend(interp) && channel.blocking && channel.top === channel.base;
}

function tryReading<Result>({ input }: Channel, read: () => Result): Result {
  input.impatient = true;
  try {
    return read();
  } finally {
    input.impatient = false;
  }
}

/** Returns false if there is no way to tell when the channel will be ready. */
function* awaitChannel(interp: Interp, channel: Channel, direction: number): Subtask<boolean> {
  const fd = channel.base.descriptor(direction);
  if (fd !== undefined) yield awaitDescriptor(interp, fd, direction);
  if (fd !== undefined || channel.base.driver.type !== 'stream') return fd !== undefined;
  let ready = false;
  const cancel = channel.events.add({ mask: direction, run: () => Number((ready = true)) });
  try {
    return yield* handleEventsUntil(interp, () => ready || channel.closed);
  } finally {
    cancel();
  }
}

export function* readLinePatiently(interp: Interp, channel: Channel): Subtask<string | undefined> {
  for (;;) {
    const line = tryReading(channel, () => channel.input.readLine());
    if (!channel.input.blocked || !(yield* awaitChannel(interp, channel, READABLE))) return line;
  }
}

export function* readPatiently(interp: Interp, channel: Channel, limit: number): Task {
  let data: Value = tryReading(channel, () => channel.input.read(limit));
  while (channel.input.blocked && (yield* awaitChannel(interp, channel, READABLE))) {
    const count = stringLength(data);
    const more = tryReading(channel, () => channel.input.read(limit - count));
    if (more !== '') data = count === 0 ? more : appendValue(data, more);
  }
  return data;
}

/** Whether writing could take long. Only a descriptor that is ours alone may be made non-blocking for a try. */
export function writesPatiently(interp: Interp, channel: Channel): boolean {
  const { type } = channel.base.driver;
  return (type === 'tcp' || type === 'pipe') && waitsPatiently(interp, channel);
}

/** Runs `write`, which adds to the channel's output or flushes it, and waits until all that is due has gone. */
export function* writePatiently(interp: Interp, channel: Channel, write: () => void): Task {
  const { output } = channel;
  output.impatient = true;
  try {
    write();
    while (output.isBehind && (yield* awaitChannel(interp, channel, WRITABLE))) output.settle();
  } finally {
    output.impatient = false;
  }
  return '';
}
