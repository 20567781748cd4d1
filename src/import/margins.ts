import { isEmpty, listNonEmptyCells } from "../cells/blanks.ts";
import type { Cell, Grid } from "../cells/cell.ts";
import { findSettingKey } from "../cells/setting-rows.ts";

function filledCount(row: readonly Cell[]): number {
  return listNonEmptyCells(row).length;
}

/** A line of prose: a single text cell that contains a space or a colon, or starts with a footnote mark. */
function isProse(row: readonly Cell[]): boolean {
  const [text, ...others] = listNonEmptyCells(row);
  return others.length === 0 && typeof text === "string" && /^[#*]|[\s:]/.test(text) && !text.includes("=");
}

/** A single text, or a label such as `Stichtag:` with its value. It is dropped only if a wider header follows. */
function isCaption(row: readonly Cell[]): boolean {
  const [text, ...others] = listNonEmptyCells(row);
  return (
    typeof text === "string" &&
    findSettingKey(text) === undefined &&
    !text.includes("=") &&
    others.length <= (text.endsWith(":") ? 1 : 0)
  );
}

function isWideHeader(row: readonly Cell[]): boolean {
  return filledCount(row) > 2 && listNonEmptyCells(row).every((cell) => typeof cell === "string");
}

/**
 * The block that a user would select on a sheet. It omits empty rows and columns around the data, titles above a
 * header, and notes that follow an empty row at the bottom. A row that might be data is always kept.
 */
export function trimGridMargins(grid: Grid): Grid {
  const isWide = grid.some((row) => filledCount(row) > 1);
  const isMargin = (row: readonly Cell[]): boolean => filledCount(row) === 0 || isProse(row);
  let first = grid.findIndex((row) => !isMargin(row));
  if (first < 0) return grid;
  const afterCaptions = grid.findIndex((row) => !isMargin(row) && !isCaption(row));
  if (afterCaptions > first && isWideHeader(grid[afterCaptions])) first = afterCaptions;
  // In a single column, text right above the rest may be its header or its first value.
  while (!isWide && first > 0 && filledCount(grid[first - 1]) > 0 && !String(grid[first - 1][0]).startsWith("# ")) {
    first--;
  }
  let end = grid.length;
  for (let row = end - 1; isMargin(grid[row]); row--) if (filledCount(grid[row]) === 0) end = row;
  const block = grid.slice(first, end);
  const left = grid[0].findIndex((_, column) => block.some((row) => !isEmpty(row[column])));
  return left > 0 ? block.map((row) => row.slice(left)) : block;
}
