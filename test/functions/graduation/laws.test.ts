import { GRAD_EXTEND, GRAD_FIT, GRAD_LAW } from "../../../src/functions/graduation/index.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid, toRowObjects } from "../../support/data.ts";
import { listIntegerRange, sumNumbers, toColumnRange } from "../../support/tables.ts";
import {
  buildCountsByAge,
  computeMaxAbsolute,
  computeMaxDifference,
  flattenResult,
  readAustriaCounts2017,
  reverseDataRows,
} from "./support.ts";

/** Simpson's rule over the year of age. */
const overYear = (mu) => (age) =>
  sumNumbers(listIntegerRange(0, 200).map((n) => (n % 200 === 0 ? 1 : 2 + 2 * (n % 2)) * mu(age + n / 200))) / 600;

const CASES: [string, Record<string, number>, number[], (p: any) => (age: number) => number][] = [
  ["gompertz", { B: 2e-5, c: 1.105 }, listIntegerRange(50, 100), ({ B, c }) => overYear((x) => B * c ** x)],
  [
    "makeham",
    { A: 6e-4, B: 1.2e-5, c: 1.11 },
    listIntegerRange(20, 100),
    ({ A, B, c }) => overYear((x) => A + B * c ** x),
  ],
  [
    "heligman-pollard",
    { A: 0.0016, B: 0.011, C: 0.11, D: 0.0012, E: 14, F: 20.5, G: 5e-5, H: 1.1 },
    listIntegerRange(0, 100),
    ({ A, B, C, D, E, F, G, H }) =>
      (x) =>
        Math.log(1 + A ** ((x + B) ** C) + D * Math.exp(-E * Math.log(x / F) ** 2) + G * H ** x),
  ],
  [
    "thiele",
    { A: 0.02, B: 0.9, C: 0.001, D: 0.04, E: 23, F: 6e-5, G: 0.092 },
    listIntegerRange(0, 100),
    ({ A, B, C, D, E, F, G }) =>
      overYear((x) => A * Math.exp(-B * x) + C * Math.exp(-0.5 * D * (x - E) ** 2) + F * Math.exp(G * x)),
  ],
];

const fitted = (...args) => toRowObjects(GRAD_FIT(...args)).slice(1);

describe.each(CASES)("%s", (law, truth, ages, hazardOf) => {
  const hazard = hazardOf(truth);
  const rates = ages.map((age) => 1 - Math.exp(-hazard(age)));

  test("GRAD_LAW follows its formula", () => {
    expect(
      computeMaxDifference(flattenResult(GRAD_LAW(law, Object.entries(truth), toColumnRange(ages))), rates),
    ).toBeLessThan(1e-11);
  });

  test("exact counts and exact rates give the parameters back", () => {
    for (const data of [
      reverseDataRows(buildCountsByAge(ages, 1e5, hazard)),
      [["age", "q"], ...ages.map((age, index) => [age, rates[index]])],
    ]) {
      const fit = fitted(data, law);
      expect(fit.map(({ parameter }) => parameter)).toEqual(Object.keys(truth));
      expect(computeMaxAbsolute(fit.map(({ parameter, value }) => value / truth[parameter] - 1))).toBeLessThan(1e-5);
      expect(
        computeMaxDifference(flattenResult(GRAD_LAW(law, GRAD_FIT(data, law), toColumnRange(ages))), rates),
      ).toBeLessThan(1e-6);
    }
  });

  test("simulated counts give them back within their standard errors", () => {
    const scores = listIntegerRange(1, 5).flatMap((seed) =>
      fitted(buildCountsByAge(ages, 5e5, hazard, seed), law).map(
        ({ parameter, value, se }) => (value - truth[parameter]) / se,
      ),
    );
    expect(computeMaxAbsolute(scores)).toBeLessThan(3.5);
    expect(computeMaxAbsolute(scores)).toBeGreaterThan(0.7);
  });
});

test("Gompertz on sparse counts meets the likelihood equations, ages without deaths included", () => {
  const [, ...rows] = buildCountsByAge(listIntegerRange(40, 90), 30, (age) => 2e-5 * 1.1 ** age, 3);
  expect(rows.filter(([, deaths]) => deaths === 0).length).toBeGreaterThan(15);
  const fit = GRAD_FIT([["Alter", "Todesfälle", "Exposure"], ...rows], "gompertz");
  const excess = rows.map(
    ([age, deaths, exposure]) => deaths + exposure * Math.log(1 - (GRAD_LAW("gompertz", fit, age) as number)),
  );
  expect(sumNumbers(excess)).toBeCloseTo(0, 4);
  expect(sumNumbers(excess.map((value, index) => value * rows[index][0]))).toBeCloseTo(0, 2);
});

test("Makeham's A stops at 0, where the fit is Gompertz's", () => {
  const counts = buildCountsByAge(listIntegerRange(40, 90), 1e4, (age) => 2e-5 * 1.1 ** age - 0.0005);
  const [A, B] = fitted(counts, "makeham");
  expect(A).toEqual({ parameter: "A", value: 0, se: "bound" });
  expect(B.value / fitted(counts, "gompertz")[0].value).toBeCloseTo(1, 5);
});

test("a fit that does not converge is an error", () => {
  // Level rates with one jump at the end: c runs off to infinity.
  expect(() =>
    GRAD_FIT(
      buildCountsByAge(listIntegerRange(40, 90), 1e4, (age) => (age < 90 ? 0.01 : 0.1)),
      "makeham",
    ),
  ).toRefuse("lawNotConverged", { law: "makeham", first: 40, last: 90 });
  expect(() =>
    GRAD_FIT(
      buildCountsByAge(listIntegerRange(10, 90), 1e4, (age) => 2e-5 * 1.1 ** age * (age < 55 ? 0.5 : 1)),
      "thiele",
    ),
  ).toRefuse("lawNotConverged");
  expect(() =>
    GRAD_FIT(
      buildCountsByAge(listIntegerRange(60, 70), 100, (age) => (age === 70 ? 0.1 : 0)),
      "gompertz",
    ),
  ).toRefuse("tooFewPoints", { needed: 2 });
});

test("Heligman-Pollard without B has no rate at age 0", () => {
  const rate = (age) =>
    GRAD_LAW(
      "hp",
      [
        ["A", 0.001],
        ["B", 0],
        ["C", 0.1],
        ["G", 0],
        ["H", 1.1],
      ],
      age,
    );
  expect(() => rate(0)).toRefuse("lawWithoutInfancy");
  expect(rate(1)).toBeCloseTo(0.001 / 1.001, 14);
});

test("GRAD_LAW refuses parameters that are missing, foreign or repeated", () => {
  expect(() =>
    GRAD_LAW(
      "makeham",
      [
        ["B", 1e-5],
        ["c", 1.1],
      ],
      60,
    ),
  ).toRefuse("lawParameterMissing", { key: "A" });
  expect(() =>
    GRAD_LAW(
      "hp",
      [
        ["D", 1e-3],
        ["G", 1e-5],
        ["H", 1.1],
      ],
      60,
    ),
  ).toRefuse("lawParameterMissing", { key: "E" });
  expect(() =>
    GRAD_LAW(
      "gompertz",
      [
        ["law", "makeham"],
        ["B", 1e-5],
        ["c", 1.1],
      ],
      60,
    ),
  ).toRefuse("fitsDisagree", { key: "law", value: "makeham" });
  expect(() =>
    GRAD_LAW(
      "gompertz",
      [
        ["B", 1e-5],
        ["B", 1.1],
      ],
      60,
    ),
  ).toRefuse("inRow", { row: 2, cause: expect.toBeRefusal("lawParameterRepeated", { key: "B" }) });
  expect(() =>
    GRAD_LAW(
      "makeham",
      [
        ["A", -0.001],
        ["B", 1e-5],
        ["c", 1.1],
      ],
      20,
    ),
  ).toRefuse("lawNegative", { age: 20 });
});

describe("GRAD_EXTEND", () => {
  const law = (age) => 1 / (1 + 1 / (1e-5 * 1.115 ** age));
  const table = (rate, last = 99) => [["age", "q"], ...listIntegerRange(60, last).map((age) => [age, rate(age)])];

  test("by default it fits at 80 to 99 and runs to 120", () => {
    const own = (age) => (age < 80 ? 0.01 : law(age));
    expect(
      computeMaxDifference(
        toRowObjects(GRAD_EXTEND(reverseDataRows(table(own)))).map(({ q }) => q),
        listIntegerRange(60, 120).map(own),
      ),
    ).toBeLessThan(1e-6);
  });

  test("blends linearly over the chosen ages", () => {
    const extended = toRowObjects(
      GRAD_EXTEND(
        table((age) => (age < 90 ? 0.05 : law(age))),
        "fitFrom=90; blendFrom=70; blendTo=74; endAge=110",
      ),
    );
    const share = (age) => Math.min(1, Math.max(0, (age - 70) / 4));
    expect(
      computeMaxDifference(
        extended.map(({ q }) => q),
        listIntegerRange(60, 110).map((age) => 0.05 * (1 - share(age)) + law(age) * share(age)),
      ),
    ).toBeLessThan(1e-6);
  });

  test("a closing 1 and blank rows stay out of the fit, and the header is kept", () => {
    const rows = [["age", "qp_f"], ...table(law, 94).slice(1), [95, 1], [96, 0], [0, 0]];
    expect(toRowObjects(GRAD_EXTEND(rows))[50].qp_f).toBeCloseTo(law(110), 6);
  });

  test.each(["trend", "i_m"])("refuses a range whose column %s the result would lose", (other) => {
    expect(() => GRAD_EXTEND(table(law).map((row, index) => [...row, index === 0 ? other : 0.01]))).toRefuse(
      "columnWouldBeLost",
      { column: other },
    );
  });

  test("refuses gaps, ages outside the data and rates that fall", () => {
    expect(() => GRAD_EXTEND(table(law).filter(([age]) => age !== 70))).toRefuse("ageMissingInRange", { age: 70 });
    expect(() => GRAD_EXTEND(table((age) => (age === 62 ? 0 : law(age))))).toRefuse("inRow", {
      name: "data",
      row: 4,
      cause: expect.toBeRefusal("notPositiveForLog"),
    });
    expect(() => GRAD_EXTEND(table(law, 90), "fitTo=99")).toRefuse("spanOutsideData", { first: 60, last: 90 });
    expect(() => GRAD_EXTEND(table((age) => 10 / age))).toRefuse("extensionFalls");
    expect(() => GRAD_EXTEND(table(law), "law=none; endAge=120")).toRefuse("optionDoesNotApply", {
      key: "endAge",
      setting: "law=none",
    });
  });
});

describeWithPublicFiles("laws on published figures", () => {
  test("Makeham's parameters of the Standard Ultimate Life Table come back from its rates", () => {
    const grid = readCsvGrid(getPublicFilePath("check_SULT_5pct.csv"));
    const rates = grid.slice(1).map((row) => [row[0], row[grid[0].indexOf("q_x")]]);
    const [A, B, c] = fitted([["age", "q"], ...rates], "makeham").map(({ value }) => value);
    expect(computeMaxAbsolute([A / 0.00022 - 1, B / 2.7e-6 - 1, c / 1.124 - 1])).toBeLessThan(0.002);
  });

  test.each(["heligman-pollard", "thiele"])("%s converges on Austria's counts of 2017 for both sexes", (law) => {
    for (const sex of ["male", "female"]) {
      const fit = GRAD_FIT(readAustriaCounts2017(), law, `sex=${sex}`);
      const counts = toRowObjects(readAustriaCounts2017());
      const expected = sumNumbers(
        counts.map((row) => -row[`exposure.${sex}`] * Math.log(1 - (GRAD_LAW(law, fit, row.age) as number))),
      );
      expect(expected / sumNumbers(counts.map((row) => row[`deaths.${sex}`]))).toBeCloseTo(1, 2);
    }
  });
});
