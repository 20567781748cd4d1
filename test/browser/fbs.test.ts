import { readFileSheets } from "../../src/import/read-file.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { toRowObjects } from "../support/data.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  openPaneAtView,
  reloadPane,
  uploadFile,
} from "../support/pane.ts";
import { giveConsent, insertFormula, openFormulas, waitForText } from "../support/stored-inputs.ts";

/** Printed in BGBl. 577/1985 for a man who pays at 40 and retires at 65. */
const FACTOR = 0.01264;

test("typed contributions give the pension, which goes into a live sheet with its factors", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("fbs", { workbook });
  const { page } = pane;
  await page.getByText(/govern contributions paid from 1986 to 31 March 2016/).waitFor();
  await page.getByRole("row", { name: `40 ${FACTOR}` }).waitFor();

  await fillFields(page, { "Year of birth": 1955, "Pension starts in": 2020, Year: 1995, Euros: 1000 });
  await page
    .getByRole("alert")
    .getByText(/revaluation/)
    .waitFor();
  await fillFields(page, { Revaluation: 1.5 });
  await clickButton(page, "Add a contribution");
  const second = page.getByRole("group", { name: "Contribution 2" });
  for (const [label, value] of Object.entries({ Year: "1980", Euros: "500", Revaluation: "2" })) {
    await second.getByLabel(label).fill(value);
  }
  // Before 1986 a contribution earns a flat 1 %.
  const monthly = 1500 * FACTOR + 1000 * 0.01;
  await page.getByRole("row", { name: `Monthly, 14 times a year ${monthly.toFixed(2)}` }).waitFor();
  expect(await pane.problems()).toEqual([]);

  await clickButton(page, "Write to a new sheet");
  await page.getByText("Added: Höherversicherung, Contributions, Factors.").waitFor();
  const total = () => toRowObjects(workbook.values("Höherversicherung!A9:J12")).at(-1)!;
  expect(total()).toMatchObject({
    year: "total",
    monthly: expect.closeTo(monthly, 9),
    yearly: expect.closeTo(14 * monthly, 9),
  });
  workbook.type("Contributions!B5", 0.5);
  await waitUntil(() => expect(total().monthly).toBeCloseTo(1500 * FACTOR + 0.01, 9));
  await pane.close();
});

test("in German, a list with a later contribution needs the user's later factors", async () => {
  const pane = await openPaneAtView("fbs", { language: "de-AT" });
  const { page } = pane;
  await page.getByText("Aus einer Liste übernehmen").click();
  await uploadFile(
    page,
    "Beiträge.csv",
    "Einzahlungen;;\nDatum;Betrag;Aufwertungsfaktor\n15.03.2001;1.000,00;1,5\n01.12.2020;2.000,00;1,25\n",
  );
  await page
    .getByRole("alert")
    .getByText(/dieser Beitrag stammt von 01.12.2020/)
    .waitFor();
  await page.getByText("Beiträge nach dem 31. März 2016").click();
  // These factors are made up.
  const later = getVisibleView(page).getByRole("group", { name: "Spätere Faktoren" });
  await later.getByRole("textbox").fill("Alter\t65\n58\t0,0041\n59\t0,004");
  await page
    .getByRole("row", { name: `Monatlich, 14-mal im Jahr ${(1500 * FACTOR + 10).toFixed(2).replace(".", ",")}` })
    .waitFor();
  await getFieldByLabel(page, "Ausgabe").selectOption("1985-draft");
  await page
    .getByRole("status")
    .getByText(/nie in Kraft/)
    .waitFor();
  const { name } = await pane.download(() => clickButton(page, "Als .xlsx herunterladen"));
  expect(name).toBe("Höherversicherung.xlsx");
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});

/** A man who pays at 40 and retires at 65. */
const TYPED_CASE = { "Year of birth": 1955, "Pension starts in": 2020, Year: 1995, Euros: 1000, Revaluation: 1.5 };
const waitForMonthly = (page, amount: number) =>
  page.getByRole("row", { name: `Monthly, 14 times a year ${amount.toFixed(2)}` }).waitFor();

test.each(["a plain browser", "Excel"])(
  "in %s, the typed case outlasts a reload, and so does a faulty field",
  async (host) => {
    const pane = await openPaneAtView("fbs", { workbook: host === "Excel" ? new SimulatedWorkbook() : undefined });
    const { page } = pane;
    await fillFields(page, { ...TYPED_CASE, Benefit: "survivor" });
    await reloadPane(page, "fbs");
    await waitForMonthly(page, 1500 * FACTOR * 0.6);
    await fillFields(page, { Euros: "10x0" });
    await reloadPane(page, "fbs");
    expect(await getFieldByLabel(page, "Euros").inputValue()).toBe("10x0");
    expect(await page.getByRole("row", { name: /Monthly, 14/ }).count()).toBe(0);
    await pane.close();
  },
);

test("typed rows return when the list box is emptied, and never stand in for a list that was not kept", async () => {
  const pane = await openPaneAtView("fbs");
  const { page } = pane;
  await fillFields(page, TYPED_CASE);
  await page.getByText("Take them from a list").click();
  const listBox = getFieldByLabel(page, "Paste cells here").first();
  await listBox.fill("x");
  await getFieldByLabel(page, "Euros").waitFor({ state: "detached" });
  await listBox.fill("");
  await waitForMonthly(page, 1500 * FACTOR);

  const list = "year,amount,revaluation\n1995,2000,1.5\n";
  await uploadFile(page, "paid.csv", list);
  await waitForMonthly(page, 3000 * FACTOR);
  await reloadPane(page, "fbs");
  await waitForText(page, "Choose paid.csv again.");
  expect(await page.getByRole("row", { name: /Monthly, 14/ }).count()).toBe(0);
  await uploadFile(page, "paid.csv", list);
  await giveConsent(page);
  await reloadPane(page, "fbs");
  await waitForMonthly(page, 3000 * FACTOR);
  await pane.close();
});

test("a survivor's row multiplies out, on screen and in the download", async () => {
  const pane = await openPaneAtView("fbs");
  const { page } = pane;
  await fillFields(page, { ...TYPED_CASE, Benefit: "survivor" });
  const cells = page.getByRole("table", { name: "By contribution" }).getByRole("cell");
  expect(await cells.allInnerTexts()).toEqual(["1995", "1,500.00", "0.01264 ×\u00a060%", "11.38"]);
  expect(await pane.problems()).toEqual([]);
  const { name, bytes } = await pane.download(() => clickButton(page, "Download .xlsx"));
  expect(toRowObjects((await readFileSheets(bytes, name))[0].grid.slice(8))[0]).toMatchObject({
    revalued: 1500,
    factor: FACTOR,
    share: 0.6,
    monthly: expect.closeTo(1500 * FACTOR * 0.6, 9),
  });
  await pane.close();
});

test("a message numbers a typed contribution as the screen does", async () => {
  const pane = await openPaneAtView("fbs");
  const { page } = pane;
  await fillFields(page, { "Year or date": 1950, Euros: 1000 });
  await waitForText(page, /^Contribution 1: /);
  await fillFields(page, { "Year or date": 1995 });
  await clickButton(page, "Add a contribution");
  await clickButton(page, "Add a contribution");
  const third = page.getByRole("group", { name: "Contribution 3" });
  await third.getByLabel("Euros").fill("500");
  await waitForText(page, /^Contribution 3: /);
  await third.getByLabel("Year or date").fill("2030");
  await waitForText(page, /^Contribution 3: .*2030/);
  await third.getByLabel("Euros").fill("");
  await third.getByLabel("Year or date").fill("2000");
  await waitForText(page, /^Contribution 3: (?!.*2030)/);
  await pane.close();
});

test("the formulas give the figures shown, for typed rows and for a list", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("fbs", { workbook });
  const { page } = pane;
  await fillFields(page, TYPED_CASE);
  const formulas = await openFormulas(page);
  expect(await insertFormula(workbook, formulas)).toEqual([[expect.closeTo(1500 * FACTOR, 9)]]);
  expect(await insertFormula(workbook, formulas, "Yearly")).toEqual([[expect.closeTo(14 * 1500 * FACTOR, 9)]]);
  const factors = toRowObjects(await insertFormula(workbook, await openFormulas(page, 1)));
  expect(factors.find(({ age }) => age === 40)).toMatchObject({ FBS65_m: FACTOR });

  await uploadFile(page, "paid.csv", "year,amount,revaluation\n1995,2000,1.5\n");
  await waitForMonthly(page, 3000 * FACTOR);
  await openFormulas(page);
  await formulas.getByRole("button", { name: "Add the ranges" }).click();
  await formulas.getByText("Added: Contributions.").waitFor();
  const [line] = toRowObjects(await insertFormula(workbook, formulas, "By contribution"));
  expect(line).toMatchObject({ year: 1995, revalued: 3000, monthly: expect.closeTo(3000 * FACTOR, 9) });
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});
