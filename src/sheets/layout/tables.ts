// Finds a sheet's tables by their headers, and aligns and widens their columns.
import { type CellArea, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import type { Alignment, Sheet, SheetCell, SheetFormat } from "../sheet.ts";
import { DEFAULT_STYLE, STYLE_DEFINITIONS } from "../styles.ts";
import type { CellFormat, CellFormats } from "./cell-formats.ts";
import {
  createNumberWidthEstimator,
  estimateMaxWordWidth,
  estimateTextWidth,
  getDisplayedValue,
  INDENT_WIDTH,
} from "./text-metrics.ts";

export interface SheetTable {
  readonly header: CellArea;
  readonly body: CellArea;
  /** One for each column. */
  readonly aligns: readonly Alignment[];
}

const GAP = 1;
/** A column is widened for a text up to this width. A longer one wraps. */
const WIDEST_UNWRAPPED = 16;

/** Joins the formats of a header that has several rows. */
function headersOf({ formats = [] }: Sheet): CellArea[] {
  const areas = formats.flatMap(({ style, range }) =>
    style && STYLE_DEFINITIONS[style].heading ? [parseRangeAddress(range)] : [],
  );
  const headers: CellArea[] = [];
  for (const area of areas.sort((a, b) => a.row - b.row)) {
    const index = headers.findIndex(({ row, rows, column }) => column === area.column && row + rows >= area.row);
    if (index < 0) headers.push(area);
    else headers[index] = { ...headers[index], rows: area.row + area.rows - headers[index].row };
  }
  return headers;
}

/** A table ends at a header, a line of prose or an empty row. Number formats keep rows for a result that spills. */
function bodyOf({ rows }: Sheet, formats: CellFormats, header: CellArea): CellArea {
  const [top, left, right] = [header.row + header.rows, header.column, header.column + header.columns];
  function belongs(row: number): boolean {
    const cells = rows[row] ?? [];
    const own = formats.inRow(row);
    const style = own[left]?.style;
    if (style && STYLE_DEFINITIONS[style].heading) return false;
    for (let column = left + 1; column < right; column++) {
      if ((cells[column] ?? null) !== null || own[column]?.numberFormat) return true;
    }
    return typeof cells[left] === "number";
  }
  let end = top;
  while (belongs(end)) end++;
  return { ...header, row: top, rows: end - top };
}

function hasValueInColumn(
  { rows }: Sheet,
  body: CellArea,
  column: number,
  isMatch: (value: unknown) => boolean,
): boolean {
  for (let row = body.row; row < Math.min(rows.length, body.row + body.rows); row++) {
    if (isMatch(getDisplayedValue(rows[row][column]))) return true;
  }
  return false;
}

function alignsOf(sheet: Sheet, formats: CellFormats, body: CellArea): Alignment[] {
  const aligns: Alignment[] = [];
  for (let column = body.column; column < body.column + body.columns; column++) {
    const { align, numberFormat = "General", style } = formats.inRow(body.row)[column] ?? {};
    const hasText = (): boolean =>
      hasValueInColumn(sheet, body, column, (value) => typeof value === "string" && value !== "");
    const hasFigures =
      numberFormat !== "General" || hasValueInColumn(sheet, body, column, (value) => typeof value === "number");
    // The first column names the rows, even if some of its names are numbers.
    const isOfFigures =
      column === body.column ? hasFigures && !hasText() : hasFigures || (style === "input" && !hasText());
    const followsFigures = aligns.length > 0 && aligns[aligns.length - 1] === "right";
    aligns.push(align ?? (isOfFigures ? "right" : followsFigures ? "indented" : "left"));
  }
  return aligns;
}

export function findSheetTables(sheet: Sheet, formats: CellFormats): SheetTable[] {
  return headersOf(sheet).map((header) => {
    const body = bodyOf(sheet, formats, header);
    return { header, body, aligns: alignsOf(sheet, formats, body) };
  });
}

/** Gives header and body one alignment, with one format for each run of like columns. */
export function createAlignmentFormats({ header, body, aligns }: SheetTable): SheetFormat[] {
  const starts = aligns.flatMap((align, index) => (align === aligns[index - 1] ? [] : [index]));
  return starts.map((start, index) => ({
    align: aligns[start],
    range: formatRangeAddress({
      row: header.row,
      rows: header.rows + body.rows,
      column: header.column + start,
      columns: (starts[index + 1] ?? aligns.length) - start,
    }),
  }));
}

/** Returns a function that gives the width that a cell in this format needs, or 0 if its text is to wrap. */
function createCellWidthEstimator(
  { style, numberFormat }: CellFormat,
  isHeader: boolean,
): (cell: SheetCell | undefined) => number {
  const look = style ? STYLE_DEFINITIONS[style] : isHeader ? STYLE_DEFINITIONS.header : DEFAULT_STYLE;
  const estimateNumberWidth = createNumberWidthEstimator(numberFormat);
  return (cell) => {
    const shown = getDisplayedValue(cell);
    if (typeof shown === "number") return estimateNumberWidth(shown);
    if (typeof shown !== "string") return 0;
    if (isHeader) return estimateMaxWordWidth(shown, look) + GAP;
    const whole = shown.length > 2 * WIDEST_UNWRAPPED ? Infinity : estimateTextWidth(shown, look);
    return whole > WIDEST_UNWRAPPED ? 0 : whole;
  };
}

/** Widens the table's columns until no word of a header is broken and no figure shows as ####. */
export function widenTableColumns(widths: number[], sheet: Sheet, formats: CellFormats, table: SheetTable): void {
  const { header, body, aligns } = table;
  const widenTo = (column: number, needed: number): number =>
    (widths[column] = Math.max(widths[column], Math.ceil(2 * needed) / 2));
  const maxWidths = new Float64Array(aligns.length);
  let estimators: ((cell: SheetCell | undefined) => number)[] = [];
  let previousFormats: unknown;
  for (let row = header.row; row < Math.min(sheet.rows.length, body.row + body.rows); row++) {
    const rowFormats = formats.inRow(row);
    if (rowFormats !== previousFormats || row === body.row) {
      estimators = aligns.map((_, index) =>
        createCellWidthEstimator(rowFormats[header.column + index] ?? {}, row < body.row),
      );
      previousFormats = rowFormats;
    }
    const cells = sheet.rows[row];
    for (let index = 0; index < maxWidths.length; index++) {
      maxWidths[index] = Math.max(maxWidths[index], estimators[index](cells[header.column + index]));
    }
  }
  maxWidths.forEach((width, index) => {
    if (width > 0) widenTo(header.column + index, width + (aligns[index] === "indented" ? INDENT_WIDTH : 0));
  });
  // Words that just fit on one line would touch those of the next header.
  aligns.forEach((_, index) => {
    const column = header.column + index;
    const words = String(getDisplayedValue(sheet.rows[header.row]?.[column]) ?? "").split(" ");
    for (let first = 0; first < words.length - 1; first++) {
      const line = estimateTextWidth(words.slice(first, first + 2).join(" "), STYLE_DEFINITIONS.header);
      if (Math.abs(line - widths[column]) < GAP) widenTo(column, line + GAP);
    }
  });
}
