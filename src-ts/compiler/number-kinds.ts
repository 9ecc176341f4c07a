/** What kind of number an expression is expected to compute, judging by what the tree evaluator saw. */
import { FloatingFunction } from '../runtime/builtin.js';
import type { Command } from '../runtime/command.js';
import { binaryOperations, unaryOperations } from '../runtime/expression-evaluator.js';
import { SEEN_BIG, SEEN_DOUBLE, SEEN_INTEGER, SEEN_OTHER, type Expression } from '../syntax/expression-tree.js';
import { Double } from '../value/double.js';
import { asNumber, type Numeric } from '../value/number.js';
import { unlessMalformed } from './words.js';

/**
 * An `integer` is a safe one, and a `big` one is of any size and held as a `bigint`. An `either` operand may be an
 * integer or a double, which is enough beside a double or in a comparison. Elsewhere it is expected to be a double.
 */
export type Kind = 'integer' | 'big' | 'double' | 'either';

export type Binary = Extract<Expression, { kind: 'binary' }>;
export type Call = Extract<Expression, { kind: 'call' }>;

const TWO_32 = 2 ** 32;
const FLOATING = new Set(['+', '-', '*', '/']);
const INTEGRAL = new Set(['%', '<<', '>>', '&', '|', '^']);
export const TO_DOUBLE: ReadonlyMap<string, string> = new Map([
  ['sqrt', 'Math.sqrt'],
  ['floor', 'Math.floor'],
  ['ceil', 'Math.ceil'],
]);
export const TO_INTEGER = new Set(['int', 'wide', 'entier']);

/** The value of arithmetic on constants alone, where that is cheap to find. */
export function constantOf(node: Expression): Numeric | undefined {
  if (node.kind === 'constant') return asNumber(node.value);
  if (node.kind === 'unary') {
    const operand = constantOf(node.operand);
    return operand === undefined ? undefined : unlessMalformed(() => asNumber(unaryOperations[node.operator](operand)));
  }
  if (node.kind !== 'binary') return undefined;
  const right = constantOf(node.right);
  const left = right === undefined ? undefined : constantOf(node.left);
  if (typeof right !== 'number' || left === undefined || node.operator === 'eq' || node.operator === 'ne')
    return undefined;
  if (node.operator === 'in' || node.operator === 'ni') return undefined;
  if ((node.operator === '<<' || node.operator === '**') && right > 128) return undefined;
  return unlessMalformed(() => asNumber(binaryOperations[node.operator](left, right)));
}

/** For `x & mask` and `x % 2**n`: the operand and the mask, if only the operand's low 32 bits matter. */
export function lowMask({ operator, left, right }: Binary): [operand: Expression, mask: number] | undefined {
  const isSwapped = operator === '&' && constantOf(right) === undefined;
  const constant = constantOf(isSwapped ? left : right);
  if (typeof constant !== 'number' || constant <= 0 || constant > TWO_32) return undefined;
  if (operator === '&') return constant < TWO_32 ? [isSwapped ? right : left, constant] : undefined;
  const isPowerOfTwo = (constant & (constant - 1)) === 0;
  return operator === '%' && isPowerOfTwo && left.kind === 'binary' ? [left, constant - 1] : undefined;
}

export function isIntegral(kind: Kind | undefined): boolean {
  return kind === 'integer' || kind === 'big';
}

function observedKind({ seen }: Expression): Kind | undefined {
  if (seen & SEEN_BIG) return seen & SEEN_DOUBLE ? undefined : 'big';
  if (seen & SEEN_DOUBLE) return seen & SEEN_INTEGER ? 'either' : 'double';
  return seen & SEEN_INTEGER || !(seen & SEEN_OTHER) ? 'integer' : undefined;
}

function constantKind(number: Numeric): Kind | undefined {
  if (number instanceof Double) return Number.isFinite(number.value) ? 'double' : undefined;
  return typeof number === 'number' ? 'integer' : 'big';
}

export class Kinds {
  private readonly known = new Map<Expression, Kind | undefined>();

  constructor(
    /** Whether the value of a node can be had without effects. */
    private readonly isAtHand: (node: Expression) => boolean,
    /** The command behind a function, if it is the built-in one. */
    private readonly builtin: (functionName: string) => Command | undefined,
  ) {}

  /** Undefined if the node cannot be computed on unboxed numbers. */
  of(node: Expression): Kind | undefined {
    if (!this.known.has(node)) this.known.set(node, this.find(node));
    return this.known.get(node);
  }

  private find(node: Expression): Kind | undefined {
    const constant = constantOf(node);
    if (constant !== undefined) return constantKind(constant);
    if (node.kind === 'constant') return undefined;
    if (this.isAtHand(node)) return observedKind(node);
    if (node.kind === 'call') return this.ofCall(node);
    if (node.kind === 'binary') return this.ofBinary(node);
    if (node.kind !== 'unary' || node.operator === '!') return undefined;
    const kind = this.of(node.operand);
    return isIntegral(kind) ? kind : kind && node.operator !== '~' ? 'double' : undefined;
  }

  private ofBinary(node: Binary): Kind | undefined {
    const { operator, left, right, seen } = node;
    if (!FLOATING.has(operator) && !INTEGRAL.has(operator)) return undefined;
    const a = this.of(left);
    const b = a && this.of(right);
    if (!a || !b) return undefined;
    if (!isIntegral(a) || !isIntegral(b)) {
      return FLOATING.has(operator) && a !== 'big' && b !== 'big' ? 'double' : undefined;
    }
    if (lowMask(node)) return 'integer';
    if (operator === '%') return b === 'integer' ? b : undefined;
    if (operator === '/') return a === 'integer' && b === 'integer' ? a : undefined;
    if ((operator === '<<' || operator === '>>') && b === 'big') return undefined;
    return a === 'big' || b === 'big' || seen & SEEN_BIG ? 'big' : 'integer';
  }

  private ofCall({ name, operands }: Call): Kind | undefined {
    const command = this.builtin(name);
    if (!command) return undefined;
    const kinds = operands.map((operand) => this.of(operand));
    if (command.implementation instanceof FloatingFunction) {
      const isWellFormed = kinds.length === command.implementation.compute.length;
      return isWellFormed && kinds.every((kind) => kind !== undefined && kind !== 'big') ? 'double' : undefined;
    }
    if (name === 'min' || name === 'max') {
      return kinds.length > 0 && kinds.every((kind) => kind === 'integer') ? 'integer' : undefined;
    }
    const [kind] = kinds;
    if (kinds.length !== 1 || !kind) return undefined;
    if (kind === 'big') return TO_INTEGER.has(name) ? kind : undefined;
    if (name === 'abs') return kind === 'either' ? 'double' : kind;
    return TO_DOUBLE.has(name) ? 'double' : TO_INTEGER.has(name) ? 'integer' : undefined;
  }
}
