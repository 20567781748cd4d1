import { type CellPosition, formatRangeAddress, getGridSize, parseRangeAddress } from "../cells/addresses.ts";
import type { Sheet, SheetCell, SheetFormat } from "./sheet.ts";

/** For a sheet whose cells have fixed addresses: it is filled block by block, in any order. */
export class SheetBuilder {
  private readonly rows: SheetCell[][] = [];
  private readonly formats: SheetFormat[] = [];

  put(at: string | CellPosition, block: readonly (readonly SheetCell[])[], format?: Omit<SheetFormat, "range">): void {
    const { row, column } = typeof at === "string" ? parseRangeAddress(at) : at;
    block.forEach((cells, down) =>
      cells.forEach((cell, across) => {
        (this.rows[row + down] ??= [])[column + across] = cell;
      }),
    );
    if (format) this.formats.push({ ...format, range: formatRangeAddress({ row, column, ...getGridSize(block) }) });
  }

  format(range: string, format: Omit<SheetFormat, "range">): void {
    this.formats.push({ ...format, range });
  }

  addFormats(formats: readonly SheetFormat[]): void {
    this.formats.push(...formats);
  }

  contents(): Pick<Sheet, "rows" | "formats"> {
    const rows = Array.from(this.rows, (cells = []) => Array.from(cells, (cell = null) => cell));
    return { rows, formats: this.formats };
  }
}
