// Columns by financial year, with room for every year of any service in the past and the future.
import { MAX_TABLE_AGE } from "../tables/basis.ts";

/** The index of the year after the valuation date. */
export const COMING_YEAR = 2 * MAX_TABLE_AGE;

export function createYearColumn(): Float64Array {
  return new Float64Array(2 * COMING_YEAR);
}

/** One moment in each year, and the discount factor for it. */
export interface YearMoments {
  readonly months: Float64Array;
  readonly discounts: Float64Array;
}

/** The years from the index `first` to before `end`. */
export interface YearRange {
  readonly first: number;
  readonly end: number;
  readonly moments: YearMoments;
  /** The age whose values serve each year. */
  readonly ages: Int32Array;
}
