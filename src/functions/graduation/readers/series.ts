import { isBlank, isEmpty } from "../../../cells/blanks.ts";
import type { Cell, Grid, Value } from "../../../cells/cell.ts";
import { createNumberType } from "../../../cells/value-types.ts";
import { readOptional } from "../../../cells/zero-or-blank.ts";
import { createValueError, Refusal } from "../../../kernel/refusal.ts";
import { withErrorContext } from "../../../kernel/error-handling.ts";
import type { LocalizedText } from "../../../messages/language.ts";
import { defineRangeParameter, type NonBroadcastParameter } from "../../runtime/parameters.ts";
import { countType } from "./rows.ts";

export const MAX_SERIES_POINTS = 2000;

export const seriesValueType = createNumberType(-1e15, 1e15);

/** The cells of one row or one column. */
export class CellSeries {
  readonly name: string;
  readonly cells: readonly Cell[];
  private readonly across: boolean;

  constructor(grid: Grid, name: string, most: number) {
    this.name = name;
    const [rows, columns] = [grid.length, grid[0].length];
    if (Math.min(rows, columns) > 1 || Math.max(rows, columns) > most) {
      throw createValueError("notOneSeries", { name, rows, columns, most });
    }
    this.across = columns > 1;
    this.cells = this.across ? Array.from(grid[0]) : grid.map((row) => row[0]);
  }

  /** Reads every cell. A refusal names the cell's position. */
  read<T>(read: (cell: Cell, index: number) => T): T[] {
    return this.cells.map((cell, index) =>
      withErrorContext(
        () => read(cell, index),
        (cause) => this.at(index, cause),
      ),
    );
  }

  at(index: number, cause: Refusal): Refusal {
    const { name } = this;
    return this.across
      ? createValueError("inSeriesColumn", { name, column: index + 1, cause })
      : createValueError("inRow", { name, row: index + 1, cause });
  }

  checkMatches(values: CellSeries): void {
    if (this.cells.length !== values.cells.length) {
      throw createValueError("seriesLengthsDiffer", {
        name: this.name,
        count: this.cells.length,
        expected: values.cells.length,
      });
    }
  }

  /** Lays the results out as a row or a column, like the cells of this series. */
  shaped(results: readonly Value[]): Value[][] {
    return this.across ? [[...results]] : results.map((value) => [value]);
  }
}

export function defineSeriesParameter(
  name: string,
  description: LocalizedText,
  most: number = MAX_SERIES_POINTS,
): NonBroadcastParameter<CellSeries> {
  return defineRangeParameter(name, description, (grid) => new CellSeries(grid, name, most));
}

/**
 * For values without weights: refuses several zeros at the end, which are more likely the empty cells of a range that
 * is too long than observations.
 */
export function assertNoTrailingZeros(values: CellSeries): void {
  const lastFigure = values.cells.findLastIndex((cell) => !isBlank(cell));
  const zeros = values.cells.slice(lastFigure + 1).filter((cell) => cell === 0).length;
  if (lastFigure >= 0 && zeros > 1) {
    throw values.at(lastFigure + 1, createValueError("zerosAtSeriesEnd", { count: zeros }));
  }
}

/** The weights if none are given: 1 for each value and 0 for each empty cell. */
function impliedWeights(values: CellSeries): number[] {
  assertNoTrailingZeros(values);
  return values.cells.map((cell) => (isEmpty(cell) ? 0 : 1));
}

/** The values, or their logarithms, with their weights. A cell of weight 0 may hold anything, an error included. */
export function readWeightedPoints(
  values: CellSeries,
  given: CellSeries | undefined,
  log: boolean,
): { points: number[]; weights: number[] } {
  given?.checkMatches(values);
  const weights = given ? given.read((cell) => readOptional(countType, cell, "weight") ?? 0) : impliedWeights(values);
  const points = values.read((cell, index) => {
    if (weights[index] === 0) return NaN;
    if (isEmpty(cell)) throw createValueError("emptyButWeighted", { weight: weights[index] });
    const value = seriesValueType.read(cell, "value");
    if (log && value <= 0) throw createValueError("notPositiveForLog", { value });
    return log ? Math.log(value) : value;
  });
  return { points, weights };
}
