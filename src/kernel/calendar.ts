/** Days since 30 December 1899, which is Excel's serial number from 1 March 1900 on. */
export type SerialDay = number;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const UNIX_EPOCH: SerialDay = 25569;
const MILLISECONDS_A_DAY = 86_400_000;

/** A day or month past its end rolls over, so 29 February of a common year is 1 March. */
export function toSerialDay(year: number, month: number, day: number): SerialDay {
  const marchYear = year + Math.floor((month - 3) / 12);
  const monthsSinceMarch = (((month - 3) % 12) + 12) % 12;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return 365 * marchYear + leapDays + Math.floor((153 * monthsSinceMarch + 2) / 5) + day - 693_900;
}

/**
 * The inverse of `toSerialDay`. It uses integer arithmetic for speed, since a portfolio has several dates per member.
 */
export function toCalendarDate(day: SerialDay): CalendarDate {
  const sinceYearZero = day + 693_899;
  const centuries = ((4 * sinceYearZero + 3) / 146_097) | 0;
  const inCentury = sinceYearZero - ((146_097 * centuries) >> 2);
  const years = ((4 * inCentury + 3) / 1461) | 0;
  const sinceMarch = inCentury - ((1461 * years) >> 2);
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  const nextYear = months < 10 ? 0 : 1;
  return {
    year: 100 * centuries + years + nextYear,
    month: months + 3 - 12 * nextYear,
    day: sinceMarch - (((153 * months + 2) / 5) | 0) + 1,
  };
}

export function getCalendarYear(day: SerialDay): number {
  return toCalendarDate(day).year;
}

export function formatIsoDate(day: SerialDay): string {
  return new Date((day - UNIX_EPOCH) * MILLISECONDS_A_DAY).toISOString().slice(0, 10);
}
