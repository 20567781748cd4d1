import {
  AVOE_ANNUITY,
  AVOE_COMMUTATION,
  AVOE_EX,
  AVOE_QX,
  AVOE_RATES,
  AVOE_SURVIVAL,
} from "../../../src/functions/core/index.ts";
import {
  GRAD_ACTUAL_EXPECTED,
  GRAD_EXTEND,
  GRAD_RAW,
  GRAD_TABLE,
  GRAD_WHITTAKER,
} from "../../../src/functions/graduation/index.ts";
import { computeGammaQuantile } from "../../../src/kernel/graduation/statistics.ts";
import { describeWithPublicFiles, toRowObjects } from "../../support/data.ts";
import { listIntegerRange, sumNumbers, toColumnRange } from "../../support/tables.ts";
import {
  buildCountsByAge,
  computeMaxDifference,
  flattenResult,
  readAustriaCounts2017,
  reverseDataRows,
} from "./support.ts";

const hazard = (age) => 2e-5 * 1.1 ** age;
const sparse = buildCountsByAge(listIntegerRange(40, 95), 60, hazard, 7);
const ratesOf = (table, key = "q") => toRowObjects(table).map((row) => row[key]);

describe("GRAD_TABLE", () => {
  test("age groups are refused, and single ages that far apart need a row between them", () => {
    const counts = buildCountsByAge([60, 65, 70, 75, 80, 85, 90], 1000, hazard);
    expect(() => GRAD_TABLE(counts)).toRefuse("countsInAgeGroups", { step: 5 });
    expect(ratesOf(GRAD_TABLE([...counts, [61, 0, 0]], 1, 2, "law=gompertz"))[2]).toBeCloseTo(
      1 - Math.exp(-hazard(62)),
      7,
    );
  });

  test("counts that follow Gompertz's law give its rates, across a gap and up to 120", () => {
    const counts = buildCountsByAge(listIntegerRange(50, 95), 1000, hazard).filter(
      ([age]) => age < 70 || age > 73 || age === "age",
    );
    expect(
      computeMaxDifference(
        ratesOf(GRAD_TABLE(counts, 1, 2, "law=gompertz")),
        listIntegerRange(50, 120).map((age) => 1 - Math.exp(-hazard(age))),
      ),
    ).toBeLessThan(1e-7);
  });

  test("with ages of no deaths the table still expects the observed deaths, at their mean age", () => {
    expect(sparse.filter(([, deaths]) => deaths === 0).length).toBeGreaterThan(10);
    const rows = toRowObjects(GRAD_TABLE(sparse, 0.5, 2, "law=none"));
    const excess = rows.map((row) => row["#deaths"] + row["#exposure"] * Math.log(1 - row.q));
    expect(sumNumbers(excess)).toBeCloseTo(0, 6);
    expect(sumNumbers(excess.map((value, index) => value * rows[index].age))).toBeCloseTo(0, 4);
    // The normal equation at an inner age: the share of excess deaths balances λ times the fourth difference.
    const [a, b, c, d, e] = rows.slice(30, 35).map(({ q }) => Math.log(-Math.log(1 - q)));
    expect(excess[32] / sumNumbers(rows.map((row) => row["#deaths"]))).toBeCloseTo(
      0.5 * (a - 4 * b + 6 * c - 4 * d + e),
      8,
    );
  });

  test("method=log is GRAD_RAW, GRAD_WHITTAKER and GRAD_EXTEND in a row", () => {
    const counts = buildCountsByAge(listIntegerRange(60, 99), 5000, hazard, 2);
    const [ages, deaths, exposure] = [0, 1, 2].map((index) => counts.slice(1).map((row) => row[index]));
    const smooth = flattenResult(
      GRAD_WHITTAKER(
        GRAD_RAW(toColumnRange(deaths), toColumnRange(exposure)),
        toColumnRange(exposure),
        0.2,
        3,
        "log=true",
      ),
    );
    const stepwise = GRAD_EXTEND([
      ["age", "q", "weight"],
      ...ages.map((age, index) => [age, smooth[index], exposure[index] * smooth[index]]),
    ]);
    expect(computeMaxDifference(ratesOf(GRAD_TABLE(counts, 0.2, 3, "method=log")), ratesOf(stepwise))).toBeLessThan(
      1e-12,
    );
  });

  test("the order of rows, title rows, blank rows and empty ages change nothing; years are pooled", () => {
    const expected = GRAD_TABLE(sparse);
    expect(
      GRAD_TABLE([
        ["Made-up counts", 0, 0],
        ...reverseDataRows(sparse),
        [0, 0, 0],
        ["", "", ""],
        [96, 0, 0],
        [97, "", null],
      ]),
    ).toEqual(expected);
    const halves = [2020, 2021].flatMap((year) =>
      sparse.slice(1).map(([age, deaths, exposure]) => [year, age, deaths / 2, exposure / 2]),
    );
    expect(GRAD_TABLE([["Jahr", "Alter", "Tote", "Exposure"], ...halves])).toEqual(expected);
  });

  test("each sex gets its column, from rows or from columns, and u adds them up", () => {
    const women = buildCountsByAge(listIntegerRange(40, 95), 90, (age) => hazard(age - 4), 8);
    const long = [
      ["sex", ...sparse[0]],
      ...sparse.slice(1).map((row) => ["M", ...row]),
      ...women.slice(1).map((row) => ["w", ...row]),
    ];
    const wide = [
      ["age", "deaths_m", "exposure_m", "deaths.female", "exposure.female"],
      ...sparse.slice(1).map((row, index) => [...row, ...women[index + 1].slice(1)]),
    ];
    expect(GRAD_TABLE(wide)).toEqual(GRAD_TABLE(long));
    expect(ratesOf(GRAD_TABLE(long), "q_f")).toEqual(ratesOf(GRAD_TABLE(women)));
    const both = [sparse[0], ...wide.slice(1).map(([age, a, b, c, d]) => [age, a + c, b + d])];
    expect(ratesOf(GRAD_TABLE(long, 1, 2, "sex=u"), "q_u")).toEqual(ratesOf(GRAD_TABLE(both)));
    expect(() => AVOE_QX(GRAD_TABLE(long, 1, 2, "sex=m"), "f", "", 60)).toThrow(
      expect.objectContaining({ reason: "sexNotInTable" }),
    );
  });

  test("age 0 keeps its raw rate", () => {
    const rates = ratesOf(
      GRAD_TABLE(
        buildCountsByAge(listIntegerRange(0, 30), 1e5, (age) => (age === 0 ? 0.004 : 0.0002)),
        1,
        2,
        "law=none",
      ),
    );
    expect(computeMaxDifference(rates.slice(0, 2), [400 / 100200, 1 - Math.exp(-0.0002)])).toBeLessThan(1e-12);
  });

  test("the result is a table for the AVOE_ functions", () => {
    const table = GRAD_TABLE(sparse);
    const q = ratesOf(table);
    expect(AVOE_QX(table, "f", "", 65)).toBe(q[25]);
    expect(AVOE_SURVIVAL(table, "m", "", 65, 2)).toBeCloseTo((1 - q[25]) * (1 - q[26]), 14);
    expect(AVOE_ANNUITY(table, "m", "", 65, 0)).toBeCloseTo(1 + (AVOE_EX(table, "m", "", 65) as number), 10);
    expect(AVOE_RATES(table, "m", "")).toHaveLength(82);
    expect(AVOE_COMMUTATION(table, "m", "", 0.03)).toHaveLength(82);
  });

  const edited = (row, cells) => sparse.map((own, index) => (index === row - 1 ? cells : own));
  test.each([
    [
      edited(5, [43, 2, 0]),
      "",
      "inRow",
      { name: "data", row: 5, cause: expect.toBeRefusal("deathsWithoutExposure", { deaths: 2 }) },
    ],
    [
      edited(5, [43, "", 60]),
      "",
      "inRow",
      { name: "data", row: 5, cause: expect.toBeRefusal("missing", { name: "deaths" }) },
    ],
    [
      edited(5, [41, 1, 60]),
      "",
      "inRow",
      { name: "data", row: 5, cause: expect.toBeRefusal("repeatedCount", { keys: ["age 41"], other: 3 }) },
    ],
    [edited(5, [0, 1, 60]), "", "inRow", { name: "data", row: 5, cause: expect.toBeRefusal("ageZeroOrBlank") }],
    [
      edited(5, [43.5, 1, 60]),
      "",
      "inRow",
      { name: "data", row: 5, cause: expect.toBeRefusal("notWhole", { name: "age", value: 43.5 }) },
    ],
    [
      edited(5, [43, 1, "1.200"]),
      "",
      "inRow",
      { name: "data", row: 5, cause: expect.toBeRefusal("ambiguousNumber", { name: "exposure", value: '"1.200"' }) },
    ],
    [
      edited(1, ["age", "deaths", "lives"]),
      "",
      "missingHeader",
      { column: "exposure", found: ["age", "deaths", "lives"] },
    ],
    [
      [
        ["age", "deaths_m", "exposure_m", "deaths", "exposure"],
        ...listIntegerRange(60, 70).map((age) => [age, 20, 1000, 30, 2000]),
      ],
      "sex=m",
      "countsWithAndWithoutSex",
      {},
    ],
    [sparse, "method=log", "logWithoutDeaths", { age: 40 }],
    [sparse, "firstAge=100", "noCounts", {}],
    [sparse, "firstYear=2000", "countsLackYears", {}],
    [buildCountsByAge(listIntegerRange(60, 70), 10, () => 0), "", "tooFewPoints", { needed: 2, count: 0 }],
    [Array(100_001).fill([0, 0, 0]), "", "countsTooLarge", { mostRows: 100000 }],
  ])("refusal %#", (counts, options, reason, details) => {
    expect(() => GRAD_TABLE(counts, 1, 2, options)).toRefuse(reason, details);
  });
});

describe("GRAD_ACTUAL_EXPECTED", () => {
  const flatTable = [["age", "q"], ...listIntegerRange(60, 100).map((age) => [age, 1 - Math.exp(-0.01)])];

  test("bands and the total carry the exact Poisson interval", () => {
    const rows = toRowObjects(
      GRAD_ACTUAL_EXPECTED(
        [
          ["age", "deaths", "exposure"],
          [66, 0, 100],
          [61, 4, 300],
          [63, 6, 500],
        ],
        flatTable,
        "",
        "sex=m",
      ),
    );
    expect(rows.map(({ fromAge, toAge, actual }) => [fromAge, toAge, actual])).toEqual([
      [61, 63, 10],
      [66, 66, 0],
      ["total", 66, 10],
    ]);
    // From tables of χ²: 9.5908 and 36.7807 for 20 and 22 degrees of freedom. No deaths give −ln 0.025.
    expect(
      computeMaxDifference(
        [rows[0].expected, rows[0].ratio, rows[0].low, rows[0].high],
        [8, 1.25, 9.5908 / 16, 36.7807 / 16],
      ),
    ).toBeLessThan(1e-5);
    expect(computeMaxDifference([rows[1].low, rows[1].high], [0, -Math.log(0.025)])).toBeLessThan(1e-12);
  });

  test("the quantiles for very many deaths join those for fewer", () => {
    for (const probability of [0.0005, 0.025, 0.975]) {
      expect(computeGammaQuantile(100_000.001, probability) / computeGammaQuantile(100_000, probability)).toBeCloseTo(
        1,
        7,
      );
    }
  });

  test("a generation table is read at year − age, and actives compete with invalidity", () => {
    const counts = [
      ["sex", "year", "age", "deaths", "exposure"],
      ["m", 2020, 58, 5, 1000],
      ["f", 2010, 58, 2, 1000],
    ];
    const rate = (sex, born, kind) => AVOE_QX("AVOE1999P", sex, born, 58, kind, "group=workers") as number;
    const expected = (sex, born) => {
      const [q, i] = [rate(sex, born, "qa"), rate(sex, born, "i")];
      return (-1000 * Math.log(1 - q - i) * q) / (q + i);
    };
    expect(toRowObjects(GRAD_ACTUAL_EXPECTED(counts, "AVOE1999P", "qa", "group=workers"))[1].expected).toBeCloseTo(
      expected("m", 1962) + expected("f", 1952),
      11,
    );
  });

  test("says what is missing", () => {
    const counts = [
      ["age", "deaths", "exposure"],
      [70, 1, 50],
      [100, 1, 2],
    ];
    expect(() => GRAD_ACTUAL_EXPECTED(counts, flatTable)).toRefuse("countsNeedSex");
    expect(() => GRAD_ACTUAL_EXPECTED(counts, "AT2008", "", "sex=m")).toRefuse("countsNeedYear");
    expect(() => GRAD_ACTUAL_EXPECTED(counts, flatTable, "", "sex=m; closeTable=true")).toRefuse("inRow", {
      name: "data",
      row: 3,
      cause: expect.toBeRefusal("exposureAtCertainDeath", { age: 100 }),
    });
  });
});

describeWithPublicFiles("from Austria's counts of 2017 to an annuity", () => {
  test.each([
    ["m", "male", 14.03],
    ["f", "female", 15.83],
  ])("%s", (sex, suffix, documented) => {
    const table = GRAD_TABLE(readAustriaCounts2017(), 0.2, 2, "firstAge=20");
    const annuity = AVOE_ANNUITY(table, sex, "", 65, 0.03) as number;
    // The same annuity from the ungraduated counts.
    let [alive, raw] = [1, 0];
    for (const row of toRowObjects(readAustriaCounts2017()).slice(65, 108)) {
      raw += alive / 1.03 ** (row.age - 65);
      alive *= Math.exp(-row[`deaths.${suffix}`] / row[`exposure.${suffix}`]);
    }
    expect(Math.abs(annuity - raw)).toBeLessThan(0.01);
    expect(annuity).toBeCloseTo(documented, 2);
    const { low, high } = toRowObjects(
      GRAD_ACTUAL_EXPECTED(readAustriaCounts2017(), table, "", `sex=${sex}; firstAge=20`),
    ).at(-1);
    expect([low < 1, high > 1]).toEqual([true, true]);
  });
});
