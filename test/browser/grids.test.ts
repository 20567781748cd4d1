import { buildWorkbookBytes } from "../import/support.ts";
import { SimulatedWorkbook, waitUntil } from "../support/browser.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  navigateToView,
  openPaneAtView,
  readDisplayedValue,
  uploadFile,
} from "../support/pane.ts";
import { listIntegerRange, sumNumbers } from "../support/tables.ts";

// Made up.
const AGES = listIntegerRange(50, 100);
const rate = (age: number, born: number) => Number((0.003 * 1.1 ** (age - 50) * 0.99 ** (born - 1950)).toFixed(6));

/** A yearly annuity at 6 %, as the calculator shows it. */
function annuity(rateAt: (age: number) => number, from: number) {
  let alive = 1;
  return sumNumbers(
    listIntegerRange(from, 100).map((age) => [alive * 1.06 ** (from - age), (alive *= 1 - rateAt(age))][0]),
  ).toFixed(4);
}

test("a grid whose years are not named is asked about, written, listed and valued", async () => {
  const years = listIntegerRange(1950, 1980);
  const sheet = [["Made up"], ["Age", ...years], ...AGES.map((age) => [age, ...years.map((born) => rate(age, born))])];
  const workbook = new SimulatedWorkbook();
  const pane = await openPaneAtView("import", { workbook, width: 350 });
  const { page } = pane;
  await uploadFile(page, "old.xls", buildWorkbookBytes("biff8", { Men: sheet }));
  await page.getByText("Specify years of birth or calendar years").waitFor();
  await getFieldByLabel(page, "The years are").selectOption("one");
  await getFieldByLabel(page, "Variant").waitFor();
  await getFieldByLabel(page, "The years are").selectOption("born");
  await fillFields(page, { Name: "Grid" });
  await clickButton(page, "Write as a named range");
  await waitUntil(() => expect(workbook.values("Grid")[3].slice(0, 2)).toEqual(["age", "q_m born 1950"]));
  expect(await pane.problems()).toEqual([]);

  await navigateToView(page, "tables");
  await page.getByText(/born 1950 to 1980/).waitFor();
  await navigateToView(page, "calculator");
  await fillFields(page, { "Valuation year": 2025, "Year of birth": 1960 });
  await getFieldByLabel(page, "Payment").selectOption("1");
  await waitUntil(async () => expect(await readDisplayedValue(page, "p")).toBe(annuity((age) => rate(age, 1960), 65)));
  await fillFields(page, { "Year of birth": 1940 });
  await getVisibleView(page)
    .getByText(/born in 1940 are needed/)
    .first()
    .waitFor();
});

test("a select table gets a field for the age at selection", async () => {
  const select = (age: number, year: number) => Number((rate(age + year, 1950) / (3 - year)).toFixed(6));
  const rows = AGES.map((age) => [age, select(age, 0), age > 50 ? select(age - 1, 1) : "", rate(age, 1950)].join(","));
  const pane = await openPaneAtView("import", { width: 350 });
  const { page } = pane;
  await uploadFile(page, "select.csv", ["Age,Duration 0,Duration 1,Durations 2+", ...rows].join("\n"));
  await page.getByText("Specify what the row ages are").waitFor();
  await getFieldByLabel(page, "The ages are").selectOption("attained");
  await clickButton(page, "Use in this page");
  await navigateToView(page, "calculator");
  await fillFields(page, { "Valuation year": 2025, "Year of birth": 1960 });
  await getFieldByLabel(page, "Payment").selectOption("1");
  await waitUntil(async () => expect(await readDisplayedValue(page, "p")).toBe(annuity((age) => rate(age, 1950), 65)));
  await fillFields(page, { "Age at selection": 65 });
  const selected = annuity((age) => (age < 67 ? select(65, age - 65) : rate(age, 1950)), 65);
  await waitUntil(async () => expect(await readDisplayedValue(page, "p")).toBe(selected));
  expect(await pane.problems()).toEqual([]);
});
