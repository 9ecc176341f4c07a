/** Parses advanced, extended and basic regular expressions, and literal strings. */
import { NOTHING, type CharSet } from './char-set.js';
import { badPattern } from './faults.js';
import { BOSONLY, NLANCH, QUOTE } from './flags.js';
import { Scanner, type Note } from './scanner.js';
import { INDIFFERENT, LONGEST, sequence, SHORTEST, type Anchor, type Node } from './tree.js';

/** Deeper nesting is refused, so that every pass over the tree may recurse. */
const MAX_NESTING = 1000;
const ESCAPED_ANCHORS: Readonly<Record<string, Anchor>> = {
  A: 'textStart',
  Z: 'textEnd',
  m: 'wordStart',
  M: 'wordEnd',
  y: 'wordEdge',
  Y: 'notWordEdge',
};

export interface Pattern {
  readonly tree: Node;
  readonly groupCount: number;
  /** The flags after embedded options. */
  readonly flags: number;
  readonly notes: ReadonlySet<Note>;
}

function oneOf(set: CharSet): Node {
  return { kind: 'set', set };
}

class Parser extends Scanner {
  /** The bodies of the groups that a back reference may name. */
  private readonly closedGroups = new Map<number, Node>();
  private depth = 0;

  parse(): Node {
    this.prefixes();
    const tree = this.flags & QUOTE ? this.quoted() : this.choice(false);
    return this.flags & BOSONLY ? sequence([this.anchor('textStart'), tree]) : tree;
  }

  private quoted(): Node {
    const items: Node[] = [];
    while (!this.ended) items.push(this.literal());
    if (items.length === 0) this.note('UNSPEC');
    return sequence(items);
  }

  private literal(code = this.text.charCodeAt(this.at++)): Node {
    return oneOf(this.range(code));
  }

  private anchor(anchor: Anchor): Node {
    if (/word/i.test(anchor)) this.note('NONPOSIX', 'LOCALE');
    return { kind: 'anchor', anchor };
  }

  private lineAnchor(mark: string): Node {
    if (this.flags & NLANCH) return this.anchor(mark === '^' ? 'lineStart' : 'lineEnd');
    return this.anchor(mark === '^' ? 'start' : 'end');
  }

  private skipComments(): void {
    for (this.skipBlanks(); this.advanced && this.take(/\(\?#[^)]*\)?/y); this.skipBlanks()) this.note('NONPOSIX');
  }

  private choice(inLookahead: boolean): Node {
    const branches = [this.branch(inLookahead)];
    while (this.extended && this.accept('|')) branches.push(this.branch(inLookahead));
    return branches.length === 1 ? branches[0] : { kind: 'choice', branches };
  }

  private endsBranch(): boolean {
    if (this.ended || (this.extended && this.sees('|'))) return true;
    return this.depth > 0 && this.sees(this.extended ? ')' : '\\)');
  }

  private branch(inLookahead: boolean): Node {
    const items: Node[] = [];
    let isEmpty = true;
    for (this.skipComments(); !this.endsBranch(); this.skipComments()) {
      const atom = this.extended ? this.extendedAtom(inLookahead) : this.basicAtom(isEmpty, items.at(-1));
      const item = atom.kind === 'anchor' || atom.kind === 'lookahead' ? atom : this.quantified(atom);
      isEmpty = false;
      if (item) items.push(item);
    }
    if (isEmpty) this.note('UNSPEC');
    return sequence(items);
  }

  /** Reads the `{` of a bound. In the extended syntax, one that no digit follows is an ordinary character. */
  private acceptBound(): boolean {
    if (!this.extended) return this.accept('\\{');
    const { at } = this;
    if (!this.accept('{')) return false;
    this.skipBlanks();
    if (/\d/.test(this.text.charAt(this.at))) return true;
    this.at = at;
    return false;
  }

  /** Nothing is left of an atom that is repeated zero times. */
  private quantified(body: Node): Node | undefined {
    this.skipComments();
    const mark = this.take(this.extended ? /[*+?]/y : /\*/y);
    if (mark === undefined && !this.acceptBound()) return body;
    const { min, max, isExact } =
      mark === undefined
        ? this.bounds()
        : { min: mark === '+' ? 1 : 0, max: mark === '?' ? 1 : Infinity, isExact: false };
    const isLazy = this.advanced && this.accept('?');
    if (isLazy) this.note('NONPOSIX');
    if (max === 0 && body.kind === 'capture') this.closedGroups.delete(body.group);
    const preference = isExact ? INDIFFERENT : isLazy ? SHORTEST : LONGEST;
    return max === 0 ? undefined : { kind: 'repeat', body, min, max, preference };
  }

  private enclosed(inLookahead: boolean): Node {
    if (++this.depth > MAX_NESTING) throw badPattern('ESPACE');
    const body = this.choice(inLookahead);
    if (!this.accept(this.extended ? ')' : '\\)')) throw badPattern('EPAREN');
    this.depth--;
    return body;
  }

  private capture(): Node {
    const group = ++this.groupCount;
    const body = this.enclosed(false);
    this.closedGroups.set(group, body);
    return { kind: 'capture', group, body };
  }

  private backReference(group: number, inLookahead: boolean): Node {
    this.note('BACKREF');
    const target = this.closedGroups.get(group);
    if (!target || inLookahead) throw badPattern('ESUBREG');
    return { kind: 'backReference', group, target };
  }

  /** What the extended and the basic syntax have in common. */
  private simpleAtom(): Node {
    if (this.accept('.')) return oneOf(this.allBut(NOTHING));
    if (this.accept('[[:<:]]')) return this.anchor('wordStart');
    if (this.accept('[[:>:]]')) return this.anchor('wordEnd');
    if (this.accept('[')) return oneOf(this.bracketed());
    if (this.accept('\\')) {
      if (this.ended) throw badPattern('EESCAPE');
      if (this.seesAlphanumeric()) this.note('BSALNUM', 'UNSPEC');
    }
    return this.literal();
  }

  private extendedAtom(inLookahead: boolean): Node {
    if (this.take(/[*+?]/y) || this.acceptBound()) throw badPattern('BADRPT');
    if (this.sees('^') || this.sees('$')) return this.lineAnchor(this.text[this.at++]);
    if (this.advanced && this.accept('\\')) return this.escape(inLookahead);
    if (this.advanced && this.accept('(?')) return this.extension();
    if (this.accept('(')) return inLookahead ? this.enclosed(false) : this.capture();
    if (this.sees('{')) this.note('BRACES', 'UNSPEC');
    if (this.sees(')')) {
      if (this.advanced) throw badPattern('EPAREN');
      this.note('PBOTCH');
    }
    return this.simpleAtom();
  }

  /** After `(?`. */
  private extension(): Node {
    this.note('NONPOSIX');
    if (this.accept(':')) return this.enclosed(false);
    const mark = this.take(/[=!]/y);
    if (mark === undefined) throw badPattern('BADRPT');
    this.note('LOOKAHEAD');
    return { kind: 'lookahead', negated: mark === '!', body: this.enclosed(true) };
  }

  private escape(inLookahead: boolean): Node {
    if (this.seesAlphanumeric()) this.note('NONPOSIX');
    const letter = this.take(/[AZmMyYdDsSwW]/y);
    if (letter === undefined) {
      const group = this.groupNumber();
      return group === undefined ? this.literal(this.escapedCharacter()) : this.backReference(group, inLookahead);
    }
    if (letter in ESCAPED_ANCHORS) return this.anchor(ESCAPED_ANCHORS[letter]);
    const set = this.shorthand(letter.toLowerCase());
    return oneOf(letter === letter.toLowerCase() ? set : this.allBut(set));
  }

  /** In the basic syntax, `^`, `$` and `*` are special only in some places. */
  private basicAtom(isFirst: boolean, previous: Node | undefined): Node {
    if (this.accept('\\(')) return this.capture();
    if (this.accept('\\<')) return this.anchor('wordStart');
    if (this.accept('\\>')) return this.anchor('wordEnd');
    if (this.sees('\\)')) throw badPattern('EPAREN');
    const followsCaret = previous?.kind === 'anchor' && /^(lineS|s)tart$/.test(previous.anchor);
    if (this.sees('\\{') || (this.sees('*') && !isFirst && !followsCaret)) throw badPattern('BADRPT');
    const reference = this.take(/\\[1-9]/y);
    if (reference !== undefined) return this.backReference(Number(reference[1]), false);
    const mark = this.take(isFirst ? /[$^]/y : /\$/y);
    if (mark === undefined) return this.simpleAtom();
    this.skipBlanks();
    if (mark === '$' && !this.ended && !this.sees('\\)')) return this.literal(mark.charCodeAt(0));
    if (this.depth > 0) this.note('UNSPEC');
    return this.lineAnchor(mark);
  }
}

export function parsePattern(text: string, flags: number): Pattern {
  const parser = new Parser(text, flags);
  const tree = parser.parse();
  return { tree, groupCount: parser.groupCount, flags: parser.flags, notes: parser.notes };
}
