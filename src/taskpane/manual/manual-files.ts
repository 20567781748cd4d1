// The files of the manual on the site. `scripts/manual/` writes them, and the view fetches them.
import type { Language } from "../../messages/language.ts";
import type { manualGroupTexts } from "../../messages/manual.ts";

export interface PageSummary {
  readonly name: string;
  readonly title: string;
  /** English where the page has no translation into the language of the list. */
  readonly language: Language;
}

export interface ContentsGroup {
  readonly id: keyof typeof manualGroupTexts;
  readonly pages: readonly PageSummary[];
}

export interface PageHeading {
  readonly level: number;
  readonly title: string;
  readonly anchor: string;
  /** The anchor of the heading with the same index in the other language's page. */
  readonly twinAnchor?: string;
}

export interface ManualPage extends PageSummary {
  /** Without the title. */
  readonly html: string;
  /** In the order of their elements in `html`. */
  readonly headings: readonly PageHeading[];
}

/** The text from one heading to the next. The text before the first has no heading. */
export interface SearchSection {
  readonly page: PageSummary;
  readonly heading?: PageHeading;
  readonly text: string;
}

export const MANUAL_DIRECTORY = "manual";

/** The file holds `ContentsGroup[]`. */
export function getContentsPath(language: Language): string {
  return `${MANUAL_DIRECTORY}/contents.${language}.json`;
}

/** The file holds `SearchSection[]`, for the pages in the contents of `language`. */
export function getSearchPath(language: Language): string {
  return `${MANUAL_DIRECTORY}/search.${language}.json`;
}

/** The file holds a `ManualPage`. */
export function getPagePath({ name, language }: PageSummary): string {
  return `${MANUAL_DIRECTORY}/${language}/${name}.json`;
}

/** The index of the heading that has `anchor` in either language, or -1. */
export function findHeadingIndex({ headings }: ManualPage, anchor: string): number {
  const index = headings.findIndex((heading) => heading.anchor === anchor);
  return index >= 0 ? index : headings.findIndex((heading) => heading.twinAnchor === anchor);
}
