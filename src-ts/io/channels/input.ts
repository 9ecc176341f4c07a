/**
 * The reading half of a channel. The buffer holds raw bytes, which are decoded only as they are asked
 * for, because a script may change the encoding or the translation between any two reads.
 */
import { READABLE, WOULD_BLOCK } from '../../runtime/channel-driver.js';
import { checkStringLength } from '../../value/appended.js';
import { Bytes } from '../../value/bytes.js';
import type { Value } from '../../value/value.js';
import { ByteQueue } from '../byte-queue.js';
import { binary, Conversion, encodeAll, type Encoding } from '../encodings/encoding.js';
import { PosixError } from '../posix.js';
import type { Channel, Translation } from './channel.js';

const LF = 0x0a;
const CR = 0x0d;
const NOT_FOUND = -1;
const MAX_CHUNK = 1 << 20;
/** No encoding needs more bytes than this for one UTF-16 unit, escape sequence included. */
const MAX_BYTES_PER_UNIT = 8;

export class ChannelInput {
  translation: Translation = 'auto';
  /** The character that ends the input early, or 0. */
  eofChar = 0;
  eof = false;
  /** The last read stopped for want of data. */
  blocked = false;
  /** While set, a blocking channel gives up rather than wait, as a non-blocking one does. */
  impatient = false;

  private readonly queue = new ByteQueue();
  private conversion = new Conversion();
  /** How many bytes at the end of the queue lie at or beyond the end-of-file character. */
  private hidden = 0;
  /** A carriage return has been read as a line end, so a line feed that follows belongs to it. */
  private afterCr = false;
  /** What is buffered is not enough for the read that last tried. */
  private starved = false;
  /** The driver gave less than was asked for. */
  private drained = false;
  private lf = LF;
  private cr = CR;

  constructor(private readonly channel: Channel) {}

  /** In bytes. */
  get buffered(): number {
    return this.queue.length + this.channel.top.unread.length;
  }

  /** Whether a read would get somewhere without asking the driver. */
  get isReady(): boolean {
    return this.queue.length > 0 && !this.starved;
  }

  setTranslation(translation: Translation): void {
    if (translation === this.translation) return;
    this.translation = translation;
    this.afterCr = false;
    this.settingsChanged(false);
  }

  setEofChar(character: number): void {
    this.eofChar = character;
    this.eof = this.blocked = false;
    this.settingsChanged(false);
  }

  settingsChanged(newEncoding: boolean): void {
    if (newEncoding) {
      this.conversion = new Conversion();
      this.lf = this.codeOf(LF);
      this.cr = this.codeOf(CR);
    }
    this.starved = false;
    this.hidden = 0;
    this.hideFrom(0);
    this.channel.events.update();
  }

  discard(): void {
    this.channel.top.unread.clear();
    this.takeBuffered();
  }

  /** Hands over the buffered bytes, and forgets all that was known about them. */
  takeBuffered(): Uint8Array {
    this.eof = this.blocked = this.afterCr = this.starved = false;
    this.hidden = 0;
    return this.queue.take();
  }

  /** Puts bytes back, to be read before those that are buffered or after them. */
  unread(data: Uint8Array, atEnd: boolean): void {
    if (atEnd) this.queue.push(data);
    else this.queue.unshift(data);
    this.eof = this.blocked = false;
    this.settingsChanged(false);
  }

  /** The next line without its ending, or undefined if there is no whole line: see `eof` and `blocked`. */
  readLine(): string | undefined {
    this.begin();
    try {
      return this.nextLine();
    } finally {
      this.channel.events.update();
    }
  }

  /** Up to `limit` characters; fewer only at the end of input, or if the channel would block. */
  read(limit = Infinity, encoding = this.channel.encoding): Value {
    this.begin();
    try {
      return encoding === binary && this.translation === 'lf' ? this.nextBytes(limit) : this.nextText(limit, encoding);
    } finally {
      this.channel.events.update();
    }
  }

  /** Whatever one call of the driver brings, if nothing is buffered, up to `limit` characters. */
  readSome(limit: number, encoding: Encoding): Value {
    if (this.available === 0 || this.starved) {
      this.eof = this.blocked = this.drained = false;
      if (!this.fill(limit) && this.available === 0) return '';
    }
    const { eof } = this;
    this.drained = true;
    const whole = encoding === binary && this.translation === 'lf';
    const data = whole ? this.takeBytes(limit) : this.takeText(limit, encoding, eof);
    this.starved = data === '' && this.available > 0;
    return data;
  }

  private get available(): number {
    return this.queue.length - this.hidden;
  }

  private begin(): void {
    this.channel.check(READABLE);
    this.eof = this.blocked = this.drained = this.starved = false;
  }

  private nextLine(): string | undefined {
    const { queue } = this;
    const { unit } = this.channel.encoding;
    let searched = 0;
    for (;;) {
      if (this.afterCr) this.skipLineFeed();
      const found = this.findLineEnd(queue.start + searched, queue.end - this.hidden, unit);
      if (found !== NOT_FOUND) return this.takeLine(found - queue.start, unit);
      searched = Math.max(0, this.available - (this.available % unit) - unit);
      if (!this.fill(0)) break;
    }
    this.starved = this.blocked;
    return this.blocked || this.available === 0 ? undefined : this.decode(this.available, this.channel.encoding, true);
  }

  private findLineEnd(from: number, to: number, unit: number): number {
    const { translation, lf, cr } = this;
    if (translation === 'auto') return this.find(lf, cr, from, to, unit);
    if (translation !== 'crlf')
      return translation === 'lf' ? this.find(lf, lf, from, to, unit) : this.find(cr, cr, from, to, unit);
    let at = this.find(cr, cr, from, to - unit, unit);
    while (at !== NOT_FOUND && this.unitAt(at + unit) !== lf) at = this.find(cr, cr, at + unit, to - unit, unit);
    return at;
  }

  private find(one: number, other: number, from: number, to: number, unit: number): number {
    const { bytes } = this.queue;
    if (unit === 1) {
      for (let i = from; i < to; i++) if (bytes[i] === one || bytes[i] === other) return i;
    } else {
      for (let i = from; i + unit <= to; i += unit) if (this.unitAt(i) === one || this.unitAt(i) === other) return i;
    }
    return NOT_FOUND;
  }

  private takeLine(length: number, unit: number): string {
    const { queue } = this;
    const line = length === 0 ? '' : this.decode(length, this.channel.encoding, true);
    this.afterCr = this.translation === 'auto' && this.unitAt(queue.start) === this.cr;
    queue.skip(this.translation === 'crlf' ? 2 * unit : unit);
    if (!this.afterCr) return line;
    // In a file, looking ahead costs no wait, and keeps `tell` out of the middle of a line ending.
    if (queue.length === 0 && !this.drained && this.channel.top.driver.type === 'file') this.fillIfReady();
    this.skipLineFeed();
    return line;
  }

  private skipLineFeed(): void {
    const { unit } = this.channel.encoding;
    if (this.available < unit) return;
    if (this.unitAt(this.queue.start) === this.lf) this.queue.skip(unit);
    this.afterCr = false;
  }

  private nextBytes(limit: number): Value {
    do if (this.afterCr) this.skipLineFeed();
    while (this.available < limit && this.fill(limit));
    return this.takeBytes(limit);
  }

  private takeBytes(limit: number): Value {
    if (this.afterCr) this.skipLineFeed();
    return this.available === 0 ? '' : new Bytes(this.queue.take(Math.min(limit, this.available)));
  }

  private nextText(limit: number, encoding: Encoding): string {
    let text = '';
    let more = true;
    while (text.length < limit) {
      const wanted = limit - text.length;
      while (more && this.available < wanted) more = this.fill(wanted);
      const before = this.queue.length;
      text += this.takeText(wanted, encoding, this.eof);
      if (this.queue.length !== before) continue;
      if (!more) break;
      more = this.fill(wanted);
    }
    if (text.length === limit) this.eof = this.blocked = false;
    this.starved = this.blocked && this.available > 0;
    return text;
  }

  /** Decodes and translates what is buffered. */
  private takeText(limit: number, encoding: Encoding, final: boolean): string {
    if (this.afterCr) this.skipLineFeed();
    const { translation } = this;
    const { unit } = this.channel.encoding;
    let length = Math.min(this.available, limit * MAX_BYTES_PER_UNIT);
    // A carriage return at the very end may turn out to be half of a line ending.
    const mayGoOn = translation === 'crlf' && !final && length === this.available && length >= unit;
    if (mayGoOn && this.unitAt(this.queue.start + length - unit) === this.cr) length -= unit;
    if (length === 0) return '';
    const text = this.decode(length, encoding, final && length === this.available, limit);
    if (translation === 'lf' || !text.includes('\r')) return text;
    if (translation === 'cr') return text.replaceAll('\r', '\n');
    const before = this.queue.length;
    this.afterCr = text.endsWith('\r');
    if (this.afterCr) this.skipLineFeed();
    if (translation === 'auto') return text.replace(/\r\n?/g, '\n');
    this.afterCr = false;
    return (this.queue.length < before ? `${text}\n` : text).replaceAll('\r\n', '\n');
  }

  private decode(length: number, encoding: Encoding, final: boolean, limit = Infinity): string {
    const text = encoding.decode(this.queue.peek(length), this.conversion, final, limit);
    this.queue.skip(this.conversion.consumed);
    return text;
  }

  /** Asks the driver for more, towards `wanted` bytes in all. If none comes, `eof` or `blocked` says why. */
  private fill(wanted: number): boolean {
    const { channel, queue } = this;
    if (this.hidden > 0) return !(this.eof = true);
    if (channel.blocking ? this.impatient && !this.driverIsReady() : this.drained) return !(this.blocked = true);
    channel.beforeReading();
    checkStringLength(wanted === 0 ? queue.length : queue.length / MAX_BYTES_PER_UNIT);
    const missing = channel.isDirect ? Math.min(wanted - queue.length, queue.length * 4, MAX_CHUNK) : 0;
    const size = Math.max(1, Math.floor(missing / channel.bufferSize)) * channel.bufferSize;
    queue.reserve(size);
    const { bytes, end } = queue;
    const count = channel.top.read(bytes.subarray(end, end + size));
    // A stacked driver's own reads may have set these.
    this.eof = this.blocked = false;
    if (count === WOULD_BLOCK) return !(this.blocked = true);
    if (channel.closed) throw new PosixError('EINVAL');
    if (count === 0) return !(this.eof = true);
    const before = queue.length;
    // The driver may have run a script that used this channel.
    if (queue.bytes === bytes && queue.end === end) queue.end += count;
    else queue.push(bytes.slice(end, end + count));
    this.drained = count < size;
    this.starved = false;
    this.hideFrom(before - (before % channel.encoding.unit));
    return true;
  }

  private fillIfReady(): void {
    if (this.driverIsReady()) this.fill(0);
    this.eof = this.blocked = false;
  }

  private driverIsReady(): boolean {
    const fd = this.channel.top.descriptor(READABLE);
    return fd === undefined || this.channel.notifier.isReady(fd, READABLE);
  }

  /** Looks for the end-of-file character from `offset` on. */
  private hideFrom(offset: number): void {
    if (this.eofChar === 0) return;
    const { start, end } = this.queue;
    const code = this.codeOf(this.eofChar);
    const found = this.find(code, code, start + offset, end, this.channel.encoding.unit);
    if (found !== NOT_FOUND) this.hidden = end - found;
  }

  private unitAt(at: number): number {
    const { bytes } = this.queue;
    return this.channel.encoding.unit === 1 ? bytes[at] : bytes[at] | (bytes[at + 1] << 8);
  }

  /** The code unit for an ASCII character, as `unitAt` would give it. */
  private codeOf(character: number): number {
    const { encoding } = this.channel;
    if (encoding.extendsAscii) return character;
    const bytes = encodeAll(encoding, String.fromCharCode(character));
    if (bytes.length !== encoding.unit) return character;
    return encoding.unit === 1 ? bytes[0] : bytes[0] | (bytes[1] << 8);
  }
}
