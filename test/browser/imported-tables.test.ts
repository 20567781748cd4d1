// The table import and the imported tables across a reload. All rates are made up.
import { readFileSheets } from "../../src/import/read-file.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  navigateToView,
  openPaneAtView,
  readDisplayedValue,
  reloadPane,
  uploadFile,
} from "../support/pane.ts";
import { CONSENT_LABEL, giveConsent, readStoredFileTexts, waitForText } from "../support/stored-inputs.ts";
import { listIntegerRange } from "../support/tables.ts";

const AGES = listIntegerRange(50, 100);
const LICENSED_LABEL = "This table is licensed";
const computeRate = (age: number, level: number) => Number((level * 1.1 ** (age - 50)).toFixed(6));
const toCsv = (rows: unknown[][]) => rows.map((row) => row.join(",")).join("\n");
const createCsv = (level: number, header = "qx") =>
  toCsv([["age", header], ...AGES.map((age) => [age, computeRate(age, level)])]);
const TWO_YEARS = toCsv([
  ["year", "age", "qx"],
  ...[2029, 2030].flatMap((year) => AGES.map((age) => [year, age, computeRate(age, year === 2029 ? 0.004 : 0.003)])),
]);

/** The yearly annuity from 65 at 6 %, as the calculator shows it. */
function formatAnnuity(level: number) {
  let [sum, survival] = [0, 1];
  for (const age of listIntegerRange(65, 100)) {
    sum += survival * 1.06 ** (65 - age);
    survival *= 1 - computeRate(age, level);
  }
  return sum.toFixed(4);
}

async function expectCalculatorLevel(page, level: number, fields = {}) {
  await navigateToView(page, "calculator");
  await fillFields(page, { ...fields, "Valuation year": 2025, "Year of birth": 1960, Payment: 1 });
  await waitUntil(async () => expect(await readDisplayedValue(page, "p")).toBe(formatAnnuity(level)));
}

const listTableNames = async (page) =>
  (await getFieldByLabel(page, "Table").locator("option").allInnerTexts()).slice(2);

/** Records every text that the page shows from its first frame on. */
const RECORD_TEXTS_SCRIPT = `window.shownTexts = new Set();
  new MutationObserver(() => shownTexts.add(document.body?.textContent)).observe(document, { childList: true, subtree: true, characterData: true });`;
const readShownTexts = (page): Promise<string> => page.evaluate("[...shownTexts].join()");

describe("in a plain browser", () => {
  test("two years of one file are two tables, which outlast a reload until they are removed or forgotten", async () => {
    const pane = await openPaneAtView("import", { initScript: RECORD_TEXTS_SCRIPT });
    const { page } = pane;
    await uploadFile(page, "life.csv", TWO_YEARS);
    for (const year of [2029, 2030]) {
      await fillFields(page, { Year: year });
      expect(await getFieldByLabel(page, LICENSED_LABEL).isChecked()).toBe(false);
      await clickButton(page, "Use in this page");
      await waitForText(page, `values with life ${year}. The table is stored`);
    }
    await expectCalculatorLevel(page, 0.003);

    await reloadPane(page, "calculator");
    expect(await readDisplayedValue(page, "p")).toBe(formatAnnuity(0.003));
    expect(await readShownTexts(page)).not.toMatch(/no longer|was removed|not kept/);
    expect(await listTableNames(page)).toEqual(["life 2029", "life 2030"]);
    await expectCalculatorLevel(page, 0.004, { Table: "range:life 2029" });

    await navigateToView(page, "tables");
    await clickButton(page, "Remove life 2029");
    expect(await pane.problems()).toEqual([]);
    await navigateToView(page, "calculator");
    await waitForText(page, "The table life 2029 was removed.");
    expect(await page.locator("[data-benefit]").count()).toBe(0);
    expect(await readStoredFileTexts(page)).toEqual([expect.stringContaining("life 2030")]);

    await page.getByText("Stored inputs").click();
    await page.getByRole("button", { name: "Forget everything" }).click();
    await page.getByText("Everything is forgotten.").waitFor();
    expect(await listTableNames(page)).toEqual([]);
    expect(await readStoredFileTexts(page)).toEqual([]);
    await pane.close();
  });

  test("other rates under a name in use get a free name, unless the user replaces the table", async () => {
    const pane = await openPaneAtView("import");
    const { page } = pane;
    await uploadFile(page, "life.csv", createCsv(0.004));
    await clickButton(page, "Use in this page");
    await clickButton(page, "Use in this page");
    await uploadFile(page, "life.csv", createCsv(0.003));
    await waitForText(page, "This one will be called life_2");
    expect(await pane.problems()).toEqual([]);
    await clickButton(page, "Use in this page");
    const file = await pane.download(() => clickButton(page, "Download .xlsx"));
    expect((await readFileSheets(file.bytes, file.name))[0].grid[0]).toEqual(["name", "life_2"]);
    await expectCalculatorLevel(page, 0.003);
    await expectCalculatorLevel(page, 0.004, { Table: "range:life" });

    await navigateToView(page, "import");
    await uploadFile(page, "life.csv", createCsv(0.002));
    await clickButton(page, "Replace life");
    await expectCalculatorLevel(page, 0.002);
    expect(await listTableNames(page)).toEqual(["life", "life_2"]);
    await pane.close();
  });

  test("a licensed table is stored only with consent, and otherwise stays chosen until it is imported again", async () => {
    const pane = await openPaneAtView("import");
    const { page } = pane;
    await uploadFile(page, "made-up.csv", createCsv(0.004, "qp"));
    await fillFields(page, { Name: "Pensioners" });
    expect(await getFieldByLabel(page, LICENSED_LABEL).isChecked()).toBe(true);
    expect(await getFieldByLabel(page, CONSENT_LABEL).count()).toBe(2);
    await clickButton(page, "Use in this page");
    await expectCalculatorLevel(page, 0.004);
    expect(await readStoredFileTexts(page)).toEqual([]);

    await reloadPane(page, "calculator");
    await waitForText(page, "The table Pensioners was not kept in this browser. Import made-up.csv again");
    expect(await page.locator("[data-benefit]").count()).toBe(0);
    await navigateToView(page, "import");
    await waitForText(page, "Choose made-up.csv again.");
    expect(await getVisibleView(page).getByRole("figure").count()).toBe(0);
    await uploadFile(page, "made-up.csv", createCsv(0.003, "qp"));
    await waitForText(page, "A table with other rates is already called Pensioners.");
    await uploadFile(page, "made-up.csv", createCsv(0.004, "qp"));
    await getVisibleView(page).getByText("A table with other rates").waitFor({ state: "detached" });
    await clickButton(page, "Use in this page");
    await giveConsent(page);
    await expectCalculatorLevel(page, 0.004);

    await reloadPane(page, "calculator");
    expect(await readDisplayedValue(page, "p")).toBe(formatAnnuity(0.004));
    await navigateToView(page, "import");
    expect(await getFieldByLabel(page, "Name").inputValue()).toBe("Pensioners");
    expect(await pane.problems()).toEqual([]);
    await pane.close();
  });

  test("ticking the checkbox afterwards deletes the stored rates", async () => {
    const pane = await openPaneAtView("import");
    const { page } = pane;
    await uploadFile(page, "life.csv", createCsv(0.004));
    await clickButton(page, "Use in this page");
    expect(await readStoredFileTexts(page)).toHaveLength(1);
    await getFieldByLabel(page, LICENSED_LABEL).check();
    expect(await readStoredFileTexts(page)).toEqual([]);
    await expectCalculatorLevel(page, 0.004);
    await pane.close();
  });
});

describe("in Excel", () => {
  test("two years of one file are two ranges, and the chosen one is back without a false error", async () => {
    const workbook = new SimulatedWorkbook();
    const pane = await openPaneAtView("import", { workbook, initScript: RECORD_TEXTS_SCRIPT });
    const { page } = pane;
    await uploadFile(page, "life.csv", TWO_YEARS);
    for (const year of [2029, 2030]) {
      await fillFields(page, { Year: year });
      await clickButton(page, "Write as a named range");
      await waitForText(page, `values with life_${year}.`);
    }
    expect(workbook.values("life_2029")[4]).toEqual([50, 0.004]);
    await expectCalculatorLevel(page, 0.003);
    await reloadPane(page, "calculator");
    expect(await readDisplayedValue(page, "p")).toBe(formatAnnuity(0.003));
    expect(await readShownTexts(page)).not.toMatch(/no longer/);
    expect(JSON.stringify(workbook.settings)).toContain("life.csv");
    expect(JSON.stringify(workbook.settings)).not.toMatch(/0\.00[34]/);
    await pane.close();
  });

  test("corrections and details return with the mended file, and pass to no other table", async () => {
    const workbook = new SimulatedWorkbook();
    const pane = await openPaneAtView("import", { workbook });
    const { page } = pane;
    await uploadFile(page, "life.csv", createCsv(0.004));
    await fillFields(page, { Sex: "f", Unit: "percent", Name: "Corrected" });
    await reloadPane(page, "import");
    await waitForText(page, "Choose life.csv again.");
    await uploadFile(page, "life.csv", createCsv(0.003));
    await giveConsent(page);
    await getFieldByLabel(page, "Name").waitFor();
    await reloadPane(page, "import");
    await clickButton(page, "Write as a named range");
    await waitUntil(() =>
      expect(workbook.values("Corrected").slice(3, 5)).toEqual([
        ["age", "q_f"],
        [50, 0.00003],
      ]),
    );

    const readFields = () => Promise.all(["Unit", "Name"].map((label) => getFieldByLabel(page, label).inputValue()));
    await uploadFile(page, "life.csv", createCsv(0.003, "qx men"));
    await waitForText(page, "The titles or headers differ");
    expect(await readFields()).toEqual(["", ""]);
    await uploadFile(page, "other.csv", createCsv(0.003));
    await getVisibleView(page).getByRole("heading", { name: "other.csv" }).waitFor();
    expect(await readFields()).toEqual(["", ""]);
    await pane.close();
  });

  test("a selection is read again after a reload, unless its cells have changed", async () => {
    const workbook = new SimulatedWorkbook();
    workbook.addSheet("Data", [["age", "qx"], ...AGES.map((age) => [age, computeRate(age, 0.004)])]);
    workbook.select("Data!A1:B52");
    const pane = await openPaneAtView("import", { workbook });
    const { page } = pane;
    await clickButton(page, "Use the selection");
    await fillFields(page, { Name: "Selected" });
    await reloadPane(page, "import");
    expect(await getFieldByLabel(page, "Name").inputValue()).toBe("Selected");

    workbook.type("Data!B2", 0.0041);
    await reloadPane(page, "import");
    await waitForText(page, "The cells Data!A1:B52 have changed");
    expect(await getVisibleView(page).getByRole("figure").count()).toBe(0);
    await clickButton(page, "Use the selection");
    await clickButton(page, "Write as a named range");
    await waitUntil(() => expect(workbook.values("Selected")[4]).toEqual([50, 0.0041]));
    await pane.close();
  });
});
