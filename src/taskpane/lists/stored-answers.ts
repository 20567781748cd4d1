// The answers in a list's mappings, worded for the user.
import {
  type CodeChoice,
  type ColumnChoice,
  IGNORE_CHOICE,
  type ListMapping,
  type StoredAnswer,
} from "../../cells/lists/mapping.ts";
import { formatQuestionMessage, type Question, toAnonymousKey } from "../../cells/lists/questions.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { getLanguage, translate, translateKey } from "../../messages/language.ts";
import { answerChoiceTexts, answerTopicTexts, listViewTexts as texts } from "../../messages/list-import.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { answerTexts } from "../../messages/questions.ts";

export type MappingEntry = ColumnChoice | CodeChoice | StoredAnswer;

interface AnswerWording {
  readonly question: string;
  readonly answer: string;
}

export interface AnswerSummary extends AnswerWording {
  /** One answer may have added several. */
  readonly entries: readonly MappingEntry[];
}

/** The count and hash by which a key names many rows or values. */
const HASHED_SUBJECT = /\b(\d+)-[\da-f]{5,8}$/;

const ANONYMOUS_SUBJECT = /#[\da-f.]+$/;

/** A mapping holds only keys, so the wording of a clicked answer is kept beside it. */
const clickedAnswers = new WeakMap<MappingEntry, AnswerSummary & { readonly language: string }>();

function listMappingEntries({ columns = [], codes = [], answers = [] }: Partial<ListMapping>): MappingEntry[] {
  return [...columns, ...codes, ...answers];
}

/** `choices` has the answer's entries for each part of the list. */
export function rememberAnswer({ refusal }: Question, label: string, choices: readonly ListMapping[]): void {
  const entries = choices.flatMap(listMappingEntries);
  const summary = { question: formatQuestionMessage({ refusal }), answer: label, entries, language: getLanguage() };
  for (const entry of entries) clickedAnswers.set(entry, summary);
}

/** Compares `entries` by identity. */
export function removeMappingEntries(mapping: ListMapping, entries: readonly MappingEntry[]): ListMapping {
  const isKept = (entry: MappingEntry): boolean => !entries.includes(entry);
  const { columns, codes, answers } = mapping;
  return { columns: columns.filter(isKept), codes: codes.filter(isKept), answers: answers.filter(isKept) };
}

/** An unknown topic or choice is shown as the mapping spells it. */
function summarizeKeyedAnswer(entry: StoredAnswer, spelledKeys: ReadonlyMap<string, string>): AnswerWording {
  const key = spelledKeys.get(entry.question) ?? entry.question;
  const [topic, ...subjects] = key.split(":");
  const subject = subjects
    .join(": ")
    .replace(ANONYMOUS_SUBJECT, "…")
    .replace(HASHED_SUBJECT, (_, count) => translate(texts.severalSubjects, { count }));
  const topicText = translateKey(answerTopicTexts, topic);
  return {
    question: topicText ? `${topicText} ${subject}` : key,
    answer: translateKey({ ...answerChoiceTexts, ...staffStatusTexts }, entry.choice) ?? entry.choice,
  };
}

function summarizeCodeChoice(entry: CodeChoice, { fields }: ListSchema): AnswerWording {
  const { field: key, written, code } = entry;
  const field = fields[key];
  const codeTexts = { ...(field.form === "code" && field.codes), [IGNORE_CHOICE]: answerTexts.skipRows };
  return {
    question:
      written === undefined
        ? translate(texts.constantCode, { field: field.label })
        : `${translate(field.label)} "${written}"`,
    answer: translateKey(codeTexts, code) ?? code,
  };
}

/**
 * A column is listed only if its meaning was a clicked answer, since the list of columns shows all others. `usedKeys`
 * are those of the answers that were applied, and spell out the anonymous keys of stored answers.
 */
export function summarizeAnswers(
  mappings: readonly ListMapping[],
  schema: ListSchema,
  usedKeys: readonly string[] = [],
): AnswerSummary[] {
  const spelledKeys = new Map(
    usedKeys.filter((key) => !ANONYMOUS_SUBJECT.test(key)).map((key) => [toAnonymousKey(key), key]),
  );
  // Each part has its own copy of an answer.
  const copies = Map.groupBy(mappings.flatMap(listMappingEntries), (entry) => JSON.stringify(entry));
  const summaries = [...copies.values()].flatMap((entries) => {
    const [entry] = entries;
    const clicked = clickedAnswers.get(entry);
    if ("column" in entry) return clicked ?? [];
    if (clicked?.language === getLanguage()) return clicked;
    const summary = "question" in entry ? summarizeKeyedAnswer(entry, spelledKeys) : summarizeCodeChoice(entry, schema);
    return { ...summary, entries };
  });
  return [...new Set(summaries)];
}
