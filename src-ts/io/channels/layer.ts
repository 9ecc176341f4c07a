import { READABLE, WRITABLE, type ChannelDriver } from '../../runtime/channel-driver.js';
import type { Step } from '../../runtime/step.js';
import { ByteQueue } from '../byte-queue.js';
import type { Cancel } from '../events/notifier.js';
import { PosixError } from '../posix.js';
import type { Channel } from './channel.js';

/** One driver in a channel's stack. A transformation reads and writes the layer below it directly. */
export class Layer {
  above: Layer | undefined = undefined;
  /** Input that was already buffered when another driver was stacked on this one. */
  readonly unread = new ByteQueue();
  /** Run once the driver has closed. */
  readonly afterClose: (() => void)[] = [];
  private watched = 0;
  private watches: Cancel[] = [];

  constructor(
    readonly channel: Channel,
    readonly driver: ChannelDriver,
    readonly below: Layer | undefined,
  ) {}

  read(into: Uint8Array): number {
    if (this.unread.length > 0) return this.unread.takeInto(into);
    if (!this.driver.read) throw new PosixError('EINVAL');
    return this.driver.read(into);
  }

  write(data: Uint8Array): number {
    if (!this.driver.write) throw new PosixError('EINVAL');
    return this.driver.write(data);
  }

  close(): void {
    try {
      this.driver.close?.();
    } finally {
      for (const run of this.afterClose.splice(0)) run();
    }
  }

  descriptor(direction: number): number | undefined {
    return this.driver.descriptor ? this.driver.descriptor(direction) : this.below?.descriptor(direction);
  }

  /** Asks for the events in `mask`, in place of those asked for before. */
  watch(mask: number): void {
    const { driver, below } = this;
    const unread = this.unread.length > 0 || driver.holdsInput ? mask & READABLE : 0;
    if (driver.watch) driver.watch(mask, this.notify);
    else below?.watch(mask);
    const own = driver.watch || below ? unread : mask;
    if (own === this.watched && unread === 0) return;
    this.watched = unread === 0 ? own : -1;
    for (const cancel of this.watches) cancel();
    this.watches = [READABLE, WRITABLE].filter((bit) => own & bit).map((bit) => this.watchOne(bit, bit === unread));
  }

  /** Passes events up through the stack to the channel's handlers. */
  readonly notify = (events: number): Step => {
    let ready = events;
    for (let layer = this.above; layer && ready !== 0; layer = layer.above) {
      ready = layer.driver.filterEvents?.(ready) ?? ready;
    }
    return ready === 0 ? '' : this.channel.events.dispatch(ready);
  };

  private watchOne(direction: number, isReady: boolean): Cancel {
    const fd = isReady ? undefined : this.descriptor(direction);
    return this.channel.notifier.watch(fd, direction, this.notify);
  }
}
