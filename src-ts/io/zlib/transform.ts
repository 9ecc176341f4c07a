/** `zlib push`. The direction that it does not transform passes straight through. */
import { WOULD_BLOCK, type DriverOptions } from '../../runtime/channel-driver.js';
import { fromCharCodes, toBytes } from '../../value/bytes.js';
import { ScriptError } from '../../value/errors.js';
import { toInt } from '../../value/number.js';
import { str } from '../../value/value.js';
import { NO_BYTES } from '../byte-queue.js';
import type { Layer } from '../channels/layer.js';
import { Transformation } from '../channels/transformation.js';
import { FULL_FLUSH, SYNC_FLUSH, type ZlibStream } from './stream.js';

export const MAX_BUFFER_SIZE = 65536;

export class ZlibTransform extends Transformation {
  readonly type = 'zlib';

  /** `readAhead` is how much to take from below at a time. */
  constructor(
    below: Layer,
    private readonly stream: ZlibStream,
    private readAhead = 4096,
  ) {
    super(below);
  }

  get holdsInput(): boolean {
    const { stream } = this;
    try {
      return !stream.compresses && (stream.hasOutput || stream.ended);
    } catch {
      // The next read will meet the same error, and report it.
      return true;
    }
  }

  override get options(): DriverOptions {
    const lower = this.below.driver.options;
    const { compresses, format } = this.stream;
    const specific = format !== 'gzip' ? ['dictionary'] : compresses ? [] : ['header'];
    return {
      names: lower?.names ?? ['checksum', ...specific, ...(compresses ? [] : ['limit'])],
      settable: lower
        ? lower.set
          ? (lower.settable ?? lower.names)
          : []
        : [...(format === 'gzip' ? [] : specific), compresses ? 'flush' : 'limit'],
      all: () => [
        ...['checksum', ...specific].flatMap((name) => [`-${name}`, this.getOption(`-${name}`) ?? '']),
        ...(lower?.all() ?? []),
      ],
      get: (name) => this.getOption(name) ?? lower?.get(name),
      set: (name, value) => this.setOption(name, value) || (lower?.set?.(name, value) ?? false),
    };
  }

  read(into: Uint8Array): number {
    const { stream, below } = this;
    if (stream.compresses) return below.read(into);
    for (;;) {
      const data = this.decompress(into.length);
      into.set(data);
      if (data.length > 0 || stream.ended) return data.length;
      const { input } = stream;
      input.reserve(this.readAhead);
      const count = below.read(input.bytes.subarray(input.end, input.end + this.readAhead));
      if (count === 0 || count === WOULD_BLOCK) return count;
      input.end += count;
    }
  }

  close(): void {
    const { stream } = this;
    if (stream.compresses) this.send(stream.convert(NO_BYTES));
    // What follows the compressed data belongs to whoever reads next.
    else if (stream.ended) this.below.unread.unshift(stream.input.take());
  }

  protected transformOutput(data: Uint8Array): Uint8Array {
    if (!this.stream.compresses) return data;
    this.stream.put(data);
    return this.stream.get();
  }

  private decompress(limit: number): Uint8Array {
    try {
      return this.stream.get(limit);
    } catch (thrown) {
      throw thrown instanceof ScriptError
        ? new ScriptError(this.stream.complaint || thrown.value, thrown.errorCode)
        : thrown;
    }
  }

  private getOption(name: string): string | undefined {
    const { stream } = this;
    if (name === '-checksum') return `${stream.checksum}`;
    if (name === '-limit' && !stream.compresses) return `${this.readAhead}`;
    if (stream.format !== 'gzip')
      return name === '-dictionary' ? fromCharCodes(stream.settings.dictionary ?? NO_BYTES) : undefined;
    return name === '-header' && !stream.compresses ? str(stream.header) : undefined;
  }

  private setOption(name: string, value: string): boolean {
    const { stream } = this;
    if (name === '-dictionary' && stream.format !== 'gzip') stream.setDictionary(toBytes(value));
    else if (name === '-flush' && stream.compresses) this.flush(value);
    else if (name === '-limit' && !stream.compresses) this.setReadAhead(toInt(value));
    else return false;
    return true;
  }

  private flush(kind: string): void {
    if (kind !== 'full' && kind !== 'sync') {
      throw new ScriptError(`unknown -flush type "${kind}": must be full or sync`, 'TCL VALUE FLUSH');
    }
    this.stream.put(NO_BYTES, kind === 'full' ? FULL_FLUSH : SYNC_FLUSH);
    this.send(this.stream.get());
  }

  private setReadAhead(limit: number): void {
    if (limit < 1 || limit > MAX_BUFFER_SIZE)
      throw new ScriptError(`-limit must be between 1 and ${MAX_BUFFER_SIZE}`, 'TCL VALUE READLIMIT');
    this.readAhead = limit;
  }
}
