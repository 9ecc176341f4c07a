/**
 * Tcl's matching rules in full. Automata find the leftmost match and its preferred length, and then where
 * each part of the plan ends. Only a back reference can prove such a choice wrong, and make us try the next.
 */
import { lowerCode } from '../value/characters.js';
import { Automata } from './automata.js';
import type { Dfa, Positions, Subject } from './dfa.js';
import { NOCASE } from './flags.js';
import type { Pattern } from './parser.js';
import { capturesNothing, prefersShortest, refersBack, type Plan } from './plan.js';
import { contains, sequence, type Node, type Repeat } from './tree.js';

/** The possible ends of one part, in order of preference. */
class Ends {
  constructor(
    private readonly dfa: Dfa,
    private readonly subject: Subject,
    readonly from: number,
    private low: number,
    private high: number,
    private readonly shortest: boolean,
    private readonly allowed?: Positions,
  ) {}

  /** -1 when there are no more. */
  next(): number {
    if (this.low > this.high) return -1;
    const end = this.dfa.findEnd(this.subject, this.from, this.low, this.high, this.shortest, this.allowed);
    if (this.shortest && end >= 0) this.low = end + 1;
    else this.high = end - 1;
    return end;
  }
}

/** One attempt to divide matches in one text. `offsets` holds the start and end of each group. */
class Division {
  readonly offsets: number[] = [];

  constructor(
    private readonly pattern: Pattern,
    private readonly automata: Automata,
    private readonly subject: Subject,
  ) {
    for (let i = 0; i <= pattern.groupCount; i++) this.offsets.push(-1, -1);
  }

  /** The automaton of `plan` must accept the text from `from` to `to`. */
  divide(plan: Plan, from: number, to: number): boolean {
    const { node, parts } = plan;
    if (capturesNothing(plan)) return true;
    if (plan.kind === 'sequence') return this.divideSequence(parts, 0, from, to);
    if (plan.kind === 'backReference') return this.repeatsGroup(node, from, to);
    if (node.kind === 'repeat') return this.divideRepeat(node, parts[0], from, to);
    if (node.kind !== 'capture') {
      return parts.some(
        (part) =>
          this.automata.forward(part.node).findEnd(this.subject, from, to, to, true) === to &&
          this.attempt(part, from, to),
      );
    }
    this.offsets[2 * node.group] = from;
    this.offsets[2 * node.group + 1] = to;
    return this.divide(parts[0], from, to);
  }

  /** Like `divide`, but leaves no captures behind if it fails. */
  attempt(plan: Plan, from: number, to: number): boolean {
    if (this.divide(plan, from, to)) return true;
    this.forget(plan);
    return false;
  }

  private forget(plan: Plan): void {
    contains(plan.node, (node) => {
      if (node.kind === 'capture') this.offsets.fill(-1, 2 * node.group, 2 * node.group + 2);
      return false;
    });
  }

  private endsOf(part: Plan, from: number, low: number, high: number, allowed: Positions): Ends {
    return new Ends(this.automata.forward(part.node), this.subject, from, low, high, prefersShortest(part), allowed);
  }

  private divideSequence(parts: readonly Plan[], first: number, from: number, to: number): boolean {
    const mayFail = parts.some(refersBack);
    let at = from;
    for (let i = first; i < parts.length - 1; i++) {
      const part = parts[i];
      const rest = this.automata.backward(part, () => sequence(parts.slice(i + 1).map(({ node }) => node)));
      const ends = this.endsOf(part, at, at, to, rest.findStarts(this.subject, at, to));
      if (!mayFail) {
        this.divide(part, at, (at = ends.next()));
        continue;
      }
      for (let end = ends.next(); end >= 0; end = ends.next()) {
        if (this.divide(part, at, end) && this.divideSequence(parts, i + 1, end, to)) return true;
        for (const undone of parts.slice(i)) this.forget(undone);
      }
      return false;
    }
    return this.divide(parts[parts.length - 1], at, to);
  }

  /** A search in depth for the turns. They are not empty, unless that is the only way to have enough. */
  private divideRepeat(node: Repeat, body: Plan, from: number, to: number): boolean {
    const { min, max } = node;
    if (min === 0 && from === to) return true;
    if (max === 1) return this.divide(body, from, to);
    const viable = this.automata.backward(node, () => ({ ...node, min: 0 })).findStarts(this.subject, from, to);
    const turns: Ends[] = [];
    const tried = new Set<number>();
    const beginTurn = (at: number): void => {
      const count = turns.length + 1;
      const key = at * 512 + (max === Infinity ? Math.min(count, min) : count);
      if (tried.has(key)) return;
      tried.add(key);
      const mayBeEmpty = count <= min && min - count >= to - at;
      turns.push(this.endsOf(body, at, count === max ? to : mayBeEmpty ? at : at + 1, to, viable));
    };
    for (beginTurn(from); turns.length > 0;) {
      const turn = turns[turns.length - 1];
      const end = turn.next();
      const isLast = end === to && turns.length >= min;
      if (end < 0) turns.pop();
      else if (isLast || refersBack(body)) {
        this.forget(body);
        if (!this.divide(body, turn.from, end)) continue;
        if (isLast) return true;
        beginTurn(end);
      } else beginTurn(end);
    }
    return false;
  }

  private repeatsGroup(node: Node, from: number, to: number): boolean {
    const { body, min, max } = node.kind === 'repeat' ? node : { body: node, min: 1, max: 1 };
    const group = body.kind === 'backReference' ? body.group : 0;
    const start = this.offsets[2 * group];
    const length = this.offsets[2 * group + 1] - start;
    if (start < 0 || length === 0) return start >= 0 && from === to;
    const count = (to - from) / length;
    if (!Number.isInteger(count) || count < min || count > max) return false;
    const { text } = this.subject;
    for (let i = 0; i < to - from; i++) {
      const [a, b] = [text.charCodeAt(start + (i % length)), text.charCodeAt(from + i)];
      if (a !== b && !(this.pattern.flags & NOCASE && lowerCode(a) === lowerCode(b))) return false;
    }
    return true;
  }
}

export class Matcher {
  private readonly automata: Automata;
  private readonly whole: Dfa;

  constructor(
    private readonly pattern: Pattern,
    private readonly plan: Plan,
    /** A match can start only where the text does. */
    private readonly anchored: boolean,
  ) {
    this.automata = new Automata(pattern.tree);
    this.whole = this.automata.forward(pattern.tree);
  }

  test(subject: Subject): boolean {
    if (refersBack(this.plan)) return this.exec(subject) !== undefined;
    return (this.anchored ? this.findStart(subject) : this.automata.search.findEarliest(subject, subject.start)) >= 0;
  }

  /** The first position from `from` on at which the automaton matches, or -1. */
  findStart(subject: Subject, from = subject.start): number {
    const { length } = subject.text;
    const last = this.anchored ? subject.start : length;
    let at = this.anchored ? from : this.automata.search.findEarliest(subject, from);
    for (; at >= 0 && at <= last; at++) if (this.whole.findEnd(subject, at, at, length, true) >= 0) return at;
    return -1;
  }

  exec(subject: Subject): number[] | undefined {
    const { plan } = this;
    const { length } = subject.text;
    for (let at = this.findStart(subject); at >= 0; at = at < length ? this.findStart(subject, at + 1) : -1) {
      const division = new Division(this.pattern, this.automata, subject);
      const ends = new Ends(this.whole, subject, at, at, length, prefersShortest(plan));
      for (let end = ends.next(); end >= 0; end = ends.next()) {
        if (!division.attempt(plan, at, end)) continue;
        division.offsets[0] = at;
        division.offsets[1] = end;
        return division.offsets;
      }
    }
    return undefined;
  }
}
