// Every column that is not read is either harmless or asked about. A formula cannot ask, and names it instead.
import type { ListColumn } from "../../cells/lists/parse-state.ts";
import { sampleRowIndices } from "../../cells/lists/readers/reader.ts";
import type { Job } from "../../kernel/job.ts";
import { type ColumnProfile, type FigureVerdict, profileColumn } from "./column-profile.ts";
import { judgeDates, judgeSlices } from "./date-judgement.ts";
import { findSalaryParts, isDerivedColumn, judgeFractions, judgeNumbers } from "./number-judgement.ts";
import { askAboutFigures } from "./figure-questions.ts";
import type { PersonCells } from "./person-cells.ts";
import { findAlarmingValues, judgeValues } from "./value-judgement.ts";
import { askAboutValues, storeValueAnswers } from "./value-questions.ts";
import { isHarmlessHeader, isPayHeader } from "./vocabulary.ts";

function judgeFigures(people: PersonCells, profile: ColumnProfile): FigureVerdict {
  const { type } = profile;
  if (type === "date") return judgeDates(people, profile);
  if (isDerivedColumn(people, profile)) return "harmless";
  const asNumbers = judgeNumbers(people, profile);
  if (type !== "serial" || typeof asNumbers === "string") return asNumbers;
  const asDates = judgeDates(people, profile);
  if (typeof asDates !== "string") return { ...asDates, readings: [...asDates.readings, ...asNumbers.readings] };
  // On some rows only, the figures may as well be yearly pensions.
  return profile.filledRows.length === profile.rows.length && profile.rows.length > 2 && people.fields.salary
    ? asDates
    : asNumbers;
}

/** `settledRows` have a question of their own, which a flag beside them would only repeat. */
export function* askAboutColumns(people: PersonCells, settledRows: readonly number[]): Job<void> {
  const { draft, fields } = people;
  const { grid, header } = draft;
  const proposedNames = new Set(
    draft.questions.flatMap(({ column, answers }) =>
      column ? [] : answers.flatMap(({ choices }) => choices.columns?.map((choice) => choice.column) ?? []),
    ),
  );
  const unread = draft.columns.filter(
    ({ field, isConfirmed, index, name }) =>
      !field &&
      !isConfirmed &&
      !proposedNames.has(name) &&
      !header.columns[index].parts.some((part) => part.startsWith("#")),
  );
  const nameColumns = draft.source.isImported ? (fields.name?.columns ?? []) : [];
  const ignored = draft.columns.filter(({ field, isConfirmed, isChosen }) => !field && isConfirmed && isChosen);
  if (unread.length + nameColumns.length + ignored.length === 0) return;
  const settled = new Set(settledRows);
  const hasEnded = (row: number): boolean =>
    people.isDead(row) || (people.isActive(row) && people.getDay("exitDate", row) !== undefined);
  const rows =
    settled.size > 0 || fields.deathDate || fields.exitDate
      ? draft.records.filter((row) => !settled.has(row) && !hasEnded(row))
      : draft.records;
  const isKnown = ({ label, proposedField = "" }: ListColumn): boolean =>
    isHarmlessHeader(label) ||
    (!("salary" in draft.kind.fields) && isPayHeader(label)) ||
    ["id", "name", "sex"].includes(proposedField);
  for (const column of [...nameColumns, ...unread.filter(isKnown), ...ignored]) {
    const found = findAlarmingValues(people, rows, (row) => grid[row][column.index]);
    const doubtful = found.filter((group) => group.rows.length < rows.length);
    // Ignoring a column answers for the values that it has now, and not for next year's.
    if (!ignored.includes(column) || column.isSaved) askAboutValues(people, column, { doubtful });
    else storeValueAnswers(draft, column, doubtful, "keep");
    yield 0;
  }
  const profiles = unread
    .filter((column) => !isKnown(column))
    .map((column) => profileColumn(draft, column, rows))
    .filter(({ filledRows }) => filledRows.length > 0);
  const salaryParts = findSalaryParts(
    people,
    [
      ...draft.columns
        .filter(({ field, isConfirmed, proposedField }) => !field && isConfirmed && proposedField === "salary")
        .map((column) => profileColumn(draft, column, rows)),
      ...profiles,
    ],
    sampleRowIndices(rows),
  );
  const groups =
    profiles.length > 0 && !fields.validTo && !fields.validFrom && !fields.period ? people.groupRepeatedPersons() : [];
  for (const profile of profiles.filter((each) => !salaryParts.includes(each))) {
    const verdict =
      judgeSlices(people, profile, groups) ??
      (profile.type === "text" ? (judgeFractions(profile) ?? "categories") : judgeFigures(people, profile));
    if (typeof verdict !== "string") askAboutFigures(people, profile, verdict);
    if (verdict === "categories" && !draft.questions.some(({ column }) => column === profile.column.name)) {
      askAboutValues(people, profile.column, judgeValues(people, profile));
    }
    yield 0;
  }
}
