// How questions and notes name the people of a list.
import type { PersonIdentity } from "../kernel/obligation/matching.ts";
import { translate } from "../messages/language.ts";
import { personTexts } from "../messages/run-questions.ts";

export const MAX_PEOPLE_IN_QUESTION = 5;
export const MAX_PEOPLE_IN_NOTE = 20;

/** The name and the id, followed by `detail`. Without `hasIds`, the id is a row number. */
export function formatPerson({ id, name }: PersonIdentity, hasIds: boolean, detail: string = ""): string {
  const reference = id === "" ? "" : translate(hasIds ? personTexts.id : personTexts.row, { id: String(id) });
  return [name, name && reference ? `(${reference})` : reference].filter(Boolean).join(" ") + (detail && `, ${detail}`);
}

/** Formats the first `limit` items, and counts the rest. */
export function formatPeople<T>(items: readonly T[], limit: number, formatItem: (item: T) => string): string {
  const rest = items.length > limit ? [translate(personTexts.more, { count: items.length - limit })] : [];
  return [...items.slice(0, limit).map(formatItem), ...rest].join("; ");
}
