import { AVOE_ANNUITY, AVOE_INTENSITIES, AVOE_QX } from "../../../src/functions/core/index.ts";
import { GRAD_CONVERT_AGE, GRAD_LIEBMANN, GRAD_REBASE, GRAD_UNISEX } from "../../../src/functions/graduation/index.ts";
import { fitGenerationSurface } from "../../../src/kernel/graduation/liebmann.ts";
import { AVOE1999P_CONSTANTS } from "../../../src/published/avoe1999p.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid, toRowObjects } from "../../support/data.ts";
import { listIntegerRange, readSyntheticTable, toColumnRange } from "../../support/tables.ts";
import {
  computeMaxAbsolute,
  computeMaxDifference,
  flattenResult,
  reverseDataRows,
  toTableRowObjects,
} from "./support.ts";

describe("GRAD_CONVERT_AGE", () => {
  const table = [
    ["name", "Mine"],
    ["baseYear", 2008],
    ["age", "q", "h", "y", "trend"],
    [80, 0.1, 0.6, 76, 0.02],
    [81, 0.2, 0.5, 77, 0.01],
    [82, 0.4, 0.4, 77.5, 0.01],
  ];

  test("a whole year moves every column, and the partner's age with it", () => {
    const converted: any = GRAD_CONVERT_AGE(table, "calendar", "bürgerlich");
    expect(converted.slice(0, 2).map((row) => row.slice(0, 2))).toEqual(table.slice(0, 2));
    expect(converted.slice(3)).toEqual([
      [79, 0.1, 0.6, 75, 0.02],
      [80, 0.2, 0.5, 76, 0.01],
      [81, 0.4, 0.4, 76.5, 0.01],
    ]);
    expect(toTableRowObjects(GRAD_CONVERT_AGE(converted, "last", "calendar"))).toEqual(toTableRowObjects(table));
  });

  test.each([
    ["uniform", 1 - (0.9 / 0.95) * 0.9],
    ["", 1 - Math.sqrt(0.9 * 0.8)],
    ["balducci", 1 - 0.95 * (0.8 / 0.9)],
  ])("half a year, %s: (3.4) to (3.6)", (assumption, q) => {
    const rows = toTableRowObjects(GRAD_CONVERT_AGE(table, "calendar", "nearest", assumption));
    expect(rows).toHaveLength(2);
    expect(computeMaxDifference(Object.values(rows[0]), [80, q, 0.55, 76, 0.015])).toBeLessThan(1e-14);
    expect(toTableRowObjects(GRAD_CONVERT_AGE(table, "last", "nearest", assumption))[0]).toMatchObject({
      age: 81,
      q: rows[0].q,
      y: 77,
    });
  });

  test("a table given by formulas is refused", () => {
    expect(() => GRAD_CONVERT_AGE("AVOE1999P", "calendar", "last")).toRefuse("needsTabulated");
  });
});

describe("GRAD_REBASE", () => {
  const rates = (age) => [0.001 * 1.1 ** (age - 50), 0.002 * 1.09 ** (age - 50)];

  test.each([
    [["q_m", "q_f", "trend", "i"]],
    [["q", "qi", "trend_m", "trend_f"]],
    [["q", "qp_m", "trend", "trend_f"]],
    [["q", "i_rg", "trend", "trend_rg", "i"]],
  ])("without damping every value stays the same: %j", (header) => {
    const table = [
      ["baseYear", 2008],
      ["age", ...header],
      ...listIntegerRange(50, 100).map((age) => [age, ...rates(age), 0.02, 0.01, 0.005].slice(0, header.length + 1)),
    ];
    const options = header.includes("i_rg") ? ["", "invalidity=rehab"] : [""];
    for (const option of options) {
      const values = (own) =>
        flattenResult(AVOE_ANNUITY(own, [["m", "f"]], 1965, 55, 0.03, toColumnRange(["p", "i", "ap"]), 65, 1, option));
      expect(computeMaxDifference(values(GRAD_REBASE(table, 2026)), values(table))).toBeLessThan(1e-12);
    }
  });

  test("with damping the new base year's rates are kept", () => {
    const ages = toColumnRange(listIntegerRange(0, 120));
    const shifted = GRAD_REBASE("AT2008", 2026);
    expect(
      computeMaxDifference(
        toTableRowObjects(shifted)
          .slice(0, 120)
          .map((row) => row.q_f),
        flattenResult(AVOE_QX("AT2008", "f", "", ages, "", "period=2026")).slice(0, 120),
      ),
    ).toBeLessThan(1e-15);
    expect(
      Math.abs(
        (AVOE_ANNUITY(shifted, "m", 1961, 65, 0.03) as number) /
          (AVOE_ANNUITY("AT2008", "m", 1961, 65, 0.03) as number) -
          1,
      ),
    ).toBeLessThan(0.002);
    expect(() =>
      GRAD_REBASE(
        [
          ["age", "q"],
          [60, 0.1],
          [61, 0.2],
        ],
        2026,
      ),
    ).toRefuse("optionNeedsTrend");
  });
});

describe("GRAD_UNISEX", () => {
  const header = ["age", "q_m", "q_f", "trend_m", "trend_f", "h_m", "h_f", "y_m", "y_f", "i"];
  const table = [
    ["baseYear", 2008],
    header,
    ...[80, 81, 82].map((age) => [age, 0.08, 0.04, 0.02, 0.01, 0.7, 0.2, 76, 82, 0.01]),
  ];

  test("mixes rates by exposure, h and the trend by deaths, y by partners", () => {
    const rows = toTableRowObjects(
      GRAD_UNISEX(table, [
        ["age", "sex", "exposure"],
        [81, "m", 100],
        [81, "f", 100],
        [80, "m", 100],
        [80, "f", 300],
      ]),
    );
    // 8 men and 12 women die, and leave 5.6 and 2.4 partners.
    expect(
      computeMaxDifference([rows[0].q_u, rows[0].trend_u, rows[0].h_u, rows[0].y_u], [0.05, 0.014, 0.4, 77.8]),
    ).toBeLessThan(1e-12);
    expect(computeMaxDifference([rows[1].q_u, rows[2].q_u], [0.06, 0.06])).toBeLessThan(1e-15);
    expect(rows[0]).toMatchObject({ q_m: 0.08, i: 0.01 });
    // Those partners are 5.6 widows and 2.4 widowers.
    expect(rows[0].qw_u).toBeCloseTo((5.6 * 0.04 + 2.4 * 0.08) / 8, 12);
  });

  test.each([0.9, 0.1])("a unisex survivor's expectancy is near the mix of both sexes' (men's share %f)", (share) => {
    const unisex = GRAD_UNISEX(readSyntheticTable(), [
      ["age", "exposure_m", "exposure_f"],
      [65, 1000 * share, 1000 - 1000 * share],
    ]);
    const [men, women, mixed] = ["m", "f", "u"].map((sex) => AVOE_ANNUITY(unisex, sex, 1961, 65, 0.03, "pw") as number);
    // A mix that is fixed at each age cannot be exact. With the members' own mix the gap is over 12 %.
    expect(Math.abs(mixed / (share * men + (1 - share) * women) - 1)).toBeLessThan(0.02);
  });

  test("a second mix replaces the first", () => {
    const men = (share) => [
      ["age", "exposure_m", "exposure_f"],
      [80, share, 100 - share],
    ];
    expect(GRAD_UNISEX(GRAD_UNISEX(table, men(90)) as any, men(10))).toEqual(GRAD_UNISEX(table, men(10)));
  });

  test("needs both sexes on both sides", () => {
    expect(() =>
      GRAD_UNISEX(table, [
        ["age", "exposure"],
        [80, 5],
      ]),
    ).toRefuse("exposuresLackSex", { sex: "m" });
    expect(() =>
      GRAD_UNISEX(
        [
          ["age", "q_m"],
          [80, 0.1],
        ],
        [
          ["age", "exposure_m", "exposure_f"],
          [80, 5, 5],
        ],
      ),
    ).toRefuse("unisexNeedsBoth", { column: "q_m" });
  });
});

describe("GRAD_LIEBMANN", () => {
  const intensities = (sex, born, ages, options?) =>
    toRowObjects(AVOE_INTENSITIES("AVOE1999P", sex, born, options))
      .filter(({ age }) => ages.includes(age))
      .map(({ mu }) => mu);
  const hazard = (age, year) =>
    age >= 60
      ? 3e-5 * 1.1 ** (age + 0.5) * 0.985 ** (year - 1950)
      : (age >= 35 ? 0.003 : 0.001) * 0.98 ** (year - 1950);
  const tables = [
    ["Alter", "1949/51", 1970, "1999-2001"],
    ...listIntegerRange(20, 100).map((age) => [
      age,
      ...[1950, 1970, 2000].map((year) => 1 - Math.exp(-hazard(age, year))),
    ]),
  ];

  test("tables that follow the model give its intensities back through AVOE1999P", () => {
    const expected = [hazard(27, 1987), hazard(69.5, 2030), hazard(89.5, 2050)];
    const refitted = intensities("m", 1960, [27, 70, 90], GRAD_LIEBMANN(reverseDataRows(tables), "m"));
    expect(computeMaxAbsolute(refitted.map((mu, index) => mu / expected[index] - 1))).toBeLessThan(1e-9);
    const { const_f_m: f, const_g_m: g } = Object.fromEntries(GRAD_LIEBMANN(tables, "m") as any);
    expect((f * g ** 1960) / hazard(40, 2000)).toBeCloseTo(1, 9);
  });

  test.each([
    ["m", { a: 3.6529994415419e13, b: 0.97970224977907, k: 1.795289743456e-4, d: 0.73802433298518 }],
    ["f", { a: 1.4404561723713e39, b: 0.94995669992869, k: 5.3500487583731e-4, d: 0.058059160221753 }],
  ])("%s: the printed period constants lead to the printed generation constants", (sex, period) => {
    const { a, b, k, d } = fitGenerationSurface(period, 1950, 1991);
    const { const_a, const_b, const_k, const_d } = AVOE1999P_CONSTANTS[sex];
    const ratio = (born, age) =>
      (a * b ** born * (k * born + d) ** age) / (const_a * const_b ** born * (const_k * born + const_d) ** age);
    expect(
      computeMaxAbsolute([1910, 1950, 1990].flatMap((born) => [65, 80, 95].map((age) => ratio(born, age) - 1))),
    ).toBeLessThan(0.001);
  });

  test("names what it cannot read", () => {
    expect(() =>
      GRAD_LIEBMANN(
        tables.filter(([age]) => age !== 70),
        "m",
      ),
    ).toRefuse("ageMissingInRange", { age: 70 });
    expect(() =>
      GRAD_LIEBMANN(
        tables.map((row) => (row[0] === 40 ? [40, 0.002, 0, 0.001] : row)),
        "m",
      ),
    ).toRefuse("inRow", {
      name: "tables",
      row: 22,
      cause: expect.toBeRefusal("outOfRange", { name: "q(40, 1970)", value: 0 }),
    });
    expect(() => GRAD_LIEBMANN([["age", "men", 1970], ...tables.slice(1)], "m")).toRefuse("notAPeriod", {
      value: '"men"',
    });
    expect(() => GRAD_LIEBMANN(tables, "m", "firstYear=1990")).toRefuse("tooFewPeriods");
  });

  describeWithPublicFiles("on the five census tables", () => {
    // Refitted over printed intensity, in per cent, as docs/graduation.md reports it.
    test.each([
      ["m", "Male", { 1935: [96, 103, 99, 100, 101], 1960: [105, 121, 98, 100, 102] }],
      ["f", "Female", { 1935: [97, 100, 98, 101, 104], 1960: [92, 107, 101, 102, 104] }],
    ])("%s", (sex, file, reported) => {
      const options = GRAD_LIEBMANN(
        readCsvGrid(getPublicFilePath(`Austria_Census_${file}.csv`)),
        sex,
        "firstYear=1950; lastYear=1991",
      );
      for (const [born, percentages] of Object.entries(reported)) {
        const ages = [sex === "m" ? 27 : 25, 40, 65, 80, 95];
        const [printed, refitted] = [intensities(sex, born, ages), intensities(sex, born, ages, options)];
        expect(refitted.map((mu, index) => Math.round((100 * mu) / printed[index]))).toEqual(percentages);
      }
    });
  });
});
