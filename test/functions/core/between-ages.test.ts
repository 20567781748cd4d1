// The pension model at fractional ages and with fixed increases, for one member and for a portfolio.

import * as fc from "fast-check";
import { AVOE_RECONCILE } from "../../../src/functions/convention-search/index.ts";
import { AVOE_AGE, AVOE_ANNUITY, AVOE_EXPLAIN } from "../../../src/functions/core/index.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  annuityCaseArbitrary,
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
} from "../../support/tables.ts";

const TABLE = readSyntheticTable();
const [QA, I, QI, QP, V] = [0.01, 0.04, 0.06, 0.08, 1 / 1.03];
const LEVEL = buildTestTable(20, 100, { qa: () => QA, i: () => I, qi: () => QI, qp: (age) => (age < 100 ? QP : 1) });
/** Survivors at a constant yearly rate, with uniform exits. */
const alive = (rate: number, age: number) => (1 - rate) ** Math.floor(age) * (1 - (age % 1) * rate);
const level = (age, benefit, options = "betweenAges=exact", frequency = 1) =>
  Number(AVOE_ANNUITY(LEVEL, "m", "", age, 0.03, benefit, 65, frequency, options));
const pension = (rate: number, age: number, end: number, step = 0) =>
  sumNumbers(listIntegerRange(0, end - age - 1).map((year) => (1 + step * year) * (V * (1 - rate)) ** year));

describe("one member", () => {
  const anyAge = fc.integer({ min: 400, max: 649 }).map((tenths) => tenths / 10 + 0.03);

  test("an active's annuity is the sum of the instalments before the pension age", () =>
    fc.assert(
      fc.property(anyAge, (age) => {
        const due = listIntegerRange(0, 300).filter((month) => age + month / 12 < 65);
        expectClose(
          level(age, "a", undefined, 12),
          sumNumbers(
            due.map((month) => (V ** (month / 12) * alive(QA + I, age + month / 12)) / alive(QA + I, age) / 12),
          ),
        );
      }),
    ));

  test("an expectancy has the exits of the rest of the year in its middle", () =>
    fc.assert(
      fc.property(anyAge, (age) => {
        const byInvalidity = listIntegerRange(Math.floor(age), 64).map((year) => {
          const from = Math.max(age, year);
          const chance = ((year + 1 - from) * I * alive(QA + I, year)) / alive(QA + I, age);
          return (
            (chance * V ** ((from + year + 1) / 2 - age) * (pension(QI, year, 65) + pension(QI, year + 1, 65))) / 2
          );
        });
        expectClose(level(age, "ai"), sumNumbers(byInvalidity));
        expectClose(level(age, "ip"), (alive(QI, 65) / alive(QI, age)) * V ** (65 - age) * pension(QP, 65, 101));
      }),
    ));

  test("past the pension age, the expectancy is the pension", () => {
    const instalments = listIntegerRange(0, 30).map(
      (year) => (V ** year * (year < 30 ? alive(QP, 70.5 + year) : alive(QP, 100) / 2)) / alive(QP, 70.5),
    );
    expectClose(level(70.5, "ap"), sumNumbers(instalments));
    expect([level(70.5, "a"), level(70.5, "ai")]).toEqual([0, 0]);
  });

  test("each pension of an expectancy rises by the fixed amount from its own start", () => {
    expectClose(level(50, "ip", "increase=0.1"), (V * (1 - QI)) ** 15 * pension(QP, 65, 101, 0.1));
    const years = listIntegerRange(50, 64).map(
      (year) =>
        ((V * (1 - QA - I)) ** (year - 50) *
          I *
          Math.sqrt(V) *
          (pension(QI, year, 65, 0.1) + pension(QI, year + 1, 65, 0.1))) /
        2,
    );
    expectClose(level(50, "ai", "increase=0.1"), sumNumbers(years));
    expectClose(level(50, "a", "increase=0.1"), pension(QA + I, 50, 65));
  });

  test("an expectancy's premiums run while the member stays in the state, up to the pension age", () => {
    const value = (age: number) => (V * (1 - QI)) ** (65 - age) * pension(QP, 65, 101);
    const premium = value(40) / pension(QI, 40, 65);
    expectClose(level(40, "ip", "result=premium"), premium);
    expectClose(level(55, "ip", "result=reserve; entryAge=40"), value(55) - premium * pension(QI, 55, 65));
    expectClose(level(70, "ip", "result=reserve; entryAge=40"), pension(QP, 70, 101));
  });

  test("every benefit lies near its interpolation, and AVOE_EXPLAIN sums to both", () =>
    fc.assert(
      fc.property(annuityCaseArbitrary, fc.constantFrom("", "; increase=0.02", "; growth=2%"), (c, rise) => {
        const options = c.options.replace(/approximation=[^;]*/, "approximation=exact") + rise;
        const [exact, interpolated] = ["exact", "interpolate"].map((method) => {
          const args = [
            TABLE,
            c.sex,
            c.birthYear,
            Math.min(c.age, 90) + 0.25,
            c.interest,
            c.benefit,
            c.pensionAge,
            12,
            `${options}; betweenAges=${method}`,
          ];
          const value = AVOE_ANNUITY(...args) as number;
          const rows = AVOE_EXPLAIN(...args);
          expectClose(sumNumbers(toRowObjects(rows).map((row) => row.presentValue)), value);
          return value;
        });
        expect(Math.abs(exact - interpolated)).toBeLessThan(0.02 + 0.002 * exact);
      }),
    ));
});

describe("a portfolio", () => {
  const DATE = "2026-12-31";
  const NEXT_DAY = "2027-01-01";
  const HEADER = [
    "sex",
    "birthDate",
    "status",
    "pension",
    "entryDate",
    "invalidityShare",
    "survivorShare",
    "spouseBirthDate",
    "salaryGrowth",
  ];
  const MEMBERS = [
    ["m", "1975-04-14", "active", 1000, "2001-09-01", 0.8, 0.6, "1978-07-02", 0.02],
    ["f", "1962-06-30", "active", 1000, "1990-01-01", 1, 0.6, "", 0],
    ["f", "1969-08-21", "invalid", 1000, "", "", 0.6, "", ""],
    ["m", "1951-02-08", "retired", 1000, "", "", 0.6, "1954-10-27", ""],
    ["f", "1946-12-31", "survivor", 1000, "", "", "", "", ""],
  ];
  const BENEFITS = {
    active: ["ap", "ai", "aw"],
    invalid: ["ip", "i", "iw"],
    retired: ["p", "", "pw"],
    survivor: ["", "", "w"],
  };
  const value = (options, members = MEMBERS, interest: any = 0.03) =>
    toRowObjects(AVOE_VALUE(TABLE, [HEADER, ...members], DATE, interest, options));

  test.each(["interpolate", "exact"])("has the present values of AVOE_ANNUITY at the exact ages under %s", (method) => {
    const shared = `betweenAges=${method}; growth=2%; growthCarriesOver=true`;
    value(`${shared}; frequency=12; pensionAge=65`).forEach((row, index) => {
      const [sex, birth, status, , , invalidity, survivor, spouse] = MEMBERS[index] as any[];
      expect(row.age).toBeCloseTo(AVOE_AGE(birth, NEXT_DAY, "exact") as number, 12);
      const options = shared + (spouse && `; spouseBirthYear=${spouse.slice(0, 4)}`);
      const shares = [1, invalidity || 1, survivor || 1];
      ["oldAge", "invalidity", "survivor"].forEach((kind, place) => {
        const benefit = BENEFITS[status][place];
        const unit = benefit && AVOE_ANNUITY(TABLE, sex, birth.slice(0, 4), row.age, 0.03, benefit, 65, 12, options);
        expectClose(row[kind], 1000 * shares[place] * Number(unit));
      });
    });
  });

  test("from an exact age, Teilwert and obligation are direct sums", () => {
    const table = buildTestTable(20, 100, { q: (age) => (age < 100 ? QP : 1) });
    const [row] = toRowObjects(
      AVOE_VALUE(
        table,
        [HEADER, ["m", "1975-04-14", "active", 1000, "2006-12-31", "", "", "", 0.02]],
        DATE,
        0.03,
        "betweenAges=exact",
      ),
    );
    const benefit = (age: number) => ((1000 * alive(QP, 65)) / alive(QP, age)) * V ** (65 - age) * pension(QP, 65, 101);
    const premiums = (age: number) =>
      sumNumbers(
        listIntegerRange(0, Math.floor(65 - age)).map(
          (year) => (Math.min(1, 65 - age - year) * V ** year * alive(QP, age + year)) / alive(QP, age),
        ),
      );
    expectClose(row.teilwert, benefit(row.age) - (benefit(row.age - 20) / premiums(row.age - 20)) * premiums(row.age));
    expectClose(row.obligation, (benefit(row.age) * 1.02 ** (65 - row.age) * 20) / (20 + 65 - row.age));
  });

  test("the two methods agree closely on every figure", () => {
    const [exact, interpolated] = ["exact", "interpolate"].map((method) =>
      value(
        `betweenAges=${method}; frequency=12; approximation=exact`,
        MEMBERS.filter((_, index) => index !== 1),
      ),
    );
    exact.forEach((row, index) => {
      for (const key of ["presentValue", "teilwert", "gegenwartswert", "obligation", "serviceCost", "interestCost"]) {
        expect(Math.abs(row[key] - interpolated[index][key])).toBeLessThanOrEqual(0.01 * row[key]);
      }
    });
  });

  test("interpolated payments add up to the interpolated present value, on a yield curve too", () => {
    const curve = [
      ["term", "rate"],
      [1, 0.02],
      [20, 0.04],
    ];
    const options = "betweenAges=interpolate; frequency=12; total=true";
    const payments = toRowObjects(AVOE_CASHFLOWS(TABLE, [HEADER, ...MEMBERS], DATE, curve, options));
    expectClose(payments.pop()!.presentValue, value(options, MEMBERS, curve).pop()!.presentValue, 9);
    expect(() => value("betweenAges=exact", MEMBERS, curve)).toRefuse("exactAgesOnCurve");
  });

  test("the exact age and betweenAges need each other", () => {
    expect(() => value("ageMethod=exact")).toRefuse("ageMethodAndBetweenAges");
    expect(() => value("ageMethod=last; betweenAges=exact")).toRefuse("ageMethodAndBetweenAges");
    expect(value("ageMethod=exact; betweenAges=exact")).toEqual(value("betweenAges=exact"));
  });
});

describe("AVOE_RECONCILE", () => {
  const rate = (age: number) => Math.min(1, 0.0001 * 1.11 ** (age - 20));
  const table = buildTestTable(40, 100, { q: rate });
  const survivors = (age: number) =>
    listIntegerRange(40, Math.floor(age) - 1).reduce((product, own) => product * (1 - (own < 100 ? rate(own) : 1)), 1) *
    (1 - (age % 1) * (age < 100 ? rate(Math.floor(age)) : 1));
  const instalments = (age: number, frequency: number) =>
    sumNumbers(
      listIntegerRange(0, 45 * frequency).map(
        (number) => (V ** (number / frequency) * survivors(age + number / frequency)) / survivors(age) / frequency,
      ),
    );
  const interpolated = (age: number) =>
    (1 - (age % 1)) * instalments(Math.floor(age), 1) + (age % 1) * instalments(Math.ceil(age), 1) - 11 / 24;

  test.each([
    [interpolated, 12, "approximation=0; betweenAges=interpolate"],
    [(age: number) => instalments(age, 4), 4, "betweenAges=exact"],
  ])("finds the method between whole ages, case %#", (old, frequency, options) => {
    const results = [60.25, 67.5, 75.75, 88.5].map((age) => [age, Number(old(age).toFixed(6))]);
    expect(toRowObjects(AVOE_RECONCILE(table, results, "m", "", 0.03))[0]).toMatchObject({
      verdict: "only fit",
      frequency,
      options,
    });
  });
});
