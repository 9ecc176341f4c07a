/**
 * Limits on an interpreter's time and number of commands. They bind its descendants too, which could
 * otherwise be given the work.
 */
import { ScriptError } from '../value/errors.js';
import { FUEL_PER_POLL, type Interp, type Poller } from './interp.js';
import { addObserver, removeObserver, type CommandObserver } from './observers.js';

export abstract class Limit {
  /** Run, newest first, when the limit is reached. They may raise or remove it. */
  handlers: readonly (() => void)[] = [];
  private bound: number | undefined = undefined;
  private handling = false;

  private readonly poller: Poller = (running) => {
    this.tick(running);
    running.fuel = Math.min(running.fuel, this.granularity - 1);
    this.check(running);
    return '';
  };

  constructor(
    protected readonly interp: Interp,
    /** How many commands and loop turns may pass between checks. */
    public granularity: number,
  ) {}

  get value(): number | undefined {
    return this.bound;
  }

  get exceeded(): boolean {
    return this.interp.aborts.has(this);
  }

  /** Undefined lifts the limit. */
  set(value: number | undefined): void {
    const { interp } = this;
    this.bound = value;
    interp.aborts.delete(this);
    if (value === undefined) interp.pollers.delete(this.poller);
    else interp.addPoller(this.poller);
    if (interp.pollers.size === 1 && interp.pollers.has(this.poller)) this.refuel(interp);
  }

  /** Throws if the limit has been reached and no handler moves it. */
  check(running = this.interp): void {
    if (!this.isReached()) return;
    this.interp.aborts.add(this);
    this.runHandlers();
    if (!this.isReached()) return;
    this.interp.aborts.add(this);
    running.fuel = 0;
    throw this.fault();
  }

  protected tick(_running: Interp): void {}

  protected abstract current(): number;

  protected abstract fault(): ScriptError;

  private refuel(running: Interp): void {
    running.fuel = Math.min(FUEL_PER_POLL, this.granularity - 1);
  }

  private isReached(): boolean {
    return this.bound !== undefined && this.current() > this.bound;
  }

  private runHandlers(): void {
    if (this.handling) return;
    this.handling = true;
    try {
      for (const handler of this.handlers) if (this.handlers.includes(handler)) handler();
    } finally {
      this.handling = false;
    }
  }
}

/** Its value is a time in milliseconds since the epoch. */
class TimeLimit extends Limit {
  protected current(): number {
    return Date.now();
  }

  protected fault(): ScriptError {
    return new ScriptError('time limit exceeded', 'TCL LIMIT TIME');
  }
}

/** Compiled code does not count its commands, so an observer keeps the interpreter on the tree evaluator. */
const COUNTING: CommandObserver = {};
/** So many checks without a command of the interpreter's own count as one, which ends even an empty loop. */
const IDLE_CHECKS_PER_COMMAND = 100;

/** Its value is compared with `info cmdcount`. */
class CommandLimit extends Limit {
  private lastCount = -1;
  private idleChecks = 0;

  override set(value: number | undefined): void {
    super.set(value);
    if (value === undefined) removeObserver(this.interp, COUNTING);
    else addObserver(this.interp, COUNTING);
  }

  protected override tick(): void {
    const { interp } = this;
    this.idleChecks = interp.commandCount === this.lastCount ? this.idleChecks + 1 : 0;
    if (this.idleChecks === IDLE_CHECKS_PER_COMMAND) interp.commandCount++;
    this.lastCount = interp.commandCount;
  }

  protected current(): number {
    return this.interp.commandCount;
  }

  protected fault(): ScriptError {
    return new ScriptError('command count limit exceeded', 'TCL LIMIT COMMANDS');
  }
}

export interface Limits {
  readonly commands: Limit;
  readonly time: Limit;
}

const createLimits = (interp: Interp): Limits => ({
  commands: new CommandLimit(interp, 1),
  time: new TimeLimit(interp, 10),
});

export function limitsOf(interp: Interp): Limits {
  return interp.state(createLimits);
}
