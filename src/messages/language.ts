import { formatIsoDate, type SerialDay } from "../kernel/calendar.ts";
import { Refusal, type RefusalDetail } from "../kernel/refusal.ts";

export type Language = "en" | "de";

/** One text in both languages. `{name}` is a placeholder for a detail. */
export interface LocalizedText {
  readonly en: string;
  readonly de: string;
}

export type Placeholders<S extends string> = S extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;
export type PlaceholderValues<T extends LocalizedText> = Record<Placeholders<T["en"]>, RefusalDetail>;

let current: Language = "en";

/** Takes a language tag such as `de-AT`. Anything but German gives English. */
export function setLanguage(tag: string | undefined): void {
  current = /^de(?![a-z])/i.test(tag ?? "") ? "de" : "en";
}

export function getLanguage(): Language {
  return current;
}

/** A text in the current language, with its placeholders filled from `details`. */
export function translate(text: LocalizedText, details: Readonly<Record<string, RefusalDetail>> = {}): string {
  return text[current].replace(/\{(\w+)\}/g, (place: string, name: string) =>
    name in details ? spell(details[name]) : place,
  );
}

/** The text that `words` has for a key, in the current language. */
export function translateKey(
  words: Readonly<Record<string, LocalizedText | undefined>>,
  key: string,
): string | undefined {
  return Object.hasOwn(words, key) && words[key] ? translate(words[key]) : undefined;
}

/** A date such as 2026-12-31 as the current language writes it. Any other text stays as it is. */
export function localizeIsoDate(text: string): string {
  return current === "de" ? text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3.$2.$1") : text;
}

export function formatLocalDate(day: SerialDay): string {
  return localizeIsoDate(formatIsoDate(day));
}

/** Money within a message. */
export function formatMoneyAmount(amount: number): string {
  return amount.toLocaleString(current, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
}

function spell(detail: RefusalDetail): string {
  if (typeof detail === "string") return localizeIsoDate(detail);
  if (typeof detail === "number") {
    const digits = String(Number(detail.toPrecision(12)));
    return current === "de" ? digits.replace(".", ",") : digits;
  }
  if (detail instanceof Refusal) return detail.message;
  return "en" in detail ? translate(detail) : detail.map(spell).join(", ");
}
