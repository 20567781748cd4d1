// The views that share the basis and its options agree with each other, and keep their inputs over a reload.
import type { Page } from "playwright-core";
import { AVOE_ANNUITY } from "../../src/functions/core/index.ts";
import { waitUntil } from "../support/browser.ts";
import {
  clickButton,
  fillFields,
  getFieldByLabel,
  getVisibleView,
  navigateToView,
  openOptionsPanel,
  openPaneAtView,
  pasteCells,
  reloadPane,
} from "../support/pane.ts";
import { readShownFigures } from "../support/shown-figures.ts";

const SHARING_VIEWS = ["compare", "retirement", "formula-workbook", "convention", "portfolio", "calculator"];

async function expectNoResult(page: Page, message: string | RegExp) {
  const view = getVisibleView(page);
  await view.getByText(message).first().waitFor();
  expect(await readShownFigures(page)).toEqual([]);
  expect(await view.getByRole("button", { name: /^Download|^Find/, disabled: false }).count()).toBe(0);
}

test.each([
  ["Interest", "35", "Interest is 35 %."],
  ["Further options", "loading=x", 'loading is "x"'],
])("a faulty %s stops every view, also after a reload", async (label, text, message) => {
  const pane = await openPaneAtView("calculator");
  const { page } = pane;
  await openOptionsPanel(page);
  await fillFields(page, { [label]: text });
  await reloadPane(page, "calculator");
  for (const id of SHARING_VIEWS) {
    await navigateToView(page, id);
    await expectNoResult(page, message);
    expect(await getFieldByLabel(page, label).inputValue()).toBe(text);
  }
  await pane.close();
});

test("an option that a view cannot honour is named there", async () => {
  const pane = await openPaneAtView("calculator");
  const { page } = pane;
  await openOptionsPanel(page);
  await fillFields(page, { "Further options": "guarantee=10" });
  await page.getByText("The RG99Li10 workbook has no cell for the option guarantee.").waitFor();
  expect(await page.getByRole("button", { name: "Download workbook" }).isDisabled()).toBe(true);
  for (const id of ["retirement", "formula-workbook", "portfolio"]) {
    await navigateToView(page, id);
    await expectNoResult(page, "does not support the option guarantee.");
  }
  await navigateToView(page, "convention");
  await pasteCells(page, "Old results", "60\t11.07\n70\t8.582");
  await clickButton(page, "Find the convention");
  await getVisibleView(page).getByText("AVOE_RECONCILE does not support the option guarantee.").waitFor();
  await pane.close();
});

test("each view's inputs are back after a reload", async () => {
  const fieldsByView = {
    "formula-workbook": { Paid: "arrears", "Further options": "approximation=0" },
    compare: { "Table B": "AVOE1999P", "Group B": "workers" },
    convention: { Benefit: "ap", "Valuation year": "2020", Tolerance: "0.01" },
    portfolio: {
      "Valuation date": "2025-06-30",
      Withdrawal: "2",
      "Pension age": "63",
      "Wife younger by": "4",
      "Options of the portfolio only": "ageMethod=last",
    },
  };
  const pane = await openPaneAtView("retirement");
  const { page } = pane;
  await pasteCells(page, "Retirement by age", "age\tprobability\n61\t0.2");
  await getFieldByLabel(page, "Keep the early-retirement surcharge").check();
  for (const [id, fields] of Object.entries(fieldsByView)) {
    await navigateToView(page, id);
    await fillFields(page, fields);
  }
  await navigateToView(page, "calculator");
  await fillFields(page, { "Valuation year": 2026, "Year of birth": 1970 });
  await reloadPane(page, "calculator");

  // The typed year of birth stays, as it does without a reload.
  await fillFields(page, { Age: 50 });
  expect(await getFieldByLabel(page, "Valuation year").inputValue()).toBe("2020");
  for (const [id, fields] of Object.entries(fieldsByView)) {
    await navigateToView(page, id);
    for (const [label, value] of Object.entries(fields)) {
      expect([label, await getFieldByLabel(page, label).inputValue()]).toEqual([label, value]);
    }
  }
  await navigateToView(page, "retirement");
  await getVisibleView(page).getByText("Pasted cells: 2 × 2 cells").waitFor();
  expect(await getFieldByLabel(page, "Keep the early-retirement surcharge").isChecked()).toBe(true);
  await pane.close();
});

test.each([
  ["a valuation year", "m", { "Valuation year": 2020 }, (age: number) => [age]],
  ["a column of birth years", "f", {}, (age: number) => [age, 2020 - age]],
])(
  "with %s, the convention search takes the spouse as 3 years younger in every row",
  async (_, sex, fields, toKeys) => {
    const rows = [60, 70, 80].map((age) => {
      const value = AVOE_ANNUITY(
        "AVOE1999P",
        sex,
        2020 - age,
        age,
        0.06,
        "pw",
        65,
        12,
        `spouseBirthYear=${2023 - age}`,
      );
      return [...toKeys(age), (value as number).toFixed(5)];
    });
    const header = rows[0].length === 2 ? ["age", "value"] : ["age", "birthYear", "value"];
    const pane = await openPaneAtView("convention");
    const { page } = pane;
    await pasteCells(page, "Old results", [header, ...rows].map((row) => row.join("\t")).join("\n"));
    await fillFields(page, { Sex: sex, Benefit: "pw", ...fields });
    await page.getByText("3 y. younger").waitFor();
    await page.getByText(`the wife is 3 years ${sex === "m" ? "younger" : "older"} than her husband`).waitFor();
    await clickButton(page, "Find the convention");
    await page.getByText(/meets? all 3 old results/).waitFor();
    await waitUntil(async () => expect(await page.getByRole("cell", { name: "yes" }).count()).toBe(3));
    await pane.close();
  },
);
