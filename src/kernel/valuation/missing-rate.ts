import type { CohortRates } from "../tables/basis.ts";
import { checkAge, getRateAtAge } from "../tables/cohort.ts";
import { type BenefitCode, DEATH_KIND_BY_STATE } from "./benefits.ts";
import { getInvalidityRateAtAge } from "./modified-invalidity.ts";
import { withSpouseErrorContext } from "./partner.ts";
import { computeStayProbability } from "./recursion.ts";
import { type BenefitValueProvider, buildRecursionTerms } from "./recursion-terms.ts";

/**
 * Explains why a benefit has no value at `fromAge`. It follows the member from that age on, through every benefit that
 * this one depends on, and refuses with the name of the first rate that is missing. It returns if none is missing.
 */
export function assertNoMissingRate(
  values: BenefitValueProvider,
  cohort: CohortRates,
  benefit: BenefitCode,
  pensionAge: number,
  fromAge: number,
): void {
  checkAge(cohort, fromAge);
  const terms = buildRecursionTerms(values, cohort, benefit, pensionAge);
  const { state, onInvalidity, atPensionAge } = terms.recursion;
  if (terms.spouseDeath) values.partner(cohort).check(fromAge);
  for (let age = fromAge; age < terms.end; age++) {
    getRateAtAge(cohort, DEATH_KIND_BY_STATE[state], age);
    const canBecomeInvalid =
      terms.invalidity !== undefined && getInvalidityRateAtAge(terms.invalidity, cohort, pensionAge, age) > 0;
    if (canBecomeInvalid && onInvalidity && Number.isNaN(terms.onInvalidity?.[age])) {
      assertNoMissingRate(values, cohort, onInvalidity, pensionAge, age);
    }
    if (Number.isNaN(terms.onDeath?.[age])) {
      const partner = values.partner(cohort);
      partner.check(age);
      withSpouseErrorContext(() => assertNoMissingRate(values, partner.cohortAt(age), "w", 0, partner.age[age]));
    }
    if (computeStayProbability(terms, age) === 0) return;
  }
  if (cohort.isOpenEnded) checkAge(cohort, terms.end);
  if (atPensionAge) assertNoMissingRate(values, cohort, atPensionAge, pensionAge, Math.max(fromAge, terms.end));
}
