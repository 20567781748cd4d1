import type { Page } from "playwright-core";
import { buildManualFiles } from "../../scripts/manual/build-manual.ts";
import type { Language } from "../../src/messages/language.ts";
import {
  type ContentsGroup,
  findHeadingIndex,
  getContentsPath,
  getPagePath,
  type ManualPage,
} from "../../src/taskpane/manual/manual-files.ts";
import { formatManualLink } from "../../src/taskpane/shell/route.ts";
import { VIEWS } from "../../src/taskpane/views.ts";
import { openPane, type PaneOptions, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { fillFields, getFieldByLabel, getVisibleView, navigateToView, openPaneAtView } from "../support/pane.ts";

const FILES = buildManualFiles();
const readJson = (file: string) => JSON.parse(String(FILES.get(file)));
const listPages = (language: Language): ManualPage[] =>
  readJson(getContentsPath(language)).flatMap(({ pages }: ContentsGroup) =>
    pages.map((page) => readJson(getPagePath(page))),
  );

function getHeadingTitle(language: Language, name: string, section?: string): string {
  const page = listPages(language).find((candidate) => candidate.name === name)!;
  return section === undefined ? page.title : page.headings[findHeadingIndex(page, section)].title;
}

/** Resolves once the heading has the focus and is in the window, below the pane's header. */
async function waitForHeading(page: Page, title: string): Promise<void> {
  const heading = getVisibleView(page).getByRole("heading", { name: title, exact: true }).and(page.locator(":focus"));
  await waitUntil(async () => {
    const [{ y }, header] = [(await heading.boundingBox())!, (await page.locator("header").boundingBox())!];
    expect(y).toBeGreaterThanOrEqual(header.height);
    expect(y).toBeLessThan(page.viewportSize()!.height);
  });
}

test("in German Excel every view links to its section of the manual, and Back returns to the view", async () => {
  const pane = await openPane({ workbook: new SimulatedWorkbook(), language: "de-AT", width: 350 });
  const { page } = pane;
  for (const { id, manual } of VIEWS) {
    await navigateToView(page, id);
    await page.getByRole("link", { name: "Anleitung", exact: true }).click();
    await waitForHeading(page, getHeadingTitle("de", manual.page, manual.section));
    await page.goBack();
    await page.locator(`[data-view="${id}"]:not([hidden])`).waitFor();
  }
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test.each<[Language, PaneOptions]>([
  ["en", { theme: "light" }],
  ["de", { theme: "dark", language: "de-AT" }],
])(
  "at 350 px every page in %s is free of errors, overflow and axe violations",
  async (language, options) => {
    const pane = await openPaneAtView("manual", { ...options, width: 350 });
    const problems: string[] = [];
    for (const { name, title } of listPages(language).filter((page) => page.language === language)) {
      await pane.page.evaluate((hash) => void (location.hash = hash), formatManualLink({ page: name }));
      await waitForHeading(pane.page, title);
      problems.push(...(await pane.problems()).map((problem) => `${name}: ${problem}`));
    }
    expect(problems).toEqual([]);
    await pane.close();
  },
  300_000,
);

test("the keyboard leads from a search to its section, and files load only when needed", async () => {
  const pane = await openPaneAtView("manual", { width: 350, theme: "contrast" });
  const { page } = pane;
  const listLoadedFiles = () =>
    page.evaluate(() =>
      performance.getEntriesByType("resource").flatMap(({ name }) => name.split("/manual/").slice(1)),
    );
  await getFieldByLabel(page, "Search the manual").waitFor();
  expect(await listLoadedFiles()).toEqual(["contents.en.json"]);

  await fillFields(page, { "Search the manual": "unconfirmed rules" });
  await page.locator("mark").first().waitFor();
  expect(await pane.problems()).toEqual([]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await waitForHeading(page, "Unconfirmed rules");
  expect(await listLoadedFiles()).toEqual(["contents.en.json", "search.en.json", "en/year-end.json"]);
  expect(await pane.problems()).toEqual([]);

  await page.goBack();
  await page
    .getByRole("link", { name: /› Unconfirmed rules/ })
    .and(page.locator(":focus"))
    .waitFor();
  await pane.close();
});

test("Back and the navigation bar return to the scroll offset, and a link returns to its section", async () => {
  const pane = await openPane({ suffix: "#page=reference&section=shared-options", width: 350 });
  const { page } = pane;
  const readOffset = () => page.evaluate(() => window.scrollY);
  await waitForHeading(page, "Shared options");
  const functionLink = page.getByRole("link", { name: "GRAD_LAW", exact: true });
  await functionLink.scrollIntoViewIfNeeded();
  const expected = await readOffset();
  await functionLink.click();
  await page.getByRole("heading", { name: "GRAD_LAW" }).waitFor();
  expect(await readOffset()).toBe(0);
  await page.goBack();
  await waitUntil(async () => expect(await readOffset()).toBe(expected));

  // A click by Playwright would scroll the page first.
  await page.getByRole("link", { name: "Value", exact: true }).dispatchEvent("click");
  await page.locator('[data-view="calculator"]:not([hidden])').waitFor();
  await page.getByRole("link", { name: "Help", exact: true }).click();
  await waitUntil(async () => expect(await readOffset()).toBe(expected));

  await page.getByText("On this page").click();
  await page.getByRole("link", { name: "Shared options", exact: true }).click();
  await waitForHeading(page, "Shared options");
  await pane.close();
});

test("a switch of language keeps the section, and an English-only page is marked", async () => {
  const pane = await openPane({ suffix: "#page=year-end&section=unconfirmed-rules", width: 1100 });
  const { page } = pane;
  await waitForHeading(page, "Unconfirmed rules");
  await page.getByRole("button", { name: "Deutsch" }).click();
  await waitForHeading(page, getHeadingTitle("de", "year-end", "unconfirmed-rules"));

  await page.getByRole("link", { name: "Basel 1932 (Englisch)" }).click();
  await page.getByText("Diese Seite gibt es nur auf Englisch.").waitFor();
  await page.locator("[lang=en]").getByRole("heading", { name: "Formulas" }).waitFor();
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("an unknown page is reported, and a page that fails to load can be tried again", async () => {
  const pane = await openPane({ suffix: "#page=../nothing" });
  const { page } = pane;
  await page.getByText("The manual has no page ../nothing.").waitFor();
  await page.route("**/basel.json", (route) => route.abort(), { times: 1 });
  await page.getByRole("link", { name: "Basel 1932" }).click();
  await page.getByText(/^Failed to load manual\/en\/basel\.json\./).waitFor();
  await page.getByRole("button", { name: "Try again" }).click();
  await waitForHeading(page, "Basel 1932");
  await pane.close();
});
