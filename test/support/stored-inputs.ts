// What a user does about stored inputs and formulas, in English.
import type { Page } from "playwright-core";
import type { SimulatedWorkbook } from "./browser.ts";
import { getVisibleView } from "./pane.ts";

export const CONSENT_LABEL = "Keep staff data and licensed tables in this browser";

export const giveConsent = (page: Page) => getVisibleView(page).getByLabel(CONSENT_LABEL).first().check();

export const waitForText = (page: Page, text: string | RegExp) =>
  getVisibleView(page).getByText(text).first().waitFor();

/** The contents of the files in the browser's database, as texts. */
export const readStoredFileTexts = (page: Page): Promise<string[]> =>
  page.evaluate(() =>
    navigator.locks.request("pensionstafel.files", async () => {
      const settle = (request: IDBRequest) =>
        new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
      if (!(await indexedDB.databases()).some(({ name }) => name === "pensionstafel.files")) return [];
      const database = await settle(indexedDB.open("pensionstafel.files"));
      const records = await settle(database.transaction("files").objectStore("files").getAll());
      return records.map(({ bytes }) => new TextDecoder().decode(bytes));
    }),
  );

/** Opens the `index`th disclosure of formulas in the view. */
export async function openFormulas(page: Page, index = 0) {
  const details = getVisibleView(page)
    .locator("details", { has: page.locator("summary", { hasText: /^Formula(s$|: )/ }) })
    .nth(index);
  await details.locator("summary").click();
  await details.locator("code").waitFor();
  return details;
}

/** Inserts the formula that `details` shows for `label` on a new sheet, and returns that sheet's values. */
export async function insertFormula(workbook: SimulatedWorkbook, details: ReturnType<Page["locator"]>, label?: string) {
  const sheet = `Result${workbook.sheetNames().length}_`;
  workbook.addSheet(sheet, []);
  workbook.select(`${sheet}!A1`);
  if (label) await details.getByLabel("Formula for").selectOption({ label });
  await details.getByRole("button", { name: "Insert at selection" }).click();
  await details.getByText(`${sheet}!A1`).waitFor();
  return workbook.sheetValues(sheet);
}
