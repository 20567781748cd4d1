import { parseColumnLetters } from "../cells/addresses.ts";
import { normalizeText } from "../cells/text.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";
import { type FileSheet, toRectangularGrid } from "./file-sheet.ts";
import type { DecimalMark } from "./formats/type-inference.ts";
import { sliceSheetMarks } from "./row-marks.ts";
import { findLayout } from "./table/find-layout.ts";

const RANGE = /^\$?([a-z]{1,3})\$?([1-9]\d{0,6})?:\$?([a-z]{1,3})\$?([1-9]\d{0,6})?$/i;

export function listNonEmptySheets(sheets: readonly FileSheet[]): FileSheet[] {
  return sheets.filter(({ grid }) => grid.length > 0);
}

function namesOf(sheets: readonly FileSheet[]): string[] {
  return sheets.map(({ name }) => `"${name}"`);
}

/** Finds a sheet by name in any letter case, or by number from 1. Without `wanted`, takes the only filled sheet. */
export function chooseSheet(sheets: readonly FileSheet[], file: string, wanted?: string): FileSheet {
  const filled = listNonEmptySheets(sheets);
  if (wanted === undefined && filled.length > 1) {
    throw createValueError("fileSheetNeeded", { file, sheets: namesOf(filled) });
  }
  const sheet =
    wanted === undefined
      ? filled[0]
      : (sheets.find(({ name }) => normalizeText(name) === normalizeText(wanted)) ?? sheets[Number(wanted) - 1]);
  if (!sheet) throw createValueError("fileSheetUnknown", { file, value: wanted ?? "", sheets: namesOf(sheets) });
  if (sheet.grid.length === 0) throw createValueError("fileEmpty", { file: formatSheetLocation(file, sheet, sheets) });
  return sheet;
}

/** The name of a sheet in messages and in a table's source: `file#sheet`, or `file` if only one sheet is filled. */
export function formatSheetLocation(file: string, sheet: FileSheet, sheets: readonly FileSheet[]): string {
  return listNonEmptySheets(sheets).length > 1 ? `${file}#${sheet.name}` : file;
}

/** The sheets that have a column of ages with figures, whether or not they can be imported. */
export function findTableSheets(sheets: readonly FileSheet[], decimal?: DecimalMark): FileSheet[] {
  return listNonEmptySheets(sheets).filter((sheet) => {
    try {
      return findLayout(sheet, sheet.name, { decimal }).columns.length > 0;
    } catch (error) {
      return !(error instanceof Refusal && (error.reason === "importNoAges" || error.reason === "importNoFigures"));
    }
  });
}

export function isA1Range(text: string): boolean {
  return RANGE.test(text);
}

/** The part of a sheet within `B3:F120` or `B:F`, up to its last filled row and column. */
export function sliceSheet(sheet: FileSheet, range: string, file: string): FileSheet {
  const [, firstColumn, firstRow = "1", lastColumn, lastRow = "Infinity"] = RANGE.exec(range) ?? [];
  if (firstColumn === undefined) throw createValueError("fileRangeUnreadable", { value: range });
  const [row, column] = [Number(firstRow) - 1, parseColumnLetters(firstColumn)];
  const grid = toRectangularGrid(
    sheet.grid.slice(row, Number(lastRow)).map((cells) => cells.slice(column, parseColumnLetters(lastColumn) + 1)),
    file,
  );
  if (grid.length === 0) throw createValueError("fileEmpty", { file: `${file} (${range})` });
  const merges = sheet.merges?.map(({ top, left, bottom, right }) => ({
    top: top - row,
    left: left - column,
    bottom: bottom - row,
    right: right - column,
  }));
  return { name: sheet.name, grid, merges, origin: { row, column }, ...sliceSheetMarks(sheet, grid, row, column) };
}
