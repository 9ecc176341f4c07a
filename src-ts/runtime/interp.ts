import type { Script } from '../syntax/tree.js';
import { tooDeep, type ReturnOptions } from '../value/errors.js';
import type { Value } from '../value/value.js';
import type { Site } from './call-stack.js';
import type { Cancellation } from './cancellation.js';
import type { Command } from './command.js';
import type { Ticket } from './command-site.js';
import type { Coroutine } from './coroutine.js';
import { Frame } from './frame.js';
import type { Host } from './host.js';
import { Namespace } from './namespace.js';
import type { Procedure, ProcedureEntry } from './procedure.js';
import type { Step, Task } from './step.js';

/** Plain calls nest at most this deep on the JavaScript stack. Deeper ones run as tasks, in the heap. */
const MAX_DIRECT_DEPTH = 200;
/** Whatever the recursion limit is set to, endless recursion must end before the heap does. */
const MAX_DEPTH = 500_000;
export const FUEL_PER_POLL = 10_000;
/** The first poll in each optimised function makes V8 compile it again, so there are none without need. */
const FUEL_WITHOUT_POLLERS = 2 ** 30 - 1;

/** What the evaluator needs from `compiler/`. A method returns undefined to leave the job to the evaluator. */
export interface Compiler {
  /** How often a script or procedure is evaluated from its tree before it is offered to the compiler. */
  readonly threshold: number;
  runScript(interp: Interp, script: Script): Step | undefined;
  /** Takes over a loop that is already running, given as the words of a command that finishes it. */
  runLoop(interp: Interp, words: readonly Value[]): Step | undefined;
  compileProcedure(interp: Interp, procedure: Procedure, namespace: Namespace): ProcedureEntry | undefined;
}

/** Stands between the tree evaluator and each command it invokes, as a step trace does. */
export type Stepper = (interp: Interp, command: Command, words: Value[]) => Step;

/** A check for a limit or a cancellation. `running` is its own interpreter or a descendant. It may throw or suspend. */
export type Poller = (running: Interp) => Step;

/** The state of one interpreter. The operations on it are functions in the neighbouring files. */
export class Interp {
  readonly globalNamespace: Namespace = new Namespace(this, '', undefined);
  readonly globalFrame: Frame = Frame.global(this.globalNamespace);
  /** The frame that variable and command names resolve in. */
  frame: Frame = this.globalFrame;
  coroutine: Coroutine | undefined = undefined;

  /** How many procedure calls and script evaluations are under way, in the running coroutine if there is one. */
  depth = 0;
  /** Below this depth, compiled code runs as plain functions. It is 0 wherever suspending must be possible. */
  directLimit = MAX_DIRECT_DEPTH;
  /** The command being run at each depth, for `info frame`. */
  sites: Site[] = [];
  commandCount = 0;
  /** Compiled code counts its commands only once a script has asked for the count. */
  countsCommands = false;

  /** How many loops have been handed to the compiler. */
  takeovers = 0;

  /** Counts down on commands, calls and loop turns. When it runs out, the `pollers` are run. */
  fuel = 0;
  readonly pollers = new Set<Poller>();
  /** The limits and cancellations that are unwinding the interpreter. */
  readonly aborts = new Set<object>();
  cancellation: Cancellation | undefined = undefined;

  /** Changes whenever the assumptions of compiled code may no longer hold. */
  epoch = 0;
  /** The live tickets of call sites, by the last part of the command name. */
  readonly tickets = new Map<string, Ticket>();
  /** Commands that have been looked up by their full names. */
  readonly commandsByFullName = new Map<string, Command>();

  /** Options that `return` attached to a normal result, for a `catch` that gets this very value. */
  resultOptions: { readonly value: Value; readonly options: ReturnOptions } | undefined = undefined;
  /** `info errorstack`. */
  errorStack: Value = '';
  /** `info script`. */
  scriptFile: Value = '';
  deleted = false;
  /** See `holdInterp`. */
  holds = 0;
  /** `interp debug -frame`. Positions are always tracked, so it changes nothing. */
  debugFrames = false;

  /** Set before the built-in commands are installed. A safe interpreter gets no `env` and no standard channels. */
  safe = false;
  /** Set before the built-in commands are installed. */
  parent: Interp | undefined = undefined;
  /** Its name in its parent. */
  name = '';
  readonly children = new Map<string, Interp>();
  /** Takes it out of its parent. */
  detach: (() => void) | undefined = undefined;
  /** Commands that only `interp invokehidden` reaches. */
  readonly hidden = new Map<string, Command>();
  /** Run as deletion begins. They may still hold the interpreter. */
  beforeDelete: (() => void)[] | undefined = undefined;
  /** Run in order when the interpreter is deleted, after its commands and variables have gone. */
  readonly onDelete = new Set<() => void>();

  private currentStepper: Stepper | undefined = undefined;
  private limit = 1000;
  private outer = 0;
  /** `limit` less `outer`, and one more: the outermost script does not count. */
  private maxDepth = this.limit + 1;
  private readonly states = new Map<object, unknown>();

  constructor(
    readonly host: Host,
    readonly compiler: Compiler | undefined,
    /** Gives an interpreter its built-in commands. Children are made with their parent's. */
    readonly install: (interp: Interp) => void,
  ) {}

  get recursionLimit(): number {
    return this.limit;
  }

  set recursionLimit(limit: number) {
    this.limit = limit;
    this.maxDepth = Math.min(limit, MAX_DEPTH) + 1 - this.outer;
    if (this.directLimit > 0) this.directLimit = Math.min(limit, MAX_DIRECT_DEPTH);
  }

  /** The depth of the running coroutine's resumers, which counts towards the recursion limit. */
  get outerDepth(): number {
    return this.outer;
  }

  set outerDepth(depth: number) {
    this.outer = depth;
    this.maxDepth = Math.min(this.limit, MAX_DEPTH) + 1 - depth;
  }

  get nesting(): number {
    return this.outer + this.depth;
  }

  /** While it is true, `catch` and `try` let errors pass. */
  get aborting(): boolean {
    return this.aborts.size > 0 || this.parent?.aborting === true;
  }

  /** Whether a long wait must keep calling `poll`. */
  get isPolled(): boolean {
    return this.pollers.size > 0 || this.parent?.isPolled === true;
  }

  /** While there is one, compiled code hands every command to the tree evaluator. */
  get stepper(): Stepper | undefined {
    return this.currentStepper;
  }

  set stepper(stepper: Stepper | undefined) {
    this.currentStepper = stepper;
    this.epoch++;
  }

  /** `info cmdcount`. */
  countCommands(): number {
    if (!this.countsCommands) this.epoch++;
    this.countsCommands = true;
    return this.commandCount;
  }

  /** Goes one level deeper. The caller decrements `depth` when it is done. */
  descend(): void {
    if (this.depth >= this.maxDepth) throw tooDeep();
    this.depth++;
  }

  *poll(): Task {
    this.fuel = this.isPolled ? FUEL_PER_POLL : FUEL_WITHOUT_POLLERS;
    for (const poller of this.pollers) yield poller(this);
    for (let owner = this.parent; owner; owner = owner.parent) for (const poller of owner.pollers) yield poller(this);
    return '';
  }

  /** The poller is run at the next opportunity, and then every so often. */
  addPoller(poller: Poller): void {
    this.pollers.add(poller);
    this.pollSoon();
  }

  private pollSoon(): void {
    this.fuel = 0;
    // Closed code may have been compiled without polls.
    this.epoch++;
    for (const child of this.children.values()) child.pollSoon();
  }

  /** Private state that a command family keeps for each interpreter, made by `create` on first use. */
  state<State>(create: (interp: Interp) => State): State {
    let state = this.states.get(create) as State | undefined;
    if (state === undefined) this.states.set(create, (state = create(this)));
    return state;
  }
}
