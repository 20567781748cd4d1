import Papa from "papaparse";
import { type Grid, SHEET_ROWS } from "../../cells/cell.ts";
import { parseNumber } from "../../cells/numbers.ts";
import { quoteCell } from "../../cells/text.ts";
import { isAgeHeader } from "../../cells/vocabulary/columns.ts";
import { createValueError, type Refusal } from "../../kernel/refusal.ts";
import { checkCellCount, toRectangularGrid } from "../file-sheet.ts";
import { isSpaceAligned, parseSpaceAlignedRows } from "./space-aligned-text.ts";
import { normalizeFullWidthDigits } from "./full-width.ts";
import { type DecimalMark, inferCellTypes } from "./type-inference.ts";

/** On a tie the earlier separator wins. The comma follows tab and semicolon, as it may also be a decimal mark. */
const SEPARATORS = ["\t", ";", ",", "|"];
/** The separator for a file with one column: a character that no text file contains. */
const NO_SEPARATOR = "\u0001";
const SAMPLE_CHARACTERS = 100_000;
const SAMPLE_ROWS = 300;

function isNumber(field: string): boolean {
  return Number.isFinite(parseNumber(field));
}

function sampleRows(text: string, delimiter: string): string[][] {
  const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_CHARACTERS), {
    delimiter,
    newline: "\n",
    preview: SAMPLE_ROWS,
    skipEmptyLines: "greedy",
  });
  return text.length > SAMPLE_CHARACTERS && data.length > 1 ? data.slice(0, -1) : data;
}

/** Scores a separator: the number of rows that it splits, plus the number of fields that then read as numbers. */
function merit(text: string, separator: string): number {
  const isTorn = (field: string): boolean => /\d[;\t]|[;\t]\d/.test(field);
  const split = sampleRows(text, separator).filter((row) => row.length > 1);
  return (
    split.length +
    split
      .filter((row) => !row.some(isTorn))
      .flat()
      .filter(isNumber).length
  );
}

/** Whether commas separate fields. `0,5` on every line may be one column with decimal commas, or two columns. */
function commaSeparates(text: string, file: string, decimal: DecimalMark | undefined): boolean {
  const lines = sampleRows(text, NO_SEPARATOR).map(([line]) => line.trim());
  const withComma = lines.filter((line) => line.includes(","));
  const first = withComma.findIndex(isNumber);
  const [headers, figures] = [withComma.slice(0, first), withComma.slice(first)];
  if (!figures.every(isNumber)) return true;
  if (headers.length === 0 && withComma.length < lines.length) return false;
  // Above `1,9`, the header `term,rate` shows two columns, but `Rate, 2026` may be a single header.
  if (headers.some((line) => /,\S/.test(line))) return true;
  if (decimal) return decimal === "point";
  const showsDecimals =
    figures.some((line) => /,0\d+\D*$/.test(line) && !/,000$/.test(line)) ||
    figures.every((line) => /^-?0,/.test(line));
  if (showsDecimals) return false;
  throw createValueError("fileCommaAmbiguous", { file, value: quoteCell(figures[0]) });
}

function separatorOf(text: string, file: string, decimal: DecimalMark | undefined): string {
  const merits = SEPARATORS.map((separator) => merit(text, separator));
  const best = Math.max(...merits);
  const separator = SEPARATORS[merits.indexOf(best)];
  if (best === 0 || (separator === "," && !commaSeparates(text, file, decimal))) return NO_SEPARATOR;
  // A line of options such as "group=workers; loading=0,9" must stay one cell.
  const isOptionText = sampleRows(text, NO_SEPARATOR).every(([line]) => /^\s*\w+\s*=/.test(line));
  return isOptionText ? NO_SEPARATOR : separator;
}

function countOf(text: string, sign: string): number {
  let count = 0;
  for (let index = text.indexOf(sign); index >= 0; index = text.indexOf(sign, index + 1)) count++;
  return count;
}

/**
 * Refuses a comma-separated row that is longer than its header because of an unquoted `0,5` or `12,000`. Such a number
 * shifts all later fields, so the surplus field may be an empty one. An empty surplus field is accepted only if every
 * row ends with a spare comma and no number looks split at a thousands separator.
 */
function checkNoNumberIsSplit(rows: readonly string[][], file: string, getLine: (row: number) => number): void {
  let headerWidth = Infinity;
  let someRowFits = false;
  let suspect: { index: number; fields: number; headers: number } | undefined;
  const createError = ({ index, ...counts }: NonNullable<typeof suspect>): Refusal =>
    createValueError("fileRowTooLong", { file, line: getLine(index), ...counts });
  for (const [index, row] of rows.entries()) {
    const isHeader =
      row.length > 1 && row.every((field) => field === "" || (/^[^\d\s]/.test(field) && !isNumber(field)));
    if (isHeader || isAgeHeader(row[0])) headerWidth = row.length;
    else if (row.length === 1 && row[0] === "") headerWidth = Infinity;
    else if (row.length === headerWidth) someRowFits = true;
    else if (row.length > headerWidth && /(^|,)-?\d+,\d+/.test(row.join())) {
      const details = { index, fields: row.length, headers: headerWidth };
      if (row.slice(headerWidth).some(Boolean) || /(^|,)-?[1-9]\d{0,2},\d{3}[.,]/.test(row.join())) {
        throw createError(details);
      }
      suspect ??= details;
    }
  }
  if (suspect && someRowFits) throw createError(suspect);
}

/**
 * Reads CSV, TSV and columns aligned by spaces. A first line such as `sep=;` names the separator and does not count as
 * a row.
 */
export function readDelimitedText(content: string, file: string, decimal?: DecimalMark): Grid {
  const declared = /^"?sep=(.)"?[,;\t ]*(\n|$)/i.exec(content);
  const text = normalizeFullWidthDigits(content.slice(declared?.[0].length ?? 0));
  const lines = countOf(text, "\n");
  if (!declared && isSpaceAligned(text)) {
    checkCellCount(lines > SHEET_ROWS ? Infinity : countOf(text.replace(/ +/g, " "), " "), file);
    return toRectangularGrid(inferCellTypes(parseSpaceAlignedRows(text, file), file, { decimal }), file);
  }
  const delimiter = declared?.[1] ?? separatorOf(text, file, decimal);
  checkCellCount(lines > 2 * SHEET_ROWS ? Infinity : lines + countOf(text, delimiter), file);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const broken = errors.find(({ type }) => type === "Quotes");
  const firstLine = declared ? 2 : 1;
  if (broken) {
    throw createValueError("fileQuoteOpen", { file, line: firstLine + countOf(text.slice(0, broken.index), "\n") });
  }
  // A quoted field may span several lines.
  const getLine = (row: number, column: number = 0): number =>
    firstLine + row + countOf([data.slice(0, row), data[row].slice(0, column)].join(), "\n");
  if (data.length > SHEET_ROWS && data.slice(SHEET_ROWS).some((row) => row.join("").trim() !== "")) {
    checkCellCount(Infinity, file);
  }
  if (delimiter === ",") checkNoNumberIsSplit(data, file, getLine);
  return toRectangularGrid(inferCellTypes(data, file, { decimal, pointIsUsual: delimiter === ",", getLine }), file);
}
