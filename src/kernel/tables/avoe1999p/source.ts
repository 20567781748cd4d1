import { computeIntegral } from "../../quadrature.ts";
import { createValueError } from "../../refusal.ts";
import type { AgeVector, RateKind, Sex } from "../basis.ts";
import { createEmptyAgeVector } from "../age-vector.ts";
import type { RateSource, StatedRates } from "../source.ts";
import { createIntensities, type Intensities } from "./intensities.ts";
import {
  AVOE1999P_FIRST_AGE,
  AVOE1999P_LAST_AGE,
  FIRST_BIRTH_YEAR,
  LAST_BIRTH_YEAR,
  type LiebmannOverrides,
  type LiebmannSex,
  resolveLiebmannParameters,
} from "./parameters.ts";
import { advanceStocks, ALL_ACTIVE_STOCKS, computeTotalDeathRate } from "./stocks.ts";
import { computeTransitions } from "./transitions.ts";

export const AVOE1999P = "AVOE1999P";

export type LiebmannOptions = LiebmannOverrides & { readonly period?: number };

/** The calendar years in which some permitted birth year is aged between 14 and 70. */
const [FIRST_PERIOD, LAST_PERIOD] = [FIRST_BIRTH_YEAR + 70, LAST_BIRTH_YEAR + AVOE1999P_FIRST_AGE];

/**
 * The intensities for each year of age. A generation table uses those of one birth year throughout. A period table uses
 * those of the generation that reaches the age in the period's calendar year.
 */
export function createIntensityLookup(
  sex: Sex,
  birthYear: number | undefined,
  options: LiebmannOptions,
): (age: number) => Intensities {
  if (sex === "u") throw createValueError("sexNotInTable", { table: AVOE1999P, sex, allowed: ["m", "f"] });
  const parameters = resolveLiebmannParameters(sex satisfies LiebmannSex, options);
  const { period } = options;
  if (period !== undefined) {
    if (period < FIRST_PERIOD || period > LAST_PERIOD) {
      throw createValueError("outOfRange", { name: "period", value: period, min: FIRST_PERIOD, max: LAST_PERIOD });
    }
    return (age) => createIntensities(parameters, period - age);
  }
  if (birthYear === undefined) throw createValueError("birthYearNeeded", { table: AVOE1999P });
  if (birthYear < FIRST_BIRTH_YEAR || birthYear > LAST_BIRTH_YEAR) {
    throw createValueError("birthYearOutsideTable", {
      birthYear,
      table: AVOE1999P,
      first: FIRST_BIRTH_YEAR,
      last: LAST_BIRTH_YEAR,
    });
  }
  const intensities = createIntensities(parameters, birthYear);
  return () => intensities;
}

export function createAvoe1999pSource(options: LiebmannOptions): RateSource {
  function stated(sex: Sex, birthYear: number | undefined): StatedRates {
    const intensitiesAt = createIntensityLookup(sex, birthYear, options);
    const [qa, i, qi, qp, qw, qg] = Array.from({ length: 6 }, createEmptyAgeVector);
    let stocks = ALL_ACTIVE_STOCKS;
    for (let age = AVOE1999P_FIRST_AGE; age <= AVOE1999P_LAST_AGE; age++) {
      const intensities = intensitiesAt(age);
      const year = computeTransitions(intensities, age, age + 1);
      qa[age] = year.diesActive;
      i[age] = year.becomesInvalid;
      qi[age] = -Math.expm1(-year.invalidHazard);
      qp[age] = -Math.expm1(-year.pensionerHazard);
      const { widow, pensioner } = intensities;
      qw[age] = widow === pensioner ? qp[age] : -Math.expm1(-computeIntegral(widow, age, age + 1));
      qg[age] = computeTotalDeathRate(stocks, year);
      stocks = advanceStocks(stocks, year);
    }
    const columns: Partial<Record<RateKind, AgeVector>> = { qa, i, qi, qp, qw, qg };
    return {
      firstAge: AVOE1999P_FIRST_AGE,
      lastAge: AVOE1999P_LAST_AGE,
      has: (kind) => kind in columns,
      rates: (kind) => columns[kind] as AgeVector,
    };
  }
  return { name: AVOE1999P, sexes: ["m", "f"], generational: options.period === undefined, stated };
}
