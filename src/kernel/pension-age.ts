import type { PensionAgeSchedule } from "../published/austrian-law.ts";
import { type CalendarDate, type SerialDay, toCalendarDate, toSerialDay } from "./calendar.ts";
import { type AustrianLaw, getAustrianLaw } from "./law.ts";
import { createValueError } from "./refusal.ts";
import type { Sex } from "./tables/basis.ts";

/** `earliest` is the lesser of the standard age and that of the Korridorpension. */
export type PensionAgeRule = "standard" | "earliest";

function monthsOf(
  { from, to, firstBirthYear, stepMonths, riseMonths, roundsBirthUp }: PensionAgeSchedule,
  born: CalendarDate,
): number {
  const month = born.month + (roundsBirthUp && born.day > 1 ? 1 : 0);
  const steps = Math.floor((12 * (born.year - firstBirthYear) + month - 1) / stepMonths) + 1;
  return Math.min(12 * to, 12 * from + riseMonths * Math.max(0, steps));
}

/** In years. A unisex life has one only if it is the same for men and women. */
export function computeStatutoryPensionAge(
  sex: Sex,
  birth: SerialDay,
  rule: PensionAgeRule,
  law: AustrianLaw = getAustrianLaw(),
): number {
  const born = toCalendarDate(birth);
  const corridor = rule === "earliest" ? monthsOf(law.corridorAge.both, born) : Infinity;
  const men = Math.min(corridor, 12 * law.standardAge.men);
  const women = Math.min(corridor, monthsOf(law.standardAge.women, born));
  if (sex === "u" && men !== women) throw createValueError("pensionAgeUnisex", {});
  return (sex === "m" ? men : women) / 12;
}

/** The first of the month on or after the day on which an age is reached. The age counts in whole months. */
export function computeFirstOfMonthAtAge(birth: SerialDay, age: number): SerialDay {
  const { year, month, day } = toCalendarDate(birth);
  return toSerialDay(year, month + Math.round(12 * age) + (day === 1 ? 0 : 1), 1);
}
