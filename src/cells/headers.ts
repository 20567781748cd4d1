import { createValueError } from "../kernel/refusal.ts";
import { isBlank } from "./blanks.ts";
import type { Cell, Grid } from "./cell.ts";
import { quoteCell, toHeaderKey } from "./text.ts";
import type { HeaderAliases } from "./vocabulary/columns.ts";

/** The index of the first row with such a header in it, or −1. The rows above it are titles and settings. */
export function findHeaderRow(grid: Grid, isHeader: (cell: Cell) => boolean): number {
  return grid.findIndex((row) => row.some(isHeader));
}

/** The index of each known column of a header row, found by its name or another spelling. */
export function findColumns<const Column extends string, const Required extends Column>(
  header: readonly Cell[],
  name: string,
  spellings: HeaderAliases<Column>,
  required: readonly Required[],
): Record<Required, number> & Partial<Record<Column, number>> {
  const keys = header.map(toHeaderKey);
  const found: Partial<Record<Column, number>> = {};
  for (const column of Object.keys(spellings) as Column[]) {
    const accepted = [column, ...spellings[column]].map(toHeaderKey);
    const indices = keys.flatMap((key, index) => (accepted.includes(key) ? [index] : []));
    if (indices.length > 1) throw createValueError("repeatedHeader", { name, column });
    if (indices.length === 1) found[column] = indices[0];
    else if ((required as readonly Column[]).includes(column)) {
      const quoted = header.slice(0, 20).map((cell) => String(cell ?? "").slice(0, 30));
      throw createValueError("missingHeader", { name, column, found: quoted });
    }
  }
  return found as Record<Required, number> & Partial<Record<Column, number>>;
}

/**
 * Refuses a filled column that `findColumns` did not recognise. Otherwise a column with a mistyped or missing header
 * would be dropped silently.
 */
export function checkNoOtherColumns(
  grid: Grid,
  name: string,
  found: Partial<Record<string, number>>,
  allowed: readonly string[],
): void {
  const [header] = grid;
  const taken = Object.values(found);
  header.forEach((cell, column) => {
    const isIgnored = isBlank(cell) || String(cell).trim().startsWith("#");
    if (!taken.includes(column) && !isIgnored) {
      throw createValueError("unknownHeader", { name, value: quoteCell(cell), columns: allowed });
    }
  });
  // R and pandas export row numbers in a first column without a header, so such a column is allowed.
  const isNumbered = isBlank(header[0]) && grid.every(([first]) => isBlank(first) || Number.isInteger(first));
  const gap = header.findIndex((cell, column) => isBlank(cell) && !(column === 0 && isNumbered));
  const firstUnheaded = gap < 0 ? header.length : gap;
  grid.forEach((row, index) => {
    for (let column = firstUnheaded; column < row.length; column++) {
      if (!isBlank(row[column]) && isBlank(header[column])) {
        throw createValueError("cellWithoutHeader", {
          name,
          row: index + 1,
          column: column + 1,
          value: quoteCell(row[column]),
        });
      }
    }
  });
}
