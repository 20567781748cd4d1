import { AVOE_ANNUITY, AVOE_CONSTANTS, AVOE_INTENSITIES, AVOE_QX } from "../../../src/functions/core/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
  withAgeColumns,
} from "../../support/tables.ts";

const T = "AVOE1999P";
const LEVEL = buildTestTable(60, 100, { q: () => 0.1 });
const annuity = (options, frequency = 1, interest = 0.05) =>
  AVOE_ANNUITY(LEVEL, "m", "", 60, interest, "p", 65, frequency, options) as number;

/** Each instalment on its own, under uniform deaths. */
function instalmentSum(frequency, interest, { late = 0, first = 0, last = 40, growth = 0, certain = 0 } = {}) {
  return sumNumbers(
    listIntegerRange(first, last).flatMap((year) =>
      listIntegerRange(0, frequency - 1).map((number) => {
        const part = (number + late) / frequency;
        const alive =
          year < first + certain ? 0.9 ** first : year > 40 ? 0 : 0.9 ** year * (1 - part * (year === 40 ? 1 : 0.1));
        return (alive * (1 + growth) ** (year - first)) / (1 + interest) ** (year + part) / frequency;
      }),
    ),
  );
}

describe("payment options", () => {
  test.each([
    ["0", 1, 11 / 24],
    ["1", 1, 11 / 24 + (143 / 864) * 0.05],
    ["1.5", 1, 11 / 24 + (143 / 864) * 0.05 - (143 / 1728) * 0.0025],
    ["2", 1 + (143 / 1728) * 0.0025, 11 / 24 + (143 / 864) * 0.05 - (143 / 3456) * 0.0025],
  ])("approximation=%s", (order, alpha, beta) =>
    expectClose(annuity(`approximation=${order}`, 12), alpha * instalmentSum(1, 0.05) - beta),
  );

  test.each([0.05, 0, 1e-9, 4e-5, 6e-5, -0.02])(
    "approximation=exact is the sum of the instalments at %p",
    (interest) => {
      expectClose(annuity("approximation=exact", 12, interest), instalmentSum(12, interest));
    },
  );

  test.each(["0", "1", "1.5", "2", "exact"])("interest of 0 works with approximation=%s", (order) =>
    expectClose(annuity(`approximation=${order}`, 4, 0), instalmentSum(4, 0)),
  );

  test("a 0 in a range of options is the order 0", () =>
    expect(annuity([["approximation", 0]], 12)).toBe(annuity("approximation=0", 12)));

  test.each([
    ["timing=arrears", { late: 1 }],
    ["growth=2%", { growth: 0.02 }],
    ["term=10", { last: 9 }],
    ["term=0", { last: -1 }],
    ["deferral=5", { first: 5 }],
    ["deferral=60", { last: -1 }],
    ["guarantee=10", { certain: 10 }],
    ["guarantee=50", { certain: 50, last: 49 }],
    [
      "deferral=5; term=20; guarantee=10; growth=0.02; timing=arrears",
      { first: 5, last: 24, certain: 10, growth: 0.02, late: 1 },
    ],
  ])("%s", (options, expected) => {
    for (const frequency of [1, 12]) {
      expectClose(annuity(`approximation=exact; ${options}`, frequency), instalmentSum(frequency, 0.05, expected));
    }
  });

  test("growth starts with the pension and leaves the active's annuity level", () => {
    const value = (benefit, options) => AVOE_ANNUITY(LEVEL, "m", "", 60, 0.05, benefit, 65, 1, options);
    expectClose(value("ap", "growth=0.02"), instalmentSum(1, 0.05, { first: 5, growth: 0.02 }));
    expectClose(value("a", "growth=0.02"), instalmentSum(1, 0.05, { last: 4 }));
    expectClose(
      (value("i", "growth=0.02; growthCarriesOver=true") as number) +
        (value("ip", "growth=0.02; growthCarriesOver=true") as number),
      instalmentSum(1, 0.05, { growth: 0.02 }),
    );
  });

  test("invalidsRetire switches between qp and qi after the pension age", () => {
    const table = buildTestTable(60, 63, { qa: () => 0.1, i: () => 0, qi: () => 0.5, qp: () => 0.2 });
    const values = (options) => AVOE_ANNUITY(table, "m", "", 60, 0, [["i", "ip", "i(PA)"]], 62, 1, options);
    expect(values("")).toEqual([[1.5, 0.25 * 1.8, 1.5]]);
    expect(values("invalidsRetire=false")).toEqual([[1.875, 0, 1.5]]);
  });
});

describe("rate options", () => {
  const TREND = [
    ["baseYear", 2000],
    ["damping", 0.01],
    ...buildTestTable(60, 100, { q: (x) => x / 1000, i: () => 0.01, trend: () => 0.02 }),
  ];
  const q = (options, birthYear: any = 1970, kind = "qp") => AVOE_QX(TREND, "m", birthYear, 70, kind, options);

  test.each([
    ["", 0.07 * Math.exp(-0.02 * 100 * Math.atan(0.4))],
    ["damping=0", 0.07 * Math.exp(-0.02 * 40)],
    ["damping=0; baseYear=2010", 0.07 * Math.exp(-0.02 * 30)],
    ["damping=0; period=2005", 0.07 * Math.exp(-0.02 * 5)],
    ["period=2000; loading=1.1", 0.077],
    ["period=2000; loading=20", 1],
    ["period=2000; ageShift=-3", 0.067],
  ])("%p", (options, rate) => expectClose(q(options), rate, 14));

  test("trend and loading leave invalidity alone, and a period table needs no birth year", () => {
    expect(q("loading=2", 1970, "i")).toBe(0.01);
    expect(q("period=2000", "")).toBe(0.07);
  });

  test("ageShift moves the rates but not the pension age", () => {
    expectClose(AVOE_ANNUITY(TREND, "m", "", 63, 0, "a", 65, 1, "period=2000; ageShift=5"), 1 + (1 - 0.068 - 0.01));
  });

  test("a period table of AVÖ 1999-P is a cut across its generations", () => {
    expect(AVOE_QX(T, "f", "", [[40, 80]], "qa", "period=2020")).toEqual([
      [AVOE_QX(T, "f", 1980, 40, "qa"), AVOE_QX(T, "f", 1940, 80, "qa")],
    ]);
  });

  test("invalidity chooses the _rg columns, and statutory does so for those born before 1964", () => {
    const table = buildTestTable(30, 70, {
      qa: () => 0.002,
      qa_rg_m: () => 0.001,
      qi: () => 0.03,
      i: () => 0.01,
      i_rg: () => 0.02,
    });
    const rates = (birthYear, options) => AVOE_QX(table, "m", birthYear, 40, [["qa", "i", "qi"]], options);
    const [narrow, wide] = [[[0.002, 0.01, 0.03]], [[0.001, 0.02, 0.03]]];
    expect([
      rates(1963, ""),
      rates(1964, "invalidity=rehab"),
      rates(1963, "invalidity=statutory"),
      rates(1964, "invalidity=statutory"),
    ]).toEqual([narrow, wide, wide, narrow]);
    expect(() => AVOE_QX(table, "m", "", 40, "i", "invalidity=statutory")).toRefuse("birthYearNeeded");
  });

  test("unisex uses the _u columns, with a unisex partner", () => {
    const table = buildTestTable(60, 61, {
      q_m: () => 0.9,
      q_f: () => 0.9,
      qp_u: () => 0.5,
      qw_u: () => 0.2,
      h: () => 1,
      y: () => 60,
    });
    expectClose(AVOE_ANNUITY(table, "u", "", 60, 0, "pw"), (1.8 + 1) / 2);
  });

  test.each([
    ["exact", 1950 + 120 - 116],
    ["same", 1950],
    ["-7", 1943],
  ])("spouseGeneration=%s", (generation, born) => {
    const widow = (y) => AVOE_ANNUITY(readSyntheticTable(), "f", born, y, 0.03, "w") as number;
    expectClose(
      AVOE_ANNUITY(readSyntheticTable(), "m", 1950, 120, 0.03, "pw", 65, 1, `spouseGeneration=${generation}`),
      (0.05705335 * (widow(116) + widow(117))) / 2 / Math.sqrt(1.03),
    );
  });

  test("a missing partner's age is named where it is needed", () => {
    const table = withAgeColumns(LEVEL, { h: () => 0.5, y: (x) => (x >= 70 ? x : "") });
    expect(() => AVOE_ANNUITY(table, "m", "", 65, 0.03, "pw")).toRefuse("rateUndefined", {
      kind: "y",
      sex: "m",
      age: 65,
    });
    expect(AVOE_ANNUITY(table, "m", "", 70, 0.03, "pw")).toBeGreaterThan(0);
  });
});

describe("AVÖ 1999-P parameters", () => {
  const at = (age, options) => toRowObjects(AVOE_INTENSITIES(T, "m", 1960, options)).find((row) => row.age === age)!;
  const gompertz = (age) =>
    1.19182107977743e13 * 0.979839071973722 ** 1960 * (1.75872666843022e-4 * 1960 + 0.748645555634496) ** age;

  test.each([
    ["selection=1", 80, "mu_p", gompertz(80)],
    ["selectionEnd=100", 100, "mu_p", gompertz(100)],
    ["x1=45", 45, "nu", 0.0005 * 1.2],
    ["nuMin=0.001", 20, "nu", 0.0012],
    ["x2=50", 50, "nu", 0.05 * 1.2],
    ["nuMax=0.1", 70, "nu", 0.2],
    ["nuMax=0.1; nuMax_m=0.2; nuMax_f=0.3", 70, "nu", 0.4],
    ["surcharge50=0.5", 20, "nu", 0.00075],
    ["surcharge60=0.2", 70, "nu", 0.06],
    ["makeham=0.06", 50, "mu_i", 0.03 + gompertz(50)],
    ["const_a=1e-5; const_b=1; const_k=0; const_d=1.1", 70, "mu", 1e-5 * 1.1 ** 70],
    ["const_f=0.003; const_g=1", 40, "mu", 0.003],
    ["const_j=0.001; const_h=1; xMin=22", 22, "mu", 0.001],
    ["const_j=0.001; const_h=1; activeMin=0.5", 27, "mu_a", 0.0005],
    ["active65=0.7", 90, "mu_a", 0.7 * gompertz(90)],
    ["group=1", 70, "nu", 0.14],
    ["group=Angestellte mit niedrigen Invalidisierungshäufigkeiten", 20, "nu", 0.00012],
  ])("%s", (options, age, name, intensity) => expectClose(at(age, options)[name] / intensity, 1));

  test("active37", () => expectClose(at(37, "active37=0.6").mu_a / at(37, "").mu, 0.6));

  test("the block of constants can be passed back, whole or edited", () => {
    const block = AVOE_CONSTANTS(T, "", "group=workers; makeham_f=0") as any[][];
    const value = (options) => AVOE_ANNUITY(T, "m", 1960, 40, 0.03, "aw", 65, 1, options);
    expect(value([...block, ["spouseBirthYear", 1962]])).toBe(
      value("group=workers; makeham_f=0; spouseBirthYear=1962"),
    );
    const edited = block.map(([key, figure]) => [key, key === "nuMax_m" ? 0.1 : figure]);
    expectClose(at(70, edited).nu, 0.2);
  });

  test("rates with kinks between whole ages agree with a fine Runge-Kutta solution", () => {
    const nu = (x) => 0.01 * 10 ** ((Math.min(Math.max(x, 70.25), 70.75) - 70.25) / 0.5) * 2;
    const slope = (x, [active]) => [-(0.5 * gompertz(x) + nu(x)) * active, 0.5 * gompertz(x) * active, nu(x) * active];
    let state = [1, 0, 0];
    const h = 1 / 400;
    for (let step = 0; step < 400; step++) {
      const x = 70 + step * h;
      const ahead = (k, part) => state.map((value, n) => value + part * h * k[n]);
      const k1 = slope(x, state as any),
        k2 = slope(x + h / 2, ahead(k1, 0.5) as any),
        k3 = slope(x + h / 2, ahead(k2, 0.5) as any),
        k4 = slope(x + h, ahead(k3, 1) as any);
      state = state.map((value, n) => value + (h / 6) * (k1[n] + 2 * k2[n] + 2 * k3[n] + k4[n]));
    }
    const [[qa, i]] = AVOE_QX(
      T,
      "m",
      1960,
      70,
      [["qa", "i"]],
      "x1=70.25; x2=70.75; nuMin=0.01; nuMax=0.1",
    ) as number[][];
    expectClose(qa, state[1], 10);
    expectClose(i, state[2], 10);
  });

  test("the stocks follow the one-year rates", () => {
    const [now, next] = [at(55, ""), at(56, "")];
    const [[qa, i, qg, qp]] = AVOE_QX(T, "m", 1960, 55, [["qa", "i", "qg", "qp"]]) as number[][];
    expectClose(next.La / now.La, 1 - qa - i);
    expectClose(next.Lg / now.Lg, 1 - qg);
    expectClose(next.Lp / now.Lp, 1 - qp);
    expectClose(now.mu_g * now.Lg, now.mu_a * now.La + now.mu_i * now.Li);
  });
});

test("the factors for pensioners and for spouses scale the knots of their own curves", () => {
  const options = "pensionerMin=1.2; pensioner37=1.5; pensioner65=0.8; widow65=2";
  const [plain, scaled] = ["", options].map((own) => toRowObjects(AVOE_INTENSITIES("AVOE1999P", "m", 1960, own)));
  const ratios = [27, 37, 65, 90].map((age) => scaled[age - 14].mu_p / plain[age - 14].mu_p);
  expect(ratios).toEqual([1.2, 1.5, 0.8, 0.8].map((ratio) => expect.closeTo(ratio, 12)));
  // Twice the intensity squares the chance of surviving.
  const survives = (age, kind, own) => 1 - (AVOE_QX("AVOE1999P", "m", 1960, age, kind, own) as number);
  expect(survives(80, "qw", options)).toBeCloseTo(survives(80, "qp", "") ** 2, 12);
  expect(survives(30, "qw", options)).toBeCloseTo(survives(30, "qp", ""), 14);
});
