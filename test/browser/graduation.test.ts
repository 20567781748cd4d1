import { AVOE_ANNUITY, AVOE_QX } from "../../src/functions/core/index.ts";
import { GRAD_TABLE, GRAD_TREND, GRAD_TREND_TABLE } from "../../src/functions/graduation/index.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import {
  createSyntheticPopulationCounts,
  createSyntheticPortfolioCounts,
} from "../../src/taskpane/graduation/synthetic-counts.ts";
import { listIntegerRange, sumNumbers } from "../support/tables.ts";
import { buildCountsByAge } from "../functions/graduation/support.ts";
import { openPane, SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { toRowObjects } from "../support/data.ts";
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
import { giveConsent, insertFormula, openFormulas, waitForText } from "../support/stored-inputs.ts";

const counts = buildCountsByAge(listIntegerRange(60, 95), 150, (age) => 2e-5 * 1.1 ** age, 7);

async function withSelected(rows, view) {
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Counts", rows);
  workbook.select(`Counts!A1:E${rows.length}`);
  const pane = await openPane({ workbook, suffix: `#view=${view}` });
  await pane.page.getByRole("button", { name: /selection/ }).click();
  return { workbook, pane, page: pane.page };
}

describe("graduating", () => {
  test("selected counts become a named table that follows λ and never overwrites", async () => {
    const { workbook, pane, page } = await withSelected(counts, "graduate");
    const curve = page.getByRole("slider", { name: "Raw and graduated death rates by age" });
    const before = await curve.getAttribute("aria-valuetext");
    for (let step = 0; step < 10; step++) {
      await page.getByRole("slider", { name: "From close to the counts to smooth" }).press("ArrowLeft");
    }
    expect(await page.getByLabel("Smoothness λ").inputValue()).toBe("0.1");
    expect(await curve.getAttribute("aria-valuetext")).not.toBe(before);

    for (const name of ["OwnTable", "OwnTable_2"]) {
      await page.getByRole("button", { name: "Write as a named range" }).click();
      await page.getByText(`The pane now values with ${name}.`).waitFor();
    }
    workbook.type("Counts!H1", '=AVOE_ANNUITY(OwnTable,"m",1960,65,0.03)');
    await waitUntil(() =>
      expect(workbook.value("Counts!H1")).toBeCloseTo(
        AVOE_ANNUITY(GRAD_TABLE(counts, 0.1), "m", 1960, 65, 0.03) as number,
        8,
      ),
    );
    expect(workbook.sheetValues("OwnTable").at(-1)[1]).toMatch(/^Derived by GRAD_TABLE: lambda=0.1; order=2/);
    expect(await pane.problems()).toEqual([]);
  });

  test("a bad row is named, and unreadable settings show no result", async () => {
    const { workbook, page } = await withSelected([...counts, [96, 2, ""]], "graduate");
    expect(await page.getByRole("alert").innerText()).toMatch(/row 38: Deaths is 2, but exposure is 0 or empty/);
    workbook.select("Counts!A1:C37");
    await page.getByRole("button", { name: /selection/ }).click();
    await page.getByText("More settings").click();
    await page.getByLabel("Law for high ages").selectOption("none");
    await page.getByText("The table ends at 95").waitFor();
    await page.getByLabel("Smoothness λ").fill("much");
    expect(await page.getByRole("button", { name: "Write as a named range" }).count()).toBe(0);
    expect(await page.getByRole("figure").count()).toBe(0);
  });

  test("in German and a plain browser, the made-up example stays labelled in the file", async () => {
    const pane = await openPane({ language: "de-AT", suffix: "#view=graduate" });
    await pane.page.getByRole("button", { name: "Erfundenes Beispiel verwenden" }).click();
    await pane.page.getByText("Weitere Einstellungen").click();
    await pane.page.getByRole("button", { name: "Auf dieser Seite verwenden" }).click();
    const file = await pane.download(() => pane.page.getByRole("button", { name: /herunterladen/i }).click());
    const [{ grid }] = await readFileSheets(file.bytes, file.name);
    expect(grid.slice(0, 2).map((row) => row.slice(0, 2))).toEqual([
      ["name", "ErfundeneTafel"],
      ["source", "Erfundene Beispieldaten"],
    ]);
    const widow = (table) => AVOE_ANNUITY(table, "m", 1960, 65, 0.03, "pw", 65, 12, "spouseBirthYear=1963") as number;
    expect(widow(grid.slice(0, -2))).toBeCloseTo(widow(GRAD_TABLE(createSyntheticPortfolioCounts())), 8);
    expect(await pane.problems()).toEqual([]);
    const isDrawn = (canvas: any) =>
      canvas
        .getContext("2d")
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.some((byte) => byte > 0);
    expect(
      await Promise.all((await pane.page.locator("canvas").all()).map((canvas) => canvas.evaluate(isDrawn))),
    ).toEqual([true, true]);
  });
});

describe("the trend", () => {
  test("both sexes of the example become one generation table, with their fits beside it", async () => {
    const workbook = new SimulatedWorkbook();
    const pane = await openPane({ workbook, suffix: "#view=trend", width: 1000, theme: "dark" });
    const { page } = pane;
    await page.getByRole("button", { name: "Try made-up counts" }).click();
    await page.getByLabel("Base year").fill("2020");
    await page.getByRole("button", { name: "Fit the trend" }).click();
    await page.getByRole("button", { name: "Write as a named range" }).click();
    await page.getByText("The pane now values with MadeUpTable.").waitFor();
    expect(workbook.sheetNames().slice(-3)).toEqual(["MadeUpTable", "Trend fit m", "Trend fit f"]);
    const expected = GRAD_TREND_TABLE(
      ...["m", "f"].map((sex) =>
        GRAD_TREND(createSyntheticPopulationCounts(), `sex=${sex}; baseYear=2020; halfDeaths=true`),
      ),
    );
    expect(AVOE_ANNUITY(workbook.values("MadeUpTable"), "f", 1970, 65, 0.03)).toBeCloseTo(
      AVOE_ANNUITY(expected, "f", 1970, 65, 0.03) as number,
      8,
    );
    expect(await pane.problems()).toEqual([]);

    await page.getByLabel("From year").fill("2025");
    expect(await page.getByRole("figure").count()).toBe(0);
    await page.getByRole("button", { name: "Fit the trend" }).click();
    expect(await page.getByRole("alert").innerText()).toMatch(/too few calendar years: \d+\. Expected at least 2/);
  });

  test("the sampler shows its progress, can be cancelled and runs again", async () => {
    const pane = await openPane({ language: "de-AT", suffix: "#view=trend" });
    const { page } = pane;
    await page.getByRole("button", { name: "Erfundenes Beispiel verwenden" }).click();
    await page.getByLabel("Methode").selectOption("mcmc");
    await page.getByLabel("Durchläufe").fill("1000000");
    await page.getByRole("button", { name: "Trend schätzen" }).click();
    await waitUntil(async () =>
      expect(Number(await page.getByRole("progressbar").getAttribute("aria-valuenow"))).toBeGreaterThan(0),
    );
    await page.getByRole("button", { name: "Abbrechen" }).click();
    expect(await page.getByRole("progressbar").count()).toBe(0);

    await page.getByLabel("Durchläufe").fill("2000");
    await page.getByText("Weitere Einstellungen").click();
    await page.getByRole("button", { name: "Trend schätzen" }).click();
    await page.getByText(/Der Sampler hat/).waitFor();
    expect(await pane.problems()).toEqual([]);
  });
});

const toCsv = (rows) => rows.map((row) => row.join(",")).join("\n");
const computeAnnuity = (table) => AVOE_ANNUITY(table, "m", 1960, 65, 0.06, "p", 65, 12) as number;
const countFigures = (page) => getVisibleView(page).getByRole("figure").count();
/** Made up: ages 20 to 65 in ten years. */
const WORKING_AGE_COUNTS = [
  ["year", "age", "deaths", "exposure"],
  ...listIntegerRange(2011, 2020).flatMap((year) =>
    listIntegerRange(20, 65).map((age) => [year, age, Math.round(4 * 1.09 ** age * 0.98 ** (year - 2011)), 100_000]),
  ),
];

describe("the built table", () => {
  test("of Trend with the defaults expects the deaths that it was fitted to", async () => {
    const workbook = new SimulatedWorkbook();
    const pane = await openPaneAtView("trend", { workbook });
    await clickButton(pane.page, "Try made-up counts");
    await clickButton(pane.page, "Fit the trend");
    await clickButton(pane.page, "Write as a named range");
    await waitForText(pane.page, "The pane now values with MadeUpTable.");
    const table = workbook.values("MadeUpTable");
    const observed = toRowObjects(createSyntheticPopulationCounts());
    const expectedDeaths = observed.map(({ sex, year, age, exposure }) => {
      const rate = AVOE_QX(table, sex, year - age, age) as number;
      return -exposure * Math.log(1 - rate);
    });
    expect(sumNumbers(expectedDeaths) / sumNumbers(observed.map(({ deaths }) => deaths))).toBeCloseTo(1, 2);
    await pane.close();
  });

  test.each(["trend", "graduate"])("of %s on ages 20 to 65 needs its extension confirmed", async (view) => {
    const pane = await openPaneAtView(view);
    const { page } = pane;
    await uploadFile(page, "actives.csv", toCsv(WORKING_AGE_COUNTS));
    if (view === "trend") await clickButton(page, "Fit the trend");
    await waitForText(page, "The counts end at age 65. The rates from 66 to 120 rest on no counts");
    const chart = getVisibleView(page).getByRole("slider", { name: /death rates/i });
    await chart.press("End");
    expect(await chart.getAttribute("aria-valuetext")).toMatch(/^Age 120;.*(Finished table|Graduated): [01]/);
    const countButtons = () => page.getByRole("button", { name: /Use in this page|Download .xlsx/ }).count();
    expect(await countButtons()).toBe(0);
    await getFieldByLabel(page, "Use the extrapolated rates").check();
    const { name, bytes } = await pane.download(() => clickButton(page, "Download .xlsx"));
    expect((await readFileSheets(bytes, name))[0].grid.flat().join()).toContain("The counts end at age 65.");
    expect(await pane.problems()).toEqual([]);

    if (view === "graduate") await page.getByText("More settings").click();
    await fillFields(page, { "Law for high ages": "gompertz" });
    expect(await countButtons()).toBe(0);
    await pane.close();
  });
});

describe("after a reload", () => {
  test("a plain browser has the built table, and the counts only with consent", async () => {
    const pane = await openPaneAtView("graduate");
    const { page } = pane;
    await uploadFile(page, "AVOE 2018-P counts.csv", toCsv(counts));
    await fillFields(page, { "Smoothness λ": 30, "Name of the table": "Mine" });
    expect(await getFieldByLabel(page, "This table is licensed").isChecked()).toBe(false);
    await clickButton(page, "Use in this page");
    await reloadPane(page, "graduate");
    await waitForText(page, "Choose AVOE 2018-P counts.csv again.");
    expect(await countFigures(page)).toBe(0);
    await uploadFile(page, "AVOE 2018-P counts.csv", toCsv(counts));
    await giveConsent(page);
    await reloadPane(page, "graduate");
    await waitForText(page, "The page now values with Mine.");

    await navigateToView(page, "trend");
    expect(await getVisibleView(page).getByText("counts.csv").count()).toBe(0);
    await navigateToView(page, "calculator");
    await fillFields(page, { "Valuation year": 2025, "Year of birth": 1960 });
    expect(await readDisplayedValue(page, "p")).toBe(computeAnnuity(GRAD_TABLE(counts, 30)).toFixed(4));
    await pane.close();
  });

  test("Excel has the selected counts and their settings, and the formula gives the table", async () => {
    const { workbook, pane, page } = await withSelected(counts, "graduate");
    await page.getByText("More settings").click();
    await fillFields(page, { "Smoothness λ": 30, "From age": 62, "Law for high ages": "gompertz" });
    await reloadPane(page, "graduate");
    const formulas = await openFormulas(page);
    expect(await formulas.locator("code").innerText()).toContain("GRAD_TABLE(Counts!");
    expect(computeAnnuity(await insertFormula(workbook, formulas))).toBeCloseTo(
      computeAnnuity(GRAD_TABLE(counts, 30, 2, "firstAge=62; law=gompertz")),
      9,
    );
    await pane.close();
  });

  test.each(["a plain browser", "Excel"])("%s has the made-up counts and their trend fit", async (host) => {
    const pane = await openPaneAtView("trend", { workbook: host === "Excel" ? new SimulatedWorkbook() : undefined });
    const { page } = pane;
    await clickButton(page, "Try made-up counts");
    await fillFields(page, { Sex: "f", "Base year": 2020, "From year": 2010 });
    await clickButton(page, "Fit the trend");
    await reloadPane(page, "trend");
    await waitForText(page, "These counts are made up.");
    await page.getByText("Show α and β").click();
    const fit = GRAD_TREND(createSyntheticPopulationCounts(), "sex=f; baseYear=2020; firstYear=2010; halfDeaths=true");
    const shownAlpha = page.getByRole("table", { name: "Trend fit" }).getByRole("cell").nth(1);
    expect(Number((await shownAlpha.innerText()).replace("−", "-"))).toBeCloseTo(fit[1][1], 4);
    await pane.close();
  });
});

test("the formula of Trend gives its table, once the counts are a named range", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("trend", { workbook });
  const { page } = pane;
  await clickButton(page, "Try made-up counts");
  await fillFields(page, { "From year": 2016 });
  await clickButton(page, "Fit the trend");
  const formulas = await openFormulas(page);
  await formulas.getByRole("button", { name: "Add the ranges" }).click();
  await formulas.getByText("Added: Made-up example counts.").waitFor();
  const table = await insertFormula(workbook, formulas);
  await clickButton(page, "Write as a named range");
  await waitForText(page, "The pane now values with MadeUpTable.");
  expect(computeAnnuity(table)).toBeCloseTo(computeAnnuity(workbook.values("MadeUpTable")), 9);
  await pane.close();
});
