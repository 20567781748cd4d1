import * as fc from "fast-check";
import { AVOE_ANNUITY, AVOE_ASSURANCE, AVOE_QX } from "../../../src/functions/core/index.ts";
import {
  AVOE_I_MODIFIED,
  AVOE_MARKOV,
  AVOE_MARKOV_FULL,
  AVOE_RF,
  AVOE_THIELE,
  AVOE_TRANSITIONS,
} from "../../../src/functions/markov/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  annuityCaseArbitrary,
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
  withAgeColumns,
} from "../../support/tables.ts";

const table = readSyntheticTable();
const row = (grid, age) => toRowObjects(grid).find((candidate) => candidate.age === age)!;

describe("AVOE_THIELE", () => {
  const STATES = [["alive", "dead"]];
  const ages = listIntegerRange(70, 120);
  const deaths = [["age", "alive>dead"], ...ages.map((x) => [x, AVOE_QX(table, "f", 1950, x)])];
  const pension = [["age", "alive"], ...ages.map((x) => [x, 1])];
  const classical = (frequency, options = "") => AVOE_ANNUITY(table, "f", 1950, 70, 0.04, "p", 65, frequency, options);

  test.each([
    ["", 1, ""],
    ["frequency=12", 12, ""],
    ["frequency=12; fractional=balducci", 12, "fractional=balducci"],
    ["steps=12", 12, "fractional=constant-force"],
    ["steps=4; frequency=3; fractional=balducci; approximation=exact", 12, "fractional=balducci"],
    ["steps=12; fractional=uniform", 12, "approximation=exact"],
    ["steps=4; fractional=uniform; timing=arrears", 4, "approximation=exact; timing=arrears"],
  ])("with %p agrees with the recursion", (options, frequency, same) => {
    expectClose(row(AVOE_THIELE(STATES, deaths, pension, 0.04, options), 70).alive, classical(frequency, same));
  });

  test("a payment on a move is an assurance", () => {
    const cover = [["age", "alive -> dead"], ...ages.map((x) => [x, 1])];
    expectClose(row(AVOE_THIELE(STATES, deaths, cover, 0.04), 70).alive, AVOE_ASSURANCE(table, "f", 1950, 70, 0.04));
    expectClose(
      row(AVOE_THIELE(STATES, deaths, cover, 0.04, "moves=mid"), 70).alive,
      AVOE_ASSURANCE(table, "f", 1950, 70, 0.04, "qp", "mid"),
    );
  });

  test("interest by year, a payment at the end, and half-year steps under a constant force", () => {
    const moves = [
      ["time", "alive>dead"],
      [0, 0.19],
      [1, 0.36],
    ];
    expectClose(
      toRowObjects(
        AVOE_THIELE(
          STATES,
          moves,
          [
            ["time", "alive"],
            [2, 100],
          ],
          [[0.1], [0.2]],
        ),
      )[0].alive,
      (100 * 0.81 * 0.64) / 1.1 / 1.2,
    );
    const steps = toRowObjects(
      AVOE_THIELE(
        STATES,
        moves,
        [
          ["time", "alive"],
          [0, 2],
          [1, 2],
        ],
        0,
        "steps=2; everyStep=true",
      ),
    );
    expect(steps.map((step) => step.time)).toEqual([0, 0.5, 1, 1.5, 2]);
    expectClose(steps[0].alive, 1 + 0.9 + 0.81 + 0.81 * 0.8);
  });

  describe("pays those who move", () => {
    const moves = [
      ["time", "a>i"],
      [0, 0.5],
      [1, 0.5],
    ];
    const inA = (payments, interest, options) =>
      toRowObjects(
        AVOE_THIELE(
          [["a", "i"]],
          moves,
          [
            ["time", "a", "i"],
            [0, ...payments],
            [1, ...payments],
          ],
          interest,
          options,
        ),
      )[0].a;

    test.each([
      "timing=arrears",
      "timing=arrears; steps=12",
      "timing=arrears; steps=3; fractional=uniform",
      "steps=12",
    ])("every instalment once, with %s", (options) => {
      expectClose(inA([1, 1], 0, options), 2);
    });

    test("in arrears, what their new state pays", () => {
      expectClose(
        inA([10, 1], 0.25, "timing=arrears"),
        (0.5 * 10 + 0.5 * 1) / 1.25 + (0.25 * 10 + 0.75 * 1) / 1.25 ** 2,
      );
    });

    test("with frequency, the same in arrears as in advance, but for the first instalment and the last", () => {
      expectClose(
        inA([10, 1], 0, "frequency=4; timing=arrears"),
        inA([10, 1], 0, "frequency=4") - 10 / 4 + (0.25 * 10 + 0.75 * 1) / 4,
      );
    });
  });

  test("a first year without moves is a year", () => {
    expectClose(
      toRowObjects(
        AVOE_THIELE(
          STATES,
          [
            ["time", "alive>dead"],
            [0, 0],
            [1, 0.5],
          ],
          [
            ["time", "alive"],
            [0, 1],
            [1, 1],
            [2, 1],
          ],
          0,
        ),
      )[0].alive,
      2.5,
    );
  });

  test.each([
    [
      [
        ["time", "alive>ded"],
        [1, 0.1],
      ],
      [["time", "alive"]],
      0,
      "unknownStateHeader",
      { value: '"alive>ded"' },
    ],
    [
      [
        ["time", "alive>dead"],
        [1, 1.1],
      ],
      [["time", "alive"]],
      0,
      "inRow",
      { name: "transitions", row: 2, cause: expect.toBeRefusal("outOfRange", { name: "alive>dead", value: 1.1 }) },
    ],
    [
      [
        ["time", "alive>dead", "alive>alive"],
        [1, 0.1, 0.8],
      ],
      [["time", "alive"]],
      0,
      "stateRowNotOne",
      { sum: 0.9 },
    ],
    [
      [
        ["time", "alive>dead"],
        [1, 0.1],
        [3, 0.1],
      ],
      [["time", "alive"]],
      0,
      "timeMissing",
      { time: 2 },
    ],
    [
      [
        ["time", "alive>dead"],
        [1, 0.1],
      ],
      [
        ["time", "alive"],
        [5, 1],
      ],
      0,
      "paymentOutsideModel",
      { time: 5 },
    ],
    [
      [
        ["time", "alive>dead"],
        [1, 0.1],
      ],
      [
        ["time", "dead>alive"],
        [1, 1],
      ],
      0,
      "paymentWithoutMove",
      {},
    ],
    [
      [
        ["time", "alive>dead"],
        [1, 0.1],
      ],
      [["time", "alive"]],
      [[0.1, 0.2]],
      "interestCount",
      { count: 2 },
    ],
  ])("a faulty model is refused (%#)", (moves, payments, interest, reason, details) =>
    expect(() => AVOE_THIELE(STATES, moves, payments, interest)).toRefuse(reason, details),
  );
});

describe("AVOE_MARKOV", () => {
  test("without r and ap it is the recursion, for every benefit", async () => {
    await fc.assert(
      fc.property(annuityCaseArbitrary, (c) => {
        const args = [table, c.sex, c.birthYear, c.age, c.interest, c.benefit, c.pensionAge, c.frequency, c.options];
        expectClose(AVOE_MARKOV(...args), AVOE_ANNUITY(...args));
      }),
      { numRuns: 200 },
    );
  });

  test("certain retirement at 62 is a pension age of 62", () => {
    const early = withAgeColumns(table, { ap: (x) => (x === 61 ? 1 : 0) });
    for (const benefit of ["a", "ai", "ap", "aw"]) {
      expectClose(
        AVOE_MARKOV(early, "m", 1970, 45, 0.03, benefit, 65, 12, "invalidsRetire=false"),
        AVOE_ANNUITY(table, "m", 1970, 45, 0.03, benefit, 62, 12, "invalidsRetire=false"),
      );
    }
  });

  test("stepwise under uniform deaths is the exact annuity", () => {
    for (const benefit of ["p", "w", "a", "i"]) {
      expectClose(
        AVOE_MARKOV(table, "m", 1970, 45, 0.03, benefit, 65, 12, "stepwise=true; fractional=uniform"),
        AVOE_ANNUITY(table, "m", 1970, 45, 0.03, benefit, 65, 12, "approximation=exact"),
      );
    }
  });

  test.each(["advance", "arrears"])(
    "stepwise in %s, the states' values add up to a life annuity where all die alike",
    (timing) => {
      const alike = buildTestTable(50, 80, {
        qa: () => 0.05,
        qi: () => 0.05,
        qp: () => 0.05,
        i: () => 0.2,
        r: () => 0.1,
        ap: (x) => (x > 55 ? 0.3 : 0),
      });
      // With yearly payment, a life moves at most once a year, and so dies with the one probability.
      const lifeAnnuity = sumNumbers(
        listIntegerRange(timing === "advance" ? 0 : 1, 30).map((year) => (0.95 / 1.04) ** year),
      );
      const options = `stepwise=true; timing=${timing}; closeTable=true`;
      expectClose(
        sumNumbers(AVOE_MARKOV(alike, "m", "", 50, 0.04, [["a", "ai", "ap"]], 60, 1, options)[0]),
        lifeAnnuity,
      );
      const further = buildTestTable(50, 59, { rehab: () => 0.1, recovery: () => 0.3, permanent: () => 0.2 });
      const { a, ar, ai, ap } = row(AVOE_MARKOV_FULL(alike, "m", "", 0.04, further, 60, 1, options), 50);
      expectClose(a + ar + ai + ap, lifeAnnuity);
    },
  );

  test("stepwise and monthly in arrears, nobody who lives misses an instalment", () => {
    const immortal = buildTestTable(50, 61, {
      qa: () => 1e-300,
      qi: () => 1e-300,
      qp: () => 1e-300,
      i: () => 0.3,
      r: () => 0.2,
    });
    expectClose(
      sumNumbers(AVOE_MARKOV(immortal, "m", "", 50, 0, [["a", "ai"]], 60, 12, "stepwise=true; timing=arrears")[0]),
      10,
    );
  });

  test("stepwise, naming the default of fractional changes nothing, also beside a series for the survivor's pension", () => {
    const value = (options) =>
      AVOE_MARKOV(table, "m", 1970, 45, 0.03, "aw", 65, 12, `stepwise=true; approximation=1; ${options}`);
    expect(value("fractional=constant-force")).toBe(value(""));
  });

  test("a missing rate is named", () => {
    expect(() =>
      AVOE_MARKOV(buildTestTable(60, 70, { qa: () => 0.1, i: () => 0.1, qp: () => 0.1 }), "m", "", 60, 0.03, "ai"),
    ).toRefuse("columnMissing", { kind: "qi" });
  });
});

describe("against a seeded simulation", () => {
  const RATES = {
    qa: 0.01,
    i: 0.08,
    qi: 0.05,
    qp: 0.1,
    r: 0.2,
    ap: 0.1,
    withdrawal: 0.07,
    rehab: 0.1,
    recovery: 0.3,
    permanent: 0.25,
  };
  const toy = buildTestTable(
    50,
    75,
    Object.fromEntries(["qa", "i", "qi", "qp", "r", "ap"].map((kind) => [kind, () => RATES[kind]])),
  );
  const further = buildTestTable(
    50,
    59,
    Object.fromEntries(["withdrawal", "rehab", "recovery", "permanent"].map((kind) => [kind, () => RATES[kind]])),
  );
  const LIVES = 100_000;

  /**
   * Yearly payments at 4 % from age 50, with moves at the end of the year and everyone retired at 60. Returns means and
   * standard errors by paid state.
   */
  function simulate(full) {
    let seed = 2018;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const exits = {
      a: [
        ["dead", RATES.qa],
        ["i", RATES.i],
        ["r", full ? RATES.rehab : 0],
      ],
      i: [
        ["dead", RATES.qi],
        ["a", RATES.r],
      ],
      r: [
        ["dead", RATES.qi],
        ["a", RATES.recovery],
        ["i", RATES.permanent],
      ],
      p: [["dead", RATES.qp]],
    };
    const [total, squares] = [
      { i: 0, p: 0, r: 0 },
      { i: 0, p: 0, r: 0 },
    ];
    for (let life = 0; life < LIVES; life++) {
      const paid = { a: 0, i: 0, p: 0, r: 0 };
      for (
        let age = 50, state = "a", share = 1, withdrawn = false, discount = 1;
        age <= 75 && state !== "dead";
        age++, discount /= 1.04
      ) {
        paid[state] += share * discount;
        let draw = random();
        state = exits[state].find(([, probability]) => (draw -= probability) < 0)?.[0] ?? state;
        if (state !== "dead" && (age === 59 || (state === "a" && random() < RATES.ap))) state = "p";
        if (full && state === "a" && !withdrawn && random() < RATES.withdrawal) [withdrawn, share] = [true, 0.4];
      }
      for (const state of ["i", "p", "r"]) {
        [total[state], squares[state]] = [total[state] + paid[state], squares[state] + paid[state] ** 2];
      }
    }
    return (state) => ({
      mean: total[state] / LIVES,
      error: ((squares[state] / LIVES - (total[state] / LIVES) ** 2) / LIVES) ** 0.5,
    });
  }
  const expectWithinThreeErrors = (value, { mean, error }) => expect(Math.abs(value - mean)).toBeLessThan(3 * error);

  test("reactivation and retirement", () => {
    const simulated = simulate(false);
    for (const state of ["i", "p"]) {
      expectWithinThreeErrors(
        AVOE_MARKOV(toy, "m", "", 50, 0.04, `a${state}`, 60, 1, "stepwise=true"),
        simulated(state),
      );
    }
    expect(AVOE_ANNUITY(toy, "m", "", 50, 0.04, "ai", 60)).toBeGreaterThan(1.5 * simulated("i").mean);
  });

  test("the full model", () => {
    const simulated = simulate(true);
    const values = row(AVOE_MARKOV_FULL(toy, "m", "", 0.04, further, 60, 1, "stepwise=true; vesting=0.4"), 50);
    for (const state of ["r", "i", "p"]) expectWithinThreeErrors(values[`a${state}`], simulated(state));
    expect(values.aw).toBe("");
  });

  test("AVOE_TRANSITIONS: the probabilities out of a state sum to 1, and AVOE_THIELE values them as the ready-made model does", () => {
    const matrix = AVOE_TRANSITIONS(toy, "m", "", 60, further) as any;
    const states = ["a", "r", "i", "v", "vr", "vi", "p", "dead"];
    for (const year of toRowObjects(matrix)) {
      for (const state of states) {
        expectClose(
          sumNumbers(
            Object.keys(year)
              .filter((key) => key.startsWith(`${state}>`))
              .map((key) => year[key]),
          ),
          1,
        );
      }
    }
    const general = AVOE_THIELE([states], matrix, buildTestTable(50, 75, { p: () => 1 }), 0.04);
    expectClose(row(general, 50).a, row(AVOE_MARKOV_FULL(toy, "m", "", 0.04, further, 60, 1, "stepwise=true"), 50).ap);
  });
});

test("the full model without its further exits is the classical one", () => {
  const values = row(
    AVOE_MARKOV_FULL(
      table,
      "f",
      1980,
      0.03,
      [
        ["age", "withdrawal"],
        [40, 0.3],
      ],
      65,
      12,
    ),
    35,
  );
  for (const benefit of ["ai", "ap", "aw", "i", "ip", "iw", "p", "pw"]) {
    expectClose(values[benefit], AVOE_ANNUITY(table, "f", 1980, 35, 0.03, benefit, 65, 12));
  }
});

describe("reactivation by a modified invalidity rate", () => {
  const toy = buildTestTable(20, 100, {
    qa: () => 0.002,
    qi: () => 0.02,
    qp: () => 0.05,
    i: () => 0.01,
    i_rg: () => 0.016,
    r_rg: () => 0.2,
  });
  const geometric = (stay, years) => (1 - (stay / 1.06) ** years) / (1 - stay / 1.06);
  const rf = geometric(0.78, 45) / geometric(0.98, 45);

  test("rf is about 30 % at 20, as section 6.5.3 reports, and 1 at the pension age", () => {
    expectClose(AVOE_RF(toy, "m", "", 20, 0.06, 0.2), rf);
    expect(rf).toBeCloseTo(0.3, 1);
    expect(AVOE_RF(toy, "m", "", 65, 0.06, 0.2)).toBe(1);
  });

  test("(6.2)", () =>
    expectClose(AVOE_I_MODIFIED(toy, "m", "", 20, 0.06, "", 65, 1, "rehabShare=0"), 0.01 + 0.003 + 0.003 * rf));

  test("(6.2) takes the table's own i_direct and i_rehab", () => {
    const over1999 = (columns) => [["base", "AVOE1999P"], ...buildTestTable(40, 40, columns)];
    const modified = (columns, options = "") =>
      AVOE_I_MODIFIED(over1999(columns), "f", 1986, 40, 0.06, 0.2, 65, 1, options);
    const [published, split] = [
      { i: () => 0.001376, i_rg: () => 0.002356 },
      { i_direct: () => 0.000456, i_rehab: () => 0.0019 },
    ];
    expect(modified({ ...published, ...split })).toBeCloseTo(0.001697, 6);
    expect(modified(split)).toBeCloseTo(0.001697, 6);
    expect(modified(published, "rehabShare=0")).toBeCloseTo(0.002016, 6);
    expect(() => modified({ ...published, i_rehab: split.i_rehab })).toRefuse("columnMissing", { kind: "i_direct" });
  });

  test("over a built-in table, all invalidity is direct at the ages that the range leaves out", () => {
    const range = [["base", "AVOE1999P"], ...buildTestTable(40, 40, { i_direct: () => 0.0005, i_rehab: () => 0.002 })];
    expect(AVOE_QX(range, "f", 1986, 41, [["i_direct", "i_rehab"]])).toEqual([
      [AVOE_QX("AVOE1999P", "f", 1986, 41, "i"), 0],
    ]);
    expect(AVOE_QX(range, "f", 1986, 40, "i", "invalidity=rehab")).toBe(0.0025);
  });

  test("the full model leads to invalid by i_direct and to Rehabilitationsgeld by i_rehab", () => {
    const split = withAgeColumns(toy, { i_direct: () => 0.004, i_rehab: () => 0.012 });
    const further = buildTestTable(20, 64, { recovery: () => 0.2, permanent: () => 0.25 });
    // Yearly payments from 62: an invalid at 63 came directly, and one at 64 in one of three ways.
    const at64 = 0.004 * 0.98 + (1 - 0.002 - 0.004 - 0.012) * 0.004 + 0.012 * 0.25;
    expectClose(row(AVOE_MARKOV_FULL(split, "m", "", 0, further, 65, 1, "stepwise=true"), 62).ai, 0.004 + at64);
    expect(row(AVOE_TRANSITIONS(split, "m", "", 65, further), 40)).toMatchObject({ "a>i": 0.004, "a>r": 0.012 });
    expect(
      row(AVOE_TRANSITIONS(split, "m", "", 65, buildTestTable(20, 64, { withdrawal: () => 0.1 })), 40)["a>i"],
    ).toBe(0.01);
  });
});
