import * as XLSX from "@e965/xlsx";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { readReferenceGrid, toRowObjects } from "../support/data.ts";
import {
  fillFields,
  getFieldByLabel,
  getVisibleView,
  INITIAL_PANE_AGE,
  openPaneAtView,
  readDisplayedValue,
} from "../support/pane.ts";
import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";

// A case of avoe1999p-annuities.csv.
const PENSIONER = {
  Sex: "f",
  "Year of birth": 1995,
  Age: 89,
  Interest: 4,
  "Pension age": 62,
  Payment: 12,
  Group: "workers",
};
const PENSIONER_VALUE = 6.07617022858;

const insertButton = (page) => page.getByRole("button", { name: "Insert at selection" });

test("a newcomer sees a result without scrolling, and one click puts it in a cell", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.select("C4");
  const pane = await openPaneAtView("calculator", { workbook, height: 700, suffix: "" });
  const box = (await insertButton(pane.page).boundingBox())!;
  expect(box.y + box.height).toBeLessThan(700);
  await insertButton(pane.page).click();
  await pane.page.getByText("Inserted in Sheet1!C4.").waitFor();
  expect(workbook.formula("C4")).toBe(
    `=AVOE_ANNUITY("AVOE1999P","m",1975,${INITIAL_PANE_AGE},0.06,"ap",65,12,"group=mixed")`,
  );
  expect(workbook.value("C4").toFixed(4)).toBe(await readDisplayedValue(pane.page, "ap"));
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("the values follow the fields, and a faulty field shows its message in place of any result", async () => {
  const pane = await openPaneAtView("calculator", { workbook: new SimulatedWorkbook() });
  const { page } = pane;
  await fillFields(page, PENSIONER);
  expect(await readDisplayedValue(page, "p")).toBe(PENSIONER_VALUE.toFixed(4));

  for (const [label, typed, message] of [
    ["Interest", "60", "Interest is 60 %. Allowed: -5 % to 25 %."],
    ["Interest", "", "Interest is empty."],
    ["Age", "50.5", "Age is 50.5. Allowed: whole numbers"],
    ["Year of birth", "1,995", "could mark thousands or decimals"],
  ]) {
    await fillFields(page, { [label]: typed });
    await page.getByText(message).waitFor();
    await getFieldByLabel(page, label).blur();
    expect(await page.locator("[data-benefit]").count()).toBe(0);
    expect(await insertButton(page).count()).toBe(0);
    if (typed === "60") expect(await pane.problems()).toEqual([]);
    await fillFields(page, { [label]: PENSIONER[label] });
  }
  await fillFields(page, { "Year of birth": 1800, Age: 89 });
  await page.getByText("AVOE1999P covers 1880 to 2050").first().waitFor();
  await pane.close();
});

test("a table without groups is passed none, and a value it cannot give shows the reason", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("calculator", { workbook });
  const { page } = pane;
  await fillFields(page, { Table: "AT2008", "Spouse born in": "" });
  expect(await getFieldByLabel(page, "Group").count()).toBe(0);
  await insertButton(page).click();
  await waitUntil(() =>
    expect(workbook.formula("A1")).toBe(`=AVOE_ANNUITY("AT2008","m",1975,${INITIAL_PANE_AGE},0.06,"ap",65,12)`),
  );
  expect(await readDisplayedValue(page, "aw")).toBe("n/a");
  await page.locator('[data-benefit="aw"] button').click();
  await page.locator('[data-benefit="aw"]').getByText("The table has no column h").waitFor();
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("an occupied cell is overwritten only on request, and Excel's failures get a message", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.type("A1", "mine");
  const pane = await openPaneAtView("calculator", { workbook });
  const { page } = pane;
  const question = page.getByRole("alertdialog", { name: "Sheet1!A1 is not empty. Overwrite it?" });
  await insertButton(page).click();
  await question.waitFor();
  expect(await pane.problems()).toEqual([]);
  await page.keyboard.press("Enter");
  await question.waitFor({ state: "detached" });

  await insertButton(page).click();
  await question.waitFor();
  await getFieldByLabel(page, "Age").focus();
  await question.waitFor({ state: "detached" });
  expect(workbook.value("A1")).toBe("mine");

  await insertButton(page).click();
  await question.getByRole("button", { name: "Overwrite" }).click();
  await waitUntil(() => expect(workbook.formula("A1")).toMatch(/^=AVOE_ANNUITY/));

  workbook.editing = true;
  await insertButton(page).click();
  await page.getByRole("alert").getByText("A cell is being edited").waitFor();
  await pane.close();
});

test("German Excel gets German texts and numbers, and an English formula with the site's namespace", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("calculator", { workbook, language: "de-AT", namespace: "PT" });
  const { page } = pane;
  expect(await page.locator("html").getAttribute("lang")).toBe("de");
  await fillFields(page, {
    Geschlecht: "f",
    Geburtsjahr: 1995,
    Alter: 89,
    Rechnungszins: "4,0",
    Pensionsalter: 62,
    Personengruppe: "workers",
  });
  expect(await readDisplayedValue(page, "p")).toBe("6,0762");
  expect(await page.locator("[data-benefit] code").textContent()).toBe(
    '=PT.AVOE_ANNUITY("AVOE1999P";"f";1995;89;0,04;"ap";62;12;"group=workers")',
  );
  await page.getByRole("button", { name: "An Markierung einfügen" }).click();
  await waitUntil(() => expect(workbook.value("A1")).toBeCloseTo(PENSIONER_VALUE, 6));
  await pane.close();
});

test("the chart is read by keyboard and pointer, and as a table that renders only the rows in sight", async () => {
  const [expected] = toRowObjects(readReferenceGrid("avoe1999p-rates.csv"));
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("calculator", { workbook });
  const { page } = pane;
  await fillFields(page, { Sex: expected.sex, "Year of birth": expected.birth_year, Group: expected.group });
  const chart = page.getByRole("slider");
  await chart.press("Home");
  for (let age = 14; age < expected.age; age++) await chart.press("ArrowRight");
  expect(await chart.getAttribute("aria-valuetext")).toContain(
    `Age ${expected.age}; Death, active (qa): ${Number(expected.qa.toPrecision(6))}`,
  );
  await chart.hover({ position: { x: 240, y: 80 } });
  await waitUntil(async () => expect(Number(await chart.getAttribute("aria-valuenow"))).toBeGreaterThan(90));

  await page.getByText("Show the figures").click();
  const table = getVisibleView(page).getByRole("table");
  expect(await table.getAttribute("aria-rowcount")).toBe("113");
  expect(await table.getByRole("row").count()).toBeLessThan(50);
  await table.locator("..").press("End");
  await table.getByRole("cell", { name: "125", exact: true }).waitFor();

  await page.getByText("Formula for all rates").click();
  await insertButton(page.locator("details", { hasText: "Formula for all rates" })).click();
  await waitUntil(() => expect(workbook.value("B8")).toBeCloseTo(expected.qa, 9));
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

test("without Office.js the page is a calculator that copies formulas and downloads the tables", async () => {
  const pane = await openPaneAtView("calculator", { offline: true });
  const { page } = pane;
  await fillFields(page, PENSIONER);
  await page.getByRole("button", { name: "Copy formula" }).click();
  await page.getByText("Copied.").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '=AVOE_ANNUITY("AVOE1999P","f",1995,89,0.04,"ap",62,12,"group=workers")',
  );

  const { name, bytes } = await pane.download(() =>
    page.getByRole("button", { name: "Download rates and values" }).click(),
  );
  expect(name).toBe("AVOE1999P-f-1995.xlsx");
  const { Sheets } = XLSX.read(bytes);
  expect(
    XLSX.utils.sheet_to_json<any>(Sheets["Present values"], { range: 3 }).find((row) => row.age === 89).p,
  ).toBeCloseTo(PENSIONER_VALUE, 6);
  expect(XLSX.utils.sheet_to_json(Sheets.Rates, { range: 3 })).toHaveLength(112);
  expect(XLSX.utils.sheet_to_json(Sheets.Basis, { header: 1 })).toEqual(
    expect.arrayContaining([
      ["Interest", 0.04],
      ["Group", "Workers"],
    ]),
  );
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

describe("the pane leads to the right number", () => {
  const valuesOf = (page, ...labels) => Promise.all(labels.map((label) => getFieldByLabel(page, label).inputValue()));
  const YEARS = ["Valuation year", "Year of birth", "Age", "Spouse born in"];

  test("age and spouse follow the year of birth, and an age moves what was not just typed", async () => {
    const pane = await openPaneAtView("calculator");
    const { page } = pane;
    await fillFields(page, { "Valuation year": 2026, "Year of birth": 1960 });
    expect(await valuesOf(page, ...YEARS)).toEqual(["2026", "1960", "66", "1963"]);
    expect(Number(await readDisplayedValue(page, "pw"))).toBeCloseTo(3.36, 2);
    await fillFields(page, { Age: 65 });
    expect(await valuesOf(page, ...YEARS)).toEqual(["2025", "1960", "65", "1963"]);
    await fillFields(page, { "Valuation year": 2030, Age: 40 });
    expect(await valuesOf(page, ...YEARS)).toEqual(["2030", "1990", "40", "1993"]);
    await pane.close();
  });

  test("a fraction typed as per cent gets a hint, and a success goes with the next step", async () => {
    const pane = await openPaneAtView("calculator", { workbook: new SimulatedWorkbook(), language: "de-AT" });
    const { page } = pane;
    await page.getByRole("button", { name: "Arbeitsmappe erstellen" }).click();
    await page.getByText(/^Hinzugefügt/).waitFor();
    await fillFields(page, { Rechnungszins: "0,03" });
    await page.getByText("Gelesen als 0,03 %. Für 3 % geben Sie 3 ein.").waitFor();
    await page.getByText(/^Hinzugefügt/).waitFor({ state: "detached" });
    await fillFields(page, { Rechnungszins: "0,5" });
    expect(await page.getByText(/Gelesen als/).count()).toBe(0);
    await pane.close();
  });

  test("unisex and the collective method are offered only by a table that has them", async () => {
    const pane = await openPaneAtView("calculator");
    const { page } = pane;
    const sexes = () => getFieldByLabel(page, "Sex").locator("option:enabled").allInnerTexts();
    expect(await sexes()).toEqual(["Male", "Female"]);
    await fillFields(page, { "Spouse born in": "" });
    expect(await getFieldByLabel(page, "Spouse born in").getAttribute("placeholder")).toBeNull();
    await page.getByText("the table has no collective method").waitFor();
    await fillFields(page, { Table: "AT2008" });
    expect(await sexes()).toEqual(["Male", "Female", "Unisex"]);
    await fillFields(page, { Sex: "u", Table: "AVOE1999P" });
    await page.getByText("Not in this table.").waitFor();
    await pane.close();
  });

  test("options act on values and formulas, and are stated; a survivor has her pension in payment", async () => {
    const pane = await openPaneAtView("calculator");
    const { page } = pane;
    await fillFields(page, PENSIONER);
    await page.getByText(/Pensions are paid monthly in advance \(approximation of order 1.5\), and do not/).waitFor();
    const widow = Number(await readDisplayedValue(page, "w"));
    expect(widow).toBeCloseTo(
      AVOE_ANNUITY("AVOE1999P", "f", 1995, 89, 0.04, "w", 62, 12, "group=workers") as number,
      4,
    );
    await page.locator("summary", { hasText: "Options" }).click();
    await fillFields(page, { Paid: "arrears" });
    // In arrears, the first of the twelve instalments falls away.
    expect(await readDisplayedValue(page, "p")).toBe((PENSIONER_VALUE - 1 / 12).toFixed(4));
    await fillFields(page, { "Further options": "loading=0.9" });
    await page.getByText(/Further options: loading=0.9. Pensions are paid monthly in arrears/).waitFor();
    await page.getByText(/^=AVOE_ANNUITY.*timing=arrears; loading=0.9/).waitFor();
    await page.getByText(/The RG99Li10 workbook has no cell for the option loading/).waitFor();
    expect(await page.getByRole("button", { name: "Download workbook" }).isDisabled()).toBe(true);
    expect(await pane.problems()).toEqual([]);
    await pane.close();
  });
});
