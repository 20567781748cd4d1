import * as fc from "fast-check";
import { readReferenceGrid } from "./data.ts";

/** The made-up table of test/support/reference, with its settings. */
export const readSyntheticTable = (): any[][] => [
  ["baseYear", 2008],
  ["damping", 0.005],
  ...readReferenceGrid("synthetic-table.csv"),
];

export const listIntegerRange = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
export const toColumnRange = (values: readonly any[]) => values.map((value) => [value]);
export const sumNumbers = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** The table with further columns, each given as a function of age. */
export function withAgeColumns(table: any[][], columns: Record<string, (age: number) => any>): any[][] {
  const header = table.findIndex((row) => row[0] === "age");
  return table.map((row, index) =>
    index < header
      ? row
      : [...row, ...Object.entries(columns).map(([name, at]) => (index === header ? name : at(row[0])))],
  );
}

/** A made-up table without trend. */
export const buildTestTable = (first: number, last: number, columns: Record<string, (age: number) => any>) =>
  withAgeColumns([["age"], ...toColumnRange(listIntegerRange(first, last))], columns);

export const TESTED_BENEFITS = [
  "p",
  "w",
  "a",
  "i",
  "ai",
  "i(PA)",
  "ai(PA)",
  "ap",
  "ip",
  "aw",
  "aaw",
  "aiw",
  "apw",
  "iw",
  "pw",
];

/** A member of the made-up table with conventions to value by. */
export const annuityCaseArbitrary = fc
  .record({
    sex: fc.constantFrom("m", "f"),
    birthYear: fc.integer({ min: 1930, max: 2005 }),
    age: fc.integer({ min: 20, max: 100 }),
    interest: fc.constantFrom(-0.01, 0, 0.0125, 0.035, 0.06),
    benefit: fc.constantFrom(...TESTED_BENEFITS),
    pensionAge: fc.integer({ min: 55, max: 70 }),
    frequency: fc.constantFrom(1, 4, 12),
    invalidsRetire: fc.boolean(),
    spouseYounger: fc.option(fc.integer({ min: -6, max: 6 })),
    approximation: fc.constantFrom("1.5", "exact", "0", "1", "2"),
    timing: fc.constantFrom("advance", "arrears"),
  })
  .map((c) => ({
    ...c,
    options: `invalidsRetire=${c.invalidsRetire}; approximation=${c.approximation}; timing=${c.timing}${c.spouseYounger === null ? "" : `; spouseBirthYear=${c.birthYear + c.spouseYounger}`}`,
  }));

/** Agreement to `digits` decimals, or significant digits above 1. */
export function expectClose(actual: unknown, expected: unknown, digits = 11) {
  const scale = Math.max(1, Math.abs(expected as number));
  if (typeof actual !== "number" || !(Math.abs(actual - (expected as number)) <= scale * 10 ** -digits)) {
    expect(actual).toBe(expected);
  }
}
