/** The lexical half of the parser: options, escapes, bounds and bracket expressions. */
import { ANYTHING, difference, has, NEWLINE, NOTHING, union, withAllCases, type CharSet } from './char-set.js';
import { collatingElement, namedClass, wordCharacters } from './classes.js';
import { badPattern } from './faults.js';
import { ADVANCED, ADVANCED_FEATURES, EXPANDED, EXTENDED, NLANCH, NLSTOP, NOCASE, QUOTE } from './flags.js';

/** What `regexp -about` may report, in its order. */
export const NOTES = [
  'BACKREF',
  'LOOKAHEAD',
  'BOUNDS',
  'BRACES',
  'BSALNUM',
  'PBOTCH',
  'BBS',
  'NONPOSIX',
  'UNSPEC',
  'UNPORT',
  'LOCALE',
  'EMPTYMATCH',
  'IMPOSSIBLE',
  'SHORTEST',
] as const;
export type Note = (typeof NOTES)[number];

const MAX_COUNT = 255;
const NEWLINES = NLSTOP | NLANCH;
const ALPHANUMERIC = /[\p{L}\p{Nd}]/u;
const LETTER_ESCAPES = 'abBefnrtv';
const ESCAPED_LETTERS = '\x07\b\\\x1b\f\n\r\t\v';
const HEX_DIGITS: Readonly<Record<string, RegExp | undefined>> = {
  x: /[\da-f]{1,2}/iy,
  u: /[\da-f]{1,4}/iy,
  U: /[\da-f]{1,8}/iy,
};

/** The flags that each embedded option sets, and those that it clears. */
const OPTIONS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  b: [0, ADVANCED | QUOTE],
  c: [0, NOCASE],
  e: [EXTENDED, ADVANCED_FEATURES | QUOTE],
  i: [NOCASE, 0],
  m: [NEWLINES, 0],
  n: [NEWLINES, 0],
  p: [NLSTOP, NLANCH],
  q: [QUOTE, ADVANCED],
  s: [0, NEWLINES],
  t: [0, EXPANDED],
  w: [NLANCH, NLSTOP],
  x: [EXPANDED, 0],
};

export class Scanner {
  readonly notes = new Set<Note>();
  groupCount = 0;
  protected at = 0;

  constructor(
    protected readonly text: string,
    public flags: number,
  ) {}

  protected get advanced(): boolean {
    return (this.flags & ADVANCED_FEATURES) !== 0;
  }

  protected get extended(): boolean {
    return (this.flags & EXTENDED) !== 0;
  }

  protected get ended(): boolean {
    return this.at >= this.text.length;
  }

  protected note(...notes: Note[]): void {
    for (const note of notes) this.notes.add(note);
  }

  protected sees(text: string): boolean {
    return this.text.startsWith(text, this.at);
  }

  protected accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.at += text.length;
    return true;
  }

  /** `pattern` must be sticky. */
  protected take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }

  /** Reads `***:`, `***=` and `(?options)`. */
  protected prefixes(): void {
    const { flags } = this;
    if (flags & QUOTE ? flags & (ADVANCED | EXPANDED | NEWLINES) : this.advanced && !this.extended) {
      throw badPattern('INVARG');
    }
    if (flags & QUOTE) return;
    const director = this.take(/\*\*\*./sy)?.[3];
    if (director === '=') this.flags |= QUOTE;
    else if (director === ':') this.flags |= ADVANCED;
    else if (director !== undefined) throw badPattern(director === '?' ? 'BADPAT' : 'BADRPT');
    const options = this.advanced && director !== '=' ? this.take(/\(\?\p{L}+/uy) : undefined;
    if (director ?? options) this.note('NONPOSIX');
    if (options === undefined) return;
    for (const letter of options.slice(2)) {
      const option = OPTIONS[letter];
      if (!option) throw badPattern('BADOPT');
      this.flags = (this.flags | option[0]) & ~option[1];
    }
    if (!this.accept(')')) throw badPattern('BADOPT');
  }

  /** Skips the blanks and comments of the expanded syntax. */
  protected skipBlanks(): void {
    while (this.flags & EXPANDED && !this.ended) {
      if (has(this.classNamed('space'), this.text.charCodeAt(this.at))) this.at++;
      else if (!this.take(/#[^\n]*/y)) return;
      this.note('NONPOSIX');
    }
  }

  protected range(first: number, last = first): CharSet {
    return this.flags & NOCASE ? withAllCases(first, last) : [first, last + 1];
  }

  protected allBut(set: CharSet): CharSet {
    return difference(ANYTHING, this.flags & NLSTOP ? union(set, NEWLINE) : set);
  }

  protected seesAlphanumeric(): boolean {
    return ALPHANUMERIC.test(this.text.charAt(this.at));
  }

  /** After `{`. `isExact` tells `{2}` from `{2,2}`, since only the latter has a preference. */
  protected bounds(): { min: number; max: number; isExact: boolean } {
    this.note('BOUNDS');
    const min = this.count() ?? 0;
    const isExact = !this.accept(',');
    const max = isExact ? min : (this.count() ?? Infinity);
    if (this.ended) throw badPattern('EBRACE');
    if (min > max || !this.accept(this.extended ? '}' : '\\}')) throw badPattern('BADBR');
    return { min, max, isExact };
  }

  /** After a backslash: reads `d`, `s` or `w`. */
  protected shorthand(letter: string): CharSet {
    this.note('NONPOSIX', 'LOCALE');
    return letter === 'w' ? wordCharacters() : this.classNamed(letter === 'd' ? 'digit' : 'space');
  }

  /** After a backslash. A number of several digits refers to a group only if there have been that many. */
  protected groupNumber(): number | undefined {
    const digits = this.take(/[1-9]\d*/y);
    if (digits === undefined) return undefined;
    if (digits.length === 1 || Number(digits) <= this.groupCount) return Number(digits);
    this.at -= digits.length;
    return undefined;
  }

  /** After a backslash, in the advanced syntax. */
  protected escapedCharacter(): number {
    if (this.ended) throw badPattern('EESCAPE');
    if (!this.seesAlphanumeric()) return this.text.charCodeAt(this.at++);
    this.note('NONPOSIX');
    const octal = this.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y);
    const letter = octal === undefined ? this.text[this.at++] : '0';
    if ('0cex'.includes(letter)) this.note('UNPORT');
    if ('ae'.includes(letter)) this.note('LOCALE');
    if (octal !== undefined) return parseInt(octal, 8);
    if (LETTER_ESCAPES.includes(letter)) return ESCAPED_LETTERS.charCodeAt(LETTER_ESCAPES.indexOf(letter));
    if (letter === 'c' && !this.ended) return this.text.charCodeAt(this.at++) & 0x1f;
    const pattern = HEX_DIGITS[letter];
    let digits = pattern && this.take(pattern);
    if (digits === undefined) throw badPattern('EESCAPE');
    for (; parseInt(digits, 16) > 0x10ffff; this.at--) digits = digits.slice(0, -1);
    const code = parseInt(digits, 16);
    return code > 0xffff ? 0xfffd : code;
  }

  /** After `[`. */
  protected bracketed(): CharSet {
    const negated = this.accept('^');
    const start = this.at;
    let set = NOTHING;
    while (this.at === start || !this.accept(']')) {
      if (this.at > start && this.seesRangeMark()) throw badPattern('ERANGE');
      const first = this.bracketItem();
      if (typeof first !== 'number') set = union(set, first);
      else set = union(set, this.range(first, this.seesRangeMark() ? this.rangeEnd(first) : first));
    }
    return negated ? this.allBut(set) : set;
  }

  private count(): number | undefined {
    let count: number | undefined;
    for (this.skipBlanks(); /\d/.test(this.text.charAt(this.at)); this.skipBlanks()) {
      count = (count ?? 0) * 10 + Number(this.text[this.at++]);
    }
    if (count !== undefined && count > MAX_COUNT) throw badPattern('BADBR');
    return count;
  }

  private classNamed(name: string): CharSet {
    const set = namedClass(this.flags & NOCASE && (name === 'lower' || name === 'upper') ? 'alnum' : name);
    if (!set) throw badPattern('ECTYPE');
    return set;
  }

  private seesRangeMark(): boolean {
    return this.sees('-') && !this.sees('-]');
  }

  private rangeEnd(first: number): number {
    this.at++;
    const last = this.sees('[:') || this.sees('[=') ? undefined : this.bracketItem();
    if (typeof last !== 'number' || last < first) throw badPattern(this.ended ? 'EBRACK' : 'ERANGE');
    if (last !== first) this.note('UNPORT');
    return last;
  }

  /** A character, or something that cannot be the end of a range. */
  private bracketItem(): number | CharSet {
    if (this.ended) throw badPattern('EBRACK');
    const mark = this.take(/\[[.=:]/y)?.[1];
    if (mark !== undefined) return this.namedItem(mark);
    if (this.sees('\\')) this.note('BBS');
    if (!this.advanced || !this.accept('\\')) return this.text.charCodeAt(this.at++);
    this.note('NONPOSIX');
    const letter = this.take(/[dsw]/y);
    if (letter !== undefined) return this.shorthand(letter);
    if (this.groupNumber() !== undefined) throw badPattern('EESCAPE');
    return this.escapedCharacter();
  }

  private namedItem(mark: string): number | CharSet {
    const end = this.text.indexOf(`${mark}]`, this.at);
    if (end < 0 || end + 2 === this.text.length) throw badPattern('EBRACK');
    const name = this.text.slice(this.at, end);
    this.at = end + 2;
    if (mark !== '.' || name.length > 1) this.note('LOCALE');
    if (mark === ':') return this.classNamed(name);
    const code = collatingElement(name);
    if (code === undefined) throw badPattern('ECOLLATE');
    return mark === '.' ? code : this.range(code);
  }
}
