/** Compression and decompression in steps, on pako's port of zlib. */
import type * as Pako from 'pako';
import type { Host } from '../../runtime/host.js';
import type { Dict } from '../../value/dict.js';
import { ScriptError, tooLarge } from '../../value/errors.js';
import { ByteQueue, NO_BYTES } from '../byte-queue.js';
import { describeHeader } from './header.js';

/** `auto` is for decompressing either of the formats that have a header. */
export type Format = 'raw' | 'zlib' | 'gzip' | 'auto';

/** The values are zlib's. */
export const NO_FLUSH = 0;
export const SYNC_FLUSH = 2;
export const FULL_FLUSH = 3;
export const FINISH = 4;
export type Flush = typeof NO_FLUSH | typeof SYNC_FLUSH | typeof FULL_FLUSH | typeof FINISH;

export interface ZlibSettings {
  level?: number;
  header?: Partial<Pako.GZheader>;
  dictionary?: Uint8Array;
}

const WINDOW_BITS = { raw: -15, zlib: 15, gzip: 31, auto: 47 };
const [OK, STREAM_END, NEED_DICT, DATA_ERROR, BUF_ERROR] = [0, 1, 2, -3, -5];
const DEFLATED = 8;
const MEMORY_LEVEL = 9;
const MIN_ROOM = 16384;
const MAX_LENGTH = 2 ** 31 - 1;

function zlibError(status: number, checksum: number): ScriptError {
  if (status === NEED_DICT) return new ScriptError('need dictionary', ['TCL', 'ZLIB', 'NEED_DICT', checksum]);
  return status === DATA_ERROR
    ? new ScriptError('data error', 'TCL ZLIB DATA')
    : new ScriptError('stream error', 'TCL ZLIB STREAM');
}

export class ZlibStream {
  /** A decompressor has met the end of the compressed data. */
  ended = false;
  /** A decompressor's input that it has not come to yet, or that lies beyond the end. */
  readonly input = new ByteQueue();
  private readonly output = new ByteQueue();
  private readonly pako: typeof Pako;
  private engine: Pako.ZStream;
  private headerFound: Pako.GZheader;
  private dictionaryIsNew = false;

  constructor(
    host: Host,
    readonly compresses: boolean,
    readonly format: Format,
    readonly settings: ZlibSettings = {},
  ) {
    const pako = host.libraries.pako() as typeof Pako | undefined;
    if (!pako) throw new ScriptError('zlib needs pako, which is not loaded', 'TCL UNSUPPORTED ZLIB');
    this.pako = pako;
    [this.engine, this.headerFound] = this.start();
  }

  /** Of the uncompressed data so far. */
  get checksum(): number {
    return this.engine.adler >>> 0;
  }

  get header(): Dict {
    return describeHeader(this.headerFound);
  }

  /** zlib's own words for the last failure. */
  get complaint(): string {
    return this.engine.msg;
  }

  /** Whether `get` might give something without another `put`. */
  get hasOutput(): boolean {
    if (this.output.length === 0) this.inflate(1);
    return this.output.length > 0;
  }

  reset(): void {
    this.input.clear();
    this.output.clear();
    this.ended = false;
    [this.engine, this.headerFound] = this.start();
  }

  setDictionary(dictionary: Uint8Array | undefined): void {
    this.settings.dictionary = dictionary;
    this.dictionaryIsNew = true;
  }

  put(data: Uint8Array, flush: Flush = NO_FLUSH): void {
    if (this.ended) throw new ScriptError('already past compressed stream end', 'TCL ZIP CLOSED');
    if (!this.compresses) return this.input.push(data);
    if (data.length === 0 && flush === NO_FLUSH) return;
    this.applyDictionary();
    this.feed(data);
    do this.check(this.run(Infinity, () => this.pako.zlibDeflate(this.engine, flush)));
    while (this.engine.avail_out === 0);
  }

  /** Up to `limit` bytes of the result. */
  get(limit = Infinity): Uint8Array {
    if (!this.compresses) this.inflate(limit);
    return this.output.take(limit);
  }

  /** All of the result, for input that is all there is. */
  convert(data: Uint8Array): Uint8Array {
    this.put(data, FINISH);
    const result = this.get();
    if (!this.compresses && !this.ended) throw zlibError(DATA_ERROR, 0);
    return result;
  }

  private start(): [Pako.ZStream, Pako.GZheader] {
    const { pako, format } = this;
    const { level = -1, header } = this.settings;
    const [engine, found] = [new pako.ZStream(), new pako.GZheader()];
    if (this.compresses) {
      // The legacy hash is the one that gives zlib's own output, byte for byte.
      pako.zlibDeflateInit2(engine, level, DEFLATED, WINDOW_BITS[format], MEMORY_LEVEL, pako.Z_DEFAULT_STRATEGY, true);
      if (header && format === 'gzip') pako.zlibDeflateSetHeader(engine, Object.assign(new pako.GZheader(), header));
    } else {
      pako.zlibInflateInit2(engine, WINDOW_BITS[format]);
      pako.zlibInflateGetHeader(engine, found);
      if (format === 'raw') engine.adler = 1;
    }
    this.dictionaryIsNew = true;
    return [engine, found];
  }

  /** Only the zlib format says when it needs its dictionary. */
  private applyDictionary(): void {
    const { pako, engine } = this;
    const { dictionary } = this.settings;
    const applies = this.dictionaryIsNew && dictionary && (this.compresses || this.format === 'raw');
    this.dictionaryIsNew = false;
    if (applies)
      this.check((this.compresses ? pako.zlibDeflateSetDictionary : pako.zlibInflateSetDictionary)(engine, dictionary));
  }

  private inflate(limit: number): void {
    const { pako, engine, input, output } = this;
    this.applyDictionary();
    while (!this.ended && output.length < limit) {
      this.feed(input.length === 0 ? NO_BYTES : input.peek());
      const status = this.run(limit - output.length, () => pako.zlibInflate(engine, SYNC_FLUSH));
      input.skip(engine.next_in);
      const { dictionary } = this.settings;
      if (status === NEED_DICT && dictionary) {
        this.check(pako.zlibInflateSetDictionary(engine, dictionary));
        continue;
      }
      this.check(status);
      this.ended = status === STREAM_END;
      if (engine.avail_out > 0) return;
    }
  }

  private feed(data: Uint8Array): void {
    Object.assign(this.engine, { input: data, next_in: 0, avail_in: data.length });
  }

  /** Lets the engine add at most `limit` bytes to the output. */
  private run(limit: number, step: () => number): number {
    const { engine, output } = this;
    if (output.length > MAX_LENGTH / 2) throw tooLarge('not enough memory: the uncompressed data is too large');
    output.reserve(Math.min(limit, MIN_ROOM));
    const room = Math.min(limit, output.bytes.length - output.end);
    Object.assign(engine, { output: output.bytes, next_out: output.end, avail_out: room });
    const status = step();
    output.end = engine.next_out;
    return status;
  }

  /** A buffer error only says that there was nothing to do. */
  private check(status: number): void {
    if (status !== OK && status !== STREAM_END && status !== BUF_ERROR) throw zlibError(status, this.checksum);
  }
}
