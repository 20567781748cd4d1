// The questions about a list. The totals are the tax provisions that the specification gives for these lists.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { buildWorkbookBytes } from "../import/support.ts";
import { type PaneOptions, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { FIVE_MEMBERS_PRESENT_VALUE, getMemberFilePath } from "../support/five-members.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  openPaneAtView,
  uploadFile,
} from "../support/pane.ts";

const [WITHOUT_LEAVER, WITH_LEAVER, PENSIONS] = ["149,730.00", "208,530.00", "342,077.92"];

const readList = (name: string) => readFileSync(path.join(__dirname, "../support/cases", name));
const readListRows = (name: string) =>
  String(readList(name))
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(";"));
const getQuestions = (page: Page) => getVisibleView(page).getByRole("group", { name: /^(Question|Frage) \d/ });
const getAnswer = (page: Page, name: RegExp) => getQuestions(page).getByRole("button", { name });
const waitForTotal = (page: Page, name: string) =>
  getVisibleView(page).getByRole("cell", { name, exact: true }).first().waitFor();

async function uploadList(page: Page, name: string, buffer: Buffer = readList(name)) {
  await getVisibleView(page)
    .getByRole("group", { name: /^(List of staff|Further list)/ })
    .last()
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

async function expectNoReport(page: Page) {
  await page.getByText("Answer the open questions first.").waitFor();
  expect(await page.getByRole("button", { name: /^(Download|Write) the report/ }).count()).toBe(0);
}

async function openTaxYearEnd(options: PaneOptions = {}) {
  const pane = await openPaneAtView("year-end", { width: 350, ...options });
  await fillFields(pane.page, { "Valuation date": "31.12.2026" });
  for (const name of ["UGB", "IAS 19"]) await pane.page.getByRole("checkbox", { name, exact: true }).uncheck();
  return pane;
}

test("each answer shows its total, takes one key press, and can be taken back", async () => {
  const pane = await openTaxYearEnd();
  const { page } = pane;
  await uploadList(page, "st02-flag.csv");
  await getAnswer(page, RegExp(`^value them like the others.*${WITH_LEAVER}`)).waitFor();
  await expectNoReport(page);
  expect(await pane.problems()).toEqual([]);
  await clickButton(page, "Go to the questions");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await waitForTotal(page, WITHOUT_LEAVER);
  expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Questions and answers");
  await page
    .getByRole("listitem")
    .filter({ hasText: /"im Stand" says "N".*leave these rows out/ })
    .first()
    .waitFor();
  expect(await pane.problems()).toEqual([]);
  await clickButton(page, "Take back");
  await expectNoReport(page);
  await getAnswer(page, /^ignore the column/).click();
  await waitForTotal(page, WITH_LEAVER);
  await clickButton(page, "Take back");
  await expectNoReport(page);

  for (const [file, answer] of [
    ["st01-exit-column.csv", "Date of exit"],
    ["st20-struck.xlsx", "leave these rows out"],
  ]) {
    await uploadList(page, file);
    await getAnswer(page, RegExp(`${answer}.*${WITHOUT_LEAVER}`)).click();
    await waitForTotal(page, WITHOUT_LEAVER);
  }
  await uploadList(page, "st23-pension-without-unit.csv");
  await clickButton(page, "Discard these choices");
  await getAnswer(page, /^paid 14 times a year.*\d\.\d\d/).click();
  await waitForTotal(page, "58,800.00");
  await pane.close();
}, 240_000);

test("open questions stand together, a double click answers one, and a number must be readable", async () => {
  const pane = await openTaxYearEnd({ width: 1100 });
  const { page } = pane;
  await uploadList(page, "st16-unknown-words.csv");
  await getAnswer(page, /Monthly salary.*23,900.00/).waitFor();
  expect(await getQuestions(page).count()).toBe(2);
  const secondQuestion = await getQuestions(page).last().elementHandle();
  await getAnswer(page, /Date of entry/).dblclick({ delay: 50 });
  await getAnswer(page, RegExp(`Monthly salary.*${WITHOUT_LEAVER}`)).waitFor();
  expect(await secondQuestion!.evaluate((element) => element.isConnected)).toBe(true);
  await getAnswer(page, /Monthly salary/).click();
  await waitForTotal(page, WITHOUT_LEAVER);

  await uploadList(page, "st11-leave.csv");
  await fillFields(page, { "this monthly pay": 38 });
  await fillFields(page, { "this monthly pay": "38o0" });
  expect(await getAnswer(page, /^Apply/).isDisabled()).toBe(true);
  await fillFields(page, { "this monthly pay": 3800 });
  await page.keyboard.press("Enter");
  await waitForTotal(page, WITHOUT_LEAVER);
  expect(await pane.problems()).toEqual([]);
  await pane.close();
}, 240_000);

test("a second sheet, a repeated file and an implausible rate are asked about", async () => {
  const pane = await openTaxYearEnd();
  const { page } = pane;
  await uploadList(page, "two-sheets.xlsx");
  await getAnswer(page, /^read both sheets/).click();
  await getAnswer(page, RegExp(`^men in every row.*${PENSIONS}`)).waitFor();
  await getAnswer(page, /^men in every row/).click();
  await waitForTotal(page, PENSIONS);

  await uploadList(page, "hidden-sheet.xlsx");
  await page.getByText(/^hidden-sheet.xlsx, .*cells/).waitFor();
  await clickButton(page, "Discard these choices");
  await waitForTotal(page, PENSIONS);
  const sheetField = getFieldByLabel(page, "Sheet");
  expect(await sheetField.locator("option:not(:checked)").allInnerTexts()).toEqual(["2019 alt (hidden)"]);

  await uploadList(page, "staff.csv");
  await clickButton(page, "Add a sheet or file");
  await uploadList(page, "staff.csv");
  await getAnswer(page, /^value both rows.*684,155.84/).waitFor();
  await expectNoReport(page);
  expect(await pane.problems()).toEqual([]);
  await getAnswer(page, /^value only the first row/).click();
  await waitForTotal(page, PENSIONS);

  await page.getByRole("checkbox", { name: "IAS 19", exact: true }).check();
  await fillFields(page, {
    "Interest, IAS 19": 3.9,
    "Salary growth": 2,
    "Pension increase": 0,
    "Past salary growth": 0,
    Withdrawal: 100,
  });
  await getQuestions(page)
    .getByText(/Withdrawal.*100/)
    .waitFor();
  await expectNoReport(page);
  await getAnswer(page, /1 %.*IAS 19/).waitFor();
  await getAnswer(page, /1 %/).click();
  await page.getByText(/Corrected assumption.*use 1 %/).waitFor();
  await waitForTotal(page, PENSIONS);
  await pane.close();
}, 240_000);

test("next year keeps the answers, lets them be taken back, and asks about a pensioner who is gone", async () => {
  const pane = await openTaxYearEnd();
  const { page } = pane;
  const [header, ...people] = readListRows("staff.csv");
  const leaver = ["6", "m", "09.05.1966", "01.01.1990", "7000", "aktiv", "9000", "N"];
  const pensioner = ["7", "w", "02.04.1951", "01.04.1981", "", "Pensionist", "12000", "J"];
  const rows = [[...header, "im Stand"], ...people.map((row) => [...row, "J"]), leaver];
  const toCsv = (list: string[][]) => Buffer.from(list.map((row) => row.join(";")).join("\n"));
  await uploadList(page, "2026.csv", toCsv([...rows, pensioner]));
  await getAnswer(page, /^leave these rows out/).click();
  const { name, bytes } = await pane.download(() => clickButton(page, "Download the report"));

  await page.getByText("Stored inputs").click();
  await page.getByRole("button", { name: "Forget everything" }).click();
  await uploadFile(page, name, bytes);
  await page.getByText("The report at 2026-12-31 is in use.").waitFor();
  await uploadList(page, "2027.csv", toCsv(rows));
  await getQuestions(page).getByText(/\b7\b/).first().waitFor();
  await expectNoReport(page);
  expect(await getQuestions(page).count()).toBe(1);
  await getAnswer(page, /./).click();
  await page.getByRole("button", { name: "Download the report" }).waitFor();
  await page.getByRole("listitem").filter({ hasText: "Rows with im Stand: N" }).getByRole("button").click();
  await getQuestions(page).getByText('"im Stand" says "N"').waitFor();
  await expectNoReport(page);
  expect(await pane.problems()).toEqual([]);
  await pane.close();
}, 240_000);

test("the questions of a large list and of its second sheet come through the worker", async () => {
  const pane = await openTaxYearEnd();
  const { page } = pane;
  const [header, ...people] = readListRows("st02-flag.csv");
  // 200 copies of the list. Other days of birth keep the people apart, and do not change the tax Abfertigung.
  const rows = Array.from({ length: 1200 }, (_, index) => {
    const [, sex, birth, entry, salary, flag] = people[index % 6];
    const copy = Math.floor(index / 6);
    return [index + 1, sex, `${1 + (copy % 28)}.${1 + Math.floor(copy / 28)}.${birth.slice(-4)}`, entry, +salary, flag];
  });
  const sheets = { Wien: [header, ...rows.slice(0, 6)], Graz: [header, ...rows.slice(6)] };
  await uploadList(page, "large.xlsx", Buffer.from(buildWorkbookBytes("xlsx", sheets)));
  await getAnswer(page, /^read both sheets/).click();
  await getAnswer(page, /^leave these rows out.*29,946,000.00/).click();
  await waitForTotal(page, "29,946,000.00");
  expect(page.workers().length).toBeGreaterThan(0);
  expect(await pane.problems()).toEqual([]);
  await pane.close();
}, 240_000);

test("a selection's hidden and struck rows are asked about, in German", async () => {
  const workbook = new SimulatedWorkbook();
  const rows = readListRows("st02-flag.csv").map((row) => ["", ...row.slice(0, -1)]);
  workbook.addSheet("HR", [[], [], ...rows]);
  workbook.setFormat("HR!8:8", "RowHidden", true);
  workbook.setFormat("HR!B9:E9", "Font.Strikethrough", true);
  // One struck amount does not strike its row.
  workbook.setFormat("HR!F5", "Font.Strikethrough", true);
  workbook.select("HR!C5");
  const pane = await openPaneAtView("list", { workbook, language: "de-AT", width: 350 });
  const { page } = pane;
  await fillFields(page, { "Die Liste enthält": "staff" });
  await clickButton(page, "Markierung übernehmen");
  const getQuestion = (hasText: string) => getQuestions(page).filter({ hasText });
  const hidden = getQuestion("weggefiltert: Zeile 8 [Personalnummer 5].");
  const struck = getQuestion("Durchgestrichen: Zeile 9 [Personalnummer 6].");
  await struck.getByRole("button", { name: /auslassen.*23.900,00/ }).waitFor();
  expect(await pane.problems()).toEqual([]);
  await struck.getByRole("button", { name: /auslassen/ }).click();
  expect(await page.getByRole("button", { name: "Sauberen Bereich einfügen" }).count()).toBe(0);
  await hidden.getByRole("button", { name: /wie die anderen/ }).click();
  await clickButton(page, "Sauberen Bereich einfügen");
  await page.getByText(/^Formeln erreichen ihn/).waitFor();
  const ids = workbook.sheetValues(workbook.sheetNames()[2]).map(([id]) => String(id));
  expect(ids.filter((id) => /^\d$/.test(id))).toEqual(["1", "2", "3", "4", "5"]);
  await pane.close();
});

test("of a long selection, only the block with a hidden row is read row by row", async () => {
  const workbook = new SimulatedWorkbook();
  const rows = Array.from({ length: 2000 }, (_, index) => [1975 + (index % 40), 1000 + index]);
  workbook.type("A1", [["Jahr", "Betrag"], ...rows]);
  workbook.select("A1:B2001");
  const calls: string[] = [];
  workbook.failWhen = (call) => void (/RowHidden|Properties/.test(call) && calls.push(call));
  const pane = await openPaneAtView("fbs", { workbook });
  const { page } = pane;
  await page.getByText("Take them from a list").click();
  await clickButton(page, "Use the selection");
  await page.getByText("A1:B2001").first().waitFor();
  expect(calls.splice(0)).toEqual(["Range.RowHidden"]);
  workbook.setFormat("1234:1234", "RowHidden", true);
  await clickButton(page, "Use the selection");
  await getQuestions(page).getByText("Hidden or filtered out: row 1234.").waitFor();
  expect(calls.filter((call) => call !== "Range.RowHidden")).toEqual(["Range.GetRowProperties"]);
  await page.getByText("Answer the open questions first.").waitFor();
  await getAnswer(page, /^leave these rows out.*rows/).waitFor();
  await pane.close();
});

test("a portfolio has no total while an assumption is implausible, and takes the correction", async () => {
  const pane = await openPaneAtView("portfolio", { width: 350 });
  const { page } = pane;
  await fillFields(page, { "Valuation date": "31.12.2026", Interest: 0.03, Payment: 1 });
  await uploadFile(page, "members.csv", readFileSync(getMemberFilePath("hr00-reference.csv")));
  const total = FIVE_MEMBERS_PRESENT_VALUE.toLocaleString("en", { maximumFractionDigits: 2 });
  const correction = getAnswer(page, RegExp(`3 %.*${total}`));
  await correction.waitFor();
  expect(await page.getByRole("cell", { name: total }).count()).toBe(0);
  expect(await page.getByRole("button", { name: /^Download/ }).isDisabled()).toBe(true);
  await correction.click();
  await page.getByText(/Corrected assumption.*use 3 %/).waitFor();
  await waitForTotal(page, total);
  await fillFields(page, { Withdrawal: 100 });
  await getQuestions(page)
    .getByText(/Withdrawal.*100/)
    .waitFor();
  await waitUntil(async () => expect(await page.getByRole("cell", { name: total }).count()).toBe(0));
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("counts are not graduated while a row is struck through", async () => {
  const workbook = new SimulatedWorkbook();
  const rows = Array.from({ length: 30 }, (_, index) => [60 + index, Math.round(100 * 1.1 ** index), 10_000]);
  workbook.type("A1", [["age", "deaths", "exposure"], ...rows]);
  workbook.setFormat("A31:C31", "Font.Strikethrough", true);
  workbook.select("A1:C31");
  const pane = await openPaneAtView("graduate", { workbook, width: 350 });
  const { page } = pane;
  await clickButton(page, "Use the selection");
  await getAnswer(page, /^leave these rows out.*rows 29/).waitFor();
  expect(await getVisibleView(page).locator("canvas").count()).toBe(0);
  await getAnswer(page, /^leave these rows out/).click();
  await getVisibleView(page).locator("canvas").first().waitFor();
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});
