import type { Job } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import { BandLeastSquares } from "../band-least-squares.ts";
import { groupByAge, listDistinctSorted, sumCounts, type YearDeathCount } from "../counts.ts";
import { minimiseLoss } from "../newton.ts";
import { computeSum } from "../statistics.ts";
import {
  addBinomialEquations,
  computeBinomialLoss,
  computeInitialAlpha,
  createLikelihoodCells,
  type LikelihoodCell,
} from "./likelihood.ts";
import { computeTrendTime, createPriorLinks, FIRST_SMOOTHED_AGE, type PriorLink, type TrendModel } from "./model.ts";

/** The posterior (10.2) with its mode. Vectors hold α, β of the first age, α, β of the second, and so on. */
export interface Posterior {
  readonly firstAge: number;
  readonly cellsByAge: readonly (readonly LikelihoodCell[])[];
  readonly links: readonly PriorLink[];
  readonly mode: Float64Array;
  /** Derived from the curvature of the log posterior at the mode. */
  readonly standardErrors: Float64Array;
}

const NEIGHBOURS = [-1, 0, 1];

export function listObservedYears(counts: readonly YearDeathCount[]): number[] {
  return listDistinctSorted(counts.map((count) => count.year));
}

/** Refuses data that have no mode for one of the most common reasons, so that the message can name the reason. */
function checkEstimable(firstAge: number, groups: readonly YearDeathCount[][], model: TrendModel): void {
  const yearsWithDeaths = (counts: readonly YearDeathCount[]): number =>
    listObservedYears(counts.filter((count) => count.deaths > 0)).length;
  if (yearsWithDeaths(groups.flat()) < 2) {
    throw createValueError("trendNeedsYears", { count: yearsWithDeaths(groups.flat()), needed: 2 });
  }
  groups.forEach((group, index) => {
    const age = firstAge + index;
    const untied = age < FIRST_SMOOTHED_AGE ? 2 : Number(model.gammaAlpha === 0) + Number(model.gammaBeta === 0);
    if (yearsWithDeaths(group) < untied) throw createValueError("trendAgeAlone", { age, needed: untied });
  });
}

/**
 * Finds the mode by Newton's method. The log posterior is concave and its second derivatives form a band matrix, so a
 * few steps suffice and the cost of each is linear in the number of ages.
 */
export function* fitPosterior(counts: readonly YearDeathCount[], model: TrendModel): Job<Posterior> {
  const { firstAge, groups } = groupByAge(counts);
  checkEstimable(firstAge, groups, model);
  const cellsByAge = groups.map((group) => createLikelihoodCells(group, (year) => [1, computeTrendTime(year, model)]));
  const links = createPriorLinks(model, firstAge, groups.length);
  const departure = (x: Float64Array, index: number): number => x[index + 2] - x[index] - links[index].difference;
  const start = groups.flatMap((group) => [
    computeInitialAlpha(sumCounts(group, "deaths"), sumCounts(group, "exposure")),
    0,
  ]);

  const minimum = yield* minimiseLoss(
    {
      loss(x: Float64Array): number {
        const likelihood = computeSum(cellsByAge.map((cells, index) => computeBinomialLoss(cells, x, 2 * index)));
        const prior = computeSum(
          links.map(({ gamma }, index) => (gamma > 0 ? (gamma * departure(x, index) ** 2) / 2 : 0)),
        );
        return likelihood + prior;
      },
      step(x: Float64Array): BandLeastSquares {
        const equations = new BandLeastSquares(x.length, NEIGHBOURS.length);
        links.forEach(({ gamma }, index) => {
          if (index % 2 === 0) addBinomialEquations(equations, cellsByAge[index / 2], x, index);
          if (gamma > 0) equations.add(index, NEIGHBOURS, -departure(x, index), gamma);
        });
        return equations;
      },
    },
    Float64Array.from(start),
  );
  if (!minimum) throw createValueError("trendNotConverged", {});
  return { firstAge, cellsByAge, links, mode: minimum.x, standardErrors: minimum.equations.variances().map(Math.sqrt) };
}
