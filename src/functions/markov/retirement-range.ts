import type { Grid } from "../../cells/cell.ts";
import { checkNoOtherColumns, findColumns } from "../../cells/headers.ts";
import { convertPercentProbabilities } from "../../cells/percent-columns.ts";
import { readRows } from "../../cells/records.ts";
import { calendarYearType, createIntegerType, createNumberType, probabilityType } from "../../cells/value-types.ts";
import { getHeaderAliases } from "../../cells/vocabulary/columns.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE } from "../../kernel/tables/avoe1999p/parameters.ts";
import {
  MAX_RETIREMENT_INTENSITY,
  type RetirementMeasure,
  type RetirementSchedule,
  type RetirementStep,
} from "../../kernel/tables/avoe1999p/variable-retirement.ts";
import { defineRangeParameter } from "../runtime/parameters.ts";

const MEASURES: readonly RetirementMeasure[] = ["rho", "probability", "dependent"];
const COLUMNS = getHeaderAliases(["age", "birthYear", ...MEASURES]);
export const MAX_RETIREMENT_STEPS = 500;

export function readRetirementSchedule(range: Grid, name: string): RetirementSchedule {
  const grid = convertPercentProbabilities(range, name);
  const columns = findColumns(grid[0], name, COLUMNS, ["age"]);
  checkNoOtherColumns(grid, name, columns, Object.keys(COLUMNS));
  const [measure, ...others] = MEASURES.filter((known) => known in columns);
  if (measure === undefined || others.length > 0) throw createValueError("retirementMeasure", { columns: MEASURES });
  const ageType = (measure === "rho" ? createNumberType : createIntegerType)(AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE);
  const valueType = measure === "rho" ? createNumberType(0, MAX_RETIREMENT_INTENSITY) : probabilityType;

  const generations = new Map<number, RetirementStep[]>();
  readRows(grid, name, 1, (row) => {
    const from =
      columns.birthYear === undefined ? -Infinity : calendarYearType.read(row[columns.birthYear], "birthYear");
    const steps = generations.get(from) ?? [];
    const age = ageType.read(row[columns.age], "age");
    if (steps.some((step) => step.age === age)) throw createValueError("timeRepeated", { time: age });
    if (steps.length === MAX_RETIREMENT_STEPS) {
      throw createValueError("tooManyRetirementSteps", { most: MAX_RETIREMENT_STEPS });
    }
    steps.push({ age, value: valueType.read(row[columns[measure] as number], measure) });
    generations.set(from, steps);
  });
  if (generations.size === 0) throw createValueError("noRatesByAge", { name, columns: MEASURES });
  const ascending = [...generations].sort(([a], [b]) => a - b);
  return {
    measure,
    generations: ascending.map(([from, steps]) => ({ from, steps: steps.sort((a, b) => a.age - b.age) })),
  };
}

export const retirementParameter = defineRangeParameter(
  "retirement",
  {
    en: "Range with the headers age, one of rho, probability or dependent, and optionally birthYear",
    de: "Bereich mit den Überschriften age, einer von rho, probability oder dependent und wahlweise birthYear",
  },
  readRetirementSchedule,
);

/** Made up: the paper shows its intensities only in charts. */
export const EXAMPLE_RETIREMENT: Grid = [
  ["age", "probability"],
  [60, 0.1],
  [62, 0.4],
  [63, 0.25],
  [65, 1],
];
