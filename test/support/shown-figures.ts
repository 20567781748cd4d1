// Reads the figures and formulas of the visible view, and evaluates the formulas in a simulated workbook.
// It follows the attributes of `toFigureAttributes` and `FormulaBox`, in English and in a plain browser.
import * as XLSX from "@e965/xlsx";
import type { Page } from "playwright-core";
import { type Pane, SimulatedWorkbook } from "./browser.ts";
import { getVisibleView } from "./pane.ts";

export interface ShownFigure {
  readonly formulaKey: string;
  readonly row?: string;
  readonly column?: string;
  readonly text: string;
}

export interface ShownFormula {
  /** As the user reads it. */
  readonly text: string;
  /** The file with its named ranges, if it needs any. */
  readonly rangeFile?: Uint8Array;
}

/** An opened disclosure may hold further ones. */
export async function openDisclosures(page: Page): Promise<void> {
  const closed = getVisibleView(page).locator("details:not([open]) > summary:visible");
  while ((await closed.count()) > 0) await closed.first().click();
  await getVisibleView(page).locator("details:not(:has(> div))").first().waitFor({ state: "detached" });
}

export function readShownFigures(page: Page): Promise<ShownFigure[]> {
  return getVisibleView(page)
    .locator("[data-figure]:visible")
    .evaluateAll((elements) =>
      elements.map(({ dataset: { figure, row, column }, textContent }) => ({
        formulaKey: figure!,
        row,
        column,
        text: textContent!,
      })),
    );
}

/** The labels of the tables that show numbers of which none has a formula. */
export function listUnlinkedTables(page: Page): Promise<string[]> {
  return getVisibleView(page)
    .locator("table:visible:not(:has([data-figure]))")
    .evaluateAll((tables) =>
      tables
        .filter((table) => [...table.querySelectorAll("td")].some(({ textContent }) => /^-?\d/.test(textContent!)))
        .map((table) => table.ariaLabel!),
    );
}

/** Every formula that the view offers, by its key: those in sight, behind a choice, and in a row that expands. */
export async function readShownFormulas(pane: Pane): Promise<Map<string, ShownFormula>> {
  const view = getVisibleView(pane.page);
  const formulas = new Map<string, ShownFormula>();
  const rangeFiles = new Map<string, Uint8Array>();
  async function collectFormulas(): Promise<void> {
    const boxes = view.locator("[data-formula]:visible");
    const found = await boxes.evaluateAll((elements) =>
      elements.map((box) => ({
        key: box.dataset.formula!,
        text: box.querySelector("code")!.textContent!,
        rangeNames: /named ranges in its workbook: (.*?)\. /.exec(box.textContent!)?.[1],
      })),
    );
    for (const [index, { key, text, rangeNames }] of found.entries()) {
      if (rangeNames && !rangeFiles.has(rangeNames)) {
        const button = boxes.nth(index).getByRole("button", { name: "Get the ranges as a file" });
        rangeFiles.set(rangeNames, (await pane.download(() => button.click())).bytes);
      }
      formulas.set(key, { text, rangeFile: rangeFiles.get(rangeNames ?? "") });
    }
  }
  await collectFormulas();
  for (const choice of await view.locator("[data-formula-choice] select").all()) {
    for (let index = 1; index < (await choice.locator("option").count()); index++) {
      await choice.selectOption({ index });
      await collectFormulas();
    }
  }
  for (const row of await view.locator("button[aria-expanded]:has([data-figure])").all()) {
    if ((await row.getAttribute("aria-expanded")) === "false") await row.click();
    await collectFormulas();
  }
  return formulas;
}

const readSheetRows = (sheet: XLSX.WorkSheet) =>
  XLSX.utils.sheet_to_json<any[]>(sheet, { header: 1, blankrows: true, range: 0, defval: null });

export function evaluateShownFormula({ text, rangeFile }: ShownFormula): any[][] {
  const workbook = new SimulatedWorkbook();
  if (rangeFile) {
    // Without formats, a date stays a serial number.
    const file = XLSX.read(rangeFile, { cellNF: false, cellDates: false });
    workbook.load(file.SheetNames.map((name) => ({ name, rows: readSheetRows(file.Sheets[name]) })));
    for (const { Name, Ref } of file.Workbook!.Names!) {
      if (!Name.startsWith("_xlnm")) workbook.defineName(Name, Ref.replaceAll("$", ""));
    }
  }
  workbook.type("Sheet1!A1", text);
  return workbook.sheetValues("Sheet1");
}

/** The cell of its formula's result that each of `figures` links to. */
export function findLinkedValues(figures: readonly ShownFigure[], results: ReadonlyMap<string, any[][]>): unknown[] {
  const occurrences = new Map<string, number>();
  return figures.map(({ formulaKey, row, column }) => {
    const result = results.get(formulaKey) ?? [[]];
    if (column === undefined) return result[0][0];
    // A table range has its settings above the header.
    const [header, ...rows] = result.slice(
      Math.max(
        0,
        result.findIndex(([first]) => first === "age"),
      ),
    );
    const link = JSON.stringify([formulaKey, row, column]);
    const occurrence = occurrences.get(link) ?? 0;
    occurrences.set(link, occurrence + 1);
    const matches = rows.filter(([first]) => String(first) === row);
    const columnIndex = header.findIndex((cell) => String(cell).split(" ")[0] === column);
    return matches[occurrence % matches.length]?.[columnIndex];
  });
}

/** Whether `value` rounds to `text`, such as `1,234.50`, `1.2E-7` or `+0.5%`. */
export function isShownAs(value: unknown, text: string): boolean {
  if (text.endsWith("%")) return typeof value === "number" && isShownAs(100 * value, text.slice(0, -1));
  const digits = text.replaceAll(/^\+|,/g, "");
  const [, decimals = "", exponent = "0"] = /^-?\d+(?:\.(\d+))?(?:E(-?\d+))?$/.exec(digits) ?? [];
  const halfUnit = 0.5 * 10 ** (Number(exponent) - decimals.length);
  return typeof value === "number" && Math.abs(value - Number(digits)) <= halfUnit * (1 + 1e-6);
}

/** All numbers of an .xlsx file, including the stored results of formulas. */
export function readFileNumbers(bytes: Uint8Array): number[] {
  return Object.values(XLSX.read(bytes).Sheets).flatMap((sheet) =>
    Object.values(sheet).flatMap((cell) => (cell?.t === "n" ? [cell.v] : [])),
  );
}
