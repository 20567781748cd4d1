// Reads a sex or a status: from its column, or else from the headings, the sheet's name or the user's choice.
import { createValueError } from "../../../kernel/refusal.ts";
import { translate } from "../../../messages/language.ts";
import { listTexts } from "../../../messages/lists.ts";
import { isAbsent } from "../../blanks.ts";
import type { Cell } from "../../cell.ts";
import { getCellText, normalizeText, quoteCell } from "../../text.ts";
import { parseFlag } from "../../vocabulary/flags.ts";
import { listCodeAnswers } from "../answers.ts";
import { addListWarning, type ListColumn, type ListParseState } from "../parse-state.ts";
import { type CodeField, getFieldDisplayName, listCodeNames, listInferableFields } from "../schema.ts";
import { IGNORE_CHOICE } from "../mapping.ts";
import type { FieldCellReader } from "./reader.ts";

const MAX_LISTED_CODES = 30;

export interface CodeUsage {
  readonly field: string;
  readonly written: string;
  /** Absent if the text is not understood. */
  readonly code?: string;
  readonly count: number;
}

export interface CodeReaderResult {
  readonly read: FieldCellReader;
  readonly uses: readonly CodeUsage[];
}

/** Reads pairs such as `1 = männlich` and `m = 1`. A footnote must spell its words out or name the column. */
function legendOf(draft: ListParseState, field: CodeField, label: string): Map<string, string> {
  const legend = new Map<string, string>();
  const name = normalizeText(label).replace(/[^a-z].*/, "");
  for (const text of [...draft.prose, label]) {
    const isOwn = text === label || (name !== "" && normalizeText(text).includes(name));
    for (const [, left, right] of normalizeText(text).matchAll(
      /(?:^|[^a-z\d])([a-z\d]{1,4}) ?(?:=|…|\.\.\.) ?([a-z]+|\d\b)/g,
    )) {
      const [written, word] = /^\d$/.test(right) ? [right, left] : [left, right];
      const code = word.length > 2 || (isOwn && /\d/.test(written)) ? field.codeOf(word) : undefined;
      if (code) legend.set(written, code);
    }
  }
  return legend;
}

/** The text that stands for the field in each row of a list that has no column for it. */
function cellsWithoutColumn(draft: ListParseState, key: string, field: CodeField): FieldCellReader | undefined {
  const { headings, header, source, records } = draft;
  const named = (text: string): boolean => field.codeNamedBy(text) !== undefined;
  const below = headings.filter(({ row }) => row >= header.end && row < records[records.length - 1]);
  const title = headings.filter(({ row, text }) => row < header.first && named(text)).pop()?.text;
  const first = title ?? (named(source.sheetName ?? "") ? source.sheetName : undefined);
  const groups = below.some(({ text }) => named(text)) ? below : [];
  if (first === undefined && groups.length === 0) return undefined;
  const texts = new Map<number, string | undefined>();
  let next = 0;
  for (const row of records) {
    while (next < groups.length && groups[next].row < row) next++;
    texts.set(row, groups[next - 1]?.text ?? first);
  }
  addListWarning(
    draft,
    "column",
    translate(listTexts.codeFromHeadings, { field: getFieldDisplayName(draft.kind, key) }),
  );
  return (row) => texts.get(row);
}

function countDistinctCells(rows: readonly number[], readCell: FieldCellReader): Map<Cell, { count: number }> {
  const counters = new Map<Cell, { count: number }>();
  for (let index = 0; index < rows.length; index++) {
    const cell = readCell(rows[index]);
    const counter = counters.get(cell);
    if (counter) counter.count++;
    else counters.set(cell, { count: 1 });
  }
  return counters;
}

/** Undefined if the list does not give the field at all. */
export function createCodeReader(
  draft: ListParseState,
  key: string,
  field: CodeField,
  column: ListColumn | undefined,
): CodeReaderResult | undefined {
  const choices = draft.source.mapping.codes.filter((choice) => choice.field === key);
  const constant = choices.find(({ written }) => written === undefined)?.code;
  // One mapping serves all parts of a list, so a constant holds only for those without the column.
  if (constant !== undefined && !column) {
    const message = translate(listTexts.codeForAll, {
      field: getFieldDisplayName(draft.kind, key),
      code: { en: constant, de: field.codes[constant].de },
    });
    draft.findings.push({ level: "note", topic: "column", message });
    return { read: () => constant, uses: [] };
  }
  const inColumn: FieldCellReader | undefined = column && ((row) => draft.grid[row][column.index]);
  const mayBeHeading = listInferableFields(draft.kind).includes(key) && !field.needsColumn;
  const cellIn = inColumn ?? (mayBeHeading ? cellsWithoutColumn(draft, key, field) : undefined);
  if (!cellIn) return undefined;

  const counts = countDistinctCells(draft.records, cellIn);
  const legend = legendOf(draft, field, column?.label ?? "");
  // In a formula's argument a 0 may be an empty cell, so it is a code only if a legend says so.
  const isCode = (cell: Cell): boolean =>
    !isAbsent(cell, draft.source.isImported || legend.has("0")) && typeof cell !== "object";
  const usual = legend.size === 0 ? field.numbered?.(new Set([...counts.keys()].map(normalizeText))) : undefined;
  const chosen = new Map(choices.map(({ written, code }) => [normalizeText(written), code]));
  const flagCodes = column && field.getFlagCodes?.(column.label);
  const readFlag = (cell: Cell): string | undefined => {
    const flag = parseFlag(cell);
    return flag === undefined ? undefined : flagCodes?.[flag ? 0 : 1];
  };
  // In a column that only ticks some rows, an empty cell means no.
  const isTicked = flagCodes && [...counts.keys()].every((cell) => !isCode(cell) || parseFlag(cell) === true);
  const blankCode = isTicked && counts.size > 1 ? flagCodes[2] : undefined;
  const codeOf = (cell: Cell): string | undefined =>
    chosen.get(normalizeText(cell)) ??
    readFlag(cell) ??
    legend.get(normalizeText(cell)) ??
    (/^\d$/.test(normalizeText(cell)) ? usual?.[normalizeText(cell)] : undefined) ??
    (column ? field.codeOf(cell) : field.codeNamedBy(getCellText(cell)));
  const codes = new Map([...counts.keys()].filter(isCode).map((cell) => [cell, codeOf(cell)]));
  const uses = [...codes]
    .slice(0, MAX_LISTED_CODES)
    .map(([cell, code]) => ({ field: key, written: getCellText(cell), code, count: counts.get(cell)?.count ?? 0 }));
  for (const { written, code, count } of uses) {
    const details = { column: quoteCell(column?.name ?? key), value: quoteCell(written), count };
    if (code === undefined) {
      const unknown = createValueError("listCodeUnknown", {
        ...details,
        allowed: listCodeNames(field),
      });
      draft.questions.push({
        refusal: unknown,
        blocks: false,
        field: key,
        column: column?.name,
        answers: listCodeAnswers(key, field, written),
      });
    } else if (code === IGNORE_CHOICE) {
      draft.findings.push({
        level: "note",
        topic: "skipped",
        count,
        message: translate(listTexts.rowsLeftOut, details),
      });
    } else if (![code, translate(field.codes[code])].map(normalizeText).includes(normalizeText(written))) {
      column?.how.push(`${written} = ${translate(field.codes[code])}`);
    }
  }
  const read: FieldCellReader = (row) => {
    const cell = cellIn(row);
    return codes.get(cell) ?? (isCode(cell) ? cell : (blankCode ?? (cell || null)));
  };
  return { read, uses };
}
