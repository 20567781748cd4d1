import { isEmpty, listNonEmptyCells } from "../../cells/blanks.ts";
import type { Grid } from "../../cells/cell.ts";
import { hasNumericPrefix } from "../../cells/numbers.ts";
import { getCellText } from "../../cells/text.ts";
import { hasSelectFactorKeyword, hasSelectionKeyword } from "../../cells/vocabulary/axes.ts";
import { isAgeLabel } from "../../cells/vocabulary/columns.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { FileSheet } from "../file-sheet.ts";
import { normalizeFullWidthDigits } from "../formats/full-width.ts";
import { type DecimalMark, inferCellTypes } from "../formats/type-inference.ts";
import { type AgeColumn, findAgeColumns } from "./age-columns.ts";
import { moveAttainedAgeColumn, transposeAgesToRows } from "./arrangement.ts";
import type { GridDetectionOptions } from "./grids.ts";
import { formatSourceColumnLabel, type SourceColumn, type TableLayout } from "./layout.ts";
import { hasNotation, parseHeaderKind } from "./notation.ts";
import { buildParameterLayout, findRowParameters } from "./parameters.ts";
import { type AgeColumnBlock, isErrorValue, SheetReader } from "./sheet-reader.ts";
import { isSoaLayout, readSoaLayout } from "./soa-layout.ts";
import {
  extractUnitFromBaseSetting,
  findHeaderRows,
  MAX_TABLE_HEADER_ROWS,
  readCaptions,
  readHeaders,
  readStatedSettings,
  readTextLines,
} from "./headers-and-metadata.ts";
import { filterColumnsByYear, groupRowsByYear, mergeYearLayouts, type YearRowGroup } from "./years.ts";

export const MAX_TABLE_SHEET_ROWS = 10_000;
export const MAX_TABLE_SHEET_COLUMNS = 300;
/** A short sheet that speaks of select factors lists them by duration. */
const MAX_SELECT_FACTOR_ROWS = 40;
const MAX_TABLE_SHEET_CELLS = 300_000;

export interface TableLayoutOptions {
  readonly decimal?: DecimalMark;
  /** The calendar year or period to take from a sheet that holds several. */
  readonly year?: string;
  /** Given if all the years that stand one below the other are to be taken. */
  readonly across?: GridDetectionOptions["across"];
}

/** Blanks the row of column numbers 1, 2, 3 below an official table's header, which would be read as age 1. */
function withoutColumnNumbers(grid: Grid): Grid {
  const headerRow = grid.findIndex((row) => row.some(isAgeLabel));
  return grid.map((row, index) => {
    const cells =
      headerRow >= 0 && index > headerRow && index <= headerRow + MAX_TABLE_HEADER_ROWS ? listNonEmptyCells(row) : [];
    // Durations count up in the same way, but leave out the column of ages.
    const isNumbering =
      cells.length >= 3 &&
      !(
        isEmpty(row[grid[headerRow].findIndex(isAgeLabel)]) &&
        hasSelectionKeyword(grid.slice(0, index).flat().map(getCellText).join(" "))
      ) &&
      (cells[0] === 0 || cells[0] === 1) &&
      cells.every((cell, offset) => cell === Number(cells[0]) + offset);
    return isNumbering ? row.map(() => null) : row;
  });
}

/**
 * Whether a column is meant to hold figures, unlike a column of remarks. Error values, numbers with a suffix and text
 * under a header such as `ix` count as figures, so that such a column is not dropped silently.
 */
function holdsFigures(column: SourceColumn): boolean {
  // Statistical offices put a letter for the quality beside each figure, under the same header.
  if (column.entries.every(({ cell }) => cell === null || /^[a-z]$/.test(getCellText(cell)))) return false;
  const [hasSymbol, isNamed] = [hasNotation(column), parseHeaderKind(column) !== undefined];
  return column.entries.some(
    ({ cell }) =>
      hasSymbol ||
      typeof cell === "number" ||
      isErrorValue(cell) ||
      hasNumericPrefix(getCellText(cell)) ||
      (isNamed && /\d/.test(getCellText(cell))),
  );
}

/**
 * Joins the parts of a long table that are printed side by side. A later column continues an earlier one if it has the
 * same header and starts at the next age.
 */
function withPartsJoined(columns: readonly SourceColumn[]): SourceColumn[] {
  const joined: SourceColumn[] = [];
  for (const column of columns) {
    const index = joined.findIndex(
      (earlier) =>
        column.headers.length > 0 &&
        formatSourceColumnLabel(earlier) === formatSourceColumnLabel(column) &&
        earlier.entries[earlier.entries.length - 1].age + 1 === column.entries[0].age,
    );
    if (index < 0) joined.push(column);
    else joined[index] = { ...column, id: joined[index].id, entries: [...joined[index].entries, ...column.entries] };
  }
  return joined;
}

function blocksOf(ageColumns: readonly AgeColumn[], width: number): AgeColumnBlock[] {
  return ageColumns.map((ages, index) => {
    const [start, end] = [index === 0 ? 0 : ages.column, ageColumns[index + 1]?.column ?? width];
    const columns = Array.from({ length: end - start }, (_, offset) => start + offset);
    return { ages, columns: columns.filter((column) => column !== ages.column) };
  });
}

function checkSize(rows: number, width: number, place: string): void {
  if (rows > MAX_TABLE_SHEET_ROWS || width > MAX_TABLE_SHEET_COLUMNS || rows * width > MAX_TABLE_SHEET_CELLS) {
    throw createValueError("importSheetTooLarge", {
      place,
      rows,
      columns: width,
      mostRows: MAX_TABLE_SHEET_ROWS,
      mostColumns: MAX_TABLE_SHEET_COLUMNS,
      mostCells: MAX_TABLE_SHEET_CELLS,
    });
  }
}

/** The layout of some rows of a sheet, which hold at most one year. */
function layoutOfRows(
  sheet: FileSheet,
  place: string,
  { rows, year }: YearRowGroup,
  decimal?: DecimalMark,
): TableLayout {
  checkSize(rows.length, sheet.grid[0]?.length ?? 0, place);
  const asWritten = rows.map((row) =>
    sheet.grid[row].map((cell) => (typeof cell === "string" ? normalizeFullWidthDigits(cell) : cell)),
  );
  const typed = inferCellTypes(asWritten, place, { decimal });
  if (isSoaLayout(typed)) return readSoaLayout(typed, place, sheet.name);

  const origin = sheet.origin ?? { row: 0, column: 0 };
  const position = {
    rows: rows.map((row) => row + origin.row),
    columns: (typed[0] ?? []).map((_, column) => column + origin.column),
  };
  const arranged = moveAttainedAgeColumn(transposeAgesToRows({ grid: typed, ...position }));
  const written = arranged.isTurned ? arranged.grid : asWritten;
  const grid = withoutColumnNumbers(arranged.grid);
  const width = arranged.columns.length;
  const listsFactors =
    grid.length <= MAX_SELECT_FACTOR_ROWS &&
    hasSelectFactorKeyword(`${sheet.name} ${grid.flat().map(getCellText).join(" ")}`);
  const ageColumns = findAgeColumns(grid, listsFactors);
  if (ageColumns.length === 0) throw createValueError("importNoAges", { place });
  const main = ageColumns.find(({ isLabelled }) => isLabelled) ?? ageColumns[0];
  const firstRow = Math.min(...ageColumns.map((ages) => ages.firstRow));
  const headerRows = findHeaderRows(grid, firstRow, main.column);
  const isGap = (column: number): boolean => grid.every((row, index) => index < firstRow || isEmpty(row[column]));
  const headers = readHeaders(grid, headerRows, arranged.isTurned ? [] : (sheet.merges ?? []), isGap);
  const above = written.slice(0, headerRows[0] ?? firstRow);
  const captions = readCaptions(above, ageColumns);

  const reader = new SheetReader({ ...arranged, grid }, place);
  reader.checkHeaderEnd(headerRows[headerRows.length - 1], main.column);
  let lastRow = firstRow;
  const blocks = blocksOf(ageColumns, width).map((block, index) => {
    const ageRows = reader.ageRows(block);
    lastRow = Math.max(lastRow, ageRows[ageRows.length - 1]?.row ?? 0);
    return reader
      .columnsOf(block, ageRows, headers)
      .map((column) => ({ ...column, block: index, caption: captions[index] }));
  });
  reader.checkAgesAreAxes(ageColumns, blocks, headers);
  const columns = withPartsJoined(blocks.flat().filter(holdsFigures));
  const unfilled = blocks.flat().filter(({ entries }) => entries.length === 0);
  if (columns.length === 0) throw createValueError("importNoFigures", { place });

  const below = written.slice(lastRow + 1);
  // The damping may also be mentioned in a header, beside the figures or in the sheet's name.
  const commentary = [
    sheet.name.replace(/_/g, " "),
    ...grid
      .slice(above.length, lastRow + 1)
      .flat()
      .filter((cell) => typeof cell === "string")
      .map(getCellText),
  ].join(" ");
  return {
    place,
    sheetName: sheet.name,
    titles: readTextLines(above),
    footnotes: readTextLines(below),
    commentary,
    ...extractUnitFromBaseSetting(readStatedSettings([...above, ...below])),
    columns,
    unfilled,
    year,
    ageHeaders: headers[main.column],
    listsFactors: listsFactors && !main.isLabelled,
  };
}

/** Finds the ages, the headers and the columns of figures on a sheet. `place` names the sheet in messages. */
export function findLayout(
  sheet: FileSheet,
  place: string,
  { decimal, year, across }: TableLayoutOptions = {},
): TableLayout {
  const parameters = sheet.grid.length <= MAX_TABLE_SHEET_ROWS ? findRowParameters(sheet.grid) : undefined;
  if (parameters) {
    const rowsOf = (name: string): number[] => parameters.flatMap((own, row) => ((own ?? name) === name ? [row] : []));
    return buildParameterLayout(
      (name) => layoutOfRows(sheet, place, { rows: rowsOf(name) }, decimal),
      parameters.includes("eta"),
    );
  }
  const tables = groupRowsByYear(sheet.grid, year, across === "born" || across === "year", place);
  const layouts = tables.map((rows) => layoutOfRows(sheet, place, rows, decimal));
  if (layouts.length > 1) return mergeYearLayouts(layouts);
  return year !== undefined && tables[0].year === undefined ? filterColumnsByYear(layouts[0], year) : layouts[0];
}
