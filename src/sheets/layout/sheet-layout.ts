// Makes any sheet ready to read and to print. Both writers call this, so no sheet can miss it.
import { getGridSize, parseRangeAddress } from "../../cells/addresses.ts";
import type { Sheet, SheetFormat } from "../sheet.ts";
import { expandSpilledValues } from "../spills.ts";
import { CellFormats } from "./cell-formats.ts";
import { DEFAULT_COLUMN_WIDTH } from "./text-metrics.ts";
import { findMainTable, PAGE_WIDTH, type ResolvedPrintSetup, resolvePrintSetup } from "./print.ts";
import { createAlignmentFormats, findSheetTables, widenTableColumns } from "./tables.ts";
import { computeTextWrapping, type TextWrapping } from "./wrapping.ts";

/** Its rows also hold what the formulas spill. */
export interface LaidOutSheet extends Sheet, TextWrapping {
  readonly formats: readonly SheetFormat[];
  readonly columnWidths: readonly number[];
  readonly frozenRows: number;
  readonly print: ResolvedPrintSetup;
}

/** More frozen rows than this would leave too little of a small window to scroll in. */
const MAX_FROZEN_ROWS = 10;

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

export function layOutSheet(given: Sheet): LaidOutSheet {
  const sheet = { ...given, rows: expandSpilledValues(given.rows) };
  const { formats: ownFormats = [], columnWidths = [], print } = sheet;
  const size = getGridSize(sheet.rows);
  const formats = new CellFormats(ownFormats);
  const tables = findSheetTables(sheet, formats);

  const columns = Math.max(size.columns, columnWidths.length);
  const widths = Array.from({ length: columns }, (_, column) => columnWidths[column] ?? DEFAULT_COLUMN_WIDTH);
  for (const table of tables) widenTableColumns(widths, sheet, formats, table);
  // Prose may take the width of a page, even if the figures need less.
  while (sum(widths) + DEFAULT_COLUMN_WIDTH <= PAGE_WIDTH) widths.push(DEFAULT_COLUMN_WIDTH);

  const printed = print?.area
    ? parseRangeAddress(print.area)
    : { row: 0, column: 0, rows: size.rows, columns: widths.length };
  const aligned = [...tables.flatMap(createAlignmentFormats), ...ownFormats];
  const wrapped = computeTextWrapping(sheet, new CellFormats(aligned), tables, printed, widths);
  const main = findMainTable(tables.filter(({ header }) => header.row < printed.rows));
  return {
    ...sheet,
    ...wrapped,
    formats: [...aligned, ...wrapped.formats],
    columnWidths: widths,
    frozenRows: given.frozenRows ?? (main && main.body.row <= MAX_FROZEN_ROWS ? main.body.row : 0),
    print: resolvePrintSetup(sheet, sum(widths.slice(0, printed.columns)), main),
  };
}
