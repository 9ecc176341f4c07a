/** Compiles scripts, commands and words. The commands that are worth more than a call are in `inline/`. */
import { CommandSite, findCommand } from '../runtime/command-site.js';
import { Ensemble } from '../runtime/ensemble.js';
import { handoverIn, type CommandNode, type Script, type Word } from '../syntax/tree.js';
import { str } from '../value/value.js';
import { read, slowly, type Place } from './access.js';
import { findTarget, isPure, type Target } from './builtins.js';
import type { Atom, Emitter } from './emitter.js';
import { ComputedSite } from './computed-site.js';
import { ExpressionCompiler } from './expressions.js';
import { messageOr } from './messages.js';
import type { NamedVariable } from './named-variable.js';
import { NameSite } from './name-site.js';
import { SubcommandSite } from './subcommand-site.js';
import { textOf, type VariableName } from './words.js';

/** One use of a built-in command. */
export interface Use {
  readonly out: Emitter;
  readonly scripts: ScriptCompiler;
  /** The words after the command's name, or after the subcommand's. */
  readonly operands: readonly Word[];
  /** Where the result goes. Undefined if it is not wanted. */
  readonly result: Atom | undefined;
  /** Whether tclsh compiles this use too, so that it leaves no lines of its own in `errorInfo`. */
  readonly transparent: boolean;
  /** Set for a loop that is taken over: it is to pause when `q` turns have run, and has its `Progress` in `w`. */
  readonly pauses?: boolean;
  /**
   * Emits an ordinary call with these operand values, for the cases that the inlined code leaves out. Closed code can
   * make it only if the command touches no variable but `subject`.
   */
  call(operands: readonly Atom[], subject?: NamedVariable): void;
}

/** Returns false, having emitted nothing, to decline. */
export type Inliner = (use: Use) => boolean;

/** By the full name of the built-in command. */
export type Inliners = Readonly<Record<string, Inliner | undefined>>;

/** The parts of the compiler that themselves compile scripts. */
export interface Techniques {
  readonly inliners: Inliners;
  callClosed(out: Emitter, scripts: ScriptCompiler, node: CommandNode, result: Atom): void;
  callWithOutputs(use: Use, target: Target): boolean;
}

const givesString = (word: Word): boolean => word.kind === 'joined' && !handoverIn(word);

export class ScriptCompiler {
  readonly expressions: ExpressionCompiler;

  constructor(
    protected readonly out: Emitter,
    readonly techniques: Techniques,
  ) {
    this.expressions = new ExpressionCompiler(out, this);
  }

  /** With `follows`, the first command may rely on the guard of the command around it. */
  script({ commands }: Script, result: Atom | undefined, follows = false): void {
    const { out } = this;
    const { position } = out;
    if (result && commands.length === 0) out.emit(`${result} = '';`);
    commands.forEach((node, i) => {
      if (!follows || i > 0) out.guarded = false;
      out.position = position;
      out.enter(node);
      const { temporariesInUse } = out;
      this.guardedCommand(node, i === commands.length - 1 ? result : undefined);
      out.temporariesInUse = temporariesInUse;
    });
    out.position = position;
    out.mark();
  }

  /** Compiles a loop that the evaluator has begun. The command was resolved then, so it needs no guard. */
  loop(node: CommandNode, result: Atom): boolean {
    const inliner = this.techniques.inliners[`::${textOf(node.words[0])}`];
    const operands = node.words.slice(1);
    const call = (): void => this.out.emit('return null;');
    return (
      inliner?.({ out: this.out, scripts: this, operands, result, transparent: false, pauses: true, call }) ?? false
    );
  }

  /** A `transient` value is used at once and not kept. */
  word(word: Word, transient = false): Atom {
    const { out } = this;
    const known = out.substituted.get(word);
    if (known !== undefined) return known;
    if (word.kind === 'literal') return out.literal(word.value);
    if (word.kind === 'variable') return read(out, this.place(word), transient);
    const result = out.temporary();
    const inUse = out.temporariesInUse;
    const handover = handoverIn(word);
    const site = word.kind === 'joined' ? NameSite.for(word) : undefined;
    if (word.kind === 'script') this.script(word.script, result, true);
    else if (handover) {
      const [value, rest] = [this.word(handover[0]), this.string(handover[1])];
      out.emit(`${result} = ${rest} === '' ? ${value} : str(${value}) + ${rest};`);
    } else if (site) out.emit(`${result} = ${out.constant(site)}.join(${this.string(site.varying)});`);
    else out.emit(`${result} = ${word.parts.map((part) => this.string(part)).join(' + ')};`);
    out.temporariesInUse = inUse;
    return result;
  }

  words(words: readonly Word[]): Atom[] {
    return words.map((word) => this.word(word));
  }

  /** The word as a JavaScript string. */
  string(word: Word): Atom {
    if (word.kind === 'literal') return this.out.literal(str(word.value));
    const value = this.word(word, true);
    return givesString(word) ? value : this.out.temporary(this.text(value));
  }

  /** The word as a `Key`. */
  key(word: Word): Atom {
    return givesString(word) ? this.word(word) : this.out.key(this.word(word, true));
  }

  text(value: Atom): string {
    return `(typeof ${value} === 'string' ? ${value} : str(${value}))`;
  }

  place({ name, index }: VariableName): Place {
    return { variable: this.out.variable(name, index !== undefined), index: index && this.key(index) };
  }

  private guardedCommand(node: CommandNode, result: Atom | undefined): void {
    const { out } = this;
    const { position } = out;
    if (out.isSafe) return this.command(node, result);
    out.emit('if (e === I.epoch || (e = U.recheck(n)) >= 0) {');
    out.guarded = true;
    this.command(node, result);
    out.emit(`} else ${result ? `${result} = ` : ''}${out.awaited(`U.evaluate(p = ${~position})`)};`);
    out.guarded = false;
  }

  protected command(node: CommandNode, result: Atom | undefined): void {
    this.count();
    this.out.mark();
    const target = findTarget(this.out, node);
    if (target && this.builtin(node, target, result)) target.assume();
    else this.call(node, result ?? this.out.temporary());
  }

  protected count(): void {
    if (this.out.unit.interp.countsCommands) this.out.emit('I.commandCount++;');
  }

  /** Calls whatever the first word names when the command runs. */
  private call(node: CommandNode, result: Atom): void {
    const { out } = this;
    if (out.closed) return this.techniques.callClosed(out, this, node, result);
    const name = node.expanded?.includes(0) ? undefined : textOf(node.words[0]);
    if (name !== undefined && this.callSubcommand(node, name, result)) return;
    const [words, first] = this.wordArray(node, 0, []);
    const found =
      name === undefined
        ? `${out.constant(new ComputedSite())}.find(${this.text(first)}, n)`
        : `${out.constant(new CommandSite(name))}.find(n)`;
    out.emit(`I.sites[I.depth] = ${out.constant(node)};`);
    const step = messageOr(out, node, name, first, words, `(${found} ?? missing).run(I, ${words})`);
    out.call(result, node.expanded ? `${words}.length === 0 ? '' : ${step}` : step);
  }

  private callSubcommand(node: CommandNode, name: string, result: Atom): boolean {
    const { out } = this;
    const word = node.expanded ? undefined : textOf(node.words.at(1));
    const command = findCommand(out.unit.interp, name, out.namespace);
    if (word === undefined || !(command?.implementation instanceof Ensemble)) return false;
    const values = this.words(node.words);
    const site = out.constant(new SubcommandSite(name, word));
    const outer = out.temporary(`${out.constant(new CommandSite(name))}.find(n)`);
    const target = out.temporary(`${site}.find(${outer})`);
    const direct = `${target}.run(I, [${[`${site}.name`, ...values.slice(2)].join(', ')}])`;
    out.emit(`I.sites[I.depth] = ${out.constant(node)};`);
    out.call(result, `${target} !== undefined ? ${direct} : (${outer} ?? missing).run(I, [${values.join(', ')}])`);
    return true;
  }

  /** Code for an array of `lead` and then the words from `skip` on, and for its first item. */
  private wordArray(node: CommandNode, skip: number, lead: readonly Atom[]): [array: string, first: string] {
    const { out } = this;
    if (!node.expanded) {
      const items = [...lead, ...this.words(node.words.slice(skip))];
      return [`[${items.join(', ')}]`, items[0]];
    }
    const array = out.temporary(`[${lead.join(', ')}]`);
    for (let i = skip; i < node.words.length; i++) {
      const value = this.word(node.words[i]);
      out.emit(node.expanded.includes(i) ? `expandWord(${array}, ${value}, ${i});` : `${array}.push(${value});`);
    }
    return [array, `${array}[0]`];
  }

  /** Inlines a built-in command or calls it directly, where either gains something. */
  private builtin(node: CommandNode, target: Target, result: Atom | undefined): boolean {
    const { out } = this;
    const { command, name, skip } = target;
    const operands = node.words.slice(skip);
    const transparent = command.inlineTest?.(node, out.inProcedure) ?? false;
    const pure = isPure(command, operands, node.expanded !== undefined);
    const callWith = (words: string): void => {
      const step = `${out.constant(command.body)}(I, ${words})`;
      if (pure) return out.emit(`${result ?? out.temporary()} = ${step};`);
      out.emit(`I.sites[I.depth] = ${out.constant(node)};`);
      if (transparent) this.callTransparently(node, result ?? out.temporary(), step);
      else out.call(result ?? out.temporary(), step);
    };
    const call = (values: readonly Atom[], variable?: NamedVariable): void => {
      const words = `[${[out.literal(name), ...values].join(', ')}]`;
      if (variable?.storage !== 'held') return callWith(words);
      out.emit(
        `${result ?? out.temporary()} = ${slowly(out, { variable }, 'apply', out.constant(command.body), words)};`,
      );
    };
    const inliner = node.expanded ? undefined : this.techniques.inliners[command.builtin ?? ''];
    const use = { out, scripts: this, operands, result, transparent, call };
    if (inliner?.(use) || (out.closed && !node.expanded && this.techniques.callWithOutputs(use, target))) return true;
    if (node.expanded && command.builtin === '::list') return this.expandedList(node, skip, result ?? out.temporary());
    if (skip === 1 && !transparent && !pure) return false;
    callWith(this.wordArray(node, skip, [out.literal(name)])[0]);
    return true;
  }

  private expandedList({ words, expanded }: CommandNode, skip: number, result: Atom): true {
    const lists = words.slice(skip).map((word, i) => {
      const value = this.word(word);
      return this.out.temporary(
        expanded?.includes(skip + i) ? `expansionOf(${value}, ${skip + i})` : `List.of([${value}])`,
      );
    });
    this.out.emit(`${result} = joinLists([${lists.join(', ')}]);`);
    return true;
  }

  /** A command that tclsh would compile, but that is called here, must still look compiled in `errorInfo`. */
  private callTransparently(node: CommandNode, result: Atom, step: string): void {
    const { out } = this;
    out.emit('I.depth--; try {');
    out.call(result, step);
    out.emit(`} catch (x) { p = ${~out.position}; throw failedWithin(I, x, ${out.constant(node)}); }`);
    out.emit('finally { I.depth++; }');
  }
}
