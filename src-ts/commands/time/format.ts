/** The format groups of `clock format`. */
import { toUpper } from '../../value/characters.js';
import type { Integer } from '../../value/number.js';
import { calendarAt, DAY, daysInYear, EPOCH_DAY, isoWeekOf } from './calendar.js';
import type { Era, Key, Locale } from './locale.js';
import { Moment } from './moment.js';
import { formatOffset, twoDigits, type Zone } from './zones/zone.js';

/** The year of stardate 0. */
export const STARDATE_ORIGIN = 1946;

type Field = (moment: Moment) => number;
type Printer = (moment: Moment) => string;
export type Formatter = (time: Integer, zone: Zone) => string;

const { floor } = Math;

/** Years before the common era count backwards from 1. */
function inEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

const hour: Field = ({ secondOfDay }) => floor(secondOfDay / 3600);
const hourOfTwelve: Field = (moment) => ((hour(moment) + 11) % 12) + 1;
const century: Field = ({ year }) => floor(inEra(year) / 100);
const yearOfCentury: Field = ({ year }) => inEra(year) % 100;
const isoYear: Field = ({ day, change }) => inEra(isoWeekOf(day, change).year);

/** The groups that are numbers: the field, its width, and what pads it. */
const NUMBERS: Readonly<Record<string, readonly [Field, number, string?] | undefined>> = {
  C: [century, 2],
  d: [(moment) => moment.dayOfMonth, 2],
  e: [(moment) => moment.dayOfMonth, 2, ' '],
  g: [(moment) => isoYear(moment) % 100, 2],
  G: [isoYear, 2],
  H: [hour, 2],
  I: [hourOfTwelve, 2],
  j: [(moment) => moment.dayOfYear, 3],
  J: [(moment) => moment.day, 7],
  k: [hour, 2, ' '],
  l: [hourOfTwelve, 2, ' '],
  m: [(moment) => moment.month, 2],
  M: [(moment) => floor(moment.secondOfDay / 60) % 60, 2],
  N: [(moment) => moment.month, 2, ' '],
  S: [(moment) => moment.secondOfDay % 60, 2],
  u: [(moment) => moment.weekday, 1],
  U: [(moment) => floor((moment.dayOfYear + 6 - (moment.weekday % 7)) / 7), 2],
  V: [({ day, change }) => isoWeekOf(day, change).week, 2],
  w: [(moment) => moment.weekday % 7, 1],
  W: [(moment) => floor((moment.dayOfYear + 7 - moment.weekday) / 7), 2],
  y: [yearOfCentury, 2],
  Y: [({ year }) => inEra(year), 4],
};

/** The groups that `%O` gives in the locale's numerals. */
export const IN_NUMERALS = /^O[deHIklmMSuwy]$/;
export const ESCAPES: Readonly<Record<string, string | undefined>> = { '%': '%', n: '\n', t: '\t' };

function stardate(moment: Moment): string {
  const yearLength = daysInYear(moment.year, calendarAt(moment.day, moment.change));
  const fraction = `${floor((1000 * (moment.dayOfYear - 1)) / yearLength)}`.padStart(3, '0');
  return `Stardate ${twoDigits(inEra(moment.year) - STARDATE_ORIGIN)}${fraction}.${floor((moment.secondOfDay * 10) / DAY)}`;
}

function eraOf(eras: readonly Era[], { day, secondOfDay }: Moment): Era | undefined {
  return eras.findLast(({ start }) => start <= (day - EPOCH_DAY) * DAY + secondOfDay);
}

function named(names: readonly string[], index: Field): Printer {
  return (moment) => names[index(moment)] ?? '';
}

function printerFor(group: string, locale: Locale): Printer {
  const number = NUMBERS[IN_NUMERALS.test(group) ? group[1] : group];
  if (number) {
    const [field, width, filler = '0'] = number;
    if (group.length > 1) return named(locale.numerals, field);
    return (moment) => {
      const value = field(moment);
      return value < 0 ? `-${`${-value}`.padStart(width - 1, filler)}` : `${value}`.padStart(width, filler);
    };
  }
  const texts = (...keys: Key[]): string[] => keys.map((key) => locale.text(key));
  switch (group) {
    case 'a':
    case 'A':
      return named(
        locale.list(group === 'a' ? 'DAYS_OF_WEEK_ABBREV' : 'DAYS_OF_WEEK_FULL'),
        ({ weekday }) => weekday % 7,
      );
    case 'b':
    case 'h':
    case 'B':
      return named(locale.list(group === 'B' ? 'MONTHS_FULL' : 'MONTHS_ABBREV'), ({ month }) => month - 1);
    case 'p':
    case 'P':
      return named(texts('AM', 'PM').map(group === 'p' ? toUpper : String), (moment) => floor(hour(moment) / 12));
    case 'EE':
      return named(texts('BCE', 'CE'), ({ year }) => (year > 0 ? 1 : 0));
    case 'EC': {
      const { eras } = locale;
      return (moment) => eraOf(eras, moment)?.name ?? twoDigits(century(moment));
    }
    case 'Ey': {
      const { eras, numerals } = locale;
      return (moment) => {
        const era = eraOf(eras, moment);
        const year = era ? inEra(moment.year) - era.yearBefore : yearOfCentury(moment);
        return numerals[year] ?? `${year}`;
      };
    }
    case 'Q':
      return stardate;
    case 's':
      return ({ time }) => `${time}`;
    case 'z':
      return ({ period }) => formatOffset(period.offset);
    case 'Z':
      return ({ period }) => period.name;
  }
  const text = ESCAPES[group] ?? (group === 'E' || group === 'O' ? '' : `%${group}`);
  return () => text;
}

export function compileFormatter(format: string, locale: Locale): Formatter {
  const parts = locale
    .tokenize(format)
    .map((token) => (typeof token === 'string' ? token : printerFor(token.group, locale)));
  return (time, zone) => {
    const moment = new Moment(time, zone, locale.change);
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(moment);
    return text;
  };
}
