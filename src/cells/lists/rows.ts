// Tells the records of a list from its totals, headings and notes. A row that may be a record is always taken for one.
import type { Job } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";
import { isBlank } from "../blanks.ts";
import type { Cell } from "../cell.ts";
import { getCellText, normalizeText, quoteCell, toHeaderKey } from "../text.ts";
import { parseAmountUnits } from "../vocabulary/amount-words.ts";
import { isNonNumericText, isNumberOrDate, matchesFieldFormat } from "./cell-classification.ts";
import { type ListColumn, listFieldColumns, type ListParseState, toSheetRowNumber } from "./parse-state.ts";
import { formatRowNumbers } from "./findings.ts";
import { countHeaderFields } from "./header.ts";
import { matchHeaderToField } from "./header-matching.ts";
import { hasInsuranceNumberFormat } from "./readers/insurance-numbers.ts";
import type { FieldDefinition } from "./schema.ts";
import { ListTotalsChecker } from "./totals.ts";

type Row = readonly Cell[];
/** `sum` has nothing to show that it is a total but its figure. `statistic` is a count or a mean. */
type RowKind = "record" | "blank" | "header" | "total" | "sum" | "statistic" | "text";

const TOTAL =
  /^[\s*]*(?:(?:zwischen|gesamt|end|teil|jahres)?(?:summen?|ergebnis)|(?:sub-?|grand )?totals?|sum|(?:ins)?gesamt|zusammen|(?:ue|ü)bertrag|[Σ∑])(?![a-zäöü])|\s(?:ergebnis|summe|total|gesamt)\s*:?$/i;
const STATISTIC = /^(?:anzahl|count|number of|durchschnitt|mittelwert|average|mean|minimum|maximum|koepfe)\b/;
const CAPTION =
  /:|^[*#†¹²³]|^\(?\d\)|^(?:erstellt|gedruckt|druck|stand|stichtag|seite|quelle|hinweis|anmerkung|legende|datum|page|source|notes?|printed|created|as of|kostenstelle|abteilung|werk|gruppe|bereich|standort|firma|department|cost cent)\b/;
export const PAGE_NUMBER = /^(?:seite|page|blatt):? ?\d/;
const RULER = /^[\s=_*-]*$/;
const ROWS_PER_STEP = 5000;
const MAX_LISTED_TEXT_ROWS = 20;

export function joinRowText(row: Row): string {
  return row
    .filter((cell) => !isBlank(cell))
    .map(getCellText)
    .join(" ")
    .trim();
}

function saysTotal(cell: Cell): boolean {
  return typeof cell === "string" && TOTAL.test(cell.slice(0, 100));
}

/** `matchesFieldFormat` for one column. It is memoised for codes, which are slow to test and have few values. */
function createFormatTest(field: FieldDefinition | undefined): (cell: Cell) => boolean {
  if (field?.form !== "code") return (cell) => field !== undefined && matchesFieldFormat(field, cell);
  const results = new Map<Cell, boolean>();
  return (cell) => {
    let matches = results.get(cell);
    if (matches === undefined) results.set(cell, (matches = matchesFieldFormat(field, cell)));
    return matches;
  };
}

class RowSorter {
  private readonly draft: ListParseState;
  private readonly anchor: ListColumn[];
  /** The columns besides the anchor whose cells show that a row is a record. */
  private readonly witnesses: ListColumn[];
  /** By column index. */
  private readonly formatTests: ((cell: Cell) => boolean)[];
  private readonly hasCodes: boolean;
  private readonly headerKeys: string[];

  constructor(draft: ListParseState) {
    this.draft = draft;
    const { kind, columns, grid, header } = draft;
    const isWitness = (key: string): boolean => kind.required.includes(key) || kind.fields[key].form === "amount";
    this.anchor = listFieldColumns(draft, kind.anchor);
    const isCode = ({ field = "" }: ListColumn): number => Number(kind.fields[field].form === "code");
    // Codes are slower to test than amounts, so they come last.
    this.witnesses = columns
      .filter(({ field }) => field && field !== kind.anchor && isWitness(field))
      .sort((a, b) => isCode(a) - isCode(b));
    this.formatTests = columns.map(({ field = "", holdsInsuranceNumbers }) =>
      holdsInsuranceNumbers ? hasInsuranceNumberFormat : createFormatTest(kind.fields[field]),
    );
    this.hasCodes = kind.required.some((key) => kind.fields[key].form === "code");
    this.headerKeys = grid.slice(header.first, header.end).map((row) => toHeaderKey(joinRowText(row)));
  }

  private fitsIn(row: Row, { index }: ListColumn): boolean {
    return this.formatTests[index](row[index]);
  }

  private fitsAnyColumn(row: Row, columns: readonly ListColumn[]): boolean {
    for (let position = 0; position < columns.length; position++) if (this.fitsIn(row, columns[position])) return true;
    return false;
  }

  isRecord(row: Row): boolean {
    return this.fitsAnyColumn(row, this.anchor) && this.fitsAnyColumn(row, this.witnesses);
  }

  kindOf(row: Row): RowKind {
    if (!this.isRecord(row)) return this.classifyIrregularRow(row);
    return !this.hasCodes && row.some(saysTotal) ? "sum" : "record";
  }

  private classifyIrregularRow(row: Row): RowKind {
    const cells = row.filter((cell) => !isBlank(cell));
    if (cells.every((cell) => typeof cell === "string" && RULER.test(cell))) return "blank";
    if (this.headerKeys.includes(toHeaderKey(joinRowText(row)))) return "header";
    const fitting = [...this.anchor, ...this.witnesses].filter((column) => this.fitsIn(row, column));
    const codes = fitting.filter(({ field = "" }) => this.draft.kind.fields[field].form === "code");
    if (codes.length > 1) return "record";
    if (cells.slice(0, 2).some(saysTotal)) return "total";
    if (STATISTIC.test(normalizeText(cells[0]))) return "statistic";
    if (cells.length > 1 && cells.every(isNonNumericText) && countHeaderFields(this.draft.kind, row) > 1) {
      return "header";
    }
    if (isNonNumericText(cells[0]) && this.isText(row, cells, fitting.length)) return "text";
    const hasAnchor = this.anchor.some(({ index }) => !isBlank(row[index]) && !/^\d{1,3}$/.test(String(row[index])));
    const hasId = listFieldColumns(this.draft, "id").some(({ index }) => /\d/.test(String(row[index] || "")));
    return !hasAnchor && !hasId && codes.length === 0 ? "sum" : "record";
  }

  /** A single text may still be all that was entered of a member: an id, or a name in its column. */
  private isText(row: Row, cells: readonly Cell[], fitting: number): boolean {
    if (cells.length > 1) {
      return (
        fitting < 2 &&
        (CAPTION.test(normalizeText(cells[0])) || cells.some((cell) => PAGE_NUMBER.test(normalizeText(cell))))
      );
    }
    const index = row.indexOf(cells[0]);
    const { field } = this.draft.columns[index];
    const isFirst = !this.draft.columns.slice(0, index).some(({ label }) => label !== "");
    return field === "id" ? !/^\S*\d\S*$/.test(getCellText(cells[0])) : field !== "name" || isFirst;
  }

  /** A second header must name the same fields in the same units, or its rows would be read wrongly. */
  checkRepeated(index: number): void {
    const { grid, kind, columns } = this.draft;
    if (this.headerKeys.includes(toHeaderKey(joinRowText(grid[index])))) return;
    const unitOf = (label: string): string => JSON.stringify({ ...parseAmountUnits(label), hasCurrency: false });
    const differs = ({ index: at, field, label, isChosen }: ListColumn): boolean => {
      const text = isBlank(grid[index][at]) ? "" : getCellText(grid[index][at]);
      if (isChosen) return field !== undefined && toHeaderKey(text) !== toHeaderKey(label);
      const named = matchHeaderToField(kind, text === "" ? [] : [text])?.field;
      return text !== "" && (named !== field || (field !== undefined && unitOf(text) !== unitOf(label)));
    };
    if (columns.some(differs)) {
      throw createValueError("listSecondHeader", { name: kind.name, row: toSheetRowNumber(this.draft, index) });
    }
  }
}

function noteSkipped(
  draft: ListParseState,
  rows: readonly number[],
  text: typeof listTexts.headersRepeated | typeof listTexts.statistics,
): void {
  if (rows.length === 0) return;
  const message = translate(text, { rows: formatRowNumbers(rows.map((row) => toSheetRowNumber(draft, row))) });
  draft.findings.push({ level: "note", topic: "skipped", count: rows.length, message });
}

function noteTexts(draft: ListParseState): void {
  const rows = draft.headings.map(({ row }) => toSheetRowNumber(draft, row));
  draft.headings.slice(0, MAX_LISTED_TEXT_ROWS).forEach(({ text }, index) => {
    const message = translate(listTexts.textRow, { row: rows[index], text: quoteCell(text) });
    draft.findings.push({ level: "note", topic: "skipped", row: rows[index], count: 1, message });
  });
  const others = rows.slice(MAX_LISTED_TEXT_ROWS);
  const message = translate(listTexts.moreTextRows, { rows: formatRowNumbers(others) });
  if (others.length > 0) draft.findings.push({ level: "note", topic: "skipped", count: others.length, message });
}

/** Fills in the records, the headings and the prose, and compares the list's own totals with its rows. */
export function* classifyListRows(draft: ListParseState): Job<void> {
  const { grid, header, kind } = draft;
  const sorter = new RowSorter(draft);
  const totals = new ListTotalsChecker(draft);
  const skipped: Record<"header" | "statistic", number[]> = { header: [], statistic: [] };
  const addText = (row: number): void => void draft.headings.push({ row, text: joinRowText(grid[row]) });
  for (let row = 0; row < header.first; row++) {
    if (sorter.isRecord(grid[row]) && !CAPTION.test(normalizeText(joinRowText(grid[row])))) {
      const amounts = draft.columns.find(({ field = "" }) => kind.fields[field]?.form === "amount");
      const column = draft.source.origin.column + (amounts?.index ?? 0) + 1;
      throw createValueError("listRecordAboveHeader", { name: kind.name, row: toSheetRowNumber(draft, row), column });
    }
    if (joinRowText(grid[row]) !== "") addText(row);
  }
  function classifyRow(row: number): void {
    const found = sorter.kindOf(grid[row]);
    if (found === "record") return void draft.records.push(row);
    if (found === "total" || (found === "sum" && totals.isSumOfRowsAbove(row))) totals.addTotal(row);
    else if (found === "sum") draft.records.push(row);
    else if (found !== "blank") totals.startGroup();
    if (found === "text") addText(row);
    if (found === "header") sorter.checkRepeated(row);
    if (found === "header" || found === "statistic") skipped[found].push(row);
    if (found === "total") draft.prose.push(joinRowText(grid[row].filter((cell) => !isNumberOrDate(cell))));
  }
  for (let row = header.end; row < grid.length; row++) {
    if (row % ROWS_PER_STEP === 0) yield row / grid.length;
    classifyRow(row);
  }
  for (const { text } of draft.headings) draft.prose.push(text);
  // An upper header that stands over an amount is read with that column. Any other may be meant for it too.
  for (const row of grid.slice(header.first, header.end - 1)) {
    const isOverField = (index: number): boolean => kind.fields[draft.columns[index].field ?? ""]?.form === "amount";
    const isLongOrAlone = (cell: Cell): boolean =>
      header.columns.some(({ group }) => group === getCellText(cell)) || getCellText(cell).includes(" ");
    draft.prose.push(
      ...row
        .filter((cell, index) => isNonNumericText(cell) && !isOverField(index) && isLongOrAlone(cell))
        .map(getCellText),
    );
  }
  noteTexts(draft);
  noteSkipped(draft, skipped.header, listTexts.headersRepeated);
  noteSkipped(draft, skipped.statistic, listTexts.statistics);
  totals.report();
}
