import { computeSum } from "./statistics.ts";

/** Woolhouse's weights, in 125ths. They give the mean of five parabolas, each through three values five years apart. */
const WEIGHTS = [-3, -2, 0, 3, 7, 21, 24, 25, 24, 21, 7, 3, 0, -2, -3];

export const WOOLHOUSE_RADIUS = 7;

/**
 * Applies Woolhouse's formula `passes` times. The formula cannot reach the seven values at each end: they are kept if
 * `keepEnds` is set, and otherwise become NaN.
 */
export function applyWoolhouseFormula(values: readonly number[], passes: number, keepEnds: boolean): readonly number[] {
  if (passes === 0) return values;
  const smooth = values.map((value, index) => {
    if (index < WOOLHOUSE_RADIUS || index >= values.length - WOOLHOUSE_RADIUS) return keepEnds ? value : NaN;
    return computeSum(WEIGHTS.map((weight, offset) => weight * values[index - WOOLHOUSE_RADIUS + offset])) / 125;
  });
  return applyWoolhouseFormula(smooth, passes - 1, keepEnds);
}
