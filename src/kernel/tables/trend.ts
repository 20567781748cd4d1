// A trend by age, with the damping of AVÖ 2018-P.
import type { AgeVector } from "./basis.ts";
import { createEmptyAgeVector, isClosingAge } from "./age-vector.ts";
import type { LexisPath } from "./grid.ts";

/** G(t) = arctan(η·t) / η of section 2.3, and t itself without damping. */
export function computeDampedTime(years: number, damping: number): number {
  return damping === 0 ? years : Math.atan(damping * years) / damping;
}

/** Caches the damped time by calendar year, so that all generations share each arctangent. */
export class DampedTimeCache {
  private readonly baseYear: number;
  private readonly damping: number;
  private readonly known: Float64Array;

  constructor(baseYear: number, damping: number) {
    this.baseYear = baseYear;
    this.damping = damping;
    this.known = new Float64Array(damping === 0 ? 0 : 1100);
  }

  at(year: number): number {
    if (this.damping === 0) return year - this.baseYear;
    return this.known[year - 1500] || (this.known[year - 1500] = computeDampedTime(year - this.baseYear, this.damping));
  }
}

/**
 * Applies the trend by (2.1) along a path. A rate of 1 that ends the column stays 1.
 */
export function applyMortalityTrend(
  { firstAge, lastAge }: { readonly firstAge: number; readonly lastAge: number },
  base: AgeVector,
  trend: AgeVector,
  dampedYears: DampedTimeCache,
  { year, yearsByAge }: LexisPath,
): AgeVector {
  const rates = createEmptyAgeVector();
  for (let age = firstAge; age <= lastAge; age++) {
    rates[age] = isClosingAge(base, age)
      ? 1
      : base[age] * Math.exp(-trend[age] * dampedYears.at(year + yearsByAge * age));
  }
  return rates;
}
