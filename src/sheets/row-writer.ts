import { formatCellAddress } from "../cells/addresses.ts";
import type { CellStyle, SheetCell, SheetFormat } from "./sheet.ts";

/** Builds a sheet of several blocks from the top down, so that no block needs to know its row. */
export class RowWriter {
  readonly rows: SheetCell[][] = [];
  readonly formats: SheetFormat[] = [];

  /** The address of a column's cell in the row that is added next. */
  next(column: number): string {
    return formatCellAddress(this.rows.length, column);
  }

  /** Formats cells of the row that is added next. */
  format(firstColumn: number, lastColumn: number, format: Omit<SheetFormat, "range">): this {
    this.formats.push({ range: `${this.next(firstColumn)}:${this.next(lastColumn)}`, ...format });
    return this;
  }

  add(cells: readonly SheetCell[] = [], style?: CellStyle): this {
    if (style) this.format(0, cells.length - 1, { style });
    this.rows.push([...cells]);
    return this;
  }

  /** An empty row, then a header. */
  section(cells: readonly SheetCell[]): this {
    return this.add().add(cells, "header");
  }
}
