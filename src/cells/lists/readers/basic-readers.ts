// Readers for shares and rates, ages, plain numbers and texts.
import { createValueError } from "../../../kernel/refusal.ts";
import { translate } from "../../../messages/language.ts";
import { getUnitText, listTexts } from "../../../messages/lists.ts";
import { parseAgeCell } from "../../ages.ts";
import { isAbsent } from "../../blanks.ts";
import type { Cell } from "../../cell.ts";
import { parseCellNumber } from "../../numbers.ts";
import { quoteCell } from "../../text.ts";
import { listUnitAnswers } from "../answers.ts";
import { isMissingValueMarker } from "../cell-classification.ts";
import { type ListColumn, type ListParseState, toSheetRowNumber } from "../parse-state.ts";
import { formatRowNumbers } from "../findings.ts";
import type { RateField } from "../schema.ts";
import { hasPercentMarker } from "../header-matching.ts";
import { type FieldCellReader, multiplyAndRound } from "./reader.ts";

/** From this age on, so few live another year that an open group can stand for its first age. */
const OLDEST_SINGLE_AGE = 105;

export function createPlainReader({ grid }: ListParseState, { index }: ListColumn): FieldCellReader {
  return (row) => {
    const cell = grid[row][index];
    return isMissingValueMarker(cell) ? null : cell;
  };
}

export function createTextReader({ grid, source }: ListParseState, columns: readonly ListColumn[]): FieldCellReader {
  const [{ index: firstIndex }] = columns;
  if (columns.length === 1) return (row) => grid[row][firstIndex];
  const isText = (cell: Cell): boolean => !isAbsent(cell, source.isImported) && typeof cell !== "object";
  return (row) =>
    columns
      .map(({ index }) => grid[row][index])
      .filter(isText)
      .join(" ");
}

/** Passes a true 0 on as text, so that it stays apart from an empty cell. */
export function withZeroKept(
  { grid, source }: ListParseState,
  { index }: ListColumn,
  read: FieldCellReader,
): FieldCellReader {
  const isZero = (cell: Cell): boolean =>
    typeof cell === "number" ? cell === 0 && source.isImported : parseCellNumber(cell) === 0;
  return (row) => (isZero(grid[row][index]) ? "0" : read(row));
}

/** A cell that Excel shows as 60 % holds 0.6, so a header in per cent does not settle the unit alone. */
export function createRateReader(draft: ListParseState, column: ListColumn, { largest }: RateField): FieldCellReader {
  const cellIn = createPlainReader(draft, column);
  const bare = (cell: Cell): number => (typeof cell === "string" && /[%‰]/.test(cell) ? NaN : parseCellNumber(cell));
  const isHeadedSo = hasPercentMarker(column.label);
  let [figures, large] = [0, 0];
  for (const row of draft.records) {
    const figure = Math.abs(bare(cellIn(row)));
    if (figure > 0) figures++;
    if (figure > largest) large++;
    // No later row can change the unit or the question.
    if (figures > large && (large > 0 || !isHeadedSo)) break;
  }
  const allLarge = large > 0 && large === figures;
  const [unit = isHeadedSo && allLarge ? "percent" : "plain"] = column.units;
  if (column.units.length === 0 && (isHeadedSo ? large > 0 && !allLarge : allLarge)) {
    const open = createValueError("listPercentOpen", { column: quoteCell(column.name) });
    const answers = listUnitAnswers(column, ["plain", "percent"]);
    draft.questions.push({ refusal: open, blocks: false, field: column.field, column: column.name, answers });
  }
  if (unit !== "percent") return cellIn;
  column.how.push(translate(getUnitText(unit)));
  return (row) => {
    const cell = cellIn(row);
    const figure = bare(cell);
    return Number.isFinite(figure) ? multiplyAndRound(figure, 0.01) : cell;
  };
}

/** Reads `65 Jahre` and `110+`. An open group at a younger age is left out, since it is not one year of age. */
export function createAgeReader(draft: ListParseState, column: ListColumn): FieldCellReader {
  const cellIn: FieldCellReader = (row) => draft.grid[row][column.index];
  const open = draft.records.filter((row) => typeof cellIn(row) === "string" && parseAgeCell(cellIn(row))?.isOpen);
  const wide = new Set(open.filter((row) => (parseAgeCell(cellIn(row))?.age ?? 0) < OLDEST_SINGLE_AGE));
  const kept = open.find((row) => !wide.has(row));
  if (kept !== undefined) column.how.push(`${cellIn(kept)} = ${parseAgeCell(cellIn(kept))?.age}`);
  if (wide.size > 0) {
    const [first] = wide;
    const details = {
      value: quoteCell(cellIn(first)),
      rows: formatRowNumbers([...wide].map((row) => toSheetRowNumber(draft, row))),
    };
    draft.findings.push({
      level: "note",
      topic: "skipped",
      count: wide.size,
      message: translate(listTexts.openAgeGroup, details),
    });
    draft.records = draft.records.filter((row) => !wide.has(row));
  }
  return (row) => (typeof cellIn(row) === "string" ? (parseAgeCell(cellIn(row))?.age ?? cellIn(row)) : cellIn(row));
}
