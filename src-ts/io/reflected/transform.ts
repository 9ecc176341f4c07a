/** `chan push`: transformations that are written in Tcl. */
import { READABLE, WOULD_BLOCK, WRITABLE, type SeekOrigin } from '../../runtime/channel-driver.js';
import type { Interp } from '../../runtime/interp.js';
import { Bytes, toBytes } from '../../value/bytes.js';
import { ScriptError } from '../../value/errors.js';
import { toInt } from '../../value/number.js';
import type { Value } from '../../value/value.js';
import { ByteQueue } from '../byte-queue.js';
import { firstFailure, type Channel } from '../channels/channel.js';
import type { Layer } from '../channels/layer.js';
import { Transformation } from '../channels/transformation.js';
import { endingOf } from '../exit.js';
import { perHost } from '../per-host.js';
import { PosixError } from '../posix.js';
import { Handler } from './handler.js';

const METHODS = ['clear', 'drain', 'finalize', 'flush', 'initialize', 'limit?', 'read', 'write'] as const;
type Method = (typeof METHODS)[number];

const handles = perHost(() => ({ next: 0 }));

class ReflectedTransform extends Transformation {
  readonly type = 'tclrtransform';
  private readonly transformed = new ByteQueue();
  /** The handler has been drained, and no input has come since. */
  private drained = false;
  /** The layer below has ended, which is to be passed on after what is left in `transformed`. */
  private endIsPending = false;

  constructor(
    below: Layer,
    private readonly handler: Handler<Method>,
  ) {
    super(below);
  }

  get holdsInput(): boolean {
    return this.transformed.length > 0;
  }

  read(into: Uint8Array): number {
    const { handler, transformed } = this;
    if (!handler.has('read')) throw new ScriptError('read not supported by Tcl driver');
    while (transformed.length === 0 && !this.endIsPending && !this.below.channel.closed) {
      const limit = handler.has('limit?') ? toInt(handler.call('limit?')) : -1;
      if (limit === 0) return 0;
      const data = new Uint8Array(limit > 0 ? Math.min(limit, into.length) : into.length);
      const count = this.below.read(data);
      if (count === WOULD_BLOCK) return count;
      if (count > 0) transformed.push(toBytes(handler.call('read', new Bytes(data.subarray(0, count)))));
      else this.drain();
      this.drained = this.endIsPending = count === 0;
    }
    if (transformed.length === 0) this.endIsPending = false;
    return transformed.takeInto(into);
  }

  seek(offset: number, origin: SeekOrigin): number {
    const { driver } = this.below;
    if (!driver.seek) throw new PosixError('EINVAL');
    if (offset !== 0 || origin !== 'current') {
      this.clear();
      if (this.handler.has('flush')) this.handler.call('flush');
    }
    return driver.seek(offset, origin);
  }

  close(): void {
    const { handler } = this;
    if (handler.interp.deleted) return;
    const exiting = endingOf(handler.interp.host).underWay;
    const failure = firstFailure([
      () => exiting || this.drained || this.drain(),
      () => handler.has('flush') && this.below.channel.mode & WRITABLE && this.send(toBytes(handler.call('flush'))),
      () => exiting || handler.call('finalize'),
    ]);
    if (failure) throw failure;
  }

  protected transformOutput(data: Uint8Array): Uint8Array {
    if (!this.handler.has('write')) throw new ScriptError('write not supported by Tcl driver');
    if (this.handler.has('clear')) this.clear();
    return toBytes(this.handler.call('write', new Bytes(data.slice())));
  }

  private drain(): void {
    if (this.handler.has('drain')) this.transformed.push(toBytes(this.handler.call('drain')));
  }

  private clear(): void {
    if (this.handler.has('clear')) firstFailure([() => this.handler.call('clear')]);
    this.transformed.clear();
    this.drained = this.endIsPending = false;
  }
}

export function pushReflectedTransform(interp: Interp, channel: Channel, command: Value): void {
  const handler = new Handler<Method>(interp, command, `rt${handles(interp.host).next++}`);
  handler.initialize(channel.mode, METHODS, ['initialize', 'finalize']);
  const supported = (handler.has('read') ? READABLE : 0) | (handler.has('write') ? WRITABLE : 0);
  if ((channel.mode & supported) === 0) throw handler.fault('makes the channel inaccessible');
  handler.requirePair('drain', 'read');
  handler.requirePair('flush', 'write');
  channel.push((below) => new ReflectedTransform(below, handler));
}
