import { type CellArea, parseRangeAddress } from "../../cells/addresses.ts";
import type { SheetFormat } from "../sheet.ts";

export type CellFormat = Omit<SheetFormat, "range">;

type PlacedFormat = readonly [CellArea, SheetFormat];

/** Adjacent rows that the same formats cover. */
interface RowGroup {
  readonly formats: PlacedFormat[];
  readonly endRow: number;
  cells?: readonly CellFormat[];
}

const NO_FORMATS: readonly CellFormat[] = [];

function mergeFormats(formats: readonly PlacedFormat[]): CellFormat[] {
  const cells: CellFormat[] = [];
  for (const [area, { style, numberFormat, align, wraps }] of formats) {
    for (let column = area.column; column < area.column + area.columns; column++) {
      const earlier = cells[column] ?? {};
      cells[column] = {
        style: style ?? earlier.style,
        numberFormat: numberFormat ?? earlier.numberFormat,
        align: align ?? earlier.align,
        wraps: wraps ?? earlier.wraps,
      };
    }
  }
  return cells;
}

/** The format of each cell, as the sheet's overlapping formats leave it. */
export class CellFormats {
  private readonly groupsByRow: RowGroup[] = [];

  constructor(formats: readonly SheetFormat[] = []) {
    const placedFormats = formats.map((format): PlacedFormat => [parseRangeAddress(format.range), format]);
    const boundaries = new Set(placedFormats.flatMap(([{ row, rows }]) => [row, row + rows]));
    for (const endRow of [...boundaries].sort((a, b) => a - b)) {
      const group: RowGroup = { formats: [], endRow };
      while (this.groupsByRow.length < endRow) this.groupsByRow.push(group);
    }
    for (const placed of placedFormats) {
      const [{ row: top, rows }] = placed;
      for (let row = top; row < top + rows; row = this.groupsByRow[row].endRow) {
        this.groupsByRow[row].formats.push(placed);
      }
    }
  }

  get rows(): number {
    return this.groupsByRow.length;
  }

  /** A cell without a format is a hole. Adjacent rows that the same formats cover share one array. */
  inRow(row: number): readonly (CellFormat | undefined)[] {
    const group = this.groupsByRow[row];
    return group ? (group.cells ??= mergeFormats(group.formats)) : NO_FORMATS;
  }
}
