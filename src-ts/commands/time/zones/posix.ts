/** Zones written as POSIX writes the `TZ` variable, such as `EST5EDT,M3.2.0,M11.1.0`. */
import { dateOf, DAY, dayOf, daysInYear, EPOCH_DAY, weekdayOnOrBefore } from '../calendar.js';
import { fixedZone, parseDuration, type Zone } from './zone.js';

const NAME = '([a-z]+|<[a-z\\d+-]+>)';
const DURATION = '([+-]?\\d{1,3}(?::\\d{1,2}){0,2})';
const RULE = `,(J?\\d+|M\\d+\\.\\d+\\.\\d+)(?:/${DURATION})?`;
/** The years for which Tcl works out summer time. The clocks never change after them. */
const FIRST_YEAR = 1916;
const LAST_YEAR = 2099;
const HOUR = 3600;

/** When the clocks change in a year, in local seconds from the epoch. */
type Rule = (year: number) => number;

function parseRule(date: string, time: number): Rule {
  const [month, week, weekday] = date.replace(/^[JM]/i, '').split('.').map(Number);
  const dayIn = (year: number): number => {
    if (/^\d/.test(date)) return dayOf(year, 1, month + 1);
    // A plain number counts from 0, and `Jn` counts from 1 but skips the 29th of February.
    if (week === undefined) return dayOf(year, 1, month) + (month > 59 ? daysInYear(year) - 365 : 0);
    return weekdayOnOrBefore(weekday, week >= 5 ? dayOf(year, month + 1, 0) : dayOf(year, month, 7 * week));
  };
  return (year) => (dayIn(year) - EPOCH_DAY) * DAY + time;
}

/** Without rules, zones from Greenwich to twelve hours east follow Europe's, and others those of the United States. */
function defaultRules(offset: number): [start: Rule, end: Rule] {
  const hours = Math.trunc(offset / HOUR);
  if (offset < 0 || hours > 12) return [parseRule('M3.2.0', 2 * HOUR), parseRule('M11.1.0', 2 * HOUR)];
  const hour = hours > 2 ? 2 : hours + 1;
  return [parseRule('M3.5.0', hour * HOUR), parseRule('M10.5.0', (hour + 1) * HOUR)];
}

export function parsePosixZone(text: string): Zone | undefined {
  const match = new RegExp(`^${NAME}${DURATION}(?:${NAME}${DURATION}?(?:${RULE}${RULE})?)?$`, 'i').exec(text);
  if (!match) return undefined;
  const [, name, west, summerName, summerWest, startDate, startTime = '2', endDate, endTime = '2'] = match;
  const unquoted = (quoted: string): string => quoted.replace(/[<>]/g, '');
  const standard = { name: unquoted(name), offset: 0 - parseDuration(west) };
  if (summerName === undefined) return fixedZone(standard.offset, standard.name);
  const summer = {
    name: unquoted(summerName),
    offset: summerWest === undefined ? standard.offset + HOUR : 0 - parseDuration(summerWest),
  };
  const [start, end] =
    startDate === undefined
      ? defaultRules(standard.offset)
      : [parseRule(startDate, parseDuration(startTime)), parseRule(endDate, parseDuration(endTime))];
  const lastTime = (dayOf(LAST_YEAR, 12, 31) - EPOCH_DAY) * DAY;
  return (anyTime) => {
    const time = Math.min(anyTime, lastTime);
    const { year } = dateOf(Math.floor((time + standard.offset) / DAY) + EPOCH_DAY);
    if (year < FIRST_YEAR) return standard;
    const from = start(year) - standard.offset;
    const to = end(year) - summer.offset;
    return (from < to ? time >= from && time < to : time >= from || time < to) ? summer : standard;
  };
}
