/** The standard channels that `InterpOptions` ask for. */
import { standardChannel } from '../io/channels/standard.js';
import { notifierOf } from '../io/events/notifier.js';
import { READABLE, WOULD_BLOCK, type ChannelDriver } from '../runtime/channel-driver.js';
import type { Host } from '../runtime/host.js';
import type { Step } from '../runtime/step.js';
import { ScriptError } from '../value/errors.js';
import { callOut, fromException } from './errors.js';
import type { InterpOptions, Output } from './tclbridge.js';

type Chunk = string | Uint8Array;

function toChunk(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
}

export function outputDriver(output: Output): ChannelDriver {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return {
    type: 'file',
    write(data) {
      callOut(() =>
        typeof output === 'function' ? output(decoder.decode(data, { stream: true })) : output.write(data.slice()),
      );
      return data.length;
    },
  };
}

/** Asks its source for a chunk only when a script wants one. */
class InputDriver implements ChannelDriver {
  readonly type = 'stream';
  private chunk: Uint8Array = new Uint8Array(0);
  private source: AsyncIterator<Chunk> | undefined = undefined;
  private failure: unknown = undefined;
  private fetching = false;
  private notify: ((ready: number) => Step) | undefined = undefined;
  private cancelNotice: (() => void) | undefined = undefined;

  constructor(
    private readonly host: Host,
    input: Chunk | AsyncIterable<Chunk>,
  ) {
    if (typeof input === 'string' || input instanceof Uint8Array) this.chunk = toChunk(input);
    else this.source = input[Symbol.asyncIterator]();
  }

  read(into: Uint8Array): number {
    const { chunk, failure } = this;
    if (this.mustWait()) return this.wouldBlock();
    this.failure = undefined;
    if (failure !== undefined) throw fromException(failure);
    const count = Math.min(chunk.length, into.length);
    into.set(chunk.subarray(0, count));
    this.chunk = chunk.subarray(count);
    return count;
  }

  watch(mask: number, notify: (ready: number) => Step): void {
    this.notify = mask & READABLE ? notify : undefined;
    this.announce();
  }

  close(): void {
    this.watch(0, () => '');
    this.source?.return?.().catch(() => undefined);
  }

  /** The stream is fed by the host's event loop, so blocking on it would never end. */
  private wouldBlock(): number {
    const channel = standardChannel(this.host, 0);
    if (!channel?.blocking || channel.input.impatient) return WOULD_BLOCK;
    throw new ScriptError('stdin has no data yet, and only evalAsync can wait for it', 'TCLBRIDGE CANT_WAIT');
  }

  private mustWait(): boolean {
    if (this.chunk.length > 0 || !this.source) return false;
    if (!this.fetching) void this.fetch(this.source);
    return true;
  }

  private async fetch(source: AsyncIterator<Chunk>): Promise<void> {
    this.fetching = true;
    try {
      const next = await source.next();
      if (next.done) this.source = undefined;
      else this.chunk = toChunk(next.value);
    } catch (thrown) {
      this.source = undefined;
      this.failure = thrown;
    }
    this.fetching = false;
    this.announce();
  }

  /** A watcher is told again and again, for as long as a read would not have to wait. */
  private announce(): void {
    const { notify } = this;
    this.cancelNotice?.();
    if (!notify || this.mustWait()) return;
    this.cancelNotice = notifierOf(this.host).after(0, () => {
      this.announce();
      return this.mustWait() ? '' : notify(READABLE);
    });
  }
}

export function inputDriver(host: Host, input: NonNullable<InterpOptions['stdin']>): ChannelDriver {
  return new InputDriver(host, input);
}
