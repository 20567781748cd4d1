import { AVOE_ANNUITY, AVOE_INTENSITIES, AVOE_QX } from "../../../src/functions/core/index.ts";
import {
  AVOE_RETIREMENT_ANNUITY,
  AVOE_RETIREMENT_RATES,
  AVOE_RETIREMENT_STOCKS,
} from "../../../src/functions/markov/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { expectClose, listIntegerRange, sumNumbers, TESTED_BENEFITS } from "../../support/tables.ts";

const T = "AVOE1999P";
const NOBODY = [
  ["age", "rho"],
  [60, 0],
];
const row = (grid, age) => toRowObjects(grid).find((candidate) => candidate.age === age)!;
const rates = (retirement, options = "", birthYear = 1960) =>
  AVOE_RETIREMENT_RATES(T, "m", birthYear, retirement, options);

describe("with no retirement intensity and the same surcharge, the variable model is the fixed one", () => {
  test("in its rates", () => {
    for (const year of toRowObjects(rates(NOBODY, "earlySurcharge=true"))) {
      expect([year.qa, year.i, year.ap, year.ageShift]).toEqual([
        AVOE_QX(T, "m", 1960, year.age, "qa"),
        AVOE_QX(T, "m", 1960, year.age, "i"),
        0,
        0,
      ]);
    }
  });

  test("in its stocks", () => {
    const [variable, fixed] = [
      row(AVOE_RETIREMENT_STOCKS(T, "f", 1960, NOBODY, 65, "earlySurcharge=true; rowsPerYear=4"), 63),
      row(AVOE_INTENSITIES(T, "f", 1960), 63),
    ];
    for (const stock of ["La", "Li"]) expectClose(variable[stock], fixed[stock]);
  });

  test.each(TESTED_BENEFITS)("in the value of %s", (benefit) => {
    const options = "group=workers; spouseBirthYear=1963";
    expectClose(
      AVOE_RETIREMENT_ANNUITY(T, "m", 1960, 45, 0.04, NOBODY, benefit, "", 12, `${options}; earlySurcharge=true`),
      AVOE_ANNUITY(T, "m", 1960, 45, 0.04, benefit, 65, 12, options),
    );
  });
});

test("quarter ages agree with a fine Euler solution of the differential equations", () => {
  const mu = (x) =>
    0.5 * 1.19182107977743e13 * 0.979839071973722 ** 1960 * (1.75872666843022e-4 * 1960 + 0.748645555634496) ** x;
  const [nu, rho] = [0.05 * 1.2, (x) => (x < 66.5 ? 0.4 : 2)];
  const exits = { qa: 0, i: 0, ap: 0 };
  for (let step = 0, active = 1; step < 4000; step++) {
    const x = 66.25 + (step + 0.5) / 4000;
    const total = mu(x) + nu + rho(x);
    const leaving = active * -Math.expm1(-total / 4000);
    [exits.qa, exits.i, exits.ap] = [
      exits.qa + (leaving * mu(x)) / total,
      exits.i + (leaving * nu) / total,
      exits.ap + (leaving * rho(x)) / total,
    ];
    active -= leaving;
  }
  const ours = row(
    rates(
      [
        ["age", "rho"],
        [66.5, 2],
        [60, 0.4],
      ],
      "rowsPerYear=4",
    ),
    66.25,
  );
  for (const kind of ["qa", "i", "ap"]) expectClose(ours[kind], exits[kind], 8);
});

test("the age shift leads to the age at which the fixed table has the same qa", () => {
  const all = toRowObjects(
    rates(
      [
        ["age", "probability"],
        [60, 0.4],
      ],
      "rowsPerYear=12",
    ),
  );
  const { qa, ageShift } = all.find((year) => year.age === 62)!;
  const above = all.findIndex((year) => year.age > 62 + ageShift);
  expect(all[above - 1].qa_fixed).toBeLessThanOrEqual(qa);
  expect(all[above].qa_fixed).toBeGreaterThan(qa);
  // The paper reports up to three years.
  expect(ageShift).toBeGreaterThan(-4);
  expect(ageShift).toBeLessThan(-2);
});

test("a probability is independent, and a dependent one is met exactly", () => {
  expectClose(
    row(
      rates([
        ["age", "probability"],
        [60, 0.3],
      ]),
      61,
    ).rho,
    -Math.log(0.7),
  );
  expectClose(
    row(
      rates([
        ["age", "dependent"],
        [60, 0.3],
      ]),
      60,
    ).ap,
    0.3,
  );
  expect(() =>
    rates([
      ["age", "dependent"],
      [60, 0.9999],
    ]),
  ).toRefuse("retirementOutOfReach");
});

test("each generation takes the latest schedule that starts at or before it", () => {
  const byGeneration = [
    ["birthYear", "age", "rho"],
    [1950, 60, 0.5],
    [1960, 60, 0.2],
  ];
  expect([1959, 1960, 1990].map((birthYear) => row(rates(byGeneration, "", birthYear), 60).rho)).toEqual([
    0.5, 0.2, 0.2,
  ]);
  expect(() => rates(byGeneration, "", 1949)).toRefuse("retirementGenerationMissing", { first: 1950 });
});

test("certain retirement at one age is a fixed pension age", () => {
  const certain = [
    ["age", "probability"],
    [62, 1],
  ];
  for (const year of toRowObjects(AVOE_RETIREMENT_STOCKS(T, "m", 1960, certain, 62, "earlySurcharge=true"))) {
    expect([year.La, year.Li, year.Lp]).toEqual([year.La_fixed, year.Li_fixed, year.Lp_fixed]);
  }
  const stocks = AVOE_RETIREMENT_STOCKS(T, "m", 1960, certain, 62, "earlySurcharge=true");
  expectClose(
    row(stocks, 63).Lp,
    row(AVOE_INTENSITIES(T, "m", 1960), 62).La * (1 - (AVOE_QX(T, "m", 1960, 62) as number)),
  );
  expectClose(
    AVOE_RETIREMENT_ANNUITY(T, "m", 1960, 50, 0.04, certain, "ap", "", 1, "earlySurcharge=true"),
    AVOE_ANNUITY(T, "m", 1960, 50, 0.04, "ap", 62),
  );
});

test("the old-age expectancy is the sum over the years of retirement", () => {
  const retirement = [
    ["age", "probability"],
    [60, 0.2],
    [66, 0.5],
  ];
  const pension = (x) => AVOE_ANNUITY(T, "m", 1960, x, 0.04) as number;
  let active = 1;
  const parts = listIntegerRange(55, 66).map((x) => {
    const { qa, i, ap } = row(rates(retirement), x);
    const part = (active * ap * (pension(x) + pension(x + 1))) / 2 / 1.04 ** (x - 54.5);
    active *= 1 - qa - i - ap;
    return part;
  });
  expectClose(
    AVOE_RETIREMENT_ANNUITY(T, "m", 1960, 55, 0.04, retirement, "ap", "", 1, "invalidsRetire=false"),
    sumNumbers(parts) + (active * pension(67)) / 1.04 ** 12,
  );
});

describe("approximation=exact honours the time of retirement", () => {
  const EARLY = [
    ["age", "rho"],
    [61.5, 0.3],
    [62, 5],
    [62.25, 0.3],
    [65, 100],
  ];
  const LATE = [
    ["age", "rho"],
    [62.75, 8],
    [63, 0.1],
    [64.5, 1],
  ];
  const value = (schedule, benefit, frequency, options = "") =>
    AVOE_RETIREMENT_ANNUITY(
      T,
      "m",
      1965,
      62,
      0.06,
      schedule,
      benefit,
      65,
      frequency,
      `invalidsRetire=false; approximation=exact; ${options}`,
    ) as number;

  /** The differential equations from 62 in small steps, from the paper's constants. Whoever is active at 65 retires. */
  function solved(schedule, frequency, late = 0) {
    const [level, slope] = [
      1.19182107977743e13 * 0.979839071973722 ** 1965,
      1.75872666843022e-4 * 1965 + 0.748645555634496,
    ];
    const at37 =
      1.39912812773483e11 *
      0.983873353963361 ** 1965 *
      ((level * slope ** 65) / (1.39912812773483e11 * 0.983873353963361 ** 1965)) ** (-3 / 25);
    const before65 = (young, old, x) => young * (old / young) ** ((x - 37) / 28);
    const old = (x) => 0.63 * level * (slope / 0.63 ** (1 / 125)) ** x;
    const pensioner = (x) => (x < 65 ? before65(at37, old(65), x) : old(x));
    const rho = (x) => schedule.slice(1).findLast(([age]) => age <= x)?.[1] ?? 0;
    const steps = 4 * 365 * 3;
    let [active, retired, a, ap] = [1, 0, 0, 0];
    for (let step = 0; step < 50 * steps; step++) {
      const [x, due] = [62 + (step + 0.5) / steps, step % (steps / frequency) === 0];
      if (due && step >= late && step < 3 * steps + late) a += (active * 1.06 ** (-step / steps)) / frequency;
      if (step === 3 * steps) [active, retired] = [0, retired + active];
      const exits = before65(0.79 * at37, 0.5 * level * slope ** 65, x) + 0.05 * 1.2 + rho(x);
      const leaving = active * -Math.expm1(-exits / steps);
      const next = retired * Math.exp(-pensioner(x) / steps) + (leaving * rho(x)) / exits;
      ap += (((retired + next) / 2) * 1.06 ** (62 - x)) / steps;
      [active, retired] = [active - leaving, next];
    }
    return { a, continuousPension: ap };
  }

  test.each([
    [EARLY, 365, 0],
    [EARLY, 12, 1],
    [LATE, 12, 0],
    [LATE, 1, 0],
  ])("the active's annuity is the sum of its instalments (%#)", (schedule, frequency, late) => {
    expectClose(value(schedule, "a", frequency, late ? "timing=arrears" : ""), solved(schedule, frequency, late).a, 8);
  });

  /** Daily payment in advance is worth 1/730 more than continuous payment, and in arrears as much less. */
  const continuous = (schedule, benefit) =>
    (value(schedule, benefit, 365) + value(schedule, benefit, 365, "timing=arrears")) / 2;

  test("paid continuously, the active's annuity is 0.591 and the old-age expectancy 10.170", () => {
    expect(continuous(EARLY, "a")).toBeCloseTo(0.591, 3);
    expect(solved(EARLY, 365).continuousPension).toBeCloseTo(10.17, 3);
  });

  test.each([[EARLY], [LATE]])("the old-age expectancy follows the differential equations (%#)", (schedule) => {
    // The pension in payment is that of AVOE_ANNUITY. Its uniform deaths make it lower than under the intensities by
    // about (δ − μ − δ²·ä)/12, which is 0.001 here.
    const shortfall = solved(schedule, 365).continuousPension - continuous(schedule, "ap");
    expect(shortfall).toBeGreaterThan(0.0005);
    expect(shortfall).toBeLessThan(0.0015);
  });

  test("where nobody retires early, it is the fixed model", () => {
    const options = "approximation=exact; spouseBirthYear=1963";
    for (const benefit of ["a", "ai", "ap", "aw"]) {
      expectClose(
        AVOE_RETIREMENT_ANNUITY(T, "m", 1960, 45, 0.04, NOBODY, benefit, "", 12, `${options}; earlySurcharge=true`),
        AVOE_ANNUITY(T, "m", 1960, 45, 0.04, benefit, 65, 12, options),
      );
    }
  });
});

test.each([
  [
    [
      ["age", "rho", "probability"],
      [60, 0.1, 0.1],
    ],
    "retirementMeasure",
    {},
  ],
  [
    [
      ["age", "probability"],
      [60, 1.5],
    ],
    "inRow",
    { name: "retirement", row: 2, cause: expect.toBeRefusal("outOfRange", { name: "probability", value: 1.5 }) },
  ],
  [
    [
      ["age", "rho"],
      [60, 0.1],
      [60, 0.2],
    ],
    "inRow",
    { row: 3, cause: expect.toBeRefusal("timeRepeated", { time: 60 }) },
  ],
  [
    [
      ["age", "rho", "birthyaer"],
      [60, 0.1, 1950],
    ],
    "unknownHeader",
    { value: '"birthyaer"' },
  ],
])("a faulty schedule is refused (%#)", (retirement, reason, details) =>
  expect(() => rates(retirement)).toRefuse(reason, details),
);
