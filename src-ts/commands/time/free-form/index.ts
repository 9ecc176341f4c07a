/** `clock scan` without a format. */
import type { Integer } from '../../../value/number.js';
import { advance } from '../add.js';
import { BRITISH_CHANGE, dayOf, ROMAN_CHANGE, weekdayOnOrBefore } from '../calendar.js';
import { Moment, timeOf } from '../moment.js';
import { fixedZone, type Zone } from '../zones/zone.js';
import { parsePhrases } from './phrases.js';

const LAST_SHORT_YEAR = 38;

function fullYear(year: number): number {
  return year >= 100 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
}

export function scanFreeForm(text: string, baseTime: Integer, baseZone: Zone): Integer {
  const phrases = parsePhrases(text);
  const { relative } = phrases;
  const [date, offset] = [phrases.dates.at(0), phrases.offsets.at(0)];
  const [weekday, month] = [date ? undefined : phrases.weekdays.at(0), phrases.months.at(0)];
  const base = new Moment(baseTime, baseZone, BRITISH_CHANGE);
  const zone = offset === undefined ? baseZone : fixedZone(offset);
  const day = date ? dayOf(fullYear(date.year ?? base.year), date.month, date.dayOfMonth, BRITISH_CHANGE) : base.day;
  const isMidnight = date || weekday || month || relative?.months || relative?.days;
  const secondOfDay = phrases.times.at(0) ?? (isMidnight ? 0 : base.secondOfDay);
  let time = timeOf(day, secondOfDay, zone);

  const move = (unit: string, count: number): Integer => (time = advance(time, count, unit, zone, ROMAN_CHANGE));
  if (relative) for (const [unit, count] of Object.entries(relative)) move(unit, count);
  if (weekday) {
    const coming = weekdayOnOrBefore(weekday.weekday, new Moment(time, zone, BRITISH_CHANGE).day + 6);
    time = timeOf(coming + 7 * (weekday.ordinal > 0 ? weekday.ordinal - 1 : weekday.ordinal), secondOfDay, zone);
  }
  if (month) {
    const direction = month.ordinal > 0 ? 1 : -1;
    const distance = direction * (month.month - (date?.month ?? base.month));
    move('years', month.ordinal - direction);
    move('months', distance * direction > 0 ? distance : distance + 12 * direction);
  }
  return time;
}
