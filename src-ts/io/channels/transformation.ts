import { WOULD_BLOCK, type ChannelDriver, type DriverOptions } from '../../runtime/channel-driver.js';
import { ByteQueue } from '../byte-queue.js';
import { PosixError } from '../posix.js';
import type { Layer } from './layer.js';

/** A stacked driver that turns bytes into other bytes. It loses none of them when the layer below would block. */
export abstract class Transformation implements ChannelDriver {
  abstract readonly type: string;
  /** Output that the layer below has not taken yet. */
  private readonly backlog = new ByteQueue();
  /** How many of the bytes that the channel will offer again have already gone into the backlog. */
  private accepted = 0;

  constructor(protected readonly below: Layer) {}

  get options(): DriverOptions | undefined {
    return this.below.driver.options;
  }

  protected abstract transformOutput(data: Uint8Array): Uint8Array;

  write(data: Uint8Array): number {
    if (this.accepted === 0) {
      this.backlog.push(this.transformOutput(data));
      this.accepted = data.length;
    }
    const count = this.accepted;
    this.accepted = 0;
    if (this.sendBacklog()) return count;
    this.accepted = count;
    return WOULD_BLOCK;
  }

  /** Writes at once, waiting if need be, because there will be no later chance. */
  protected send(data: Uint8Array): void {
    this.backlog.push(data);
    if (this.sendBacklog()) return;
    const { channel } = this.below;
    channel.base.driver.setBlocking?.(true);
    try {
      if (!this.sendBacklog()) throw new PosixError('EAGAIN');
    } finally {
      channel.base.driver.setBlocking?.(channel.blocking);
    }
  }

  private sendBacklog(): boolean {
    const { backlog } = this;
    try {
      while (backlog.length > 0) {
        const count = this.below.write(backlog.peek());
        if (count === WOULD_BLOCK) return false;
        backlog.skip(count);
      }
      return true;
    } catch (thrown) {
      backlog.clear();
      throw thrown;
    }
  }
}
