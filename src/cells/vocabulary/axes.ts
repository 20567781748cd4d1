// The words in a file that tell what runs across a grid, and what its ages are.
import { normalizeAndStripAccents } from "./accents.ts";

const BORN =
  "jahrgang|jahrgaenge|geburtsjahr|\\bgeboren|\\bjg\\b|\\byob\\b|\\bborn\\b|years? of birth|birth ?year|annees? de naissance";
const CALENDAR = "kalenderjahr|beobachtungsjahr|berichtsjahr|calendar ?year|annees? civile|\\bperiode?\\b";
/** A generation table may well be laid out by calendar year, so these words count only in a header. */
const BORN_IN_HEADER = `${BORN}|\\b(generation|[ck]ohort)(s|e|en)?\\b`;
const AXIS_WORDS = new RegExp(`(${BORN_IN_HEADER}|${CALENDAR}|\\b(year|jahr|annee)s?\\b)\\w*\\.?`, "g");

/**
 * Whether the years across a grid are years of birth or calendar years. A title counts only if it is about the columns,
 * since a cell such as "Geburtsjahr: 1960" above a grid is an input.
 */
export function detectGridAxis(headers: readonly string[], titles: readonly string[]): "born" | "year" | undefined {
  const names = (inHeader: string, inTitle: string): boolean =>
    headers.some((header) => new RegExp(inHeader).test(normalizeAndStripAccents(header))) ||
    titles.some((title) =>
      new RegExp(`(\\b(nach|je|pro|by|per|par) (\\w+ (und|and|et) )?(${inTitle}))|^(${inTitle})\\w*$`).test(
        normalizeAndStripAccents(title),
      ),
    );
  const [isBorn, isCalendar] = [names(BORN_IN_HEADER, BORN), names(CALENDAR, CALENDAR)];
  return isBorn === isCalendar ? undefined : isBorn ? "born" : "year";
}

/** Whether a header says nothing but what runs across. */
export function isAxisLabel(header: string): boolean {
  return !/[\p{L}\d]/u.test(
    normalizeAndStripAccents(header)
      .replace(AXIS_WORDS, "")
      .replace(/\b[ty]\b/g, ""),
  );
}

export function hasImprovementScaleKeyword(text: string): boolean {
  return /improvement|projection scale|\bmp-?20|verbesserung/.test(normalizeAndStripAccents(text));
}

export function hasSelectionKeyword(text: string): boolean {
  return /\bdur(ations?\b|\.)|\bdauer\b|sele[ck]t|policy year|versicherungsjahr|\[x/.test(
    normalizeAndStripAccents(text),
  );
}

export function hasSelectFactorKeyword(text: string): boolean {
  const plain = normalizeAndStripAccents(text);
  return /sele[ck]t/.test(plain) && /fa[ck]tor/.test(plain);
}

export function hasSelectionAgeKeyword(text: string): boolean {
  return /issue|entry|sele[ck]t|eintritt|beitritt|\[x\]/.test(normalizeAndStripAccents(text));
}

export function isAttainedAgeLabel(text: string): boolean {
  return /^(att(ained|\.)? ?age|erreichtes alter|x ?\+ ?\d+)$/.test(normalizeAndStripAccents(text));
}
