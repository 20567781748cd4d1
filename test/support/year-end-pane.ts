// What a user does in the view Year-end, in English.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Locator, Page } from "playwright-core";
import { fillFields, getFieldByLabel, getVisibleView } from "./pane.ts";
import { CONSENT_LABEL } from "./stored-inputs.ts";

const toUpload = (file: string) => ({
  name: path.basename(file),
  mimeType: "application/octet-stream",
  buffer: readFileSync(file),
});

export const getPicker = (page: Page, name: string) => getVisibleView(page).getByRole("group", { name, exact: true });

async function openSummary(summary: Locator) {
  if (!(await summary.evaluate((element) => element.closest("details")!.open))) await summary.click();
}

export const openDisclosure = (page: Page, title: string) =>
  openSummary(getVisibleView(page).locator("summary", { hasText: title }));

export async function pickFile(page: Page, picker: string, file: string) {
  await getPicker(page, picker).locator("input[type=file]").setInputFiles(toUpload(file));
  await getPicker(page, picker)
    .getByText(RegExp(`^${path.basename(file)}.* cells$`))
    .waitFor();
}

export const dropCells = (page: Page, picker: string) =>
  getPicker(page, picker).getByRole("button", { name: "Stop using these cells" }).click();

export const dropReport = (page: Page) => page.getByRole("button", { name: "Stop using it" }).click();

export async function pickReport(page: Page, file: string) {
  await getVisibleView(page).locator('input[accept=".xlsx,.xlsm,.ods"]').setInputFiles(toUpload(file));
  await page.getByText(/The report at .* is in use/).waitFor();
}

export async function chooseSalaryUnit(page: Page, unit: string) {
  await openDisclosure(page, "Units and codes");
  await getFieldByLabel(page, "Monatsentgelt: unit").first().selectOption(unit);
}

export async function selectTaxOnly(page: Page) {
  await fillFields(page, { "Valuation date": "31.12.2026" });
  for (const name of ["UGB", "IAS 19"]) await page.getByRole("checkbox", { name, exact: true }).uncheck();
}

export const getConsentField = (page: Page) => page.getByRole("checkbox", { name: CONSENT_LABEL }).first();

export const openStoragePanel = (page: Page) => openSummary(page.locator("summary", { hasText: "Stored inputs" }));

/** The provisions on screen, by benefit and then by standard. */
export async function readProvisions(page: Page) {
  const tables = getVisibleView(page).locator("table", { has: page.getByRole("columnheader", { name: "Provision" }) });
  const texts = await tables.locator("tbody td:last-child").allInnerTexts();
  return texts.map((text) => Number(text.replaceAll(",", "")));
}
