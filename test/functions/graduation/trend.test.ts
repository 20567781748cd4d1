import { inverse, Matrix } from "ml-matrix";
import { runJobAsync } from "../../../src/functions/runtime/scheduler.ts";
import { AVOE_ANNUITY, AVOE_QX } from "../../../src/functions/core/index.ts";
import {
  GRAD_ACTUAL_EXPECTED,
  GRAD_TREND,
  GRAD_TREND_AROUND,
  GRAD_TREND_TABLE,
} from "../../../src/functions/graduation/index.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid, toRowObjects } from "../../support/data.ts";
import { listIntegerRange, sumNumbers } from "../../support/tables.ts";
import {
  buildCountsByYear,
  computeMaxAbsolute,
  computeMaxDifference,
  readAustriaCounts,
  reverseDataRows,
  toTableRowObjects,
} from "./support.ts";

const G = (year) => 200 * Math.atan((year - 2008) / 200);
const alpha = (age) => -10 + 0.095 * age;
const beta = (age) => -0.03 + 0.0002 * age;
const q = (age, year) => Math.exp(alpha(age) + beta(age) * G(year)) / 2;
const years = listIntegerRange(1990, 2017);
const noisy = buildCountsByYear(listIntegerRange(60, 79), years, 20_000, q, 5);
const fit = (...args) => toRowObjects(GRAD_TREND(...args));

/** The logarithm of (10.2) with (10.3), written out. */
function logPosterior(counts, firstAge, x) {
  const likelihood = counts.slice(1).map(([year, age, deaths, exposure]) => {
    const rate = Math.exp(x[2 * (age - firstAge)] + x[2 * (age - firstAge) + 1] * G(year)) / 2;
    return deaths * Math.log(rate) + (exposure - deaths) * Math.log(1 - rate);
  });
  const prior = x
    .slice(2)
    .map((next, index) => (firstAge + (index >> 1) < 2 ? 0 : (-[200, 3e6][index % 2] * (next - x[index]) ** 2) / 2));
  return sumNumbers(likelihood) + sumNumbers(prior);
}

describe("the posterior mode", () => {
  test("is where (10.2) is flat, with standard errors from its curvature; ages 0 and 1 are not smoothed", () => {
    const counts = buildCountsByYear(
      listIntegerRange(0, 5),
      years,
      400,
      (age, year) => q(85 - 3 * age, year),
      2,
    ).filter(([, age]) => age !== 4);
    // A lone life that died after four months.
    counts.push([2018, 5, 1, 0.33]);
    const rows = fit(counts);
    const [x, errors] = [
      rows.flatMap((row) => [row.alpha, row.beta]),
      rows.flatMap((row) => [row.alphaSe, row.betaSe]),
    ];
    const at = (i, a, j = i, b = 0) =>
      logPosterior(
        counts,
        0,
        x.map((value, k) => value + 0.01 * errors[k] * ((k === i ? a : 0) + (k === j ? b : 0))),
      );
    expect(computeMaxAbsolute(x.map((_, i) => (at(i, 1) - at(i, -1)) / 0.02))).toBeLessThan(1e-4);
    const curvature = x.map((_, i) =>
      x.map((_, j) => -(at(i, 1, j, 1) - at(i, 1, j, -1) - at(i, -1, j, 1) + at(i, -1, j, -1)) / 0.0004),
    );
    expect(
      computeMaxAbsolute(
        inverse(new Matrix(curvature))
          .diag()
          .map((variance) => variance - 1),
      ),
    ).toBeLessThan(1e-3);
  });

  test("recovers α and β from exact and from simulated counts", () => {
    const exact = fit(buildCountsByYear(listIntegerRange(60, 79), years, 1000, q), "gammaAlpha=0; gammaBeta=none");
    expect(
      computeMaxAbsolute(exact.flatMap((row) => [row.alpha - alpha(row.age), row.beta - beta(row.age)])),
    ).toBeLessThan(1e-9);
    expect(
      computeMaxAbsolute(
        fit(noisy).flatMap((row) => [
          (row.alpha - alpha(row.age)) / row.alphaSe,
          (row.beta - beta(row.age)) / row.betaSe,
        ]),
      ),
    ).toBeLessThan(3);
  });

  test("honours base year, damping and half the deaths", () => {
    const linear = (age, year) => 0.2 * Math.exp(-0.02 * (year - 2000));
    const central = buildCountsByYear([90], years, 1000, linear).map((row, index) =>
      index === 0 ? row : [row[0], 90, row[2], 1000 - row[2] / 2],
    );
    const [row] = fit(central, "baseYear=2000; damping=0; halfDeaths=true");
    expect(
      computeMaxDifference([row.alpha, row.beta, row.baseYear, row.damping], [Math.log(0.4), -0.02, 2000, 0]),
    ).toBeLessThan(1e-9);
  });

  test("takes unsorted rows, cells without exposure and ages without deaths", () => {
    expect(GRAD_TREND([...reverseDataRows(noisy), [2018, 60, 0, 0], [0, 0, 0, 0]])).toEqual(GRAD_TREND(noisy));
    const thin = buildCountsByYear(listIntegerRange(40, 79), years, 15, q, 4);
    expect(listIntegerRange(40, 79).some((age) => thin.every((row) => row[1] !== age || row[2] === 0))).toBe(true);
    expect(computeMaxAbsolute(fit(thin).map((row) => (row.beta - beta(row.age)) / row.betaSe))).toBeLessThan(3);
    expect(() => GRAD_TREND(thin, "gammaAlpha=none")).toRefuse("trendAgeAlone", { age: 40 });
  });

  test.each([
    [
      [...noisy, [1990, 61, 1, 5]],
      "",
      "inRow",
      {
        name: "data",
        row: 562,
        cause: expect.toBeRefusal("repeatedCount", { keys: ["year 1990", "age 61"], other: 3 }),
      },
    ],
    [
      [...noisy, [1990, 80, 6, 5]],
      "",
      "inRow",
      { name: "data", row: 562, cause: expect.toBeRefusal("deathsAboveExposure", { deaths: 6, exposure: 5 }) },
    ],
    [
      [...noisy, [0, 80, 1, 5]],
      "",
      "inRow",
      { name: "data", row: 562, cause: expect.toBeRefusal("notWhole", { name: "year", value: 0 }) },
    ],
    [noisy.map((row) => row.slice(1)), "", "missingHeader", { column: "year" }],
    [noisy, "firstYear=2017", "trendNeedsYears", { needed: 2, count: 1 }],
    [noisy, "sweeps=1000", "optionDoesNotApply", { key: "sweeps", setting: "method=mode" }],
    [noisy, "method=mcmc; sweeps=1000; burnIn=950", "notWhole", { name: "burnIn", value: 950 }],
    [noisy, "method=mcmc; sweeps=10000000", "samplingTooLong", {}],
    [
      noisy,
      [
        ["damping", 0],
        ["baseYear", 2008],
      ],
      "zeroOptionOrBlank",
      { name: "damping" },
    ],
    [
      [
        ["sex", ...noisy[0]],
        ["m", ...noisy[1]],
        ["f", ...noisy[1]],
      ],
      "",
      "countsOfSeveralSexes",
      { sexes: ["m", "f"] },
    ],
  ])("refusal %#", (counts, options, reason, details) => {
    expect(() => GRAD_TREND(counts, options)).toRefuse(reason, details);
  });
});

describe("the sampler", () => {
  test("matches a skewed posterior integrated on a grid, where the mode does not", () => {
    const counts = [noisy[0], [1998, 70, 3, 60], [2008, 70, 2, 60], [2018, 70, 1, 60]];
    const grid = listIntegerRange(0, 200).flatMap((i) =>
      listIntegerRange(0, 200).map((j) => [-10 + i * 0.05, -0.6 + j * 0.005]),
    );
    const density = grid.map((x) => Math.exp(logPosterior(counts, 70, x)) || 0);
    const expectation = (term) => sumNumbers(grid.map((x, index) => density[index] * term(x))) / sumNumbers(density);
    const [row] = fit(counts, "method=mcmc; sweeps=200000; burnIn=5000; level=0.8");
    expect(Math.abs(row.alpha - expectation(([a]) => a))).toBeLessThan(4 * row.alphaMcError);
    expect(Math.abs(row.beta - expectation(([, b]) => b))).toBeLessThan(4 * row.betaMcError);
    expect(Math.abs(row.alpha - fit(counts)[0].alpha)).toBeGreaterThan(10 * row.alphaMcError);
    expect(row.alphaSe / Math.sqrt(expectation(([a]) => (a - row.alpha) ** 2))).toBeCloseTo(1, 1);
    expect(
      computeMaxDifference(
        [row.alphaLow, row.alphaMedian, row.alphaHigh].map((bound) => expectation(([a]) => (a < bound ? 1 : 0))),
        [0.1, 0.5, 0.9],
      ),
    ).toBeLessThan(0.04);
  });

  test("depends on the seed alone", () => {
    const run = (counts, seed) => GRAD_TREND(counts, `method=mcmc; sweeps=200; seed=${seed}`);
    expect(run(reverseDataRows(noisy), 7)).toEqual(run(noisy, 7));
    expect(run(noisy, 8)).not.toEqual(run(noisy, 7));
  });

  test("reports progress and can be cancelled", async () => {
    const controller = new AbortController();
    const progress = [];
    const onProgress = (fraction) => progress.push(fraction) === 3 && controller.abort("cancelled");
    await expect(
      runJobAsync(GRAD_TREND.start([noisy, "method=mcmc; sweeps=1000000"]), { signal: controller.signal, onProgress }),
    ).rejects.toBe("cancelled");
    expect([progress[0] < progress[1], progress[1] < progress[2], progress[2] < 0.5]).toEqual([true, true, true]);
  });
});

describe("the prior around a reference", () => {
  const bumpy = listIntegerRange(60, 79).map((age) => [
    age,
    alpha(age) + 0.2 * Math.sin(age),
    beta(age) + 0.004 * Math.cos(age),
  ]);
  const shifted = (age, year) => Math.exp(bumpy[age - 60][1] - 0.3 + (bumpy[age - 60][2] + 0.005) * G(year)) / 2;
  const counts = buildCountsByYear(listIntegerRange(60, 79), years, 50, shifted);
  const departures = (rows) =>
    rows.flatMap((row, index) => [row.alpha - bumpy[index][1] + 0.3, row.beta - bumpy[index][2] - 0.005]);

  test("keeps its shape and frees its level, whatever its base year and form", () => {
    const in2020 = bumpy.map(([age, a, b]) => [age, a + b * G(2020), b]);
    const references = [
      [["age", "alpha", "beta"], ...bumpy],
      [["age", "alpha", "beta", "baseYear"], ...in2020.map((row) => [...row, 2020])],
      [["baseYear", 2008], ["age", "q", "trend"], ...bumpy.map(([age, a, b]) => [age, Math.exp(a) / 2, -b])],
    ];
    for (const reference of references) {
      expect(computeMaxAbsolute(departures(toRowObjects(GRAD_TREND_AROUND(counts, reference))))).toBeLessThan(1e-8);
    }
    expect(computeMaxAbsolute(departures(fit(counts)))).toBeGreaterThan(0.1);
  });

  test("holds in the sampler too, and must cover the ages", () => {
    const reference = [["age", "alpha", "beta"], ...bumpy];
    expect(
      computeMaxAbsolute(departures(toRowObjects(GRAD_TREND_AROUND(counts, reference, "method=mcmc; sweeps=4000")))),
    ).toBeLessThan(0.06);
    expect(() => GRAD_TREND_AROUND(counts, reference.slice(0, -1))).toRefuse("ageMissingInRange", {
      name: "reference",
      age: 79,
    });
    expect(() => GRAD_TREND_AROUND(counts, "AT2008")).toRefuse("countsNeedSex");
  });
});

describe("GRAD_TREND_TABLE", () => {
  const exact = (options) =>
    GRAD_TREND(buildCountsByYear(listIntegerRange(60, 90), years, 1000, q), `gammaAlpha=0; gammaBeta=0; ${options}`);

  test("gives a generation table with the rates of (10.1)", () => {
    const table = GRAD_TREND_TABLE(exact("sex=m"), exact("sex=f"));
    expect(AVOE_QX(table, "f", 1970, 75)).toBeCloseTo(q(75, 2045), 10);
    expect(AVOE_ANNUITY(table, "m", 1970, 65, 0.03)).toBeGreaterThan(
      AVOE_ANNUITY(table, "m", 1950, 65, 0.03) as number,
    );
    expect(toTableRowObjects(table).at(-1).age).toBe(120);
    expect(() => AVOE_QX(GRAD_TREND_TABLE(exact("sex=m")), "f", 1970, 75)).toThrow(
      expect.objectContaining({ reason: "sexNotInTable" }),
    );
  });

  test("continues a weakening trend exponentially and fades any other out", () => {
    const trendAt = (betaOf, age) =>
      toTableRowObjects(
        GRAD_TREND_TABLE([["age", "alpha", "beta"], ...listIntegerRange(70, 90).map((x) => [x, alpha(x), betaOf(x)])]),
      )[age - 70].trend;
    expect(trendAt((age) => -0.02 * 0.95 ** (age - 70), 110)).toBeCloseTo(0.02 * 0.95 ** 40, 12);
    expect(
      computeMaxDifference(
        [105, 120].map((age) => trendAt(() => 0.004, age)),
        [-0.002, 0],
      ),
    ).toBeLessThan(1e-15);
  });

  test("takes base year and damping from rows above a fit", () => {
    const fit: any = exact("baseYear=2020; damping=none");
    const bare = [["age", "alpha", "beta"], ...toRowObjects(fit).map((row) => [row.age, row.alpha, row.beta])];
    expect(GRAD_TREND_TABLE([["Basisjahr", 2020], ["damping", 0], ...bare])).toEqual(GRAD_TREND_TABLE(fit));
  });

  test("never mixes base years or sexes", () => {
    expect(GRAD_TREND_TABLE(exact("baseYear=2020; damping=none"))).toEqual(
      expect.arrayContaining([
        ["baseYear", 2020, ""],
        ["damping", 0, ""],
      ]),
    );
    expect(() => GRAD_TREND_TABLE(exact("baseYear=2020"), "", "baseYear=2008")).toRefuse("fitsDisagree", {
      key: "baseYear",
      value: 2008,
      other: 2020,
    });
    expect(() => GRAD_TREND_TABLE(exact("baseYear=2020"), exact(""))).toRefuse("fitsDisagree", { key: "baseYear" });
    expect(() => GRAD_TREND_TABLE(exact("sex=f"), exact("sex=m"))).toRefuse("fitsDisagree", { key: "sex", value: "f" });
  });
});

describeWithPublicFiles("the Austrian population, 1980 to 2017", () => {
  describe.each([
    ["m", "Mann, 1980"],
    ["f", "Frau, 1980"],
  ])("%s", (sex, title) => {
    const window = `sex=${sex}; firstYear=1980; lastYear=2017`;

    test("the mode meets the published parameters at ages 20 to 90", () => {
      const grid = readCsvGrid(getPublicFilePath("Austria_Population_MCMC2018.csv"));
      const index = grid.find((row) => row[0] === "Parameter").indexOf(title);
      const rows = fit(readAustriaCounts(), window).slice(20);
      const gap = (key) =>
        computeMaxDifference(
          rows.map((row) => row[key]),
          grid.filter(([name, age]) => name === key && age >= 20 && age <= 90).map((row) => row[index]),
        );
      expect(gap("alpha")).toBeLessThan(0.03);
      expect(gap("beta")).toBeLessThan(0.0015);
    });

    test("the table expects the deaths it was fitted to only with half the deaths added", () => {
      const ratio = (halfDeaths) =>
        toRowObjects(
          GRAD_ACTUAL_EXPECTED(
            readAustriaCounts(),
            GRAD_TREND_TABLE(GRAD_TREND(readAustriaCounts(), `${window}; halfDeaths=${halfDeaths}`)),
            "qp",
            window,
          ),
        ).at(-1)!.ratio;
      expect(Math.abs(ratio(true) - 1)).toBeLessThan(0.001);
      expect(ratio(false)).toBeLessThan(0.97);
    });

    test("a thousandth of the counts flattens the curve, unless it is fitted around a table", () => {
      const few = `sex=${sex}; firstAge=60; firstYear=2008; lastYear=2017; baseYear=2013; halfDeaths=true`;
      const [header, ...rows] = readAustriaCounts();
      const scaled = [
        header,
        ...rows.map((row) => row.map((cell, column) => (/deaths|exposure/.test(header[column]) ? cell / 1000 : cell))),
      ];
      const annuity = (own) => AVOE_ANNUITY(GRAD_TREND_TABLE(own), sex, 1933, 85, 0.03) as number;
      const [all, free, around] = [
        GRAD_TREND(readAustriaCounts(), few),
        GRAD_TREND(scaled, few),
        GRAD_TREND_AROUND(scaled, "AT2008", few),
      ].map(annuity);
      expect(free / all).toBeGreaterThan(1.15);
      expect(Math.abs(around / all - 1)).toBeLessThan(0.05);
    });

    test("the sampler's means agree with the mode within their uncertainty", () => {
      const [mode, sampled] = [
        fit(readAustriaCounts(), window),
        fit(readAustriaCounts(), `${window}; method=mcmc; sweeps=10000; burnIn=2000`),
      ];
      for (const key of ["alpha", "beta"]) {
        const each = (figure) => computeMaxAbsolute(sampled.map((row, age) => figure(row, mode[age])));
        expect(each((row, peak) => (row[key] - peak[key]) / row[`${key}Se`])).toBeLessThan(0.5);
        expect(each((row, peak) => (row[key] - peak[key]) / row[`${key}McError`])).toBeLessThan(4.5);
        expect(each((row, peak) => row[`${key}Se`] / peak[`${key}Se`] - 1)).toBeLessThan(0.2);
        expect(each((row) => row[`${key}Acceptance`] - 0.234)).toBeLessThan(0.08);
      }
    });
  });
});
