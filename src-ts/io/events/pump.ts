import { Fiber } from '../../runtime/fiber.js';
import { Suspension, Wait, type Step, type Task } from '../../runtime/step.js';
import { Unwind, type Completion } from '../../value/errors.js';
import type { Value } from '../../value/value.js';
import { ALL_EVENTS, DONT_WAIT, type Cancel, type Notifier } from './notifier.js';

/**
 * Turns a notifier from the host's event loop, whenever no script is waiting. It asks the host for nothing
 * while there is nothing to wait for, so it keeps a process alive no longer than the scripts' events do.
 */
export class Pump {
  /** Handlers that it starts have no JavaScript caller, so they may suspend. */
  turning = false;
  private holds = 0;
  private planned = false;
  private cancel: Cancel | undefined = undefined;

  constructor(private readonly notifier: Notifier) {}

  /** Planning is put off until the running script returns to the host, so a busy script pays nothing for it. */
  changed(): void {
    this.cancel?.();
    this.cancel = undefined;
    if (this.planned) return;
    this.planned = true;
    queueMicrotask(() => this.plan());
  }

  hold(): void {
    this.holds++;
    this.changed();
  }

  release(): void {
    this.holds--;
    this.changed();
  }

  private plan(): void {
    const { notifier } = this;
    const timeout = this.holds > 0 ? Infinity : notifier.hasBacklog ? 0 : notifier.prepareWait(ALL_EVENTS);
    const watches = notifier.descriptors();
    this.planned = false;
    if (this.holds > 0 || (timeout === Infinity && !notifier.awaitsDescriptors)) return;
    this.cancel = notifier.host.events.schedule(watches, timeout, () => {
      const fiber = new Fiber();
      this.proceed(fiber, () => fiber.resume(this.turn()));
    });
  }

  private *turn(): Task {
    yield* this.notifier.doOneEvent(DONT_WAIT);
    return '';
  }

  private proceed(fiber: Fiber, resume: () => Value | Suspension): void {
    this.turning = true;
    try {
      let outcome = resume();
      while (outcome instanceof Suspension && !(outcome instanceof Wait)) outcome = fiber.refuse(outcome);
      if (!(outcome instanceof Wait)) return;
      outcome.promise().then(
        (answer: Step) => this.proceed(fiber, () => fiber.resume(answer)),
        (thrown: Completion) => this.proceed(fiber, () => fiber.fail(thrown)),
      );
    } catch (thrown) {
      if (!(thrown instanceof Unwind)) throw thrown;
    } finally {
      this.turning = false;
      this.changed();
    }
  }
}
