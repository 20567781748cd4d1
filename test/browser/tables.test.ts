import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import {
  fillFields,
  getFieldByLabel,
  getVisibleView,
  INITIAL_PANE_AGE,
  navigateToView,
  openPaneAtView,
  readDisplayedValue,
  reloadPane,
} from "../support/pane.ts";
import { readSyntheticTable } from "../support/tables.ts";

// A case of synthetic-table-annuities.csv.
const INVALID = { Sex: "f", "Year of birth": 1949, Age: 53, Interest: 0, "Pension age": 60, Payment: 4 };
const INVALID_VALUE = 6.64374660191;

function workbookWithTables() {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Data", readSyntheticTable());
  workbook.defineName("MadeUp", "Data!A1:Q110");
  workbook.addSheet("Faulty", [
    ["age", "q"],
    [60, 0.01],
    [61, 12],
  ]);
  workbook.defineName("PerMille", "Faulty!A1:B3");
  return workbook;
}

const entry = (page, name: string) =>
  page.getByRole("listitem").filter({ has: page.getByRole("heading", { name, exact: true }) });

test("the built-in tables say which part and which trend they are, in the list and where they are chosen", async () => {
  const { page } = await openPaneAtView("tables");
  await entry(page, "AVÖ 1999-P part 2")
    .getByText(/Most people mean part 1.*5 %/)
    .waitFor();
  await navigateToView(page, "calculator");
  expect(await getFieldByLabel(page, "Table").locator("option").allInnerTexts()).toEqual([
    "AVÖ 1999-P part 2",
    "AT2008 (trend 1970–2017)",
  ]);
  const note = getVisibleView(page).getByText(/Liebmann's continuous method/);
  await note.waitFor();
  await fillFields(page, { Table: "AT2008" });
  await note.waitFor({ state: "detached" });
});

test("the workbook's tables are listed, a faulty one with its reason, and the calculator follows their cells", async () => {
  const workbook = workbookWithTables();
  const pane = await openPaneAtView("tables", { workbook });
  const { page } = pane;
  await entry(page, "PerMille").getByText("row 3, column q").waitFor();
  await entry(page, "MadeUp").getByText("Ages 14 to 120").waitFor();
  expect(await pane.problems()).toEqual([]);

  await entry(page, "MadeUp").getByRole("button", { name: "Value with it" }).click();
  await fillFields(page, INVALID);
  expect(await readDisplayedValue(page, "i")).toBe(INVALID_VALUE.toFixed(4));
  await page.locator('[data-benefit="i"] > button').click();
  await page.getByRole("button", { name: "Insert at selection" }).click();
  await waitUntil(() => expect(workbook.value("Sheet1!A1")).toBeCloseTo(INVALID_VALUE, 9));
  expect(workbook.formula("Sheet1!A1")).toBe('=AVOE_ANNUITY(MadeUp,"f",1949,53,0,"i",60,4)');

  workbook.type("Data!L45", 0.5);
  await waitUntil(async () => expect(Number(await readDisplayedValue(page, "i"))).toBeLessThan(INVALID_VALUE - 1));
  expect(await readDisplayedValue(page, "i")).toBe(workbook.value("Sheet1!A1").toFixed(4));

  workbook.deleteSheet("Data");
  await page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await page.getByText("The workbook no longer has a table MadeUp.").waitFor();
  expect(await page.locator("[data-benefit]").count()).toBe(0);
  await pane.close();
});

test("a template for h and y becomes a named range that gives AVÖ 1999-P the collective method", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("MyTable", [["mine"]]);
  workbook.defineName("MyTable", "MyTable!A1");
  const pane = await openPaneAtView("tables", { workbook });
  const { page } = pane;
  const add = page.getByRole("button", { name: "Add the template" });
  await fillFields(page, { "Kind of table": "partners", "Name of the range": "A1" });
  await page.getByText("Invalid range name").waitFor();
  expect(await add.isDisabled()).toBe(true);
  await fillFields(page, { "Name of the range": "MyTable" });
  await add.click();
  await entry(page, "MyTable_2").waitFor();
  expect(workbook.sheetValues("MyTable")).toEqual([["mine"]]);

  const partners = Array.from({ length: 112 }, (_, row) => [0.6, 14 + row, 0.4, 14 + row]);
  workbook.type("MyTable_2!B6", partners);
  await entry(page, "MyTable_2").getByRole("button", { name: "Value with it" }).click();
  await fillFields(page, { "Spouse born in": "", Group: "workers" });
  const typedByHand = [["base", "AVOE1999P"], ["age", "h_m", "y_m"], ...partners.map(([h, y]) => [y, h, y])];
  expect(await readDisplayedValue(page, "aw")).toBe(
    (AVOE_ANNUITY(typedByHand, "m", 1975, INITIAL_PANE_AGE, 0.06, "aw", 65, 12, "group=workers") as number).toFixed(4),
  );
  await pane.close();
});

test.each(["a plain browser", "Excel"])("in %s, the template form outlasts a reload", async (host) => {
  const pane = await openPaneAtView("tables", { workbook: host === "Excel" ? new SimulatedWorkbook() : undefined });
  const fields = { "Name of the range": "Staff", "First age": "18", "Last age": "many" };
  await fillFields(pane.page, fields);
  await reloadPane(pane.page, "tables");
  for (const [label, text] of Object.entries(fields)) {
    expect(await getFieldByLabel(pane.page, label).inputValue()).toBe(text);
  }
  await pane.close();
});

test("two tables are compared as percentage changes, in a chart and on a live sheet", async () => {
  const workbook = workbookWithTables();
  const pane = await openPaneAtView("compare", { workbook });
  const { page } = pane;
  await fillFields(page, { "Table B": "range:MadeUp", ...INVALID });
  const before = AVOE_ANNUITY("AVOE1999P", "f", 1949, 53, 0, "i", 60, 4) as number;
  const change = INVALID_VALUE / before - 1;
  const cells = await getVisibleView(page).getByRole("row", { name: /\(i\)/ }).getByRole("cell").allTextContents();
  expect(cells.slice(1)).toEqual([
    before.toFixed(4),
    INVALID_VALUE.toFixed(4),
    `${change > 0 ? "+" : ""}${(100 * change).toFixed(1)}`,
  ]);
  expect(await getVisibleView(page).getByRole("slider").first().getAttribute("aria-valuetext")).toMatch(
    /^Age 53; A: AVÖ 1999-P part 2, Mixed: 0\.\d+; B: MadeUp: 0\.\d+$/,
  );

  await page.getByRole("button", { name: "Write to a new sheet" }).click();
  await page.getByText("Added: Comparison, Rates A, Rates B.").waitFor();
  expect(workbook.sheetValues("Comparison").find((row) => row[1] === "i")![4]).toBeCloseTo(change, 9);
  await page.getByRole("button", { name: "Write to a new sheet" }).click();
  await page.getByText("Added: Comparison (2), Rates A (2), Rates B (2).").waitFor();
  expect(await pane.problems()).toEqual([]);

  await fillFields(page, { "Table B": "range:PerMille" });
  await page.getByText("row 3, column q").waitFor();
  expect(await getVisibleView(page).getByRole("table").count()).toBe(0);
  await navigateToView(page, "calculator");
  expect(await getFieldByLabel(page, "Table").inputValue()).toBe("AVOE1999P");
  await pane.close();
});
