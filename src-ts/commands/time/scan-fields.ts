/** Works out a time from the fields that `clock scan` has read. */
import { ScriptError } from '../../value/errors.js';
import type { Integer } from '../../value/number.js';
import { dayOf, dayOfIsoWeek, isoWeekOf } from './calendar.js';
import { timeOf, type Moment } from './moment.js';

const LAST_DAY = 5373484;
const LAST_SHORT_YEAR = 37;

export type FieldName =
  | 'day'
  | 'era'
  | 'century'
  | 'year'
  | 'month'
  | 'dayOfMonth'
  | 'dayOfYear'
  | 'isoCentury'
  | 'isoYear'
  | 'week'
  | 'weekday'
  | 'hour'
  | 'hourOfTwelve'
  | 'half'
  | 'minute'
  | 'second';

/** `era` is 0 before the common era, and `half` is 0 before noon. */
export type Fields = Record<FieldName, number>;

/** A way to combine fields. It is used if the format has all that it `needs`, and none of a lower rank fits. */
type Recipe = readonly [rank: number, needs: readonly FieldName[], combine: (fields: Fields, base: Moment) => number];

function shortYear(year: number): number {
  return year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
}

function fullYear({ century, year }: Fields): number {
  return century * 100 + year;
}

function yearInEra(fields: Fields): number {
  return fields.era ? fullYear(fields) : 1 - fullYear(fields);
}

/** The two ways to name a day within a year. */
function withinYear(rank: number, needs: FieldName[], yearOf: (fields: Fields, base: Moment) => number): Recipe[] {
  return [
    [rank, [...needs, 'month', 'dayOfMonth'], (f, base) => dayOf(yearOf(f, base), f.month, f.dayOfMonth, base.change)],
    [rank, [...needs, 'dayOfYear'], (f, base) => dayOf(yearOf(f, base), 1, f.dayOfYear, base.change)],
  ];
}

function byWeek(rank: number, needs: FieldName[], yearOf: (fields: Fields, base: Moment) => number): Recipe {
  return [
    rank,
    [...needs, 'week', 'weekday'],
    (f, base) => dayOfIsoWeek(yearOf(f, base), f.week, f.weekday, base.change),
  ];
}

function dateRecipes(): Recipe[] {
  return [
    [1, ['day'], (f) => f.day],
    ...withinYear(2, ['era', 'century', 'year'], yearInEra),
    ...withinYear(3, ['century', 'year'], fullYear),
    byWeek(3, ['isoCentury', 'isoYear'], (f) => f.isoCentury * 100 + f.isoYear),
    ...withinYear(4, ['year'], (f) => shortYear(f.year)),
    byWeek(4, ['isoYear'], (f) => shortYear(f.isoYear)),
    ...withinYear(5, [], (_, base) => base.year),
    byWeek(5, [], (_, base) => isoWeekOf(base.day, base.change).year),
    [6, ['dayOfMonth'], (f, base) => dayOf(base.year, base.month, f.dayOfMonth, base.change)],
    [7, ['weekday'], (f, base) => base.day - base.weekday + f.weekday],
    [8, [], (_, base) => base.day],
  ];
}

function timeRecipes(): Recipe[] {
  const withHour = (needs: FieldName[], hourOf: (fields: Fields) => number): Recipe[] => [
    [1, [...needs, 'minute', 'second'], (f) => hourOf(f) * 3600 + f.minute * 60 + f.second],
    [2, [...needs, 'minute'], (f) => hourOf(f) * 3600 + f.minute * 60],
    [3, needs, (f) => hourOf(f) * 3600],
  ];
  return [
    ...withHour(['hourOfTwelve', 'half'], (f) => (f.hourOfTwelve === 12 ? 0 : f.hourOfTwelve) + 12 * f.half),
    ...withHour(['hour'], (f) => f.hour),
    [4, [], () => 0],
  ];
}

/** Among recipes of one rank, the one whose fields stand furthest right in the format wins. */
function choose(recipes: readonly Recipe[], present: readonly FieldName[]): Recipe[2] {
  const rightmostFirst = [...new Set(present.toReversed())];
  const weight = ([, needs]: Recipe): number =>
    needs.reduce((sum, name) => sum + 0.5 ** rightmostFirst.indexOf(name), 0);
  const usable = recipes.filter(([, needs]) => needs.every((name) => present.includes(name)));
  return usable.sort((a, b) => a[0] - b[0] || weight(b) - weight(a))[0][2];
}

/** `present` lists the fields of a format from left to right. What they leave open is taken from `base`. */
export function combinerFor(present: readonly FieldName[]): (fields: Fields, base: Moment) => Integer {
  const [dayFrom, secondFrom] = [choose(dateRecipes(), present), choose(timeRecipes(), present)];
  return (fields, base) => {
    const day = dayFrom(fields, base);
    if (day > LAST_DAY) throw new ScriptError('requested date too large to represent', 'CLOCK dateTooLarge');
    return timeOf(day, secondFrom(fields, base), base.zone);
  };
}
