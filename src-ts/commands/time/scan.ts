/** `clock scan -format`. The format becomes a regular expression, with a group for each field. */
import { ADVANCED, compileRegexp, NOCASE } from '../../regexp/index.js';
import { foldCase } from '../../value/characters.js';
import { ScriptError } from '../../value/errors.js';
import { normalize, type Integer } from '../../value/number.js';
import { DAY, dayOf, daysInYear, EPOCH_DAY } from './calendar.js';
import { ESCAPES, IN_NUMERALS, STARDATE_ORIGIN } from './format.js';
import type { Key, Locale } from './locale.js';
import { checkTime, Moment } from './moment.js';
import { combinerFor, type FieldName, type Fields } from './scan-fields.js';
import { findAbbreviation } from './zones/abbreviations.js';
import { fixedZone, parseOffset, type Zone } from './zones/zone.js';

export type Scanner = (text: string, base: Integer, zone: Zone) => Integer;

/** What has been read so far. A `time` overrides the rest. */
interface Reading {
  readonly fields: Fields;
  time?: Integer;
  zone: Zone;
}

const TWO = '\\d\\d?';
/** The groups that are numbers: their digits, and their fields. */
const NUMBERS: Readonly<Record<string, readonly (readonly [string, FieldName?])[] | undefined>> = {
  C: [[TWO, 'century']],
  d: [[TWO, 'dayOfMonth']],
  e: [[TWO, 'dayOfMonth']],
  g: [['\\d\\d', 'isoYear']],
  G: [
    ['\\d\\d', 'isoCentury'],
    ['\\d\\d', 'isoYear'],
  ],
  H: [[TWO, 'hour']],
  I: [[TWO, 'hourOfTwelve']],
  j: [['\\d{1,3}', 'dayOfYear']],
  J: [['\\d+', 'day']],
  k: [[TWO, 'hour']],
  l: [[TWO, 'hourOfTwelve']],
  m: [[TWO, 'month']],
  M: [[TWO, 'minute']],
  N: [[TWO, 'month']],
  S: [[TWO, 'second']],
  u: [['\\d', 'weekday']],
  U: [[TWO]],
  V: [[TWO, 'week']],
  w: [['\\d', 'weekday']],
  W: [[TWO]],
  y: [[TWO, 'year']],
  Y: [
    ['\\d\\d', 'century'],
    ['\\d\\d', 'year'],
  ],
};

function quote(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Maps each name, and each beginning that has only one meaning, to its number. */
function byPrefix(names: readonly (readonly [string, number])[]): Map<string, number> {
  const folded = names.map(([name, number]) => [foldCase(name), number] as const);
  const meanings = new Map<string, number>();
  for (const [name, number] of folded) {
    for (let length = 1; length < name.length; length++) {
      const prefix = name.slice(0, length);
      if (folded.every(([other, meaning]) => meaning === number || !other.startsWith(prefix)))
        meanings.set(prefix, number);
    }
  }
  return new Map([...meanings, ...folded]);
}

function numbered(names: readonly string[], first = 0): [string, number][] {
  return names.map((name, i) => [name, first + i]);
}

function toWeekday(number: number): number {
  if (number > 7) throw new ScriptError('day of week is greater than 7', 'CLOCK badDayOfWeek');
  return number || 7;
}

function toZone(name: string): Zone {
  const offset = parseOffset(name) ?? findAbbreviation(name)?.offset;
  if (offset === undefined) throw new ScriptError(`time zone "${name}" not found`, ['CLOCK', 'badTZName', name]);
  return fixedZone(offset);
}

function fromStardate(text: string): number {
  const [whole, fraction] = text.split('.');
  const year = Number(whole.slice(0, -3)) + STARDATE_ORIGIN;
  const day = dayOf(year, 1, 1 + Math.floor((Number(whole.slice(-3)) * daysInYear(year)) / 1000));
  return (day - EPOCH_DAY) * DAY + (Number(fraction) * DAY) / 10;
}

class ScannerBuilder {
  pattern = '';
  readonly present: FieldName[] = [];
  /** One for each group of the pattern. */
  readonly readers: ((text: string, reading: Reading) => void)[] = [];

  constructor(private readonly locale: Locale) {}

  addText(text: string): void {
    this.pattern += quote(text).replace(/\s+/g, '\\s+');
  }

  addGroup(group: string): void {
    const { locale } = this;
    const numbers = NUMBERS[IN_NUMERALS.test(group) ? group[1] : group];
    const lists = (first: number, ...keys: Key[]): [string, number][] =>
      keys.flatMap((key) => numbered(locale.list(key), first));
    if (numbers && group.length > 1) this.addNames(new Map(numbered(locale.numerals.map(foldCase))), numbers[0][1]);
    else if (numbers) {
      this.pattern += '\\s*';
      for (const [digits, field] of numbers) this.addField(digits.replaceAll('\\d', '[0-9]'), field, Number);
    } else if (group === 'a' || group === 'A') {
      this.addNames(byPrefix(lists(0, 'DAYS_OF_WEEK_ABBREV', 'DAYS_OF_WEEK_FULL')), 'weekday');
    } else if (group === 'b' || group === 'B' || group === 'h') {
      this.addNames(byPrefix(lists(1, 'MONTHS_ABBREV', 'MONTHS_FULL')), 'month');
    } else if (group === 'p' || group === 'P') {
      this.addNames(byPrefix(numbered([locale.text('AM'), locale.text('PM')])), 'half');
    } else if (group === 'EE') {
      const pairs = [
        [locale.text('BCE'), locale.text('CE')],
        ['B.C.E.', 'C.E.'],
        ['B.C.', 'A.D.'],
      ];
      this.addNames(byPrefix(pairs.flatMap((pair) => numbered(pair))), 'era');
    } else if (group === 'EC') this.addNames(byPrefix(numbered(locale.eras.map(({ name }) => name))));
    else if (group === 'Ey') this.addNames(new Map(numbered(locale.numerals.map(foldCase))));
    else if (group === 's') this.add('\\s*([-+]?[0-9]+)', (text, to) => (to.time = checkTime(normalize(BigInt(text)))));
    else if (group === 'Q')
      this.add('Stardate\\s+([-+]?[0-9]{4,9}\\.[0-9])', (text, to) => (to.time = fromStardate(text)));
    else if (group === 'z' || group === 'Z') {
      this.add(
        '([-+]\\d\\d(?::?\\d\\d(?::?\\d\\d)?)?|[[:alnum:]]{1,4})',
        (text, to) => (to.zone = toZone(text.toLowerCase())),
      );
    } else this.pattern += quote(ESCAPES[group] ?? `%${group}`);
  }

  private add(pattern: string, reader: (text: string, reading: Reading) => void): void {
    this.pattern += pattern;
    this.readers.push(reader);
  }

  private addField(pattern: string, field: FieldName | undefined, convert: (text: string) => number): void {
    if (field) this.present.push(field);
    this.add(`(${pattern})`, (text, { fields }) => {
      if (field) fields[field] = field === 'weekday' ? toWeekday(convert(text)) : convert(text);
    });
  }

  private addNames(meanings: ReadonlyMap<string, number>, field?: FieldName): void {
    this.addField([...meanings.keys()].map(quote).join('|'), field, (text) => meanings.get(foldCase(text)) ?? 0);
  }
}

export function compileScanner(format: string, locale: Locale): Scanner {
  const builder = new ScannerBuilder(locale);
  for (const token of locale.tokenize(format)) {
    if (typeof token === 'string') builder.addText(token);
    else builder.addGroup(token.group);
  }
  const regexp = compileRegexp(`^\\s*${builder.pattern}\\s*$`, ADVANCED | NOCASE);
  const combine = combinerFor(builder.present);
  return (text, base, zone) => {
    const match = regexp.capture(text);
    if (!match) throw new ScriptError('input string does not match supplied format', 'CLOCK badInputString');
    const reading: Reading = { fields: {} as Fields, zone };
    builder.readers.forEach((read, i) => read(match[i + 1] ?? '', reading));
    return reading.time ?? combine(reading.fields, new Moment(base, reading.zone, locale.change));
  };
}
