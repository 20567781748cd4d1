import type { Grid } from "../../../cells/cell.ts";
import { createValueError } from "../../../kernel/refusal.ts";
import { getAt2008Table } from "../../../kernel/tables/at2008.ts";
import { readTable } from "../../tables/table-argument.ts";
import { readTableRange, type TableRange } from "../../tables/table-range.ts";

/** Reads a table argument as columns of figures. AVÖ 1999-P is given by formulas and is refused. */
export function readTabulatedTable(grid: Grid): TableRange {
  // `readTable` checks the size limits and resolves the names of built-in tables.
  const { name } = readTable(grid);
  if (grid.length > 1) return readTableRange(grid);
  if (name !== getAt2008Table().name) throw createValueError("needsTabulated", { table: name });
  return getAt2008Table();
}
