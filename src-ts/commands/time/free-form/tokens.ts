/** The words of free-form dates. */
import { findAbbreviation } from '../zones/abbreviations.js';

/**
 * `kind` is one character, so that rules can be strings. Punctuation stands for itself, and the others are:
 * `N` number, `I` number of six digits or more, `M` month, `W` weekday, `P` am or pm, `Z` zone, `S` summer zone,
 * `D` "dst", `U` unit, `X` "next", `A` "ago", `E` "epoch", `R` "stardate", and `?` anything else.
 */
export interface Token {
  readonly kind: string;
  readonly value: number;
  readonly unit?: Unit;
  readonly start: number;
  readonly end: number;
}

export type Unit = 'months' | 'days' | 'seconds';
type Meaning = readonly [kind: string, value: number, unit?: Unit];

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday';
const LONG_ABBREVIATIONS = ['sept', 'tues', 'wednes', 'thur', 'thurs'];
const UNITS: ReadonlyMap<string, Meaning> = new Map([
  ['year', ['U', 12, 'months']],
  ['month', ['U', 1, 'months']],
  ['fortnight', ['U', 14, 'days']],
  ['week', ['U', 7, 'days']],
  ['day', ['U', 1, 'days']],
  ['hour', ['U', 3600, 'seconds']],
  ['minute', ['U', 60, 'seconds']],
  ['min', ['U', 60, 'seconds']],
  ['second', ['U', 1, 'seconds']],
  ['sec', ['U', 1, 'seconds']],
  ['tomorrow', ['U', 1, 'days']],
  ['yesterday', ['U', -1, 'days']],
  ['today', ['U', 0, 'days']],
  ['now', ['U', 0, 'seconds']],
  ['this', ['U', 0, 'seconds']],
]);
const KEYWORDS: ReadonlyMap<string, Meaning> = new Map([
  ['am', ['P', 0]],
  ['a.m.', ['P', 0]],
  ['pm', ['P', 12]],
  ['p.m.', ['P', 12]],
  ['last', ['N', -1]],
  ['next', ['X', 1]],
  ['ago', ['A', 1]],
  ['dst', ['D', 0]],
  ['epoch', ['E', 0]],
  ['stardate', ['R', 0]],
]);

function indexOfName(names: string, word: string): number {
  const short = /^[a-z]{3}\.?$/.test(word) ? word.slice(0, 3) : LONG_ABBREVIATIONS.find((known) => known === word);
  return names.split(' ').findIndex((name) => (short ? name.startsWith(short) : name === word));
}

function meaningOf(word: string): Meaning {
  const month = indexOfName(MONTHS, word);
  if (month >= 0) return ['M', month + 1];
  const weekday = indexOfName(WEEKDAYS, word);
  if (weekday >= 0) return ['W', weekday];
  const known = KEYWORDS.get(word) ?? UNITS.get(word) ?? UNITS.get(word.replace(/s$/, ''));
  const zone = known ? undefined : findAbbreviation(word.replaceAll('.', ''));
  return zone ? [zone.isSummer ? 'S' : 'Z', zone.offset] : (known ?? ['?', 0]);
}

/** Text in parentheses is a comment. The last token has no kind, and stands for the end. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: word, index } of text.matchAll(/\d+|[a-z][a-z.]*|[^ \t-\r]/gi)) {
    const end = index + word.length;
    if (word === '(' || depth > 0) depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    else {
      let meaning: Meaning = [/[-+:/,.]/.test(word) ? word : '?', word === '-' ? -1 : 1];
      if (/\d/.test(word)) meaning = [word.length < 6 ? 'N' : 'I', Number(word)];
      else if (/[a-z]/i.test(word)) meaning = meaningOf(word.toLowerCase());
      const [kind, value, unit] = meaning;
      tokens.push({ kind, value, unit, start: index, end });
      start = end;
    }
  }
  return [...tokens, { kind: '', value: 0, start, end: text.length + 1 }];
}
