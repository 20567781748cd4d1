// Turns a search text into words to look for. The searches of the functions and of the manual share it.
import { normalizeText } from "../../cells/text.ts";
import { STOP_WORDS, SYNONYMS } from "../../messages/search-words.ts";

export const WORD_PATTERN = /[\p{L}\p{M}\p{N}]+/gu;

/** A shorter stem must start a word, and a single letter must be one. A longer one may stand anywhere in a compound. */
const MIN_INFIX_LENGTH = 4;
/** The shortest part of a compound that is searched for without the rest. */
const MIN_FRAGMENT_LENGTH = 6;
/** Bounds the number of variants of a pasted text. */
const MAX_QUERY_LENGTH = 120;

/** One reading of a query. A text matches if it has every stem. */
export interface QueryVariant {
  readonly stems: readonly string[];
  /** 0 for the query as typed. It grows with each synonym, split of a compound and dropped word. */
  readonly distance: number;
}

/** Lower case, without a possessive `'s`, and with `ü`, `ue` and `u` alike. */
export function splitWords(text: string): string[] {
  const folded = normalizeText(text)
    .replace(/['’]s\b/g, "")
    .replace(/([aou])e+/g, "$1");
  return folded.match(WORD_PATTERN) ?? [];
}

/** Drops an ending of the plural or of a German case, or the linking letter of a compound. */
function getStem(word: string): string {
  return word.length > 5 ? word.replace(/(ies|e[mnrs]|[sney])$/, "") : word;
}

export function containsStem(word: string, stem: string): boolean {
  if (stem.length === 1) return word === stem;
  return stem.length < MIN_INFIX_LENGTH ? word.startsWith(stem) : word.includes(stem);
}

const FOLDED_SYNONYMS = SYNONYMS.map((group) => group.split(", ").map((term) => splitWords(term).join(" ")));
const FOLDED_STOP_WORDS = new Set(splitWords(STOP_WORDS));

/** The results of replacing one term of `phrase`, also within a compound, by one of its synonyms. */
function listParaphrases(phrase: string): string[] {
  return FOLDED_SYNONYMS.flatMap((group) =>
    group
      .filter((term) => phrase.includes(term))
      .flatMap((term) => group.filter((other) => other !== term).map((other) => phrase.replace(term, other))),
  );
}

function listSplits(word: string): [string, string][] {
  return Array.from({ length: word.length - 2 * MIN_INFIX_LENGTH + 1 }, (_, index) => [
    word.slice(0, MIN_INFIX_LENGTH + index),
    word.slice(MIN_INFIX_LENGTH + index),
  ]);
}

/** The words of the searched texts, which tell where a compound can be split. */
export class Vocabulary {
  readonly words: readonly string[];
  private readonly stems: ReadonlySet<string>;

  constructor(words: readonly string[]) {
    this.words = [...new Set(words)];
    this.stems = new Set(this.words.flatMap((word) => [word, getStem(word)]));
  }

  /** The query as typed, with its compounds split, and both again with each synonym. */
  listVariants(query: string): QueryVariant[] {
    const phrase = splitWords(query.slice(0, MAX_QUERY_LENGTH)).join(" ");
    return [phrase, ...new Set(listParaphrases(phrase))].flatMap((text, index) => {
      const words = dropStopWords(splitWords(text));
      const parts = words.flatMap((word) => this.splitCompound(word));
      const distance = Math.min(index, 1);
      return [
        ...(words.length > 0 ? [{ stems: words.map(getStem), distance }] : []),
        ...(parts.length > words.length ? [{ stems: parts.map(getStem), distance: distance + 2 }] : []),
      ];
    });
  }

  /**
   * For a query without a match. Each word is cut to its longest start or end that the texts have. The variants hold
   * all these fragments, all but one, or only one.
   */
  listFragments(query: string): QueryVariant[] {
    const words = dropStopWords(splitWords(query.slice(0, MAX_QUERY_LENGTH)));
    const stems = words.flatMap((word) => this.findFragment(word) ?? []).map(getStem);
    const subsets = [stems, ...stems.flatMap((stem, index) => [stems.toSpliced(index, 1), [stem]])];
    return subsets
      .filter((subset) => subset.length > 0)
      .map((subset) => ({ stems: subset, distance: 3 * (stems.length - subset.length) }));
  }

  private findFragment(word: string): string | undefined {
    const cuts = Array.from({ length: word.length - MIN_FRAGMENT_LENGTH }, (_, index) => index + 1);
    const candidates = [word, ...cuts.map((cut) => word.slice(0, -cut)), ...cuts.map((cut) => word.slice(cut))];
    return candidates.find((candidate) => this.hasWord(candidate));
  }

  private hasWord(word: string): boolean {
    return this.stems.has(word) || this.stems.has(getStem(word));
  }

  private splitCompound(word: string): string[] {
    const splits = listSplits(word).map(([first, second]) => [first.replace(/(?<=.{5})s$/, ""), second]);
    return splits.find((parts) => parts.every((part) => this.hasWord(part))) ?? [word];
  }
}

function dropStopWords(words: string[]): string[] {
  const significant = words.filter((word) => !FOLDED_STOP_WORDS.has(word));
  return significant.length > 0 ? significant : words;
}
