// Finds the columns that their content identifies, whatever their header says.
import { translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";
import type { Cell } from "../cell.ts";
import { getCellText } from "../text.ts";
import { parseCurrencyCell } from "../vocabulary/currencies.ts";
import { parseFlag } from "../vocabulary/flags.ts";
import { createFieldAnswer, listCodeAnswers } from "./answers.ts";
import { isNonNumericText, matchesFieldFormat } from "./cell-classification.ts";
import { sampleColumnCells } from "./columns.ts";
import { hasSpouseKeyword } from "./header-matching.ts";
import { type ListColumn, listFieldColumns, type ListParseState } from "./parse-state.ts";
import type { Answer } from "./questions.ts";
import { CURRENCY_FIELD_KEY } from "./readers/currencies.ts";
import { hasValidCheckDigit } from "./readers/insurance-numbers.ts";
import { type CodeField, listInferableFields } from "./schema.ts";

const MAX_CANDIDATE_COLUMNS = 4;

function isFree({ field, isChosen, label }: ListColumn): boolean {
  return !field && !isChosen && !label.startsWith("#") && !hasSpouseKeyword(label);
}

function isMajority(cells: readonly Cell[], test: (cell: Cell) => unknown): boolean {
  return 2 * cells.filter(test).length > cells.length;
}

/** The number of records among the sampled rows. It is 0 while no column is known to hold the anchor. */
function countAnchorCells(draft: ListParseState): number {
  const [anchor] = listFieldColumns(draft, draft.kind.anchor);
  return anchor ? sampleColumnCells(draft, anchor).length : 0;
}

function assignByContent(column: ListColumn, field: string): void {
  column.field = field;
  column.how.push(translate(listTexts.byContent));
}

function findCodeColumns(draft: ListParseState, key: string, field: CodeField): void {
  const named = listFieldColumns(draft, key);
  const isSet = draft.source.mapping.codes.some((choice) => choice.field === key && choice.written === undefined);
  const hasCodes = (column: ListColumn): boolean =>
    column.isChosen || sampleColumnCells(draft, column).some((cell) => matchesFieldFormat(field, cell));
  if (isSet || named.some(hasCodes)) return;
  const found = draft.columns.filter(isFree).filter((column) => {
    const cells = sampleColumnCells(draft, column);
    // "Witwe" on two rows is a marital status. A column that says "neu" on two rows is the scheme.
    if (!field.needsColumn && 2 * cells.length <= countAnchorCells(draft)) return false;
    return (
      isMajority(cells, (cell) => isNonNumericText(cell) && field.codeNamedBy(getCellText(cell))) ||
      (field.getFlagCodes?.(column.label) !== undefined && isMajority(cells, (cell) => parseFlag(cell) !== undefined))
    );
  });
  if (found.length === 0) return;
  for (const column of named) column.field = undefined;
  for (const column of found) assignByContent(column, key);
}

function findInsuranceNumbers(draft: ListParseState, key: string): void {
  const named = listFieldColumns(draft, key);
  const column = (named.length > 0 ? named : draft.columns.filter(isFree)).find((candidate) =>
    isMajority(sampleColumnCells(draft, candidate), hasValidCheckDigit),
  );
  if (column) Object.assign(column, { field: key, holdsInsuranceNumbers: true });
}

export function findFieldsByContent(draft: ListParseState): void {
  const { kind } = draft;
  for (const key of listInferableFields(kind)) {
    const field = kind.fields[key];
    if (field.form === "code") findCodeColumns(draft, key, field);
    if (field.form === "date" && field.orInsuranceNumber) findInsuranceNumbers(draft, key);
  }
  if (!(CURRENCY_FIELD_KEY in kind.fields) || listFieldColumns(draft, CURRENCY_FIELD_KEY).length > 0) return;
  const column = draft.columns
    .filter(isFree)
    .find((free) => isMajority(sampleColumnCells(draft, free), parseCurrencyCell));
  if (column) assignByContent(column, CURRENCY_FIELD_KEY);
}

/** For a field that the list lacks: the unread columns whose cells have its form, and for a code each constant. */
export function listMissingFieldAnswers(draft: ListParseState, key: string): Answer[] {
  const field = draft.kind.fields[key];
  const fits = (cells: readonly Cell[]): boolean =>
    field.form === "code"
      ? 2 * cells.length > countAnchorCells(draft) &&
        new Set(cells).size <= Object.keys(field.codes).length &&
        cells.every((cell) => isNonNumericText(cell) || /^[0-9]$/.test(String(cell)))
      : isMajority(
          cells,
          (cell) => matchesFieldFormat(field, cell) && (field.form !== "date" || isLongFigure(cell) || field.orYear),
        );
  const columns = draft.columns.filter((column) => !column.field && fits(sampleColumnCells(draft, column)));
  return [
    ...columns.slice(0, MAX_CANDIDATE_COLUMNS).map((column) => createFieldAnswer(draft.kind, column, key)),
    ...(field.form === "code" ? listCodeAnswers(key, field) : []),
  ];
}

/** A number or date of at least five characters. */
function isLongFigure(cell: Cell): boolean {
  return !isNonNumericText(cell) && String(cell).length >= 5;
}
