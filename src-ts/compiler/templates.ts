/**
 * Unbraced expressions, such as `expr $a + [f]*2` and `if ![done] ...`.
 *
 * Their text is only known after substitution. But while every substitution gives a number, the text
 * parses to the same tree, so that tree is compiled with a hole for each.
 */
import { parseExpression } from '../syntax/expression-parser.js';
import type { Expression } from '../syntax/expression-tree.js';
import type { Word } from '../syntax/tree.js';
import { str } from '../value/value.js';
import type { Emitter } from './emitter.js';
import type { ScriptCompiler } from './scripts.js';
import { unlessMalformed } from './words.js';

const HOLE = '\0';
const ARITHMETIC_TEXT = /^[\w\s.+\-*/%<>=!&|^~?:(),]*$/;
/** A number here would run into its neighbour, or be compared by its spelling. */
const UNSUITABLE = /[\w.]\0|\0[\w.]|\b(?:eq|ne|in|ni)\b/;

export interface Template {
  readonly tree: Expression;
  /** What to substitute, in order. */
  readonly sources: readonly Word[];
  /** The variables that stand for them in the tree. */
  readonly holes: readonly Word[];
}

function wordsIn(node: Expression): Word[] {
  switch (node.kind) {
    case 'constant':
      return [];
    case 'word':
      return [node.word];
    case 'unary':
      return wordsIn(node.operand);
    case 'binary':
    case 'logical':
      return [node.left, node.right].flatMap(wordsIn);
    case 'choice':
      return [node.test, node.ifTrue, node.ifFalse].flatMap(wordsIn);
    case 'call':
      return node.operands.flatMap(wordsIn);
  }
}

export function templateOf(words: readonly Word[]): Template | undefined {
  const parts = words.map((word) => (word.kind === 'joined' ? word.parts : [word]));
  if (parts.flat().some((part) => part.kind === 'literal' && !ARITHMETIC_TEXT.test(str(part.value)))) return undefined;
  const text = parts
    .map((word) => word.map((part) => (part.kind === 'literal' ? str(part.value) : HOLE)).join(''))
    .join(' ');
  if (UNSUITABLE.test(text)) return undefined;
  const value = text.replaceAll(HOLE, '${hole}');
  const tree = unlessMalformed(() => parseExpression({ text: value }));
  return tree && { tree, sources: parts.flat().filter(({ kind }) => kind !== 'literal'), holes: wordsIn(tree) };
}

/**
 * Substitutes, and then emits `numeric` for when all went to plan and `otherwise` for the rest. In the
 * latter, compiling the original words again gives their values without repeating their effects.
 */
export function fillTemplate(
  out: Emitter,
  scripts: ScriptCompiler,
  { tree, sources, holes }: Template,
  numeric: (tree: Expression) => void,
  otherwise: () => void,
): void {
  const values = scripts.words(sources);
  const numbers = values.map((value) => out.temporary(`typeof ${value} === 'number' ? ${value} : asOperand(${value})`));
  const { guarded } = out;
  out.emit(`if (${['true', ...numbers.map((number) => `${number} !== undefined`)].join(' && ')}) {`);
  out.knowing(holes, numbers, () => numeric(tree));
  out.emit('} else {');
  out.guarded = guarded;
  out.knowing(sources, values, otherwise);
  out.emit('}');
  out.guarded = false;
}
