// The made-up arguments of the examples in the help.
import type { Grid } from "../../cells/cell.ts";
import type { Argument } from "../runtime/arguments.ts";

const HEADER = ["id", "sex", "birthDate", "entryDate", "salary"];

export const EXAMPLE_STAFF: Grid = [
  HEADER,
  ["made-up 1", "m", "1975-03-14", "1998-09-01", 5200],
  ["made-up 2", "f", "1966-03-15", "1995-01-01", 4100],
  ["made-up 3", "f", "1984-11-30", "2015-04-01", 3800],
];

export const EXAMPLE_PREVIOUS_STAFF: Grid = [
  HEADER,
  ["made-up 1", "m", "1975-03-14", "1998-09-01", 5000],
  ["made-up 2", "f", "1966-03-15", "1995-01-01", 4000],
  ["made-up 3", "f", "1984-11-30", "2015-04-01", 3700],
  ["made-up 4", "m", "1961-06-21", "1990-02-01", 4600],
];

export const EXAMPLE_CASE: readonly Argument[] = ["2026-12-31", "abfertigung", "ias19"];
export const EXAMPLE_ASSUMPTIONS: readonly Argument[] = [0.035, "salaryGrowth=0.03"];
export const YEAR_END_EXAMPLE: readonly Argument[] = [
  "AVOE1999P",
  EXAMPLE_STAFF,
  ...EXAMPLE_CASE,
  ...EXAMPLE_ASSUMPTIONS,
];

export const SYNTHETIC_STAFF_NOTE = {
  en: "The example's members and rates are made up.",
  de: "Personen und Sätze des Beispiels sind erfunden.",
};
