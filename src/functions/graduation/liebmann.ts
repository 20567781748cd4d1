import { isBlank } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { findColumns } from "../../cells/headers.ts";
import { readRows, withRowErrorContext } from "../../cells/records.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import { calendarYearType, createIntegerType, createNumberType, sexType } from "../../cells/value-types.ts";
import { getHeaderAliases } from "../../cells/vocabulary/columns.ts";
import {
  type AgeSpan,
  DIAGONAL_AGES,
  fitLiebmannConstants,
  PERIOD_AGES,
  type PeriodTable,
} from "../../kernel/graduation/liebmann.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import { MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { withErrorContext } from "../../kernel/error-handling.ts";
import { AVOE1999P_TITLE } from "../../messages/built-in-tables.ts";
import { AVOE1999P_CONSTANTS } from "../../published/avoe1999p.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { defineRangeParameter, defineScalarParameter } from "../runtime/parameters.ts";
import { ageType } from "../tables/member-parameters.ts";
import { modelOptions } from "../tables/model-options.ts";
import { appendSyntheticDataNote } from "./examples.ts";
import { nonZeroAgeType } from "./options.ts";
import { assertUniqueRecordKeys, findAgeHeaderRow } from "./readers/rows.ts";

/** Reads a year such as 1950, or takes the middle of a span such as 1949/51 or 1899-1902. */
function yearOfPeriod(cell: Cell): number {
  const [, first, last = first] =
    /^(\d{4}(?:[.,]\d+)?)(?: ?[/–-] ?(\d\d|\d{4}))?$/.exec(normalizeText(cell).replace(",", ".")) ?? [];
  const start = Number(first);
  const end = last?.length === 2 ? start + ((Number(last) - (start % 100) + 100) % 100) : Number(last);
  if (!(start >= 1700 && end >= start && end <= Math.min(2300, start + 20))) {
    throw createValueError("notAPeriod", { value: quoteCell(cell) });
  }
  return (start + end) / 2;
}

const rateType = createNumberType(1e-9, 0.999999);

/** A rate is read only when the fit asks for it, so the tables may start and end at different ages. */
function readPeriodTables(grid: Grid, name: string): PeriodTable[] {
  const headerRow = findAgeHeaderRow(grid, name);
  const header = grid[headerRow];
  const ageColumn = findColumns(header, name, getHeaderAliases(["age"]), ["age"]).age;
  const rows = readRows(grid, name, headerRow + 1, (cells, row) => ({
    row,
    age: ageType.read(cells[ageColumn], "age"),
    cells,
  }));
  assertUniqueRecordKeys(rows, name, ["age"]);
  return header.flatMap((title, column) => {
    if (column === ageColumn || (isBlank(title) && rows.every(({ cells }) => isBlank(cells[column])))) return [];
    function rateAt(age: number): number {
      const found = rows.find((own) => own.age === age);
      if (!found) throw createValueError("ageMissingInRange", { name, age });
      return withRowErrorContext(name, found.row, () =>
        rateType.read(found.cells[column], `q(${age}, ${String(title)})`),
      );
    }
    return [{ year: yearOfPeriod(title), rateAt }];
  });
}

function span(name: string, from: number | undefined, to: number | undefined, fallback: AgeSpan): AgeSpan {
  const [first, last] = [from ?? fallback[0], to ?? fallback[1]];
  if (first >= last) {
    throw createValueError("spanOutsideData", { name, from: first, to: last, first: 1, last: MAX_TABLE_AGE });
  }
  return [first, last];
}

/** Two made-up tables from Gompertz's law plus a constant. The rates of 2000 are a fifth lower than those of 1980. */
const EXAMPLE_TABLES: Grid = [
  ["age", 1980, 2000],
  ...[
    [24, 30],
    [35, 45],
    [60, 65],
  ].flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => {
      const q = 0.0008 + 0.00005 * 1.1 ** (first + offset);
      return [first + offset, Number(q.toPrecision(3)), Number((0.8 * q).toPrecision(3))];
    }),
  ),
];

export const GRAD_LIEBMANN = defineTabularFunction({
  name: "GRAD_LIEBMANN",
  summary: {
    en: `The constants of ${AVOE1999P_TITLE.en}, refitted to a series of period tables`,
    de: `Konstanten der ${AVOE1999P_TITLE.de}, neu angepasst an eine Reihe von Periodentafeln`,
  },
  remarks: appendSyntheticDataNote({
    en: `Returns a, b, k, d, f, g, j and h as keys and values: pass the result as options with the table ${AVOE1999P}. The keys carry their sex, so the results for men and women can be stacked. The tables need the ages 35 to 45, three either side of xMin, and fitFrom to fitTo.`,
    de: `Liefert a, b, k, d, f, g, j und h als Schlüssel und Werte: Übergeben Sie das Ergebnis als options mit der Tafel ${AVOE1999P}. Die Schlüssel tragen ihr Geschlecht, sodass die Ergebnisse für Männer und Frauen untereinander stehen können. Die Tafeln brauchen die Alter 35 bis 45, je drei um xMin sowie fitFrom bis fitTo.`,
  }),
  parameters: [
    defineRangeParameter(
      "tables",
      {
        en: "Death rates under the header age and one year a column, such as 1950 or 1949/51",
        de: "Sterbewahrscheinlichkeiten unter der Kopfzeile age und einem Jahr je Spalte, etwa 1950 oder 1949/51",
      },
      readPeriodTables,
    ),
    defineScalarParameter("sex", { en: "m or f", de: "m oder f (auch w)" }, sexType),
    defineOptionsParameter({
      firstYear: defineOption(calendarYearType, {
        en: "Use no table before this year; default all",
        de: "Keine Tafel vor diesem Jahr verwenden; Standard alle",
      }),
      lastYear: defineOption(calendarYearType, {
        en: "Use no table after this year; default all",
        de: "Keine Tafel nach diesem Jahr verwenden; Standard alle",
      }),
      fitFrom: defineOption(nonZeroAgeType, {
        en: "First age of each period's Gompertz fit; default 60",
        de: "Erstes Alter der Gompertz-Anpassung je Periode; Standard 60",
      }),
      fitTo: defineOption(nonZeroAgeType, {
        en: "Last age of each period's Gompertz fit; default 95",
        de: "Letztes Alter der Gompertz-Anpassung je Periode; Standard 95",
      }),
      diagonalFrom: defineOption(nonZeroAgeType, {
        en: "First age of each generation's fit; default 60",
        de: "Erstes Alter der Anpassung je Generation; Standard 60",
      }),
      diagonalTo: defineOption(nonZeroAgeType, {
        en: "Last age of each generation's fit; default 85",
        de: "Letztes Alter der Anpassung je Generation; Standard 85",
      }),
      xMin: defineOption(createIntegerType(14, 36), {
        en: "Age of lowest mortality; default 27 for men, 25 for women",
        de: "Alter der niedrigsten Sterblichkeit; Standard 27 für Männer, 25 für Frauen",
      }),
    }),
  ],
  example: [EXAMPLE_TABLES, "m", "fitTo=65"],
  compute(tables, sex, options) {
    if (sex === "u") throw createValueError("sexNotInTable", { table: AVOE1999P, sex, allowed: ["m", "f"] });
    const { firstYear = 0, lastYear = Infinity, xMin = AVOE1999P_CONSTANTS[sex].xMin } = options;
    const chosen = tables.filter(({ year }) => year >= firstYear && year <= lastYear);
    const yearCount = new Set(chosen.map((table) => table.year)).size;
    if (yearCount < 2) throw createValueError("tooFewPeriods", { count: yearCount });
    const periodAges = span("fitFrom, fitTo", options.fitFrom, options.fitTo, PERIOD_AGES);
    const constants = fitLiebmannConstants(
      chosen,
      xMin,
      periodAges,
      span("diagonalFrom, diagonalTo", options.diagonalFrom, options.diagonalTo, DIAGONAL_AGES),
    );
    const block = [
      ...Object.entries(constants).map(([key, value]) => [`const_${key}_${sex}`, value]),
      [`xMin_${sex}`, xMin],
    ];
    withErrorContext(
      () => modelOptions.read(block),
      (cause) => createValueError("constantsUnusable", { cause }),
    );
    return block;
  },
});
