import { createValueError } from "../kernel/refusal.ts";
import { withErrorContext } from "../kernel/error-handling.ts";
import { isBlank } from "./blanks.ts";
import type { Cell, Grid } from "./cell.ts";

/** Adds the row's number to a refusal from `read`. `row` counts from 1 within the range. */
export function withRowErrorContext<T>(name: string, row: number, read: () => T): T {
  return withErrorContext(read, (cause) => createValueError("inRow", { name, row, cause }));
}

/** Reads each row from index `first` on, skipping blank rows. A refusal names the row's number within the range. */
export function readRows<T>(
  grid: Grid,
  name: string,
  first: number,
  read: (row: readonly Cell[], rowNumber: number) => T,
): T[] {
  const records: T[] = [];
  for (let index = first; index < grid.length; index++) {
    if (grid[index].every(isBlank)) continue;
    records.push(withRowErrorContext(name, index + 1, () => read(grid[index], index + 1)));
  }
  return records;
}
