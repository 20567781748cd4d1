import { createNotAvailableError, createValueError, type Refusal } from "../refusal.ts";
import type { AgeVector } from "./basis.ts";
import { createEmptyAgeVector, findLastDefinedAge, isClosingAge } from "./age-vector.ts";

/** What runs across a grid: years of birth, calendar years, or the years since selection. */
export type RateGridAxis = "born" | "year" | "duration";

/** Figures by age and by a second axis. */
export interface RateGrid {
  readonly axis: RateGridAxis;
  /** The year or duration of the first column. */
  readonly first: number;
  /** One for each step from `first`. A year that the table skips has none. */
  readonly columns: readonly (AgeVector | undefined)[];
  /** The first column also stands for all earlier years. */
  readonly isOpenBefore: boolean;
  /** The last column also stands for all later years. */
  readonly isOpenAfter: boolean;
}

/** A path through the calendar, on which age x is lived in `year` + `yearsByAge`·x: a generation, or one period. */
export interface LexisPath {
  readonly year: number;
  readonly yearsByAge: 0 | 1;
}

export function isRateGrid(figures: AgeVector | RateGrid): figures is RateGrid {
  return "axis" in figures;
}

export function getLastGridStep({ first, columns }: RateGrid): number {
  return first + columns.length - 1;
}

function columnAt({ first, columns, isOpenBefore, isOpenAfter }: RateGrid, step: number): AgeVector | undefined {
  if (step < first) return isOpenBefore ? columns[0] : undefined;
  if (step - first < columns.length) return columns[step - first];
  return isOpenAfter ? columns[columns.length - 1] : undefined;
}

function stepsByAge({ axis }: RateGrid, { yearsByAge }: LexisPath): number {
  return axis === "born" ? yearsByAge - 1 : yearsByAge;
}

export function createOutsideGridError(grid: RateGrid, year: number): Refusal {
  const details = { year: String(year), first: String(grid.first), last: String(getLastGridStep(grid)) };
  if (year > grid.first && year < getLastGridStep(grid)) return createNotAvailableError("yearSkippedInGrid", details);
  return grid.axis === "born"
    ? createValueError("generationOutsideGrid", details)
    : createNotAvailableError("yearOutsideGrid", details);
}

/** Why a path has no rate at an age, if the reason is that the grid lacks the year. */
export function findGridGapError(grid: RateGrid, path: LexisPath, age: number): Refusal | undefined {
  const year = path.year + stepsByAge(grid, path) * age;
  return columnAt(grid, year) ? undefined : createOutsideGridError(grid, year);
}

/** The rates along a path, which is a column of the grid or a diagonal. A path that misses the grid is refused. */
export function extractRatesAlongPath(
  grid: RateGrid,
  path: LexisPath,
  { firstAge, lastAge }: { readonly firstAge: number; readonly lastAge: number },
  areDeathRates: boolean,
): AgeVector {
  const slope = stepsByAge(grid, path);
  const own = slope === 0 ? columnAt(grid, path.year) : undefined;
  if (own) return own;
  const rates = createEmptyAgeVector();
  let meetsGrid = false;
  for (let age = firstAge; age <= lastAge; age++) {
    const column = columnAt(grid, path.year + slope * age);
    if (!column) continue;
    meetsGrid = true;
    rates[age] = column[age];
    if (!areDeathRates) continue;
    // Columns may end at different ages, so a diagonal can step past the certain death that ends one of them.
    if (Number.isNaN(rates[age]) && rates[age - 1] >= 0) {
      const end = findLastDefinedAge(column);
      if (end < age && isClosingAge(column, end)) rates[age] = 1;
    }
    if (rates[age] === 1) break;
  }
  if (!meetsGrid) throw createOutsideGridError(grid, path.year + slope * firstAge);
  return rates;
}
