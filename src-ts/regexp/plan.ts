/**
 * Tcl's rules for submatches, as a plan for dividing a match among the parts of the expression.
 *
 * A branch is cut into parts around each atom that captures, refers back, or differs in preference from
 * those before it. From left to right, each part takes the longest or shortest text that lets the rest match.
 */
import { INDIFFERENT, LONGEST, sequence, SHORTEST, type Node, type Repeat } from './tree.js';

const PREFERENCES = LONGEST | SHORTEST;
const CAPTURES = 4;
const REFERS_BACK = 8;

export interface Plan {
  readonly node: Node;
  readonly preference: number;
  /** Every preference inside it, and whether anything inside captures or refers back. */
  readonly traits: number;
  /** How to divide its match: not at all, or as the node of that kind does among `parts`. */
  readonly kind: 'whole' | 'capture' | 'choice' | 'sequence' | 'repeat' | 'backReference';
  readonly parts: readonly Plan[];
}

export function capturesNothing(plan: Plan): boolean {
  return (plan.traits & (CAPTURES | REFERS_BACK)) === 0;
}

export function refersBack(plan: Plan): boolean {
  return (plan.traits & REFERS_BACK) !== 0;
}

export function prefersShortest(plan: Plan): boolean {
  return plan.preference === SHORTEST;
}

function needsDividing(traits: number): boolean {
  return traits >= PREFERENCES;
}

function whole(node: Node, preference: number, traits = preference): Plan {
  return { node, preference, traits, kind: 'whole', parts: [] };
}

function planSequence(node: Node, items: readonly Node[]): Plan {
  const parts: Plan[] = [];
  let run: Node[] = [];
  let [preference, traits, runTraits] = [INDIFFERENT, 0, 0];
  for (const item of items) {
    const plan = planFor(item);
    preference ||= plan.preference;
    traits |= plan.traits;
    if (!needsDividing(runTraits | plan.traits)) {
      run.push(item);
      runTraits |= plan.traits;
      continue;
    }
    if (run.length > 0) parts.push(whole(sequence(run), runTraits));
    // `{1,1}` gives its preference to what is around it, but divides as its atom does.
    const isOnce = item.kind === 'repeat' && item.min === 1 && item.max === 1;
    parts.push(isOnce ? plan.parts[0] : plan);
    run = [];
    runTraits = 0;
  }
  if (parts.length === 0) return whole(node, preference);
  if (run.length > 0) parts.push(whole(sequence(run), runTraits));
  return parts.length === 1
    ? { ...parts[0], preference, traits }
    : { node, preference, traits, kind: 'sequence', parts };
}

function planRepeat(node: Repeat): Plan {
  const { min, max } = node;
  const body = planFor(node.body);
  const preference = node.preference || body.preference;
  const traits = node.preference | body.traits;
  const plan = { node, preference, traits };
  if (min === 1 && max === 1) return { ...plan, kind: 'sequence', parts: [body] };
  if (capturesNothing(body)) return whole(node, preference, traits);
  if (node.body.kind === 'backReference') return { ...plan, kind: 'backReference', parts: [] };
  if (min === 0 || refersBack(body)) return { ...plan, kind: 'repeat', parts: [body] };
  // Only the last turn captures, so those before it need no dividing.
  const earlier = whole({ ...node, min: min - 1, max: max - 1 }, preference);
  return { ...plan, kind: 'sequence', parts: [earlier, body] };
}

export function planFor(node: Node): Plan {
  switch (node.kind) {
    case 'sequence':
      return planSequence(node, node.items);
    case 'repeat':
      return planRepeat(node);
    case 'choice': {
      const parts = node.branches.map(planFor);
      return {
        node,
        preference: LONGEST,
        traits: parts.reduce((traits, part) => traits | part.traits, LONGEST),
        kind: 'choice',
        parts,
      };
    }
    case 'capture': {
      const body = planFor(node.body);
      return { node, preference: body.preference, traits: body.traits | CAPTURES, kind: 'capture', parts: [body] };
    }
    case 'backReference':
      return { node, preference: INDIFFERENT, traits: REFERS_BACK, kind: 'backReference', parts: [] };
    default:
      return whole(node, INDIFFERENT);
  }
}
