import type { Cell } from "../../cell.ts";

/**
 * Gives a field's cell in a row of the grid, as the clean range has it. A cell that cannot be read comes back as it is
 * if the field's value type refuses it. Otherwise the reader refuses it.
 */
export type FieldCellReader = (row: number) => Cell;

const MAX_SAMPLED_ROWS = 1000;

/** At most `MAX_SAMPLED_ROWS` rows, spread evenly. */
export function sampleRowIndices(rows: readonly number[]): number[] {
  const step = Math.max(1, Math.ceil(rows.length / MAX_SAMPLED_ROWS));
  return Array.from({ length: Math.ceil(rows.length / step) }, (_, index) => rows[index * step]);
}

export function computeMedian(figures: readonly number[]): number {
  return Float64Array.from(figures).sort()[Math.floor(figures.length / 2)] ?? NaN;
}

/** Multiplies without the noise in the last digit: 18.2 thousand is 18,200. */
export function multiplyAndRound(figure: number, factor: number): number {
  if (factor === 1) return figure;
  const product = figure * factor;
  // `toPrecision` is slow. A decimal of at most 15 digits within a relative 3e-16 of `product` is its result.
  const rounded = Math.round(product * 1e4) / 1e4;
  const size = Math.abs(product);
  return size < 1e11 && Math.abs(rounded - product) < 3e-16 * size ? rounded : Number(product.toPrecision(15));
}
