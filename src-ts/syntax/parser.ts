import { readEscape } from '../value/backslash.js';
import { Double, formatDouble } from '../value/double.js';
import { findCloseBrace, ListSyntaxError } from '../value/list-syntax.js';
import { parseCanonicalInteger, startsLikeNumber } from '../value/number.js';
import { Text } from '../value/text.js';
import type { Value } from '../value/value.js';
import { CommandNode, Literal, runsScript, Script } from './tree.js';
import type { Source, VariableWord, Word } from './tree.js';

/** Deeper nesting is refused, so that every pass over the tree may recurse. */
export const MAX_NESTING = 1000;

const VARIABLE_NAME = /(?:\w|::+)*/y;
/** Most text is parsed before V8 has optimised the parser, and then these are far quicker than a loop. */
const ORDINARY_RUN = /[^\s"$);[\\\]]*/y;
const COMMENT_RUN = /[^\n\\]*/y;
const PLAIN_DOUBLE = /^-?\d+\.\d+$/;

/** What ends a run of substituted text. */
type Ending = 'word' | 'nested word' | 'quote' | 'index';

export class ParseFailure {
  constructor(
    readonly message: string,
    readonly offset: number,
    readonly incomplete: boolean,
  ) {}
}

/** Where the run that `pattern` matches at `from` ends. It must match an empty one too. */
function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09 || (code >= 0x0b && code <= 0x0d);
}

function endsWord(code: number, nested: boolean): boolean {
  return isBlank(code) || code === 0x0a || code === 0x3b || (nested && code === 0x5d);
}

/** Replaces each line continuation by a space, whose offset it adds to `joins`. */
function joinLines(text: string, joins: number[]): string {
  let removed = 0;
  return text.replace(/\\(?:(\n[ \t]*)|.)/gs, (all: string, joined: string | undefined, offset: number) => {
    if (!joined) return all;
    joins.push(offset - removed);
    removed += joined.length;
    return ' ';
  });
}

/** A literal list is expanded at once, so that its scripts keep their positions. Any fault in it waits for its turn. */
function addExpanded(command: CommandNode, word: Word): void {
  let elements: readonly Literal[] = [];
  try {
    if (word.kind === 'literal' && word.value instanceof Literal) elements = word.value.elements();
  } catch (thrown) {
    if (!(thrown instanceof ListSyntaxError)) throw thrown;
  }
  for (const value of elements) command.words.push({ kind: 'literal', value });
  if (elements.length === 0) (command.expanded ??= []).push(command.words.push(word) - 1);
}

export function joinWords(parts: Word[]): Word {
  if (parts.length === 0) return { kind: 'literal', value: '' };
  return parts.length === 1 ? parts[0] : { kind: 'joined', parts, runsScript: parts.some(runsScript) };
}

/** A cursor over script text. The expression and `subst` parsers use it for their substitutions. */
export class Parser {
  at = 0;
  protected readonly text: string;
  private command: CommandNode | undefined;
  private depth = 0;
  private line = 1;
  private nextNewline: number;

  constructor(protected readonly source: Source) {
    this.text = source.text;
    this.nextNewline = this.text.indexOf('\n');
  }

  script(): Script {
    const commands: CommandNode[] = [];
    while (this.skipToCommand()) {
      const command = this.startCommand();
      try {
        this.words(command, false);
      } catch (failure) {
        if (!(failure instanceof ParseFailure)) throw failure;
        command.end = failure.offset + 1;
        return new Script(this.source, commands, { ...failure, command });
      }
      commands.push(command);
    }
    return new Script(this.source, commands);
  }

  /** At `[`. */
  bracketed(): Word {
    const open = this.at++;
    const outer = this.command;
    const commands: CommandNode[] = [];
    this.descend(open);
    while (this.skipToCommand() && this.text[this.at] !== ']') commands.push(this.words(this.startCommand(), true));
    if (this.at++ >= this.text.length) throw new ParseFailure('missing close-bracket', open, true);
    this.depth--;
    this.command = outer;
    return { kind: 'script', script: new Script(this.source, commands) };
  }

  /** At `$`. Returns undefined, without moving, if no name follows. */
  variable(): VariableWord | undefined {
    const { text } = this;
    const start = this.at + 1;
    if (text[start] === '{') return this.bracedVariable(start);
    const end = skip(VARIABLE_NAME, text, start);
    const name = text.slice(start, end);
    if (text[end] !== '(') {
      if (name === '') return undefined;
      this.at = end;
      return { kind: 'variable', name, index: undefined, runsScript: false };
    }
    this.at = end + 1;
    this.descend(end);
    const index = this.substituted('index');
    if (this.at++ >= text.length) throw new ParseFailure('missing )', end, true);
    this.depth--;
    return { kind: 'variable', name, index, runsScript: runsScript(index) };
  }

  /** At `"`. */
  quoted(): Word {
    const open = this.at++;
    const word = this.substituted('quote');
    if (this.at++ >= this.text.length) throw new ParseFailure('missing "', open, true);
    return word;
  }

  /** At `{`. */
  braced(): Word {
    const { text, at: open } = this;
    const close = findCloseBrace(text, open);
    if (close < 0) {
      const hint = /[ \t-\r]#[^\n]*\{/.test(text.slice(open)) ? ': possible unbalanced brace in comment' : '';
      throw new ParseFailure(`missing close-brace${hint}`, open, true);
    }
    const body = text.slice(open + 1, close);
    const joins = body.includes('\\\n') ? [] : undefined;
    const value = this.literal(joins ? joinLines(body, joins) : body, this.lineAt(open), body !== '');
    if (value instanceof Literal) {
      if (this.source.literal) value.inheritJoins(this.source.literal, open + 1);
      if (joins) value.joins = joins;
    }
    this.at = close + 1;
    return { kind: 'literal', value };
  }

  /** At a `[` that is never closed: the commands after it that are whole. */
  protected beforeFault(): Word {
    const commands: CommandNode[] = [];
    this.at++;
    try {
      while (this.skipToCommand()) {
        const command = this.words(this.startCommand(), true);
        if (this.at < this.text.length) commands.push(command);
      }
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
    }
    return { kind: 'script', script: new Script(this.source, commands) };
  }

  private bracedVariable(open: number): VariableWord {
    const close = this.text.indexOf('}', open);
    if (close < 0) throw new ParseFailure('missing close-brace for variable name', open, true);
    this.at = close + 1;
    const name = this.text.slice(open + 1, close);
    const paren = name.endsWith(')') ? name.indexOf('(') : -1;
    if (paren < 0) return { kind: 'variable', name, index: undefined, runsScript: false };
    const index: Word = { kind: 'literal', value: name.slice(paren + 1, -1) };
    return { kind: 'variable', name: name.slice(0, paren), index, runsScript: false };
  }

  private descend(offset: number): void {
    if (++this.depth > MAX_NESTING) {
      throw new ParseFailure('too many nested compilations (infinite loop?)', offset, false);
    }
  }

  /** Offsets must not go backwards. */
  private lineAt(offset: number): number {
    while (this.nextNewline >= 0 && this.nextNewline < offset) {
      this.line++;
      this.nextNewline = this.text.indexOf('\n', this.nextNewline + 1);
    }
    return this.line;
  }

  private literal(text: string, line: number, mayBeCode: boolean): Value {
    const integer = parseCanonicalInteger(text);
    if (integer !== undefined) return integer;
    if (text.charCodeAt(0) <= 0x39 && PLAIN_DOUBLE.test(text) && formatDouble(Number(text)) === text) {
      return new Double(Number(text), text);
    }
    if (mayBeCode) return new Literal(text, this.command, line);
    return startsLikeNumber(text) ? new Text(text) : text;
  }

  private skipBlanks(): void {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (isBlank(code)) this.at++;
      else if (code === 0x5c && text[this.at + 1] === '\n') this.at += 2;
      else break;
    }
  }

  /** Skips separators and comments. Returns false at the end of the text. */
  private skipToCommand(): boolean {
    const { text } = this;
    for (this.skipBlanks(); this.at < text.length; this.skipBlanks()) {
      const character = text[this.at];
      if (character === '\n' || character === ';') this.at++;
      else if (character !== '#') return true;
      else this.skipComment();
    }
    return false;
  }

  private skipComment(): void {
    const { text } = this;
    while (this.at < text.length && text[(this.at = skip(COMMENT_RUN, text, this.at))] === '\\') this.at += 2;
  }

  private startCommand(): CommandNode {
    return (this.command = new CommandNode(this.source, this.at, this.lineAt(this.at)));
  }

  private atWordEnd(offset: number, nested: boolean): boolean {
    const { text } = this;
    return offset >= text.length || endsWord(text.charCodeAt(offset), nested) || text.startsWith('\\\n', offset);
  }

  private words(command: CommandNode, nested: boolean): CommandNode {
    do {
      const expands = this.text.startsWith('{*}', this.at) && !this.atWordEnd(this.at + 3, false);
      if (expands) this.at += 3;
      const word = this.word(nested);
      if (expands) addExpanded(command, word);
      else command.words.push(word);
      this.skipBlanks();
    } while (!this.atWordEnd(this.at, nested));
    command.end = this.at;
    return command;
  }

  private word(nested: boolean): Word {
    const first = this.text[this.at];
    if (first !== '{' && first !== '"') return this.substituted(nested ? 'nested word' : 'word');
    const word = first === '{' ? this.braced() : this.quoted();
    if (this.atWordEnd(this.at, nested)) return word;
    throw new ParseFailure(`extra characters after close-${first === '{' ? 'brace' : 'quote'}`, this.at, false);
  }

  private substituted(ending: Ending): Word {
    const { text } = this;
    const closer = ending === 'quote' ? 0x22 : ending === 'index' ? 0x29 : -1;
    const nested = ending === 'nested word';
    const line = this.lineAt(this.at);
    const parts: Word[] = [];
    let pending = '';
    let from = this.at;
    while (this.at < text.length) {
      const { at } = this;
      const code = text.charCodeAt(at);
      if (closer < 0 ? endsWord(code, nested) : code === closer) break;
      if (code === 0x5c) {
        if (closer < 0 && text[at + 1] === '\n') break;
        const escape = readEscape(text, at);
        pending += text.slice(from, at) + escape.text;
        from = this.at = escape.end;
        continue;
      }
      const part = code === 0x24 ? this.variable() : code === 0x5b ? this.bracketed() : undefined;
      if (!part) {
        this.at = skip(ORDINARY_RUN, text, at + 1);
        continue;
      }
      pending += text.slice(from, at);
      if (pending !== '') parts.push({ kind: 'literal', value: pending });
      parts.push(part);
      pending = '';
      from = this.at;
    }
    pending += text.slice(from, this.at);
    if (parts.length === 0)
      return { kind: 'literal', value: this.literal(pending, line, ending === 'quote' && /\S\s+\S/.test(pending)) };
    if (pending !== '') parts.push({ kind: 'literal', value: pending });
    return joinWords(parts);
  }
}

export function parseScript(source: Source): Script {
  return new Parser(source).script();
}

/** `info complete`: false if the text stops inside a word or after a line continuation. */
export function isComplete(text: string): boolean {
  const { fault } = parseScript({ text });
  return fault ? !fault.incomplete : !/(?<!\\)(?:\\\\)*\\\n$/.test(text);
}
