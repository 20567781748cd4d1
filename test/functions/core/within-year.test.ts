import * as fc from "fast-check";
import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_EX,
  AVOE_EXPLAIN,
  AVOE_JOINT,
  AVOE_JOINT_ASSURANCE,
} from "../../../src/functions/core/index.ts";
import { AVOE_RF } from "../../../src/functions/markov/index.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, sumNumbers } from "../../support/tables.ts";

/** l(x) = 100 − 10x. */
const lives = (age) => Math.max(0, 100 - 10 * age);
const LINEAR = buildTestTable(0, 9, { q: (age) => 10 / lives(age) });

/** l between two whole ages: it is linear itself, in its logarithm, or in its reciprocal. */
const BETWEEN = {
  uniform: (low, high, part) => (1 - part) * low + part * high,
  "constant-force": (low, high, part) => low ** (1 - part) * high ** part,
  balducci: (low, high, part) => 1 / ((1 - part) / low + part / high),
};
function survival(fractional, age, years) {
  const [whole, part] = [Math.floor(years), years % 1];
  return (
    (part === 0 ? lives(age + whole) : BETWEEN[fractional](lives(age + whole), lives(age + whole + 1), part)) /
    lives(age)
  );
}
const STATUSES = { joint: (x, y) => x * y, last: (x, y) => 1 - (1 - x) * (1 - y), reversionary: (x, y) => (1 - x) * y };

const anyCase = fc
  .record({
    fractional: fc.constantFrom(...Object.keys(BETWEEN)),
    age: fc.integer({ min: 0, max: 9 }),
    age2: fc.integer({ min: 0, max: 9 }),
    interest: fc.constantFrom(-0.02, 0, 0.04, 0.2),
    frequency: fc.constantFrom(1, 2, 12),
    timing: fc.constantFrom("advance", "arrears"),
    deferral: fc.constantFrom(0, 0, 2),
    term: fc.constantFrom(3, 20),
  })
  .map((c) => ({
    ...c,
    options: `approximation=exact; fractional=${c.fractional}; timing=${c.timing}; deferral=${c.deferral}; term=${c.term}`,
  }));

const instalments = ({ frequency, timing, deferral, term, interest }, paidAt) =>
  sumNumbers(
    listIntegerRange(deferral * frequency, (deferral + term) * frequency - 1).map((number) => {
      const time = (number + (timing === "arrears" ? 1 : 0)) / frequency;
      return paidAt(time) / (1 + interest) ** time / frequency;
    }),
  );

describe("fractional acts on an annuity", () => {
  test.each([
    ["uniform", 15.283825],
    ["constant-force", 15.279311],
    ["balducci", 15.274806],
  ])("AT2008 under %s", (fractional, value) => {
    expect(
      AVOE_ANNUITY("AT2008", "m", 1961, 65, 0.03, "p", 65, 12, `approximation=exact; fractional=${fractional}`),
    ).toBeCloseTo(value, 6);
  });

  test("it is the sum of the instalments, and so is its explanation", async () => {
    await fc.assert(
      fc.property(anyCase, (c) => {
        const args = [LINEAR, "m", "", c.age, c.interest, "p", 65, c.frequency, c.options];
        const direct = instalments(c, (time) => survival(c.fractional, c.age, time));
        expectClose(AVOE_ANNUITY(...args), direct);
        expectClose(sumNumbers(toRowObjects(AVOE_EXPLAIN(...args)).map((year) => year.presentValue)), direct);
      }),
    );
  });

  const monthly = { frequency: 12, timing: "advance", deferral: 0, term: 10, interest: 0.04 };
  const underBalducci = instalments(monthly, (time) => survival("balducci", 2, time));

  test("without an approximation it is exact, and a series for uniform deaths is refused where it would matter", () => {
    const annuity = (frequency, options) => AVOE_ANNUITY(LINEAR, "m", "", 2, 0.04, "p", 65, frequency, options);
    expectClose(annuity(12, "fractional=balducci"), underBalducci);
    expect(() => annuity(12, "fractional=balducci; approximation=1.5")).toRefuse("seriesNeedsUniformDeaths", {
      approximation: "1.5",
    });
    expect(annuity(1, "fractional=balducci; approximation=1.5")).toBe(annuity(1, ""));
  });

  test("in a portfolio, its payments and its interest cost", () => {
    const members = [
      ["id", "sex", "birthDate", "status", "pension", "entryDate"],
      [1, "m", "2024-12-31", "retired", 1, ""],
    ];
    const args = [LINEAR, members, "2026-12-31", 0.04, "frequency=12; fractional=balducci; pensionAge=2"];
    const [{ presentValue, interestCost }] = toRowObjects(AVOE_VALUE(...args));
    const [firstYear] = toRowObjects(AVOE_CASHFLOWS(...args));
    expectClose(presentValue, underBalducci);
    expectClose(
      firstYear.total,
      instalments({ ...monthly, term: 1, interest: 0 }, (time) => survival("balducci", 2, time)),
    );
    expectClose(
      presentValue + interestCost - firstYear.total,
      (7 / 8) * instalments(monthly, (time) => survival("balducci", 3, time)),
    );
    expect(() => AVOE_VALUE(...args.slice(0, 4), "frequency=12; fractional=balducci; approximation=0")).toRefuse(
      "seriesNeedsUniformDeaths",
    );
  });

  test("in the factor for reactivation", () => {
    const annuity = (stay) => instalments({ ...monthly, term: 5 }, (time) => stay ** time);
    expectClose(
      AVOE_RF(buildTestTable(60, 70, { q: () => 0.1 }), "m", "", 60, 0.04, 0.2, 65, 12, "fractional=constant-force"),
      annuity(0.7) / annuity(0.9),
    );
  });
});

describe("each of two lives has its own deaths within the year", () => {
  test("a monthly joint annuity at 5 and 6", () => {
    expect(AVOE_JOINT(LINEAR, "m", "", 5, "f", "", 6, 0.04, "joint", 12, "approximation=exact")).toBeCloseTo(
      1.447913,
      6,
    );
  });

  test("an exact annuity is the sum of its instalments", async () => {
    await fc.assert(
      fc.property(anyCase, fc.constantFrom(...Object.keys(STATUSES)), (c, status) => {
        const direct = instalments(c, (time) =>
          STATUSES[status](survival(c.fractional, c.age, time), survival(c.fractional, c.age2, time)),
        );
        expectClose(
          AVOE_JOINT(LINEAR, "m", "", c.age, "f", "", c.age2, c.interest, status, c.frequency, c.options),
          direct,
        );
      }),
    );
  });

  /** The deaths of each short span, paid in its middle. Those of a year's first instant have a span of their own. */
  function paidAtDeath({ deferral, term, interest }, holds) {
    const parts = [0, 1e-12, ...listIntegerRange(1, 2000).map((step) => step / 2000)];
    return sumNumbers(
      listIntegerRange(deferral, Math.min(deferral + term, 10) - 1).flatMap((year) =>
        parts
          .slice(1)
          .map(
            (part, index) =>
              (holds(year + parts[index]) - holds(year + part)) / (1 + interest) ** (year + (parts[index] + part) / 2),
          ),
      ),
    );
  }

  test("a sum paid immediately, on one life or two", async () => {
    await fc.assert(
      fc.property(anyCase, fc.constantFrom("joint", "last"), (c, status) => {
        const [first, second] = [c.age, c.age2].map((age) => (time) => survival(c.fractional, age, time));
        // The error of the direct sum falls with the square of its step.
        expectClose(
          AVOE_ASSURANCE(LINEAR, "m", "", c.age, c.interest, "qp", "immediate", c.options),
          paidAtDeath(c, first),
          7,
        );
        const ours = AVOE_JOINT_ASSURANCE(
          LINEAR,
          "m",
          "",
          c.age,
          "f",
          "",
          c.age2,
          c.interest,
          status,
          "immediate",
          c.options,
        );
        expectClose(
          ours,
          paidAtDeath(c, (time) => STATUSES[status](first(time), second(time))),
          7,
        );
      }),
      { numRuns: 25 },
    );
  });
});

test.each([
  ["", 1, 10],
  ["term=2", 1, 2],
  ["deferral=3", 4, 10],
  ["deferral=1; term=2", 2, 3],
  ["term=0", 1, 0],
])("the life expectancy with %p counts the years %i to %i", (options, first, last) => {
  expectClose(
    AVOE_EX(LINEAR, "m", "", 2, "qp", options),
    sumNumbers(listIntegerRange(first, last).map((year) => lives(2 + year) / lives(2))),
  );
});
