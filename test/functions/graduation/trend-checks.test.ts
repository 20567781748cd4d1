import {
  GRAD_LEE_CARTER,
  GRAD_TREND,
  GRAD_TREND_BREAK,
  GRAD_TREND_GAMMA,
  GRAD_TREND_TABLE,
} from "../../../src/functions/graduation/index.ts";
import { describeWithPublicFiles, toRowObjects } from "../../support/data.ts";
import { listIntegerRange, sumNumbers } from "../../support/tables.ts";
import {
  buildCountsByYear,
  computeMaxAbsolute,
  computeMaxDifference,
  readAustriaCounts,
  reverseDataRows,
} from "./support.ts";

describe("GRAD_LEE_CARTER", () => {
  const [a, b, kappa] = [
    [-5, -4, -3],
    [0.5, 0.3, 0.2],
    [1, 0.2, 0.3, -0.5, -1],
  ];
  const rate = (age, year) => Math.exp(a[age - 60] + b[age - 60] * kappa[year - 2000]);

  test("recovers a, b and κ, also with a cell missing", () => {
    const rows = toRowObjects(
      GRAD_LEE_CARTER(
        reverseDataRows(
          buildCountsByYear(listIntegerRange(60, 62), listIntegerRange(2000, 2004), 1000, rate).filter(
            (_, index) => index !== 5,
          ),
        ),
      ),
    );
    expect(
      computeMaxDifference(
        rows.slice(0, 3).flatMap((row) => [row.a, row.b, row.beta]),
        a.flatMap((level, index) => [level, b[index], -0.5 * b[index]]),
      ),
    ).toBeLessThan(1e-8);
    expect(
      computeMaxDifference(
        rows.map((row) => row.kappa),
        kappa,
      ),
    ).toBeLessThan(1e-8);
    expect(rows[4]).toMatchObject({ age: "", beta: "", year: 2004 });
  });

  test("recovers them from simulated counts, and names an age without deaths", () => {
    const counts = buildCountsByYear(listIntegerRange(60, 62), listIntegerRange(2000, 2004), 5e6, rate, 3);
    expect(
      computeMaxDifference(
        toRowObjects(GRAD_LEE_CARTER(counts))
          .slice(0, 3)
          .map((row) => row.b),
        b,
      ),
    ).toBeLessThan(0.01);
    expect(() => GRAD_LEE_CARTER([...counts, [2000, 63, 0, 10]])).toRefuse("trendAgeAlone", { age: 63 });
  });
});

describe("GRAD_TREND_BREAK", () => {
  const G = (year) => 200 * Math.atan((year - 2017) / 200);
  const broken = (age, year) => Math.exp(-3.8 - 0.025 * G(year) + (year >= 2008 ? 0.02 * (G(year) - G(2008)) : 0)) / 2;
  const years = listIntegerRange(1980, 2017);

  test("recovers the year and size of a break", () => {
    const [exact] = toRowObjects(GRAD_TREND_BREAK(buildCountsByYear([67], years, 1e5, broken)));
    expect(
      computeMaxDifference([exact.alpha, exact.beta, exact.betaChange, exact.breakYear], [-3.8, -0.025, 0.02, 2008]),
    ).toBeLessThan(1e-8);
    const simulated = toRowObjects(
      GRAD_TREND_BREAK(buildCountsByYear(listIntegerRange(60, 79), years, 2e5, broken, 2)),
    );
    expect(simulated.filter((row) => row.breakLow <= 2008 && row.breakHigh >= 2008).length).toBeGreaterThanOrEqual(17);
    const fixed = toRowObjects(
      GRAD_TREND_BREAK(buildCountsByYear(listIntegerRange(60, 79), years, 2e5, broken, 2), "breakYear=2008"),
    );
    expect(computeMaxAbsolute(fixed.map((row) => (row.betaChange - 0.02) / row.betaChangeSe))).toBeLessThan(3.5);
  });

  test("without a break, the likelihood ratio passes 7 in about one case in twenty", () => {
    const rows = [1, 2].flatMap((seed) =>
      toRowObjects(
        GRAD_TREND_BREAK(
          buildCountsByYear(listIntegerRange(1, 150), years, 1e5, (_, year) => 0.01 * Math.exp(-0.02 * G(year)), seed),
        ),
      ),
    );
    const share = rows.filter((row) => row.likelihoodRatio > 7).length / rows.length;
    expect(Math.abs(share - 0.05)).toBeLessThan(0.03);
  });

  test("an age without deaths fails alone, and the result is no table", () => {
    const counts = buildCountsByYear([66, 67], years, 1e5, (age, year) => (age === 66 ? 0 : broken(age, year)));
    const [empty, fine] = toRowObjects(GRAD_TREND_BREAK(counts));
    expect([empty.breakYear, fine.breakYear]).toEqual([expect.toBeRefusal("noBreakAtAge", { age: 66 }), 2008]);
    expect(() => GRAD_TREND_BREAK(counts, "breakYear=2016")).toRefuse("outOfRange", { min: 1983, max: 2014 });
    expect(() => GRAD_TREND_TABLE(GRAD_TREND_BREAK(counts))).toRefuse("fitWithBreak");
  });
});

describe("GRAD_TREND_GAMMA", () => {
  const counts = (betaOf, exposure) =>
    buildCountsByYear(
      listIntegerRange(60, 79),
      listIntegerRange(1988, 2017),
      exposure,
      (age, year) => 0.02 * Math.exp(betaOf(age) * (year - 2008)),
      6,
    );

  test("scores a pair by its forecast of the following years", () => {
    const data = counts(() => -0.02, 2000);
    const fit = toRowObjects(GRAD_TREND(data, "lastYear=2008; damping=0; gammaAlpha=50; gammaBeta=1000"));
    const forecast = (year, { alpha, beta }: any) => Math.exp(alpha + beta * (year - 2008)) / 2;
    const squares = data
      .filter(([year]) => year > 2008)
      .map(([year, age, deaths, exposure]) => (deaths / exposure - forecast(year, fit[age - 60])) ** 2);
    const [score] = toRowObjects(GRAD_TREND_GAMMA(data, 50, 1000, "damping=0"));
    expect(score.squaredError / (sumNumbers(squares) / squares.length)).toBeCloseTo(1, 10);
    expect(score.folds).toBe(1);
    expect(() => GRAD_TREND_GAMMA(data, "", "", "window=22")).toRefuse("tooFewYearsForFolds", {
      first: 1988,
      last: 2017,
    });
  });

  test("prefers much smoothing for a level trend and little for a jagged one", () => {
    const best = (data) =>
      toRowObjects(GRAD_TREND_GAMMA(data, 200, [[1e3, 1e8, 0]], "damping=0; criterion=deviance"))[0].gammaBeta;
    expect([best(counts(() => -0.02, 2000)), best(counts((age) => -0.04 * (age % 2), 2e4))]).toEqual([1e8, 1e3]);
  });
});

describeWithPublicFiles("the paper's findings on the Austrian population", () => {
  const window = "sex=u; firstYear=1980; lastYear=2017";

  test("cross-validation chooses its γ for β", () => {
    expect(toRowObjects(GRAD_TREND_GAMMA(readAustriaCounts(), 200, "", "sex=u; lastYear=2016"))[0].gammaBeta).toBe(
      3_000_000,
    );
  });

  test("at 67 the trend breaks in 2008 by about 0.02", () => {
    const [row] = toRowObjects(GRAD_TREND_BREAK(readAustriaCounts(), `${window}; firstAge=67; lastAge=67`));
    expect([row.breakYear, row.betaChange.toFixed(2)]).toEqual([2008, "0.02"]);
  });

  test("Lee-Carter's trend is close to β", () => {
    const betas = (rows) =>
      toRowObjects(rows)
        .slice(40, 91)
        .map((row) => row.beta);
    const gap = computeMaxDifference(
      betas(GRAD_LEE_CARTER(readAustriaCounts(), window)),
      betas(GRAD_TREND(readAustriaCounts(), window)),
    );
    expect(gap).toBeLessThan(0.003);
  });
});
