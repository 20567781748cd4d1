import { type CalendarDate, type SerialDay, toCalendarDate, toSerialDay } from "./calendar.ts";

/** The definitions of age in AVÖ 2018-P, section 3.6. */
export type AgeMethod = "nearest" | "last" | "calendar" | "exact";

function monthsBetween(from: CalendarDate, to: CalendarDate): number {
  return 12 * (to.year - from.year) + to.month - from.month - (to.day < from.day ? 1 : 0);
}

export function countCompletedMonths(from: SerialDay, to: SerialDay): number {
  return monthsBetween(toCalendarDate(from), toCalendarDate(to));
}

/**
 * The age by `nearest` goes up six calendar months after the birthday. If a birthday or half birthday falls on a day
 * that the month does not have, it moves to the first of the next month.
 */
export function computeAgeAtDate(birth: SerialDay, on: SerialDay, method: AgeMethod): number {
  const born = toCalendarDate(birth);
  const now = toCalendarDate(on);
  if (method === "calendar") return now.year - born.year;
  const months = monthsBetween(born, now);
  if (method === "nearest") return Math.floor((months + 6) / 12);
  const last = Math.floor(months / 12);
  if (method === "last") return last;
  const birthday = toSerialDay(born.year + last, born.month, born.day);
  return last + (on - birthday) / (toSerialDay(born.year + last + 1, born.month, born.day) - birthday);
}
