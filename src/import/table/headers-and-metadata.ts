import { isEmpty, listNonEmptyCells } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import {
  findSettingKey,
  isNumberSetting,
  parseSettingEntries,
  SETTING_TYPES,
  type TableSettings,
} from "../../cells/setting-rows.ts";
import { getCellText } from "../../cells/text.ts";
import { isAgeLabel } from "../../cells/vocabulary/columns.ts";
import { findRateUnitByBase, type RateUnit } from "../../cells/vocabulary/units.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { MergedRange } from "../file-sheet.ts";
import type { AgeColumn } from "./age-columns.ts";

export const MAX_TABLE_HEADER_ROWS = 6;
/** Limits on titles and footnotes, because they are searched again for every column. */
const [MAX_PROSE_ROWS, MAX_PROSE_LINE_LENGTH] = [50, 1000];
export const CELL_TEXT_SEPARATOR = " · ";
/**
 * A first cell with just this mark starts a note from an earlier import. Such rows are ignored, because they describe
 * the source of that import and not these figures.
 */
export const NOTE_MARKER = "#";

function isSetting(row: readonly Cell[]): boolean {
  return findSettingKey(listNonEmptyCells(row)[0]) !== undefined;
}

/** The header rows, from the top down. A row above them that starts with text other than an age label is a title. */
export function findHeaderRows(grid: Grid, firstDataRow: number, ageColumn: number): number[] {
  const rows: number[] = [];
  for (let index = firstDataRow - 1; index >= 0 && rows.length < MAX_TABLE_HEADER_ROWS; index--) {
    const row = grid[index];
    if (listNonEmptyCells(row).length === 0) continue;
    if (row[ageColumn] === NOTE_MARKER && rows.length > 0) break;
    const startsWithText = row.slice(0, ageColumn + 1).some((cell) => !isEmpty(cell));
    const isLabelled =
      isAgeLabel(row[ageColumn]) && (listNonEmptyCells(row).length > 1 || getCellText(row[ageColumn]).length < 20);
    const isLowest = rows.length === 0 && listNonEmptyCells(row).length > 1;
    const namesSexes = /^(sex|geschlecht|gender)\b/i.test(getCellText(row[ageColumn]));
    if (!isLabelled && (isSetting(row) || (startsWithText && !isLowest && !namesSexes))) break;
    rows.unshift(index);
  }
  return rows;
}

/**
 * The headers of each column. A merged cell applies to all its columns. A text file has no merged cells, so there an
 * upper header extends to the right, up to the next header or the end of its block.
 */
export function readHeaders(
  grid: Grid,
  headerRows: readonly number[],
  merges: readonly MergedRange[],
  endsBlock: (column: number) => boolean,
): string[][] {
  const headers = grid[0].map((): string[] => []);
  const startsGroup = new Set<number>();
  for (const row of headerRows) {
    const merged = merges.filter(({ top, left, right }) => top === row && right > left);
    const reachesRight = merged.length === 0 && row !== headerRows[headerRows.length - 1];
    let carried = "";
    headers.forEach((stack, column) => {
      const start = merged.find(({ left, right }) => left <= column && column <= right)?.left ?? column;
      const own = getCellText(grid[row][start]);
      const header = own || (reachesRight && !endsBlock(column) && !startsGroup.has(column) ? carried : "");
      if (!isEmpty(grid[row][column])) startsGroup.add(column);
      carried = isAgeLabel(header) ? "" : header;
      if (header !== "") stack.push(header);
    });
  }
  return headers;
}

/** The titles of tables side by side, from a row that has one text at the start of each. */
export function readCaptions(titleRows: Grid, ageColumns: readonly AgeColumn[]): string[] {
  if (ageColumns.length < 2) return [];
  const captions = titleRows.map((row) => ageColumns.map(({ column }) => row[column]));
  return captions.find((cells) => cells.every((cell) => typeof cell === "string"))?.map(getCellText) ?? [];
}

/** A row `Base: 1000` gives the unit of the rates, and names no built-in table. */
export function extractUnitFromBaseSetting(settings: TableSettings): { settings: TableSettings; unit?: RateUnit } {
  const unit = findRateUnitByBase(Number(settings.base?.replace(/[.,' ](?=000)/g, "")));
  return unit
    ? { settings: { ...settings, base: undefined }, unit: unit === "plain" ? undefined : unit }
    : { settings };
}

/** Reads the `key | value` rows of a file. Base year and damping may be repeated per column, but must then agree. */
export function readStatedSettings(rows: Grid): TableSettings {
  const settings: TableSettings = {};
  for (const row of rows) {
    for (const { key, value, column, startsRow } of parseSettingEntries(row, { zeroIsValue: true })) {
      if (key === undefined || value === undefined) continue;
      if (!isNumberSetting(key)) settings[key] = SETTING_TYPES[key].read(value, key);
      else if (startsRow || /^\d/.test(getCellText(value))) {
        const read = [value, ...numbersAfter(row, column)].map((cell) => SETTING_TYPES[key].read(cell, key));
        const values = [...new Set([settings[key] ?? read[0], ...read])];
        if (values.length > 1) throw createValueError("importSettingTwice", { key, values });
        settings[key] = values[0];
      }
    }
  }
  return settings;
}

/** The numbers to the right of a column, up to the next text. */
function numbersAfter(row: readonly Cell[], column: number): Cell[] {
  const further = listNonEmptyCells(row.slice(column + 1));
  const end = further.findIndex((cell) => typeof cell !== "number");
  return end < 0 ? further : further.slice(0, end);
}

/** Each row that is not a setting, as one line of text. Of very many rows, only the first and last ones are kept. */
export function readTextLines(rows: Grid): string[] {
  const isProse = (row: readonly Cell[]): boolean =>
    listNonEmptyCells(row).length > 0 && !isSetting(row) && row[0] !== NOTE_MARKER;
  return rows
    .filter(isProse)
    .filter((_, index, all) => index < MAX_PROSE_ROWS || index >= all.length - MAX_PROSE_ROWS)
    .map((row) => listNonEmptyCells(row).map(getCellText).join(CELL_TEXT_SEPARATOR).slice(0, MAX_PROSE_LINE_LENGTH));
}
