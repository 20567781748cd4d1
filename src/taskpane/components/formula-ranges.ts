// How a shown formula refers to cells that are not in the workbook.
import type { Grid } from "../../cells/cell.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { buildListSheet } from "../../import/list/list-sheet.ts";
import type { NormalizedCell } from "../../import/list/normalization.ts";
import { isGrid } from "../../functions/runtime/arguments.ts";
import type { FormulaArgument } from "../../sheets/formula.ts";
import { sanitizeRangeName } from "../../sheets/names.ts";
import { buildRangeSheet } from "../../sheets/range-sheet.ts";
import type { Formula, Sheet } from "../../sheets/sheet.ts";
import { computeGridHash } from "../ranges/grid-hash.ts";
import type { PaneTable } from "../state/tables.ts";

/** A named range that a formula needs. */
export interface RequiredRange {
  readonly name: string;
  /** What it holds, in the user's words. */
  readonly title: string;
  buildSheet(sheetName: string): Sheet;
}

export interface RangeArgument {
  readonly argument: FormulaArgument;
  readonly ranges: readonly RequiredRange[];
}

/** A larger array constant makes a formula unreadable. */
const MAX_INLINE_CELLS = 24;

/** The name ends in a hash of the cells, so that a formula cannot pick up an earlier range with other cells. */
function createRangeName(title: string, grid: Grid): string {
  return sanitizeRangeName(`${title}_${computeGridHash(grid)}`);
}

function referToRange(range: RequiredRange): RangeArgument {
  return { argument: { formula: range.name }, ranges: [range] };
}

/** The `reference` of cells in the workbook. Other cells become an array constant or a named range. */
export function createRangeArgument(
  title: string,
  { grid, reference }: { readonly grid: Grid; readonly reference?: string },
): RangeArgument {
  if (reference !== undefined) return { argument: { formula: reference }, ranges: [] };
  const isInline =
    grid.length * grid[0].length <= MAX_INLINE_CELLS &&
    grid.every((row) => row.length === grid[0].length && !row.some((cell) => cell instanceof Object));
  if (isInline) return { argument: grid as FormulaArgument, ranges: [] };
  const name = createRangeName(title, grid);
  return referToRange({ name, title, buildSheet: (sheetName) => buildRangeSheet(sheetName, title, grid, name) });
}

/** A named range with the clean list `rows`. */
export function createListArgument(title: string, schema: ListSchema, rows: Grid): RangeArgument {
  const name = createRangeName(title, rows);
  const buildSheet = (sheetName: string): Sheet => buildListSheet(schema, rows as NormalizedCell[][], sheetName, name);
  return referToRange({ name, title, buildSheet });
}

/** The range that a formula needs for an imported table, which is not in any workbook. */
export function listTableRanges({ origin, name: title, argument, inFormula }: PaneTable): RequiredRange[] {
  if (origin !== "imported" || !isGrid(argument)) return [];
  const name = (inFormula as Formula).formula;
  return [{ name, title, buildSheet: (sheetName) => buildRangeSheet(sheetName, title, argument, name) }];
}
