// What the check of any list reports.
import type { Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";
import { isBlank } from "../blanks.ts";
import { formatRowName, type ListColumn, toSheetRowNumber } from "./parse-state.ts";
import { FINDING_LEVELS, type ListFinding } from "./findings.ts";
import { getFieldDisplayName } from "./schema.ts";
import type { ParsedList } from "./list.ts";

/** Past this, findings of one topic are only counted. */
const MAX_FINDINGS_PER_TOPIC = 100;

/** One finding for each of the first items, and one that counts the rest. */
export function createCappedFindings<T>(items: readonly T[], findingOf: (item: T) => ListFinding): ListFinding[] {
  const findings = items.slice(0, MAX_FINDINGS_PER_TOPIC).map(findingOf);
  const count = items.length - findings.length;
  if (count === 0) return findings;
  const [{ level, topic }] = findings;
  return [...findings, { level, topic, count, message: translate(listTexts.moreOfThese, { count }) }];
}

/** `row` is the index in the grid. */
export function createRowErrorFinding(list: ParsedList, row: number, cause: Refusal): ListFinding {
  const message = translate(listTexts.faultInRow, {
    row: formatRowName(list, row),
    cause: formatErrorMessage(cause),
  });
  const header = cause.reason === "listInColumn" ? cause.details.column : cause.details.name;
  const column = list.columns.find(({ name, field }) => field && [name, `"${name}"`].includes(String(header)));
  return { level: "fault", topic: "row", row: toSheetRowNumber(list, row), column: column?.name, message };
}

function columnFindings({ kind, columns, grid, records }: ParsedList): ListFinding[] {
  const isUsed = ({ label, index }: ListColumn): boolean =>
    label !== "" || records.some((row) => !isBlank(grid[row][index]));
  const ignored = columns.filter((column) => !column.field && isUsed(column)).map(({ name }) => `"${name}"`);
  const read = columns.flatMap(({ name, field, how }): ListFinding[] => {
    const details = { column: `"${name}"`, field: getFieldDisplayName(kind, field ?? ""), how };
    const message = translate(how.length > 0 ? listTexts.columnReadAs : listTexts.columnRead, details);
    return field ? [{ level: "note", topic: how.length > 0 ? "reading" : "column", column: name, message }] : [];
  });
  if (ignored.length === 0) return read;
  const message = translate(listTexts.columnsIgnored, { columns: ignored });
  return [...read, { level: "note", topic: "ignored", count: ignored.length, message }];
}

/** What is open, how each column was read, and what was passed over. */
export function listParseFindings(list: ParsedList): ListFinding[] {
  const open = list.questions.map(({ refusal, column }): ListFinding => ({
    level: "fault",
    topic: "question",
    column,
    message: formatErrorMessage(refusal),
  }));
  return [...open, ...columnFindings(list), ...list.findings];
}

/** Faults first, then warnings, then notes, each in the order given. */
export function sortFindingsByLevel(findings: readonly ListFinding[]): ListFinding[] {
  return FINDING_LEVELS.flatMap((level) => findings.filter((finding) => finding.level === level));
}
