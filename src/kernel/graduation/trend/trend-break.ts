import { type Job, runJobSync } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import { BandLeastSquares } from "../band-least-squares.ts";
import { groupByAge, sumCounts, type YearDeathCount } from "../counts.ts";
import { minimiseLoss, type NewtonMinimum } from "../newton.ts";
import { computeGammaQuantile } from "../statistics.ts";
import { addBinomialEquations, computeBinomialLoss, computeInitialAlpha, createLikelihoodCells } from "./likelihood.ts";
import { listObservedYears } from "./posterior-mode.ts";
import { computeTrendTime, type TimeScale } from "./model.ts";

export interface TrendBreak {
  readonly alpha: number;
  readonly beta: number;
  /** β* of section 10.5.2, added to β from the break on. */
  readonly betaChange: number;
  readonly betaChangeSe: number;
  readonly breakYear: number;
  /** The first and last break year whose likelihood is within the χ² bound of the best year's. */
  readonly breakLow: number;
  readonly breakHigh: number;
  /** Twice the log of the likelihood ratio against no break. */
  readonly likelihoodRatio: number;
}

export interface TrendBreakOptions extends TimeScale {
  readonly level: number;
  /** If given, only this year is tried. */
  readonly breakYear?: number;
}

/** Observed years needed before and after a break. */
const MARGIN = 3;

function fitAlone(
  counts: readonly YearDeathCount[],
  factorsOf: (year: number) => number[],
  start: readonly number[],
): NewtonMinimum | undefined {
  const cells = createLikelihoodCells(counts, factorsOf);
  return runJobSync(
    minimiseLoss(
      {
        loss: (x) => computeBinomialLoss(cells, x, 0),
        step(x: Float64Array): BandLeastSquares {
          const equations = new BandLeastSquares(x.length, x.length);
          addBinomialEquations(equations, cells, x, 0);
          return equations;
        },
      },
      Float64Array.from(start),
    ),
  );
}

function candidatesOf(counts: readonly YearDeathCount[], { breakYear }: TrendBreakOptions): number[] {
  const inner = listObservedYears(counts).slice(MARGIN, -MARGIN);
  if (breakYear === undefined) return inner;
  return breakYear >= inner[0] && breakYear <= inner[inner.length - 1] ? [breakYear] : [];
}

function* breakAt(
  counts: readonly YearDeathCount[],
  search: TrendBreakOptions,
  bound: number,
  progress: number,
): Job<TrendBreak | undefined> {
  const time = (year: number): number => computeTrendTime(year, search);
  const unbroken = fitAlone(counts, (year) => [1, time(year)], [
    computeInitialAlpha(sumCounts(counts, "deaths"), sumCounts(counts, "exposure")),
    0,
  ]);
  if (!unbroken) return undefined;
  const fits: (NewtonMinimum & { breakYear: number })[] = [];
  for (const breakYear of candidatesOf(counts, search)) {
    const fit = fitAlone(counts, (year) => [1, time(year), Math.max(0, time(year) - time(breakYear))], [
      ...unbroken.x,
      0,
    ]);
    // Without deaths on one side of this break year the likelihood has no maximum. The best of the other years would be
    // misleading, so the age gets no result.
    if (!fit) return undefined;
    fits.push({ ...fit, breakYear });
    yield progress;
  }
  if (fits.length === 0) return undefined;
  const best = fits.reduce((leader, fit) => (fit.loss < leader.loss ? fit : leader));
  const plausible = fits.filter((fit) => fit.loss - best.loss <= bound);
  const [alpha, beta, betaChange] = best.x;
  return {
    alpha,
    beta,
    betaChange,
    betaChangeSe: Math.sqrt(best.equations.variances()[2]),
    breakYear: best.breakYear,
    breakLow: plausible[0].breakYear,
    breakHigh: plausible[plausible.length - 1].breakYear,
    likelihoodRatio: Math.max(0, 2 * (unbroken.loss - best.loss)),
  };
}

/** The model of section 10.5.2, by maximum likelihood for each age alone. An age with too few deaths has no fit. */
export function* fitTrendBreaks(
  counts: readonly YearDeathCount[],
  search: TrendBreakOptions,
): Job<{ firstAge: number; breaks: (TrendBreak | undefined)[] }> {
  const years = listObservedYears(counts);
  if (years.length <= 2 * MARGIN) {
    throw createValueError("trendNeedsYears", { count: years.length, needed: 2 * MARGIN + 1 });
  }
  if (search.breakYear !== undefined && candidatesOf(counts, search).length === 0) {
    throw createValueError("outOfRange", {
      name: "breakYear",
      value: search.breakYear,
      min: years[MARGIN],
      max: years[years.length - 1 - MARGIN],
    });
  }
  const { firstAge, groups } = groupByAge(counts);
  // Half the quantile of χ² with one degree of freedom, since the loss is half a deviance.
  const bound = computeGammaQuantile(0.5, search.level);
  const breaks: (TrendBreak | undefined)[] = [];
  for (const group of groups) breaks.push(yield* breakAt(group, search, bound, breaks.length / groups.length));
  return { firstAge, breaks };
}
