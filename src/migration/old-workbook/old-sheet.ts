import type { CellPosition } from "../../cells/addresses.ts";
import { formatCellAddress } from "../../cells/addresses.ts";
import { isEmpty } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { parseCellNumber, parseNumber } from "../../cells/numbers.ts";
import { toLabelKey } from "../../cells/text.ts";

/** The paper's cell addresses end at M251. Cells beyond these limits are ignored, which bounds the search time. */
export const MAX_OLD_SHEET_ROWS = 400;
export const MAX_OLD_SHEET_COLUMNS = 60;
const MAX_OLD_SHEET_LABEL_LENGTH = 300;

export interface LabelCell extends CellPosition {
  readonly text: string;
  /** The normalised text, by which labels are compared: `ν_min =` and `νmin` have the same key. */
  readonly key: string;
  /** The key of the text before an equals sign. */
  readonly name: string;
}

/** One sheet of an old workbook, to be searched by label. */
export class OldSheet {
  readonly name: string;
  /** Every text cell that is not a number, in reading order. */
  readonly labels: readonly LabelCell[];
  private readonly grid: Grid;

  constructor(name: string, grid: Grid) {
    this.name = name;
    this.grid = grid.slice(0, MAX_OLD_SHEET_ROWS).map((row) => row.slice(0, MAX_OLD_SHEET_COLUMNS));
    this.labels = this.grid.flatMap((cells, row) =>
      cells.flatMap((_, column) => {
        const text = this.text(row, column);
        return text === "" ? [] : [{ row, column, text, key: toLabelKey(text), name: toLabelKey(text.split("=")[0]) }];
      }),
    );
  }

  get rows(): number {
    return this.grid.length;
  }

  cell(row: number, column: number): Cell {
    return this.grid[row]?.[column];
  }

  /** NaN unless the cell holds a number, or one typed as text. */
  number(row: number, column: number): number {
    return parseCellNumber(this.cell(row, column));
  }

  text(row: number, column: number): string {
    const cell = this.cell(row, column);
    return typeof cell === "string" && Number.isNaN(parseNumber(cell))
      ? cell.slice(0, MAX_OLD_SHEET_LABEL_LENGTH).trim()
      : "";
  }

  /** The filled cells to the right of a label. A cell with just `=` or `:` belongs to the label. */
  rightOf({ row, column }: CellPosition): CellPosition[] {
    return (this.grid[row] ?? []).flatMap((cell, other) =>
      other > column && !isEmpty(cell) && !/^[=:]$/.test(this.text(row, other)) ? [{ row, column: other }] : [],
    );
  }

  /** The numbers that follow a label, up to the next text. */
  numbersRightOf(label: CellPosition): CellPosition[] {
    const filled = this.rightOf(label);
    const end = filled.findIndex(({ row, column }) => this.text(row, column) !== "");
    return end < 0 ? filled : filled.slice(0, end);
  }

  place({ row, column }: CellPosition): string {
    return `${this.name}!${formatCellAddress(row, column)}`;
  }
}
