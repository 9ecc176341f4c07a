/**
 * Arithmetic on unboxed numbers.
 *
 * A tree of operators is specialised on the types that the evaluator saw. The code checks each operand,
 * computes in JavaScript numbers, and jumps to a general version if a check fails or an integer would
 * overflow. It has no effects before it succeeds, so the general version can start from the beginning.
 */
import { SEEN_DOUBLE, SEEN_INTEGER, SEEN_OTHER, type Expression } from '../syntax/expression-tree.js';
import { Double } from '../value/double.js';
import { asNumber } from '../value/number.js';
import { peek } from './access.js';
import type { Atom, Emitter } from './emitter.js';

/** An `either` operand may be an integer or a double, which is enough beside a double or in a comparison. */
export type Kind = 'integer' | 'double' | 'either';

export interface Unboxed {
  readonly code: Atom;
  readonly kind: Kind;
}

type Binary = Extract<Expression, { kind: 'binary' }>;
type Call = Extract<Expression, { kind: 'call' }>;

const MAX = Number.MAX_SAFE_INTEGER;
const TWO_32 = 2 ** 32;
const FLOATING = new Set(['+', '-', '*', '/']);
const INTEGRAL = new Set(['%', '<<', '>>', '&', '|', '^']);
const WRAPPING = new Set(['+', '-', '*', '&', '|', '^']);
const BITWISE: Readonly<Record<string, string>> = { '&': 'bitAnd', '|': 'bitOr', '^': 'bitXor' };
const TO_DOUBLE: ReadonlyMap<string, string> = new Map([
  ['double', ''],
  ['sqrt', 'Math.sqrt'],
  ['floor', 'Math.floor'],
  ['ceil', 'Math.ceil'],
]);
const TO_INTEGER = new Set(['int', 'wide', 'entier']);

export function isSafe(code: Atom): string {
  return `${code} <= ${MAX} && ${code} >= -${MAX}`;
}

function constantInteger(node: Expression): number | undefined {
  const number = node.kind === 'constant' ? asNumber(node.value) : undefined;
  return typeof number === 'number' ? number : undefined;
}

function observedKind({ seen }: Expression): Kind | undefined {
  if (seen === SEEN_OTHER) return undefined;
  if (seen & SEEN_DOUBLE) return seen & SEEN_INTEGER ? 'either' : 'double';
  return 'integer';
}

export class Fuser {
  constructor(
    private readonly out: Emitter,
    /** Operands that have been evaluated already. */
    private readonly evaluated: ReadonlyMap<Expression, Atom>,
    /** The label of the block to leave for the general version. */
    private readonly bailout: string,
  ) {}

  /** What `node` would compute, or undefined if it cannot be fused. */
  kindOf(node: Expression): Kind | undefined {
    if (node.kind === 'constant') {
      const number = asNumber(node.value);
      if (number instanceof Double) return Number.isFinite(number.value) ? 'double' : undefined;
      return typeof number === 'number' ? 'integer' : undefined;
    }
    if (this.evaluated.has(node)) return observedKind(node);
    if (node.kind === 'word') return node.word.kind === 'variable' && !node.word.index ? observedKind(node) : undefined;
    if (node.kind === 'call') return this.kindOfCall(node);
    if (node.kind === 'binary') return this.kindOfBinary(node);
    if (node.kind !== 'unary' || node.operator === '!') return undefined;
    const kind = this.kindOf(node.operand);
    return kind === 'integer' || (kind === 'double' && node.operator !== '~') ? kind : undefined;
  }

  /** `lenient` widens the check on an operand that was never seen, where either type will do. */
  fuse(node: Expression, lenient = false): Unboxed {
    const kind = this.kindOf(node) ?? 'integer';
    if (node.kind === 'constant') {
      const number = asNumber(node.value);
      return { code: `(${number instanceof Double ? doubleSource(number.value) : number})`, kind };
    }
    if (this.evaluated.has(node) || node.kind === 'word')
      return this.operand(node, lenient && !node.seen ? 'either' : kind);
    if (node.kind === 'call') return this.call(node, kind);
    if (node.kind === 'binary') return kind === 'double' ? this.floating(node) : { code: this.integral(node), kind };
    if (node.kind !== 'unary') throw new TypeError('not an arithmetic node');
    const { code } = this.fuse(node.operand);
    if (node.operator === '+') return { code, kind };
    if (node.operator === '~') return { code: this.safe(`-1 - ${code}`), kind };
    return { code: this.out.temporary(kind === 'double' ? `-${code}` : `0 - ${code}`), kind };
  }

  /** Like `fuse`, for the end of a computation. NaN is an error in Tcl, and spreads, so it is tested for here. */
  finish(node: Expression, lenient = false): Unboxed {
    const result = this.fuse(node, lenient);
    if (result.kind !== 'integer') this.require(`${result.code} === ${result.code}`);
    return result;
  }

  private kindOfBinary({ operator, left, right }: Binary): Kind | undefined {
    if (!FLOATING.has(operator) && !INTEGRAL.has(operator)) return undefined;
    const a = this.kindOf(left);
    const b = a && this.kindOf(right);
    if (a === 'integer' && b === 'integer') return 'integer';
    return a && b && FLOATING.has(operator) && (a === 'double' || b === 'double') ? 'double' : undefined;
  }

  private kindOfCall({ name, operands }: Call): Kind | undefined {
    const command = this.out.findBuiltin(`tcl::mathfunc::${name}`);
    if (command?.builtin !== `::tcl::mathfunc::${name}`) return undefined;
    const kinds = operands.map((operand) => this.kindOf(operand));
    if (name === 'min' || name === 'max') {
      return kinds.length > 0 && kinds.every((kind) => kind === 'integer') ? 'integer' : undefined;
    }
    if (kinds.length !== 1 || !kinds[0]) return undefined;
    if (name === 'abs') return kinds[0] === 'either' ? undefined : kinds[0];
    return TO_DOUBLE.has(name) ? 'double' : TO_INTEGER.has(name) ? 'integer' : undefined;
  }

  private require(condition: string): void {
    this.out.emit(`if (!(${condition})) break ${this.bailout};`);
  }

  private safe(code: string): Atom {
    const t = this.out.temporary(code);
    this.require(isSafe(t));
    return t;
  }

  private operand(node: Expression, kind: Kind): Unboxed {
    const { out } = this;
    const word = node.kind === 'word' && node.word.kind === 'variable' ? node.word : undefined;
    const known = this.evaluated.get(node) ?? (word && out.substituted.get(word));
    const value = known ?? peek(out, out.variable(word?.name ?? ''));
    const isInteger = `typeof ${value} === 'number'`;
    const isDouble = `${value} instanceof Double`;
    const code = out.temporary();
    // Giving up inside the unlikely branch keeps `undefined` out of the likely one's type.
    const convert = (reader: string): string =>
      `{ if ((${code} = ${reader}(${value})) === undefined) break ${this.bailout}; ${code} = +${code}; }`;
    if (kind !== 'double') out.emit(`if (${isInteger}) ${code} = ${value}; else`);
    if (kind !== 'integer') out.emit(`if (${isDouble}) ${code} = ${value}.value; else`);
    out.emit(convert(`${kind}In`));
    return { code, kind };
  }

  private call({ name, operands }: Call, kind: Kind): Unboxed {
    const { out } = this;
    const command = out.findBuiltin(`tcl::mathfunc::${name}`);
    if (command) out.assumeBuiltin(`tcl::mathfunc::${name}`, command);
    const lenient = TO_DOUBLE.has(name) || TO_INTEGER.has(name);
    const codes = operands.map((operand) => this.fuse(operand, lenient).code).join(', ');
    if (TO_INTEGER.has(name)) return { code: this.safe(`Math.trunc(${codes}) + 0`), kind };
    return { code: out.temporary(`${TO_DOUBLE.get(name) ?? `Math.${name}`}(${codes})`), kind };
  }

  private floating({ operator, left, right }: Binary): Unboxed {
    const a = this.fuse(left, true).code;
    const b = this.fuse(right, true).code;
    return { code: this.out.temporary(`${a} ${operator} ${b}`), kind: 'double' };
  }

  private integral(node: Binary): Atom {
    const { out } = this;
    const { operator, left, right } = node;
    const mask = this.lowMask(node);
    if (mask !== undefined) return out.temporary(`(${this.low32(left)} & ${mask}) >>> 0`);
    if (operator === '%') return this.remainder(node);
    const a = this.fuse(left).code;
    const b = this.fuse(right).code;
    if (operator === '/') {
      this.require(`${b} !== 0`);
      return out.temporary(`Math.floor(${a} / ${b}) + 0`);
    }
    if (operator === '>>' || operator === '<<') {
      this.require(`${b} >= 0 && ${b} < 32`);
      const scale = `(1 << ${b} >>> 0)`;
      if (operator === '<<') return this.safe(`${a} * ${scale}`);
      return out.temporary(`${a} >>> 0 === ${a} ? ${a} >>> ${b} : Math.floor(${a} / ${scale})`);
    }
    if (!(operator in BITWISE)) return this.safe(operator === '*' ? `${a} * ${b} + 0` : `${a} ${operator} ${b}`);
    const unsigned = `${a} >>> 0 === ${a} && ${b} >>> 0 === ${b}`;
    const t = out.temporary(`${unsigned} ? (${a} ${operator} ${b}) >>> 0 : ${BITWISE[operator]}(${a}, ${b})`);
    this.require(`typeof ${t} === 'number'`);
    return t;
  }

  /** A product that has been seen to overflow is reduced as it is made, as in `($seed * $a + $c) % $m`. */
  private remainder({ left, right }: Binary): Atom {
    const { out } = this;
    const modulus = this.fuse(right).code;
    const reduced = (node: Expression): Atom => {
      if (node.kind !== 'binary' || !(node.seen & SEEN_OTHER) || this.evaluated.has(node)) return this.fuse(node).code;
      if (node.operator === '+') return this.safe(`${reduced(node.left)} + ${reduced(node.right)}`);
      if (node.operator !== '*') return this.fuse(node).code;
      this.require(`${modulus} <= ${2 ** 36}`);
      return out.temporary(`multiplyModulo(${reduced(node.left)}, ${reduced(node.right)}, ${modulus})`);
    };
    this.require(`${modulus} > 0`);
    const t = out.temporary(`${reduced(left)} % ${modulus}`);
    out.emit(`${t} = ${t} < 0 ? ${t} + ${modulus} : ${t} + 0;`);
    return t;
  }

  /** For `x & mask` and `x % 2**n`: the mask, if only the low 32 bits of `x` matter. */
  private lowMask({ operator, left, right }: Binary): number | undefined {
    const constant = constantInteger(right);
    if (constant === undefined || constant <= 0 || constant > TWO_32) return undefined;
    if (operator === '&') return constant < TWO_32 ? constant : undefined;
    const isPowerOfTwo = (constant & (constant - 1)) === 0;
    return operator === '%' && isPowerOfTwo && left.kind === 'binary' ? constant - 1 : undefined;
  }

  /** The low 32 bits of an integer expression, which cannot overflow. */
  private low32(node: Expression): string {
    if (node.kind !== 'binary' || this.evaluated.has(node)) return `(${this.fuse(node).code} | 0)`;
    const { operator, left, right } = node;
    const shift = operator === '<<' ? constantInteger(right) : undefined;
    if (shift !== undefined && shift >= 0 && shift < 32) return `(${this.low32(left)} << ${shift})`;
    if (!WRAPPING.has(operator)) return `(${this.fuse(node).code} | 0)`;
    const [a, b] = [this.low32(left), this.low32(right)];
    return operator === '*' ? `Math.imul(${a}, ${b})` : `((${a} ${operator} ${b}) | 0)`;
  }
}

function doubleSource(value: number): string {
  return Object.is(value, -0) ? '-0' : `${value}`;
}
