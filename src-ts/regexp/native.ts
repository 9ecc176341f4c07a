/** Hands an expression to JavaScript's engine, which compiles it to machine code. */
import { flatten, isWildcard } from './agreement.js';
import { ANYTHING, difference, type CharSet } from './char-set.js';
import { costOf, END } from './choices.js';
import { wordCharacters } from './classes.js';
import { NOTBOL, NOTEOL } from './flags.js';
import { contains, SHORTEST, type Anchor, type Node } from './tree.js';

/** The steps that backtracking may take at worst, beyond those in proportion to the text. */
const BUDGET = 2 ** 18;
const MAX_LINEAR_FACTOR = 64;

/** Options for `Native.exec`, beside the flags of a match. */
export const STICKY = 4;
export const INDICES = 8;

function characterSource(code: number): string {
  return `\\u${code.toString(16).padStart(4, '0')}`;
}

function setSource(set: CharSet): string {
  if (set.length === 2 && set[1] === set[0] + 1) return characterSource(set[0]);
  const negated = set[0] === 0 && set[set.length - 1] === ANYTHING[1];
  const bounds = negated ? difference(ANYTHING, set) : set;
  const ends = bounds.map((code, i) => (i % 2 === 0 ? characterSource(code) : `-${characterSource(code - 1)}`));
  return `[${negated ? '^' : ''}${ends.join('')}]`;
}

function anchorSource(anchor: Anchor, flags: number): string {
  switch (anchor) {
    case 'start':
      return flags & NOTBOL ? '[]' : '^';
    case 'end':
      return flags & NOTEOL ? '[]' : '$';
    case 'lineStart':
      return flags & NOTBOL ? '(?<=\\n)' : '(?<![^\\n])';
    case 'lineEnd':
      return flags & NOTEOL ? '(?=\\n)' : '(?![^\\n])';
    case 'textStart':
      return '^';
    case 'textEnd':
      return '$';
  }
  const word = setSource(wordCharacters());
  const edge = (before: string, after: string): string => `(?<${before}${word})(?${after}${word})`;
  if (anchor === 'wordStart') return edge('!', '=');
  if (anchor === 'wordEnd') return edge('=', '!');
  return anchor === 'wordEdge' ? `(?:${edge('!', '=')}|${edge('=', '!')})` : `(?:${edge('!', '!')}|${edge('=', '=')})`;
}

function sourceOf(node: Node, flags: number): string {
  switch (node.kind) {
    case 'set':
      return setSource(node.set);
    case 'anchor':
      return anchorSource(node.anchor, flags);
    case 'sequence':
      return node.items.map((item) => sourceOf(item, flags)).join('');
    case 'choice':
      return `(?:${node.branches.map((branch) => sourceOf(branch, flags)).join('|')})`;
    case 'capture':
      return `(${sourceOf(node.body, flags)})`;
    case 'lookahead':
      return `(?${node.negated ? '!' : '='}${sourceOf(node.body, flags)})`;
    case 'backReference':
      throw new TypeError('a back reference cannot be translated');
    case 'repeat': {
      const { body, min, max, preference } = node;
      return `(?:${sourceOf(body, flags)}){${min},${max === Infinity ? '' : max}}${preference === SHORTEST ? '?' : ''}`;
    }
  }
}

/** Whether a match that does not start where the text does is impossible, or implies one that does. */
export function isAnchored(tree: Node): boolean {
  const first = flatten(tree).at(0);
  if (first?.kind === 'choice') return first.branches.every(isAnchored);
  return first?.kind === 'anchor' ? first.anchor === 'start' || first.anchor === 'textStart' : isWildcard(first);
}

/** The longest text for which `factor * length ** degree / degree!` steps are affordable. */
function affordableLength(factor: number, degree: number): number {
  if (degree <= 1 && factor <= MAX_LINEAR_FACTOR) return Infinity;
  let steps = BUDGET / factor;
  for (let i = 2; i <= Math.min(degree, 8); i++) steps *= i;
  return steps < 1 ? -1 : steps ** (1 / degree);
}

export class Native {
  /** The longest text that it may search, and the longest that it may try to match at one position. */
  readonly searchLimit: number;
  readonly attemptLimit: number;
  private readonly looksBehind: boolean;
  private readonly variants: (RegExp | undefined)[] = [];

  constructor(
    private readonly tree: Node,
    private readonly anchored: boolean,
  ) {
    const { factor, degree, scans } = costOf(tree, END);
    const attempt = degree + (scans ? 1 : 0);
    this.attemptLimit = affordableLength(factor, attempt);
    this.searchLimit = affordableLength(factor, anchored ? attempt : attempt + 1);
    this.looksBehind = contains(tree, (node) => node.kind === 'anchor' && !/^(end|lineEnd|textEnd)$/.test(node.anchor));
  }

  test(text: string): boolean {
    const regexp = this.variant(0);
    regexp.lastIndex = 0;
    return regexp.test(text);
  }

  /** Searches from `from`, in a text that counts as beginning at `start`. Only `index` is relative to all of it. */
  exec(text: string, start: number, from: number, options: number): RegExpExecArray | undefined {
    const skipped = this.looksBehind ? start : 0;
    const regexp = this.variant(this.looksBehind ? options : options & ~NOTBOL);
    regexp.lastIndex = from - skipped;
    const match = regexp.exec(skipped > 0 ? text.slice(skipped) : text);
    if (match && skipped > 0) match.index += skipped;
    return match ?? undefined;
  }

  private variant(options: number): RegExp {
    return (this.variants[options] ??= new RegExp(
      sourceOf(this.tree, options),
      (options & STICKY || this.anchored ? 'y' : 'g') + (options & INDICES ? 'd' : ''),
    ));
  }
}
