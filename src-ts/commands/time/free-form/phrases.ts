/** The grammar of free-form dates: a series of phrases, each as long as it can be. */
import { ScriptError } from '../../../value/errors.js';
import { daysInYear, DAY } from '../calendar.js';
import { STARDATE_ORIGIN } from '../format.js';
import { tokenize, type Token, type Unit } from './tokens.js';

/** Everything that the phrases of a text said. More than one of a kind is an error. */
export class Phrases {
  readonly dates: { year?: number; month: number; dayOfMonth: number }[] = [];
  readonly times: number[] = [];
  readonly offsets: number[] = [];
  readonly weekdays: { ordinal: number; weekday: number }[] = [];
  readonly months: { ordinal: number; month: number }[] = [];
  relative: Record<Unit, number> | undefined = undefined;

  addDate(year: number | undefined, month: number, dayOfMonth: number): void {
    this.dates.push({ year, month, dayOfMonth });
  }

  addCompactDate(digits: number): void {
    this.addDate(Math.floor(digits / 10000), Math.floor(digits / 100) % 100, digits % 100);
  }

  /** `half` is 0 for "am" and 12 for "pm". As in tclsh, an impossible time is the second before the day. */
  addTime(hour: number, minute = 0, second = 0, half?: number): void {
    const isHour = half === undefined ? hour >= 0 && hour < 24 : hour >= 1 && hour <= 12;
    const isValid = isHour && minute >= 0 && minute < 60 && second >= 0 && second < 60;
    this.times.push(isValid ? (half === undefined ? hour : (hour % 12) + half) * 3600 + minute * 60 + second : -1);
  }

  addCompactTime(digits: number): void {
    this.addTime(Math.floor(digits / 10000), Math.floor(digits / 100) % 100, digits % 100);
  }

  /** A number alone is a year once there are a date and a time, and until then a time. */
  addNumber({ value, start, end }: Token): void {
    const date = this.dates.at(-1);
    if (date && this.times.length > 0 && !this.relative) date.year = value;
    else if (end - start <= 2) this.addTime(value);
    else this.addTime(Math.trunc(value / 100), value % 100);
  }

  move(unit: Unit, amount: number): void {
    (this.relative ??= { months: 0, days: 0, seconds: 0 })[unit] += amount;
  }

  /** "ago" turns around everything relative before it. */
  reverse(): void {
    for (const unit of ['months', 'days', 'seconds'] as const) this.move(unit, -2 * (this.relative?.[unit] ?? 0));
  }
}

/** Gets the values of the tokens that a rule spells out. */
type Action = (to: Phrases, values: number[], tokens: readonly Token[]) => unknown;

const relative: Action = (to, _values, tokens) => {
  const amount = tokens.reduce((product, { value }) => product * value, 1);
  to.move(tokens.find(({ unit }) => unit)?.unit ?? 'seconds', amount);
  if (tokens.at(-1)?.kind === 'A') to.reverse();
};

const offset: Action = (to, [sign, digits]) =>
  to.offsets.push(sign * (Math.trunc(digits / 100) * 60 + (digits % 100)) * 60);
const signedWeekday: Action = (to, [sign, count, weekday]) => to.weekdays.push({ ordinal: sign * count, weekday });
const weekday: Action = (to, [day]) => to.weekdays.push({ ordinal: 1, weekday: day });

const RULES: Readonly<Record<string, Action | undefined>> = {
  N: (to, _values, [number]) => to.addNumber(number),
  NP: (to, [hour, half]) => to.addTime(hour, 0, 0, half),
  'N:N': (to, [hour, , minute]) => to.addTime(hour, minute),
  'N:NP': (to, [hour, , minute, half]) => to.addTime(hour, minute, 0, half),
  'N:N:N': (to, [hour, , minute, , second]) => to.addTime(hour, minute, second),
  'N:N:NP': (to, [hour, , minute, , second, half]) => to.addTime(hour, minute, second, half),
  Z: (to, [zone]) => to.offsets.push(zone),
  S: (to, [zone]) => to.offsets.push(zone),
  ZD: (to, [zone]) => to.offsets.push(zone + 3600),
  '+N': offset,
  '-N': offset,
  W: weekday,
  'W,': weekday,
  NW: (to, [ordinal, day]) => to.weekdays.push({ ordinal, weekday: day }),
  '+NW': signedWeekday,
  '-NW': signedWeekday,
  XW: (to, [, day]) => to.weekdays.push({ ordinal: 2, weekday: day }),
  'N/N': (to, [month, , day]) => to.addDate(undefined, month, day),
  'N/N/N': (to, [month, , day, , year]) => to.addDate(year, month, day),
  'N-M-N': (to, [day, , month, , year]) => to.addDate(year, month, day),
  'N-N-N': (to, [year, , month, , day]) => to.addDate(year, month, day),
  MN: (to, [month, day]) => to.addDate(undefined, month, day),
  'MN,N': (to, [month, day, , year]) => to.addDate(year, month, day),
  NM: (to, [day, month]) => to.addDate(undefined, month, day),
  NMN: (to, [day, month, year]) => to.addDate(year, month, day),
  E: (to) => to.addDate(1970, 1, 1),
  I: (to, [date]) => to.addCompactDate(date),
  XM: (to, [, month]) => to.months.push({ ordinal: 1, month }),
  XNM: (to, [, ordinal, month]) => to.months.push({ ordinal, month }),
  II: (to, [date, time]) => [to.addCompactDate(date), to.addCompactTime(time)],
  IZI: (to, [date, , time]) => [to.addCompactDate(date), to.addCompactTime(time)],
  'IZN:N:N': (to, [date, , hour, , minute, , second]) => [to.addCompactDate(date), to.addTime(hour, minute, second)],
  'N-N-NZN:N:N': (to, [year, , month, , day, , hour, , minute, , second]) => {
    to.addDate(year, month, day);
    to.addTime(hour, minute, second);
  },
  'RN.N': (to, [, whole, , tenths]) => {
    const year = Math.trunc(whole / 1000) + STARDATE_ORIGIN;
    to.addDate(year, 1, 1);
    to.addTime(0);
    to.move('days', Math.trunc(((whole % 1000) * daysInYear(year)) / 1000));
    to.move('seconds', (tenths * DAY) / 10);
  },
};
const RELATIVE = ['UA', 'NUA', '+NUA', '-NUA', 'XUA', 'XNUA'];

export function parsePhrases(text: string): Phrases {
  const fail = (reason: string): ScriptError =>
    new ScriptError(`unable to convert date-time string "${text}": ${reason}`);
  const spellings = [...Object.keys(RULES), ...RELATIVE];
  const tokens = tokenize(text);
  const phrases = new Phrases();
  for (let at = 0; at < tokens.length - 1;) {
    const first = at;
    let kinds = '';
    while (at < tokens.length - 1 && spellings.some((rule) => rule.startsWith(kinds + tokens[at].kind))) {
      kinds += tokens[at++].kind;
    }
    const action = kinds.includes('U') ? relative : RULES[kinds];
    const previous = at > 0 && tokens[at].kind !== '' ? tokens[at - 1].end : tokens[at].start;
    if (!action) throw fail(`syntax error (characters ${previous}-${tokens[at].end - 1})`);
    const phrase = tokens.slice(first, at);
    // The `T` of ISO 8601 reads as a military zone.
    const separator = phrase.slice(1).find(({ kind }) => kind === 'Z');
    if (separator && text.slice(separator.start, separator.end).toUpperCase() !== 'T') throw fail('syntax error');
    const values = phrase.map(({ value }) => value);
    action(phrases, values, phrase);
  }
  const { dates, times, offsets, weekdays, months } = phrases;
  const counts = {
    date: dates,
    'time of day': times,
    'time zone': offsets,
    weekday: weekdays,
    'ordinal month': months,
  };
  for (const [what, found] of Object.entries(counts))
    if (found.length > 1) throw fail(`more than one ${what} in string`);
  return phrases;
}
