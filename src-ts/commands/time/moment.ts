import { integerOverflow, normalize, type Integer } from '../../value/number.js';
import { calendarAt, dateOf, DAY, dayOf, daysInMonth, EPOCH_DAY, modulo, weekdayOf } from './calendar.js';
import { localToUniversal, type Period, type Zone } from './zones/zone.js';

/** A time as the calendar and the clocks of a zone show it. */
export class Moment {
  readonly period: Period;
  readonly day: number;
  readonly secondOfDay: number;
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;

  constructor(
    readonly time: Integer,
    readonly zone: Zone,
    /** The first day of the Gregorian calendar. */
    readonly change: number,
  ) {
    this.period = zone(Number(time));
    const local = Number(time) + this.period.offset;
    this.day = Math.floor(local / DAY) + EPOCH_DAY;
    this.secondOfDay = modulo(
      (typeof time === 'number' ? time % DAY : Number(time % BigInt(DAY))) + this.period.offset,
      DAY,
    );
    ({ year: this.year, month: this.month, dayOfMonth: this.dayOfMonth } = dateOf(this.day, change));
  }

  get weekday(): number {
    return weekdayOf(this.day);
  }

  get dayOfYear(): number {
    return this.day - dayOf(this.year, 1, 0, calendarAt(this.day, this.change));
  }

  /** The same time of day on another day. */
  on(day: number): Integer {
    return timeOf(day, this.secondOfDay, this.zone);
  }

  /** A day that the other month lacks becomes its last. */
  monthsLater(count: number): Integer {
    const { year, dayOfMonth, change } = this;
    const month = this.month + count;
    return this.on(
      dayOf(year, month, Math.min(dayOfMonth, daysInMonth(year, month, calendarAt(this.day, change))), change),
    );
  }
}

export function checkTime(time: Integer): Integer {
  if (typeof time === 'bigint' && BigInt.asIntN(64, time) !== time) throw integerOverflow();
  return time;
}

export function timeOf(day: number, secondOfDay: number, zone: Zone): Integer {
  const time = localToUniversal(zone, (day - EPOCH_DAY) * DAY + secondOfDay);
  if (!Number.isFinite(time)) throw integerOverflow();
  return Number.isSafeInteger(time) ? time + 0 : checkTime(normalize(BigInt(time)));
}
