/** The syntax tree of a regular expression. */
import type { CharSet } from './char-set.js';

/** `^` and `$` are `start` and `end`, or in newline-sensitive matching `lineStart` and `lineEnd`. */
export type Anchor =
  | 'start'
  | 'end'
  | 'lineStart'
  | 'lineEnd'
  | 'textStart'
  | 'textEnd'
  | 'wordStart'
  | 'wordEnd'
  | 'wordEdge'
  | 'notWordEdge';

/** Which of several possible matches a node prefers. They are bits, so that a mix of both shows. */
export const INDIFFERENT = 0;
export const LONGEST = 1;
export const SHORTEST = 2;

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly preference: number;
}

export interface Lookahead {
  readonly kind: 'lookahead';
  readonly body: Node;
  readonly negated: boolean;
}

export type Node =
  | { readonly kind: 'set'; readonly set: CharSet }
  | { readonly kind: 'anchor'; readonly anchor: Anchor }
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | { readonly kind: 'choice'; readonly branches: readonly Node[] }
  | { readonly kind: 'capture'; readonly group: number; readonly body: Node }
  /** `target` is the body of the group: whatever the reference matches, it matches too. */
  | { readonly kind: 'backReference'; readonly group: number; readonly target: Node }
  | Repeat
  | Lookahead;

export function sequence(items: readonly Node[]): Node {
  return { kind: 'sequence', items };
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'choice') return node.branches;
  return 'body' in node ? [node.body] : [];
}

/** Whether `node` or anything inside it passes `test`. */
export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test));
}
