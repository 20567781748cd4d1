import {
  BASEL_COMMUTATION,
  BASEL_ENTRY_DEFICIT,
  BASEL_INPUTS,
  BASEL_PREMIUM,
  BASEL_RESERVE,
  BASEL_RESERVE_TABLE,
  BASEL_VALUE,
} from "../../../src/functions/basel/index.ts";
import { BASEL_RESULT_COLUMNS as PRINTED } from "../../../src/published/basel-results.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, listIntegerRange, sumNumbers, toColumnRange } from "../../support/tables.ts";

const ENTRY_AGES = listIntegerRange(20, 49);
const premiums = (sex, kind, options = "") =>
  (BASEL_PREMIUM(sex, toColumnRange(ENTRY_AGES), kind, null, null, options) as number[][]).flat();
const largestGap = (values, printed) => Math.max(...values.map((value, index) => Math.abs(value - printed[index])));
const reserveYears = (options, ...basis) =>
  ENTRY_AGES.flatMap((entryAge) => toRowObjects(BASEL_RESERVE_TABLE(entryAge, basis[0], basis[1], options)));
const largestShortfall = (options, ...basis) =>
  Math.max(...reserveYears(options, ...basis).map((year) => Math.abs(year.retrospective - year.prospective)));

describe("from the printed inputs", () => {
  test.each([
    ["m", "contributions", 13.912, 0.001],
    ["f", "unmarried", 5.69, 0.001],
    ["m", "oldAge", 1.869, 0.001],
    ["f", "oldAge", 2.135, 0.001],
    ["m", "widow", 121.693, 0.005],
    ["m", "orphans", 251.414, 0.005],
  ])("%s, %s at 40 is the printed %d", (sex, benefit, printed, tolerance) => {
    expect(Math.abs((BASEL_VALUE(sex, 40, benefit) as number) - printed)).toBeLessThan(tolerance);
  });

  test("the commutation columns stand under their headers", () => {
    const near = (printed, decimals) => expect.closeTo(printed, decimals);
    const men = toRowObjects(BASEL_COMMUTATION("m"));
    expect(men[20]).toMatchObject({
      age: 40,
      l: 77665,
      D: near(16177, 0),
      Dhalf: near(15817.5, 0),
      C: near(98, 0),
      Dstar: near(15492, 0),
      Dw: near(83.332, 2),
      Nw: near(3849.88, 1),
      Dk: near(1026.453, 1),
      Nk: near(16035.805, 0),
    });
    expect(men[44].Nstar).toBe(men[44].Dstar);
    expect(men[45]).toMatchObject({ age: 65, C: "", Nw: 782.163, Nk: 271.878 });
    expect(toRowObjects(BASEL_COMMUTATION("f"))[20]).toMatchObject({ D: near(17106, 0), Dustar: near(4738, 0) });
  });

  test("the premiums", () => {
    expect(largestGap(premiums("f", "P1"), PRINTED.p1Women)).toBeLessThan(0.016);
    const agesOff = (values, printed, tolerance) =>
      ENTRY_AGES.filter((_, n) => Math.abs(values[n] - printed[n]) > tolerance);
    expect(agesOff(premiums("m", "P1"), PRINTED.p1Men, 0.01)).toEqual([31]);
    for (const [sex, printed] of [
      ["m", PRINTED.p2Men],
      ["f", PRINTED.p2Women],
    ] as const) {
      expect(agesOff(premiums(sex, "P2"), printed, 0)).toEqual(
        [31, 32, 33, 36, 43].filter((age) => sex === "m" || age !== 33),
      );
      expect(largestGap(premiums(sex, ""), printed)).toBeCloseTo(0.05, 9);
    }
    expect([premiums("m", "statutory"), premiums("f", "Pg")]).toEqual([PRINTED.pgMen, PRINTED.pgWomen]);
    expect(BASEL_PREMIUM("m", 20, "single")).toBeCloseTo(720 * 0.752 + 67.022 + 215.249, 0);
    expect(BASEL_PREMIUM("m", 20, "loading")).toBeCloseTo(60 / 51.25 - 1, 12);
  });

  test.each([
    ["m", 30, 18 * 16.817],
    ["m", 49, 52.2 * 10.254],
    ["f", 40, 30 * 5.69],
    ["f", 20, 0],
  ])("the entry deficit of %s at %d follows the printed columns", (sex, age, expected) => {
    expect(BASEL_ENTRY_DEFICIT(sex, age)).toBeCloseTo(expected, 1);
  });
});

describe("as the text says", () => {
  test("the unmarried women's annuity divides by D", () => {
    const fromPrintedColumns = sumNumbers(PRINTED.dStarUnmarried) / ((PRINTED.dWomen[0] + PRINTED.dWomen[1]) / 2);
    for (const options of ["reading=text", "unmarriedAnnuity=as the text says"]) {
      expect(BASEL_VALUE("f", 20, "unmarried", null, null, options)).toBeCloseTo(fromPrintedColumns, 3);
    }
    expect(BASEL_VALUE("f", 20, "unmarried", null, null, "reading=text; unmarriedAnnuity=printed")).toBeCloseTo(
      9.966,
      2,
    );
  });

  test("P² leaves the print by up to 0.16 unrounded, and 0.72 with the text's annuity", () => {
    expect(largestGap(premiums("m", "P2", "rounding=text"), PRINTED.p2Men)).toBeCloseTo(0.16, 2);
    expect(largestGap(premiums("m", "P2", "reading=consistent"), PRINTED.p2Men)).toBeCloseTo(0.72, 2);
  });

  test("the lowest pension is 196", () => {
    expect(BASEL_PREMIUM("m", 49, "P1", null, null, "reading=text")).toBeCloseTo(
      (196 * 2.909 + 142.971 + 161.15) / 10.254,
      2,
    );
  });

  test("true powers of v", () => {
    const [row, next] = toRowObjects(
      BASEL_COMMUTATION("m", null, null, "fractionalInterest=compound; halfAges=discounted"),
    );
    const q = (507 / 88068 + 499 / 87561) / 2;
    expect(row.Dhalf).toBeCloseTo(((row.l + next.l) / 2) * 1.04 ** -20.5, 8);
    expect(row.Dstar / row.Dhalf).toBeCloseTo(0.98222 - 0.44716 * q, 5);
  });
});

describe("reserves", () => {
  test.each(["", "reading=text", "reading=consistent"])(
    "all three cases occur, each by its rule, and conserve the total: %s",
    (options) => {
      const years = reserveYears(options).filter((year) => year.years > 0);
      expect(years).toHaveLength(885);
      expect(new Set(years.map((year) => year.case))).toEqual(new Set([1, 2, 3]));
      const faults = years.filter(({ alpha, beta, gamma, individual_m, individual_f, womenPerMan, ...year }) => {
        const [expectedCase, man, woman] =
          alpha <= beta
            ? [1, individual_m + gamma, beta / womenPerMan]
            : alpha - beta >= gamma
              ? [2, individual_m, (beta + gamma) / womenPerMan]
              : [3, individual_m + gamma - (alpha - beta), individual_f];
        const gaps = [
          year.reserve_m - man,
          year.reserve_f - woman,
          year.reserve_m + womenPerMan * year.reserve_f - year.retrospective,
        ];
        return year.case !== expectedCase || !gaps.every((gap) => Math.abs(gap) < 1e-9);
      });
      expect(faults).toEqual([]);
    },
  );

  test("retrospective equals prospective only under the consistent reading", () => {
    expect(largestShortfall("reading=consistent")).toBeLessThan(1e-9);
    expect(largestShortfall("reading=consistent; sexRatio=attained")).toBeCloseTo(541, 0);
    expect(largestShortfall("reading=consistent; deathCosts=text")).toBeCloseTo(22.5, 2);
    expect(largestShortfall("reading=consistent; rounding=printed; unmarriedAnnuity=printed")).toBeGreaterThan(100);
  });

  test("a man's individual reserve follows from the printed columns", () => {
    const fromPrint = 540 * 3.069 + 144.636 + 149.791 - 61.01 * 9.788;
    expect(toRowObjects(BASEL_RESERVE_TABLE(30))[20].individual_m).toBeCloseTo(fromPrint, 0);
  });

  test("BASEL_RESERVE looks up the same figures, from 0 at entry", () => {
    const year = toRowObjects(BASEL_RESERVE_TABLE(30))[20];
    expect(BASEL_RESERVE([["m", "f"]], 30, [[0], [20]])).toEqual([
      [0, 0],
      [year.reserve_m, year.reserve_f],
    ]);
  });
});

describe("with the user's own basis", () => {
  // Made up: a constant death rate to age 100, so that each value is a geometric sum.
  const [p, v] = [0.98, 1 / 1.03];
  const whole = buildTestTable(0, 100, {
    q_m: () => 0.02,
    q_f: () => 0.02,
    married_m: () => 0.8,
    unmarried_f: () => 0.4,
    children: (x) => (x <= 70 ? 1.5 : 0),
    childAge: () => 10,
  });
  const geometric = (years) => (1 - (p * v) ** years) / (1 - p * v);
  const half = (1 + p * v) / 2;
  const claim = (0.02 * (1 + v)) / 2 / half;

  test("a whole life table replaces the printed constants at any interest", () => {
    const oldAge = ((p * v) ** 25 * (geometric(36) - 0.375)) / half;
    const child = geometric(8) - 0.375 * (1 - (p * v) ** 8);
    const value = (sex, benefit) => BASEL_VALUE(sex, 40, benefit, 0.03, whole);
    expect(value("m", "oldAge")).toBeCloseTo(oldAge, 10);
    expect(value("f", "oldAge")).toBeCloseTo(0.7 * oldAge, 10);
    expect(value("m", "widow")).toBeCloseTo(500 * 0.8 * claim * geometric(32), 9);
    expect(value("m", "orphans")).toBeCloseTo(248 * 1.5 * child * claim * geometric(31), 8);
    expect(largestShortfall("reading=consistent", 0.03, whole)).toBeLessThan(1e-8);
  });

  test("values at 65 can stand for the table's missing ages", () => {
    expect(BASEL_VALUE("m", 64, "oldAge", 0.03, null, "oldAge65_m=9")).toBeCloseTo(
      (9 * 46347 * v) / ((48431 + 46347 * v) / 2),
      10,
    );
    expect(BASEL_PREMIUM("m", 30, "single", 0.03, null, "oldAge65_m=9; widowLumpSum=0; orphanPension=0")).toBeCloseTo(
      540 * (BASEL_VALUE("m", 30, "oldAge", 0.03, null, "oldAge65_m=9") as number),
      9,
    );
  });

  test("own benefits keep the printed constants", () => {
    const doubled = buildTestTable(20, 55, { pension_m: (x) => 2 * (720 - 18 * (x - 20)) });
    expect(BASEL_PREMIUM("m", 30, "P1", null, doubled, "widowLumpSum=1000; orphanPension=496")).toBeCloseTo(
      2 * 61.01,
      2,
    );
    expect(BASEL_PREMIUM("m", 55, "single", null, doubled)).toBeCloseTo(180 * 4.099 + 148.743 + 85.978, 0);
  });

  test("the printed inputs passed back change nothing, with blanks as 0 too", () => {
    const asDesktopExcelSends = (BASEL_INPUTS() as any[][]).map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
    for (const table of [BASEL_INPUTS(), asDesktopExcelSends]) {
      expect(BASEL_RESERVE_TABLE(49, 0.04, table, "reading=text")).toEqual(
        BASEL_RESERVE_TABLE(49, null, null, "reading=text"),
      );
    }
  });

  test.each([
    [
      "m",
      "oldAge",
      "baselTailNeeded",
      { key: "oldAge65_m", cause: expect.toBeRefusal("baselLifeTableShort", { column: "l_m", lastAge: 65 }) },
    ],
    ["f", "oldAge", "baselTailNeeded", { key: "oldAge65_f", cause: expect.toBeRefusal("baselLifeTableShort") }],
    ["m", "widow", "baselTailNeeded", { key: "widow65", cause: expect.toBeRefusal("baselInputMissing") }],
    ["m", "orphans", "baselChildAnnuityNeeded", {}],
  ])("%s, %s refuses the figures of 4 %% at another rate", (sex, benefit, reason, details) => {
    for (const table of [null, BASEL_INPUTS()]) {
      for (const interest of [0, 0.03]) {
        expect(() => BASEL_VALUE(sex, 40, benefit, interest, table)).toRefuse(reason, details);
      }
    }
  });

  test("nor do they serve other survivors, or other children", () => {
    expect(() => BASEL_VALUE("m", 40, "oldAge", 0.04, buildTestTable(20, 65, { l_m: (x) => 1000 - x }))).toRefuse(
      "baselTailNeeded",
      { key: "oldAge65_m", cause: expect.toBeRefusal("baselLifeTableShort") },
    );
    expect(() => BASEL_VALUE("m", 40, "orphans", 0.04, buildTestTable(20, 65, { children: () => 1 }))).toRefuse(
      "baselTailNeeded",
      { key: "orphans65", cause: expect.toBeRefusal("baselInputMissing") },
    );
    expect(() => BASEL_VALUE("m", 40, "orphans", 0.03, buildTestTable(20, 65, { childAnnuity: () => 5 }))).toRefuse(
      "baselTailNeeded",
      { key: "orphans65", cause: expect.toBeRefusal("baselInputMissing") },
    );
  });

  test("a column of child annuities that is edited in part keeps the edits, and its other cells stay those of 4 %", () => {
    const builtIn = toRowObjects(BASEL_INPUTS());
    const editedUpTo = (last) => (x) => (x >= 20 && x <= last ? 5 : (builtIn[x - 20]?.childAnnuity ?? ""));
    const Dk = (age, table) => toRowObjects(BASEL_COMMUTATION("m", 0.03, table))[age - 20].Dk;
    const mostly = buildTestTable(20, 64, { childAnnuity: editedUpTo(50) });
    expect(Dk(40, mostly)).toBeCloseTo((((77665 - 77183) * v ** 40 * (1 + v)) / 2) * 1.4447 * 5, 9);
    expect(Dk(60, mostly)).toBeRefusal("baselChildAnnuityNeeded");
    const oneCell = buildTestTable(0, 100, { q_m: () => 0.02, q_f: () => 0.02, childAnnuity: editedUpTo(20) });
    expect(Dk(20, oneCell)).toBeCloseTo(((2000 * (p * v) ** 20 * (1 + v)) / 2) * 0.0089 * 5, 9);
  });

  test("columns that need no constant stand at any interest", () => {
    expect(toRowObjects(BASEL_COMMUTATION("m", 0))[0]).toMatchObject({
      D: 88068,
      C: 507,
      Nw: expect.any(Error),
      Dk: expect.any(Error),
    });
  });
});

test.each([
  [() => BASEL_VALUE("u", 40, "oldAge"), "unknownCode", { name: "sex", value: "u", allowed: ["m", "f"] }],
  [() => BASEL_VALUE("f", 40, "widow"), "baselBenefitOfOtherSex", { allowed: "m" }],
  [() => BASEL_VALUE("m", 65, "oldAge"), "notWhole", { min: 20, max: 64 }],
  [() => BASEL_VALUE("m", 40, "oldAge", 4), "rateOutOfRange", { name: "interest", value: 4 }],
  [() => BASEL_PREMIUM("m", 50), "baselInputMissing", { column: "pension_m", age: 50 }],
  [() => BASEL_RESERVE("m", 49, 16), "baselYearsPastLastAge", { most: 15 }],
  [() => BASEL_PREMIUM("m", 30, "", null, "AVOE1999P"), "baselRangeWithoutHeader", {}],
  [
    () =>
      BASEL_PREMIUM("m", 30, "", null, [
        ["age", "lx"],
        [20, 1],
      ]),
    "baselUnknownColumn",
    { value: '"lx"', column: 2 },
  ],
  [
    () =>
      BASEL_PREMIUM("m", 30, "", null, [
        ["age", "g"],
        [20, 130],
      ]),
    "inRow",
    { row: 2, cause: expect.toBeRefusal("outOfRange", { name: "g", value: 130 }) },
  ],
  [
    () =>
      BASEL_PREMIUM("m", 30, "", null, [
        ["age", "l_m"],
        [20, 1],
        [21, 2],
      ]),
    "baselSurvivorsRise",
    {},
  ],
  [
    () =>
      BASEL_PREMIUM("m", 30, "", null, [
        ["age", "l_m", "q_m"],
        [20, 1, 0.1],
      ]),
    "baselSurvivorsTwice",
    { sex: "m" },
  ],
  [
    () =>
      BASEL_PREMIUM("m", 30, "", null, [
        ["age", "children"],
        [20, 0],
      ]),
    "columnWithoutFigures",
    { column: "children" },
  ],
  [
    () => BASEL_VALUE("f", 30, "unmarried", null, buildTestTable(20, 65, { unmarried_f: (x) => (x < 50 ? 0.4 : 0) })),
    "baselInputMissing",
    { column: "unmarried_f" },
  ],
  [() => BASEL_PREMIUM("m", 30, "", null, null, [["widowLumpSum", 0]]), "zeroAsNumber", {}],
  [() => BASEL_PREMIUM("m", 30, "", null, Array(2001).fill([1])), "schemeRangeTooLarge", { mostRows: 2000 }],
])("refuses case %#", (call, reason, details) => {
  expect(call).toRefuse(reason, details);
});
