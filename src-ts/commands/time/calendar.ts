/**
 * Dates as Julian Day Numbers. `change` is the first day of the Gregorian calendar; earlier days are Julian.
 * Years are astronomical: the year 0 is 1 B.C.E.
 */
export const DAY = 86400;
export const EPOCH_DAY = 2440588;
/** 15 October 1582, and 14 September 1752. */
export const ROMAN_CHANGE = 2299161;
export const BRITISH_CHANGE = 2361222;

/** The first of March of the year 0, in each calendar. Counting from March puts the leap day last. */
const JULIAN_ORIGIN = 1721118;
const GREGORIAN_ORIGIN = 1721120;
const { floor } = Math;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly dayOfMonth: number;
}

export function modulo(dividend: number, divisor: number): number {
  return dividend - floor(dividend / divisor) * divisor;
}

function daysBeforeMonth(monthsFromMarch: number): number {
  return floor((153 * monthsFromMarch + 2) / 5);
}

/** A month or day that is out of range carries over. */
export function dayOf(year: number, month: number, dayOfMonth: number, change = -Infinity): number {
  const years = year + floor((month - 3) / 12);
  const days = 365 * years + floor(years / 4) + daysBeforeMonth(modulo(month - 3, 12)) + dayOfMonth - 1;
  const gregorian = GREGORIAN_ORIGIN + days - floor(years / 100) + floor(years / 400);
  return gregorian >= change ? gregorian : JULIAN_ORIGIN + days;
}

export function dateOf(day: number, change = -Infinity): CivilDate {
  let days = day - JULIAN_ORIGIN;
  if (day >= change) {
    // Putting the skipped leap days back leaves a Julian count.
    const centuries = floor((4 * (day - GREGORIAN_ORIGIN) + 3) / 146097);
    days = day - GREGORIAN_ORIGIN + centuries - floor(centuries / 4);
  }
  const years = floor((4 * days + 3) / 1461);
  const dayOfYear = days - floor((1461 * years) / 4);
  const months = floor((5 * dayOfYear + 2) / 153);
  return {
    year: months < 10 ? years : years + 1,
    month: ((months + 2) % 12) + 1,
    dayOfMonth: dayOfYear - daysBeforeMonth(months) + 1,
  };
}

/** The changeover that makes every day count in the calendar that `day` is in. */
export function calendarAt(day: number, change: number): number {
  return day >= change ? -Infinity : Infinity;
}

export function daysInMonth(year: number, month: number, change = -Infinity): number {
  return dayOf(year, month + 1, 1, change) - dayOf(year, month, 1, change);
}

export function daysInYear(year: number, change = -Infinity): number {
  return dayOf(year + 1, 1, 1, change) - dayOf(year, 1, 1, change);
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: number): number {
  return modulo(day, 7) + 1;
}

/** Sunday may be given as 0 or 7. */
export function weekdayOnOrBefore(weekday: number, day: number): number {
  return day - modulo(day - weekday + 1, 7);
}

export function dayOfIsoWeek(year: number, week: number, weekday: number, change: number): number {
  return weekdayOnOrBefore(1, dayOf(year, 1, 4, change)) + 7 * (week - 1) + weekday - 1;
}

export function isoWeekOf(day: number, change: number): { year: number; week: number } {
  const { year } = dateOf(weekdayOnOrBefore(1, day) + 3, change);
  return { year, week: floor((day - dayOfIsoWeek(year, 1, 1, change)) / 7) + 1 };
}
