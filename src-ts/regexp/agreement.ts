/**
 * Proves that a backtracking engine, which takes the first way that works, finds Tcl's match and submatches.
 *
 * Three arguments are combined:
 *
 * - Where every choice is settled, the ways through a text all branch off one path. If each choice tries going on
 *   before ending (or the reverse, for the shortest match), the first way that works is the preferred one.
 * - In a run of repeated single characters, take any two ways through a text, and for each boundary between
 *   items the later of their two positions: that is a way too. So if all items are greedy, the first way has every
 *   boundary as late as it can be, and satisfies any rule that prefers longer parts. Likewise if all are lazy.
 * - Once the end of a match is fixed, Tcl itself decides from left to right, part by part and branch by branch.
 */
import { ANYTHING, difference, NOTHING } from './char-set.js';
import { END, followInside, followsIn, isSettled, precede, isNullable, type Follow } from './choices.js';
import { capturesNothing, prefersShortest, type Plan } from './plan.js';
import { childrenOf, contains, INDIFFERENT, LONGEST, SHORTEST, type Node } from './tree.js';

/** The items that `node` matches one after another, whatever groups they are in. */
export function flatten(node: Node): Node[] {
  return node.kind === 'sequence' || node.kind === 'capture' ? childrenOf(node).flatMap(flatten) : [node];
}

/** Whether it takes all the rest of any text. */
export function isWildcard(node: Node | undefined): boolean {
  if (node?.kind !== 'repeat' || node.max !== Infinity || node.body.kind !== 'set') return false;
  return difference(ANYTHING, node.body.set).length === 0;
}

/** The first argument. */
function hasOnePath(node: Node, follow: Follow, preference: number): boolean {
  if (node.kind === 'lookahead') return true;
  if (!isSettled(node, follow)) return false;
  if (node.kind === 'repeat') {
    const isOrdered = node.min === node.max || !follow.mayEnd || node.preference === preference;
    return isOrdered && hasOnePath(node.body, followInside(node, follow), preference);
  }
  if (node.kind === 'choice') {
    const { branches } = node;
    const ending = branches.findIndex((branch) => isNullable(branch) && precede(branch, follow).mayEnd);
    // A branch that may end at once may also go on, and then no other can.
    if (ending >= 0 && ending !== (preference === SHORTEST ? 0 : branches.length - 1)) return false;
    return branches.every((branch) => hasOnePath(branch, follow, preference));
  }
  const items = childrenOf(node);
  const follows = followsIn(items, follow);
  return items.every((item, i) => hasOnePath(item, follows[i], preference));
}

function belongsInRun(item: Node, preference: number): boolean {
  if (item.kind !== 'repeat') return item.kind !== 'choice';
  return item.body.kind === 'set' && (item.preference === INDIFFERENT || item.preference === preference);
}

/** Whether the first way through `plan` after which `follow` matches is the one that Tcl takes. */
function findsPreferred(plan: Plan, follow: Follow): boolean {
  const preference = prefersShortest(plan) ? SHORTEST : LONGEST;
  const items = flatten(plan.node);
  const follows = followsIn(items, follow);
  const runStart = items.findLastIndex((item) => !belongsInRun(item, preference)) + 1;
  const head = items.slice(0, runStart);
  if (!head.every((item, i) => hasOnePath(item, follows[i], preference))) return false;
  // An item of the head that prefers otherwise would pass that on to a part that reaches into the run.
  const dissents = (node: Node): boolean =>
    node.kind === 'choice'
      ? preference !== LONGEST
      : node.kind === 'repeat' && node.preference === LONGEST + SHORTEST - preference;
  return (
    items.every((item, i) => i < runStart || isSettled(item, follows[i])) ||
    !head.some((item) => contains(item, dissents))
  );
}

/** The third argument: `plan` has to reach a given end, and `follow` comes after that. */
function dividesAlike(plan: Plan, follow: Follow): boolean {
  if (capturesNothing(plan)) return true;
  if (plan.kind === 'capture' || plan.kind === 'choice') return plan.parts.every((part) => dividesAlike(part, follow));
  if (hasOnePath(plan.node, follow, LONGEST)) return true;
  if (plan.node.kind !== 'sequence') return false;
  const { parts } = plan;
  const follows = followsIn(
    parts.map(({ node }) => node),
    follow,
  );
  return parts.every((part, i) => {
    if (i === parts.length - 1) return dividesAlike(part, follow);
    if (hasOnePath(part.node, follows[i], LONGEST)) return true;
    // The end of a part that nothing but an anchor follows is as fixed as that of the whole.
    return (isEnd(follows[i]) && dividesAlike(part, follows[i])) || findsPreferred(part, END);
  });
}

const FIXED_END: Follow = { first: NOTHING, mayEnd: false, certain: false };

function isEnd({ first, mayEnd }: Follow): boolean {
  return first.length === 0 && !mayEnd;
}

/** `plan` must not refer back. */
export function agreesWithBacktracking(plan: Plan): boolean {
  const last = flatten(plan.node).at(-1);
  const reachesEnd =
    last?.kind === 'anchor'
      ? last.anchor === 'end' || last.anchor === 'textEnd'
      : last?.kind === 'repeat' && isWildcard(last) && last.preference === LONGEST && !prefersShortest(plan);
  return findsPreferred(plan, END) || (reachesEnd && dividesAlike(plan, FIXED_END));
}
