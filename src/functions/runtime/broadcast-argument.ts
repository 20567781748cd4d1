import { isBlank } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { EMPTY_BOUNDS, isWithinBounds, type NumericBounds } from "../../cells/value-types.ts";
import { createNotAvailableError, createValueError } from "../../kernel/refusal.ts";
import type { BroadcastParameter } from "./parameters.ts";

const NOTHING_YET = Symbol();

/** An argument with more than one cell, which is broadcast over the result. */
export class BroadcastArgument {
  readonly position: number;
  readonly parameter: BroadcastParameter<unknown>;
  readonly grid: Grid;
  readonly rows: number;
  readonly columns: number;
  private readonly bounds: NumericBounds;
  // A column of codes has few distinct values, so the last two cells are cached with their parsed values.
  private lastCell: unknown = NOTHING_YET;
  private lastValue: unknown = undefined;
  private otherCell: unknown = NOTHING_YET;
  private otherValue: unknown = undefined;

  constructor(position: number, parameter: BroadcastParameter<unknown>, grid: Grid) {
    this.position = position;
    this.parameter = parameter;
    this.grid = grid;
    this.rows = grid.length;
    this.columns = grid[0].length;
    this.bounds = parameter.bounds ?? EMPTY_BOUNDS;
  }

  valueAt(row: number, column: number): unknown {
    const cells = this.grid[this.rows === 1 ? 0 : row];
    const index = this.columns === 1 ? 0 : column;
    if (!Array.isArray(cells) || cells.length !== this.columns || index >= this.columns) throw this.misfit(row, column);
    const cell: Cell = cells[index];
    if (isWithinBounds(this.bounds, cell)) return cell;
    return cell === this.lastCell ? this.lastValue : cell === this.otherCell ? this.otherValue : this.read(cell);
  }

  isBlankAt(row: number, column: number): boolean {
    return (
      this.reaches(row, column) && isBlank(this.grid[this.rows === 1 ? 0 : row]?.[this.columns === 1 ? 0 : column])
    );
  }

  private read(cell: Cell): unknown {
    const value = this.parameter.read(cell);
    [this.otherCell, this.otherValue, this.lastCell, this.lastValue] = [this.lastCell, this.lastValue, cell, value];
    return value;
  }

  private reaches(row: number, column: number): boolean {
    return (this.rows === 1 || row < this.rows) && (this.columns <= 1 || column < this.columns);
  }

  private misfit(row: number, column: number): Error {
    const { name } = this.parameter;
    return this.reaches(row, column)
      ? createValueError("notRows", { name })
      : createNotAvailableError("shorterRange", { name });
  }
}
