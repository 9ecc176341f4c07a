/**
 * Tcl's event loop: timers, idle calls, descriptors, and a queue that C code may add to.
 *
 * A script turns the loop with `vwait` and `update`. When no script is waiting for anything, the host's
 * own loop turns it instead (see `pump.ts`). Handlers return steps, so under `evalAsync` one that waits
 * suspends like any other command.
 */
import type { Host } from '../../runtime/host.js';
import { Wait, type Step, type Subtask, type Task } from '../../runtime/step.js';
import type { Value } from '../../value/value.js';
import { perHost } from '../per-host.js';
import { Pump } from './pump.js';
import { TimerQueue, type Timer } from './timers.js';

/** Flags for `doOneEvent`. The values are those of the C API. */
export const DONT_WAIT = 2;
const FILE_EVENTS = 8;
const TIMER_EVENTS = 16;
export const IDLE_EVENTS = 32;
export const ALL_EVENTS = ~DONT_WAIT;

export type Cancel = () => void;
export type QueuePosition = 'tail' | 'head' | 'mark';

export interface QueuedEvent {
  /** Gives 0 to stay in the queue, when `flags` does not ask for its kind. */
  service(flags: number): Step;
}

export interface EventSource {
  /** Runs before each wait, and may call `limitWait`. */
  setup(flags: number): void;
  /** Runs after each wait, and may queue events. */
  check(flags: number): void;
}

interface Watch {
  /** Without a descriptor, it is always ready. */
  readonly fd: number | undefined;
  readonly mask: number;
  readonly run: (ready: number) => Step;
  /** It is no reason to keep the host running. */
  readonly passive: boolean;
  /** Not 0 while an event for it is in the queue. */
  ready: number;
}

export const NO_DESCRIPTORS = new Int32Array(0);

export const now = (): number => performance.now();

export class Notifier {
  /** Urgent work, such as C's asynchronous handlers. Each goes before any event, and says whether it had some. */
  readonly interrupts = new Set<() => boolean>();
  readonly pump: Pump = new Pump(this);

  private readonly timers = new TimerQueue();
  private readonly idleCalls = new Set<{ readonly serial: number; readonly run: () => Step }>();
  private readonly watches = new Set<Watch>();
  private readonly sources = new Set<EventSource>();
  private readonly queue: QueuedEvent[] = [];
  private readonly inService = new Set<QueuedEvent>();
  private mark: QueuedEvent | undefined = undefined;
  private serial = 0;
  private timersQueued = false;
  private waitLimit = Infinity;
  /** Suspended waits for events, which must look again whenever anything changes. */
  private readonly sleepers = new Set<() => void>();

  constructor(readonly host: Host) {}

  /** Whether anything could ever happen. */
  get hasWork(): boolean {
    const { timers, idleCalls, watches, sources, queue } = this;
    return timers.first !== undefined || idleCalls.size + watches.size + sources.size + queue.length > 0;
  }

  /** Whether the host should stay alive for a descriptor. */
  get awaitsDescriptors(): boolean {
    for (const watch of this.watches) if (!watch.passive) return true;
    return false;
  }

  after(delayMs: number, run: () => Step): Cancel {
    const timer: Timer = { due: now() + delayMs, serial: ++this.serial, run, index: -1 };
    this.timers.add(timer);
    this.changed();
    return () => {
      this.timers.remove(timer);
      this.changed();
    };
  }

  whenIdle(run: () => Step): Cancel {
    return this.enrol(this.idleCalls, { serial: ++this.serial, run });
  }

  watch(fd: number | undefined, mask: number, run: (ready: number) => Step, passive = false): Cancel {
    return this.enrol(this.watches, { fd, mask, run, passive, ready: 0 });
  }

  addSource(source: EventSource): Cancel {
    return this.enrol(this.sources, source);
  }

  /** For an event source: the coming wait may last no longer than this. */
  limitWait(timeoutMs: number): void {
    this.waitLimit = Math.min(this.waitLimit, timeoutMs);
  }

  enqueue(event: QueuedEvent, position: QueuePosition = 'tail'): void {
    const { queue, mark } = this;
    if (position === 'tail') queue.push(event);
    else queue.splice(position === 'mark' && mark ? queue.indexOf(mark) + 1 : 0, 0, event);
    if (position === 'mark') this.mark = event;
    this.changed();
  }

  /** Whether the queue holds an event that is not already being handled. */
  get hasBacklog(): boolean {
    return this.queue.length > this.inService.size;
  }

  get queued(): readonly QueuedEvent[] {
    return this.queue;
  }

  dequeue(event: QueuedEvent): void {
    const index = this.queue.indexOf(event);
    if (index < 0) return;
    if (event === this.mark) this.mark = this.queue[index - 1];
    if (index === 0) this.queue.shift();
    else this.queue.splice(index, 1);
  }

  isReady(fd: number, mask: number): boolean {
    const watches = Int32Array.of(fd, mask);
    this.host.events.wait(watches, 0);
    return watches[1] !== 0;
  }

  /** Makes whoever is waiting for events look again. */
  changed(): void {
    for (const wake of this.sleepers) wake();
    this.pump.changed();
  }

  /** Handles one event, waiting at most `patienceMs` for it. Returns whether there was one. */
  *doOneEvent(requested: number, patienceMs = Infinity): Subtask<boolean> {
    const flags = requested & ALL_EVENTS ? requested : requested | ALL_EVENTS;
    if (this.interrupt()) return true;
    if ((flags & ALL_EVENTS) === IDLE_EVENTS) return yield* this.runIdleCalls();
    if (yield* this.serviceEvent(flags)) return true;
    const timeout = Math.min(this.prepareWait(flags), flags & DONT_WAIT ? 0 : patienceMs);
    yield* this.waitForEvents(timeout);
    this.checkSources(flags);
    if (yield* this.serviceEvent(flags)) return true;
    return (flags & IDLE_EVENTS) !== 0 && (yield* this.runIdleCalls());
  }

  /** Handles the first queued event that `flags` allows. */
  *serviceEvent(flags: number): Subtask<boolean> {
    if (this.interrupt()) return true;
    for (let i = 0; i < this.queue.length; i++) {
      const event = this.queue[i];
      if (this.inService.has(event)) continue;
      let handled = true;
      this.inService.add(event);
      try {
        handled = (yield event.service(flags)) !== 0;
      } finally {
        this.inService.delete(event);
        if (handled) this.dequeue(event);
      }
      if (handled) return true;
    }
    return false;
  }

  /** Runs the idle calls that exist now, but none that they make. */
  *runIdleCalls(): Subtask<boolean> {
    const last = this.serial;
    const any = this.idleCalls.size > 0;
    for (const call of this.idleCalls) {
      if (call.serial > last) break;
      this.idleCalls.delete(call);
      yield call.run();
    }
    return any;
  }

  /** How long a wait for these kinds of event may last. */
  prepareWait(flags: number): number {
    const { first } = this.timers;
    this.waitLimit = Infinity;
    if (flags & IDLE_EVENTS && this.idleCalls.size > 0) this.waitLimit = 0;
    if (flags & TIMER_EVENTS && first) this.limitWait(Math.max(0, first.due - now()));
    for (const watch of this.watches) if (watch.fd === undefined) this.waitLimit = 0;
    for (const source of this.sources) source.setup(flags);
    return this.waitLimit;
  }

  checkSources(flags: number): void {
    const { first } = this.timers;
    if (flags & TIMER_EVENTS && !this.timersQueued && first && first.due <= now()) {
      this.timersQueued = true;
      this.queue.push({ service: (allowed) => (allowed & TIMER_EVENTS ? this.runTimers() : 0) });
    }
    for (const source of this.sources) source.check(flags);
  }

  /** The descriptors that are being watched, as the host takes them. */
  descriptors(): Int32Array {
    if (this.watches.size === 0) return NO_DESCRIPTORS;
    const pairs = new Int32Array(2 * this.watches.size);
    let at = 0;
    for (const { fd, mask } of this.watches) {
      pairs[at++] = fd ?? -1;
      pairs[at++] = mask;
    }
    return pairs;
  }

  /** Waits for the descriptors, and queues an event for each that is ready. */
  *waitForEvents(timeoutMs: number): Subtask<void> {
    let pairs = this.descriptors();
    const suspended = timeoutMs > 0 && (yield* this.pause(pairs, timeoutMs, true));
    if (suspended) pairs = this.descriptors();
    if ((suspended || timeoutMs === 0) && pairs.length > 0) this.host.events.wait(pairs, 0);
    let at = 1;
    for (const watch of this.watches) {
      const ready = watch.fd === undefined ? watch.mask : pairs[at];
      at += 2;
      if (ready === 0) continue;
      if (watch.ready === 0) this.queue.push({ service: (flags) => (flags & FILE_EVENTS ? this.runWatch(watch) : 0) });
      watch.ready = ready;
    }
  }

  /**
   * Waits for `watches` or the timeout, and handles no events meanwhile. If `restless`, any change to the
   * notifier ends the wait too. Returns whether it suspended, in which case `watches` does not say what is ready.
   */
  *pause(watches: Int32Array, timeoutMs: number, restless = false): Subtask<boolean> {
    const wait = new HostWait(this.host, watches, timeoutMs);
    if (restless) this.sleepers.add(wait.wake);
    this.pump.hold();
    try {
      return (yield wait) !== 0;
    } finally {
      wait.wake();
      this.sleepers.delete(wait.wake);
      this.pump.release();
    }
  }

  private interrupt(): boolean {
    for (const run of this.interrupts) if (run()) return true;
    return false;
  }

  private enrol<Member>(members: Set<Member>, member: Member): Cancel {
    members.add(member);
    this.changed();
    return () => {
      members.delete(member);
      this.changed();
    };
  }

  /** Runs the timers that are due now, but none that they make. */
  private *runTimers(): Task {
    const { timers, serial } = this;
    const time = now();
    this.timersQueued = false;
    for (let timer = timers.first; timer && timer.due <= time && timer.serial <= serial; timer = timers.first) {
      timers.remove(timer);
      yield timer.run();
    }
    return 1;
  }

  private *runWatch(watch: Watch): Task {
    const { ready } = watch;
    watch.ready = 0;
    if (this.watches.has(watch)) yield watch.run(ready);
    return 1;
  }
}

/** Resumes with 1 after suspending, or with 0 after blocking. */
class HostWait extends Wait {
  private finish: (() => void) | undefined = undefined;

  constructor(
    private readonly host: Host,
    private readonly watches: Int32Array,
    private readonly timeoutMs: number,
  ) {
    super();
  }

  readonly wake = (): void => this.finish?.();

  withoutSuspending(): Value {
    this.host.events.wait(this.watches, this.timeoutMs);
    return 0;
  }

  promise(): Promise<Value> {
    return new Promise((resolve) => {
      const cancel = this.host.events.schedule(this.watches, this.timeoutMs, this.wake);
      this.finish = () => {
        this.finish = undefined;
        cancel();
        resolve(1);
      };
    });
  }
}

export const notifierOf = perHost((host) => new Notifier(host));
