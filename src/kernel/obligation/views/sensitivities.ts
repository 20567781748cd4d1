// How the provision moves when one assumption does (IAS 19, paragraph 145).
import { getCalendarYear } from "../../calendar.ts";
import { tryOrUndefined } from "../../error-handling.ts";
import { findRoot } from "../../find-root.ts";
import type { Job } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import type { Basis, CohortRates, Sex } from "../../tables/basis.ts";
import { createBasis, getRateAtAge } from "../../tables/cohort.ts";
import { sumColumn } from "../columns.ts";
import type { RowErrorFactory } from "../portfolio.ts";
import { computeProvisionColumns, type ValuationResult } from "./provisions.ts";
import type { Valuation } from "../valuation.ts";

export const SENSITIVITY_RATE_CHANGE = 0.005;
/** The life expectancy that is changed is that of a pensioner of this age. */
export const SENSITIVITY_REFERENCE_AGE = 65;

export interface Sensitivity {
  readonly assumption: "interest" | "salaryGrowth" | "growth" | "lifeExpectancy";
  /** A rate, or years of life. */
  readonly change: number;
  readonly provision: number;
}

function computeLifeExpectancy(cohort: CohortRates, loading: number): number {
  let [alive, years] = [1, 0.5];
  for (let age = SENSITIVITY_REFERENCE_AGE; getRateAtAge(cohort, "qp", age) < 1; age++) {
    alive *= Math.max(0, 1 - loading * getRateAtAge(cohort, "qp", age));
    years += alive;
  }
  return years;
}

/** The factor on the death rates that adds `years` to the cohort's life expectancy. */
function findLoading(cohort: CohortRates, years: number): number {
  const target = computeLifeExpectancy(cohort, 1) + years;
  const computeGap = (loading: number): number => target - computeLifeExpectancy(cohort, loading);
  const loading = findRoot(computeGap, 0, 20, 1e-12);
  if (Math.abs(computeGap(loading)) > 1e-6) throw createValueError("lifeExpectancyFixed", {});
  return loading;
}

/** All death rates of a sex get one factor. Invalidity stays as it is. */
function addLifeExpectancy(basis: Basis, years: number, valuationYear: number): Basis {
  const source = { ...basis, stated: basis.cohort };
  const loaded: Partial<Record<Sex, Basis>> = {};
  const getBasis = (sex: Sex): Basis =>
    (loaded[sex] ??= createBasis(source, {
      loading: findLoading(basis.cohort(sex, valuationYear - SENSITIVITY_REFERENCE_AGE), years),
    }));
  return { ...basis, cohort: (sex, birthYear) => getBasis(sex).cohort(sex, birthYear) };
}

interface Variant extends Omit<Sensitivity, "provision"> {
  readonly valuation: Valuation;
}

function listVariants(valuation: Valuation): Variant[] {
  const { basis, benefit, curve, date } = valuation;
  const vary = (
    assumption: Sensitivity["assumption"],
    size: number,
    getChanged: (change: number) => Partial<Valuation>,
  ): Variant[] =>
    [size, -size].map((change) => ({ assumption, change, valuation: { ...valuation, ...getChanged(change) } }));
  const year = getCalendarYear(date);
  const getCohort = (sex: Sex): CohortRates | undefined => basis?.cohort(sex, year - SENSITIVITY_REFERENCE_AGE);
  const hasLifeExpectancy =
    basis &&
    getCohort(basis.sexes[0])?.has("qp") &&
    !basis.sexes.some((sex) => tryOrUndefined(() => getCohort(sex))?.isOpenEnded);
  return [
    ...vary("interest", SENSITIVITY_RATE_CHANGE, (change) => ({ curve: curve.shifted(change) })),
    ...vary("salaryGrowth", SENSITIVITY_RATE_CHANGE, (salaryGrowth) => ({ shifts: { salaryGrowth } })),
    ...(benefit === "pension" ? vary("growth", SENSITIVITY_RATE_CHANGE, (growth) => ({ shifts: { growth } })) : []),
    ...(hasLifeExpectancy
      ? vary("lifeExpectancy", 1, (years) => ({ basis: addLifeExpectancy(basis, years, year) }))
      : []),
  ];
}

/** All variants value each claim in step, so that they share its decrements. */
export function* computeSensitivities(
  { valuation, portfolio }: ValuationResult,
  refuse: RowErrorFactory,
): Job<Sensitivity[]> {
  const variants = listVariants(valuation);
  const columns = yield* computeProvisionColumns(
    variants.map((variant) => variant.valuation),
    portfolio,
    refuse,
  );
  return variants.map(({ assumption, change }, position) => ({
    assumption,
    change,
    provision: sumColumn(columns[position]),
  }));
}
