import { readFileSync } from "node:fs";
import { buildWorkbookBytes } from "../import/support.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { toRowObjects } from "../support/data.ts";
import {
  FIVE_MEMBERS,
  FIVE_MEMBERS_PRESENT_VALUE,
  GERMAN_EXPORT_HEADER,
  getMemberFilePath,
  toGermanExportCells,
} from "../support/five-members.ts";
import { fillFields, getVisibleView, openPaneAtView } from "../support/pane.ts";

const TOTAL = "832,242.09";
const upload = (page, name, buffer = readFileSync(getMemberFilePath(name)), input = 0) =>
  getVisibleView(page)
    .locator("input[type=file]")
    .nth(input)
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
const cell = (page, name) => getVisibleView(page).getByRole("cell", { name, exact: true }).first();
const press = (page, name) => getVisibleView(page).getByRole("button", { name }).click();

async function openPortfolio(options = {}) {
  const pane = await openPaneAtView("portfolio", { width: 350, ...options });
  await fillFields(pane.page, { "Valuation date": "31.12.2026", Interest: 3, Payment: 1 });
  return pane;
}

function manyMembers(count: number) {
  const rows = Array.from({ length: count }, (_, index) =>
    toGermanExportCells(FIVE_MEMBERS[index % 5], { id: index + 1 }),
  );
  return Buffer.from(buildWorkbookBytes("xlsx", { Liste: [GERMAN_EXPORT_HEADER.split(";"), ...rows] }));
}

test("a workbook gives the command's total, and a refused file clears it", async () => {
  const pane = await openPortfolio();
  await upload(pane.page, "hr09-real-dates.xlsx");
  await cell(pane.page, TOTAL).waitFor();
  await cell(pane.page, "73,850.00").waitFor();
  expect(await pane.problems()).toEqual([]);
  await upload(pane.page, "cut.xlsx", readFileSync(getMemberFilePath("hr09-real-dates.xlsx")).subarray(0, 900));
  await getVisibleView(pane.page)
    .getByText(/cut\.xlsx.*(damaged|read)/)
    .waitFor();
  expect(await getVisibleView(pane.page).getByRole("table").count()).toBe(0);
});

test("an open question holds back the total, and its answer is saved for next time", async () => {
  const pane = await openPortfolio();
  await upload(pane.page, "hr15-header-says-monthly.csv");
  await getVisibleView(pane.page).getByRole("group", { name: "Question 1" }).getByText("Monatliche Pension").waitFor();
  expect(await getVisibleView(pane.page).getByRole("table").count()).toBe(0);
  await press(pane.page, "paid 14 times a year");
  await cell(pane.page, TOTAL).waitFor();
  await pane.page.getByText("Mapping for next time").click();
  const { name, bytes } = await pane.download(() => press(pane.page, "Save the mapping"));

  const { page } = await openPortfolio();
  await upload(page, "hr15-header-says-monthly.csv");
  await page.getByText("Mapping for next time").click();
  await upload(page, name, bytes, 1);
  await cell(page, TOTAL).waitFor();
});

test("one selected cell takes the list around it, and a corrected column goes into a clean range", async () => {
  const workbook = new SimulatedWorkbook();
  const header = GERMAN_EXPORT_HEADER.replace("Jahrespension", "LA 810").split(";");
  const sheet = [
    ["Pensionen"],
    [],
    header,
    ...FIVE_MEMBERS.map((person) => toGermanExportCells(person, { pension: person.pension })),
  ];
  workbook.addSheet("HR", sheet);
  workbook.select("HR!C5");
  const before = workbook.values("HR!A1:F9");
  const pane = await openPortfolio({ workbook });
  await press(pane.page, "Use the selection");
  await getVisibleView(pane.page).getByText("'HR'!A1:E8").waitFor();
  await fillFields(pane.page, { "LA 810": "pension" });
  await getVisibleView(pane.page).getByText('whether the amounts in "LA 810" are yearly or monthly').waitFor();
  await press(pane.page, /^yearly/);
  await cell(pane.page, TOTAL).waitFor();
  await press(pane.page, /^Write/);
  await getVisibleView(pane.page).getByText("Added: Valuation, Payments, Members, Check.").waitFor();
  expect(toRowObjects(workbook.values("Members!A2:E7"))).toMatchObject(
    FIVE_MEMBERS.map(({ id, sex, pension }) => ({ id, sex, pension })),
  );
  expect(workbook.value("Valuation!F14")).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
  expect(workbook.values("HR!A1:F9")).toEqual(before);
  expect(await pane.problems()).toEqual([]);
});

test("a large list is read and valued in a worker", async () => {
  const pane = await openPortfolio();
  await upload(pane.page, "many.xlsx", manyMembers(5000));
  await getVisibleView(pane.page)
    .getByRole("cell", { name: /^832,242,092\.2/ })
    .first()
    .waitFor();
  expect(pane.page.workers()).toHaveLength(1);
  expect(await pane.problems()).toEqual([]);
});

test("cancelling ends the worker and leaves no result", async () => {
  const { page } = await openPortfolio();
  await upload(page, "many.xlsx", manyMembers(40_000));
  await waitUntil(() => expect(page.workers()).toHaveLength(1));
  await press(page, "Cancel");
  await waitUntil(() => expect(page.workers()).toHaveLength(0));
  expect(await getVisibleView(page).getByRole("table").count()).toBe(0);
});

test("the import of a list writes a named range, in German", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("list", { workbook, language: "de-AT", width: 350 });
  await upload(pane.page, "hr11-monthly-in-footnote.xlsx");
  await press(pane.page, "Sauberen Bereich einfügen");
  await pane.page.getByText("Formeln erreichen ihn als Bestand.").waitFor();
  expect(toRowObjects(workbook.values("Bestand!A2:F7")).map(({ pension }) => pension)).toEqual(
    FIVE_MEMBERS.map(({ pension }) => pension),
  );
  expect(await pane.problems()).toEqual([]);
});
