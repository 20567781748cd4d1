import { formatCellAddress } from "../../cells/addresses.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { isAmbiguousNumber, parseNumber, stripCurrency } from "../../cells/numbers.ts";
import { quoteCell } from "../../cells/text.ts";
import { createValueError } from "../../kernel/refusal.ts";

export const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const SHORTEST_FALLING_COLUMN = 20;
/** A column with this many distinct texts is not worth memoising. */
const MAX_MEMOISED_TEXTS = 200;
const SURVIVORS = /^l[_(]?[xy]\b|^überlebende|^survivors$/i;
const TRUTHS = new Map([
  ["TRUE", true],
  ["WAHR", true],
  ["FALSE", false],
  ["FALSCH", false],
]);
/** The apostrophe that keeps a spreadsheet from running a text as a formula. */
const GUARD = /^'(?='*(\s*[=+\-@]|[\t\r]))/;
/**
 * Kept as text, because as numbers these would lose characters: 007, 12E3, or more digits than a double holds. A
 * function that needs a number still parses such text.
 */
const IDENTIFIER = /^(0\d+|\d+e\d+|\d{16,})$/i;
/**
 * Numbers that may be codes: `2.1` a clause, `31.12` a day, `4100.10` a cost centre.
 * They are no evidence of the decimal mark in another column's `12.000`.
 */
const MAYBE_CODE = /^(?!0\.)\d+\.\d+$/;
/** The most common field. It implies no decimal mark and is no identifier. */
const SHORT_INTEGER = /^[1-9]\d{0,14}$/;

/** The decimal mark that a number implies: `0,5` and `1.234.567` both imply a decimal comma. */
function markOf(number: string): DecimalMark | undefined {
  let last = number.length - 1;
  while (last >= 0 && number[last] !== "." && number[last] !== ",") last--;
  if (last < 0) return undefined;
  const isRepeated = number.indexOf(number[last]) < last;
  return (number[last] === ".") === isRepeated ? "comma" : "point";
}

function only(marks: ReadonlySet<DecimalMark> | undefined): DecimalMark | undefined {
  return marks?.size === 1 ? [...marks][0] : undefined;
}

/**
 * Infers the decimal mark from a column of survivors. A column such as `100.000`, `1.020`, `850` only falls if the
 * point separates thousands. Survivors that stay above 1000 give the same rates with either reading.
 */
function markOfFallingColumn(cells: Grid, column: number): DecimalMark | undefined {
  const figures = cells
    .map((row) => row[column])
    .filter((cell) => typeof cell === "number" || isAmbiguousNumber(String(cell)));
  const falls = (read: (text: string) => number): boolean =>
    figures
      .map((cell) => (typeof cell === "number" ? cell : read(String(cell))))
      .every((value, index, values) => index === 0 || value <= values[index - 1]);
  const isHeaded = cells.some((row) => SURVIVORS.test(String(row[column])));
  if (figures.length < SHORTEST_FALLING_COLUMN || !falls(withThousands) || (falls(parseNumber) && !isHeaded)) {
    return undefined;
  }
  return String(figures.find((cell) => typeof cell === "string")).includes(",") ? "point" : "comma";
}

function withThousands(text: string): number {
  return parseNumber(text.replace(/[.,]/, ""));
}

export interface NumberParseOptions {
  /** The decimal mark that the user specified. */
  readonly decimal?: DecimalMark;
  /** Set where commas separate the fields, so that a point marks decimals unless the file shows otherwise. */
  readonly pointIsUsual?: boolean;
  /** The line number of a cell in the file, where a row is not one line. */
  readonly getLine?: (row: number, column: number) => number;
}

/**
 * Turns text into numbers and truth values, as typing it into a cell would. An ambiguous number such as `1.234` takes
 * the decimal mark of its column, or else of the file. It is refused if neither shows the mark.
 */
export function inferCellTypes(
  rows: Grid,
  file: string,
  { decimal, pointIsUsual, getLine }: NumberParseOptions,
): Cell[][] {
  const marksInColumn: Set<DecimalMark>[] = [];
  const marksInFile = new Set<DecimalMark>();
  const memosByColumn: Map<string, Cell>[] = [];
  const open: [row: number, column: number][] = [];

  function typed(cell: Cell, row: number, column: number): Cell {
    if (typeof cell !== "string") return cell;
    if (cell === "") return null;
    if (SHORT_INTEGER.test(cell)) return Number(cell);
    // A repeated text has already added its decimal mark for this column.
    const memo = (memosByColumn[column] ??= new Map());
    const isFull = memo.size >= MAX_MEMOISED_TEXTS;
    const known = isFull ? undefined : memo.get(cell);
    if (known !== undefined) return known;
    const openCount = open.length;
    const value = parseField(cell, row, column);
    if (!isFull && open.length === openCount) memo.set(cell, value);
    return value;
  }

  function parseField(cell: string, row: number, column: number): Cell {
    if (GUARD.test(cell)) return cell.slice(1);
    const text = cell.trim();
    if (text === "") return null;
    // Excel's way of keeping leading zeros in a CSV file.
    if (text.startsWith('="') && /^="[^"]*"$/.test(text)) return text.slice(2, -1);
    // An id may look like EUR7, so only € or an EUR set apart by a space counts as a currency.
    const figure = /€|EUR\s|\sEUR/.test(text) ? stripCurrency(text) : text;
    const number = IDENTIFIER.test(figure) ? NaN : parseNumber(figure);
    if (!Number.isFinite(number)) return TRUTHS.get(text) ?? text;
    if (isAmbiguousNumber(figure)) {
      open.push([row, column]);
      return figure;
    }
    const mark = markOf(figure);
    if (mark) {
      (marksInColumn[column] ??= new Set()).add(mark);
      if (!marksInFile.has(mark) && !MAYBE_CODE.test(figure)) marksInFile.add(mark);
    }
    return number;
  }

  const cells = rows.map((row, rowIndex) => row.map((cell, column) => typed(cell, rowIndex, column)));
  const openColumns = new Set(open.map(([, column]) => column));
  const marks = new Map(
    [...openColumns].map((column) => [
      column,
      decimal ?? only(marksInColumn[column]) ?? markOfFallingColumn(cells, column) ?? only(marksInFile),
    ]),
  );
  for (const [row, column] of open) {
    const text = cells[row][column] as string;
    const usual = pointIsUsual && marksInFile.size === 0 && text.includes(".") ? "point" : undefined;
    const mark = marks.get(column) ?? usual;
    if (!mark) {
      throw createValueError("fileNumberAmbiguous", {
        file,
        cell: formatCellAddress(row, column),
        line: getLine?.(row, column) ?? row + 1,
        value: quoteCell(text),
      });
    }
    cells[row][column] = mark === markOf(text) ? parseNumber(text) : withThousands(text);
  }
  return cells;
}
