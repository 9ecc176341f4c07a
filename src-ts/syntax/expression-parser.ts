import { ellipsis, ScriptError } from '../value/errors.js';
import { Text } from '../value/text.js';
import { parseBooleanWord, parseCanonicalInteger, parseNumber } from '../value/number.js';
import { Double } from '../value/double.js';
import type { BinaryOperator, Expression, Shape, UnaryOperator } from './expression-tree.js';
import { MAX_NESTING, ParseFailure, Parser } from './parser.js';
import { runsScript, type Source, type Word } from './tree.js';

const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== != eq ne in ni', '< > <= >=', '<< >>', '+ -', '* / %', '**'].flatMap((row, level) =>
    row.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);
const BLANKS = /(?:[ \t-\r]|\\\n)*/y;
const OPERATOR = /\*\*|<<|>>|[<>=!]=|&&|\|\||(?:eq|ne|in|ni)(?![a-zA-Z])|[-+*/%<>&|^?:,)]/y;
const NUMBER =
  /0x[\da-f]+|0b[01]+|0o[0-7]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan(?:\([\da-f \t-\r]{1,13}\))?/iy;
const BAREWORD = /[a-zA-Z0-9]\w*/y;
const QUOTE_LIMIT = 25;

function node(shape: Shape, scripted: boolean): Expression {
  return Object.assign(shape, { runsScript: scripted, seen: 0, chained: 'left' in shape ? shape.left.chained + 1 : 0 });
}

class ExpressionParser extends Parser {
  private nesting = 0;

  parse(): Expression {
    this.skip();
    if (this.text.length === this.at) throw this.fail('empty expression', 'EMPTY');
    const tree = this.choice();
    if (this.at < this.text.length) throw this.unexpected();
    return tree;
  }

  private match(pattern: RegExp, at = this.at): string | undefined {
    pattern.lastIndex = at;
    return pattern.exec(this.text)?.[0];
  }

  private skip(count = 0): void {
    this.at += count;
    this.at += this.match(BLANKS)?.length ?? 0;
  }

  private accept(character: string): boolean {
    if (this.text[this.at] !== character) return false;
    this.skip(1);
    return true;
  }

  private descendInto(parse: () => Expression): Expression {
    if (++this.nesting > MAX_NESTING) throw new ScriptError('expression is nested too deeply', 'TCL LIMIT STACK');
    const tree = parse();
    this.nesting--;
    return tree;
  }

  private choice(): Expression {
    const test = this.binary(1);
    if (!this.accept('?')) return test;
    const ifTrue = this.descendInto(() => this.choice());
    if (!this.accept(':')) {
      const ended = this.at === this.text.length || '),'.includes(this.text[this.at]);
      throw ended ? this.missing('operator ":"') : this.unexpected();
    }
    const ifFalse = this.descendInto(() => this.choice());
    return node({ kind: 'choice', test, ifTrue, ifFalse }, test.runsScript || ifTrue.runsScript || ifFalse.runsScript);
  }

  private binary(minimum: number): Expression {
    for (let left = this.unary(); ;) {
      const operator = this.match(OPERATOR) ?? '';
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < minimum) return left;
      this.skip(operator.length);
      const right = this.descendInto(() => this.binary(operator === '**' ? level : level + 1));
      const shape: Shape =
        operator === '&&' || operator === '||'
          ? { kind: 'logical', operator, left, right }
          : { kind: 'binary', operator: operator as BinaryOperator, left, right };
      left = node(shape, left.runsScript || right.runsScript);
    }
  }

  private unary(): Expression {
    const operator = this.text[this.at];
    if (!/^[-+~!]$/.test(operator) || this.text.startsWith('!=', this.at)) {
      const operand = this.operand();
      this.skip();
      return operand;
    }
    this.skip(1);
    const operand = this.descendInto(() => this.unary());
    return node({ kind: 'unary', operator: operator as UnaryOperator, operand }, operand.runsScript);
  }

  private operand(): Expression {
    if (this.accept('(')) {
      if (this.text[this.at] === ')') throw this.fail('empty subexpression at _@_', 'EMPTY', { mark: true });
      if (this.at === this.text.length) throw this.unbalanced();
      const inner = this.descendInto(() => this.choice());
      if (!this.accept(')')) throw this.at === this.text.length ? this.unbalanced() : this.unexpected();
      return inner;
    }
    const word = this.substitution();
    if (word?.kind === 'literal') return node({ kind: 'constant', value: word.value }, false);
    if (word) return node({ kind: 'word', word }, runsScript(word));
    if (this.text[this.at] === ')' && this.text.slice(0, this.at).trim() === '') throw this.unexpected();
    if (this.at === this.text.length || this.match(OPERATOR)) throw this.missing('operand');
    return this.number() ?? this.bareword();
  }

  private substitution(): Word | undefined {
    const first = this.text[this.at];
    try {
      if (first === '$') return this.variable();
      if (first === '[') return this.bracketed();
      if (first === '"') return this.quoted();
      return first === '{' ? this.braced() : undefined;
    } catch (failure) {
      if (!(failure instanceof ParseFailure)) throw failure;
      this.at = failure.offset;
      const error = this.fail(failure.message, 'UNBALANCED', { length: failure.incomplete ? 1 : 0 });
      if (!failure.incomplete) error.errorCode = 'NONE';
      throw error;
    }
  }

  private number(): Expression | undefined {
    const text = this.match(NUMBER);
    const number = text === undefined ? undefined : parseNumber(text);
    if (text === undefined || number === undefined) return undefined;
    const end = this.at + text.length;
    if (/^\w+$/.test(text) && /\w/.test(this.text.charAt(end)) && !this.match(OPERATOR, end)) return undefined;
    this.at = end;
    const value =
      number instanceof Double ? new Double(number.value, text) : (parseCanonicalInteger(text) ?? new Text(text));
    return node({ kind: 'constant', value }, false);
  }

  private bareword(): Expression {
    const name = this.match(BAREWORD);
    if (name === undefined) {
      const character = this.text[this.at];
      if (character === '=') throw this.fail('incomplete operator "="', 'PARTOP', { length: 1 });
      throw this.fail(`invalid character "${character}"`, 'BADCHAR', { length: 1 });
    }
    const start = this.at;
    this.skip(name.length);
    if (this.accept('(')) return node({ kind: 'call', name, operands: this.operands() }, true);
    if (parseBooleanWord(name) !== undefined) return node({ kind: 'constant', value: name }, false);
    this.at = start;
    throw this.invalidBareword(name);
  }

  private operands(): Expression[] {
    const operands: Expression[] = [];
    if (this.accept(')')) return operands;
    if (this.at === this.text.length) throw this.unbalanced();
    do {
      if (this.at === this.text.length || '),'.includes(this.text[this.at])) throw this.missing('function argument');
      operands.push(this.descendInto(() => this.choice()));
    } while (this.accept(','));
    if (!this.accept(')')) throw this.at === this.text.length ? this.unbalanced() : this.unexpected();
    return operands;
  }

  private invalidBareword(name: string): ScriptError {
    const shown = name.length < QUOTE_LIMIT ? name : ellipsis(name, QUOTE_LIMIT - 3);
    const base = /^0b[01]*(?:\d|$)/.test(name)
      ? 'binary'
      : /^0(?:o[0-7]*(?:\d|$)|[0-7]*[89])/.test(name)
        ? 'octal'
        : '';
    const advice = `;\nshould be "$${shown}" or "{${shown}}" or "${shown}(...)" or ...`;
    return this.fail(`invalid bareword "${shown}"`, base ? `BADNUMBER ${base.toUpperCase()}` : 'BAREWORD', {
      length: name.length,
      advice: base ? `${advice} (invalid ${base} number?)` : advice,
    });
  }

  private unbalanced(): ScriptError {
    return this.fail('unbalanced open paren', 'UNBALANCED');
  }

  private missing(what: string): ScriptError {
    return this.fail(`missing ${what} at _@_`, 'MISSING', { mark: true });
  }

  /** Explains whatever stands where an operator or the end was expected. */
  private unexpected(): ScriptError {
    const { at } = this;
    const character = this.text[at];
    if (character === ')') return this.fail('unbalanced close paren', 'UNBALANCED', { length: 1 });
    if (character === ',') return this.fail('unexpected "," outside function argument list', 'SURPRISE', { length: 1 });
    if (character === ':') {
      this.skip(1);
      this.choice();
      if (this.at < this.text.length && !':,)'.includes(this.text[this.at])) return this.unexpected();
      return this.fail('unexpected operator ":" without preceding "?"', 'SURPRISE');
    }
    const isCall = this.match(/\w+\s*\(/y) !== undefined;
    if (!'$["{(!~'.includes(character) && !isCall && !this.number()) this.bareword();
    this.at = at;
    return this.missing('operator');
  }

  private fail(message: string, code: string, { mark = false, length = 0, advice = '' } = {}): ScriptError {
    const { text, at } = this;
    const clip = (part: string): string => (part.length < QUOTE_LIMIT ? part : ellipsis(part, QUOTE_LIMIT - 3));
    const before = at < QUOTE_LIMIT ? text.slice(0, at) : `...${text.slice(at - QUOTE_LIMIT + 3, at)}`;
    const quoted = before + clip(text.slice(at, at + length)) + (mark ? '_@_' : '') + clip(text.slice(at + length));
    const error = new ScriptError(`${message}\nin expression "${quoted}"${advice}`, `TCL PARSE EXPR ${code}`);
    return error.addContext(`parsing expression "${clip(text)}"`);
  }
}

export function parseExpression(source: Source): Expression {
  return new ExpressionParser(source).parse();
}
