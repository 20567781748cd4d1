import type { AgeVector, CohortRates } from "./basis.ts";
import { createEmptyAgeVector, findFirstDefinedAge } from "./age-vector.ts";

/** Lives or exposures by state. */
export interface StocksByState {
  readonly actives: number;
  readonly invalids: number;
  readonly pensioners: number;
}

/** Lives times rate. If there are no lives the result is 0, even if the rate is NaN. */
function exits(lives: number, rate: number): number {
  return lives === 0 ? 0 : lives * rate;
}

/**
 * AVÖ 2018-P (8.1) and (8.2): the death rates of the states, weighted by their stocks. Those who become invalid during
 * the year are exposed to qi for half a year.
 */
export function computeMixedMortality(
  cohort: CohortRates,
  age: number,
  { actives, invalids, pensioners }: StocksByState,
): number {
  const newInvalids = exits(actives, cohort.rates("i")[age]);
  const deaths =
    exits(actives, cohort.rates("qa")[age]) +
    exits(invalids + newInvalids / 2, cohort.rates("qi")[age]) +
    exits(pensioners, cohort.rates("qp")[age]);
  return Math.min(1, deaths / (actives + invalids + pensioners));
}

/** Total mortality by (8.1), weighted by the stocks of a cohort in which everyone is active at the first age. */
export function computeStableTotalMortality(
  cohort: CohortRates,
  pensionAge: number,
  invalidsRetire: boolean,
): AgeVector {
  const [qa, i, qi, qp] = [cohort.rates("qa"), cohort.rates("i"), cohort.rates("qi"), cohort.rates("qp")];
  const total = createEmptyAgeVector();
  let [actives, invalids, pensioners] = [1, 0, 0];
  for (let age = Math.max(findFirstDefinedAge(qa), 0); age <= cohort.lastAge; age++) {
    if (age >= pensionAge) {
      pensioners += actives + (invalidsRetire ? invalids : 0);
      actives = 0;
      if (invalidsRetire) invalids = 0;
    }
    total[age] = computeMixedMortality(cohort, age, { actives, invalids, pensioners });
    invalids = exits(invalids, 1 - qi[age]) + exits(exits(actives, i[age]), 1 - qi[age] / 2);
    actives = exits(actives, 1 - qa[age] - i[age]);
    pensioners = exits(pensioners, 1 - qp[age]);
  }
  return total;
}
