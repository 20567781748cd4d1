// What each answer to an open question does to the totals.
import { createListInput } from "../../cells/lists/input.ts";
import { IGNORE_CHOICE, mergeListMappings } from "../../cells/lists/mapping.ts";
import { type Answer, needsNumber, type Question } from "../../cells/lists/questions.ts";
import { type Job, runJobsSequentially, tryJobOrUndefined } from "../../kernel/job.ts";
import { translate } from "../../messages/language.ts";
import { effectTexts, type Total } from "../../messages/questions.ts";
import { PersonCells } from "../../valuation/review/person-cells.ts";
import { type ImportedList, importLists } from "./import-lists.ts";
import { examineListByKind, isPersonList, type ListCheckSettings, type ListKindName } from "./kinds.ts";
import type { ListPart } from "./list-parts.ts";
import type { NormalizedList } from "./normalization.ts";

/** Each answer costs one more reading and valuation of the list. Answers past this many rows in all get no totals. */
const MAX_MEASURED_ROWS = 200_000;

/** For each question and each of its answers: the totals with that answer alone, or none if they cannot be computed. */
export type AnswerEffects = readonly (readonly (readonly Total[])[])[];

/** The totals of a valuation of the list, or none if it has no result. */
export type TotalsMeasure = (draft: NormalizedList, imported: ImportedList) => Job<readonly Total[]>;

export interface EffectRequest {
  readonly name: ListKindName;
  readonly parts: readonly ListPart[];
  readonly settings: ListCheckSettings;
  readonly questions: readonly Question[];
}

function applyAnswer(parts: readonly ListPart[], { choices }: Answer): ListPart[] {
  return parts.map((part) => ({ ...part, mapping: mergeListMappings(part.mapping, choices) }));
}

/** Such an answer confirms how the list reads while the question is open. */
function isConfirmation({ choices: { columns, answers } }: Answer, { column }: Question): boolean {
  return answers
    ? answers.every(({ choice }) => choice === "keep")
    : Boolean(column && columns?.every(({ field }) => field === IGNORE_CHOICE));
}

/** The count and the sums that the user can compare with her source. */
function* computeControlTotals({ name, settings }: EffectRequest, { rows }: NormalizedList): Job<Total[]> {
  const list = yield* examineListByKind(name, createListInput(rows, { isReviewed: true }), settings);
  const cells = new PersonCells(list, list.fields, settings.date);
  const records = list.records.filter((row) => !cells.isDead(row) && !cells.hasLeft(row));
  const sums = Object.entries({
    salary: effectTexts.salaries,
    pension: effectTexts.pensions,
    amount: effectTexts.amounts,
  });
  return [
    {
      label: translate(isPersonList(name) ? effectTexts.people : effectTexts.rows),
      value: records.length,
      isCount: true,
    },
    ...sums
      .filter(([key]) => list.fields[key])
      .map(([key, label]) => ({
        label: translate(label),
        value: records.reduce((sum, row) => sum + cells.getAmount(key, row), 0),
      })),
  ];
}

function* measureParts(
  request: EffectRequest,
  parts: readonly ListPart[],
  measure?: TotalsMeasure,
): Job<readonly Total[]> {
  const imported = yield* tryJobOrUndefined(importLists(request.name, parts, request.settings));
  const draft = imported?.draft;
  if (!imported || !draft) return [];
  const totals = measure && (yield* tryJobOrUndefined(measure(draft, imported)));
  return totals?.length ? totals : ((yield* tryJobOrUndefined(computeControlTotals(request, draft))) ?? []);
}

/** Without `measure`, or where it has no result, the totals are the control totals. */
export function* measureAnswerEffects(request: EffectRequest, measure?: TotalsMeasure): Job<AnswerEffects> {
  const { parts, questions } = request;
  const rowCount = parts.reduce((sum, { sheet }) => sum + sheet.grid.length, 0);
  let remainingCount = Math.floor(MAX_MEASURED_ROWS / rowCount);
  let unchanged: readonly Total[] | undefined;
  function* measureAnswer(question: Question, answer: Answer): Job<readonly Total[]> {
    const isUnchanged = isConfirmation(answer, question);
    if (isUnchanged && unchanged) return unchanged;
    if (needsNumber(answer) || remainingCount-- <= 0) return [];
    const totals = yield* measureParts(request, isUnchanged ? parts : applyAnswer(parts, answer), measure);
    if (isUnchanged) unchanged = totals;
    return totals;
  }
  return yield* runJobsSequentially(questions, (question) =>
    runJobsSequentially(question.answers, (answer) => measureAnswer(question, answer)),
  );
}
