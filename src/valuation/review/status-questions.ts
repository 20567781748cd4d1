// Settles a status or a scheme that the list lacks or contradicts.
import { createMissingFieldQuestion } from "../../cells/lists/list.ts";
import { addListWarning } from "../../cells/lists/parse-state.ts";
import { formatRecordNames } from "../../cells/lists/record-names.ts";
import { applySkips, MAX_SINGLE_QUESTIONS, resolveForRows } from "../../cells/lists/row-questions.ts";
import { getCellText, quoteCell } from "../../cells/text.ts";
import { parseFlag } from "../../cells/vocabulary/flags.ts";
import { formatIsoDate, getCalendarYear } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { answerTexts, questionTexts, reviewNotes } from "../../messages/questions.ts";
import { DAYS_PER_YEAR } from "./column-profile.ts";
import type { PersonCells } from "./person-cells.ts";

/** From this age on, a salary may be a pensioner's last one. */
const MAX_ASSUMED_ACTIVE_AGE = 66;

function lacksStatus({ draft, fields }: PersonCells): boolean {
  return !fields.status && !draft.kind.required.includes("status") && Boolean(fields.pension ?? fields.pensionShare);
}

/** A salary would settle the status, so a column that may hold one comes first. */
export function askAboutMissingStatus(people: PersonCells): void {
  const { draft } = people;
  const mayHaveSalary = draft.questions.some(({ answers }) => answers[0]?.choices.columns?.[0].field === "salary");
  if (lacksStatus(people) && !mayHaveSalary) draft.questions.push(createMissingFieldQuestion(draft, "status"));
}

/** In a list of staff with promises and no status, whoever has a salary is active. */
export function assumeActiveStatus(people: PersonCells): void {
  const { draft, fields, date } = people;
  if (!lacksStatus(people) || !fields.salary) return;
  const isOld = (row: number): boolean =>
    date - (people.getDay("birthDate", row) ?? date) > DAYS_PER_YEAR * MAX_ASSUMED_ACTIVE_AGE;
  const paidKeys = people.collectPersonKeys((row) => people.getAmount("salary", row) > 0);
  const doubtful = draft.records.filter(
    (row) => people.hasPension(row) && (isOld(row) || !paidKeys.has(people.getPersonKey(row))),
  );
  const statuses = draft.source.isImported
    ? resolveForRows(draft, "status", doubtful, MAX_SINGLE_QUESTIONS, (rows) => ({
        message: translate(questionTexts.statusAbsent, { rows: formatRecordNames(draft, rows) }),
        choices: staffStatusTexts,
      }))
    : new Map<number, string>();
  const doubtfulSet = new Set(doubtful);
  people.setField("status", (row) => statuses.get(row) ?? (doubtfulSet.has(row) ? null : "active"));
  draft.findings.push({ level: "note", topic: "assumption", message: translate(reviewNotes.activeAssumed) });
}

/**
 * A yes under "Abfertigung alt" may only mean that the person has not changed over. It overrides the date of entry only
 * if the column shows that it tells later entrants apart, or if the user has mapped the code.
 */
export function limitSchemeFlags(people: PersonCells): void {
  const { draft, fields } = people;
  const [column] = fields.scheme?.columns ?? [];
  if (!column || draft.source.mapping.codes.some(({ field, code }) => field === "scheme" && code === "old")) return;
  const rows = draft.records.filter((row) => (people.getDay("entryDate", row) ?? 0) >= people.firstNewSchemeDay);
  const isFlaggedOld = (row: number): boolean =>
    people.getCell("scheme", row) === "old" && parseFlag(draft.grid[row][column.index]) !== undefined;
  if (rows.length === 0 || !rows.every(isFlaggedOld)) return;
  people.overrideCells("scheme", new Map(rows.map((row) => [row, ""])));
  const details = {
    column: quoteCell(column.name),
    value: getCellText(draft.grid[rows[0]][column.index]),
    year: getCalendarYear(people.firstNewSchemeDay),
    rows: formatRecordNames(draft, rows),
  };
  addListWarning(draft, "entry", translate(reviewNotes.flagBesideLaterEntry, details), column);
}

/** In a formula such a row is a fault. */
export function askAboutLeavers(people: PersonCells): void {
  const { draft, fields } = people;
  if (!fields.exitDate || !draft.source.isImported) return;
  const leavers = people.collectPersonKeys((row) => people.hasLeft(row) && !people.isDead(row));
  if (leavers.size === 0) return;
  const rows = draft.records.filter(
    (row) => people.hasPension(row) && people.isActive(row) && leavers.has(people.getPersonKey(row)),
  );
  const { status } = draft.kind.fields;
  const codes = Object.entries(status.form === "code" ? status.codes : {}).filter(
    ([code]) => code === "retired" || code === "deferred",
  );
  const choices = resolveForRows(draft, "left", rows, MAX_SINGLE_QUESTIONS, (group) => ({
    message: translate(questionTexts.activeButLeft, {
      column: quoteCell(fields.exitDate?.columns[0].name),
      date: formatIsoDate(people.date),
      rows: formatRecordNames(draft, group),
    }),
    choices: { skip: answerTexts.promiseLapsed, ...Object.fromEntries(codes) },
    field: "pension",
  }));
  people.overrideCells("status", applySkips(draft, choices));
}
