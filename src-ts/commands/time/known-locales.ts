/** The clock messages of real locales: names and the order of dates from `Intl`, and a little history. */
import { TextCache } from '../../value/cache.js';
import { formatList } from '../../value/list-syntax.js';
import { DAY, dayOf, EPOCH_DAY } from './calendar.js';

type Messages = Readonly<Record<string, string>>;
type Ymd = readonly [year: number, month: number, day: number];

/** The first Gregorian day, where that was not 15 October 1582. */
const CHANGES: ReadonlyMap<string, Ymd> = new Map([
  ['da', [1700, 3, 1]],
  ['de_at', [1583, 10, 16]],
  ['el', [1923, 3, 1]],
  ['en', [1752, 9, 14]],
  ['fr', [1582, 12, 20]],
  ['fr_be', [1582, 12, 31]],
  ['fr_ch', [1753, 1, 12]],
  ['hu', [1587, 11, 1]],
  ['it_ch', [1753, 1, 12]],
  ['nb', [1700, 3, 1]],
  ['nl', [1700, 7, 12]],
  ['nl_be', [1582, 12, 31]],
  ['nn', [1700, 3, 1]],
  ['no', [1700, 3, 1]],
  ['ro', [1919, 4, 14]],
  ['ru', [1918, 2, 14]],
  ['sv', [1753, 3, 1]],
]);

/** Each with its first day in the Gregorian calendar, which Japan took up in the sixth year of Meiji. */
const JAPANESE_ERAS: readonly (readonly [name: string, start: Ymd, firstYear: number])[] = [
  ['西暦', [1, 1, 1], 1],
  ['明治', [1873, 1, 1], 1868],
  ['大正', [1912, 7, 30], 1912],
  ['昭和', [1926, 12, 25], 1926],
  ['平成', [1989, 1, 8], 1989],
  ['令和', [2019, 5, 1], 2019],
];

const DATE_GROUPS: Readonly<Record<string, string | undefined>> = { day: '%d', month: '%m', year: '%Y' };

function japaneseCalendar(): Messages {
  const eras = JAPANESE_ERAS.map(([name, start, year]) =>
    formatList([(dayOf(...start) - EPOCH_DAY) * DAY, name, year - 1]),
  );
  return {
    LOCALE_ERAS: formatList(eras),
    LOCALE_DATE_FORMAT: '%EY年%m月%d日',
    LOCALE_TIME_FORMAT: '%H時%M分%S秒',
    LOCALE_DATE_TIME_FORMAT: '%Ex (%a) %EX %z',
  };
}

function isSupported(tag: string): boolean {
  return /^[a-z]{2,3}(?:-[a-z]{2})?$/.test(tag) && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
}

function formatter(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
}

function formats(tag: string): Messages {
  const parts = formatter(tag, { day: '2-digit', month: '2-digit', year: 'numeric' }).formatToParts(0);
  return {
    DATE_FORMAT: parts.map(({ type, value }) => DATE_GROUPS[type] ?? value).join(''),
    DATE_TIME_FORMAT: '%x %X %z',
  };
}

function names(tag: string): Messages {
  const series = (count: number, options: Intl.DateTimeFormatOptions, dateAt: (index: number) => number): string => {
    const format = formatter(tag, options);
    return formatList(Array.from({ length: count }, (_, i) => format.format(dateAt(i))));
  };
  const part = (type: string, options: Intl.DateTimeFormatOptions, date: number): string =>
    formatter(tag, options)
      .formatToParts(date)
      .find((each) => each.type === type)?.value ?? '';
  const weekday = (index: number): number => Date.UTC(2023, 0, 1 + index);
  const month = (index: number): number => Date.UTC(2023, index);
  return {
    DAYS_OF_WEEK_ABBREV: series(7, { weekday: 'short' }, weekday),
    DAYS_OF_WEEK_FULL: series(7, { weekday: 'long' }, weekday),
    MONTHS_ABBREV: series(12, { month: 'short' }, month),
    MONTHS_FULL: series(12, { month: 'long' }, month),
    AM: part('dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2023, 0, 1, 9)),
    PM: part('dayPeriod', { hour: 'numeric', hour12: true }, Date.UTC(2023, 0, 1, 15)),
    BCE: part('era', { era: 'short' }, Date.UTC(-100, 0)),
    CE: part('era', { era: 'short' }, 0),
  };
}

const locales = new TextCache<Messages>(32, (name) => {
  const [language, region = ''] = name.split('_');
  const change = CHANGES.get(`${language}_${region}`) ?? CHANGES.get(language);
  const messages: Record<string, string> = change ? { GREGORIAN_CHANGE_DATE: `${dayOf(...change)}` } : {};
  // The defaults are American English already.
  if (language === 'en' && (region === '' || region === 'us')) return messages;
  const tag = [`${language}-${region}`, language].find(isSupported);
  if (tag === undefined) return messages;
  return {
    ...messages,
    ...formats(tag),
    ...(language !== 'en' && names(tag)),
    ...(language === 'ja' && japaneseCalendar()),
  };
});

/** `name` is in lower case, as in `de_ch`. An unknown locale has no messages. */
export function knownMessages(name: string): Messages {
  return locales.get(name);
}
