// What belongs to Excel itself or to the workbook as a whole, and not to its cells.
import { hasAddInCall } from "../../sheets/formula.ts";
import { convertOfficeError, runExcelBatch } from "./run-batch.ts";
import type { NumberSeparators, SheetCellRows } from "./workbook.ts";

export function readNumberSeparators(): Promise<NumberSeparators> {
  return runExcelBatch(async (context) => {
    const { application } = context.workbook;
    application.load("decimalSeparator,thousandsSeparator,useSystemSeparators");
    const culture = application.cultureInfo.load("name");
    const system = culture.numberFormat.load("numberDecimalSeparator,numberGroupSeparator");
    await context.sync();
    return application.useSystemSeparators
      ? { culture: culture.name, decimal: system.numberDecimalSeparator, thousands: system.numberGroupSeparator }
      : { culture: culture.name, decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
  }, true);
}

export function isManualCalculationMode(): Promise<boolean> {
  return runExcelBatch(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  }, true);
}

export function recalculateWorkbook(): Promise<void> {
  return runExcelBatch(async (context) => {
    context.workbook.application.calculate("Recalculate");
    await context.sync();
  });
}

function base64Of(bytes: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*?,/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([bytes as BlobPart]));
  });
}

export async function openAsNewWorkbook(xlsx: Uint8Array): Promise<void> {
  try {
    await Excel.createWorkbook(await base64Of(xlsx));
  } catch (error) {
    throw convertOfficeError(error);
  }
}

/**
 * Until the add-in has started, Excel shows its calls as `_xldudf_…`. So it is to start when this workbook opens.
 * Nothing waits for this: the formulas are written, and without it they work as soon as the pane is opened.
 */
export function enableLoadOnWorkbookOpen(written: readonly SheetCellRows[]): void {
  if (!written.some((rows) => rows.some((row) => row.some(hasAddInCall)))) return;
  Office.addin?.setStartupBehavior(Office.StartupBehavior.load).catch(console.warn);
}
