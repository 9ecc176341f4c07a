import { CommandSite } from '../runtime/command-site.js';
import {
  MISPREDICTED,
  SEEN_AS_TEXT,
  SEEN_BIG,
  SEEN_INTEGER,
  SEEN_OTHER,
  yieldsOperand,
} from '../syntax/expression-tree.js';
import type { Arithmetic, Comparison, Expression, UnaryOperator } from '../syntax/expression-tree.js';
import { asBoolean, asNumber } from '../value/number.js';
import { str } from '../value/value.js';
import { entryOf } from './access.js';
import { isPure } from './builtins.js';
import type { Atom, Emitter } from './emitter.js';
import { Fallback } from './fallback.js';
import { boxed, Fuser } from './fused.js';
import type { NamedVariable } from './named-variable.js';
import type { Binary } from './number-kinds.js';
import type { ScriptCompiler } from './scripts.js';
import type { support } from './support.js';

type Helper = keyof typeof support;
type Evaluated = ReadonlyMap<Expression, Atom>;

const UNARY: Readonly<Record<UnaryOperator, Helper>> = { '-': 'negate', '+': 'plus', '~': 'bitNot', '!': 'not' };
const ARITHMETIC: Readonly<Record<Arithmetic, Helper>> = {
  '**': 'power',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '+': 'add',
  '-': 'subtract',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '&': 'bitAnd',
  '^': 'bitXor',
  '|': 'bitOr',
};
const COMPARISONS: Readonly<Record<Comparison, string>> = {
  '<': '<',
  '>': '>',
  '<=': '<=',
  '>=': '>=',
  '==': '===',
  '!=': '!==',
};
const NONE: Evaluated = new Map();

function isTest(node: Expression): boolean {
  return node.kind === 'logical' || (node.kind === 'binary' && !(node.operator in ARITHMETIC));
}

function operandsOf(node: Expression): readonly Expression[] {
  if (node.kind === 'binary') return [node.left, node.right];
  return node.kind === 'unary' ? [node.operand] : node.kind === 'call' ? node.operands : [];
}

export class ExpressionCompiler {
  constructor(
    private readonly out: Emitter,
    private readonly scripts: ScriptCompiler,
  ) {}

  /** What `expr` returns. */
  result(tree: Expression): Atom {
    const value = this.value(tree);
    return yieldsOperand(tree)
      ? this.out.temporary(`typeof ${value} === 'number' ? ${value} : canonical(${value})`)
      : value;
  }

  /** A JavaScript boolean, as `if` and `while` test it. */
  condition(node: Expression): Atom {
    const { out } = this;
    const known = node.kind === 'constant' ? asBoolean(node.value) : undefined;
    if (known !== undefined) return `${known}`;
    if (node.kind === 'binary' && isTest(node)) return this.test(node);
    if (node.kind === 'logical') {
      const t = out.temporary(this.condition(node.left));
      out.emit(`if (${node.operator === '&&' ? t : `!${t}`}) {`);
      out.emit(`${t} = ${this.condition(node.right)}; }`);
      return t;
    }
    if (node.kind === 'unary' && node.operator === '!') {
      if (isTest(node.operand)) return out.temporary(`!${this.condition(node.operand)}`);
      const operand = this.value(node.operand);
      return out.temporary(`typeof ${operand} === 'number' ? ${operand} === 0 : not(${operand}) === 1`);
    }
    const value = this.value(node);
    return out.temporary(`typeof ${value} === 'number' ? ${value} !== 0 : toBoolean(${value})`);
  }

  private value(node: Expression): Atom {
    const { out } = this;
    if (node.kind === 'constant') return out.literal(node.value);
    if (node.kind === 'word') return this.scripts.word(node.word);
    if (isTest(node) || (node.kind === 'unary' && node.operator === '!'))
      return out.temporary(`${this.condition(node)} ? 1 : 0`);
    const result = out.temporary();
    const inUse = out.temporariesInUse;
    if (node.kind === 'choice') {
      out.emit(`if (${this.condition(node.test)}) {`);
      out.emit(`${result} = ${this.value(node.ifTrue)}; } else {`);
      out.emit(`${result} = ${this.value(node.ifFalse)}; }`);
    } else {
      this.specialise(
        node,
        [node],
        (fuser) => {
          const number = fuser.finish(node);
          const register = number.kind === 'double' ? out.unboxedResults.get(node) : undefined;
          return register ? `${register} = ${number.code}; ${result} = null` : `${result} = ${boxed(number)}`;
        },
        (evaluated) => `${result} = ${this.general(node, evaluated)}`,
        (value) => `${result} = ${value}`,
      );
    }
    out.temporariesInUse = inUse;
    return result;
  }

  private test(node: Binary): Atom {
    const { out } = this;
    const { operator, left, right } = node;
    const isText = [left, right].some((side) => side.kind === 'constant' && asNumber(side.value) === undefined);
    if (operator === 'in' || operator === 'ni') {
      return out.temporary(`${operator === 'ni' ? '!' : ''}contains(${this.value(left)}, ${this.value(right)})`);
    }
    if ((operator === 'eq' || operator === 'ne') && left.kind !== 'constant' && right.kind !== 'constant') {
      const [a, b] = [this.value(left), this.value(right)];
      const isSame = `typeof ${a} === 'string' && typeof ${b} === 'string' ? ${a} === ${b} : isSameText(${a}, ${b})`;
      return out.temporary(operator === 'eq' ? isSame : `!(${isSame})`);
    }
    if (operator === 'eq' || operator === 'ne' || isText) {
      const symbol = operator === 'eq' ? '===' : operator === 'ne' ? '!==' : COMPARISONS[operator as Comparison];
      return out.temporary(`${this.text(left)} ${symbol} ${this.text(right)}`);
    }
    const symbol = COMPARISONS[operator as Comparison];
    const result = out.temporary();
    this.specialise(
      node,
      [left, right],
      // The loose operators also compare a `bigint` with a number.
      (fuser) => `${result} = ${fuser.finish(left, true).code} ${symbol.slice(0, 2)} ${fuser.finish(right, true).code}`,
      (evaluated) =>
        `${result} = compare(${this.general(left, evaluated)}, ${this.general(right, evaluated)}) ${symbol} 0`,
      (value) => `${result} = ${value} === 1`,
    );
    return result;
  }

  private text(node: Expression): string {
    return node.kind === 'constant' ? this.out.literal(str(node.value)) : this.scripts.text(this.value(node));
  }

  /**
   * Emits a fused version of `node` with a general one behind it. If `parts` cannot be fused as they
   * stand, the operands of `node` are evaluated first, and only its own operator is fused.
   */
  private specialise(
    node: Expression,
    parts: readonly Expression[],
    fused: (fuser: Fuser) => string,
    general: (evaluated: Evaluated) => string,
    deliver: (value: string) => string,
  ): void {
    const { out } = this;
    const [done, bailout] = [out.label(), out.label()];
    let evaluated = NONE;
    const isCautious = (node.seen & MISPREDICTED) !== 0;
    let fuser = new Fuser(out, evaluated, bailout, isCautious);
    const canFuse = (): boolean => parts.every((part) => fuser.kinds.of(part) !== undefined);
    if (!canFuse()) {
      evaluated = new Map(operandsOf(node).map((operand) => [operand, this.value(operand)]));
      fuser = new Fuser(out, evaluated, bailout, isCautious);
    }
    const inUse = out.temporariesInUse;
    out.emit(`${done}: {`);
    const isTrusted = canFuse() && !isCautious;
    if (canFuse()) {
      out.emit(`${bailout}: {`);
      if (!out.isSafe && parts.some((part) => callsFunction(part, evaluated))) {
        out.emit(`if (e !== I.epoch && (e = U.recheck(n)) < 0) break ${bailout};`);
      }
      out.emit(`${fused(fuser)}; break ${done}; }`);
    }
    out.temporariesInUse = inUse;
    if (isTrusted && evaluated === NONE && this.isEvaluable(node) && fuser.peeked.every(canCache)) {
      const variables = [...new Set(fuser.peeked)];
      const fallback = out.constant(new Fallback(out.unit, node, variables));
      out.emit(
        `${deliver(out.closed ? `${fallback}.given(${variables.map(entryOf).join(', ')})` : `${fallback}.inFrame(s, g)`)}; }`,
      );
    } else {
      if (isTrusted) out.emit(`U.mispredicted(${out.constant(node)});`);
      out.emit(`${general(evaluated)}; }`);
    }
    out.temporariesInUse = inUse;
  }

  /** Whether the tree evaluator could stand in, and is unlikely to be needed often. */
  private isEvaluable(node: Expression): boolean {
    const isSubstituted = (part: Expression): boolean =>
      part.kind === 'word' ? this.out.substituted.has(part.word) : operandsOf(part).some(isSubstituted);
    return !node.runsScript && !hasSeenMix(node) && !isSubstituted(node);
  }

  /** Arithmetic on values of any type. */
  private general(node: Expression, evaluated: Evaluated): Atom {
    const { out } = this;
    const known = evaluated.get(node);
    if (known !== undefined) return known;
    if (node.kind === 'constant' || node.kind === 'word') return this.value(node);
    const operands = operandsOf(node).map((operand) => this.general(operand, evaluated));
    if (node.kind === 'call') {
      const name = `tcl::mathfunc::${node.name}`;
      const result = out.temporary();
      const words = [out.literal(name), ...operands].join(', ');
      const builtin = out.isSafe ? out.findBuiltin(name) : undefined;
      if (builtin && isPure(builtin, [], false)) {
        out.assumeBuiltin(name, builtin);
        out.emit(`${result} = ${out.constant(builtin.body)}(I, [${words}]);`);
      } else out.call(result, `(${out.constant(new CommandSite(name))}.find(n) ?? missing).run(I, [${words}])`);
      return result;
    }
    const helper = node.kind === 'unary' ? UNARY[node.operator] : ARITHMETIC[(node as Binary).operator as Arithmetic];
    return out.temporary(`${helper}(${operands.join(', ')})`);
  }
}

const canCache = ({ storage }: NamedVariable): boolean => storage !== 'relative';

function hasSeenMix(node: Expression): boolean {
  // Code for big integers takes small ones too.
  const seen = node.seen & ~SEEN_AS_TEXT & ~(node.seen & SEEN_BIG ? SEEN_INTEGER : 0);
  return (seen & SEEN_OTHER) !== 0 || (seen & (seen - 1)) !== 0 || operandsOf(node).some(hasSeenMix);
}

function callsFunction(node: Expression, evaluated: Evaluated): boolean {
  if (evaluated.has(node)) return false;
  return node.kind === 'call' || operandsOf(node).some((operand) => callsFunction(operand, evaluated));
}
