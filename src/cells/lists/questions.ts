// What the input leaves open, the answers to choose from, and the answers that the user has stored.
import { createValueError, type Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { questionTexts } from "../../messages/questions.ts";
import { parseNumber } from "../numbers.ts";
import { normalizeText, quoteCell } from "../text.ts";
import type { ListFinding } from "./findings.ts";
import { type ListMapping, type StoredAnswer, toRelativeYears } from "./mapping.ts";
import { computeTextHash } from "../text-hash.ts";

/** Stands in an answer's `choice` for a number that the user supplies. */
export const NUMBER_PLACEHOLDER = "NUMBER";
const ANONYMOUS_KEY = /:#[\da-f]+\.[\da-f]+$/;
const MAX_SPELT_SUBJECTS = 3;
const MAX_SPELT_SUBJECT_LENGTH = 60;

export interface Answer {
  readonly label: string;
  /** What the answer adds to the mapping. If it is empty, the user has to change the input itself. */
  readonly choices: Partial<ListMapping>;
}

export interface Question {
  readonly refusal: Refusal;
  /** False if only some rows depend on the answer. They are then faulty, and the others can be read. */
  readonly blocks: boolean;
  readonly answers: readonly Answer[];
  /** Set if the answer is stored under a key. */
  readonly key?: string;
  /** The field that the question concerns. A valuation that does not use the field ignores the question. */
  readonly field?: string;
  /** The name of the column that the question concerns. */
  readonly column?: string;
  /** Set if the question is which column holds `field`. Any column can then be mapped to it. */
  readonly isColumnMissing?: boolean;
  /** Set if the question concerns only benefits that people who entered under Abfertigung neu also have. */
  readonly concernsLaterEntrants?: boolean;
}

/** A question whose answer is stored under `key`, which has the form `topic:subject`. */
export interface KeyedQuestion extends Pick<Question, "field" | "column" | "concernsLaterEntrants"> {
  readonly key: string;
  readonly message: string;
  /** The label of each choice. A choice may contain `NUMBER_PLACEHOLDER`. */
  readonly choices: Readonly<Record<string, LocalizedText | string>>;
  /** Answers that change the mapping in another way, so that the question no longer arises. */
  readonly otherAnswers?: readonly Answer[];
}

/** The years in the name of a heading or a sheet move on with the valuation date. */
export function toYearIndependentKey(key: string, year: number): string {
  return /^(heading|sheet):/i.test(key) && !ANONYMOUS_KEY.test(key) ? toRelativeYears(key, year) : key;
}

/** The subjects of these topics name a column, a sheet or an assumption. Any other may be a person's data. */
const IMPERSONAL_KEY = /^(sheet|unit|rate|swap|date|setting|unusual-[^:]*):/;

/** The topic, and for the topic `rows` the column too. */
function getKeyPrefix(key: string): string {
  return /^(rows:)?[^:]*:/.exec(key)?.[0] ?? "";
}

/** An equivalent key in which a hash replaces ids, names, dates and amounts. Such a key is returned unchanged. */
export function toAnonymousKey(key: string): string {
  const normalized = normalizeText(key);
  if (IMPERSONAL_KEY.test(normalized) || ANONYMOUS_KEY.test(normalized)) return key;
  return `${getKeyPrefix(normalized)}#${computeTextHash(normalized)}.${computeTextHash(`#${normalized}`)}`;
}

/** The part of a key that names rows or people. It changes with them, so an answer never covers other rows. */
export function formatKeySubject(subjects: readonly (string | number)[]): string {
  const text = subjects.join(",");
  if (subjects.length <= MAX_SPELT_SUBJECTS && text.length <= MAX_SPELT_SUBJECT_LENGTH) return text;
  return `${subjects.length}-${computeTextHash(text)}`;
}

/** The texts of questions are kept out of `messages/errors`, which the add-in's first script contains. */
export function createQuestionError(message: string): Refusal {
  return createValueError("listQuestionsOpen", { questions: message });
}

/** A refusal also advises the user of a formula. Whoever is asked has no use for that last sentence. */
export function formatQuestionMessage({ refusal }: Pick<Question, "refusal">): string {
  return formatErrorMessage(refusal).replace(/ In (a formula,|einer Formel) [^]*$/, "");
}

export function createKeyedAnswer(key: string, choice: string, label: LocalizedText | string): Answer {
  return {
    label: typeof label === "string" ? label : translate(label),
    choices: { answers: [{ question: key, choice }] },
  };
}

export function needsNumber({ choices }: Answer): boolean {
  return choices.answers?.some(({ choice }) => choice.includes(NUMBER_PLACEHOLDER)) ?? false;
}

export function fillInNumber({ label, choices }: Answer, number: number): Answer {
  const answers = choices.answers?.map((answer) => ({
    ...answer,
    choice: answer.choice.replace(NUMBER_PLACEHOLDER, String(number)),
  }));
  return { label, choices: { ...choices, answers } };
}

/** The positive number that `choice` has in place of the placeholder of `template`, or undefined. */
export function parseChoiceNumber(choice: string | undefined, template: string): number | undefined {
  const [prefix, suffix] = template.split(NUMBER_PLACEHOLDER);
  if (suffix === undefined || !choice?.startsWith(prefix)) return undefined;
  const number = parseNumber(choice.slice(prefix.length));
  return number > 0 && Number.isFinite(number) ? number : undefined;
}

/** Collects the open questions of one list or run, and looks up the stored answers. */
export class QuestionCollector {
  readonly open: Question[] = [];
  /** One note for each stored answer that was applied. */
  readonly notes: ListFinding[] = [];
  /** The `question` of each stored answer that was applied, as the mapping spells it and as it was looked up. */
  readonly usedKeys: Set<string> = new Set();
  /** What an answer about a group says of each member, so that next year asks only about the new ones. */
  readonly impliedAnswers: StoredAnswer[] = [];
  private readonly year: number;
  private readonly answersByKey: ReadonlyMap<string, StoredAnswer>;

  constructor(answers: readonly StoredAnswer[], year: number) {
    this.year = year;
    this.answersByKey = new Map(answers.map((answer) => [this.normalizeKey(answer.question), answer]));
  }

  private normalizeKey(key: string): string {
    return normalizeText(toAnonymousKey(toYearIndependentKey(key, this.year)));
  }

  /** False only if no key of a stored answer starts with `prefix`, which is a topic or `rows:COLUMN`, and a colon. */
  hasAnswersWithPrefix(prefix: string): boolean {
    const normalized = getKeyPrefix(normalizeText(prefix));
    return [...this.answersByKey.keys()].some((key) => key.startsWith(normalized));
  }

  /** The stored choice for `key`, or undefined. Refuses a stored choice that is not one of `allowed`. */
  findChoice(key: string, allowed: readonly string[]): string | undefined {
    const answer = this.answersByKey.size === 0 ? undefined : this.answersByKey.get(this.normalizeKey(key));
    if (!answer) return undefined;
    const choice = normalizeText(answer.choice);
    if (!allowed.some((known) => known === choice || parseChoiceNumber(choice, known) !== undefined)) {
      throw createValueError("listFieldUnknown", { name: `"${key}"`, value: quoteCell(answer.choice), keys: allowed });
    }
    this.usedKeys.add(answer.question).add(key);
    return choice;
  }

  /** Returns the stored choice and notes it. Without one, opens the question and returns undefined. */
  resolve({ key, message, choices, otherAnswers = [], ...question }: KeyedQuestion): string | undefined {
    const choice = this.findChoice(key, Object.keys(choices));
    if (choice === undefined) {
      const answers = Object.entries(choices).map(([known, label]) => createKeyedAnswer(key, known, label));
      this.open.push({
        ...question,
        key,
        refusal: createQuestionError(message),
        blocks: true,
        answers: [...answers, ...otherAnswers],
      });
      return undefined;
    }
    const template = Object.keys(choices).find((known) => parseChoiceNumber(choice, known) !== undefined);
    const answer = template ? [choices[template], choice] : choices[choice];
    const note = translate(questionTexts.answered, { question: message, answer });
    this.notes.push({ level: "note", topic: "answer", column: question.column, message: note });
    return choice;
  }
}
