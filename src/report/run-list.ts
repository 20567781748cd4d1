// Between an imported list and a run: the command and the pane both come through here.
import type { ListMapping, StoredAnswer } from "../cells/lists/mapping.ts";
import type { ImportedList } from "../import/list/import-lists.ts";
import type { NormalizedList } from "../import/list/normalization.ts";
import { parseRecordedMapping, serializeMapping } from "../import/list/saved-mapping.ts";
import type { RunRequest } from "./create-report.ts";
import type { YearRecord } from "./inputs.ts";
import { YEAR_BOUND_TOPICS } from "./questions/topics.ts";
import type { RunSources } from "./resolve-run.ts";

const SINGLE_YEAR_TOPICS: readonly string[] = [...YEAR_BOUND_TOPICS, "total", "rate", "date"];

/** Whether the answer is one person's monthly pay. */
export function isTypedPay({ question, choice }: StoredAnswer): boolean {
  return question.startsWith("pay:") && /^[0-9]/.test(choice);
}

/** Whether the answer also holds for the next year's list. */
export function isLastingAnswer(answer: StoredAnswer): boolean {
  return !SINGLE_YEAR_TOPICS.includes(answer.question.split(":")[0]) && !isTypedPay(answer);
}

/** Last year's mapping, without the answers that concerned only that year. */
export function getInheritedMapping(record: YearRecord | undefined): ListMapping | undefined {
  const mapping = parseRecordedMapping(record?.mapping);
  return mapping && { ...mapping, answers: mapping.answers.filter(isLastingAnswer) };
}

/** While the list has open questions, the run only adds its own to them. */
export function createRunRequest(sources: RunSources, { rows }: NormalizedList, imported: ImportedList): RunRequest {
  const { previews, findings, answers, questions } = imported;
  return {
    ...sources,
    members: rows,
    mapping: serializeMapping("staff", previews, 0).trim(),
    findings,
    source: previews.map(({ location }) => location).join(", "),
    answers,
    openFields: questions.map(({ field = "" }) => field),
  };
}
