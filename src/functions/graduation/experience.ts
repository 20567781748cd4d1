import type { Value } from "../../cells/cell.ts";
import { createEnumType } from "../../cells/value-types.ts";
import { buildExperienceTable, type ExperienceTable } from "../../kernel/graduation/experience-table.ts";
import type { SmoothingParameters } from "../../kernel/graduation/whittaker.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { AgeVector, Sex } from "../../kernel/tables/basis.ts";
import { findFirstDefinedAge, findLastDefinedAge } from "../../kernel/tables/age-vector.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter, type OptionValues } from "../runtime/options.ts";
import { buildRowsByAge } from "../tables/columns.ts";
import { appendSyntheticDataNote, EXAMPLE_COUNTS } from "./examples.ts";
import { differenceOrderParameter, EXTENSION_OPTIONS, lambdaParameter } from "./options.ts";
import {
  COUNT_FILTER_OPTIONS,
  type CountRow,
  countsParameter,
  filterCounts,
  listCountSexes,
} from "./readers/counts.ts";

const TABLE_OPTIONS = {
  method: defineOption(createEnumType({ likelihood: ["poisson"], log: [], linear: [] }), {
    en:
      "likelihood (default) fits the counts on the log scale; log and linear graduate the raw rates, weighted by " +
      "exposure",
    de:
      "likelihood (Standard) passt die Zählungen logarithmisch an; log und linear gleichen die rohen Werte aus, " +
      "gewichtet mit der Exposure",
  }),
  ...COUNT_FILTER_OPTIONS,
  ...EXTENSION_OPTIONS,
} as const;

export const experienceOptions = defineOptionsParameter(TABLE_OPTIONS);

export interface SexSpecificExperienceTable extends ExperienceTable {
  /** Undefined if the counts do not state a sex. */
  readonly sex: Sex | undefined;
}

/** One table for each sex in the counts. */
export function* computeExperienceTablesBySex(
  rows: readonly CountRow[],
  smoothness: SmoothingParameters,
  options: OptionValues<typeof TABLE_OPTIONS>,
): Job<SexSpecificExperienceTable[]> {
  const chosen = filterCounts(rows, options);
  const sexes = listCountSexes(chosen);
  const tables: SexSpecificExperienceTable[] = [];
  for (const sex of sexes.length > 0 ? sexes : [undefined]) {
    try {
      const own = chosen.filter((count) => count.sex === sex);
      tables.push({ sex, ...(yield* buildExperienceTable(own, smoothness, options.method ?? "likelihood", options)) });
    } catch (cause) {
      throw cause instanceof Refusal && sex && sexes.length > 1
        ? createValueError("forCountedSex", { sex, cause })
        : cause;
    }
  }
  return tables;
}

/** A table range. The columns that start with # are for checking, and the table's reader skips them. */
export function buildExperienceRows(tables: readonly SexSpecificExperienceTable[]): Value[][] {
  const column = (
    table: SexSpecificExperienceTable,
    key: "q" | "deaths" | "exposure" | "raw" | "residual",
  ): [string, AgeVector] => [`${key === "q" ? "" : "#"}${key}${table.sex ? `_${table.sex}` : ""}`, table[key]];
  const checks = (table: SexSpecificExperienceTable): [string, AgeVector][] =>
    (["deaths", "exposure", "raw", "residual"] as const).map((key) => column(table, key));
  const firstAge = Math.min(...tables.map((table) => findFirstDefinedAge(table.q)));
  const lastAge = Math.max(...tables.map((table) => findLastDefinedAge(table.q)));
  return buildRowsByAge(firstAge, lastAge, [...tables.map((table) => column(table, "q")), ...tables.flatMap(checks)]);
}

export const GRAD_TABLE = defineTabularFunction({
  name: "GRAD_TABLE",
  summary: {
    en: "A life table from deaths and exposures, graduated and extended",
    de: "Sterbetafel aus Todesfällen und Exposures, ausgeglichen und fortgesetzt",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Pools the years, graduates by Whittaker-Henderson, fills gaps and extends to high ages as GRAD_EXTEND does. " +
      "The result is a table range for the AVOE_ functions, with one column q for each sex in the data. #raw is " +
      "equation 3.1 and #residual the deviance residual.",
    de:
      "Fasst die Jahre zusammen, gleicht nach Whittaker-Henderson aus, füllt Lücken und setzt wie GRAD_EXTEND zu " +
      "hohen Altern fort. Das Ergebnis ist ein Tafelbereich für die AVOE_-Funktionen, mit einer Spalte q je " +
      "Geschlecht der Daten. #raw ist Gleichung 3.1, #residual das Devianzresiduum.",
  }),
  parameters: [countsParameter, lambdaParameter, differenceOrderParameter, experienceOptions],
  example: [EXAMPLE_COUNTS, 1, 2, "endAge=100"],
  *compute(counts, lambda, order, options) {
    return buildExperienceRows(yield* computeExperienceTablesBySex(counts, { lambda, order }, options));
  },
});
