// Names records for the user, and for the keys of stored answers.
import { formatSerialAsIsoDate } from "./cell-classification.ts";
import { translate } from "../../messages/language.ts";
import { reviewNotes } from "../../messages/questions.ts";
import { getCellText } from "../text.ts";
import { formatRowName, listFieldColumns, type ListParseState } from "./parse-state.ts";
import { formatKeySubject } from "./questions.ts";

const MAX_NAMED_RECORDS = 5;

function joinFieldCells(draft: ListParseState, row: number, field: string): string {
  return listFieldColumns(draft, field)
    .map(({ index }) => getCellText(draft.grid[row][index]))
    .join(" ")
    .trim();
}

/** The first of `rows`, each with its name or id: `7 [Muster], 9 [Beispiel]`. */
export function formatRecordNames(draft: ListParseState, rows: readonly number[]): string {
  const [idColumn] = listFieldColumns(draft, "id");
  const names = rows.slice(0, MAX_NAMED_RECORDS).map((row) => {
    const id = joinFieldCells(draft, row, "id");
    const name = joinFieldCells(draft, row, "name") || (id && `${idColumn.name} ${id}`);
    return name === "" ? formatRowName(draft, row) : `${formatRowName(draft, row)} [${name.slice(0, 40)}]`;
  });
  const count = rows.length - names.length;
  return count === 0 ? names.join(", ") : translate(reviewNotes.moreRecords, { rows: names, count });
}

/** A subject for a key that stays the same if the rows move. An id may be a running number, so the birth is added. */
export function formatRecordSubject(draft: ListParseState, rows: readonly number[]): string {
  const [anchor] = listFieldColumns(draft, draft.kind.anchor);
  const subjects = rows.map((row) => {
    const cell = anchor && draft.grid[row][anchor.index];
    const date = formatSerialAsIsoDate(cell) ?? getCellText(cell);
    return [joinFieldCells(draft, row, "id") || joinFieldCells(draft, row, "name"), date].filter(Boolean).join("/");
  });
  return formatKeySubject(subjects.sort());
}

export function removeRecords(draft: ListParseState, rows: readonly number[]): void {
  const removed = new Set(rows);
  if (removed.size > 0) draft.records = draft.records.filter((row) => !removed.has(row));
}
