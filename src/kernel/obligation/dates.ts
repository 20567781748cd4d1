// The rules that turn a member's dates into ages, service and the yearly grid. Age and service are taken on the day
// after the valuation date.
import { type AgeMethod, computeAgeAtDate, countCompletedMonths } from "../ages.ts";
import type { SerialDay } from "../calendar.ts";
import { getAustrianLaw } from "../law.ts";
import { computeFirstOfMonthAtAge, computeStatutoryPensionAge } from "../pension-age.ts";
import type { Person } from "./person.ts";
import { DEFAULT_VALUATION_RULES, type Valuation } from "./valuation.ts";

export type DateRules = Pick<Valuation, "date" | "rules">;

/** The method of whole ages. Beside exact ages it is the nearest age. */
function getWholeAgeMethod({ rules: { ageMethod = "nearest" } }: DateRules): AgeMethod {
  return ageMethod === "exact" ? "nearest" : ageMethod;
}

function computeAgeByMethod(birth: SerialDay, date: SerialDay, method: AgeMethod): number {
  return computeAgeAtDate(birth, method === "calendar" ? date : date + 1, method);
}

/** Fractional only under the method `exact`. */
export function computeValuationAge({ birth }: Pick<Person, "birth">, { date, rules }: DateRules): number {
  return computeAgeByMethod(birth, date, rules.ageMethod ?? "nearest");
}

/** The completed months of service at the end of `day`. */
export function countServiceMonths({ serviceStart }: Person, day: SerialDay): number {
  return serviceStart === undefined ? 0 : countCompletedMonths(serviceStart, day + 1);
}

/** The months from the day after `date` to the first of the month in which a person has reached `age`. */
export function countMonthsToAge({ birth }: Person, date: SerialDay, age: number): number {
  return countCompletedMonths(date + 1, computeFirstOfMonthAtAge(birth, age));
}

/** The completed months from the day after `date` to the end of `lastDay`. */
export function countMonthsUntil(lastDay: SerialDay | undefined, date: SerialDay): number {
  return lastDay === undefined ? Infinity : countCompletedMonths(date + 1, lastDay + 1);
}

/** Halves are rounded down. */
export function roundToYears(months: number): number {
  return Math.floor((months + 5) / 12);
}

/** The member's own pension age, the option's or the statutory one. It may be fractional. */
export function resolvePensionAge(person: Person, { date, rules }: DateRules): number {
  const ageOrRule = person.pensionAge ?? rules.pensionAge ?? DEFAULT_VALUATION_RULES.pensionAge;
  if (typeof ageOrRule === "number") return ageOrRule;
  return computeStatutoryPensionAge(person.sex, person.birth, ageOrRule, getAustrianLaw(date));
}

/**
 * The pension age on the yearly grid. A whole one stays itself. Any other is the age plus the rounded years to the
 * pension, since rounding the two ages apart could be nearly a year out.
 */
export function computeModelPensionAge(person: Person, valuation: DateRules): number {
  const pensionAge = resolvePensionAge(person, valuation);
  if (Number.isInteger(pensionAge)) return pensionAge;
  const age = computeAgeByMethod(person.birth, valuation.date, getWholeAgeMethod(valuation));
  return Math.max(1, age + roundToYears(countMonthsToAge(person, valuation.date, pensionAge)));
}

/** The age at which service ends on the yearly grid: the pension age, or that at an exit which is already known. */
export function computeModelExitAge(person: Person, valuation: DateRules): number {
  const pensionAge = computeModelPensionAge(person, valuation);
  if (person.exit === undefined) return pensionAge;
  const years = roundToYears(countMonthsUntil(person.exit, valuation.date));
  return Math.min(pensionAge, computeValuationAge(person, valuation) + years);
}

/** The completed months that a member really has when service ends. They decide what is due. */
export function countFinalServiceMonths(person: Person, valuation: DateRules): number {
  const pensionStart = computeFirstOfMonthAtAge(person.birth, resolvePensionAge(person, valuation));
  return countServiceMonths(person, Math.max(valuation.date, Math.min(pensionStart - 1, person.exit ?? Infinity)));
}

/** The whole years by which the age on a past `day` lies below today's, by the option `entryAge`. */
export function countYearsSince(day: SerialDay, { birth }: Person, valuation: DateRules): number {
  const { date, rules } = valuation;
  if (rules.entryAge !== "birthday") return roundToYears(countCompletedMonths(day, date + 1));
  const method = getWholeAgeMethod(valuation);
  return computeAgeByMethod(birth, date, method) - computeAgeAtDate(birth, day, method);
}

/** The number of balance-sheet days from `promise` to the valuation date, both included. */
export function countFinancialYearsSince(promise: SerialDay, date: SerialDay): number {
  return Math.floor(countCompletedMonths(promise + 1, date + 1) / 12) + 1;
}
