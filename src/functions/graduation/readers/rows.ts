import { isBlank } from "../../../cells/blanks.ts";
import type { Grid } from "../../../cells/cell.ts";
import { findHeaderRow } from "../../../cells/headers.ts";
import { createAmountType } from "../../../cells/value-types.ts";
import { isAgeHeader } from "../../../cells/vocabulary/columns.ts";
import { createValueError } from "../../../kernel/refusal.ts";

export const MAX_GRADUATION_ROWS = 100_000;
export const MAX_GRADUATION_COLUMNS = 200;
/** Title rows may stand above the header. */
const MAX_GRADUATION_TITLE_ROWS = 20;

export const countType = createAmountType(0, 1e12);

export interface NumberedRow {
  /** The row's number within the range, counted from 1. */
  readonly row: number;
}

export function checkGraduationRangeSize(grid: Grid, name: string): void {
  const [rows, columns] = [grid.length, grid[0].length];
  if (rows > MAX_GRADUATION_ROWS || columns > MAX_GRADUATION_COLUMNS) {
    throw createValueError("countsTooLarge", {
      name,
      rows,
      columns,
      mostRows: MAX_GRADUATION_ROWS,
      mostColumns: MAX_GRADUATION_COLUMNS,
    });
  }
}

/**
 * The index of the first row with an age header. If there is none, the first row with content is returned, so that the
 * message about the missing column can quote it.
 */
export function findAgeHeaderRow(grid: Grid, name: string): number {
  checkGraduationRangeSize(grid, name);
  const top = grid.slice(0, MAX_GRADUATION_TITLE_ROWS + 1);
  const named = findHeaderRow(top, isAgeHeader);
  return named >= 0
    ? named
    : Math.max(
        0,
        top.findIndex((row) => !row.every(isBlank)),
      );
}

/**
 * Refuses two records that agree in all of `keys`. Also refuses an age 0 if the next age is above 1, since that 0
 * is probably an empty cell.
 */
export function assertUniqueRecordKeys<T extends NumberedRow & { readonly age: number }>(
  records: readonly T[],
  name: string,
  keys: readonly (keyof T & string)[],
): void {
  const seen = new Map<string, number>();
  let next = Infinity;
  for (const record of records) {
    const key = keys.map((own) => String(record[own])).join();
    const other = seen.get(key);
    if (other !== undefined) {
      const given = keys.filter((own) => record[own] !== undefined).map((own) => `${own} ${record[own]}`);
      throw createValueError("inRow", {
        name,
        row: record.row,
        cause: createValueError("repeatedCount", { keys: given, other }),
      });
    }
    seen.set(key, record.row);
    if (record.age > 0) next = Math.min(next, record.age);
  }
  checkAgeZero(records, name, next);
}

function checkAgeZero(records: readonly (NumberedRow & { readonly age: number })[], name: string, next: number): void {
  const zero = records.find((record) => record.age === 0);
  if (zero && next > 1 && next < Infinity) {
    throw createValueError("inRow", { name, row: zero.row, cause: createValueError("ageZeroOrBlank", { next }) });
  }
}

/** Sorts the records by age, and refuses a gap in the ages. */
export function sortByConsecutiveAge<T extends { readonly age: number }>(records: readonly T[], name: string): T[] {
  if (records.length === 0) throw createValueError("noCounts", { name });
  const sorted = records.toSorted((a, b) => a.age - b.age);
  const gap = sorted.findIndex((record, index) => record.age !== sorted[0].age + index);
  if (gap >= 0) throw createValueError("ageMissingInRange", { name, age: sorted[0].age + gap });
  return sorted;
}
