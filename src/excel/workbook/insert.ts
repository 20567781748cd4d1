import { type CellPosition, getGridSize, type GridSize } from "../../cells/addresses.ts";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../cells/cell.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { checkCells } from "../../sheets/validation.ts";
import { enableLoadOnWorkbookOpen } from "./application.ts";
import { queueRowsWrite, splitIntoRowChunks } from "./write-rows.ts";
import { createRangeLocation, getExcelRange, getRangeLocation, RANGE_LOCATION_PROPERTIES } from "./range-references.ts";
import { readInRowChunks } from "./read.ts";
import { type ExcelContext, runExcelBatch } from "./run-batch.ts";
import type { InsertionResult, RangeLocation, SheetCellRows } from "./workbook.ts";

/** Counts the occupied cells of each row, including spilled cells and formulas that give an empty text. */
async function occupiedByRow(range: Excel.Range): Promise<number[]> {
  range.load("formulas,valueTypes");
  await range.context.sync();
  const { formulas, valueTypes } = range;
  return formulas.map(
    (cells, row) =>
      cells.filter((entered: unknown, column: number) => entered !== "" || valueTypes[row][column] !== "Empty").length,
  );
}

/** Refuses a place that overwriting cannot free: protected cells, merged cells, or a table in the way of a spill. */
async function checkPlace(context: ExcelContext, place: RangeLocation, spills: boolean): Promise<void> {
  const range = getExcelRange(context, place);
  const sheetProtection = context.workbook.worksheets.getItem(place.sheet).protection.load("protected");
  const cellProtection = range.format.protection.load("locked");
  const merged = range.getMergedAreasOrNullObject();
  const tables = range.getTables(false).load("items/name");
  await context.sync();
  if (sheetProtection.protected && cellProtection.locked !== false) throw createValueError("sheetProtected", {});
  const isBlock = place.rows * place.columns > 1;
  if ((isBlock && !merged.isNullObject) || (spills && tables.items.length > 0)) {
    throw createValueError("spillBlocked", { reference: place.reference });
  }
}

async function put(context: ExcelContext, place: RangeLocation, rows: SheetCellRows): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(place.sheet);
  const own = getGridSize(rows);
  const target = getExcelRange(context, { ...place, ...own }).load("numberFormat");
  await context.sync();
  // In a cell formatted as text, a formula or number would stay text.
  const formats: unknown[][] = target.numberFormat;
  if (formats.flat().includes("@")) {
    target.numberFormat = formats.map((row) => row.map((format) => (format === "@" ? "General" : null)));
  }
  queueRowsWrite(sheet, place, rows);
  // The spill area is cleared last, so that nothing is lost if Excel rejects a formula and stops the batch.
  const beside = { ...place, column: place.column + own.columns, columns: place.columns - own.columns };
  const below = { ...place, row: place.row + own.rows, rows: place.rows - own.rows };
  for (const room of [beside, below]) {
    if (room.rows > 0 && room.columns > 0) getExcelRange(context, room).clear("Contents");
  }
  await context.sync();
  enableLoadOnWorkbookOpen([rows]);
}

export function insertAtActiveCell(
  cells: SheetCellRows | ((origin: CellPosition) => SheetCellRows),
  extent: GridSize = { rows: 1, columns: 1 },
): Promise<InsertionResult> {
  return runExcelBatch(async (context) => {
    const active = context.workbook.getActiveCell().load(RANGE_LOCATION_PROPERTIES);
    await context.sync();
    const { sheet, row, column } = getRangeLocation(active);
    const rows = typeof cells === "function" ? cells({ row, column }) : cells;
    checkCells(rows);
    if ([...splitIntoRowChunks(rows)].length > 1) throw createValueError("tooMuchToInsert", { rows: rows.length });

    const own = getGridSize(rows);
    const size = { rows: Math.max(own.rows, extent.rows), columns: Math.max(own.columns, extent.columns) };
    if (row + size.rows > SHEET_ROWS || column + size.columns > SHEET_COLUMNS) {
      throw createValueError("noRoomAtSelection", size);
    }
    const place = createRangeLocation(sheet, { row, column, ...size });
    await checkPlace(context, place, size.rows > own.rows || size.columns > own.columns);

    const occupiedCells = (await readInRowChunks(context, place, occupiedByRow)).reduce((sum, count) => sum + count, 0);
    if (occupiedCells > 0) {
      return {
        status: "occupied",
        place,
        occupiedCells,
        overwrite: () => runExcelBatch((later) => put(later, place, rows)),
      };
    }
    await put(context, place, rows);
    return { status: "inserted", place };
  });
}
