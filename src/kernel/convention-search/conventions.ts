import { listIntegers } from "../tables/age-vector.ts";
import type { BetweenAgesMethod } from "../valuation/between-ages.ts";
import type { InstalmentApproximation, PaymentTiming } from "../valuation/instalments.ts";

export interface PaymentVariant {
  readonly frequency: number;
  readonly approximation: InstalmentApproximation;
  readonly timing: PaymentTiming;
  /** Undefined where all ages are whole. */
  readonly betweenAges: BetweenAgesMethod | undefined;
}

/**
 * How the rates are taken from a table. Each reading needs separate valuations, whereas all `PaymentVariant`s share
 * them.
 */
export interface RateVariant {
  /** The calendar year of a period table, or undefined for the generation table. */
  readonly period: number | undefined;
  readonly ageShift: number;
  readonly invalidsRetire: boolean;
}

export type ConventionCandidate = PaymentVariant & RateVariant;
export type ConventionKey = keyof ConventionCandidate;

export const DEFAULT_CONVENTION: ConventionCandidate = {
  frequency: 1,
  approximation: "1.5",
  timing: "advance",
  period: undefined,
  ageShift: 0,
  invalidsRetire: true,
  betweenAges: undefined,
};
export const CONVENTION_KEYS = Object.keys(DEFAULT_CONVENTION) as ConventionKey[];

/** 14 is the usual number of payments of an Austrian pension. */
const FREQUENCIES = [1, 2, 4, 12, 14];
const APPROXIMATIONS: readonly InstalmentApproximation[] = ["1.5", "0", "1", "2", "exact"];
const TIMINGS: readonly PaymentTiming[] = ["advance", "arrears"];
const BETWEEN_AGES: readonly BetweenAgesMethod[] = ["interpolate", "exact"];
export const [FIRST_PERIOD, LAST_PERIOD] = [1950, 2060];
export const MAX_SEARCH_AGE_SHIFT = 10;

/** With one payment a year, or with instalments summed from the exact age, the approximation has no effect. */
function approximationsToTry(
  { approximation }: Partial<PaymentVariant>,
  frequency: number,
  betweenAges: BetweenAgesMethod | undefined,
): readonly InstalmentApproximation[] {
  if (betweenAges === "exact") {
    return frequency === 1 || (approximation ?? "exact") === "exact" ? [approximation ?? "exact"] : [];
  }
  return approximation ? [approximation] : frequency === 1 ? [DEFAULT_CONVENTION.approximation] : APPROXIMATIONS;
}

/** All ways of paying that agree with `known`. */
export function listPaymentVariants(known: Partial<PaymentVariant>, hasFractionalAges: boolean): PaymentVariant[] {
  const methods = known.betweenAges || !hasFractionalAges ? [known.betweenAges] : BETWEEN_AGES;
  return methods.flatMap((betweenAges) =>
    (known.frequency === undefined ? FREQUENCIES : [known.frequency]).flatMap((frequency) =>
      approximationsToTry(known, frequency, betweenAges).flatMap((approximation) =>
        (known.timing ? [known.timing] : TIMINGS).map((timing) => ({ frequency, approximation, timing, betweenAges })),
      ),
    ),
  );
}

export function listCandidateAgeShifts(known: number | undefined): number[] {
  return known === undefined ? listIntegers(-MAX_SEARCH_AGE_SHIFT, MAX_SEARCH_AGE_SHIFT) : [known];
}

/** The number of aspects in which a convention differs from the default. */
export function countNonDefaultConventions(convention: ConventionCandidate): number {
  return CONVENTION_KEYS.filter((aspect) => convention[aspect] !== DEFAULT_CONVENTION[aspect]).length;
}
