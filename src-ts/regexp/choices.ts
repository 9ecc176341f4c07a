/**
 * What a backtracking engine has to decide while it matches an expression, and what wrong guesses may cost.
 *
 * A choice is settled if the next character leaves at most one option that can go on consuming. Wrong options
 * of a settled choice fail at once, so only the open ones multiply the work.
 */
import { intersection, NEWLINE, NOTHING, overlap, union, type CharSet } from './char-set.js';
import { childrenOf, type Node, type Repeat } from './tree.js';

/** What may come after a node. */
export interface Follow {
  /** The characters that it can begin with. */
  readonly first: CharSet;
  /** The match may end here, though there is more text. */
  readonly mayEnd: boolean;
  /** It matches, whatever the text. */
  readonly certain: boolean;
}

export const END: Follow = { first: NOTHING, mayEnd: true, certain: true };

export function isNullable(node: Node): boolean {
  if (node.kind === 'set') return false;
  if (node.kind === 'choice') return node.branches.some(isNullable);
  return node.kind === 'lookahead' || (node.kind === 'repeat' && node.min === 0) || childrenOf(node).every(isNullable);
}

function either(a: Follow, b: Follow): Follow {
  return { first: union(a.first, b.first), mayEnd: a.mayEnd || b.mayEnd, certain: a.certain || b.certain };
}

/** Describes `node` together with what follows it. */
export function precede(node: Node, follow: Follow): Follow {
  switch (node.kind) {
    case 'set':
      return { first: node.set, mayEnd: false, certain: false };
    case 'anchor':
      if (node.anchor === 'end' || node.anchor === 'textEnd') return { first: NOTHING, mayEnd: false, certain: false };
      if (node.anchor !== 'lineEnd') return { ...follow, certain: false };
      return { ...follow, first: intersection(follow.first, NEWLINE), certain: false };
    case 'sequence':
      return node.items.reduceRight((rest, item) => precede(item, rest), follow);
    case 'choice':
      return node.branches.map((branch) => precede(branch, follow)).reduce(either);
    case 'capture':
      return precede(node.body, follow);
    case 'repeat':
      return node.min === 0 ? either(precede(node.body, follow), follow) : precede(node.body, follow);
    default:
      return { ...follow, certain: false };
  }
}

/** What follows each of `items`. */
export function followsIn(items: readonly Node[], follow: Follow): Follow[] {
  const follows = [follow];
  for (const item of items.slice(1).reverse()) follows.push(precede(item, follows[follows.length - 1]));
  return follows.reverse();
}

/** What follows one turn of a repetition. */
export function followInside(node: Repeat, follow: Follow): Follow {
  if (node.max === 1) return follow;
  return { ...either(precede(node.body, follow), follow), certain: follow.certain && node.min <= 1 };
}

/** The sets that the first few characters of any match of `node` belong to. */
function leadingSets(node: Node): CharSet[] {
  const items = node.kind === 'sequence' ? node.items : [node];
  const end = items.findIndex((item) => item.kind !== 'set');
  return items.slice(0, end < 0 ? undefined : end).map((item) => (item.kind === 'set' ? item.set : NOTHING));
}

/** Whether the choice that `node` itself makes is settled. Those inside it do not count. */
export function isSettled(node: Node, follow: Follow): boolean {
  if (node.kind === 'repeat') {
    if (isNullable(node.body)) return false;
    return node.min === node.max || !overlap(precede(node.body, follow).first, follow.first);
  }
  if (node.kind !== 'choice') return true;
  if (node.branches.filter(isNullable).length > 1) return false;
  const options = node.branches.map((branch) => ({ ...precede(branch, follow), leading: leadingSets(branch) }));
  return options.every((a, i) =>
    options
      .slice(0, i)
      .every(
        (b) =>
          !overlap(a.first, b.first) ||
          a.leading.some((set, at) => at < b.leading.length && !overlap(set, b.leading[at])),
      ),
  );
}

/** For a text of length n, there are at most `factor * n ** degree` ways to try. */
export interface Cost {
  readonly factor: number;
  readonly degree: number;
  /** Trying one of them may read on through the text, and then fail. */
  readonly scans: boolean;
}

const FREE: Cost = { factor: 1, degree: 0, scans: false };

function times(a: Cost, b: Cost): Cost {
  return { factor: a.factor * b.factor, degree: a.degree + b.degree, scans: a.scans || b.scans };
}

function repeatCost(node: Repeat, follow: Follow): Cost {
  const { min, max } = node;
  const { factor, degree, scans } = costOf(node.body, followInside(node, follow));
  const isOpen = !isSettled(node, follow);
  if (max === Infinity) {
    if (factor > 1 || degree > 0 || isNullable(node.body)) return { ...FREE, factor: Infinity };
    if (follow.certain) return { factor, degree, scans };
    return { factor, degree: isOpen ? 1 : 0, scans: scans || !isOpen };
  }
  const counts = isNullable(node.body) ? 2 ** max : isOpen && !follow.certain ? max - min + 1 : 1;
  return { factor: factor ** max * counts, degree: degree * max, scans };
}

export function costOf(node: Node, follow: Follow): Cost {
  switch (node.kind) {
    case 'sequence': {
      const follows = followsIn(node.items, follow);
      return node.items.map((item, i) => costOf(item, follows[i])).reduce(times, FREE);
    }
    case 'choice': {
      const isOpen = !follow.certain && !isSettled(node, follow);
      return node.branches
        .map((branch) => costOf(branch, follow))
        .reduce((a, b) => ({
          factor: isOpen ? a.factor + b.factor : Math.max(a.factor, b.factor),
          degree: Math.max(a.degree, b.degree),
          scans: a.scans || b.scans,
        }));
    }
    case 'capture':
      return costOf(node.body, follow);
    case 'repeat':
      return repeatCost(node, follow);
    case 'lookahead': {
      // Its scan is repeated wherever it is tried, even if it succeeds.
      const { factor, degree, scans } = costOf(node.body, { ...END, certain: false });
      return { factor, degree: degree + (scans ? 1 : 0), scans: false };
    }
    default:
      return FREE;
  }
}
