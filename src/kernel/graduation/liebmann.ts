import { listIntegers } from "../tables/age-vector.ts";
import { toHazard } from "./counts.ts";
import { computeMean, fitLine, type RegressionLine } from "./statistics.ts";

const { exp, log } = Math;

export interface PeriodTable {
  readonly year: number;
  rateAt(age: number): number;
}

/** μ = C·m^x with C = a·b^t and m = k·t + d, where t is a calendar year or a birth year. */
export interface GompertzSurface {
  readonly a: number;
  readonly b: number;
  readonly k: number;
  readonly d: number;
}

export type LiebmannConstants = GompertzSurface & Readonly<Record<"f" | "g" | "j" | "h", number>>;
export type AgeSpan = readonly [from: number, to: number];

// The paper does not say which ages and generations it fitted. With the following choice, its printed period constants
// lead to its printed generation constants.
export const DIAGONAL_AGES: AgeSpan = [60, 85];
const BORN_BEFORE_FIRST_TABLE = 70;
const BORN_BEFORE_LAST_TABLE = 30;

export const PERIOD_AGES: AgeSpan = [60, 95];

/** Fits the surface to one Gompertz line (ln μ against age) for each t. */
function surfaceThrough(times: readonly number[], lines: readonly RegressionLine[]): GompertzSurface {
  const level = fitLine(
    times,
    lines.map((line) => line.intercept),
  );
  const base = fitLine(
    times,
    lines.map((line) => exp(line.slope)),
  );
  return { a: exp(level.intercept), b: exp(level.slope), k: base.slope, d: base.intercept };
}

const logHazard = (table: PeriodTable, age: number): number => log(toHazard(table.rateAt(age)));

/** Fits the period tables. −ln(1 − q) is taken as the intensity in the middle of the year of age. */
function periodSurface(tables: readonly PeriodTable[], span: AgeSpan): GompertzSurface {
  const fitted = listIntegers(...span);
  const lineOf = (table: PeriodTable): RegressionLine =>
    fitLine(
      fitted.map((age) => age + 0.5),
      fitted.map((age) => logHazard(table, age)),
    );
  return surfaceThrough(
    tables.map((table) => table.year),
    tables.map(lineOf),
  );
}

/** Derives the surface by birth year from the surface by calendar year, by fitting a line along each diagonal. */
export function fitGenerationSurface(
  { a, b, k, d }: GompertzSurface,
  firstYear: number,
  lastYear: number,
  span: AgeSpan = DIAGONAL_AGES,
): GompertzSurface {
  const fitted = listIntegers(...span);
  const generations = listIntegers(
    Math.round(firstYear) - BORN_BEFORE_FIRST_TABLE,
    Math.round(lastYear) - BORN_BEFORE_LAST_TABLE,
  );
  const diagonal = (born: number): RegressionLine =>
    fitLine(
      fitted,
      fitted.map((age) => log(a) + (born + age) * log(b) + age * log(k * (born + age) + d)),
    );
  return surfaceThrough(generations, generations.map(diagonal));
}

/** Fits level·factor^G, for birth year G, to each table's geometric mean of the intensities around age `centre`. */
function anchor(tables: readonly PeriodTable[], centre: number, reach: number): [level: number, factor: number] {
  const meanOf = (table: PeriodTable): number =>
    computeMean(listIntegers(centre - reach, centre + reach).map((age) => logHazard(table, age)));
  const line = fitLine(
    tables.map((table) => table.year - centre),
    tables.map(meanOf),
  );
  return [exp(line.intercept), exp(line.slope)];
}

/** The generation constants of AVÖ 1999-P part 2, from at least two period tables of different years. */
export function fitLiebmannConstants(
  tables: readonly PeriodTable[],
  xMin: number,
  periodAges: AgeSpan,
  diagonalAges: AgeSpan,
): LiebmannConstants {
  const years = tables.map((table) => table.year);
  const [f, g] = anchor(tables, 40, 5);
  const [j, h] = anchor(tables, xMin, 3);
  return {
    ...fitGenerationSurface(periodSurface(tables, periodAges), Math.min(...years), Math.max(...years), diagonalAges),
    f,
    g,
    j,
    h,
  };
}
