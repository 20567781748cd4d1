import { type Job, scaleProgress } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import type { YearDeathCount } from "../counts.ts";
import { computeMean, computePoissonDeviance } from "../statistics.ts";
import { fitPosterior, listObservedYears } from "./posterior-mode.ts";
import { computeTrendRate, computeTrendTime, type TrendModel } from "./model.ts";

/**
 * Each fold fits `window` years and forecasts the next `horizon` years. The last fold ends with the last year of the
 * data, and each other fold lies `step` years before the next.
 */
export interface FoldOptions {
  readonly window: number;
  readonly horizon: number;
  readonly step: number;
  readonly folds: number;
}

/** The folds of AVÖ 2018-P, section 10.3.4. */
export const PAPER_FOLD_OPTIONS: FoldOptions = { window: 21, horizon: 9, step: 10, folds: 3 };

export interface CrossValidationScore {
  readonly gammaAlpha: number;
  readonly gammaBeta: number;
  /** The paper's criterion: the mean squared distance to the realised rates. */
  readonly squaredError: number;
  /** The mean Poisson deviance, which weights each age by the information in its deaths. */
  readonly deviance: number;
  readonly folds: number;
}

interface Fold {
  readonly fitted: readonly YearDeathCount[];
  readonly forecast: readonly YearDeathCount[];
}

function foldsOf(counts: readonly YearDeathCount[], { window, horizon, step, folds }: FoldOptions): Fold[] {
  const years = listObservedYears(counts);
  const [firstYear, lastYear] = [years[0], years[years.length - 1]];
  const between = (from: number, to: number): YearDeathCount[] =>
    counts.filter(({ year }) => year >= from && year <= to);
  const found: Fold[] = [];
  for (let end = lastYear - horizon; end - window + 1 >= firstYear && found.length < folds; end -= step) {
    const fitted = between(end - window + 1, end);
    const fittedAges = new Set(fitted.map((count) => count.age));
    const forecast = between(end + 1, end + horizon).filter((count) => fittedAges.has(count.age));
    if (forecast.length > 0) found.push({ fitted, forecast });
  }
  if (found.length === 0) {
    throw createValueError("tooFewYearsForFolds", { first: firstYear, last: lastYear, window, horizon });
  }
  return found;
}

export function* crossValidateModels(
  counts: readonly YearDeathCount[],
  models: readonly TrendModel[],
  folding: FoldOptions,
): Job<CrossValidationScore[]> {
  const folds = foldsOf(counts, folding);
  const scores: CrossValidationScore[] = [];
  for (const model of models) {
    const progress = scores.length / models.length;
    const squares: number[] = [];
    const deviances: number[] = [];
    for (const { fitted, forecast } of folds) {
      const { firstAge, mode } = yield* scaleProgress(fitPosterior(fitted, model), progress, progress);
      for (const { age, year, deaths, exposure } of forecast) {
        const q = computeTrendRate(
          mode[2 * (age - firstAge)],
          mode[2 * (age - firstAge) + 1],
          computeTrendTime(year, model),
        );
        squares.push((deaths / exposure - q) ** 2);
        deviances.push(computePoissonDeviance(deaths, exposure * q));
      }
    }
    scores.push({
      gammaAlpha: model.gammaAlpha,
      gammaBeta: model.gammaBeta,
      squaredError: computeMean(squares),
      deviance: computeMean(deviances),
      folds: folds.length,
    });
  }
  return scores;
}
