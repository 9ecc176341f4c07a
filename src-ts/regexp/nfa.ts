/** Thompson's construction. Groups leave no trace, and a back reference stands for anything its group could match. */
import { anchorHolds } from './alphabet.js';
import type { CharSet } from './char-set.js';
import { badPattern } from './faults.js';
import { childrenOf, type Anchor, type Lookahead, type Node, type Repeat } from './tree.js';

const MAX_STATES = 200_000;
export const ACCEPT = 0;

/** A state with a `set` consumes a character. Any other moves on without one, if its conditions hold. */
interface State {
  readonly set: CharSet | undefined;
  readonly anchor: Anchor | undefined;
  readonly lookahead: Lookahead | undefined;
  readonly next: number[];
}

/** Refuses an expression whose counted repetitions multiply out to too much. */
export function checkSize(tree: Node): void {
  const sizes = new Map<Node, number>();
  const sizeOf = (node: Node): number => {
    if (node.kind === 'backReference') return sizes.get(node.target) ?? sizeOf(node.target);
    let size = 0;
    for (const child of childrenOf(node)) size += sizeOf(child);
    if (node.kind === 'capture') sizes.set(node.body, size);
    if (node.kind === 'repeat') size *= node.max === Infinity ? Math.max(node.min, 1) : node.max;
    if (size >= MAX_STATES) throw badPattern('ESPACE');
    return size + 1;
  };
  sizeOf(tree);
}

export class Nfa {
  readonly states: State[] = [];
  readonly start: number;
  private readonly visited: Int32Array;
  private visit = 0;

  constructor(
    tree: Node,
    /** It reads the text from right to left. */
    readonly backward: boolean,
  ) {
    this.add([]);
    this.start = this.build(tree, ACCEPT);
    this.visited = new Int32Array(this.states.length);
  }

  /**
   * The states, accepting or consuming, that `pending` lead to at a position between the sides `before` and `after`.
   * It empties `pending`.
   */
  closure(pending: number[], before: number, after: number, passes: (lookahead: Lookahead) => boolean): number[] {
    const reached: number[] = [];
    const visit = ++this.visit;
    for (let index = pending.pop(); index !== undefined; index = pending.pop()) {
      if (this.visited[index] === visit) continue;
      this.visited[index] = visit;
      const { set, anchor, lookahead, next } = this.states[index];
      if (set || index === ACCEPT) reached.push(index);
      else if ((!anchor || anchorHolds(anchor, before, after)) && (!lookahead || passes(lookahead))) {
        for (const target of next) pending.push(target);
      }
    }
    return reached;
  }

  private add(next: number[], set?: CharSet, anchor?: Anchor, lookahead?: Lookahead): number {
    return this.states.push({ set, anchor, lookahead, next }) - 1;
  }

  /** The state from which `node` leads to `next`. */
  private build(node: Node, next: number): number {
    switch (node.kind) {
      case 'set':
        return this.add([next], node.set);
      case 'anchor':
        return this.add([next], undefined, node.anchor);
      case 'lookahead':
        return this.add([next], undefined, undefined, node);
      case 'capture':
        return this.build(node.body, next);
      case 'backReference':
        return this.build(node.target, next);
      case 'choice':
        return this.add(node.branches.map((branch) => this.build(branch, next)));
      case 'repeat':
        return this.repeat(node, next);
      case 'sequence': {
        let entry = next;
        for (const item of this.backward ? node.items : node.items.toReversed()) entry = this.build(item, entry);
        return entry;
      }
    }
  }

  private repeat({ body, min, max }: Repeat, next: number): number {
    let entry = next;
    let required = min;
    if (max === Infinity) {
      const loop = this.add([next]);
      const turn = this.build(body, loop);
      this.states[loop].next.push(turn);
      entry = required-- > 0 ? turn : loop;
    } else {
      for (let count = min; count < max; count++) entry = this.add([this.build(body, entry), next]);
    }
    for (; required > 0; required--) entry = this.build(body, entry);
    return entry;
  }
}
