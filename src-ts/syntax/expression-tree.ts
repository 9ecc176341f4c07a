import type { Value } from '../value/value.js';
import type { Word } from './tree.js';

export type UnaryOperator = '-' | '+' | '~' | '!';
export type Comparison = '<' | '>' | '<=' | '>=' | '==' | '!=';
export type Arithmetic = '**' | '*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '&' | '^' | '|';
export type BinaryOperator = Arithmetic | Comparison | 'eq' | 'ne' | 'in' | 'ni';

export const SEEN_INTEGER = 1;
export const SEEN_DOUBLE = 2;
export const SEEN_BIG = 4;
export const SEEN_OTHER = 8;
/** Compiled code has been replaced once already because it guessed wrong here. */
export const MISPREDICTED = 16;
/** A number that was seen had to be read from text. */
export const SEEN_AS_TEXT = 32;
export const SEEN_KINDS = SEEN_INTEGER | SEEN_DOUBLE | SEEN_BIG | SEEN_OTHER;

interface Node {
  /** Evaluating it may run a command, and so suspend. */
  readonly runsScript: boolean;
  /** The kinds of value that the tree evaluator got here, which the compiler specialises on. */
  seen: number;
  /** How many infix operators lead up to it, each the left operand of the next. */
  readonly chained: number;
}

export type Shape =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'word'; readonly word: Word }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'logical'; readonly operator: '&&' | '||'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'choice'; readonly test: Expression; readonly ifTrue: Expression; readonly ifFalse: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] };

export type Expression = Shape & Node;

/** Whether the result may be an operand as it was written, which `expr` then tries to read as a number. */
export function yieldsOperand(node: Expression): boolean {
  if (node.kind === 'choice') return yieldsOperand(node.ifTrue) || yieldsOperand(node.ifFalse);
  return node.kind === 'constant' || node.kind === 'word' || node.kind === 'call';
}
