import { createValueError } from "../../refusal.ts";
import type { DiscountFactors } from "../../valuation/yield-curve.ts";
import type { Claim } from "../claim.ts";
import { countMonthsToAge, countMonthsUntil } from "../dates.ts";
import { defineExitKind, type ExitList } from "../exits.ts";
import { resolvePensionGrowth } from "../person.ts";
import { DEFAULT_VALUATION_RULES, type Valuation } from "../valuation.ts";

const INSTALMENT = defineExitKind("orphan");

/**
 * An orphan's pension is an annuity certain, to the end of the month in which the end age is reached, or to its end
 * date. A last period that is cut short is paid pro rata.
 */
export function addOrphanPayments(
  claim: Claim,
  valuation: Valuation,
  discounts: DiscountFactors,
  exits: ExitList,
): void {
  const { person } = claim;
  const { rules, date } = valuation;
  const endMonth = countMonthsUntil(person.endDate, date);
  const { frequency = DEFAULT_VALUATION_RULES.frequency, timing } = rules;
  // A member's own end date comes before the option's end age.
  const endAge = person.endAge ?? (endMonth === Infinity ? rules.endAge : undefined);
  const months = Math.min(endMonth, endAge === undefined ? Infinity : countMonthsToAge(person, date, endAge));
  if (months === Infinity) throw createValueError("endAgeMissing", {});
  const periodCount = (frequency * months) / 12;
  const rise = 1 + resolvePensionGrowth(person, valuation);
  for (let period = 0; period < periodCount; period++) {
    const [year, share] = [Math.floor(period / frequency), Math.min(1, periodCount - period)];
    const month = (12 * (period + (timing === "arrears" ? share : 0))) / frequency;
    const amount = (share * claim.amount * rise ** year) / frequency;
    exits.add(INSTALMENT, year, month, 1, amount, discounts.atMonth(month));
  }
}
