import type { Grid } from "../../cells/cell.ts";
import { createListInput } from "../../cells/lists/input.ts";
import { calendarYearType, createEnumType } from "../../cells/value-types.ts";
import { convertAgeDefinition, rebaseTable, withUnisexColumns } from "../../kernel/graduation/conversions.ts";
import { type DeathCount, poolCountsByAge, sumCounts } from "../../kernel/graduation/counts.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { createAgeVector } from "../../kernel/tables/age-vector.ts";
import { formatTableNameWithGloss } from "../../messages/built-in-tables.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineRangeParameter, defineScalarParameter } from "../runtime/parameters.ts";
import { MODEL_OPTIONS } from "../tables/model-options.ts";
import { appendSyntheticDataNote } from "./examples.ts";
import { listCountSexes, readCounts } from "./readers/counts.ts";
import { readTabulatedTable } from "./readers/tabulated-table.ts";
import { buildTableRangeRows } from "./results.ts";

const table = defineRangeParameter(
  "table",
  {
    en: `${formatTableNameWithGloss("AT2008").en} or a range that holds a table`,
    de: `${formatTableNameWithGloss("AT2008").de} oder ein Bereich mit einer Tafel`,
  },
  readTabulatedTable,
);

const ageDefinition = createEnumType({
  calendar: ["Kalenderjahr"],
  nearest: ["versicherungstechnisch"],
  last: ["bürgerlich"],
});

const EXAMPLE_TABLE: Grid = [
  ["baseYear", 2008, "", ""],
  ["age", "q_m", "q_f", "trend"],
  [80, 0.06, 0.04, 0.02],
  [81, 0.067, 0.046, 0.019],
  [82, 0.075, 0.053, 0.018],
];

export const GRAD_CONVERT_AGE = defineTabularFunction({
  name: "GRAD_CONVERT_AGE",
  summary: {
    en: "A table converted to another definition of age",
    de: "Tafel, umgerechnet auf eine andere Altersbestimmung",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Section 3.6 of AVÖ 2018-P, for ages taken on 1 January: q(last) at x is q(calendar) at x + 1, and nearest " +
      "lies halfway, by equations 3.4 to 3.6. h, y and the trend are interpolated. A half-year shift loses one age. " +
      "The result is a table range.",
    de:
      "Abschnitt 3.6 der AVÖ 2018-P, für Alter am 1. Jänner: q(last) bei x ist q(calendar) bei x + 1, und nearest " +
      "liegt nach den Gleichungen 3.4 bis 3.6 dazwischen. h, y und der Trend werden interpoliert. Eine halbjährige " +
      "Verschiebung kostet ein Alter. Das Ergebnis ist ein Tafelbereich.",
  }),
  parameters: [
    table,
    defineScalarParameter(
      "from",
      {
        en: "The table's definition: calendar, nearest or last",
        de:
          "Altersbestimmung der Tafel: calendar (Kalenderjahr), nearest (versicherungstechnisch) oder last " +
          "(bürgerlich)",
      },
      ageDefinition,
    ),
    defineScalarParameter("to", { en: "The definition wanted", de: "Gewünschte Altersbestimmung" }, ageDefinition),
    defineScalarParameter(
      "fractional",
      { en: "constant-force (default), uniform or balducci", de: "constant-force (Standard), uniform oder balducci" },
      MODEL_OPTIONS.fractional.type,
      "constant-force",
    ),
  ],
  example: [EXAMPLE_TABLE, "calendar", "nearest"],
  compute: (table, from, to, fractional) => buildTableRangeRows(convertAgeDefinition(table, from, to, fractional)),
});

export const GRAD_REBASE = defineTabularFunction({
  name: "GRAD_REBASE",
  summary: {
    en: "A trend table shifted to another base year",
    de: "Tafel mit Trend, verschoben auf ein anderes Basisjahr",
  },
  remarks: appendSyntheticDataNote({
    en:
      "The death rates become those of the new base year; the trend stays. Without damping all values stay the same. " +
      "With damping only that year's rates do, since the damping then counts from it. The result is a table range.",
    de:
      "Die Sterbewahrscheinlichkeiten werden die des neuen Basisjahres; der Trend bleibt. Ohne Trendabschwächung " +
      "bleiben alle Werte gleich, mit ihr nur die jenes Jahres, weil sie dann von dort an zählt. Das Ergebnis ist " +
      "ein Tafelbereich.",
  }),
  parameters: [
    table,
    defineScalarParameter("baseYear", { en: "The new base year", de: "Neues Basisjahr" }, calendarYearType),
  ],
  example: [EXAMPLE_TABLE, 2020],
  compute: (table, baseYear) => buildTableRangeRows(rebaseTable(table, baseYear)),
});

/** The men's share of the exposure. An age without exposure takes the share of the nearest age that has some. */
function maleShareAt(men: readonly DeathCount[], all: readonly DeathCount[], age: number): number {
  const distance = Math.min(...all.filter((count) => count.exposure > 0).map((count) => Math.abs(count.age - age)));
  const nearest = (counts: readonly DeathCount[]): number =>
    sumCounts(
      counts.filter((count) => Math.abs(count.age - age) === distance),
      "exposure",
    );
  return nearest(men) / nearest(all);
}

export const GRAD_UNISEX = defineTabularFunction({
  name: "GRAD_UNISEX",
  summary: {
    en: "A table with unisex columns, mixed by exposures",
    de: "Tafel mit Unisex-Spalten, gemischt nach Exposures",
  },
  remarks: appendSyntheticDataNote({
    en:
      "Adds or replaces a _u column for each pair _m and _f. Rates are mixed by exposure, h and the trend by " +
      "expected deaths, y by expected partners, and qw by those that the other sex leaves; a table with h and a " +
      "plain q gains a qw_u. Ages without exposure take the men's share of the nearest age. The result is a table " +
      "range.",
    de:
      "Ergänzt oder ersetzt zu jedem Paar _m und _f eine Spalte _u. Wahrscheinlichkeiten werden nach Exposure " +
      "gemischt, h und der Trend nach erwarteten Todesfällen, y nach erwarteten Partnern und qw nach jenen, die das " +
      "andere Geschlecht hinterlässt; eine Tafel mit h und einfachem q erhält ein qw_u. Alter ohne Exposure erhalten " +
      "den Männeranteil des nächsten Alters. Das Ergebnis ist ein Tafelbereich.",
  }),
  parameters: [
    table,
    defineRangeParameter(
      "exposures",
      {
        en: "Range with the header age, exposure_m, exposure_f, or age, sex, exposure",
        de: "Bereich mit der Kopfzeile age, exposure_m, exposure_f oder age, sex, exposure",
      },
      (grid, name) => readCounts(createListInput(grid), name, { deaths: false }).filter((count) => count.sex !== "u"),
    ),
  ],
  example: [
    EXAMPLE_TABLE,
    [
      ["age", "exposure_m", "exposure_f"],
      [80, 420, 580],
      [81, 380, 560],
      [82, 340, 540],
    ],
  ],
  compute(table, exposures) {
    const absent = (["m", "f"] as const).find((sex) => !listCountSexes(exposures).includes(sex));
    if (absent) throw createValueError("exposuresLackSex", { sex: absent });
    const [men, all] = [poolCountsByAge(exposures.filter((count) => count.sex === "m")), poolCountsByAge(exposures)];
    const shares = createAgeVector(table.firstAge, table.lastAge, (age) => maleShareAt(men, all, age));
    return buildTableRangeRows(withUnisexColumns(table, (age) => shares[age]));
  },
});
