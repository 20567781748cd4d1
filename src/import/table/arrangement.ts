// Brings a sheet into the usual order: ages down a column, with their figures to the right.
import { parseAgeCell } from "../../cells/ages.ts";
import { listNonEmptyCells } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { getCellText } from "../../cells/text.ts";
import { hasSelectionKeyword, isAttainedAgeLabel } from "../../cells/vocabulary/axes.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";
import { parseYearOrPeriod } from "./years.ts";

/** Cells, and where they stand on their sheet, counted from 0. */
export interface ArrangedGrid {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** If set, `rows` are columns of the sheet, and `columns` are its rows. */
  readonly isTurned?: boolean;
}

const HEAD_ROWS = 50;
const MIN_TRANSPOSED_AGES = 10;
const MIN_TRANSPOSED_YEARS = 3;

function startsAges(row: readonly Cell[], column: number): boolean {
  const first = parseAgeCell(row[column])?.age;
  return (
    first !== undefined &&
    listIntegers(1, MIN_TRANSPOSED_AGES - 1).every(
      (offset) => parseAgeCell(row[column + offset])?.age === first + offset,
    )
  );
}

/** Turns a grid that has its ages across and its years down. The titles stay above it. */
export function transposeAgesToRows(sheet: ArrangedGrid): ArrangedGrid {
  const { grid, rows, columns } = sheet;
  for (let top = 0; top < Math.min(HEAD_ROWS, grid.length - MIN_TRANSPOSED_YEARS); top++) {
    const left = grid[top].findIndex((_, column) => startsAges(grid[top], column + 1));
    if (left < 0 || !listIntegers(1, MIN_TRANSPOSED_YEARS).every((down) => parseYearOrPeriod(grid[top + down][left]))) {
      continue;
    }
    let end = top + 1;
    while (end < grid.length && /^\W*\d{4}/.test(getCellText(grid[end][left]))) end++;
    const turned = columns.slice(left).map((_, column) => grid.slice(top, end).map((row) => row[left + column]));
    turned[0][0] = `age ${getCellText(turned[0][0])}`;
    const asProse = (prose: Grid): Cell[][] =>
      prose.map((row) => turned[0].map((_, column) => listNonEmptyCells(row)[column] ?? null));
    return {
      grid: [...asProse(grid.slice(0, top)), ...turned, ...asProse(grid.slice(end))],
      rows: [...rows.slice(0, top), ...columns.slice(left), ...rows.slice(end)],
      columns: rows.slice(top, end),
      isTurned: true,
    };
  }
  return sheet;
}

/** A printed select table has the attained age last, to the right of the ultimate rates that it belongs to. */
export function moveAttainedAgeColumn(sheet: ArrangedGrid): ArrangedGrid {
  const head = sheet.grid.slice(0, HEAD_ROWS);
  const top = head.findIndex((row) => row.slice(2).some((cell) => isAttainedAgeLabel(getCellText(cell))));
  if (
    top < 0 ||
    !hasSelectionKeyword(
      head
        .slice(0, top + 2)
        .flat()
        .map(getCellText)
        .join(" "),
    )
  ) {
    return sheet;
  }
  const column = head[top].findIndex((cell, index) => index > 1 && isAttainedAgeLabel(getCellText(cell)));
  const isLast = sheet.grid.every((row) => typeof row[column + 1] !== "number");
  const arranged = <T>(row: readonly T[]): T[] =>
    row.map((own, index) =>
      !isLast ? own : index === column ? row[index - 1] : index === column - 1 ? row[column] : own,
    );
  const grid = sheet.grid.map((row, index) =>
    arranged(index === top ? row.map((cell, place) => (place === column ? "attained age" : cell)) : row),
  );
  return { ...sheet, grid, columns: arranged(sheet.columns) };
}
