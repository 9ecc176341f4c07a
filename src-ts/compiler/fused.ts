/**
 * Arithmetic on unboxed numbers.
 *
 * A tree of operators is specialised on the types that the evaluator saw. The code checks each operand,
 * computes in JavaScript numbers, and jumps to a general version if a check fails or an integer would
 * overflow. It has no effects before it succeeds, so the general version can start from the beginning.
 */
import { FloatingFunction } from '../runtime/builtin.js';
import { SEEN_AS_TEXT, SEEN_BIG, type Expression } from '../syntax/expression-tree.js';
import { Double } from '../value/double.js';
import type { Numeric } from '../value/number.js';
import { powerOfTwo } from '../value/wide.js';
import type { NamedVariable } from './named-variable.js';
import { peek, peekElement } from './access.js';
import type { Atom, Emitter } from './emitter.js';
import {
  constantOf,
  isIntegral,
  Kinds,
  lowMask,
  TO_DOUBLE,
  TO_INTEGER,
  type Binary,
  type Call,
  type Kind,
} from './number-kinds.js';
import type { Word } from '../syntax/tree.js';

export interface Unboxed {
  readonly code: Atom;
  readonly kind: Kind;
  /** For `either`: a test that passes only if it is a double. */
  readonly isDouble?: string;
}

const MAX = Number.MAX_SAFE_INTEGER;
const MASK_64 = 2n ** 64n - 1n;
const WRAPPING = new Set(['+', '-', '*', '&', '|', '^']);
const BITWISE: Readonly<Record<string, string>> = { '&': 'wideAnd', '|': 'wideOr', '^': 'wideXor' };

/** `step`, if known, is what was added to a safe integer. */
export function isSafe(code: Atom, step?: number): string {
  if (step !== undefined) return step < 0 ? `${code} >= -${MAX}` : `${code} <= ${MAX}`;
  return `${code} <= ${MAX} && ${code} >= -${MAX}`;
}

/** Code for the value that an unboxed number stands for. */
export function boxed({ code, kind }: Unboxed): string {
  return kind === 'double' ? `new Double(${code})` : kind === 'big' ? `normalize(${code})` : code;
}

function sourceOf(number: Numeric): Atom {
  if (!(number instanceof Double)) return `(${number}${typeof number === 'bigint' ? 'n' : ''})`;
  return Object.is(number.value, -0) ? '(-0)' : `(${number.value})`;
}

function constantBelow(node: Expression, limit: number): number | undefined {
  const constant = constantOf(node);
  return typeof constant === 'number' && constant >= 0 && constant < limit ? constant : undefined;
}

/** A scalar, or an element whose index is a literal or a scalar. */
function isSimpleVariable(word: Word): boolean {
  if (word.kind !== 'variable') return false;
  return !word.index || word.index.kind === 'literal' || (word.index.kind === 'variable' && !word.index.index);
}

export class Fuser {
  readonly kinds: Kinds;
  /** The variables that the code looks at. */
  readonly peeked: NamedVariable[] = [];
  /** The atoms that are known to be unsigned 32-bit integers. */
  private readonly unsigned = new Set<Atom>();

  constructor(
    private readonly out: Emitter,
    /** Operands that have been evaluated already. */
    private readonly evaluated: ReadonlyMap<Expression, Atom>,
    /** The label of the block to leave for the general version. */
    private readonly bailout: string,
    /** Whether to accept numbers in forms that have not been seen here. */
    private readonly isCautious: boolean,
  ) {
    this.kinds = new Kinds(
      (node) => evaluated.has(node) || (node.kind === 'word' && isSimpleVariable(node.word)),
      (name) => {
        const command = out.findBuiltin(`tcl::mathfunc::${name}`);
        return command?.builtin === `::tcl::mathfunc::${name}` ? command : undefined;
      },
    );
  }

  /** Like `fuse`, for the end of a computation. NaN is an error in Tcl, and spreads, so it is tested for here. */
  finish(node: Expression, lenient = false): Unboxed {
    const result = this.fuse(node, lenient);
    if (!isIntegral(result.kind) && constantOf(node) === undefined) this.require(`${result.code} === ${result.code}`);
    return result;
  }

  /** `lenient` widens the check on an operand that was never seen, where either type will do. */
  private fuse(node: Expression, lenient = false): Unboxed {
    const kind = this.kinds.of(node) ?? 'integer';
    const constant = constantOf(node);
    if (typeof constant === 'number' && constant >>> 0 === constant) this.unsigned.add(sourceOf(constant));
    if (constant !== undefined) return { code: sourceOf(constant), kind };
    if (this.isOperand(node)) return this.operand(node, lenient && !node.seen ? 'either' : kind);
    if (node.kind === 'call') return this.call(node, kind);
    if (node.kind === 'binary') {
      const code =
        kind === 'double' ? this.floating(node) : kind === 'big' ? this.bigOperation(node) : this.integral(node);
      return { code, kind };
    }
    if (node.kind !== 'unary') throw new TypeError('not an arithmetic node');
    const [code] = this.withADouble([this.fuse(node.operand)]);
    if (node.operator === '+') return { code, kind };
    if (kind !== 'integer') return { code: this.out.temporary(`${node.operator}${code}`), kind };
    return { code: node.operator === '~' ? this.safe(`-1 - ${code}`) : this.out.temporary(`0 - ${code}`), kind };
  }

  private isOperand(node: Expression): boolean {
    return this.evaluated.has(node) || node.kind === 'word';
  }

  private require(condition: string): void {
    this.out.emit(`if (!(${condition})) break ${this.bailout};`);
  }

  private safe(code: string, step?: number): Atom {
    const t = this.out.temporary(code);
    this.require(isSafe(t, step));
    return t;
  }

  private peekWord(word: Word): Atom {
    const { out } = this;
    const known = out.substituted.get(word);
    if (known !== undefined) return known;
    if (word.kind === 'literal') return out.literal(word.value);
    if (word.kind !== 'variable') throw new TypeError('not a simple word');
    const variable = out.variable(word.name, word.index !== undefined);
    this.peeked.push(variable);
    return word.index ? peekElement(out, variable, this.peekWord(word.index)) : peek(out, variable);
  }

  private operand(node: Expression, kind: Kind): Unboxed {
    const { out } = this;
    const value = this.evaluated.get(node) ?? (node.kind === 'word' ? this.peekWord(node.word) : 'undefined');
    const isExpected = !this.isCautious && kind !== 'big' && node.seen !== 0 && !(node.seen & SEEN_AS_TEXT);
    const word = node.kind === 'word' && !this.evaluated.has(node) ? node.word : undefined;
    const variable = word?.kind === 'variable' && !out.substituted.has(word) ? out.variable(word.name) : undefined;
    if (isExpected && kind === 'integer') {
      this.require(`typeof ${value} === 'number'`);
      return { code: value, kind };
    }
    const code = out.temporary();
    if (kind === 'big' && !variable?.isUnboxed) {
      this.require(`(${code} = bigIn(${value})) !== undefined`);
      return { code, kind };
    }
    if (variable?.isUnboxed) {
      out.emit(
        `if (${value} === null) ${isIntegral(kind) ? `break ${this.bailout}` : `${code} = d${variable.slot}`}; else`,
      );
    }
    if (kind === 'integer' || kind === 'either') out.emit(`if (typeof ${value} === 'number') ${code} = ${value}; else`);
    if (kind === 'double' || kind === 'either')
      out.emit(`if (${value}?.isDouble === true) ${code} = ${value}.value; else`);
    // Giving up inside the unlikely branch keeps `undefined` out of the likely one's type.
    const narrow = kind === 'big' ? '' : `${code} = +${code};`;
    if (isExpected) out.emit(`break ${this.bailout};`);
    else out.emit(`{ if ((${code} = ${kind}In(${value})) === undefined) break ${this.bailout}; ${narrow} }`);
    const isNull = variable?.isUnboxed ? `${value} === null || ` : '';
    return { code, kind, isDouble: `${isNull}${value}?.isDouble === true || doubleIn(${value}) !== undefined` };
  }

  /** Where the kind of a result hangs on operands that may be either, makes sure that one of them is a double. */
  private withADouble(operands: readonly Unboxed[]): Atom[] {
    const tests = operands.filter(({ kind }) => kind === 'either').map(({ isDouble }) => isDouble);
    if (tests.length > 0 && !operands.some(({ kind }) => kind === 'double')) this.require(tests.join(' || '));
    return operands.map(({ code }) => code);
  }

  private call({ name, operands }: Call, kind: Kind): Unboxed {
    const { out } = this;
    const command = out.findBuiltin(`tcl::mathfunc::${name}`);
    if (command) out.assumeBuiltin(`tcl::mathfunc::${name}`, command);
    if (command?.implementation instanceof FloatingFunction) {
      const values = operands.map((operand) => this.finish(operand, true).code).join(', ');
      const code = out.temporary(`${out.constant(command.implementation.compute)}(${values})`);
      this.require(`${code} === ${code}`);
      return { code, kind };
    }
    const lenient = TO_DOUBLE.has(name) || TO_INTEGER.has(name);
    const values = operands.map((operand) => this.fuse(operand, lenient));
    const codes = (lenient ? values.map(({ code }) => code) : this.withADouble(values)).join(', ');
    if (kind === 'big') return { code: name === 'entier' ? codes : out.temporary(`BigInt.asIntN(64, ${codes})`), kind };
    if (TO_INTEGER.has(name)) return { code: this.safe(`Math.trunc(${codes}) + 0`), kind };
    return { code: out.temporary(`${TO_DOUBLE.get(name) ?? `Math.${name}`}(${codes})`), kind };
  }

  private floating({ operator, left, right }: Binary): Atom {
    const [a, b] = this.withADouble([this.fuse(left, true), this.fuse(right, true)]);
    return this.out.temporary(`${a} ${operator} ${b}`);
  }

  /** An integer of either kind, as a `bigint`. */
  private big(node: Expression): Atom {
    const constant = constantOf(node);
    if (typeof constant === 'number') return sourceOf(BigInt(constant));
    const { code, kind } = this.fuse(node);
    return kind === 'big' ? code : this.out.temporary(`toBig(${code})`);
  }

  private bigOperation({ operator, left, right }: Binary): Atom {
    const { out } = this;
    const a = this.big(left);
    if (operator === '&' && constantOf(right) === MASK_64) return out.temporary(`BigInt.asUintN(64, ${a})`);
    const b = this.big(right);
    if (operator === '<<' || operator === '>>') this.require(`${b} >= 0n && ${b} < 4096n`);
    return out.temporary(`${a} ${operator} ${b}`);
  }

  private shiftCount(node: Expression, limit: number): Atom {
    const { code } = this.fuse(node);
    if (constantBelow(node, limit) === undefined) this.require(`${code} >= 0 && ${code} < ${limit}`);
    return code;
  }

  private unsignedResult(code: string): Atom {
    const t = this.out.temporary(code);
    this.unsigned.add(t);
    return t;
  }

  /** A test that all are unsigned 32-bit integers. It is empty if that is known. */
  private areUnsigned(...atoms: Atom[]): string {
    return atoms.flatMap((atom) => (this.unsigned.has(atom) ? [] : `${atom} >>> 0 === ${atom}`)).join(' && ');
  }

  private shift({ operator, right }: Binary, a: Atom): Atom {
    const count = this.shiftCount(right, 63);
    const known = constantBelow(right, 63);
    const factor = known === undefined ? `powerOfTwo(${count})` : `${powerOfTwo(known)}`;
    if (operator === '<<') return this.safe(`${a} * ${factor}`);
    const wide = `Math.floor(${a} / ${factor})`;
    const test = [this.areUnsigned(a), known !== undefined && known < 32 ? '' : `${count} < 32`]
      .filter(Boolean)
      .join(' && ');
    return test
      ? this.out.temporary(`${test} ? ${a} >>> ${count} : ${wide}`)
      : this.unsignedResult(`${a} >>> ${count}`);
  }

  private bitwise(operator: string, a: Atom, b: Atom): Atom {
    const { out } = this;
    const narrow = `(${a} ${operator} ${b}) >>> 0`;
    const test = operator === '&' && (this.unsigned.has(a) || this.unsigned.has(b)) ? '' : this.areUnsigned(a, b);
    if (test === '') return this.unsignedResult(narrow);
    const t = out.temporary();
    out.emit(`if (${test}) ${t} = ${narrow};`);
    out.emit(`else if ((${t} = ${BITWISE[operator]}(${a}, ${b})) < -${MAX}) break ${this.bailout};`);
    return t;
  }

  private integral(node: Binary): Atom {
    const { out } = this;
    const { operator, left, right } = node;
    const masked = lowMask(node);
    if (masked) {
      const bits = `${this.low32(masked[0], 32 - Math.clz32(masked[1]))} & ${masked[1] | 0}`;
      return this.unsignedResult(masked[1] < 2 ** 31 ? bits : `(${bits}) >>> 0`);
    }
    if (operator === '%') return this.remainder(node);
    const a = this.fuse(left).code;
    if (operator === '>>' || operator === '<<') return this.shift(node, a);
    const b = this.fuse(right).code;
    if (operator === '/') {
      this.require(`${b} !== 0`);
      return out.temporary(`Math.floor(${a} / ${b}) + 0`);
    }
    if (operator === '*') return this.safe(`${a} * ${b} + 0`);
    const constant = constantOf(right);
    const step = typeof constant !== 'number' ? undefined : operator === '-' ? -constant : constant;
    return operator in BITWISE ? this.bitwise(operator, a, b) : this.safe(`${a} ${operator} ${b}`, step);
  }

  /** A product that has been seen to overflow is reduced as it is made, as in `($seed * $a + $c) % $m`. */
  private remainder({ left, right }: Binary): Atom {
    const { out } = this;
    const modulus = this.fuse(right).code;
    const constant = constantOf(right);
    const isSmall = typeof constant !== 'number' || constant <= 2 ** 36;
    const reduced = (node: Expression): Atom => {
      if (this.kinds.of(node) !== 'big') return this.fuse(node).code;
      const operator = node.kind === 'binary' && !this.isOperand(node) && isSmall ? node.operator : undefined;
      if (node.kind !== 'binary' || (operator !== '+' && operator !== '*') || !(node.seen & SEEN_BIG)) {
        return out.temporary(`fromBig(${this.big(node)} % toBig(${modulus}))`);
      }
      if (operator === '+') return this.safe(`${reduced(node.left)} + ${reduced(node.right)}`);
      this.require(`${modulus} <= ${2 ** 36}`);
      return out.temporary(`multiplyModulo(${reduced(node.left)}, ${reduced(node.right)}, ${modulus})`);
    };
    if (typeof constant !== 'number' || constant <= 0) this.require(`${modulus} > 0`);
    const dividend = reduced(left);
    const t = out.temporary();
    // Beyond 32 bits, `%` is a slow library call. The product is exact, since it is no larger than the dividend.
    out.emit(`if ((${dividend} | 0) === ${dividend} || ${dividend} < 0) ${t} = ${dividend} % ${modulus};`);
    out.emit(`else ${t} = ${dividend} - Math.floor(${dividend} / ${modulus}) * ${modulus};`);
    out.emit(`${t} = ${t} < 0 ? ${t} + ${modulus} : ${t} + 0;`);
    return t;
  }

  /** An integer whose low `width` bits are those of an integer expression. They cannot overflow, up to 32. */
  private low32(node: Expression, width: number): string {
    const isComputed = !this.isOperand(node) && constantOf(node) === undefined;
    if (isComputed && node.kind === 'unary' && node.operator === '~') return `(~${this.low32(node.operand, width)})`;
    if (isComputed && node.kind === 'binary' && node.operator === '<<') {
      const bits = this.low32(node.left, width);
      const count = this.shiftCount(node.right, 64);
      return constantBelow(node.right, 32) === undefined
        ? `(${count} < 32 ? ${bits} << ${count} : 0)`
        : `(${bits} << ${count})`;
    }
    const count =
      isComputed && node.kind === 'binary' && node.operator === '>>' ? constantBelow(node.right, 32) : undefined;
    if (count !== undefined && node.kind === 'binary' && width + count <= 32)
      return `(${this.low32(node.left, width + count)} >>> ${count})`;
    if (isComputed && node.kind === 'binary' && WRAPPING.has(node.operator)) {
      const [a, b] = [this.low32(node.left, width), this.low32(node.right, width)];
      return node.operator === '*' ? `Math.imul(${a}, ${b})` : `((${a} ${node.operator} ${b}) | 0)`;
    }
    const { code, kind } = this.fuse(node);
    return kind === 'big' ? `lowBits(${code})` : `(${code} | 0)`;
  }
}
