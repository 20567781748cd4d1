import { findFunction } from "../../src/functions/catalog.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { fillFields, getVisibleView, navigateToView, openPaneAtView } from "../support/pane.ts";

test("a help link opens its function, whose example inserts with its ranges", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.select("B3");
  const pane = await openPaneAtView("functions", { workbook, suffix: "#function=avoe_thiele" });
  const { page } = pane;
  await page.getByRole("heading", { name: "AVOE_THIELE" }).waitFor();
  await page.getByText(/^Options \(\d+\)$/).click();
  await page.getByText("transitions (made-up example)").click();
  await page.getByRole("button", { name: "Insert at selection" }).click();
  const known = findFunction("AVOE_THIELE")!;
  const [, firstRow] = known(...known.declaration.example) as any[][];
  await waitUntil(() => expect(workbook.values("B4:C4")).toEqual([firstRow.slice(0, 2)]));
  await page.getByRole("button", { name: "On a new sheet" }).click();
  await waitUntil(() => expect(workbook.values("AVOE_THIELE!A6:B6")).toEqual([firstRow.slice(0, 2)]));
  expect(await pane.problems()).toEqual([]);

  await navigateToView(page, "calculator");
  await page.getByRole("link", { name: "Help" }).click();
  await page.getByRole("heading", { name: "AVOE_THIELE" }).waitFor();
  await pane.close();
});

test("at 350 px Back closes a function's page and returns to the search, which shows the matched option", async () => {
  const pane = await openPaneAtView("functions", { width: 350 });
  const { page } = pane;
  await fillFields(page, { "Search the functions": "nachschüssig" });
  const firstHit = page.getByRole("link", { name: /^AVOE_ANNUITY .* Option timing: / });
  expect(await pane.problems()).toEqual([]);
  await firstHit.click();
  const heading = page.getByRole("heading", { name: "AVOE_ANNUITY" });
  await heading.waitFor();
  await page.goBack();
  await heading.waitFor({ state: "detached" });
  await firstHit.and(page.locator(":focus")).waitFor();
  await page.goForward();
  await page.getByRole("button", { name: "All functions" }).click();
  await firstHit.waitFor();
  await pane.close();
});

test("the list is searched in German, and an unknown name is said to be so", async () => {
  const pane = await openPaneAtView("functions", { language: "de-AT", suffix: "#function=<b>NIX</b>" });
  const { page } = pane;
  await page.getByText("Eine Funktion <b>NIX</b> gibt es nicht.").waitFor();
  await fillFields(page, { "Funktionen durchsuchen": "gestutzte lebenserwartung" });
  await getVisibleView(page).getByRole("link").first().click();
  await page.getByRole("heading", { name: "AVOE_EX", exact: true }).waitFor();
  await page.getByText(/^Ergebnis: \d+,\d+$/).waitFor();
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});
