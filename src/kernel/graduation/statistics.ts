import { findRoot } from "../find-root.ts";

const { abs, exp, log, max, sign, sqrt } = Math;

export function computeSum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function computeMean(values: readonly number[] | Float64Array): number {
  return computeSum(values) / values.length;
}

/** Returns NaN if any value is NaN. */
export function computeMaxNorm(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) largest = max(largest, abs(value));
  return largest;
}

export interface RegressionLine {
  readonly intercept: number;
  readonly slope: number;
}

/** Fits a line by weighted least squares. */
export function fitLine(
  x: readonly number[],
  y: readonly number[],
  weights: readonly number[] = x.map(() => 1),
): RegressionLine {
  const average = (term: (index: number) => number): number =>
    computeSum(weights.map((weight, index) => weight * term(index))) / computeSum(weights);
  const xMean = average((index) => x[index]);
  const yMean = average((index) => y[index]);
  const slope =
    average((index) => (x[index] - xMean) * (y[index] - yMean)) / average((index) => (x[index] - xMean) ** 2);
  return { intercept: yMean - slope * xMean, slope };
}

/** The quantile of sorted values, interpolated as in Excel's PERCENTILE.INC. */
export function computeQuantile(sorted: Float64Array, probability: number): number {
  const position = probability * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

export function computePoissonDeviance(actual: number, expected: number): number {
  if (actual === 0) return 2 * expected;
  // log1p avoids a loss of digits when actual and expected are nearly equal.
  const excess = (expected - actual) / actual;
  return 2 * actual * (excess - (abs(excess) < 0.5 ? Math.log1p(excess) : log(expected / actual)));
}

/** About standard normal if the expected number is right. */
export function computeDevianceResidual(actual: number, expected: number): number {
  return sign(actual - expected) * sqrt(max(0, computePoissonDeviance(actual, expected)));
}

/** ln Γ(x) by Stirling's series. A small x is first raised to 20 or more, where the series is exact up to rounding. */
function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - log(x);
  return (
    (x - 0.5) * log(x) -
    x +
    log(2 * Math.PI) / 2 +
    1 / (12 * x) -
    1 / (360 * x ** 3) +
    1 / (1260 * x ** 5) -
    1 / (1680 * x ** 7)
  );
}

/** The distribution function of the gamma distribution with scale 1, by its power series. */
function gammaProbability(shape: number, x: number): number {
  let total = 0;
  for (let n = 1, term = 1; term > 1e-17 * total; n++) {
    total += term;
    term *= x / (shape + n);
  }
  return total * exp(shape * log(x) - x - logGamma(shape + 1));
}

/**
 * Above this shape the series is slow, so the Wilson-Hilferty approximation is used: the cube root of a gamma variable
 * is then normal to nine digits.
 */
const LARGE_SHAPE = 100_000;

export function computeGammaQuantile(shape: number, probability: number): number {
  if (shape > LARGE_SHAPE) {
    const normal = sign(probability - 0.5) * sqrt(2 * computeGammaQuantile(0.5, abs(2 * probability - 1)));
    return shape * (1 - 1 / (9 * shape) + normal / (3 * sqrt(shape))) ** 3;
  }
  return findRoot((x) => gammaProbability(shape, x) - probability, 0, shape + 8 * sqrt(shape) + 20);
}

/** The exact interval for the mean of a Poisson count (Garwood). */
export function computePoissonInterval(count: number, level: number): [low: number, high: number] {
  return [
    count === 0 ? 0 : computeGammaQuantile(count, (1 - level) / 2),
    computeGammaQuantile(count + 1, (1 + level) / 2),
  ];
}
