import type { Sex } from "../../kernel/tables/basis.ts";
import { normalizeText } from "../text.ts";
import { normalizeAndStripAccents } from "./accents.ts";

const MEN = ["male", "males", "man", "men", "männlich", "Mann", "Männer"];
const WOMEN = ["female", "females", "woman", "women", "weiblich", "Frau", "Frauen"];

/** What a cell may hold for each sex, besides m, f and u. */
export const SEX_CODES: Readonly<Record<Sex, readonly string[]>> = {
  m: ["M", ...MEN, "Herr"],
  f: ["F", "w", "W", ...WOMEN],
  u: ["U", "unisex"],
};

/** The suffixes of a header such as `deaths_m`. Counts of both sexes together serve as unisex counts. */
export const SEX_SUFFIXES: Readonly<Record<Sex, readonly string[]>> = {
  m: ["m", "male", "men", "männer", "männlich"],
  f: ["f", "w", "female", "women", "frauen", "weiblich"],
  u: ["u", "unisex", "total", "gesamt"],
};

const SEX_LETTERS: Readonly<Record<string, Sex>> = { m: "m", f: "f", w: "f", u: "u" };

/**
 * The words of other countries' tables, as patterns for text from `normalizeAndStripAccents`. TGH and TGF are the
 * French tables.
 */
// prettier-ignore
const FOREIGN_WORDS: readonly (readonly [men: string, women: string])[] = [
  ["hombres?|varones|homens",             "mujer(?:es)?|mulher(?:es)?"],
  ["masculin[aeo]?s?",                    "fem[ei]nin[aeo]?s?"],
  ["hommes?|tgh(?= ?\\d)",                "femmes?|tgf(?= ?\\d)"],
  ["maschi(?:o|l[ei])?|uomini",           "femmin(?:[ae]|il[ei])|donne(?! (?:l[ae']|les|des?|une?)\\b)"],
  ["mannen|mannelijke?",                  "vrouw(?:en|elijke?)?"],
  ["maen|mænd|menn|miehet",               "kvinn[eo]r|kvinder|naiset"],
  ["mezczyzni|muzi",                      "kobiety|zeny"],
  ["erkek|pria|laki-laki|男性?",          "kad[iı]n|wanita|perempuan|女性?"],
];

/** A pattern for folded text that finds any of these as a whole word. */
function anyWord(...words: readonly string[]): RegExp {
  return new RegExp(`(?:^|[^a-z])(?:${words.join("|")})(?![a-z])`, "g");
}

const WHOLE_WORDS: Readonly<Record<Sex, RegExp>> = {
  m: anyWord("maennlich\\w*", ...MEN.map(normalizeText), "maennl", "maennern", ...FOREIGN_WORDS.map(([men]) => men)),
  f: anyWord("weiblich\\w*", ...WOMEN.map(normalizeText), "weibl", ...FOREIGN_WORDS.map(([, women]) => women)),
  u: anyWord(
    "unisexe?|unisexo",
    "both (?:sexes|genders)|beide geschlechter|ambos (?:os )?sexos|deux sexes|ambo i sessi",
    "(?:gender|sex)[ -](?:blend(?:ed)?|neutral|combined)|(?:combined|blended) (?:sex|gender)e?s?|geschlechtsneutral\\w*",
    "\\d ?% (?:fe)?males? blend(?:ed)?",
  ),
};

const COMPOUNDS: Readonly<Record<"m" | "f", RegExp>> = {
  m: anyWord(...MEN.map(normalizeText), "maenn\\w*", "herr\\w*"),
  f: anyWord(...WOMEN.map(normalizeText), "frau\\w*", "weibl\\w*"),
};

/**
 * Whether a text mentions men, or women. Set `inCompounds` for the short labels of an old workbook, so that
 * "Männerwerte" counts. Leave it off for titles and footnotes, where "Frauenanteil" says nothing about the table's sex.
 */
export function hasSexKeyword(text: string, sex: "m" | "f", { inCompounds }: { inCompounds?: boolean } = {}): boolean {
  return (
    normalizeAndStripAccents(text)
      .replace("isle of man", "")
      .search((inCompounds ? COMPOUNDS : WHOLE_WORDS)[sex]) >= 0
  );
}

/** The sex that a title or a header names. It is `both` if men and women are named and the text does not say unisex. */
export function detectSexInText(text: string): Sex | "both" | undefined {
  if (normalizeAndStripAccents(text).search(WHOLE_WORDS.u) >= 0) return "u";
  const [men, women] = [hasSexKeyword(text, "m"), hasSexKeyword(text, "f")];
  return men && women ? "both" : men ? "m" : women ? "f" : undefined;
}

export function parseSexLetter(letter: string | undefined): Sex | undefined {
  return letter?.length === 1 ? SEX_LETTERS[letter] : undefined;
}

/** The sex that the name of a file or sheet tells by a word. With `byLetter`, an ending such as `_m` counts too. */
export function detectSexInName(name: string, { byLetter }: { byLetter: boolean }): Sex | undefined {
  const sex =
    detectSexInText(name) ??
    (byLetter ? parseSexLetter(/(?:^|[ _.-])([a-z])$/.exec(normalizeText(name))?.[1]) : undefined);
  return sex === "both" ? undefined : sex;
}

/** Expects text from `normalizeAndStripAccents`. */
export function stripSexWords(text: string): string {
  return Object.values(WHOLE_WORDS).reduce((rest, words) => rest.replace(words, " "), text);
}
