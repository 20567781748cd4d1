import { runJobSync } from "../job.ts";
import { createValueError } from "../refusal.ts";
import { BandLeastSquares } from "./band-least-squares.ts";
import { type DeathCount, sumCounts } from "./counts.ts";
import { minimiseLoss } from "./newton.ts";
import { computeMaxNorm, computePoissonDeviance, computeSum } from "./statistics.ts";

const { exp } = Math;

export interface SmoothingParameters {
  readonly lambda: number;
  readonly order: number;
}

export interface GraduationResult {
  readonly values: Float64Array;
  /** The trace of the hat matrix, which is the effective number of parameters of the curve. */
  readonly degreesOfFreedom: number;
}

/**
 * The graduation is solved again with the points in reverse order. If the two results differ by more than this share of
 * their size, too many digits were lost to rounding.
 */
const MAX_RELATIVE_ROUNDING_ERROR = 1e-7;

/** A row of K in (3.2). */
function differenceCoefficients(order: number): number[] {
  const coefficients = [(-1) ** order];
  for (let j = 1; j <= order; j++) coefficients.push((-coefficients[j - 1] * (order - j + 1)) / j);
  return coefficients;
}

function differences(values: Float64Array, order: number): Float64Array {
  return order === 0
    ? values
    : differences(
        values.subarray(1).map((value, index) => value - values[index]),
        order - 1,
      );
}

/** The equations that minimise Σ weight·(x − value)² + λ·Σ (Δ^order x + offset)². */
function equationsOf(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  { lambda, order }: SmoothingParameters,
  offsets?: Float64Array,
): BandLeastSquares {
  const equations = new BandLeastSquares(values.length, order + 1);
  const coefficients = differenceCoefficients(order);
  for (let index = 0; index < values.length; index++) {
    if (weights[index] > 0) equations.add(index, [1], values[index], weights[index]);
    if (index + order < values.length) equations.add(index, coefficients, offsets ? -offsets[index] : 0, lambda);
  }
  return equations;
}

function graduation(values: Float64Array, equations: BandLeastSquares, weights: ArrayLike<number>): GraduationResult {
  return {
    values,
    degreesOfFreedom: computeSum(equations.variances().map((variance, index) => variance * weights[index])),
  };
}

export function checkWeightedPoints(weights: readonly number[], needed: number): void {
  const count = weights.filter((weight) => weight > 0).length;
  if (count < needed) throw createValueError("tooFewPoints", { count, needed });
}

/** AVÖ 2018-P (3.2), with the weights scaled to sum to 1. A value of weight 0 is never read. */
export function fitWhittaker(
  values: readonly number[],
  weights: readonly number[],
  smoothness: SmoothingParameters,
): GraduationResult {
  checkWeightedPoints(weights, smoothness.order);
  const total = computeSum(weights);
  const shares = weights.map((weight) => weight / total);
  const equations = equationsOf(values, shares, smoothness);
  const smooth = equations.solve();
  const mirrored = equationsOf([...values].reverse(), [...shares].reverse(), smoothness)
    .solve()
    .reverse();
  const observed = computeMaxNorm(values.filter((_, index) => weights[index] > 0));
  const agrees = (value: number, index: number): boolean =>
    Math.abs(value - mirrored[index]) <= MAX_RELATIVE_ROUNDING_ERROR * Math.max(observed, Math.abs(value));
  if (!smooth.every(agrees)) throw createValueError("graduationUnstable", { ...smoothness });
  return graduation(smooth, equations, shares);
}

/**
 * Graduates the logarithm of the intensity, with the Poisson deviance divided by the total deaths in place of the
 * weighted squares. To second order this is (3.2) on the log scale with the deaths as weights, but it also takes proper
 * account of an age without deaths.
 */
export function fitWhittakerToCounts(counts: readonly DeathCount[], smoothness: SmoothingParameters): GraduationResult {
  const { lambda, order } = smoothness;
  checkWeightedPoints(
    counts.map((count) => count.deaths),
    order,
  );
  const allDeaths = sumCounts(counts, "deaths");
  const expectedAt = (logHazards: Float64Array): number[] =>
    counts.map(({ exposure }, index) => (exposure > 0 ? exposure * exp(logHazards[index]) : 0));
  const shares = (expected: number[]): number[] => expected.map((deaths) => deaths / allDeaths);

  const minimum = runJobSync(
    minimiseLoss(
      {
        loss(logHazards: Float64Array): number {
          const deviance = computeSum(
            expectedAt(logHazards).map((expected, index) => computePoissonDeviance(counts[index].deaths, expected)),
          );
          return (
            deviance / allDeaths +
            lambda * computeSum(differences(logHazards, order).map((difference) => difference ** 2))
          );
        },
        step(logHazards: Float64Array): BandLeastSquares {
          const expected = expectedAt(logHazards);
          const residuals = expected.map((deaths, index) => counts[index].deaths / deaths - 1);
          return equationsOf(residuals, shares(expected), smoothness, differences(logHazards, order));
        },
      },
      new Float64Array(counts.length).fill(Math.log(allDeaths / sumCounts(counts, "exposure"))),
    ),
  );
  if (!minimum) throw createValueError("graduationUnstable", { lambda, order });
  return graduation(minimum.x, minimum.equations, shares(expectedAt(minimum.x)));
}
