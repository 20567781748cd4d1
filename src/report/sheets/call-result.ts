// Where the cells of one call's result stand in a live report.
import { formatCellAddress, formatColumnLetters } from "../../cells/addresses.ts";
import { quoteSheetName } from "../../sheets/formula.ts";
import type { SheetCell } from "../../sheets/sheet.ts";
import type { Figure } from "../../valuation/figure-table.ts";
import { createLinkedCell } from "./linked-cells.ts";

/** Counted from 0: the title, a note, the calls' labels and then the calls. */
const CALL_ROW = 5;

export interface CallLocation {
  readonly sheet: string;
  readonly firstColumn: number;
}

/** Turns a figure into its cell: the value, or with a location a formula that fetches it. Row 0 is the header. */
export class CallResult<Column extends string> {
  private readonly columns: readonly Column[];
  private readonly location: CallLocation | undefined;

  constructor(columns: readonly Column[], location: CallLocation | undefined) {
    this.columns = columns;
    this.location = location;
  }

  /** A call that fails leaves the cells of its result empty, and those must not pass for 0. */
  private link(figure: Figure, column: Column, format: (sheet: string, columnIndex: number) => string): SheetCell {
    if (!this.location) return createLinkedCell(figure ?? "", undefined);
    const [sheet, { firstColumn }] = [`${quoteSheetName(this.location.sheet)}!`, this.location];
    const first = sheet + formatCellAddress(CALL_ROW, firstColumn);
    const formula = format(sheet, firstColumn + this.columns.indexOf(column));
    return createLinkedCell(figure ?? "", `IF(ISERROR(${first}),${first},${formula})`);
  }

  linkCell(figure: Figure, column: Column, row: number): SheetCell {
    if (!this.location && typeof figure === "number") return figure;
    return this.link(figure, column, (sheet, index) => sheet + formatCellAddress(CALL_ROW + row, index));
  }

  linkSum(figure: Figure, column: Column, firstRow: number, lastRow: number): SheetCell {
    return this.link(figure, column, (sheet, index) => {
      const [first, last] = [firstRow, lastRow].map((row) => formatCellAddress(CALL_ROW + row, index));
      return `SUM(${sheet}${first}:${last})`;
    });
  }

  /** The whole column is summed, so that no row which is added to the list can be left out. */
  linkTotal(figure: Figure, column: Column): SheetCell {
    if (figure === undefined) return null;
    return this.link(
      figure,
      column,
      (sheet, index) => `SUM(${sheet}${formatColumnLetters(index)}:${formatColumnLetters(index)})`,
    );
  }
}
