import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import { buildPortfolioSheets, type PortfolioResults, type PortfolioSetup } from "../../sheets/portfolio.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { buildCleanListSheets, type CleanList } from "../lists/clean-list-sheets.ts";

export interface PortfolioExport {
  readonly setup: PortfolioSetup;
  readonly results: PortfolioResults;
  readonly isLive: boolean;
  /** Absent for the example. */
  readonly list?: CleanList;
}

/** The formulas refer to `setup.members`, the user's own cells, or else to a clean range that is written too. */
export function buildPortfolioExportSheets(
  { setup, results, isLive, list }: PortfolioExport,
  taken: UsedWorkbookNames,
): Sheet[] {
  if (!list) return buildPortfolioSheets(setup, results, isLive, taken.sheets);
  const [listSheet, checkSheet] = buildCleanListSheets(list, taken);
  const members = setup.members ?? { formula: listSheet.names?.[0].name ?? "" };
  return [
    ...buildPortfolioSheets({ ...setup, members }, results, isLive, taken.sheets),
    ...(setup.members ? [] : [listSheet]),
    checkSheet,
  ];
}
