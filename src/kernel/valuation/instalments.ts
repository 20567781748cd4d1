import { createValueError } from "../refusal.ts";
import { computeSurvivalWithinYear, type FractionalAgeAssumption } from "../tables/survival.ts";
import type { BetweenAgesMethod } from "./between-ages.ts";

export type InstalmentApproximation = "1.5" | "exact" | "0" | "1" | "2";
export type PaymentTiming = "advance" | "arrears";

/** The options that say how the instalments of a year are valued. */
export interface PaymentConventions {
  readonly approximation?: InstalmentApproximation;
  readonly timing?: PaymentTiming;
  readonly fractional?: FractionalAgeAssumption;
  readonly betweenAges?: BetweenAgesMethod;
}

/**
 * A year's instalments are worth α − β·(1 − v·p) at the start of the year, where p is the probability of staying in the
 * state for the whole year.
 */
export interface InstalmentCoefficients {
  readonly alpha: number;
  readonly beta: number;
}

/** At an interest closer to 0 than this, cancellation makes the exact β less accurate than the second-order series. */
const NEAR_ZERO = 5e-5;

/**
 * α(m) and β(m) of AVÖ 2018-P (4.7). Payment in arrears moves one instalment from the start of each year to its
 * end, which adds 1/m to β.
 */
export function computeInstalmentCoefficients(
  interest: number,
  frequency: number,
  approximation: InstalmentApproximation = "1.5",
  timing: PaymentTiming = "advance",
): InstalmentCoefficients {
  const late = timing === "arrears" ? 1 / frequency : 0;
  if (frequency === 1) return { alpha: 1, beta: late };
  if (approximation === "exact" && Math.abs(interest) >= NEAR_ZERO) {
    const nominalInterest = frequency * Math.expm1(Math.log1p(interest) / frequency);
    const product = (nominalInterest * nominalInterest) / (1 + nominalInterest / frequency);
    return {
      alpha: (interest * interest) / (1 + interest) / product,
      beta: (interest - nominalInterest) / product + late,
    };
  }
  const order = approximation === "exact" ? 2 : Number(approximation);
  const spread = (frequency * frequency - 1) / (frequency * frequency);
  const first = order >= 1 ? (spread * interest) / 6 : 0;
  const second = order > 1 ? (spread * interest * interest) / (order === 2 ? 24 : 12) : 0;
  return {
    alpha: order === 2 ? 1 + (spread * interest * interest) / 12 : 1,
    beta: (frequency - 1) / (2 * frequency) + first - second + late,
  };
}

/** When the instalments fall due, as fractions of the year. */
export function listInstalmentTimes(frequency: number, timing: PaymentTiming = "advance"): number[] {
  const late = timing === "arrears" ? 1 : 0;
  return Array.from({ length: frequency }, (_, number) => (number + late) / frequency);
}

/** Values a year's instalments one by one, from the probability that each is paid. */
export type InstalmentSum = (paidAt: (part: number) => number) => number;

export function createInstalmentSum(interest: number, frequency: number, timing?: PaymentTiming): InstalmentSum {
  const times = listInstalmentTimes(frequency, timing);
  const discounts = times.map((part) => (1 + interest) ** -part);
  return (paidAt) => times.reduce((sum, part, number) => sum + discounts[number] * paidAt(part), 0) / frequency;
}

/**
 * Whether the instalments are valued exactly. α(m) and β(m) assume uniform deaths, so any other assumption is valued
 * exactly, and asking for a series approximation with it is refused.
 */
export function usesExactInstalments(frequency: number, conventions: PaymentConventions): boolean {
  const { approximation, fractional = "uniform", betweenAges } = conventions;
  if (approximation === "exact") return true;
  if (betweenAges === "exact") {
    if (approximation === undefined || frequency === 1) return true;
    throw createValueError("seriesBesideExact", { approximation, option: "betweenAges=exact" });
  }
  if (fractional === "uniform" || frequency === 1) return false;
  if (approximation !== undefined) throw createValueError("seriesNeedsUniformDeaths", { approximation, fractional });
  return true;
}

/** What the recursions need to know of one year's interest. */
export interface InterestYear extends InstalmentCoefficients {
  readonly discount: number;
  /** The discount factor for the first half of the year. */
  readonly halfDiscount: number;
  /** If deaths are not uniform, this function values the instalments, and α and β are not used. */
  readonly summed: ((stay: number) => number) | undefined;
  /** True if all payments have ended before this year. Its rates are then not needed. */
  readonly isAfterEnd?: boolean;
}

export function createInterestYear(
  discount: number,
  halfDiscount: number,
  interest: number,
  frequency: number,
  payment: PaymentConventions,
): InterestYear {
  const { approximation, timing, fractional = "uniform" } = payment;
  const { alpha, beta } = computeInstalmentCoefficients(
    interest,
    frequency,
    usesExactInstalments(frequency, payment) ? "exact" : approximation,
    timing,
  );
  if (fractional === "uniform" || frequency === 1) return { discount, halfDiscount, alpha, beta, summed: undefined };
  const sum = createInstalmentSum(interest, frequency, timing);
  const summed = (stay: number): number => sum((part) => computeSurvivalWithinYear(1 - stay, 0, part, fractional));
  return { discount, halfDiscount, alpha, beta, summed };
}

/** The share of instalment number `index` that is paid if a pension ends `remainingYears` after the year's start. */
export function computeInstalmentShare(index: number, frequency: number, remainingYears: number): number {
  return Math.max(0, Math.min(1, remainingYears * frequency - index));
}

/** `year` for a pension that ends `remainingYears` after its start. A period that is cut short is paid pro rata. */
export function limitInterestYear(
  year: InterestYear,
  remainingYears: number,
  frequency: number,
  { timing, fractional = "uniform" }: PaymentConventions,
): InterestYear {
  if (remainingYears >= 1) return year;
  if (remainingYears <= 0) return { ...year, alpha: 0, beta: 0, summed: undefined, isAfterEnd: true };
  const times = listInstalmentTimes(frequency, timing);
  const summed = (stay: number): number =>
    times.reduce((sum, part, index) => {
      const share = computeInstalmentShare(index, frequency, remainingYears);
      return sum + share * year.discount ** part * computeSurvivalWithinYear(1 - stay, 0, part, fractional);
    }, 0) / frequency;
  return { ...year, summed };
}

/** The value at the start of a year of its instalments of 1. `stay` is the probability of staying the whole year. */
export function computeInstalmentValue({ alpha, beta, discount, summed }: InterestYear, stay: number): number {
  return summed ? summed(stay) : alpha - beta * (1 - discount * stay);
}
