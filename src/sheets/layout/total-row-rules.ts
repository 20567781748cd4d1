import { formatCellAddress, formatRangeAddress, parseRangeAddress } from "../../cells/addresses.ts";
import type { DynamicTotalRow } from "../sheet.ts";

/** A conditional format in the look of a total. */
export interface TotalRowRule {
  readonly range: string;
  /** For the range's first cell. */
  readonly condition: string;
  readonly numberFormat?: string;
}

/** One rule for the first column, which shows the label, and one for the figures. */
export function createTotalRowRules({ range, code, label }: DynamicTotalRow): TotalRowRule[] {
  const area = parseRangeAddress(range);
  // A member may have the id "total" too, but only the last row has nothing below it.
  const below = formatRangeAddress({ ...area, row: area.row + 1, rows: 1 }).replace(/[A-Z]+/g, "$$$&");
  const condition = `AND($${formatCellAddress(area.row, area.column)}="${code}",COUNT(${below})=0)`;
  return [
    {
      range: formatRangeAddress({ ...area, columns: 1 }),
      condition,
      numberFormat: `General;General;General;"${label}"`,
    },
    { range: formatRangeAddress({ ...area, column: area.column + 1, columns: area.columns - 1 }), condition },
  ];
}
