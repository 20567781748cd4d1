import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildManualFiles } from "../../scripts/manual/build-manual.ts";
import { findFunction } from "../../src/functions/catalog.ts";
import type { Language } from "../../src/messages/language.ts";
import {
  type ContentsGroup,
  findHeadingIndex,
  getContentsPath,
  getPagePath,
  getSearchPath,
  type ManualPage,
} from "../../src/taskpane/manual/manual-files.ts";
import { createExcerpt, createManualSearch } from "../../src/taskpane/manual/search.ts";
import { formatManualLink, parseRoute } from "../../src/taskpane/shell/route.ts";
import { VIEWS } from "../../src/taskpane/views.ts";
import { getTempPath } from "../support/command.ts";
import { PROJECT_ROOT } from "../support/data.ts";

type ManualFiles = ReturnType<typeof buildManualFiles>;

const FILES = buildManualFiles();
const readJson = (files: ManualFiles, file: string) => JSON.parse(String(files.get(file)));
const listPages = (files: ManualFiles, language: Language): ManualPage[] =>
  readJson(files, getContentsPath(language)).flatMap(({ pages }: ContentsGroup) =>
    pages.map((page) => readJson(files, getPagePath(page))),
  );
const listMatches = (html: string, pattern: RegExp) =>
  [...html.matchAll(pattern)].map(([, value]) => value.replaceAll("&amp;", "&"));

describe.each(["en", "de"] as const)("the manual in %s", (language) => {
  const pages = listPages(FILES, language);

  function isLiveRoute(hash: string): boolean {
    const { functionName, page: name, section } = parseRoute(hash);
    if (functionName !== undefined) return findFunction(functionName) !== undefined;
    const page = pages.find((candidate) => candidate.name === name);
    return page !== undefined && (section === undefined || findHeadingIndex(page, section) >= 0);
  }

  test("lists every page of docs/ except the architecture, in that language where it exists", () => {
    const expected = readdirSync(path.join(PROJECT_ROOT, "docs"))
      .filter((file) => file.endsWith(".md") && file !== "architecture.md")
      .map((file) => `${existsSync(path.join(PROJECT_ROOT, "docs", language, file)) ? language : "en"}/${file}`);
    expect(pages.map((page) => `${page.language}/${page.name}.md`).sort()).toEqual(
      [...expected, "en/changelog.md"].sort(),
    );
  });

  test.each(VIEWS)("has the page and section of the view $id", ({ manual }) => {
    expect(isLiveRoute(formatManualLink(manual))).toBe(true);
  });

  test.each(pages)("has the target of every link, image and heading of $language/$name", ({ html, headings }) => {
    const links = listMatches(html, / href="([^"]*)"/g).filter((href) => !href.startsWith("https:"));
    expect(links.filter((href) => !isLiveRoute(href))).toEqual([]);
    expect(listMatches(html, /<img src="([^"]*)"/g).filter((src) => !FILES.has(src))).toEqual([]);
    const sourceFiles = listMatches(html, /(?:source code|Quellcode): <code>([^<]*)/g);
    expect(sourceFiles.filter((file) => !existsSync(path.join(PROJECT_ROOT, file)))).toEqual([]);
    expect(listMatches(html, /<h(\d) /g).map((level) => Number(level) - 1)).toEqual(headings.map(({ level }) => level));
  });
});

test("the reference keeps its general sections, and links to the pane for each function", () => {
  const { headings, html } = listPages(FILES, "en").find(({ name }) => name === "reference")!;
  expect(headings.map(({ anchor }) => anchor)).toEqual(expect.arrayContaining(["shared-options", "functions"]));
  expect(headings.filter(({ title }) => findFunction(title))).toEqual([]);
  expect(html).toContain('<a href="#function=GRAD_WOOLHOUSE">');
});

describe("a sample manual", () => {
  const rootDirectory = getTempPath("manual");
  mkdirSync(path.join(rootDirectory, "docs/de"), { recursive: true });
  const markdownByFile = {
    "docs/reference.md": "# Reference\n\n## Functions\n\n### AVOE_QX\n",
    "docs/staff.md": "# Staff\n\n## Reserves\n\nOf women.\n\n## Pay\n\n<script>alert(1)</script>\n",
    "docs/de/staff.md": `# Personal

[a](#bezüge) [b](../reference.md#avoe_qx) [c](../../src/index.ts) [d](https://example.org/)

## Rückstellungen

${"Ein Satz davor. ".repeat(20)}Die *Abfertigungsrückstellung* gilt für Männer. ${"Ein Satz danach. ".repeat(20)}

## Bezüge

| Art | Größe |
|---|---|
| Pension | Barwert der Anwartschaft, ohne Rückstellung |
`,
  };
  for (const [file, markdown] of Object.entries(markdownByFile)) {
    writeFileSync(path.join(rootDirectory, file), markdown);
  }
  const files = buildManualFiles(rootDirectory);
  const [english, german] = (["en", "de"] as const).map((language) => listPages(files, language).at(-1)!);
  const search = (language: Language, query: string) =>
    createManualSearch(readJson(files, getSearchPath(language)))(query);

  test("links to sections, functions and other sites, and names a file that the site lacks", () => {
    expect(german.html.split("\n")[0]).toBe(
      '<p><a href="#page=staff&amp;section=bez%C3%BCge">a</a> <a href="#function=AVOE_QX">b</a> ' +
        'c (im Quellcode: <code>src/index.ts</code>) <a href="https://example.org/" target="_blank" rel="noreferrer">d</a></p>',
    );
  });

  test("shows raw HTML as text", () => {
    expect(english.html).toContain("&lt;script&gt;");
  });

  test("finds a section by its anchor in either language", () => {
    expect(
      [english, german].flatMap((page) => ["pay", "bezüge", "none"].map((anchor) => findHeadingIndex(page, anchor))),
    ).toEqual([1, 1, -1, 1, 1, -1]);
  });

  test.each([
    ["de", "Rückstellung", ["Rückstellungen", "Bezüge"]],
    ["de", "rueckstellungen maenner", ["Rückstellungen"]],
    ["de", "manner", ["Rückstellungen"]],
    ["de", "groesse", ["Bezüge"]],
    ["de", "Abfertigung", ["Rückstellungen"]],
    ["de", "Anwartschaftsbarwert", ["Bezüge"]],
    ["de", "Rente", ["Bezüge"]],
    ["de", "xyzzy", []],
    ["en", "women", ["Reserves"]],
    ["en", "men", []],
  ] as const)("in %s, a search for %s finds the sections %j", (language, query, expected) => {
    expect(search(language, query).map(({ section }) => section.heading?.title)).toEqual(expected);
  });

  test("gives an excerpt around the matched words", () => {
    const parts = createExcerpt(search("de", "abfertigung männer")[0]);
    expect(parts.filter(({ isMatch }) => isMatch).map(({ text }) => text)).toEqual([
      "Abfertigungsrückstellung",
      "Männer",
    ]);
    expect(parts.map(({ text }) => text).join("")).toMatch(/^… .{30,60}Die Abfertigungsrückstellung gilt .{50,100} …$/);
  });
});
