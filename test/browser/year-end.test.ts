import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { AVOE_PROVISION } from "../../src/functions/year-end/index.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { buildExampleReport } from "../../src/report/example.ts";
import { readYearRecord } from "../../src/report/record.ts";
import { buildReportSheets } from "../../src/report/sheets/index.ts";
import {
  BENEFIT_SHARE_OPTIONS,
  getReportSamplePath,
  getValuesByLabel,
  PROMISES_2026,
  readReportSheets,
  toCloseMatchers,
} from "../report/support.ts";
import { SimulatedWorkbook } from "../support/browser.ts";
import { toRowObjects } from "../support/data.ts";
import { fillFields, getFieldByLabel, getVisibleView, openPaneAtView } from "../support/pane.ts";

const pensions = (standard, interest, options) =>
  toRowObjects(
    AVOE_PROVISION(
      "AVOE1999P",
      PROMISES_2026,
      "2026-12-31",
      "pension",
      standard,
      interest,
      `${BENEFIT_SHARE_OPTIONS}; total=true; ${options}`,
    ),
  ).pop()!.provision;

async function chooseFile(page: Page, button: string, name: string) {
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    getVisibleView(page).getByRole("button", { name: button, exact: true }).first().click(),
  ]);
  await chooser.setFiles({
    name,
    mimeType: "application/octet-stream",
    buffer: readFileSync(getReportSamplePath(name)),
  });
}

const cellsOf = (workbook: SimulatedWorkbook, sheet: string) => workbook.values(`'${sheet}'!A1:X120`);

test("the example is inserted in one click, and its formulas give what the values are", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("year-end", { workbook });
  await pane.page.getByRole("button", { name: "Insert a made-up firm's report" }).click();
  await pane.page.getByText(/^Added: Summary/).waitFor({ timeout: 60_000 });
  const plain = runJobSync(buildReportSheets(runJobSync(buildExampleReport()))).filter(
    ({ name }) => !["Inputs", "Data check"].includes(name),
  );
  for (const { name, rows } of plain) {
    const live = cellsOf(workbook, name);
    const differing = rows.flatMap((row, down) =>
      row.flatMap((cell, across) => {
        const shown = live[down][across];
        const isSame =
          typeof cell === "number"
            ? Math.abs(shown - cell) <= 1e-9 * Math.max(1e3, Math.abs(cell))
            : shown === (cell ?? "");
        return isSame ? [] : [[name, down, across, cell, shown]];
      }),
    );
    expect(differing).toEqual([]);
  }
  const [summary, payments] = ["Summary", "Payments"].map((name) =>
    workbook.sheets.find((sheet) => sheet.name === name)!,
  );
  expect(summary.layout).toMatchObject({
    PaperSize: "A4",
    Zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 },
    LeftFooter: expect.stringContaining("Made-up"),
  });
  expect(payments.charts).toEqual([
    expect.objectContaining({ Type: "ColumnStacked", Categories: expect.stringMatching(/^A\d+:A\d+$/) }),
  ]);
  expect(await pane.problems()).toEqual([]);
}, 180_000);

test("a first report goes from the list to live sheets that follow their inputs", async () => {
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("year-end", { workbook });
  const { page } = pane;
  await page.getByText("Still needed: List of staff; Interest, UGB").waitFor();
  await chooseFile(page, "Choose a file", "staff-2026.csv");
  await page.getByRole("checkbox", { name: "Jubilees" }).check();
  await fillFields(page, {
    "Valuation date": "31.12.2026",
    "Interest, UGB": 2.1,
    "Interest, IAS 19": 3.9,
    "Method, UGB": "teilwert",
    "Salary growth": 3,
    "Invalidity share": 100,
    "Survivor's share": 60,
    "Wife younger by": 3,
    "Years = months of pay": "25=1; 35=2",
  });
  await page.getByText("Still needed: Pension increase; Past salary growth.").waitFor();
  await fillFields(page, { "Pension increase": 0, "Past salary growth": 0 });
  await page.getByRole("cell", { name: "97,440.00" }).waitFor();
  await fillFields(page, { "Explain the member with the id": "0012", Figures: "live" });
  await page.getByText("0012: Abfertigung, Tax law").click();
  await page.getByRole("cell", { name: "34,440.00" }).first().waitFor();
  await page.getByRole("button", { name: "Write the report" }).click();
  await page.getByText(/^Added: Summary/).waitFor({ timeout: 60_000 });

  const provisions = () => getValuesByLabel(cellsOf(workbook, "Summary"), "Provisions at 2026-12-31", "Pensions");
  const [ugb, tax] = [pensions("ugb", 0.021, "salaryGrowth=0.03; method=teilwert"), pensions("tax", "", "")];
  expect(provisions()).toEqual(toCloseMatchers([ugb, tax, pensions("ias19", 0.039, "salaryGrowth=0.03")]));
  const input = `Inputs!B${1 + cellsOf(workbook, "Inputs").findIndex(([key]) => key === "ias19.interest")}`;
  workbook.type(input, 0.03);
  const lower = pensions("ias19", 0.03, "salaryGrowth=0.03");
  expect(provisions()).toEqual(toCloseMatchers([ugb, tax, lower]));
  expect(getValuesByLabel(cellsOf(workbook, "Assumptions"), "Pensions", "Interest")).toEqual([
    0.021,
    0.06,
    0.03,
    "given; Tax law: prescribed",
  ]);
  const grid = cellsOf(workbook, "Inputs").map((row) => row.map((cell) => (cell === "" ? null : cell)));
  expect(readYearRecord([{ name: "Inputs", grid }], "f").provisions["ias19.pension"]).toBeCloseTo(lower, 6);
  // Tax law takes a salary growth of 0, and no other.
  workbook.type(`Inputs!B${1 + cellsOf(workbook, "Inputs").findIndex(([key]) => key === "salaryGrowth")}`, 0);
  expect(provisions()[1]).toBeCloseTo(pensions("tax", "", "salaryGrowth=0"), 6);
  // A call that fails as a whole must not leave a total of 0.
  workbook.type(input, 3);
  expect(typeof provisions()[2]).not.toBe("number");
  expect(await pane.problems()).toEqual([]);
}, 180_000);

test("last year's report fills in the form, and a download has the roll-forward", async () => {
  const pane = await openPaneAtView("year-end", { language: "de-AT" });
  const { page } = pane;
  await chooseFile(page, "Bericht des Vorjahres wählen", "report-v1.xlsx");
  await page.getByText("Der Bericht zum 31.12.2026 wird verwendet.").waitFor();
  await chooseFile(page, "Datei wählen", "staff-2027.csv");
  await page.getByText("Es fehlt noch: Rechnungszins UGB; Rechnungszins IAS 19.").waitFor();
  await fillFields(page, {
    "Rechnungszins UGB": "2,3",
    "Rechnungszins IAS 19": "3,7",
    "Im Jahr gezahlt: Abfertigungen": "32500",
  });
  const button = page.getByRole("button", { name: "Bericht herunterladen" });
  await button.waitFor();
  const sheets = await readReportSheets((await pane.download(() => button.click())).bytes);
  expect(getValuesByLabel(sheets["Überleitung"], "Abfertigungen", "Gezahlte Leistungen")).toEqual([-32500, -32500]);
  expect(getValuesByLabel(sheets["Überleitung"], "Abfertigungen", "Stand am Jahresende")[1]).toBeCloseTo(
    0.6 * 14 * (5500 + 4220),
    6,
  );
  expect(getValuesByLabel(sheets.Annahmen, "Jubiläumsgelder", "Lohnnebenkosten")).toEqual([
    0.08,
    0.08,
    0.08,
    "Vorjahr",
  ]);
  expect(await pane.problems()).toEqual([]);
}, 120_000);

test("the order of the steps does not matter, and last year's values can be overridden and removed", async () => {
  const pane = await openPaneAtView("year-end");
  const { page } = pane;
  const typed = { Firm: "Typed", "Interest, UGB": 2.3, "Interest, IAS 19": 3.7, "Salary growth": 1 };
  const steps = [
    () => fillFields(page, typed),
    () => chooseFile(page, "Choose a file", "staff-2027.csv"),
    async () => {
      await chooseFile(page, "Choose last year's report", "report-v1.xlsx");
      await page.getByText("The report at 2026-12-31 is in use.").waitFor();
    },
  ];
  async function downloadSheets() {
    const button = page.getByRole("button", { name: "Download the report" });
    await button.waitFor();
    return readReportSheets((await pane.download(() => button.click())).bytes);
  }
  for (const step of steps) await step();
  const expected = await downloadSheets();
  expect(getValuesByLabel(expected.Assumptions, "Pensions", "Salary growth")).toEqual([0.01, "–", 0.01, "given"]);
  await page.reload();
  for (const step of steps.toReversed()) await step();
  const actual = await downloadSheets();
  expect([actual.Summary, actual.Assumptions]).toEqual([expected.Summary, expected.Assumptions]);

  const levies = getFieldByLabel(page, "Levies on jubilees");
  expect(await levies.inputValue()).toBe("8");
  await levies.fill("");
  expect(getValuesByLabel((await downloadSheets()).Assumptions, "Jubilees", "Levies on jubilees")).toEqual([
    0,
    0,
    0,
    "default",
  ]);
  await page.getByText("Last year's settings").click();
  await page.getByRole("button", { name: "Restore: Levies on jubilees" }).click();
  expect(await levies.inputValue()).toBe("8");
  await page.getByRole("button", { name: "Remove: Pension increase" }).click();
  await page.getByText("Still needed: Pension increase.").waitFor();
  await page.getByRole("button", { name: "Stop using it" }).first().click();
  const values = ["Firm", "Salary growth", "Survivor's share"].map((label) =>
    getFieldByLabel(page, label).inputValue(),
  );
  expect(await Promise.all(values)).toEqual(["Typed", "1", ""]);
  expect(await pane.problems()).toEqual([]);
}, 180_000);
