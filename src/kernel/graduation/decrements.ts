import { createValueError } from "../refusal.ts";
import { toDecrementRate, toHazard } from "./counts.ts";

/**
 * How two causes of exit compete within a year. A star marks an independent rate.
 * `1985` is the system q = q*·(1 − i/2), i = i*·(1 − q/2) from section 3.2 of the 1985 study.
 * `uniform` spreads each independent rate evenly over the year, so q = q*·(1 − i* / 2).
 * `constant-force` holds both intensities constant.
 */
export type CompetingRiskMethod = "1985" | "uniform" | "constant-force";

const ROUNDING = 1e-12;

function checkSum(rate: number, other: number): void {
  if (rate + other > 1 + ROUNDING) throw createValueError("dependentAboveOne", { sum: rate + other });
}

export function computeDependentRate(independent: number, other: number, competition: CompetingRiskMethod): number {
  if (independent === 0 || other === 0) return independent;
  if (competition === "uniform") return independent * (1 - other / 2);
  if (competition === "1985") {
    const solved = (own: number, rival: number): number => (own * (1 - rival / 2)) / (1 - (own * rival) / 4);
    checkSum(solved(independent, other), solved(other, independent));
    return solved(independent, other);
  }
  // A rate of 1 has an infinite intensity and so takes all exits. If both rates are 1, the result is NaN.
  if (independent === 1 && other < 1) return 1;
  const total = toHazard(independent) + toHazard(other);
  return (toDecrementRate(total) * toHazard(independent)) / total;
}

export function computeIndependentRate(dependent: number, other: number, competition: CompetingRiskMethod): number {
  checkSum(dependent, other);
  if (dependent === 0 || other === 0) return dependent;
  if (competition === "constant-force") {
    return toDecrementRate((toHazard(Math.min(1, dependent + other)) * dependent) / (dependent + other));
  }
  if (competition === "uniform") {
    // The smaller root of x² − 2·half·x + 2·dependent, in the form that loses no digits.
    const half = 1 + (dependent - other) / 2;
    return Math.min(1, (2 * dependent) / (half + Math.sqrt(Math.max(0, half * half - 2 * dependent))));
  }
  return dependent / (1 - other / 2);
}
