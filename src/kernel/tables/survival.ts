import type { CohortRates, DeathKind } from "./basis.ts";
import { checkAge, getRateAtAge } from "./cohort.ts";

/** The three assumptions of AVÖ 2018-P, section 3.6. */
export type FractionalAgeAssumption = "uniform" | "constant-force" | "balducci";

/** The probability of surviving from the fraction `from` to the fraction `to` of a year of age with death rate q. */
export function computeSurvivalWithinYear(
  q: number,
  from: number,
  to: number,
  assumption: FractionalAgeAssumption,
): number {
  if (to === from) return 1;
  if (assumption === "uniform") return (1 - to * q) / (1 - from * q);
  return assumption === "constant-force" ? (1 - q) ** (to - from) : (1 - (1 - from) * q) / (1 - (1 - to) * q);
}

/** The probability of surviving `years`, with death as the only exit. It is 0 from the table's last age + 1 on. */
export function computeSurvivalProbability(
  cohort: CohortRates,
  kind: DeathKind,
  age: number,
  years: number,
  assumption: FractionalAgeAssumption,
): number {
  checkAge(cohort, Math.floor(age));
  let survival = 1;
  for (let x = Math.floor(age); x < age + years && survival > 0; x++) {
    survival *= computeSurvivalWithinYear(
      getRateAtAge(cohort, kind, x),
      Math.max(age - x, 0),
      Math.min(age + years - x, 1),
      assumption,
    );
  }
  return survival;
}
