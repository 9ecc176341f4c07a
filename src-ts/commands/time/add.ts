import { add, multiply } from '../../value/arithmetic.js';
import { ScriptError } from '../../value/errors.js';
import { toInteger, type Integer } from '../../value/number.js';
import { checkTime, Moment } from './moment.js';
import type { Zone } from './zones/zone.js';

/** Days and months keep the local time of day, and shorter units are exact lengths of time. */
export function advance(time: Integer, count: number, unit: string, zone: Zone, change: number): Integer {
  const seconds = (size: number): Integer => checkTime(toInteger(add(time, multiply(count, size))));
  const days = (size: number): Integer => {
    const moment = new Moment(time, zone, change);
    return moment.on(moment.day + count * size);
  };
  const months = (size: number): Integer => new Moment(time, zone, change).monthsLater(count * size);
  switch (unit.replace(/s$/, '')) {
    case 'year':
      return months(12);
    case 'month':
      return months(1);
    case 'week':
      return days(7);
    case 'day':
      return days(1);
    case 'hour':
      return seconds(3600);
    case 'minute':
      return seconds(60);
    case 'second':
      return seconds(1);
  }
  const message = `unknown unit "${unit}", must be  years, months, weeks, days, hours, minutes or seconds`;
  throw new ScriptError(message, ['CLOCK', 'badUnit', unit]);
}
