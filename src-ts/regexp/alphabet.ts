/** Characters that no part of an expression tells apart share one letter, so that automata stay small. */
import { has, type CharSet } from './char-set.js';
import { wordCharacters } from './classes.js';
import { contains, type Anchor, type Node } from './tree.js';

/** What anchors see on one side of a position. `CUT` is an edge of the text that does not start or end a line. */
export const EDGE = 0;
export const CUT = 1;
export const BREAK = 2;
export const WORD = 3;
export const OTHER = 4;

export function anchorHolds(anchor: Anchor, before: number, after: number): boolean {
  switch (anchor) {
    case 'start':
      return before === EDGE;
    case 'end':
      return after === EDGE;
    case 'lineStart':
      return before === EDGE || before === BREAK;
    case 'lineEnd':
      return after === EDGE || after === BREAK;
    case 'textStart':
      return before <= CUT;
    case 'textEnd':
      return after <= CUT;
    case 'wordStart':
      return before !== WORD && after === WORD;
    case 'wordEnd':
      return before === WORD && after !== WORD;
    case 'wordEdge':
      return (before === WORD) !== (after === WORD);
    case 'notWordEdge':
      return (before === WORD) === (after === WORD);
  }
}

export class Alphabet {
  /** For each letter, what anchors see. The first two letters are `EDGE` and `CUT` themselves. */
  readonly sides = [EDGE, CUT];
  /** For each letter, one of its characters. */
  readonly examples = [-1, -1];
  private readonly sets: readonly CharSet[];
  private readonly seesWords: boolean;
  private readonly seesBreaks: boolean;
  /** Letters are given out as characters turn up. 0 means that one has not yet. */
  private readonly latin = new Int32Array(256);
  private readonly others = new Map<number, number>();
  private readonly bySignature = new Map<string, number>();

  constructor(tree: Node) {
    const sets = new Map<CharSet | number, CharSet>();
    let anchors = '';
    contains(tree, (node) => {
      if (node.kind === 'anchor') anchors += node.anchor;
      if (node.kind !== 'set') return false;
      const { set } = node;
      sets.set(set.length === 2 ? set[0] * 0x20000 + set[1] : set, set);
      return false;
    });
    this.sets = [...sets.values()];
    this.seesWords = /word/i.test(anchors);
    this.seesBreaks = anchors.includes('line');
  }

  letterOf(code: number): number {
    return (code < 256 ? this.latin[code] : this.others.get(code)) || this.classify(code);
  }

  private classify(code: number): number {
    const side =
      this.seesBreaks && code === 0x0a ? BREAK : this.seesWords && has(wordCharacters(), code) ? WORD : OTHER;
    const signature = side + this.sets.map((set) => (has(set, code) ? '1' : '0')).join('');
    let letter = this.bySignature.get(signature);
    if (letter === undefined) {
      this.bySignature.set(signature, (letter = this.sides.length));
      this.sides.push(side);
      this.examples.push(code);
    }
    if (code < 256) this.latin[code] = letter;
    else this.others.set(code, letter);
    return letter;
  }
}
