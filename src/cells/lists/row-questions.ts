// Questions about single records, whose answers are stored for each of them.
import type { ListParseState } from "./parse-state.ts";
import type { KeyedQuestion } from "./questions.ts";
import { formatRecordSubject, removeRecords } from "./record-names.ts";

/** Up to this many people get a question each. More share one. */
export const MAX_SINGLE_QUESTIONS = 5;
/** The answer for a larger group is stored only for the group as it is. */
const MAX_STORED_ROWS = 100;

/**
 * The stored choice for each of `rows` that has one. Up to `maxSingleCount` rows get a question each, and more share
 * one. An answer for one row comes before that for its group.
 */
export function resolveForRows(
  draft: ListParseState,
  topic: string,
  rows: readonly number[],
  maxSingleCount: number,
  createQuestion: (group: readonly number[]) => Omit<KeyedQuestion, "key">,
): Map<number, string> {
  const { collector } = draft;
  const choices = new Map<number, string>();
  if (rows.length === 0) return choices;
  const formatKey = (group: readonly number[]): string => `${topic}:${formatRecordSubject(draft, group)}`;
  const allowed = collector.hasAnswersWithPrefix(`${topic}:`)
    ? Object.keys(createQuestion([rows[0]]).choices)
    : undefined;
  const isSingle = (row: number): boolean =>
    rows.length <= maxSingleCount || Boolean(allowed && collector.findChoice(formatKey([row]), allowed));
  const { single = [], other = [] } = Object.groupBy(rows, (row) => (isSingle(row) ? "single" : "other"));
  for (const group of [...single.map((row) => [row]), ...(other.length > 0 ? [other] : [])]) {
    const choice = collector.resolve({ key: formatKey(group), ...createQuestion(group) });
    if (!choice) continue;
    for (const row of group) choices.set(row, choice);
    if (group.length > MAX_STORED_ROWS) continue;
    collector.impliedAnswers.push(...group.map((row) => ({ question: formatKey([row]), choice })));
  }
  return choices;
}

/** Removes the rows whose choice is `skip`, and returns the other choices. */
export function applySkips(draft: ListParseState, choices: ReadonlyMap<number, string>): Map<number, string> {
  removeRecords(
    draft,
    [...choices.keys()].filter((row) => choices.get(row) === "skip"),
  );
  return new Map([...choices].filter(([, choice]) => choice !== "skip"));
}
