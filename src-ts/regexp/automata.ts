import { Alphabet } from './alphabet.js';
import { Dfa, type Direction, type Subject } from './dfa.js';
import type { Lookahead, Node } from './tree.js';

/** The automata for the parts of one expression, each built when it is first needed. */
export class Automata {
  private readonly alphabet: Alphabet;
  private readonly built = { forward: new Map<object, Dfa>(), backward: new Map<object, Dfa>() };
  private searcher: Dfa | undefined = undefined;

  constructor(private readonly tree: Node) {
    this.alphabet = new Alphabet(tree);
  }

  get search(): Dfa {
    return (this.searcher ??= this.create(this.tree, 'search'));
  }

  forward(node: Node): Dfa {
    let dfa = this.built.forward.get(node);
    if (!dfa) this.built.forward.set(node, (dfa = this.create(node, 'forward')));
    return dfa;
  }

  /** For what may follow `key`, as described by `rest`. */
  backward(key: object, rest: () => Node): Dfa {
    let dfa = this.built.backward.get(key);
    if (!dfa) this.built.backward.set(key, (dfa = this.create(rest(), 'backward')));
    return dfa;
  }

  private create(node: Node, direction: Direction): Dfa {
    return new Dfa(node, direction, this.alphabet, (lookahead, subject, at) => this.holds(lookahead, subject, at));
  }

  private holds({ body, negated }: Lookahead, subject: Subject, at: number): boolean {
    return this.forward(body).findEnd(subject, at, at, subject.text.length, true) < 0 === negated;
  }
}
