import { createValueError } from "../../../kernel/refusal.ts";
import { translate } from "../../../messages/language.ts";
import { getUnitText, listTexts } from "../../../messages/lists.ts";
import { isBlank } from "../../blanks.ts";
import type { Cell } from "../../cell.ts";
import { isAmbiguousNumber, parseNumber } from "../../numbers.ts";
import { quoteCell } from "../../text.ts";
import { createIntegerType } from "../../value-types.ts";
import { parseAmountUnits } from "../../vocabulary/amount-words.ts";
import { isMissingValueMarker, normalizeAmountText } from "../cell-classification.ts";
import { type ListColumn, listFieldColumns, type ListParseState } from "../parse-state.ts";
import type { AmountField } from "../schema.ts";
import { AMOUNT_SCALES, SALARY_BASES } from "../mapping.ts";
import {
  collectUnitHints,
  PAYMENTS_FIELD_KEY,
  resolveAmountPeriod,
  resolveAmountScale,
  resolveSalaryBase,
} from "./amount-units.ts";
import { createExchangeRateReader } from "./currencies.ts";
import { computeMedian, type FieldCellReader, multiplyAndRound, sampleRowIndices } from "./reader.ts";

const MONTHLY_PAYMENTS = createIntegerType(12, 16);
const ANY_PAYMENTS = createIntegerType(1, 16);

/** Statistical offices print this for a count that is not known, and a dash for none. */
export const UNKNOWN_COUNT_MARKER = ".";

function isUnknown(cell: Cell): boolean {
  return isMissingValueMarker(cell) && !/[-–—]/.test(String(cell));
}

/** The decimal mark that the column's other texts show, as `7.350,50` does for `14.000`. */
function decimalMarkOf({ grid, records }: ListParseState, { index }: ListColumn): string | undefined {
  const marks = new Set<string>();
  for (const row of records) {
    const cell = grid[row][index];
    const mark = typeof cell === "string" ? /([.,])\d\d?$/.exec(normalizeAmountText(cell))?.[1] : undefined;
    if (mark) marks.add(mark);
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** `hasCentsAtMost` lets `14.000` pass as fourteen thousand. */
function figureIn(cell: Cell, getDecimalMark: () => string | undefined, hasCentsAtMost: boolean): Cell {
  if (typeof cell !== "string") return cell;
  if (isBlank(cell) || isMissingValueMarker(cell)) return null;
  let text = normalizeAmountText(cell);
  if (isAmbiguousNumber(text)) {
    const decimalMark = getDecimalMark();
    if (!decimalMark && !hasCentsAtMost) return cell;
    if (!decimalMark || !text.includes(decimalMark)) text = text.replace(/[.,]/, "");
  }
  const figure = parseNumber(text);
  return Number.isFinite(figure) ? figure : cell;
}

function paymentsReader(draft: ListParseState, amounts: ListColumn): (row: number) => number {
  const [{ index, name }] = listFieldColumns(draft, PAYMENTS_FIELD_KEY);
  const type = parseAmountUnits(amounts.label).periods.includes("month") ? MONTHLY_PAYMENTS : ANY_PAYMENTS;
  return (row) => {
    const cell = draft.grid[row][index];
    return type.read(
      typeof cell === "string" ? cell.replace(/ ?(x|×|-?mal)\b.*$/i, "") : cell,
      String(quoteCell(name)),
    );
  };
}

function columnReader(draft: ListParseState, column: ListColumn, field: AmountField): FieldCellReader {
  const { grid, source } = draft;
  // Finding the mark takes a pass over the column, and only an ambiguous text needs it.
  let found: { readonly mark: string | undefined } | undefined;
  const getDecimalMark = (): string | undefined => (found ??= { mark: decimalMarkOf(draft, column) }).mark;
  const sample = sampleRowIndices(draft.records).map((row) => figureIn(grid[row][column.index], getDecimalMark, true));
  const typical = computeMedian(sample.filter((cell): cell is number => typeof cell === "number" && cell > 0));
  const around = collectUnitHints(draft);
  const scale = resolveAmountScale(draft, column, field, around, typical);
  const base = field.isSalary ? resolveSalaryBase(draft, column, around, typical * AMOUNT_SCALES[scale]) : undefined;
  if (base) column.how.push(translate(getUnitText(base)));
  const period =
    field.isMoney && !base
      ? resolveAmountPeriod(draft, column, field, around, typical * AMOUNT_SCALES[scale])
      : "yearly";
  if (period !== "yearly") column.how.push(translate(getUnitText(period)));
  if (scale !== "plain") column.how.push(translate(getUnitText(scale)));
  const payments = period === "monthly" ? paymentsReader(draft, column) : undefined;
  const factor =
    AMOUNT_SCALES[scale] * SALARY_BASES[base ?? "month"] * (period.startsWith("x") ? Number(period.slice(1)) : 1);
  const getExchangeRate = field.isMoney ? createExchangeRateReader(draft, column) : undefined;
  const hasCentsAtMost = source.isImported && field.isMoney && scale === "plain";
  const isAmbiguousText = (row: number): boolean => {
    const cell = grid[row][column.index];
    return typeof cell === "string" && isAmbiguousNumber(normalizeAmountText(cell));
  };
  if (hasCentsAtMost && draft.records.some(isAmbiguousText) && !getDecimalMark()) {
    column.how.push(translate(listTexts.thousandsSeparator));
  }
  const unknown = field.isMoney ? 0 : draft.records.filter((row) => isUnknown(grid[row][column.index])).length;
  if (unknown > 0) column.how.push(translate(listTexts.unknownCounts, { count: unknown }));
  return (row) => {
    const cell = grid[row][column.index];
    if (!field.isMoney && isMissingValueMarker(cell)) return isUnknown(cell) ? UNKNOWN_COUNT_MARKER : "0";
    const figure = figureIn(cell, getDecimalMark, hasCentsAtMost);
    if (typeof figure !== "number") return figure;
    // A true 0 goes on as text, so that it stays apart from an empty cell.
    if (figure === 0) return source.isImported || cell !== 0 ? "0" : 0;
    const amount = multiplyAndRound(figure, payments ? factor * payments(row) : factor);
    return getExchangeRate ? multiplyAndRound(amount, getExchangeRate(row)) : amount;
  };
}

/** The sum of amounts as the readers give them. It is the first cell that is no amount, if there is one. */
export function addAmountCells(cells: readonly Cell[]): Cell {
  const filled = cells.filter((cell) => !isBlank(cell) && cell !== "0");
  if (filled.length === 0) return cells.includes("0") ? "0" : cells[0];
  const faulty = filled.find((cell) => typeof cell !== "number");
  return faulty ?? Number((filled as number[]).reduce((sum, amount) => sum + amount).toPrecision(15));
}

/**
 * Yearly amounts or a month's salary in euros, or plain counts. Several columns are added if the field `joins`, and
 * otherwise each row fills one.
 */
export function createAmountReader(
  draft: ListParseState,
  columns: readonly ListColumn[],
  field: AmountField,
): FieldCellReader {
  const readers = columns.map((column) => columnReader(draft, column, field));
  if (readers.length === 1) return readers[0];
  return (row) => {
    const cells = readers.map((read) => read(row));
    if (!field.joins && cells.filter((cell) => !isBlank(cell) && cell !== "0").length > 1) {
      throw createValueError("listAmountTwice", { columns: columns.map(({ name }) => quoteCell(name)) });
    }
    return addAmountCells(cells);
  };
}
