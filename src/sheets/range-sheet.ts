import { formatRangeAddress, getGridSize } from "../cells/addresses.ts";
import type { Grid } from "../cells/cell.ts";
import { toSheetCell } from "./result-cells.ts";
import type { Sheet } from "./sheet.ts";

const COLUMN_WIDTH = 14;

/** The address of `grid` on the sheet of `buildRangeSheet`. */
export function getRangeSheetAddress(grid: Grid): string {
  return formatRangeAddress({ row: 2, column: 0, ...getGridSize(grid) });
}

/** The cells of a range argument as they were given, below `title`. With `rangeName` they are a named range. */
export function buildRangeSheet(name: string, title: string, grid: Grid, rangeName?: string): Sheet {
  return {
    name,
    rows: [[title], [], ...grid.map((row) => row.map(toSheetCell))],
    formats: [
      { range: "A1", style: "title" },
      { range: getRangeSheetAddress(grid), align: "right" },
    ],
    columnWidths: grid[0].map(() => COLUMN_WIDTH),
    names: rangeName === undefined ? [] : [{ name: rangeName, range: getRangeSheetAddress(grid) }],
  };
}
