import { AVOE_ANNUITY, AVOE_INTENSITIES, AVOE_QX } from "../../../src/functions/core/index.ts";
import { readReferenceGrid, toAnnuityArguments, toRowObjects } from "../../support/data.ts";

const relativeError = (value, expected) => Math.abs(value - expected) / (Math.abs(expected) || 1);

describe("against the independent implementation", () => {
  test("AVÖ 1999-P rates, within 1e-7 relative", () => {
    const cases = toRowObjects(readReferenceGrid("avoe1999p-rates.csv"));
    expect(cases).toHaveLength(128);
    const misses = cases.flatMap((row) =>
      ["qa", "i", "qi", "qg", "qp"]
        .map((kind) => ({
          ...row,
          kind,
          value: AVOE_QX("AVOE1999P", row.sex, row.birth_year, row.age, kind, `group=${row.group}`),
        }))
        .filter(({ kind, value }) => !(relativeError(value, row[kind]) < 1e-7)),
    );
    expect(misses).toEqual([]);
  });

  test.each([
    ["avoe1999p-annuities.csv", () => "AVOE1999P", 52, 1e-6],
    ["synthetic-table-annuities.csv", () => readReferenceGrid("synthetic-table.csv"), 104, 1e-9],
  ])("%s", (file, tableOf, count, tolerance) => {
    const [table, cases] = [tableOf(), toRowObjects(readReferenceGrid(file))];
    expect(cases).toHaveLength(count);
    const misses = cases
      .map((row) => ({
        ...row,
        ours: AVOE_ANNUITY(table, ...toAnnuityArguments(row)) as number,
      }))
      .filter((row: any) => !(Math.abs(row.ours - row.value) < tolerance));
    expect(misses).toEqual([]);
  });
});

test.each([
  ["m", "workers", 88],
  ["m", "mixed", 80],
  ["m", "salaried-high", 69],
  ["m", "salaried-low", 69],
  ["f", "workers", 86],
  ["f", "mixed", 81],
  ["f", "salaried-high", 73],
  ["f", "salaried-low", 73],
])("the printed selection percentage of %s, %s, is met within one point", (sex, group, printed) => {
  const at65 = toRowObjects(AVOE_INTENSITIES("AVOE1999P", sex, 1935, `group=${group}`)).find((row) => row.age === 65)!;
  expect(Math.abs((100 * at65.mu_p) / at65.mu - printed)).toBeLessThan(1);
});
