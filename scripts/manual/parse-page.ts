// Reads a page's Markdown into its title, its headings and the plain text of its sections.
import GithubSlugger from "github-slugger";
import { lexer, type MarkedToken, type Token } from "marked";
import type { PageHeading, SearchSection } from "../../src/taskpane/manual/manual-files.ts";

export interface ParsedPage {
  readonly title: string;
  /** Without the title. */
  readonly tokens: Token[];
  readonly headings: readonly PageHeading[];
  readonly sections: readonly Omit<SearchSection, "page">[];
}

const isHeading = (token: Token, depth: number): boolean => token.type === "heading" && token.depth === depth;

/**
 * The pane has a page for each function, so the reference keeps only its general sections. Its table of functions
 * takes the place of their descriptions.
 */
function abridgeReference(tokens: Token[]): Token[] {
  const [start, end] = [2, 3].map((depth) => tokens.findIndex((token) => isHeading(token, depth)));
  return [...tokens.slice(start, end), ...tokens.slice(0, start).filter(({ type }) => type === "table")];
}

function toPlainText(tokens: readonly Token[], separator: string = ""): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === "list") return toPlainText(token.items, " ");
      if (token.type === "list_item") return toPlainText(token.tokens, " ");
      if (token.type === "table") {
        const cells = [token.header, ...token.rows].flat().map((cell) => toPlainText(cell.tokens));
        return cells.filter(Boolean).join(" · ");
      }
      if ("tokens" in token && token.tokens) return toPlainText(token.tokens);
      return "text" in token ? token.text : " ";
    })
    .join(separator);
}

/** Anchors are those of GitHub, so the same links work there. */
export function parsePage(name: string, markdown: string): ParsedPage {
  const [first, ...rest] = lexer(markdown);
  if (!first || !isHeading(first, 1)) throw new Error(`Manual page ${name} must start with a level 1 heading.`);
  const [title, tokens] = [toPlainText([first]), name === "reference" ? abridgeReference(rest) : rest];
  const slugger = new GithubSlugger();
  slugger.slug(title);
  const sections: { heading?: PageHeading; body: Token[] }[] = [{ body: [] }];
  for (const token of tokens) {
    if (token.type === "heading") {
      const text = toPlainText([token]);
      sections.push({ heading: { level: token.depth, title: text, anchor: slugger.slug(text) }, body: [] });
    } else {
      sections[sections.length - 1].body.push(token);
    }
  }
  return {
    title,
    tokens,
    headings: sections.flatMap(({ heading }) => heading ?? []),
    sections: sections.map(({ heading, body }) => ({
      heading,
      text: toPlainText(body, " ").replace(/\s+/g, " ").trim(),
    })),
  };
}
