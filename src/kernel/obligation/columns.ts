// Figures by row of a list. A column is NaN where a row has no such figure.
import type { PersonRows } from "./person.ts";

export type Columns<Key extends string> = Readonly<Record<Key, Float64Array>>;

export function createColumns<Key extends string>(keys: readonly Key[], rowCount: number, value: number): Columns<Key> {
  const columns = keys.map((key) => [key, new Float64Array(rowCount)] as const);
  if (value !== 0) for (const [, column] of columns) column.fill(value);
  return Object.fromEntries(columns) as Columns<Key>;
}

/** Sets every figure to NaN in the rows that have no person or have an error. */
export function clearUnvaluedRows(
  columns: Columns<string>,
  people: PersonRows,
  errors: ReadonlyMap<number, unknown>,
): void {
  function clearRow(index: number): void {
    for (const key in columns) columns[key][index] = NaN;
  }
  for (let index = 0; index < people.length; index++) if (!people[index]) clearRow(index);
  for (const index of errors.keys()) clearRow(index);
}

export function sumRows(column: Float64Array, rows: readonly number[]): number {
  return rows.reduce((sum, index) => sum + column[index], 0);
}

const DIGIT = 2 ** 30;

/**
 * Skips NaN. The whole parts and two groups of binary digits are each added exactly, so the order of the rows cannot
 * change the last digit.
 */
export function sumColumn(column: Float64Array): number {
  let [wholes, highs, lows] = [0, 0, 0];
  for (let index = 0; index < column.length; index++) {
    const value = column[index];
    if (!value) continue;
    const whole = Math.trunc(value);
    const fraction = (value - whole) * DIGIT;
    const high = Math.trunc(fraction);
    wholes += whole;
    highs += high;
    lows += Math.trunc((fraction - high) * DIGIT);
  }
  return wholes + (highs + lows / DIGIT) / DIGIT;
}
