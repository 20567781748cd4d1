import type { Page } from "playwright-core";
import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";
import { AVOE_RETIREMENT_ANNUITY, AVOE_RETIREMENT_STOCKS } from "../../src/functions/markov/index.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import { toRowObjects } from "../support/data.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  openOptionsPanel,
  openPaneAtView,
  pasteCells,
} from "../support/pane.ts";

const TENTH_FROM_60 = [
  ["age", "probability"],
  [60, 0.1],
];
const computeFixed = (benefit: string, pensionAge: number, options = "") =>
  AVOE_ANNUITY("AVOE1999P", "m", 1975, 51, 0.06, benefit, pensionAge, 12, options) as number;
const computeVariable = (schedule: any, benefit: string, pensionAge: number, options = "") =>
  AVOE_RETIREMENT_ANNUITY("AVOE1999P", "m", 1975, 51, 0.06, schedule, benefit, pensionAge, 12, options) as number;

async function openWithSchedule(schedule: unknown[][]) {
  const pane = await openPaneAtView("retirement");
  await fillFields(pane.page, { "Valuation year": 2026 });
  await pasteCells(pane.page, "Retirement by age", schedule.map((row) => row.join("\t")).join("\n"));
  await pane.page.getByText("Pasted cells: 2 × 2 cells").waitFor();
  return pane;
}

async function readValues(page: Page, benefit: string) {
  const row = getVisibleView(page).getByRole("row", { name: `(${benefit})` });
  return (await row.getByRole("cell").allTextContents()).slice(1);
}

test("the variable column follows the pension age", async () => {
  const pane = await openWithSchedule(TENTH_FROM_60);
  for (const pensionAge of [65, 60, 68]) {
    await fillFields(pane.page, { "Pension age": pensionAge });
    const expected = [computeFixed("ap", pensionAge), computeVariable(TENTH_FROM_60, "ap", pensionAge)];
    expect(await readValues(pane.page, "ap")).toEqual(expected.map((value) => value.toFixed(4)));
  }
  await pane.close();
});

test("the chart retires the remaining actives at the pension age, as the values do", async () => {
  const pane = await openWithSchedule(TENTH_FROM_60);
  const closed = [...TENTH_FROM_60, [65, 1]];
  const expected = toRowObjects(AVOE_RETIREMENT_STOCKS("AVOE1999P", "m", 1975, closed, 65, "rowsPerYear=4"));
  const chart = pane.page.getByRole("slider", { name: "Stocks" });
  for (const age of [63, 64, 65, 66]) {
    for (let quarter = 0; quarter < 4; quarter++) await chart.press("ArrowRight");
    const { La, Lp } = expected.find((row) => row.age === age)!;
    expect(La > 0).toBe(age < 65);
    expect((await chart.getAttribute("aria-valuetext"))!.replace(/(\d),(\d)/g, "$1$2")).toMatch(
      RegExp(`^Age ${age}; Actives, variable: ${La.toFixed(0)};.*Pensioners, variable: ${Lp.toFixed(0)};`),
    );
  }
  await pane.close();
});

test("if everyone retires at the pension age, the surcharge explains the difference and its switch ends it", async () => {
  const pane = await openWithSchedule([
    ["age", "probability"],
    [65, 1],
  ]);
  const note = pane.page.getByText(/The columns therefore differ/);
  await note.waitFor();
  await getFieldByLabel(pane.page, "Keep the early-retirement surcharge").check();
  await note.waitFor({ state: "detached" });
  for (const benefit of ["ap", "ai", "a"]) {
    expect(await readValues(pane.page, benefit)).toEqual(Array(2).fill(computeFixed(benefit, 65).toFixed(4)));
  }
  await pane.close();
});

test("a selected schedule goes to live sheets that follow their inputs", async () => {
  const schedule = [
    ["age", "dependent"],
    [60, 0.3],
  ];
  const workbook = new SimulatedWorkbook();
  workbook.addSheet("Own", schedule);
  workbook.select("Own!A1:B2");
  const pane = await openPaneAtView("retirement", { workbook });
  const { page } = pane;
  await page.getByText("this shows made-up probabilities").waitFor();
  await openOptionsPanel(page);
  await fillFields(page, { "Valuation year": 2026, Paid: "arrears" });
  await clickButton(page, "Use the selection");
  await page.getByText("A1:B2").waitFor();
  await clickButton(page, "Write to a new sheet");
  await page.getByText("Added: Variable retirement, Exits and stocks.").waitFor();

  const readRates = () => toRowObjects(workbook.values("'Exits and stocks'!A3:H300").filter(([age]) => age !== ""));
  const readInvalidityValues = () =>
    workbook
      .sheetValues("Variable retirement")
      .find(([label]) => String(label).endsWith("(ai)"))!
      .slice(1, 3);
  const computeExpected = (pensionAge: number, surcharge: boolean) => [
    expect.closeTo(computeFixed("ai", pensionAge, "timing=arrears"), 10),
    expect.closeTo(computeVariable(schedule, "ai", pensionAge, `timing=arrears; earlySurcharge=${surcharge}`), 10),
  ];
  await waitUntil(() => expect(readRates().find((row) => row.age === 60)!.ap).toBeCloseTo(0.3, 10));
  expect(readInvalidityValues()).toEqual(computeExpected(65, false));
  workbook.type("'Variable retirement'!B6", 63);
  workbook.type("'Variable retirement'!B8", "yes");
  expect(readInvalidityValues()).toEqual(computeExpected(63, true));
  expect(readRates().at(-1)!.age).toBe(63);
  expect(await pane.problems()).toEqual([]);
  await pane.close();
});
