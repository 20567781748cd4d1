// What a user does in the pane, in English.
import type { Page } from "playwright-core";
import { openPane, type PaneOptions } from "./browser.ts";

export const getVisibleView = (page: Page) => page.locator("[data-view]:not([hidden])");

/** Resolves once the view has loaded and whatever it started has ended. */
export async function waitForView(page: Page, id: string) {
  await page.locator(`[data-view="${id}"]:not([hidden]) > * > *`).first().waitFor();
  await getVisibleView(page).getByRole("progressbar").first().waitFor({ state: "hidden" });
}

export async function openPaneAtView(id: string, options: PaneOptions = {}) {
  const pane = await openPane({ suffix: `#view=${id}`, ...options });
  await waitForView(pane.page, id);
  return pane;
}

export async function navigateToView(page: Page, id: string) {
  await page.evaluate((hash) => void (location.hash = hash), `#view=${id}`);
  await waitForView(page, id);
}

/** Waits for the database first, since a browser drops the writes of a page that it leaves. */
export async function reloadPane(page: Page, id: string) {
  await page.evaluate(() => navigator.locks.request("pensionstafel.files", () => undefined));
  await page.reload();
  await waitForView(page, id);
}

export const getFieldByLabel = (page: Page, label: string) => getVisibleView(page).getByLabel(label, { exact: true });

/** Types or chooses a value in each labelled field. */
export async function fillFields(page: Page, values: Record<string, string | number>) {
  for (const [label, value] of Object.entries(values)) {
    const control = getFieldByLabel(page, label);
    if (await control.evaluate((element) => element.tagName === "SELECT")) await control.selectOption(String(value));
    else await control.fill(String(value));
  }
}

/** The calculator's figure for a benefit. */
export const readDisplayedValue = (page: Page, benefit: string) =>
  page.locator(`[data-benefit="${benefit}"] > button > span:last-child`).innerText();

/** The age of the pane's first member, born in 1975, in this year. */
export const INITIAL_PANE_AGE = new Date().getFullYear() - 1975;

export const clickButton = (page: Page, name: string | RegExp) =>
  getVisibleView(page).getByRole("button", { name }).click();

export const uploadFile = (page: Page, name: string, content: Uint8Array | string) =>
  getVisibleView(page)
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });

/** Pastes into the range picker with this label. */
export const pasteCells = (page: Page, label: string, text: string) =>
  getVisibleView(page).getByRole("group", { name: label, exact: true }).getByRole("textbox").fill(text);

/** Opens the panel of the shared options, if it is closed. */
export const openOptionsPanel = (page: Page) =>
  getVisibleView(page)
    .locator("summary", { hasText: /^Option(s|en)/ })
    .evaluate((summary) => summary.parentElement!.setAttribute("open", ""));
