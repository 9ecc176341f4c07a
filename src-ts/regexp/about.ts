/** What `regexp -about` says of an expression. */
import { BREAK, CUT, EDGE, OTHER, WORD } from './alphabet.js';
import { ANYTHING, difference, NEWLINE, NOTHING, overlap, union } from './char-set.js';
import { wordCharacters } from './classes.js';
import { ACCEPT, Nfa } from './nfa.js';
import type { Pattern } from './parser.js';
import { prefersShortest, type Plan } from './plan.js';
import { NOTES } from './scanner.js';

const SIDES = [EDGE, CUT, BREAK, WORD, OTHER];

function matchesEmpty(nfa: Nfa): boolean {
  return SIDES.some((before) =>
    SIDES.some((after) => nfa.closure([nfa.start], before, after, () => false).includes(ACCEPT)),
  );
}

/** Whether some text could match, if every lookahead held. */
function matchesAnything(nfa: Nfa): boolean {
  const words = wordCharacters();
  const characters = [NOTHING, NOTHING, NEWLINE, words, difference(ANYTHING, union(words, NEWLINE))];
  const places = new Set(SIDES.map((side) => nfa.start * SIDES.length + side));
  for (const place of places) {
    for (const after of SIDES) {
      for (const index of nfa.closure([Math.floor(place / SIDES.length)], place % SIDES.length, after, () => true)) {
        const { set, next } = nfa.states[index];
        if (!set) return true;
        if (overlap(set, characters[after])) places.add(next[0] * SIDES.length + after);
      }
    }
  }
  return false;
}

export function describe(pattern: Pattern, plan: Plan): string[] {
  const notes = new Set(pattern.notes);
  const nfa = new Nfa(pattern.tree, false);
  if (matchesEmpty(nfa)) notes.add('EMPTYMATCH');
  if (!matchesAnything(nfa)) notes.add('IMPOSSIBLE');
  if (prefersShortest(plan)) notes.add('SHORTEST');
  return NOTES.filter((note) => notes.has(note)).map((note) => `REG_U${note}`);
}
