import { READABLE, WRITABLE, type ChannelDriver, type SeekOrigin } from '../../runtime/channel-driver.js';
import type { Host } from '../../runtime/host.js';
import { ScriptError, toCompletion, type Completion } from '../../value/errors.js';
import { binary, type Encoding } from '../encodings/encoding.js';
import { systemEncoding } from '../encodings/index.js';
import { notifierOf, type Notifier } from '../events/notifier.js';
import { perHost } from '../per-host.js';
import { PosixError } from '../posix.js';
import { ChannelEvents } from './events.js';
import { ChannelInput } from './input.js';
import { Layer } from './layer.js';
import { ChannelOutput } from './output.js';

export type Buffering = 'full' | 'line' | 'none';
export type Translation = 'auto' | 'lf' | 'cr' | 'crlf';

const MAX_BUFFER_SIZE = 1 << 20;

/** Every channel whose drivers are still open. */
export const openChannels = perHost(() => new Set<Channel>());

/** A stack of drivers, with the buffers, settings and handlers that they share. */
export class Channel {
  top: Layer;
  readonly base: Layer;
  readonly input: ChannelInput = new ChannelInput(this);
  readonly output: ChannelOutput = new ChannelOutput(this);
  readonly events: ChannelEvents = new ChannelEvents(this);
  encoding: Encoding;
  blocking = true;
  bufferSize = 4096;
  /** How many interpreters and other owners hold it. It is closed when the last lets go. */
  holders = 0;
  /** Set as soon as closing begins. Output may still be draining in the background. */
  closed = false;
  /** The directions that `fcopy` has taken over. */
  busy = 0;
  /** Run when closing begins, latest first. */
  readonly closeHandlers = new Set<() => void>();
  private inCloseHandler = false;
  /** Whether the driver can seek, once that is known. */
  private seekable: boolean | undefined = undefined;

  /** `mode` is `READABLE`, `WRITABLE` or both. */
  constructor(
    readonly host: Host,
    public name: string,
    driver: ChannelDriver,
    public mode: number,
  ) {
    this.top = this.base = new Layer(this, driver, undefined);
    this.encoding = systemEncoding(host);
    openChannels(host).add(this);
  }

  get notifier(): Notifier {
    return notifierOf(this.host);
  }

  /** The drivers from the top down. */
  get layers(): Layer[] {
    const layers: Layer[] = [];
    for (let layer: Layer | undefined = this.top; layer; layer = layer.below) layers.push(layer);
    return layers;
  }

  /** Whether the bytes go straight to a descriptor, so that nothing could notice the size of a transfer. */
  get isDirect(): boolean {
    const { driver } = this.base;
    return this.top === this.base && driver.descriptor !== undefined && !driver.chunked;
  }

  /** Call before each transfer. It also reports a failure of an earlier flush in the background. */
  check(direction: number): void {
    this.output.reportFailure();
    if (this.closed || (this.mode & direction) === 0) throw new PosixError('EACCES');
    if (this.busy & direction) throw new PosixError('EBUSY');
  }

  setEncoding(encoding: Encoding): void {
    this.output.endEncoding();
    this.encoding = encoding;
    this.input.settingsChanged(true);
  }

  /** What `-translation binary` does. */
  setBinary(): void {
    this.setEncoding(binary);
    this.input.setTranslation((this.output.translation = 'lf'));
    this.output.eofChar = 0;
    this.input.setEofChar(0);
  }

  setBufferSize(size: number): void {
    this.bufferSize = Math.min(Math.max(size, 1), MAX_BUFFER_SIZE);
  }

  setBlocking(blocking: boolean): void {
    for (const { driver } of this.layers) driver.setBlocking?.(blocking);
    this.blocking = blocking;
    if (blocking) this.output.leaveBackground();
  }

  /** Runs `action` with the drivers in blocking mode. */
  whileBlocking(action: () => void): void {
    if (this.blocking) return action();
    this.setBlocking(true);
    try {
      action();
    } finally {
      if (!this.closed) this.setBlocking(false);
    }
  }

  seek(offset: number, origin: SeekOrigin): number {
    this.check(READABLE | WRITABLE);
    const { driver } = this.top;
    if (!driver.seek) throw new PosixError('EINVAL');
    if (this.input.buffered > 0 && this.output.buffered > 0) throw new PosixError('EFAULT');
    const ahead = origin === 'current' ? this.input.buffered : 0;
    this.input.discard();
    if (this.output.buffered > 0) this.whileBlocking(() => this.output.flushAll());
    return driver.seek(offset - ahead, origin);
  }

  /** The position that the script has reached, or -1 if there is none. */
  tell(): number {
    this.check(READABLE | WRITABLE);
    const position = this.top.driver.seek?.(0, 'current') ?? -1;
    if (position < 0) return -1;
    return this.input.buffered > 0 ? position - this.input.buffered : position + this.output.buffered;
  }

  truncate(length: number): void {
    const { driver } = this.top;
    if (!driver.truncate || (this.mode & WRITABLE) === 0) throw new PosixError('EINVAL');
    this.beforeWriting();
    this.output.flushAll();
    driver.truncate(length);
  }

  /** In a file, reading and writing share one position, so input that was read ahead is given back. */
  beforeWriting(): void {
    const ahead = this.input.buffered;
    if (ahead === 0 || !this.canSeek()) return;
    this.input.discard();
    this.top.driver.seek?.(-ahead, 'current');
  }

  beforeReading(): void {
    if (this.output.buffered > 0 && this.canSeek()) this.output.flushAll();
  }

  private canSeek(): boolean {
    if (!this.top.driver.seek) return false;
    if (!this.isDirect) return true;
    return (this.seekable ??= firstFailure([() => this.base.driver.seek?.(0, 'current')]) === undefined);
  }

  /** Stacks the driver that `create` makes for the present top layer. */
  push(create: (below: Layer) => ChannelDriver): Layer {
    const below = this.top;
    this.output.flushAll();
    below.unread.unshift(this.input.takeBuffered());
    this.top = below.above = new Layer(this, create(below), below);
    if (!this.blocking) this.top.driver.setBlocking?.(false);
    this.events.update();
    return this.top;
  }

  /** Closes the top driver, which must be a stacked one. Input that it had already transformed is lost. */
  pop(): void {
    const { top } = this;
    if (!top.below) return;
    this.output.flushAll();
    this.input.discard();
    top.watch(0);
    this.top = top.below;
    this.top.above = undefined;
    try {
      top.close();
    } finally {
      this.events.update();
    }
  }

  /** Flushes and closes. Output that a non-blocking driver cannot take yet is finished in the background. */
  close(): void {
    if (this.closed) return;
    this.refuseRecursion();
    const failure = firstFailure([
      () => this.output.reportFailure(),
      () => this.output.endEncoding(),
      () => this.events.clear(),
      () => this.runCloseHandlers(),
      () => (this.closed = true),
      () => this.output.finish(() => this.closeDrivers()),
    ]);
    if (failure) throw failure;
  }

  /** Closes one direction of a channel that has both. */
  closeDirection(direction: number): void {
    const { driver } = this.top;
    if (!driver.closeDirection) throw new ScriptError(`half-close of channels not supported by ${driver.type}s`);
    if (this.top !== this.base) throw new ScriptError('half-close not applicable to stack of transformations');
    const close = (): void => {
      this.mode &= ~direction;
      this.events.update();
      driver.closeDirection?.(direction);
    };
    if (direction === WRITABLE) return this.output.finish(close);
    this.input.discard();
    close();
  }

  /** A close handler may use the channel, but not close it. */
  refuseRecursion(): void {
    if (this.inCloseHandler) throw new ScriptError('illegal recursive call to close through close-handler of channel');
  }

  private runCloseHandlers(): void {
    const handlers = this.closeHandlers;
    this.inCloseHandler = true;
    const failure = firstFailure([...handlers].reverse().map((run) => () => handlers.delete(run) && run()));
    this.inCloseHandler = false;
    if (failure) throw failure;
  }

  private closeDrivers(): void {
    openChannels(this.host).delete(this);
    this.input.discard();
    this.events.stop();
    const failure = firstFailure(
      this.layers.map((layer) => () => {
        this.top = layer;
        layer.above = undefined;
        layer.close();
      }),
    );
    if (failure) throw failure;
  }
}

/** Runs all the actions, whether or not some fail. */
export function firstFailure(actions: readonly (() => unknown)[]): unknown {
  let failure: Completion | Error | undefined;
  for (const action of actions) {
    try {
      action();
    } catch (thrown) {
      failure ??= thrown instanceof Error ? thrown : toCompletion(thrown);
    }
  }
  return failure;
}
