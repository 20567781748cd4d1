// Every function gives the same on a trend table and on the grids that write out its rates.

import { FUNCTION_CATALOG } from "../../../src/functions/catalog.ts";
import { formatOptions } from "../../../src/functions/runtime/options.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, readSyntheticTable } from "../../support/tables.ts";
import { TEST_INPUTS_BY_FUNCTION } from "./option-test-inputs.ts";

const TREND_TABLE = readSyntheticTable();
const ROWS = toRowObjects(TREND_TABLE.slice(2));
const KEYS = Object.keys(ROWS[0]).filter((key) => key !== "age" && !key.startsWith("trend"));
const cell = (key: string, age: number) => ROWS[age - ROWS[0].age][key];

/** Equation 2.1 with the table's base year and damping. */
const factor = (sex: string, age: number, year: number) =>
  Math.exp((-cell(`trend_${sex}`, age) * Math.atan(0.005 * (year - 2008))) / 0.005);

function inYear(key: string, age: number, year: number) {
  const base = cell(key, age);
  return base === "" ? base : Math.min(1, base * factor(key.slice(-1), age, year));
}

const tableWith = (columns: any[][]) => buildTestTable(ROWS[0].age, ROWS.at(-1)!.age, Object.fromEntries(columns));
const plain = (key: string) => [key, (age) => cell(key, age)];
const gridBy = (axis: string, years: number[], yearOf: (step: number, age: number) => number) =>
  tableWith(
    KEYS.flatMap((key) =>
      key.startsWith("q")
        ? years.map((step) => [`${key} ${axis} ${step}`, (age) => inYear(key, age, yearOf(step, age))])
        : [plain(key)],
    ),
  );

const TABLES = {
  "by year of birth": gridBy("born", listIntegerRange(1880, 2040), (born, age) => born + age),
  "by calendar year": gridBy("year", listIntegerRange(1940, 2150), (year) => year),
  "with an improvement scale": [
    ["baseYear", 2008],
    ...tableWith([
      ...KEYS.map(plain),
      ...["m", "f"].flatMap((sex) =>
        listIntegerRange(1900, 2150).map((year) => [
          `improvement_${sex} ${year}`,
          (age) => 1 - factor(sex, age, year) / factor(sex, age, year - 1),
        ]),
      ),
    ]),
  ],
};

const isOwnTable = (table: unknown) => Array.isArray(table) && table[0][0] === "baseYear";
/** These return a table or its handle, or fix the trend's damping themselves. */
const OTHERWISE_TESTED = ["AVOE_TABLE", "AVOE_AUDIT", "AVOE_I_MODIFIED", "AVOE_RF"];

describe.each(Object.entries(TABLES))("a table %s", (_, grid) => {
  const cases = FUNCTION_CATALOG.flatMap((known) => {
    const { name } = known.declaration;
    const probe = TEST_INPUTS_BY_FUNCTION[name]?.find(({ table }) => isOwnTable(table));
    return probe && !OTHERWISE_TESTED.includes(name) ? [[name, known, probe] as const] : [];
  });

  test.each(cases)("serves %s", (_, known, probe) => {
    const { parameters, example } = known.declaration;
    const [expected, actual] = [TREND_TABLE, grid].map((table) => {
      const given = { ...probe, table, options: formatOptions(probe.options ?? {}) };
      return [known(...parameters.map(({ name }, position) => (name in given ? given[name] : example[position])))].flat(
        2,
      );
    });
    expect(actual).toHaveLength(expected.length);
    expected.forEach((value, index) =>
      typeof value === "number" ? expectClose(actual[index], value, 8) : expect(actual[index]).toEqual(value),
    );
  });
});
