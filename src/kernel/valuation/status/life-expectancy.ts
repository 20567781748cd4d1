import type { ValuationConventions } from "../conventions.ts";
import { integrateOverStatus, type LifeStatus, TIME_EPSILON } from "./status.ts";

/** The whole years still to live, or all the time. */
export type LifeExpectancyKind = "curtate" | "complete";

/** Only the `term` years after the first `deferral` years count. */
export function computeLifeExpectancy(
  life: LifeStatus,
  expectancy: LifeExpectancyKind = "curtate",
  { deferral = 0, term = Infinity }: Pick<ValuationConventions, "deferral" | "term"> = {},
): number {
  let years = 0;
  for (let year = 0; year < term - TIME_EPSILON && life.lasts(deferral + year) > 0; year++) {
    const to = deferral + Math.min(term, year + 1);
    if (expectancy === "complete") years += integrateOverStatus(life, life.lasts, deferral + year, to);
    else if (year + 1 < term + TIME_EPSILON) years += life.lasts(to);
  }
  return years;
}
