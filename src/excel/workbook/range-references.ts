import { type CellArea, formatRangeAddress } from "../../cells/addresses.ts";
import { createAbsoluteReference } from "../../sheets/formula.ts";
import type { RangeLocation } from "./workbook.ts";

/** The properties of a range that must be loaded before `getRangeLocation` is called. */
export const RANGE_LOCATION_PROPERTIES = "address,rowIndex,columnIndex,rowCount,columnCount";

/** Splits `'My data'!A1:B2` into its sheet, if it names one, and the rest. */
export function splitReference(written: string): { sheet?: string; rest: string } {
  const parts = /^(?:'((?:[^']|'')+)'|([^'!]+))!(.+)$/.exec(written);
  return parts ? { sheet: parts[1]?.replace(/''/g, "'") ?? parts[2], rest: parts[3] } : { rest: written };
}

export function createRangeLocation(sheet: string, { row, column, rows, columns }: CellArea): RangeLocation {
  const area = { row, column, rows, columns };
  return { ...area, sheet, reference: createAbsoluteReference(formatRangeAddress(area), sheet).formula };
}

export function getRangeLocation(range: Excel.Range): RangeLocation {
  const area = { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
  return createRangeLocation(splitReference(range.address).sheet ?? "", area);
}

export function getExcelRange(
  context: Excel.RequestContext,
  { sheet, row, column, rows, columns }: Omit<RangeLocation, "reference">,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** The place of an Excel table, with its header row and without its totals row. */
export function getExcelTableLocation(table: Excel.Table, whole: Excel.Range): RangeLocation {
  const place = getRangeLocation(whole);
  if (!table.showHeaders) return { ...place, rows: place.rows - (table.showTotals ? 1 : 0), reference: table.name };
  return table.showTotals
    ? { ...place, rows: place.rows - 1, reference: `${table.name}[[#Headers],[#Data]]` }
    : { ...place, reference: `${table.name}[#All]` };
}
