import MiniSearch from "minisearch";
import { containsStem, type QueryVariant, splitWords, Vocabulary, WORD_PATTERN } from "../help/query.ts";
import type { SearchSection } from "./manual-files.ts";

/** The excerpt's length, and its part before the first match, in characters. */
const EXCERPT_LENGTH = 150;
const EXCERPT_LEAD = 40;
/** The factor on a score for each step of a variant's `distance`. */
const DISTANCE_WEIGHT = 0.2;
const FIELD_WEIGHTS = { heading: 4, pageTitle: 1, text: 1 } as const;

export interface ManualHit {
  readonly section: SearchSection;
  /** The words of the section that matched, as `splitWords` gives them. */
  readonly matchedWords: readonly string[];
}

export interface ExcerptPart {
  readonly text: string;
  readonly isMatch: boolean;
}

/** The returned function gives the sections that have every word of a query, best match first. */
export function createManualSearch(sections: readonly SearchSection[]): (query: string) => ManualHit[] {
  const documents = sections.map(({ page, heading, text }, id) => ({
    id,
    heading: heading?.title ?? page.title,
    pageTitle: page.title,
    text,
  }));
  const index = new MiniSearch({ fields: Object.keys(FIELD_WEIGHTS), tokenize: (text) => splitWords(text) });
  index.addAll(documents);
  const vocabulary = new Vocabulary(documents.flatMap(({ heading, text }) => splitWords(`${heading} ${text}`)));

  function findHits(variants: readonly QueryVariant[]): ManualHit[] {
    const results = variants.flatMap(({ stems, distance }) => {
      // The index finds whole words, so each stem is replaced by the words and compounds that contain it.
      const queries = stems.map((stem) => ({
        combineWith: "OR" as const,
        queries: vocabulary.words.filter((word) => containsStem(word, stem)),
      }));
      return index
        .search({ combineWith: "AND", queries }, { boost: FIELD_WEIGHTS })
        .map(({ id, score, terms }) => ({ id, terms, score: (score / terms.length) * DISTANCE_WEIGHT ** distance }));
    });
    results.sort((a, b) => b.score - a.score);
    return [...Map.groupBy(results, ({ id }) => sections[id])].map(([section, [best]]) => ({
      section,
      matchedWords: best.terms,
    }));
  }

  return (query) => {
    const hits = findHits(vocabulary.listVariants(query));
    return hits.length > 0 ? hits : findHits(vocabulary.listFragments(query));
  };
}

/** The passage of the section with the most different matched words, in parts that alternate with the matches. */
export function createExcerpt({ section: { text }, matchedWords }: ManualHit): ExcerptPart[] {
  const matches = [...text.matchAll(WORD_PATTERN)]
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length, word: splitWords(word)[0] }))
    .filter(({ word }) => matchedWords.includes(word));
  const countWordsFrom = (offset: number): number =>
    new Set(
      matches
        .filter(({ start, end }) => start >= offset && end <= offset + EXCERPT_LENGTH - EXCERPT_LEAD)
        .map(({ word }) => word),
    ).size;
  const [best] = matches
    .map(({ start }) => ({ start, wordCount: countWordsFrom(start) }))
    .sort((a, b) => b.wordCount - a.wordCount);
  const start = best && best.start > EXCERPT_LEAD ? text.lastIndexOf(" ", best.start - EXCERPT_LEAD) + 1 : 0;
  const nextSpace = text.indexOf(" ", start + EXCERPT_LENGTH);
  const end = nextSpace < 0 ? text.length : nextSpace;

  const shown = matches.filter((match) => match.start >= start && match.end <= end);
  const offsets = [start, ...shown.flatMap((match) => [match.start, match.end]), end];
  return [
    { text: start > 0 ? "… " : "", isMatch: false },
    ...offsets
      .slice(1)
      .map((offset, index) => ({ text: text.slice(offsets[index], offset), isMatch: index % 2 === 1 })),
    { text: end < text.length ? " …" : "", isMatch: false },
  ];
}
