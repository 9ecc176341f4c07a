import type { Interp } from '../runtime/interp.js';
import { limitsOf, type Limit } from '../runtime/limits.js';

/** Gives each evaluation its own deadline. */
export class TimeLimit {
  private readonly limit: Limit;

  constructor(
    private readonly interp: Interp,
    private readonly durationMs: number,
  ) {
    this.limit = limitsOf(interp).time;
    interp.addPoller(this.watchBackground);
  }

  newDeadline(): number {
    return Date.now() + this.durationMs;
  }

  /** Runs `action` under a deadline. Without one it keeps that of the evaluation around it, or starts afresh. */
  within<Result>(deadline: number | undefined, action: () => Result): Result {
    const outer = this.limit.value;
    const nested = this.interp.nesting > 0 ? outer : undefined;
    this.limit.set(Math.min(deadline ?? this.newDeadline(), nested ?? Infinity));
    try {
      return action();
    } finally {
      this.restore(outer);
    }
  }

  /** Throws the error of a deadline that has passed. */
  expire(): void {
    this.limit.set(0);
    this.limit.check();
  }

  /** Event handlers are started by the host's loop. Their time starts with their first command, and ends with the turn. */
  private readonly watchBackground = (): string => {
    if (this.limit.value !== undefined) return '';
    this.limit.set(this.newDeadline());
    queueMicrotask(() => this.restore(undefined));
    return '';
  };

  private restore(deadline: number | undefined): void {
    this.limit.set(deadline);
    this.interp.addPoller(this.watchBackground);
  }
}
