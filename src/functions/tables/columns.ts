import type { Value } from "../../cells/cell.ts";
import type { AgeVector } from "../../kernel/tables/basis.ts";
import { listIntegers } from "../../kernel/tables/age-vector.ts";

/** A header and one row per age. A cell is empty where its column is absent or not defined. */
export function buildRowsByAge(
  firstAge: number,
  lastAge: number,
  columns: readonly (readonly [header: string, values: AgeVector | undefined])[],
): Value[][] {
  const cell = (values: AgeVector | undefined, age: number): Value =>
    values === undefined || Number.isNaN(values[age]) ? "" : values[age];
  return [
    ["age", ...columns.map(([header]) => header)],
    ...listIntegers(firstAge, lastAge).map((age) => [age, ...columns.map(([, values]) => cell(values, age))]),
  ];
}
