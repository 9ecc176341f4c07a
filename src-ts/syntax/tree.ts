/** The syntax tree of scripts, shared by the tree evaluator and the compiler. */
import { Text } from '../value/text.js';
import { splitList } from '../value/list-syntax.js';
import type { Value } from '../value/value.js';
import type { Expression } from './expression-tree.js';

/** A piece of text that was parsed, and where it came from. */
export interface Source {
  readonly text: string;
  /** The word of an enclosing script that spelled this text out. */
  readonly literal?: Literal;
  readonly file?: string;
}

function countBelow(sorted: readonly number[] | undefined, limit: number): number {
  let [low, high] = [0, sorted?.length ?? 0];
  while (sorted && low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A literal word that may be a script or an expression. It keeps its position, and its parsed forms. */
export class Literal extends Text {
  asScript: Script | undefined = undefined;
  asExpression: Expression | undefined = undefined;
  /** What else a command made of this word, such as a lambda. */
  derived: object | undefined = undefined;
  /** The offsets of the spaces that stand for a backslash and a newline, in order. */
  joins: readonly number[] | undefined = undefined;
  /** How many of those `command.source` has before this text. */
  joinsBefore = 0;

  constructor(
    text: string,
    readonly command: CommandNode | undefined,
    /** The line of `command.source` on which the text starts. */
    readonly line: number,
  ) {
    super(text);
  }

  /** The elements of the text as a list, each with its own position. */
  elements(): Literal[] {
    const offsets: number[] = [];
    let { line } = this;
    let scanned = 0;
    return splitList(this.text, 'list', offsets).map((text, i) => {
      for (; scanned < offsets[i]; scanned++) if (this.text[scanned] === '\n') line++;
      const element = new Literal(text, this.command, line);
      element.joinsBefore = this.joinsBefore;
      element.inheritJoins(this, offsets[i]);
      return element;
    });
  }

  /** Call if the text was cut from that of `outer`, at `start`. */
  inheritJoins({ joins }: Literal, start: number): void {
    if (!joins) return;
    const before = countBelow(joins, start);
    this.joinsBefore += before;
    this.joins = joins.slice(before, countBelow(joins, start + this.text.length)).map((offset) => offset - start);
  }
}

export interface LiteralWord {
  readonly kind: 'literal';
  readonly value: Value;
}

export interface VariableWord {
  readonly kind: 'variable';
  readonly name: string;
  readonly index: Word | undefined;
  readonly runsScript: boolean;
}

export interface ScriptWord {
  readonly kind: 'script';
  readonly script: Script;
}

export interface JoinedWord {
  readonly kind: 'joined';
  readonly parts: readonly Word[];
  readonly runsScript: boolean;
}

export type Word = LiteralWord | VariableWord | ScriptWord | JoinedWord;

/** Whether substituting the word evaluates a script, which may suspend. */
export function runsScript(word: Word): boolean {
  return word.kind === 'script' || (word.kind !== 'literal' && word.runsScript);
}

/**
 * For `$list[set list {}]`, by which scripts hand over a value: the variable and the script. If the script gives an
 * empty string, the word is the variable's value as it is, and no string is made of that.
 */
export function handoverIn(word: Word): readonly Word[] | undefined {
  if (word.kind !== 'joined' || word.parts.length !== 2) return undefined;
  return word.parts[0].kind === 'variable' && word.parts[1].kind === 'script' ? word.parts : undefined;
}

export class CommandNode {
  readonly words: Word[] = [];
  /** The indices of the words that had `{*}`. */
  expanded: number[] | undefined = undefined;
  end: number;

  constructor(
    readonly source: Source,
    readonly start: number,
    readonly line: number,
  ) {
    this.end = start;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  /** The value of word `index`, if it needs no substitution. */
  literal(index: number): Value | undefined {
    const word = this.words.at(index);
    return word?.kind === 'literal' ? word.value : undefined;
  }

  /** The line of this command in `outer`, or undefined if it is not written inside it. */
  lineIn(outer: Source): number | undefined {
    if (this.source === outer) return this.line;
    const { literal } = this.source;
    const base = literal?.command?.lineIn(outer);
    if (base === undefined || !literal?.command) return undefined;
    return base + (literal.line - literal.command.line) + (this.line - 1);
  }

  /** Like `lineIn`, for a text that the command is known to be in, and counting continuation lines too. */
  physicalLineIn(outer: Source): number {
    const { literal } = this.source;
    if (this.source === outer || !literal?.command) return this.physicalLine;
    const { command, line, joinsBefore } = literal;
    return command.physicalLineIn(outer) - command.physicalLine + line + joinsBefore + this.physicalLine - 1;
  }

  private get physicalLine(): number {
    return this.line + countBelow(this.source.literal?.joins, this.start);
  }

  /** The outermost text that this command is written in: a file, if it came from one. */
  get root(): Source {
    return this.source.literal?.command?.root ?? this.source;
  }
}

export interface SyntaxFault {
  readonly message: string;
  /** More text could complete the script. */
  readonly incomplete: boolean;
  /** The broken command, up to the character at fault. */
  readonly command: CommandNode;
}

export class Script {
  /** How often the tree evaluator has run it. */
  heat = 0;
  /** It has been the body of a loop for several turns in a row. */
  isLongLoop = false;
  /** A loop with this body was compiled as closed code, and then could not run as such. */
  resistsClosing = false;
  /** Owned by the compiler. */
  compiled: object | undefined = undefined;

  constructor(
    readonly source: Source,
    readonly commands: readonly CommandNode[],
    /** Raised once the commands before it have run. */
    readonly fault?: SyntaxFault,
  ) {}
}
