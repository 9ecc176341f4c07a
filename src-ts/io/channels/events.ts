import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import type { Step, Task } from '../../runtime/step.js';
import type { Cancel } from '../events/notifier.js';
import type { Channel } from './channel.js';

export interface ChannelHandler {
  mask: number;
  run(ready: number): Step;
  /** It has been removed by `clear`. */
  cleared?(): void;
}

/** Who wants to hear when a channel is ready. */
export class ChannelEvents {
  private handlers: readonly ChannelHandler[] = [];
  private watching = false;
  private stopped = false;
  /** Buffered input makes a channel readable, though its driver has nothing to say. */
  private cancelBufferedEvent: Cancel | undefined = undefined;

  constructor(private readonly channel: Channel) {}

  add(handler: ChannelHandler): Cancel {
    this.handlers = [handler, ...this.handlers];
    this.update();
    return () => {
      this.handlers = this.handlers.filter((other) => other !== handler);
      this.update();
    };
  }

  clear(): void {
    for (const handler of this.handlers) handler.cleared?.();
    this.handlers = [];
    this.update();
  }

  /** The drivers are closing, and must not be asked anything more. */
  stop(): void {
    this.clear();
    this.stopped = true;
  }

  /** Call when the handlers or the buffers have changed. */
  update(): void {
    const { channel } = this;
    if (this.stopped || (this.handlers.length === 0 && !this.watching && !channel.output.inBackground)) return;
    let mask = channel.output.inBackground ? WRITABLE : 0;
    for (const handler of this.handlers) mask |= handler.mask;
    mask &= channel.mode | ~(READABLE | WRITABLE);
    this.watching = mask !== 0;
    if (mask & READABLE && channel.input.isReady) {
      this.cancelBufferedEvent ??= channel.notifier.after(0, () => this.dispatchBuffered());
    } else {
      this.cancelBufferedEvent?.();
      this.cancelBufferedEvent = undefined;
    }
    channel.top.watch(mask);
  }

  *dispatch(events: number): Task {
    const { channel } = this;
    let ready = events;
    if (ready & WRITABLE && channel.output.inBackground) {
      channel.output.continueInBackground();
      ready &= ~WRITABLE;
    }
    for (const handler of this.handlers) {
      if (handler.mask & ready && this.handlers.includes(handler)) yield handler.run(handler.mask & ready);
    }
    this.update();
    return '';
  }

  private dispatchBuffered(): Step {
    this.cancelBufferedEvent = undefined;
    // The next one is set up first, in case the handler enters the event loop.
    this.update();
    return this.channel.input.isReady ? this.dispatch(READABLE) : '';
  }
}
