/**
 * A deterministic automaton whose states are built as the text calls for them, so each scan takes linear time.
 *
 * Anchors depend on both sides of a position. So a state remembers the side behind it, and that a match ends
 * at a position shows only in the state that follows the next letter.
 */
import { CUT, EDGE, type Alphabet } from './alphabet.js';
import { has } from './char-set.js';
import { NOTBOL, NOTEOL } from './flags.js';
import { ACCEPT, Nfa } from './nfa.js';
import type { Lookahead, Node } from './tree.js';

/** The states are forgotten once they hold this many NFA states between them. */
const MAX_LOAD = 1 << 18;
const STATE_OVERHEAD = 16;

/** The text being matched, which counts as beginning at `start`. */
export interface Subject {
  readonly text: string;
  readonly start: number;
  readonly flags: number;
}

/** Says which positions a match may end at. */
export interface Positions {
  has(position: number): boolean;
}

/** A transition that depends on lookaheads, by their outcomes. */
interface Fork {
  readonly lookaheads: readonly Lookahead[];
  readonly targets: Map<string, State>;
}

class State {
  readonly next: (State | undefined)[] = [];
  forks: Map<number, Fork> | undefined = undefined;
  /** No match that has begun can go on. */
  readonly isEmpty: boolean;

  constructor(
    readonly members: readonly number[],
    readonly behind: number,
    /** A match ended before the letter that led here. */
    readonly matched: boolean,
  ) {
    this.isEmpty = members.length === 0;
  }
}

/** Where in a span the matches of a backward scan start. */
class Marks implements Positions {
  readonly marks: Uint8Array;

  constructor(
    private readonly low: number,
    high: number,
  ) {
    this.marks = new Uint8Array(high - low + 1);
  }

  has(position: number): boolean {
    return this.marks[position - this.low] === 1;
  }
}

/** An automaton of the `search` kind lets a match begin at any position. */
export type Direction = 'forward' | 'backward' | 'search';

export class Dfa {
  private readonly nfa: Nfa;
  private readonly states = new Map<string, State>();
  private initial: (State | undefined)[] = [];
  private load = 0;

  constructor(
    tree: Node,
    private readonly direction: Direction,
    private readonly alphabet: Alphabet,
    private readonly holds: (lookahead: Lookahead, subject: Subject, at: number) => boolean,
  ) {
    this.nfa = new Nfa(tree, direction === 'backward');
  }

  /** The end of the longest or shortest match that starts at `from`, and ends from `low` to `high`; or -1. */
  findEnd(subject: Subject, from: number, low: number, high: number, shortest: boolean, allowed?: Positions): number {
    let end = -1;
    let state = this.enter(this.letterBefore(subject, from));
    for (let at = from; at <= high && !state.isEmpty; at++) {
      const letter = this.letterAfter(subject, at);
      state = state.next[letter] ?? this.advance(state, letter, subject, at);
      if (!state.matched || at < low || (allowed && !allowed.has(at))) continue;
      if (shortest) return at;
      end = at;
    }
    return end;
  }

  /** Backward: the positions from `low` on at which a match starts that ends at `end`. */
  findStarts(subject: Subject, low: number, end: number): Positions {
    const starts = new Marks(low, end);
    let state = this.enter(this.letterAfter(subject, end));
    for (let at = end; at >= low && !state.isEmpty; at--) {
      const letter = this.letterBefore(subject, at);
      state = state.next[letter] ?? this.advance(state, letter, subject, at);
      if (state.matched) starts.marks[at - low] = 1;
    }
    return starts;
  }

  /** Search: -1 if there is no match from `from` on, and otherwise a position before which none starts. */
  findEarliest(subject: Subject, from: number): number {
    let earliest = from;
    let state = this.enter(this.letterBefore(subject, from));
    for (let at = from; at <= subject.text.length; at++) {
      if (state.isEmpty) earliest = at;
      const letter = this.letterAfter(subject, at);
      state = state.next[letter] ?? this.advance(state, letter, subject, at);
      if (state.matched) return earliest;
    }
    return -1;
  }

  private letterBefore({ text, start, flags }: Subject, at: number): number {
    return at > start ? this.alphabet.letterOf(text.charCodeAt(at - 1)) : flags & NOTBOL ? CUT : EDGE;
  }

  private letterAfter({ text, flags }: Subject, at: number): number {
    return at < text.length ? this.alphabet.letterOf(text.charCodeAt(at)) : flags & NOTEOL ? CUT : EDGE;
  }

  private enter(letterBehind: number): State {
    const side = this.alphabet.sides[letterBehind];
    return (this.initial[side] ??= this.intern(this.direction === 'search' ? [] : [this.nfa.start], side, false));
  }

  private intern(members: readonly number[], behind: number, matched: boolean): State {
    const key = `${behind}${matched ? '+' : '-'}${members.join()}`;
    let state = this.states.get(key);
    if (state) return state;
    this.load += members.length + STATE_OVERHEAD;
    if (this.load > MAX_LOAD) {
      this.states.clear();
      this.initial = [];
      this.load = 0;
    }
    this.states.set(key, (state = new State(members, behind, matched)));
    return state;
  }

  private advance(state: State, letter: number, subject: Subject, at: number): State {
    let fork = state.forks?.get(letter);
    if (!fork) {
      const met = new Set<Lookahead>();
      const target = this.follow(state, letter, (lookahead) => Boolean(met.add(lookahead)));
      while (state.next.length <= letter) state.next.push(undefined);
      if (met.size === 0) return (state.next[letter] = target);
      (state.forks ??= new Map()).set(letter, (fork = { lookaheads: [...met], targets: new Map() }));
    }
    const { lookaheads, targets } = fork;
    let outcomes = '';
    for (const lookahead of lookaheads) outcomes += this.holds(lookahead, subject, at) ? '1' : '0';
    let target = targets.get(outcomes);
    if (!target) {
      target = this.follow(state, letter, (lookahead) => outcomes[lookaheads.indexOf(lookahead)] === '1');
      targets.set(outcomes, target);
    }
    return target;
  }

  private follow({ members, behind }: State, letter: number, passes: (lookahead: Lookahead) => boolean): State {
    const { nfa, alphabet } = this;
    const ahead = alphabet.sides[letter];
    const pending = this.direction === 'search' ? [...members, nfa.start] : [...members];
    const reached = nfa.backward
      ? nfa.closure(pending, ahead, behind, passes)
      : nfa.closure(pending, behind, ahead, passes);
    const targets = new Set<number>();
    for (const index of reached) {
      const { set, next } = nfa.states[index];
      if (set && has(set, alphabet.examples[letter])) targets.add(next[0]);
    }
    const sorted = [...targets].sort((a, b) => a - b);
    return this.intern(sorted, ahead, reached.includes(ACCEPT));
  }
}
