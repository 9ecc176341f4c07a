/** Traces on the renaming, deletion and execution of one command. */
import { ellipsis, ScriptError, toCompletion, type Completion } from '../value/errors.js';
import { formatList } from '../value/list-syntax.js';
import type { Value } from '../value/value.js';
import { wrapCommand } from './command-table.js';
import type { Command, CommandWatcher } from './command.js';
import type { Interp } from './interp.js';
import { addObserver, invokeReplacement, outcomeOf, removeObserver, unobserved } from './observers.js';
import type { CommandObserver } from './observers.js';
import { resume } from './outcome.js';
import type { Task } from './step.js';

export type NameOperation = 'rename' | 'delete';
export type ExecutionOperation = 'enter' | 'leave' | 'enterstep' | 'leavestep';

export interface NameTrace {
  readonly operations: readonly NameOperation[];
  /** `newName` is empty for a deletion. Errors are ignored. */
  changed(oldName: string, newName: string, operation: NameOperation): void;
}

export interface ExecutionTrace {
  readonly operations: readonly ExecutionOperation[];
  /** `outcome` is given on leaving. Throws to make the command fail. */
  executed(words: readonly Value[], outcome: Completion | undefined, operation: ExecutionOperation): void;
}

export type CommandTrace = NameTrace | ExecutionTrace;

function traceFailed(thrown: unknown, words: readonly Value[], operation: ExecutionOperation): Completion {
  const outcome = toCompletion(thrown);
  if (!(outcome instanceof ScriptError)) return outcome;
  outcome.logged = true;
  return outcome.addContext(`${operation.slice(0, 5)} trace on "${ellipsis(formatList(words), 55)}"`);
}

class CommandTraces implements CommandWatcher {
  /** Newest first. Replaced, never changed, so that traces may add and remove others while they run. */
  list: readonly CommandTrace[] = [];
  private renaming = false;
  /** Execution traces whose callback is running. */
  private readonly busy = new Set<ExecutionTrace>();
  /** Step traces that an outer call of the command has started. */
  private readonly stepping = new Map<CommandTrace, CommandObserver>();

  constructor(
    private readonly interp: Interp,
    private readonly command: Command,
  ) {}

  private get executionTraces(): ExecutionTrace[] {
    return this.list.filter((trace) => 'executed' in trace);
  }

  update(list: readonly CommandTrace[]): void {
    const wasWrapped = this.executionTraces.length > 0;
    this.list = list;
    for (const trace of this.stepping.keys()) if (!list.includes(trace)) this.stopStepping(trace);
    if (wasWrapped === this.executionTraces.length > 0) return;
    wrapCommand(this.command, wasWrapped ? undefined : (_interp, words) => this.execute(words));
  }

  renamed(oldName: string, newName: string): void {
    if (this.renaming) return;
    this.renaming = true;
    try {
      this.announce(oldName, newName, 'rename');
    } finally {
      this.renaming = false;
    }
  }

  deleting(name: string): void {
    this.announce(name, '', 'delete');
    this.update([]);
  }

  private announce(oldName: string, newName: string, operation: NameOperation): void {
    for (const trace of this.list) {
      if (!('changed' in trace) || !trace.operations.includes(operation) || !this.list.includes(trace)) continue;
      try {
        trace.changed(oldName, newName, operation);
      } catch (thrown) {
        toCompletion(thrown);
      }
    }
  }

  private fire(
    trace: ExecutionTrace,
    operation: ExecutionOperation,
    words: readonly Value[],
    outcome?: Completion,
  ): void {
    if (!trace.operations.includes(operation) || this.busy.has(trace) || !this.list.includes(trace)) return;
    this.busy.add(trace);
    try {
      unobserved(this.interp, () => trace.executed(words, outcome, operation));
    } catch (thrown) {
      throw traceFailed(thrown, words, operation);
    } finally {
      this.busy.delete(trace);
    }
  }

  private startStepping(trace: ExecutionTrace): boolean {
    const wanted = trace.operations.some((operation) => operation.endsWith('step')) && this.list.includes(trace);
    if (!wanted || this.stepping.has(trace) || this.busy.has(trace)) return false;
    const observer: CommandObserver = {
      enter: (_command, words) => this.fire(trace, 'enterstep', words),
      leave: (_command, words, outcome) => this.fire(trace, 'leavestep', words, outcome),
    };
    this.stepping.set(trace, observer);
    addObserver(this.interp, observer);
    return true;
  }

  private stopStepping(trace: CommandTrace): void {
    const observer = this.stepping.get(trace);
    if (observer) removeObserver(this.interp, observer);
    this.stepping.delete(trace);
  }

  private *execute(words: Value[]): Task {
    const { interp, command } = this;
    const started: ExecutionTrace[] = [];
    let outcome: Completion;
    try {
      const { fullName } = command;
      for (const trace of this.executionTraces) this.fire(trace, 'enter', words);
      for (const trace of this.executionTraces.reverse()) if (this.startStepping(trace)) started.push(trace);
      const isGone = command.deleted || command.fullName !== fullName;
      outcome = yield* outcomeOf(interp, () => (isGone ? invokeReplacement : command.body)(interp, words));
    } finally {
      for (const trace of started) this.stopStepping(trace);
    }
    for (const trace of this.executionTraces.reverse()) this.fire(trace, 'leave', words, outcome);
    return resume(interp, outcome);
  }
}

function tracesOf(command: Command): CommandTraces {
  if (command.watcher instanceof CommandTraces) return command.watcher;
  return (command.watcher = new CommandTraces(command.namespace.interp, command));
}

/** Newest first. */
export function commandTraces({ watcher }: Command): readonly CommandTrace[] {
  return watcher instanceof CommandTraces ? watcher.list : [];
}

export function addCommandTrace(command: Command, trace: CommandTrace): void {
  tracesOf(command).update([trace, ...commandTraces(command)]);
}

export function removeCommandTrace(command: Command, trace: CommandTrace): void {
  tracesOf(command).update(commandTraces(command).filter((other) => other !== trace));
}
