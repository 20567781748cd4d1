import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { findHeaderRow } from "../../cells/headers.ts";
import { isNonTextValue } from "../../cells/numbers.ts";
import { readRows } from "../../cells/records.ts";
import { isAgeHeader } from "../../cells/vocabulary/columns.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { createEmptyAgeVector } from "../../kernel/tables/age-vector.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { MAX_TABLE_ROWS } from "./table-argument.ts";

const MAX_AGE_RANGE_COLUMNS = 200;

export function checkRangeSize(
  grid: Grid,
  name: string,
  mostRows: number = MAX_TABLE_ROWS,
  mostColumns: number = MAX_AGE_RANGE_COLUMNS,
): void {
  if (grid.length > mostRows || grid.some((row) => row.length > mostColumns)) {
    throw createValueError("schemeRangeTooLarge", { name, mostRows, mostColumns });
  }
}

/** How the cells of one kind of range are read. Each method refuses a cell that it cannot read. */
export interface AgeRangeFormat<Column extends string> {
  /** `number` is the column's position, counted from 1. */
  column(header: Cell, number: number): Column;
  age(cell: Cell): number;
  /** NaN where the cell stands for no figure. */
  value(cell: Cell, column: Column, age: number): number;
}

/**
 * Reads a range of figures by age that is not a table of rates: title rows, a header with `age`, and then the ages in
 * any order. The result is empty if there is no such header.
 */
export function readAgeRange<Column extends string>(
  grid: Grid,
  name: string,
  format: AgeRangeFormat<Column>,
): Map<Column, AgeVector> {
  checkRangeSize(grid, name);
  const headerRow = findHeaderRow(grid, isAgeHeader);
  if (headerRow < 0) return new Map();
  const ageIndex = grid[headerRow].findIndex(isAgeHeader);
  const table = grid.slice(headerRow);

  const columns = new Map<Column, { readonly index: number; readonly values: AgeVector }>();
  const width = Math.max(...table.map((row) => row.length));
  for (let index = 0; index < width; index++) {
    if (index === ageIndex || table.every((row) => isBlank(row[index]))) continue;
    const column = tryOrRefusal(() => format.column(table[0][index], index + 1));
    if (column instanceof Refusal) {
      // A column with an unknown header is skipped if it holds only remarks. If it holds figures, it is refused.
      if (table.slice(1).some((row) => isNonTextValue(row[index]))) throw column;
      continue;
    }
    if (columns.has(column)) throw createValueError("repeatedHeader", { name, column });
    columns.set(column, { index, values: createEmptyAgeVector() });
  }

  const seen = new Set<number>();
  readRows(grid, name, headerRow + 1, (row) => {
    const age = format.age(row[ageIndex]);
    if (seen.has(age)) throw createValueError("ageRepeatedInRange", { age });
    seen.add(age);
    for (const [column, { index, values }] of columns) {
      if (!isEmpty(row[index])) values[age] = format.value(row[index], column, age);
    }
  });
  return new Map(
    [...columns].map(([column, { values }]) => {
      if (!values.some((value) => value > 0)) throw createValueError("columnWithoutFigures", { name, column });
      return [column, values];
    }),
  );
}
