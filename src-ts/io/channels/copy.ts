/** `fcopy`. */
import { READABLE, WRITABLE } from '../../runtime/channel-driver.js';
import type { Step } from '../../runtime/step.js';
import { stringLength } from '../../value/appended.js';
import { ScriptError, toCompletion, type Completion } from '../../value/errors.js';
import { binary } from '../encodings/encoding.js';
import { utf8 } from '../encodings/utf8.js';
import type { Cancel } from '../events/notifier.js';
import { whileDoing } from '../posix.js';
import { firstFailure, type Channel } from './channel.js';

/** Told how much was written, and why the copy ended early if it did. */
export type CopyCallback = (total: number, failure: Completion | undefined) => Step;

class Copy {
  total = 0;
  private cancelWait: Cancel | undefined = undefined;
  private readonly wasBlocking: readonly boolean[];
  private readonly abandon = (): void => this.stop();
  private stopped = false;

  constructor(
    private readonly source: Channel,
    private readonly target: Channel,
    private remaining: number,
    blocking: boolean,
  ) {
    for (const [channel, direction] of [
      [source, READABLE],
      [target, WRITABLE],
    ] as const) {
      if (channel.busy & direction) throw new ScriptError(`channel "${channel.name}" is busy`);
    }
    this.wasBlocking = [source.blocking, target.blocking];
    for (const channel of [source, target]) {
      if (channel.blocking !== blocking) channel.setBlocking(blocking);
      channel.closeHandlers.add(this.abandon);
    }
    source.busy |= READABLE;
    target.busy |= WRITABLE;
  }

  /** Moves one buffer. Returns whether there may be more. */
  step(): boolean {
    const { source, target } = this;
    if (this.remaining === 0) return false;
    // Between like encodings the bytes pass unchanged, even those that mean nothing. Opposite text, `binary` is UTF-8.
    const same = source.encoding === target.encoding && source.encoding.unit === 1;
    const [from, to] = same
      ? [binary, binary]
      : [source.encoding, target.encoding].map((each) => (each === binary ? utf8 : each));
    const data = this.attempt('reading', source, () => source.input.readSome(this.remaining, from));
    if (this.stopped) return false;
    const count = stringLength(data);
    this.attempt('writing', target, () => {
      target.output.put(data, false, to);
      target.output.flushAll();
    });
    this.total += count;
    this.remaining -= count;
    return !source.input.eof && this.remaining > 0 && !this.stopped;
  }

  inBackground(done: CopyCallback): void {
    const turn = (): Step => {
      this.cancelWait?.();
      let more = false;
      let failure: Completion | undefined;
      try {
        more = this.step();
      } catch (thrown) {
        failure = toCompletion(thrown);
      }
      if (this.stopped) return '';
      if (failure === undefined && (more || this.target.output.inBackground)) {
        if (!more) this.remaining = 0;
        this.cancelWait = this.whenReady(turn);
        return '';
      }
      this.stop();
      return done(this.total, failure);
    };
    this.cancelWait = this.source.notifier.after(0, turn);
  }

  stop(): void {
    const { source, target } = this;
    if (this.stopped) return;
    this.stopped = true;
    this.cancelWait?.();
    source.busy &= ~READABLE;
    target.busy &= ~WRITABLE;
    [source, target].forEach((channel, i) => {
      channel.closeHandlers.delete(this.abandon);
      const blocking = this.wasBlocking[i];
      if (channel.busy === 0 && channel.blocking !== blocking) firstFailure([() => channel.setBlocking(blocking)]);
    });
  }

  private whenReady(run: () => Step): Cancel {
    const { source, target } = this;
    if (target.output.inBackground) return target.events.add({ mask: WRITABLE, run });
    return source.input.blocked ? source.events.add({ mask: READABLE, run }) : source.notifier.after(0, run);
  }

  private attempt<Result>(activity: string, channel: Channel, action: () => Result): Result {
    try {
      channel.output.reportFailure();
      return action();
    } catch (thrown) {
      const failure = whileDoing(`error ${activity} "${channel.name}"`, thrown);
      const isDriversOwn = failure === thrown;
      throw isDriversOwn ? new ScriptError(`error ${activity} "${channel.name}": ${String(failure.value)}`) : failure;
    }
  }
}

/** Copies up to `limit` characters, and returns how many. */
export function copyChannel(source: Channel, target: Channel, limit: number): number {
  const copy = new Copy(source, target, limit, true);
  try {
    while (copy.step());
    return copy.total;
  } finally {
    copy.stop();
  }
}

/** Starts a copy that the event loop carries out. Closing either channel ends it without a word. */
export function copyInBackground(source: Channel, target: Channel, limit: number, done: CopyCallback): void {
  new Copy(source, target, limit, false).inBackground(done);
}
