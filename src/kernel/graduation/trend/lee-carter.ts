import type { Job } from "../../job.ts";
import { createValueError } from "../../refusal.ts";
import { listDistinctSorted, type YearDeathCount } from "../counts.ts";
import { computeMean, computeSum } from "../statistics.ts";
import { listObservedYears } from "./posterior-mode.ts";

const { abs, exp, log, max, min } = Math;

/** ln μ = a + b·κ, with Σ b = 1 and Σ κ = 0. */
export interface LeeCarterFit {
  readonly ages: readonly number[];
  readonly years: readonly number[];
  readonly a: readonly number[];
  readonly b: readonly number[];
  readonly kappa: readonly number[];
  /** The mean yearly change of κ, which is its drift as a random walk. */
  readonly drift: number;
}

const MAX_LEE_CARTER_ITERATIONS = 2000;
const TOLERANCE = 1e-10;

interface Placed extends YearDeathCount {
  readonly row: number;
  readonly column: number;
}

/**
 * Fits by the Poisson likelihood (Brouhns, Denuit and Vermunt 2002). Unlike the singular value decomposition, this
 * method can handle zeros and gaps in the counts.
 */
export function* fitLeeCarter(counts: readonly YearDeathCount[]): Job<LeeCarterFit> {
  const ages = listDistinctSorted(counts.map((count) => count.age));
  const years = listObservedYears(counts);
  if (years.length < 2) throw createValueError("trendNeedsYears", { count: years.length, needed: 2 });
  const cells = counts.map((count) => ({ ...count, row: ages.indexOf(count.age), column: years.indexOf(count.year) }));
  const byAge = ages.map((): Placed[] => []);
  const byYear = years.map((): Placed[] => []);
  for (const cell of cells) {
    byAge[cell.row].push(cell);
    byYear[cell.column].push(cell);
  }
  const thin = byAge.findIndex((own) => own.filter((cell) => cell.deaths > 0).length < 2);
  if (thin >= 0) throw createValueError("trendAgeAlone", { age: ages[thin], needed: 2 });

  const a = byAge.map((own) =>
    log(computeSum(own.map((cell) => cell.deaths)) / computeSum(own.map((cell) => cell.exposure))),
  );
  const b = ages.map(() => 1 / ages.length);
  const kappa = years.map(() => 0);

  /**
   * Takes one Newton step for each entry of `values`, limited to a change of 1 in ln μ. Returns the largest change
   * in ln μ before that limit.
   */
  function improve(values: number[], groups: readonly Placed[][], factorOf: (cell: Placed) => number): number {
    let largest = 0;
    groups.forEach((group, index) => {
      let [score, curvature, reach] = [0, 0, 0];
      for (const cell of group) {
        const expected = cell.exposure * exp(a[cell.row] + b[cell.row] * kappa[cell.column]);
        const factor = factorOf(cell);
        score += (cell.deaths - expected) * factor;
        curvature += expected * factor * factor;
        reach = max(reach, abs(factor));
      }
      if (reach === 0) return;
      const change = abs((score / curvature) * reach);
      values[index] += (score / curvature) * min(1, 1 / change);
      largest = max(largest, change);
    });
    return largest;
  }

  for (let round = 0; round < MAX_LEE_CARTER_ITERATIONS; round++) {
    const change = max(
      improve(kappa, byYear, (cell) => b[cell.row]),
      improve(a, byAge, () => 1),
      improve(b, byAge, (cell) => kappa[cell.column]),
    );
    const [centre, scale] = [computeMean(kappa), computeSum(b)];
    b.forEach((value, row) => {
      a[row] += value * centre;
      b[row] = value / scale;
    });
    kappa.forEach((value, column) => {
      kappa[column] = (value - centre) * scale;
    });
    if (change < TOLERANCE) {
      return {
        ages,
        years,
        a,
        b,
        kappa,
        drift: (kappa[years.length - 1] - kappa[0]) / (years[years.length - 1] - years[0]),
      };
    }
    yield round / MAX_LEE_CARTER_ITERATIONS;
  }
  throw createValueError("trendNotConverged", {});
}
