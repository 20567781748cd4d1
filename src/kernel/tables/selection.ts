import { createValueError } from "../refusal.ts";
import type { AgeVector } from "./basis.ts";
import { findFirstDefinedAge, findLastDefinedAge, isClosingAge } from "./age-vector.ts";
import type { RateGrid } from "./grid.ts";

/** Rates, or factors on the ultimate rates. A row is an age at selection, and a column a year since then. */
export interface SelectGrid {
  readonly grid: RateGrid;
  readonly areFactors: boolean;
}

/** The rates of a life selected at an age. There are none before it, and the ultimate rates follow the row's last. */
export function computeSelectRates(
  ultimate: AgeVector,
  { grid, areFactors }: SelectGrid,
  selectAge: number,
  lastAge: number,
): AgeVector {
  const columns = grid.columns as readonly AgeVector[];
  const row = columns.map((column) => column[selectAge] ?? NaN);
  const lastYear = findLastDefinedAge(row);
  if (lastYear < 0) {
    const first = Math.min(...columns.map(findFirstDefinedAge).filter((age) => age >= 0));
    throw createValueError("selectAgeOutsideTable", {
      selectAge,
      first,
      last: Math.max(...columns.map(findLastDefinedAge)),
    });
  }
  const rates = ultimate.slice().fill(NaN, 0, selectAge);
  for (let age = selectAge; age <= Math.min(selectAge + lastYear, lastAge) && !isClosingAge(ultimate, age); age++) {
    rates[age] = row[age - selectAge] * (areFactors ? ultimate[age] : 1);
  }
  return rates;
}
