import type { BandLeastSquares } from "../band-least-squares.ts";
import type { YearDeathCount } from "../counts.ts";

const { exp, log, log1p } = Math;

/** The count of one age and year. ln(2q) is the sum of the age's parameters, each multiplied by its factor. */
export interface LikelihoodCell {
  readonly deaths: number;
  readonly exposure: number;
  readonly factors: readonly number[];
}

export function createLikelihoodCells(
  counts: readonly YearDeathCount[],
  factorsOf: (year: number) => number[],
): LikelihoodCell[] {
  return counts.map(({ year, deaths, exposure }) => ({ deaths, exposure, factors: factorsOf(year) }));
}

function rateIn({ factors }: LikelihoodCell, parameters: Float64Array, first: number): number {
  let exponent = 0;
  for (let k = 0; k < factors.length; k++) exponent += factors[k] * parameters[first + k];
  return exp(exponent) / 2;
}

/** Half the deviance of the binomial likelihood (10.2) for one age, whose parameters start at `first`. */
export function computeBinomialLoss(cells: readonly LikelihoodCell[], parameters: Float64Array, first: number): number {
  let loss = 0;
  for (const cell of cells) {
    const { deaths, exposure } = cell;
    const q = rateIn(cell, parameters, first);
    if (!(q < 1)) return Infinity;
    if (deaths > 0) loss += deaths * log(deaths / (exposure * q));
    if (deaths < exposure) loss += (exposure - deaths) * log1p((q - deaths / exposure) / (1 - q));
    else loss += (deaths - exposure) * log1p(-q);
  }
  return loss;
}

/** Adds the equations of Newton's step for `computeBinomialLoss`. */
export function addBinomialEquations(
  equations: BandLeastSquares,
  cells: readonly LikelihoodCell[],
  parameters: Float64Array,
  first: number,
): void {
  for (const cell of cells) {
    const { deaths, exposure } = cell;
    const q = rateIn(cell, parameters, first);
    const score = (deaths - exposure * q) / (1 - q);
    // If everyone died, the curvature of the loss is not positive, so a tiny positive value is used instead.
    const curvature = (Math.max(exposure - deaths, 1e-9 * exposure) * q) / (1 - q) ** 2;
    equations.add(first, cell.factors, score / curvature, curvature);
  }
}

/** A starting value for α that keeps q between 0 and 1. */
export function computeInitialAlpha(deaths: number, exposure: number): number {
  return log((2 * (deaths + 0.5)) / (Math.max(deaths, exposure) + 1));
}
