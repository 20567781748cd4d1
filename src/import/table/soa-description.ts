// What the name and the descriptions of a table of mort.soa.org say about its lives.
import { normalizeText } from "../../cells/text.ts";
import { hasSelectFactorKeyword } from "../../cells/vocabulary/axes.ts";
import { detectMortalityState, type SourceKind } from "../../cells/vocabulary/rate-kinds.ts";
import { detectSexInText } from "../../cells/vocabulary/sexes.ts";
import type { SourceColumnMetadata } from "./layout.ts";

/** A share of one sex, as in "80% Male". */
const SHARE = /(?:^|[^\d.])\d{1,2}(?:\.\d+)? ?(?:%|percent) (?:fe)?males?\b/;
const COMBINED = /blend|combined|\b(?:fe)?males? ?(?:and|&|\/|\+) ?(?:fe)?males?\b/;

export function parseSoaContentType(content: string): SourceKind | null {
  if (/projection/i.test(content)) return "trend";
  if (hasSelectFactorKeyword(content)) return "select_factor";
  return /mortality|cso|life table|group life/i.test(content) ? "q" : null;
}

/**
 * The sex, from texts in the order of their weight. The first that names a sex decides, since a later one may mention
 * the table that this one was derived from. A blend is unisex, whichever text tells of it.
 */
export function inferSexFromDescriptions(texts: readonly string[]): Pick<SourceColumnMetadata, "sex" | "isSexUnclear"> {
  const sexes = texts.map(detectSexInText);
  const first = sexes.findIndex(Boolean);
  const sex = sexes[first];
  if (sex === "u" || texts.some((text) => SHARE.test(normalizeText(text)))) return { sex: "u" };
  if (sex === "both") return { sex: "u", isSexUnclear: !COMBINED.test(normalizeText(texts[first])) };
  return { sex, isSexUnclear: sexes.some((other) => other !== undefined && other !== "both" && other !== sex) };
}

/** The state of each table of a file. Words that all descriptions share, such as "Public Employees", do not count. */
export function inferStatesFromDescriptions(descriptions: readonly string[]): (SourceKind | undefined)[] {
  const words = descriptions.map((text) => normalizeText(text).split(/[^\p{L}\d]+/u));
  const shared = words.reduce((common, own) => common.filter((word) => own.includes(word)), words[0]);
  return words.map(
    (own) =>
      detectMortalityState(own.filter((word) => !shared.includes(word)).join(" ")) ??
      detectMortalityState(own.join(" ")),
  );
}

/** Whether a text says that select rates are listed by attained age, as in "values of q[x-t]+t". */
export function describesRowsAsAttainedAges(text: string): boolean {
  const words = normalizeText(text).replace(/[−–]/g, "-");
  return /\[ ?x ?- ?\w+ ?\] ?\+/.test(words) || /\bby attained age (and|&) (select )?duration/.test(words);
}

/** Whether a description is that of select rates alone, or of ultimate rates alone. */
export function detectSelectRole(description: string): "select" | "ultimate" | undefined {
  const words = normalizeText(description).replace(/select (and|&) ultimate/g, "");
  const [isSelect, isUltimate] = [/\bselect\b/.test(words), /\bultimate\b/.test(words)];
  return isSelect === isUltimate ? undefined : isSelect ? "select" : "ultimate";
}
