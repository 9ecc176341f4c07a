/** Compiles scripts, commands and words. The commands that are worth more than a call are in `inline/`. */
import { CommandSite } from '../runtime/command-site.js';
import { Rewritten, type Command } from '../runtime/command.js';
import { Ensemble } from '../runtime/ensemble.js';
import { splitVarName } from '../runtime/var-lookup.js';
import { toScript } from '../syntax/parsed.js';
import { joinWords } from '../syntax/parser.js';
import type { CommandNode, Script, Word } from '../syntax/tree.js';
import { str, type Value } from '../value/value.js';
import { read, type Place } from './access.js';
import type { Atom, Emitter } from './emitter.js';
import { ExpressionCompiler } from './expressions.js';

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
  /** Emits an ordinary call with these operand values, for the cases that the inlined code leaves out. */
  call(operands: readonly Atom[]): void;
}

/** Returns false, having emitted nothing, to decline. */
export type Inliner = (use: Use) => boolean;

/** By the full name of the built-in command. */
export type Inliners = Readonly<Record<string, Inliner | undefined>>;

/** A built-in command that a call is known to reach, and the first word to give it. */
interface Target {
  readonly command: Command;
  readonly name: Value;
  readonly skip: number;
  assume(): void;
}

export function literalOf(word: Word | undefined): Value | undefined {
  return word?.kind === 'literal' ? word.value : undefined;
}

/** The script in a literal word, if it parses. */
export function scriptOf(word: Word | undefined): Script | undefined {
  const value = literalOf(word);
  const script = value === undefined ? undefined : toScript(value);
  return script?.fault ? undefined : script;
}

/** A variable name that is known at compile time, apart from any array index. */
export interface VariableName {
  readonly name: string;
  readonly index: Word | undefined;
}

export function variableNameOf(word: Word | undefined): VariableName | undefined {
  if (word?.kind === 'literal') {
    const [name, index] = splitVarName(str(word.value));
    return { name, index: index === undefined ? undefined : { kind: 'literal', value: index } };
  }
  if (word?.kind !== 'joined') return undefined;
  const first = str(literalOf(word.parts[0]) ?? '');
  const last = str(literalOf(word.parts.at(-1)) ?? '');
  const open = first.indexOf('(');
  if (open < 0 || !last.endsWith(')')) return undefined;
  const edge = (value: string): Word[] => (value === '' ? [] : [{ kind: 'literal', value }]);
  const index = joinWords([...edge(first.slice(open + 1)), ...word.parts.slice(1, -1), ...edge(last.slice(0, -1))]);
  return { name: first.slice(0, open), index };
}

export class ScriptCompiler {
  readonly expressions: ExpressionCompiler;

  constructor(
    private readonly out: Emitter,
    private readonly inliners: Inliners,
  ) {
    this.expressions = new ExpressionCompiler(out, this);
  }

  /** A `nested` script is a substitution, whose first command may rely on the guard of the command around it. */
  script({ commands }: Script, result: Atom | undefined, nested = false): void {
    const { out } = this;
    const { position } = out;
    if (result && commands.length === 0) out.emit(`${result} = '';`);
    commands.forEach((node, i) => {
      if (!nested || i > 0) out.guarded = false;
      out.position = position;
      out.enter(node);
      this.command(node, i === commands.length - 1 ? result : undefined);
    });
    out.position = position;
    out.mark();
  }

  /** Compiles a loop that the evaluator has begun. The command was resolved then, so it needs no guard. */
  loop(node: CommandNode, result: Atom): boolean {
    const inliner = this.inliners[`::${str(node.literal(0) ?? '')}`];
    const operands = node.words.slice(1);
    return inliner?.({ out: this.out, scripts: this, operands, result, transparent: false, call: () => {} }) ?? false;
  }

  word(word: Word, transient = false): Atom {
    const { out } = this;
    if (word.kind === 'literal') return out.literal(word.value);
    if (word.kind === 'variable') return read(out, this.place(word), transient);
    const result = out.temporary();
    const inUse = out.temporariesInUse;
    if (word.kind === 'script') this.script(word.script, result, true);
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
    return word.kind === 'joined' ? value : this.out.temporary(this.text(value));
  }

  text(value: Atom): string {
    return `(typeof ${value} === 'string' ? ${value} : str(${value}))`;
  }

  place({ name, index }: VariableName): Place {
    return { variable: this.out.variable(name), index: index && this.string(index) };
  }

  private command(node: CommandNode, result: Atom | undefined): void {
    const { out } = this;
    const { guarded, temporariesInUse, position } = out;
    if (!guarded) out.emit('if (e === I.epoch || (e = U.recheck(n)) >= 0) {');
    out.guarded = true;
    out.mark();
    if (!this.builtin(node, result)) this.call(node, result ?? out.temporary());
    if (!guarded) {
      const evaluated = out.awaited(`evalCommand(I, ${out.constant(node)}, 'compiled')`);
      out.emit(`} else { p = ${~position}; ${result ? `${result} = ` : ''}${evaluated}; }`);
      out.guarded = false;
    }
    out.temporariesInUse = temporariesInUse;
  }

  private findTarget(node: CommandNode): Target | undefined {
    const { out } = this;
    const name = node.literal(0);
    const command = name === undefined || node.expanded ? undefined : out.findBuiltin(str(name));
    if (name === undefined || !command) return undefined;
    const assume = (): void => out.assumeBuiltin(str(name), command);
    const ensemble = command.implementation;
    const word = node.literal(1);
    if (!(ensemble instanceof Ensemble)) return { command, name, skip: 1, assume };
    if (word === undefined) return undefined;

    const resolve = (): Command | undefined => {
      const subcommand = ensemble.settings.parameters.length === 0 ? ensemble.find(str(word)) : undefined;
      const target = subcommand?.prefix.length === 1 ? subcommand.site.find(ensemble.namespace) : undefined;
      return target?.builtin !== undefined && target.run === target.body ? target : undefined;
    };
    const target = resolve();
    if (!target) return undefined;
    return {
      command: target,
      name: new Rewritten(target.fullName, [name, word], 2, 1, ensemble.find(str(word))?.name),
      skip: 2,
      assume: () => {
        assume();
        out.assume(`${str(name)} ${str(word)}`, target.name, () => resolve() === target);
      },
    };
  }

  /** Inlines a built-in command, or calls a subcommand of a built-in ensemble directly. */
  private builtin(node: CommandNode, result: Atom | undefined): boolean {
    const { out } = this;
    const target = this.findTarget(node);
    if (!target) return false;
    const { command } = target;
    const operands = node.words.slice(target.skip);
    const call = (values: readonly Atom[]): void => {
      const words = [out.literal(target.name), ...values].join(', ');
      out.emit(`I.sites[I.depth] = ${out.constant(node)};`);
      this.invoke(node, command, result ?? out.temporary(), `${out.constant(command.body)}(I, [${words}])`);
    };
    const transparent = command.inlineTest?.(node, out.inProcedure) ?? false;
    const inlined = this.inliners[command.builtin ?? '']?.({ out, scripts: this, operands, result, transparent, call });
    if (!inlined && target.skip === 1 && !transparent) return false;
    if (!inlined) call(this.words(operands));
    target.assume();
    return true;
  }

  /** A command that tclsh would compile, but that is called here, must still look compiled in `errorInfo`. */
  private invoke(node: CommandNode, command: Command, result: Atom, step: string): void {
    const { out } = this;
    if (!command.inlineTest?.(node, out.inProcedure)) return out.call(result, step);
    out.emit('I.depth--; try {');
    out.call(result, step);
    out.emit(
      `} catch (x) { p = ${~out.position}; throw failedWithin(I, x, ${out.constant(node)}); } finally { I.depth++; }`,
    );
  }

  private call(node: CommandNode, result: Atom): void {
    const { out } = this;
    const site = `I.sites[I.depth] = ${out.constant(node)};`;
    const name = node.expanded?.includes(0) ? undefined : node.literal(0);
    const find = (first: string): string =>
      name === undefined
        ? `findCommand(I, ${this.text(first)}, n)`
        : `${out.constant(new CommandSite(str(name)))}.find(n)`;
    if (!node.expanded) {
      const words = this.words(node.words);
      out.emit(site);
      return out.call(result, `(${find(words[0])} ?? missing).run(I, [${words.join(', ')}])`);
    }
    const words = out.temporary('[]');
    node.words.forEach((word, i) => {
      const value = this.word(word);
      out.emit(node.expanded?.includes(i) ? `expandWord(${words}, ${value}, ${i});` : `${words}.push(${value});`);
    });
    out.emit(site);
    out.call(result, `${words}.length === 0 ? '' : (${find(`${words}[0]`)} ?? missing).run(I, ${words})`);
  }
}
