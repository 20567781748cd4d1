import { computeDampedTime } from "../../tables/trend.ts";

/** q = ½·exp(α + β·G(year − baseYear)), AVÖ 2018-P (10.1). */
export interface TimeScale {
  readonly baseYear: number;
  readonly damping: number;
}

/** α and β by age, starting at `firstAge`. */
export interface TrendParameters {
  readonly firstAge: number;
  readonly alpha: readonly number[];
  readonly beta: readonly number[];
}

export interface TrendModel extends TimeScale {
  readonly gammaAlpha: number;
  readonly gammaBeta: number;
  /**
   * For the prior of section 10.4: the differences between neighbouring ages are drawn toward the differences of this
   * trend instead of toward 0.
   */
  readonly reference?: TrendParameters;
}

/** The settings of AVÖ 2018-P, sections 10.2 and 10.3.2. */
export const PAPER_TREND_MODEL: TrendModel = { baseYear: 2008, damping: 0.005, gammaAlpha: 200, gammaBeta: 3_000_000 };

/** The prior (10.3) leaves out ages 0 and 1. */
export const FIRST_SMOOTHED_AGE = 2;

export function computeTrendTime(year: number, { baseYear, damping }: TimeScale): number {
  return computeDampedTime(year - baseYear, damping);
}

export function computeTrendRate(alpha: number, beta: number, time: number): number {
  return Math.exp(alpha + beta * time) / 2;
}

/**
 * The factor of the prior that ties α or β at age x to the same parameter at x + 1:
 * exp(−gamma·(value(x + 1) − value(x) − difference)²/2).
 */
export interface PriorLink {
  readonly gamma: number;
  readonly difference: number;
}

/** One link for each parameter, in the order α, β of the first age, α, β of the second, and so on. */
export function createPriorLinks(model: TrendModel, firstAge: number, ageCount: number): PriorLink[] {
  const { reference } = model;
  return Array.from({ length: 2 * ageCount }, (_, index) => {
    const age = firstAge + (index >> 1);
    if (age < FIRST_SMOOTHED_AGE || age === firstAge + ageCount - 1) return { gamma: 0, difference: 0 };
    const [gamma, shape] = index % 2 === 0 ? [model.gammaAlpha, reference?.alpha] : [model.gammaBeta, reference?.beta];
    const offset = age - (reference?.firstAge ?? 0);
    return { gamma, difference: shape ? shape[offset + 1] - shape[offset] : 0 };
  });
}
