/** The writing half of a channel. The buffer holds bytes that are already translated and encoded. */
import { WOULD_BLOCK, WRITABLE } from '../../runtime/channel-driver.js';
import { Bytes } from '../../value/bytes.js';
import { str, type Value } from '../../value/value.js';
import { ByteQueue } from '../byte-queue.js';
import { binary, Conversion, type Encoding } from '../encodings/encoding.js';
import { firstFailure, type Buffering, type Channel, type Translation } from './channel.js';

/** Longer text is left to the encoding. */
const MAX_COPIED_LENGTH = 160;
const LF = 0x0a;

export class ChannelOutput {
  translation: Translation = 'lf';
  buffering: Buffering = 'full';
  /** The character to write when closing, or 0. */
  eofChar = 0;
  /** The driver would block, so the event loop is to go on with what is due. */
  inBackground = false;
  /** While set, a blocking channel writes only what needs no waiting. */
  impatient = false;

  private readonly queue = new ByteQueue();
  private readonly conversion = new Conversion();
  /** How many of the buffered bytes have been flushed as far as the script is concerned. */
  private due = 0;
  private draining = false;
  private failure: unknown = undefined;
  private whenDrained: (() => void) | undefined = undefined;

  constructor(private readonly channel: Channel) {}

  /** In bytes. */
  get buffered(): number {
    return this.queue.length;
  }

  /** Whether some of what has been flushed is still to be written. */
  get isBehind(): boolean {
    return this.due > 0;
  }

  /** Writes `value`, and then a line ending if `endLine`. Returns the number of bytes that this made. */
  write(value: Value, endLine = false, encoding = this.channel.encoding): number {
    this.channel.check(WRITABLE);
    return this.put(value, endLine, encoding);
  }

  /** Like `write`, for the owner of a busy channel. */
  put(value: Value, endLine: boolean, encoding: Encoding): number {
    const { channel, queue } = this;
    channel.beforeWriting();
    const before = queue.length;
    let hasLine: boolean;
    if (value instanceof Bytes && encoding === binary && this.translation === 'lf') {
      queue.push(value.data);
      if (endLine) this.encode('', true, encoding);
      hasLine = this.buffering === 'line' && (endLine || value.data.includes(LF));
    } else {
      const text = str(value);
      this.encode(text, endLine, encoding);
      hasLine = this.buffering === 'line' && (endLine || text.includes('\n'));
    }
    const count = queue.length - before;
    const waiting = queue.length - this.due;
    if (hasLine || this.buffering === 'none') this.release(waiting);
    else if (waiting >= channel.bufferSize) this.release(waiting - (waiting % channel.bufferSize));
    return count;
  }

  flush(): void {
    this.channel.check(WRITABLE);
    this.flushAll();
  }

  flushAll(): void {
    this.release(this.queue.length - this.due);
  }

  /** Returns a stateful encoding to its initial state. */
  endEncoding(): void {
    if (this.conversion.state !== 0) this.queue.push(this.channel.encoding.encode('', this.conversion, true));
    this.conversion.state = 0;
  }

  /** Flushes for the last time, and runs `close` once all is written, even if the writing fails. */
  finish(close: () => void): void {
    if (this.eofChar !== 0 && this.channel.mode & WRITABLE) this.queue.push(Uint8Array.of(this.eofChar));
    this.eofChar = 0;
    this.whenDrained = close;
    this.due = this.queue.length;
    this.settle();
  }

  /** Writes what is due, and goes on with a close that was waiting for that. */
  settle(): void {
    const failure = firstFailure([() => this.drain(), () => this.afterDraining()]);
    if (failure) throw failure;
  }

  continueInBackground(): void {
    this.inBackground = false;
    this.failure ??= firstFailure([() => this.settle()]);
    this.channel.events.update();
  }

  leaveBackground(): void {
    this.inBackground = false;
    this.channel.events.update();
  }

  reportFailure(): void {
    const { failure } = this;
    if (failure === undefined) return;
    this.failure = undefined;
    throw failure;
  }

  private encode(text: string, endLine: boolean, encoding: Encoding): void {
    const plain = this.translation === 'lf' || this.translation === 'auto';
    if (plain && encoding.extendsAscii && text.length <= MAX_COPIED_LENGTH && this.copyAscii(text, endLine)) return;
    let whole = endLine ? `${text}\n` : text;
    if (!plain) whole = whole.replaceAll('\n', this.translation === 'cr' ? '\r' : '\r\n');
    this.queue.push(encoding.encode(whole, this.conversion, false));
  }

  /** The common case, without allocation. Does nothing unless all of `text` is ASCII. */
  private copyAscii(text: string, endLine: boolean): boolean {
    const { queue } = this;
    queue.reserve(text.length + 1);
    const { bytes } = queue;
    let { end } = queue;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) return false;
      bytes[end++] = code;
    }
    if (endLine) bytes[end++] = LF;
    queue.end = end;
    return true;
  }

  private release(count: number): void {
    this.due += count;
    if (!this.inBackground) this.drain();
  }

  /** After a failure the buffer is dropped, or every later call would fail on the same bytes. */
  private drain(): void {
    const { channel, queue } = this;
    if (this.draining || this.due === 0) return;
    const { impatient } = this;
    this.draining = true;
    try {
      if (impatient) channel.base.driver.setBlocking?.(false);
      while (this.due > 0) {
        const count = channel.top.write(
          queue.peek(channel.isDirect ? this.due : Math.min(this.due, channel.bufferSize)),
        );
        if (count === WOULD_BLOCK) return impatient ? undefined : this.enterBackground();
        queue.skip(count);
        this.due = Math.min(this.due - count, queue.length);
      }
    } catch (thrown) {
      queue.clear();
      this.due = 0;
      throw thrown;
    } finally {
      this.draining = false;
      if (impatient) channel.base.driver.setBlocking?.(channel.blocking);
    }
  }

  private enterBackground(): void {
    this.inBackground = true;
    this.channel.events.update();
  }

  private afterDraining(): void {
    const { whenDrained } = this;
    if (this.due > 0 && !this.draining) return;
    this.whenDrained = undefined;
    this.inBackground = false;
    whenDrained?.();
  }
}
