// AVÖ 2018-P (6.2): the invalidity rate with Rehabilitationsgeld, reduced for reactivation.
import { Memo } from "../memo.ts";
import { createValueError } from "../refusal.ts";
import { type AgeVector, type CohortRates, REHAB_SPLIT_KINDS } from "../tables/basis.ts";
import { createAgeVector, createConstantAgeVector } from "../tables/age-vector.ts";
import { checkAge, computeCohortKey, getRateAtAge } from "../tables/cohort.ts";
import type { BenefitCode } from "./benefits.ts";
import type { InterestYear } from "./instalments.ts";
import { type RecursionTerms, solveRecursion, weightByProbability } from "./recursion.ts";

/** The part of `PresentValues` that rf depends on. */
export interface ReactivationValuation {
  terms(cohort: CohortRates, benefit: BenefitCode, pensionAge: number): RecursionTerms;
  yearFrom(age: number): InterestYear;
}

/**
 * The factor rf at every age: the invalid's annuity up to `pensionAge` with the reactivation `reactivationRates`,
 * divided by the same annuity without it. Both follow the option growth, but not the option increase. rf is NaN where a
 * rate is missing, or where qi + r exceeds 1.
 */
function computeReactivationFactors(
  values: ReactivationValuation,
  cohort: CohortRates,
  pensionAge: number,
  reactivationRates: AgeVector,
): AgeVector {
  const terms = { ...values.terms(cohort, "i(PA)", pensionAge), step: 0 };
  const exitRates = createAgeVector(cohort.firstAge, pensionAge - 1, (age) => {
    const exitRate = terms.death[age] + reactivationRates[age];
    return exitRate > 1 ? NaN : exitRate;
  });
  const withoutReactivation = solveRecursion(terms, cohort, values);
  const withReactivation = solveRecursion({ ...terms, death: exitRates }, cohort, values);
  return createAgeVector(cohort.firstAge, cohort.lastAge, (age) =>
    withoutReactivation[age] === 0 ? 1 : withReactivation[age] / withoutReactivation[age],
  );
}

/** Refuses with the cause of an rf that is NaN at `fromAge`. Without `reactivation`, the table's r applies. */
function refuseReactivationFactor(
  cohort: CohortRates,
  fromAge: number,
  pensionAge: number,
  reactivation?: number,
): never {
  for (let age = fromAge; age < pensionAge; age++) {
    const sum = getRateAtAge(cohort, "qi", age) + (reactivation ?? getRateAtAge(cohort, "r", age));
    if (sum > 1) throw createValueError("stateExitsAboveOne", { state: "i", time: age, sum });
  }
  throw createValueError("notFinite", {});
}

/** rf at one age. Without `reactivation`, the table's r applies. */
export function computeReactivationFactor(
  values: ReactivationValuation,
  cohort: CohortRates,
  age: number,
  pensionAge: number,
  reactivation?: number,
): number {
  checkAge(cohort, age);
  if (age >= pensionAge) return 1;
  const reactivationRates = reactivation === undefined ? cohort.rates("r") : createConstantAgeVector(reactivation);
  const factor = computeReactivationFactors(values, cohort, pensionAge, reactivationRates)[age];
  return Number.isNaN(factor) ? refuseReactivationFactor(cohort, age, pensionAge, reactivation) : factor;
}

/** (6.2): half of those on Rehabilitationsgeld become permanent invalids, and the other half are weighted with rf. */
export function computeModifiedInvalidity(directRate: number, rehabRate: number, factor: number): number {
  return directRate + weightByProbability(rehabRate, 1 + factor) / 2;
}

/** The rates of (6.2) under one valuation, by cohort and pension age. */
export class ModifiedInvalidityCache {
  private readonly values: ReactivationValuation;
  private readonly vectors: Memo<number, AgeVector> = new Memo();

  constructor(values: ReactivationValuation) {
    this.values = values;
  }

  getRates(cohort: CohortRates, pensionAge: number): AgeVector {
    const key = computeCohortKey(cohort.sex, cohort.birthYear) * 256 + pensionAge;
    return this.vectors.get(key) ?? this.vectors.set(key, this.computeRates(cohort, pensionAge));
  }

  clear(): void {
    this.vectors.clear();
  }

  private computeRates(cohort: CohortRates, pensionAge: number): AgeVector {
    if (!cohort.has("r")) throw createValueError("modifiedNeedsReactivation", { sex: cohort.sex });
    const factors = computeReactivationFactors(this.values, cohort, pensionAge, cohort.rates("r"));
    const [directRates, rehabRates] = REHAB_SPLIT_KINDS.map((kind) => cohort.rates(kind));
    return createAgeVector(cohort.firstAge, cohort.lastAge, (age) =>
      computeModifiedInvalidity(directRates[age], rehabRates[age], factors[age]),
    );
  }
}

/**
 * One element of `rates`, which are the `PresentValues.invalidityRates` of `cohort` and `pensionAge`. If it is not
 * defined, the refusal names the rate that the table lacks.
 */
export function getInvalidityRateAtAge(rates: AgeVector, cohort: CohortRates, pensionAge: number, age: number): number {
  if (rates[age] >= 0) return rates[age];
  if (!cohort.isInvalidityModified) return getRateAtAge(cohort, "i", age);
  for (const kind of REHAB_SPLIT_KINDS) getRateAtAge(cohort, kind, age);
  return refuseReactivationFactor(cohort, age, pensionAge);
}
