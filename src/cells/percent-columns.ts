// Columns of rates whose header says per cent. Excel passes a cell that is formatted as 2.5 % as 0.025, and one that
// shows 2.5 as 2.5, so only the size of the figures tells the unit.
import { createValueError } from "../kernel/refusal.ts";
import type { Cell, Grid } from "./cell.ts";
import { parseCellNumber, parseNumber } from "./numbers.ts";
import { normalizeText, quoteCell } from "./text.ts";
import { type NumericBounds, probabilityType, type ValueType } from "./value-types.ts";

const PERCENT_UNIT = /[([]?(?:\bin ?)?(?:%(?!o\b)|prozent|per ?cent)[)\]]?/;
const MAX_STRAY_FRACTION = 0.5;
const MIN_STRAY_RATIO = 30;

/** The figure of a cell that has no unit of its own. NaN for any other cell. */
function parseBareFigure(cell: Cell): number {
  return typeof cell === "string" && /[%‰]/.test(cell) ? NaN : parseCellNumber(cell);
}

function isPercentHeader(header: Cell): boolean {
  return PERCENT_UNIT.test(normalizeText(header));
}

/** Whether `header` says per cent, and one of `cells` is outside the bounds that `type` has for a fraction. */
export function isPercentColumn(header: Cell, cells: readonly Cell[], type: ValueType<number>): boolean {
  const { min, max } = type.bounds as NumericBounds;
  return isPercentHeader(header) && cells.map(parseBareFigure).some((figure) => figure < min || figure > max);
}

/** A figure so far below its neighbour that it is likely a cell in per cent format among plain figures. */
function findStrayFraction(figures: readonly number[]): number | undefined {
  return figures.find((figure, index) => {
    const minNeighbour = Math.max(MAX_STRAY_FRACTION, MIN_STRAY_RATIO * figure);
    const hasLargeNeighbour = figures[index - 1] > minNeighbour || figures[index + 1] > minNeighbour;
    return figure > 0 && figure < MAX_STRAY_FRACTION && hasLargeNeighbour;
  });
}

/**
 * The cells below `header` as fractions. Under a header in per cent, it refuses a mix of both units and, if all figures
 * could be fractions, one above `maxAssumedFraction`.
 */
export function convertPercentCells(
  header: Cell,
  cells: readonly Cell[],
  name: string,
  type: ValueType<number>,
  maxAssumedFraction: number,
): Cell[] {
  if (!isPercentHeader(header)) return [...cells];
  const figures = cells.map(parseBareFigure);
  const isPercent = isPercentColumn(header, cells, type);
  const value = isPercent ? findStrayFraction(figures) : figures.find((figure) => figure > maxAssumedFraction);
  if (value !== undefined) throw createValueError("percentAmbiguous", { name, header: quoteCell(header), value });
  return cells.map((cell, index) => (isPercent && figures[index] ? parseNumber(`${figures[index]}%`) : cell));
}

/** `grid` with each column of probabilities in per cent as fractions, and without the unit in its header. */
export function convertPercentProbabilities(grid: Grid, name: string): Grid {
  const [header, ...rows] = grid.map((row) => [...row]);
  header.forEach((title, column) => {
    if (!isPercentHeader(title) || String(title).trim().startsWith("#")) return;
    const cells = rows.map((row) => row[column]);
    convertPercentCells(title, cells, name, probabilityType, 0).forEach((cell, row) => (rows[row][column] = cell));
    header[column] = normalizeText(title).replace(PERCENT_UNIT, "").trim() || title;
  });
  return [header, ...rows];
}
