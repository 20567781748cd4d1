import { strFromU8, unzipSync } from "fflate";
import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { openPane, type Pane, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { PLATFORMS } from "../support/fake-host.ts";
import {
  fillFields,
  getFieldByLabel,
  getVisibleView,
  navigateToView,
  openPaneAtView,
  readDisplayedValue,
} from "../support/pane.ts";
import { expectReferenceRates } from "../support/rg99.ts";
import { listIntegerRange, readSyntheticTable } from "../support/tables.ts";

const press = ({ page }: Pane, name: string) => page.getByRole("button", { name, exact: true }).click();
const shows = ({ page }: Pane, text: string | RegExp) => page.getByText(text).waitFor();

describe.each(PLATFORMS)("on %s", (platform) => {
  const workbook = new SimulatedWorkbook();
  let pane: Pane;
  beforeAll(async () => void (pane = await openPaneAtView("calculator", { workbook, platform })));
  afterAll(() => pane.close());

  test("a formula is inserted, and from then on the add-in loads with the workbook", async () => {
    expect(workbook.loadsAddIn).toBe(false);
    await getVisibleView(pane.page).getByRole("button", { name: "Insert at selection" }).first().click();
    await shows(pane, "Inserted in Sheet1!A1.");
    expect(workbook.value("A1").toFixed(4)).toBe(await readDisplayedValue(pane.page, "ap"));
    await waitUntil(() => expect(workbook.loadsAddIn).toBe(true));
  });

  test("the sheets of RG99Li10 are created, and stay in step with the pane", async () => {
    await fillFields(pane.page, { "Year of birth": 1960 });
    await press(pane, "Create workbook");
    await shows(pane, /Keep in step/);
    expectReferenceRates(workbook, "m", "mixed", 1960);
    workbook.type("Parameter!B3", 1935);
    await waitUntil(async () => expect(await getFieldByLabel(pane.page, "Year of birth").inputValue()).toBe("1935"));
  });

  test("the workbook without the add-in reaches the user", async () => {
    let bytes: Buffer;
    if (platform === "mac") {
      await getVisibleView(pane.page).getByRole("button", { name: "Open as a new workbook" }).last().click();
      await shows(pane, /Opened as a new workbook/);
      [bytes] = workbook.opened;
    } else ({ bytes } = await pane.download(() => press(pane, "Download workbook")));
    const sheets = await readFileSheets(bytes, "own.xlsx");
    expect([sheets[0].grid[2][1], sheets.map(({ name }) => name)]).toEqual([
      1935,
      expect.arrayContaining(["Berechnungen"]),
    ]);
    expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet2.xml"])).not.toContain("AVOE_");
  });

  test("a portfolio is valued, and the self-test passes", async () => {
    await navigateToView(pane.page, "portfolio");
    await press(pane, "Insert the example");
    await shows(pane, /Added: Valuation/);
    expect([workbook.formula("Valuation!A8"), workbook.value("Valuation!F15")]).toEqual([
      expect.stringContaining("AVOE_VALUE"),
      expect.any(Number),
    ]);
    await navigateToView(pane.page, "self-test");
    await press(pane, "Run self-test");
    await pane.page
      .getByText(/All \d+ checks passed/)
      .first()
      .waitFor();
    expect(await pane.problems()).toEqual([]);
  });
});

test("on the web, a portfolio that is too large for a formula is written as values, in bands", async () => {
  const workbook = new SimulatedWorkbook();
  const members = listIntegerRange(1, 32_000).map((id) => [
    id,
    "m",
    27_000 + (id % 900),
    "active",
    1000 + id,
    38_000,
    0.8,
    0.6,
    28_000,
  ]);
  workbook.addSheet("List", [
    ["id", "sex", "birthDate", "status", "pension", "entryDate", "invalidityShare", "survivorShare", "spouseBirthDate"],
    ...members,
  ]);
  workbook.select("List!A:I");
  const pane = await openPaneAtView("portfolio", { workbook, platform: "web" });
  await press(pane, "Use the selection");
  await pane.page.getByText(/the figures are written as values/).waitFor({ timeout: 120_000 });
  await getVisibleView(pane.page)
    .getByRole("button", { name: /^Write/ })
    .click();
  await pane.page.getByText(/Added: Valuation/).waitFor({ timeout: 120_000 });
  expect([workbook.formula("Valuation!A8"), workbook.value("Valuation!A32008"), workbook.loadsAddIn]).toEqual([
    undefined,
    32_000,
    false,
  ]);
  const values = workbook.values("Valuation!F9:F32009").flat();
  expect(values.pop() / values.reduce((sum, value) => sum + value)).toBeCloseTo(1, 10);
  await pane.close();
}, 300_000);

test.each([
  [{ culture: "de-AT" }, /^\d+,\d{4}$/, /;0,06;/],
  [{ culture: "de-AT", ownSeparators: [".", ","] }, /^\d+\.\d{4}$/, /,0\.06,/],
  [{ culture: "en-US", ownSeparators: [",", "."] }, /^\d+,\d{4}$/, /;0,06;/],
])(
  "in English menus on the Mac, numbers and formulas follow Excel's separators: %j",
  async (settings, number, formula) => {
    const pane = await openPaneAtView("calculator", {
      workbook: Object.assign(new SimulatedWorkbook(), settings),
      platform: "mac",
    });
    expect(await readDisplayedValue(pane.page, "p")).toMatch(number);
    expect(await pane.page.getByText(/^=AVOE_ANNUITY/).innerText()).toMatch(formula);
    await pane.close();
  },
);

test("manual calculation is announced, and the pane can calculate", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("calculator", { workbook });
  await fillFields(pane.page, { "Year of birth": 1960 });
  await press(pane, "Create workbook");
  await shows(pane, /Keep in step/);
  expect(await pane.page.getByText(/calculate manually/).count()).toBe(0);

  workbook.calculationMode = "Manual";
  await pane.page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await shows(pane, /calculate manually/);
  await fillFields(pane.page, { "Year of birth": 1935 });
  await waitUntil(() => expect(workbook.value("Parameter!B3")).toBe(1935));
  expectReferenceRates(workbook, "m", "mixed", 1960);
  await press(pane, "Calculate now");
  await waitUntil(() => expectReferenceRates(workbook, "m", "mixed", 1935));
  expect(await pane.problems()).toEqual([]);
});

test.each([/office\.js/, /excel-win32/, /office_strings/])(
  "with %s blocked, the pane names the address and can still calculate",
  async (blocked) => {
    const pane = await openPane({ workbook: new SimulatedWorkbook(), blocked, language: "de-AT" });
    await shows(pane, "https://officeapis.public.onecdn.static.microsoft");
    expect([...(await pane.axeViolations()), ...(await pane.overflowing())]).toEqual([]);
    await press(pane, "Ohne Arbeitsmappe rechnen");
    expect(await readDisplayedValue(pane.page, "p")).toMatch(/^\d+,\d{4}$/);
    await pane.close();
  },
);

test("a table of the user's own gets a handle on request, and the pane's formulas then use it", async () => {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Own", readSyntheticTable());
  workbook.defineName("Tafel", "Own!A1:Q110");
  const pane = await openPaneAtView("calculator", { workbook, namespace: "PT" });
  await fillFields(pane.page, { Table: "range:Tafel", "Year of birth": 1960, Age: 50 });
  await shows(pane, /^=PT.AVOE_ANNUITY\(Tafel,/);
  await press(pane, "Add a sheet with the handle");
  await shows(pane, /^=PT.AVOE_ANNUITY\(Tafel_Ref,/);
  workbook.select("Sheet1!A1");
  await getVisibleView(pane.page).getByRole("button", { name: "Insert at selection" }).first().click();
  await shows(pane, "Inserted in Sheet1!A1.");
  workbook.type("Own!B50", 0.2);
  const frequency = Number(await getFieldByLabel(pane.page, "Payment").inputValue());
  expect(workbook.value("Sheet1!A1")).toBe(
    AVOE_ANNUITY(workbook.values("Tafel"), "m", 1960, 50, 0.06, "ap", 65, frequency),
  );

  // With options, the cell no longer stands for the table that the pane shows.
  workbook.type("Tafel_Ref", '=PT.AVOE_TABLE(Tafel,"loading=0.9")');
  await pane.page.evaluate(() => window.dispatchEvent(new Event("focus")));
  await shows(pane, /^=PT.AVOE_ANNUITY\(Tafel,/);
  expect(await pane.problems()).toEqual([]);
});

test("a browser below the minimum version is told the requirement in its language", async () => {
  const pane = await openPane({ initScript: "delete Promise.withResolvers", language: "de-AT" });
  expect(await pane.page.locator("#root").innerText()).toMatch(/^Pensionstafel benötigt Safari 17\.4 .* Chrome 119 /);
  expect(pane.errors).toEqual([]);
  await pane.close();
});
