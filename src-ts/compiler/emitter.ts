/**
 * Collects the JavaScript for one unit.
 *
 * Text from a script never enters the source: it is passed in a table of constants. The generated code
 * uses these names, and those in `support.ts`:
 *
 *     I  the interpreter        f  the frame            s  the slots of local variables
 *     U  the `Unit`             n  the namespace        g  the slots of qualified variables
 *     e  the last valid epoch   p  the position         kN, tN  constants and temporaries
 *
 * Closed code has the depth in `d`, its registers in `vN` and the cells that it holds in `cN`. `xN` is `vN` while that
 * may be updated in place.
 */
import { findCommand, ticketFor } from '../runtime/command-site.js';
import type { Command } from '../runtime/command.js';
import type { Namespace } from '../runtime/namespace.js';
import type { Procedure } from '../runtime/procedure.js';
import type { Expression } from '../syntax/expression-tree.js';
import type { CommandNode, Source, Word } from '../syntax/tree.js';
import { intern } from '../value/intern.js';
import { hashOf, toKey } from '../value/key-index.js';
import type { Value } from '../value/value.js';
import { NeedsFrame, type ClosedScope } from './closed/scope.js';
import { NamedVariable, type Storage } from './named-variable.js';
import { support } from './support.js';
import type { Assumption, Unit } from './unit.js';

/** A JavaScript expression that may be repeated freely: a temporary, a constant or a number. */
export type Atom = string;

/** Where `break`, `continue` and `return` may simply jump to. Where there is no label, they throw. */
export interface Jumps {
  readonly break?: string;
  readonly continue?: string;
  readonly return?: string;
}

/** Marks where a step is run. It becomes `drive` in a plain function, and `yield` in a generator. */
const AWAIT = '@await';
/** Becomes `true` in a plain function, and `false` in a generator. */
export const IS_PLAIN = '@plain';
const SUPPORT_NAMES = Object.keys(support) as (keyof typeof support)[];

/** A script runs in a frame that is not its own, and its slots only cache that frame's cells. */
export type Mode = 'procedure' | 'frameless' | 'script' | 'script in procedure';

/** Constants are parameters of a function, which can have only so many. */
const MAX_CONSTANTS = 20_000;

let serial = 0;

export class Emitter {
  readonly ownsLocals: boolean;
  readonly inProcedure: boolean;
  jumps: Jumps = {};
  /** No command has been called since the last guard, so the assumptions still hold. */
  guarded = false;
  /** The script that line numbers refer to. */
  region: Source | undefined;
  /** The index in `unit.positions` of the command being compiled. */
  position = 0;
  /** Temporaries are allocated like a stack: restoring this frees those made since. */
  temporariesInUse = 0;
  qualifiedCount = 0;
  /** Set while closed code is being emitted. */
  closed: ClosedScope | undefined = undefined;
  /** The procedure whose frame holds the locals. */
  owner: Procedure | undefined = undefined;
  /** Words whose values are at hand, and must not be substituted again. */
  readonly substituted = new Map<Word, Atom>();
  /** Commands that are the whole body of a `catch`, with code that hands it an error without a throw. */
  readonly caught = new Map<CommandNode, (error: Atom) => string>();
  /** Expressions that are to leave a double in a register, and give null. */
  readonly unboxedResults = new Map<Expression, string>();
  private lines: string[] = [];
  private readonly constants = new Map<unknown, Atom>();
  private readonly literals = new Map<Atom, Value>();
  private readonly variables = new Map<string, NamedVariable>();
  private temporaryCount = 0;
  private labelCount = 0;

  constructor(
    readonly unit: Unit,
    readonly namespace: Namespace,
    /** The names of the slots so far. */
    readonly slotNames: string[],
    readonly mode: Mode,
  ) {
    this.ownsLocals = mode === 'procedure' || mode === 'frameless';
    this.inProcedure = mode !== 'script';
    if (unit.positions.length === 0) unit.positions.push({ node: undefined, line: 1 });
  }

  /** Whether the assumptions are known to hold here. */
  get isSafe(): boolean {
    return this.guarded || this.closed !== undefined;
  }

  /** Call before emitting anything that needs a frame. */
  requireFrame(): undefined {
    if (this.closed) throw new NeedsFrame();
  }

  emit(line: string): void {
    this.lines.push(line);
  }

  constant(value: unknown): Atom {
    let name = this.constants.get(value);
    if (this.constants.size > MAX_CONSTANTS) throw new RangeError('too large to compile');
    if (name === undefined) this.constants.set(value, (name = `k${this.constants.size}`));
    return name;
  }

  literal(value: Value): Atom {
    let atom: Atom;
    if (typeof value === 'number') atom = `(${value})`;
    else atom = value === '' ? "''" : this.constant(typeof value === 'string' ? intern(value) : value);
    this.literals.set(atom, value);
    return atom;
  }

  /** A value as a `Key`. */
  key(value: Atom): Atom {
    const known = this.literals.get(value);
    return known === undefined ? this.temporary(`toKey(${value})`) : this.literal(toKey(known));
  }

  /** The arguments that look up a key: the key, and its hash if that is known. */
  lookup(key: Atom): string {
    const known = this.literals.get(key);
    return known === undefined ? key : `${key}, ${hashOf(toKey(known))}`;
  }

  isLiteral(atom: Atom): boolean {
    return this.literals.has(atom);
  }

  numberIn(atom: Atom): number | undefined {
    const value = this.literals.get(atom);
    return typeof value === 'number' ? value : undefined;
  }

  temporary(initial?: string): Atom {
    const name = `t${this.temporariesInUse++}`;
    this.temporaryCount = Math.max(this.temporaryCount, this.temporariesInUse);
    if (initial !== undefined) this.emit(`${name} = ${initial};`);
    return name;
  }

  label(): string {
    return `L${this.labelCount++}`;
  }

  /** An expression for the value of a step. */
  awaited(step: string): string {
    return `(${AWAIT}(${step}))`;
  }

  /** Calls a command, which may change anything, and leaves its value in `target`. */
  call(target: Atom, step: string): void {
    this.requireFrame();
    this.emit(`${target} = ${step};`);
    this.emit(`if (typeof ${target} === 'object' && !(${target} instanceof Obj)) ${target} = ${this.awaited(target)};`);
    this.guarded = false;
  }

  poll(): void {
    if (this.closed?.polls !== false) this.emit(`if (--I.fuel < 0) ${this.awaited('I.poll()')};`);
  }

  /** Starts a command. Errors are blamed on it until another is marked. */
  enter(node: CommandNode | undefined): void {
    const { positions } = this.unit;
    const line = (this.region && node?.lineIn(this.region)) ?? positions[this.position].line;
    this.position = positions.push({ node, line }) - 1;
  }

  get currentCommand(): CommandNode | undefined {
    return this.unit.positions[this.position].node;
  }

  /** Blames errors on the current command again, after others have run inside it. */
  mark(): void {
    if (/^p = \d+;$/.test(this.lines.at(-1) ?? '')) this.lines.pop();
    this.emit(`p = ${this.position};`);
  }

  variable(name: string, isArray = false): NamedVariable {
    return this.closed ? this.closed.variable(name, isArray) : this.framedVariable(name);
  }

  framedVariable(name: string): NamedVariable {
    let variable = this.variables.get(name);
    if (variable) return variable;
    let storage: Storage = this.ownsLocals ? 'local' : 'borrowed';
    if (name.includes('::')) storage = name.startsWith('::') ? 'absolute' : 'relative';
    let slot = name.includes('::') ? this.qualifiedCount++ : this.slotNames.indexOf(name);
    if (slot < 0) slot = this.slotNames.push(name) - 1;
    variable = new NamedVariable(this.unit.interp, name, storage, slot);
    variable.expectsCell ||= this.owner?.hasSeenCell(name) === true;
    this.variables.set(name, variable);
    return variable;
  }

  /** Runs `emit` with the values of these words at hand. */
  knowing<Result>(words: readonly Word[], atoms: readonly Atom[], emit: () => Result): Result {
    words.forEach((word, i) => this.substituted.set(word, atoms[i]));
    try {
      return emit();
    } finally {
      for (const word of words) this.substituted.delete(word);
    }
  }

  /** Gives what `emit` emits, for use later or not at all. If it throws, it has left no trace. */
  aside(emit: () => void): string {
    const { lines, closed, jumps, guarded, region, position, temporariesInUse } = this;
    const { assumptions } = this.unit;
    const assumed = new Set(assumptions.keys());
    this.lines = [];
    try {
      emit();
      return this.lines.join('\n');
    } catch (thrown) {
      for (const key of assumptions.keys()) if (!assumed.has(key)) assumptions.delete(key);
      throw thrown;
    } finally {
      Object.assign(this, { lines, closed, jumps, guarded, region, position, temporariesInUse });
      this.unboxedResults.clear();
    }
  }

  /** Records something that the code depends on. It is checked whenever a command called `name` changes. */
  assume(key: string, name: string, holds: Assumption): void {
    const { interp, assumptions } = this.unit;
    assumptions.set(key, (namespace) => {
      ticketFor(interp, name).inlined = true;
      return holds(namespace);
    });
  }

  /** The command that `name` means here, if it is built in and has no execution traces. */
  findBuiltin(name: string): Command | undefined {
    const command = findCommand(this.unit.interp, name, this.namespace);
    return command?.builtin !== undefined && command.run === command.body ? command : undefined;
  }

  assumeBuiltin(name: string, command: Command): void {
    const { interp } = this.unit;
    this.assume(
      name,
      name,
      (namespace) =>
        findCommand(interp, name, namespace) === command && !!command.builtin && command.run === command.body,
    );
  }

  /** The statements emitted so far. They expect `f`, `n`, `s` and `p`, and leave the result in `r`. */
  body(): string {
    const temporaries = Array.from({ length: this.temporaryCount }, (_, i) => `, t${i}`).join('');
    const epoch = this.mode === 'frameless' ? '' : ' = U.lookupKey === n.lookupKey ? U.epoch : -1';
    return `let e${epoch}${temporaries};\n${this.lines.join('\n')}`;
  }

  /** Builds `function (parameters) { source }`, as a generator if `suspending`. */
  instantiate<Compiled>(parameters: string, source: string, suspending: boolean): Compiled {
    const code = source.replaceAll(AWAIT, suspending ? 'yield' : 'drive').replaceAll(IS_PLAIN, `${!suspending}`);
    const used = new Set(code.match(/\w+/g));
    const { unit, constants } = this;
    const helpers = SUPPORT_NAMES.filter((name) => used.has(name));
    // As parameters, these are constants to the optimiser, and need no check that they are initialised.
    // The serial number keeps the engine from sharing type feedback between units with the same source.
    const factory = new Function(
      ['U', 'I', 'g', ...helpers, ...constants.values()].join(),
      `'use strict'; // ${serial++}
      return (function${suspending ? '*' : ''} self(${parameters}) {
      ${code}
      });`,
    ) as (...values: unknown[]) => Compiled;
    const qualified = new Array<undefined>(this.qualifiedCount).fill(undefined);
    return factory(unit, unit.interp, qualified, ...helpers.map((name) => support[name]), ...constants.keys());
  }
}
