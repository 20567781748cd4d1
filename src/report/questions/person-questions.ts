// One question, or one note, about several people.
import type { ListFinding } from "../../cells/lists/findings.ts";
import { formatKeySubject, type QuestionCollector } from "../../cells/lists/questions.ts";
import { formatIsoDate, type SerialDay } from "../../kernel/calendar.ts";
import type { PersonIdentity } from "../../kernel/obligation/matching.ts";
import type { RefusalDetail } from "../../kernel/refusal.ts";
import { formatLocalDate, type LocalizedText, translate } from "../../messages/language.ts";
import { personTexts, runAnswerTexts } from "../../messages/run-questions.ts";
import { formatPeople, formatPerson, MAX_PEOPLE_IN_NOTE, MAX_PEOPLE_IN_QUESTION } from "../person-labels.ts";
import type { RunTopic } from "./topics.ts";

export const KEEP_CHOICES = { keep: runAnswerTexts.keep } as const;

/** A person whom a question or a note concerns. */
export interface Subject {
  readonly identity: PersonIdentity;
  readonly hasIds: boolean;
  /** The language-independent figures that enter the key. */
  readonly figures: readonly (string | number)[];
  /** Called only for the people who are named. */
  readonly formatDetail: () => string;
}

export interface PersonQuestion {
  readonly topic: RunTopic;
  readonly subjects: readonly Subject[];
  /** Has the placeholder `{people}`, and those of `details`. */
  readonly text: LocalizedText;
  readonly details?: Readonly<Record<string, RefusalDetail>>;
}

/** Replaces what a shell or `key=choice` would take as syntax. */
export function formatKeyPart(parts: readonly (string | number)[]): string {
  return parts.map((part) => String(part).replace(/[^\p{L}\p{N}.-]/gu, "_")).join("/");
}

export function describeChange<T>(
  before: T,
  after: T,
  toFigure: (value: T) => string | number,
  formatValue: (value: T) => string,
): Pick<Subject, "figures" | "formatDetail"> {
  return {
    figures: [toFigure(before), toFigure(after)],
    formatDetail: () => translate(personTexts.change, { before: formatValue(before), after: formatValue(after) }),
  };
}

export function describeDateChange(before: SerialDay, after: SerialDay): Pick<Subject, "figures" | "formatDetail"> {
  return describeChange(before, after, formatIsoDate, formatLocalDate);
}

export function formatSubjects(subjects: readonly Subject[], limit: number = MAX_PEOPLE_IN_QUESTION): string {
  return formatPeople(subjects, limit, ({ identity, hasIds, formatDetail }) =>
    formatPerson(identity, hasIds, formatDetail()),
  );
}

/** Returns whether it has opened a question. The key does not depend on the order of the rows. */
export function askAboutPeople(
  collector: QuestionCollector,
  { topic, subjects, text, details }: PersonQuestion,
): boolean {
  if (subjects.length === 0) return false;
  const keyParts = subjects.map(({ identity: { id, birth }, hasIds, figures }) =>
    formatKeyPart([hasIds && id !== "" ? id : formatIsoDate(birth), ...figures]),
  );
  const key = `${topic}:${formatKeySubject(keyParts.sort())}`;
  const message = translate(text, { ...details, people: formatSubjects(subjects) });
  return collector.resolve({ key, message, choices: KEEP_CHOICES }) === undefined;
}

export function createPeopleNotes(subjects: readonly Subject[], text: LocalizedText): ListFinding[] {
  if (subjects.length === 0) return [];
  const message = translate(text, { people: formatSubjects(subjects, MAX_PEOPLE_IN_NOTE) });
  return [{ level: "note", topic: "valuation", count: subjects.length, message }];
}
