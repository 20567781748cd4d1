import { AVOE_RECONCILE, AVOE_RECONCILE_ROWS } from "../../../src/functions/convention-search/index.ts";
import { AVOE_ANNUITY, AVOE_RATES } from "../../../src/functions/core/index.ts";
import { isJob } from "../../../src/kernel/job.ts";
import { setLanguage } from "../../../src/messages/language.ts";
import { readReferenceGrid, toRowObjects } from "../../support/data.ts";

const MADE_UP = readReferenceGrid("synthetic-table.csv");
const ROWS = new Map(toRowObjects(MADE_UP).map((row) => [row.age, row]));
const LAST_AGE = Math.max(...ROWS.keys());
const BASE = "baseYear=2008";

// The old results come from the plain sums of an old workbook, which share no code with the recursions.

/** A column of the made-up table in the calendar year that `yearAt` gives. */
const rates =
  (kind, sex, yearAt, shift = 0) =>
  (age) => {
    const row = ROWS.get(age + shift)!;
    return age + shift === LAST_AGE
      ? 1
      : row[`${kind}_${sex}`] * Math.exp(-row[`trend_${sex}`] * (yearAt(age + shift) - 2008));
  };
const generation = (birthYear) => (age) => birthYear + age;

/** Every single instalment, with deaths spread evenly over each year. */
function instalmentSum(q, age, interest, frequency, inArrears = false) {
  let sum = 0;
  for (let year = 0, alive = 1; alive > 0; alive *= 1 - q(age + year++)) {
    for (let k = Number(inArrears); k < frequency + Number(inArrears); k++) {
      sum += (alive * (1 - (k / frequency) * q(age + year)) * (1 + interest) ** -(year + k / frequency)) / frequency;
    }
  }
  return sum;
}

const woolhouse = (q, age, interest, frequency) =>
  instalmentSum(q, age, interest, 1) - (frequency - 1) / (2 * frequency);
const AGES = Array.from({ length: 31 }, (_, offset) => 60 + offset);
const rounded = (valueAt, decimals, ages = AGES) => ages.map((age) => [age, Number(valueAt(age).toFixed(decimals))]);
const ranking = (...args) => toRowObjects(AVOE_RECONCILE(...args));

const MONTHLY = rounded((age) => woolhouse(rates("qp", "m", generation(1950)), age, 0.06, 12), 4);
/** Keeps a test that is not about the table's reading to one valuation. */
const PINNED = `${BASE}; ageShift=0; period=2008`;
const PERIOD_2008 = rounded(
  (age) =>
    woolhouse(
      rates("qp", "m", () => 2008),
      age,
      0.06,
      12,
    ),
  4,
);

afterEach(() => setLanguage("en"));

describe("AVOE_RECONCILE finds", () => {
  test("ä − 11/24 on a generation table, and its options reproduce the old results", () => {
    const [best, second] = ranking(MADE_UP, MONTHLY, "m", 1950, 0.06, "p", 65, null, BASE);
    expect(best).toMatchObject({
      rank: 1,
      verdict: "only fit",
      frequency: 12,
      options: `${BASE}; approximation=0`,
      rowsMet: 31,
    });
    expect(best.note).toBe("One convention meets all 31 old results within 0.00005.");
    expect(second.verdict).toBe("no fit");
    for (const [age, old] of MONTHLY) {
      expect(AVOE_ANNUITY(MADE_UP, "m", 1950, age, 0.06, "p", 65, best.frequency, best.options)).toBeCloseTo(old, 4);
    }
  });

  test("exact quarterly payment in arrears on a shifted period table, without a birth year", () => {
    const old = rounded(
      (age) =>
        instalmentSum(
          rates("qp", "f", () => 1997, -3),
          age,
          0.04,
          4,
          true,
        ),
      12,
    );
    const [best] = ranking(MADE_UP, old, "f", null, 0.04, "p", 65, null, BASE);
    expect(best).toMatchObject({
      verdict: "only fit",
      frequency: 4,
      options: `${BASE}; approximation=exact; timing=arrears; period=1997; ageShift=-3`,
    });
    expect(best.note).toMatch(/only period tables were tried/);
  });

  test("invalids who stay invalids, from rows with their own sex and birth year and a German header", () => {
    const people = [
      ["m", 1961, 45],
      ["w", 1970, 38],
      ["m", 1955, 60],
      ["w", 1980, 30],
    ] as const;
    const old = people.map(([sex, born, age]) => [
      sex,
      born,
      age,
      instalmentSum(rates("qi", sex === "w" ? "f" : sex, generation(born)), age, 0.03, 1)
        .toFixed(3)
        .replace(".", ","),
    ]);
    const [best] = ranking(
      MADE_UP,
      [["Stand 2006"], ["Geschlecht", "Jahrgang", "Alter", "ä(i)"], ...old],
      null,
      null,
      0.03,
      "i",
      65,
      null,
      BASE,
    );
    expect(best).toMatchObject({ verdict: "only fit", frequency: 1, options: `${BASE}; invalidsRetire=false` });
  });

  test("14 payments in reserves of one valuation year on AVÖ 1999-P", () => {
    const reserve = (age) => {
      const byAge = toRowObjects(AVOE_RATES("AVOE1999P", "f", 2005 - age));
      return [
        age,
        1000 + 37 * age,
        Number(((1000 + 37 * age) * woolhouse((x) => byAge[x - 14].qp, age, 0.06, 14)).toFixed(2)),
        "x",
      ];
    };
    const [best] = ranking(
      "AVOE1999P",
      [["age", "amount", "value", "name"], ...[62, 71, 85].map(reserve)],
      "f",
      null,
      0.06,
      null,
      null,
      null,
      "valuationYear=2005",
    );
    expect(best).toMatchObject({ verdict: "only fit", frequency: 14, options: "approximation=0" });
    expect(best.note).toMatch(/Columns not read: "name"/);
  });

  test("the convention of the independent reference values, for every benefit among them", () => {
    const cases = toRowObjects(readReferenceGrid("synthetic-table-annuities.csv")).filter(
      (row) => row.frequency === 12 && row.options === `${BASE}; damping=0.005`,
    );
    const old = cases.map((row) => [
      row.sex,
      row.birth_year,
      row.age,
      row.interest,
      row.benefit,
      row.pension_age,
      row.value,
    ]);
    expect(new Set(cases.map((row) => row.benefit)).size).toBeGreaterThan(5);
    const [best] = ranking(
      MADE_UP,
      [["sex", "birth_year", "age", "interest", "benefit", "pension_age", "value"], ...old],
      null,
      null,
      null,
      null,
      null,
      null,
      `${BASE}; damping=0.005; ageShift=0`,
    );
    expect(best).toMatchObject({ verdict: "only fit", frequency: 12, options: `${BASE}; damping=0.005; ageShift=0` });
  });
});

describe("AVOE_RECONCILE says plainly", () => {
  test("that coarse rounding leaves the approximation open", () => {
    const old = rounded(
      (age) =>
        instalmentSum(
          rates("qp", "m", () => 2008),
          age,
          0.01,
          12,
        ),
      2,
      [65, 75],
    );
    const [best, second] = ranking(MADE_UP, old, "m", null, 0.01, "p", 65, 12, PINNED);
    expect([best.verdict, second.verdict, best.options]).toEqual(["one of several", "one of several", PINNED]);
    expect(best.note).toMatch(
      /^[45] conventions meet all 2 old results within 0.005, so these figures cannot settle: approximation\./,
    );
  });

  test("that nothing fits at the wrong interest, also in German", () => {
    setLanguage("de");
    const fits = ranking(MADE_UP, MONTHLY, "m", 1950, 0.05, "p", 65, null, BASE);
    expect(fits.map(({ verdict }) => verdict)).toEqual(Array(10).fill("no fit"));
    expect(fits[0].note).toMatch(/^Keine Konvention trifft alle 31 alten Werte bis auf 0,00005\..*Rechnungszins/);
  });

  test("that one mistyped row misses, and AVOE_RECONCILE_ROWS shows which", () => {
    const old = MONTHLY.map(([age, value]) => [age, age === 70 ? value + 3 : value]);
    const args = [MADE_UP, old, "m", 1950, 0.06, "p", 65, null, BASE];
    expect(ranking(...args)[0]).toMatchObject({
      verdict: "no fit",
      frequency: 12,
      options: `${BASE}; approximation=0`,
      rowsMet: 30,
      note: expect.stringMatching(/rows that it misses/),
    });
    const missed = toRowObjects(AVOE_RECONCILE_ROWS(...args)).filter(({ met }) => !met);
    expect(missed).toEqual([expect.objectContaining({ row: 11, age: 70, difference: expect.closeTo(-3, 4) })]);
  });
});

test("each rank's figures are those of its rows, with growth and a term too", () => {
  const args = [MADE_UP, PERIOD_2008, "m", null, 0.06, "p", 65, null, `${PINNED}; growth=0.01; term=15; deferral=1`];
  for (const { rank, largestDifference } of ranking(...args)) {
    expect(
      Math.max(...toRowObjects(AVOE_RECONCILE_ROWS(...args, rank)).map(({ difference }) => Math.abs(difference))),
    ).toBeCloseTo(largestDifference, 11);
  }
});

test("a tolerance of one's own lets rounded rates pass, and empty cells may come as 0", () => {
  const q = rates("qp", "m", () => 2008);
  const old = [
    [0, 0, 0],
    ...rounded((age) => woolhouse((x) => Number(q(x).toFixed(5)), age, 0.06, 12), 8).map((row) => [0, ...row]),
    [0, 0, 0],
  ];
  expect(ranking(MADE_UP, old, "m", 0, 0.06, 0, 0, 0, PINNED)[0].verdict).toBe("no fit");
  expect(ranking(MADE_UP, old, "m", 0, 0.06, 0, 0, 0, `${PINNED}; tolerance=0.001`)[0]).toMatchObject({
    verdict: "only fit",
    frequency: 12,
  });
});

test("it is a job whose progress only rises", () => {
  const job = AVOE_RECONCILE.start([MADE_UP, MONTHLY, "m", 1950, 0.06, "p", 65, null, `${BASE}; ageShift=0`]);
  expect(isJob(job)).toBe(true);
  const progress = [...(job as any)];
  expect(progress.length).toBeGreaterThan(100);
  expect(
    progress.filter((fraction, index) => !(fraction >= (progress[index - 1] ?? 0) - 1e-12 && fraction <= 1)),
  ).toEqual([]);
});

test.each([
  [
    [
      [60, 11],
      [10, 15],
    ],
    {},
    "inRow",
    { row: 2, cause: expect.toBeRefusal("ageOutsideTable", { name: "age", age: 10 }) },
  ],
  [
    [
      [60, 11],
      [61, "n/a"],
    ],
    {},
    "inRow",
    { row: 2, cause: expect.toBeRefusal("notANumber", { name: "value", value: '"n/a"' }) },
  ],
  [
    [
      [60, 11],
      [61, ""],
    ],
    {},
    "inRow",
    { row: 2, cause: expect.toBeRefusal("missing", { name: "value" }) },
  ],
  [[[60, 11, 12]], {}, "oldResultsShape", { columns: 3 }],
  [
    [
      ["age", "old 1", "old 2"],
      [60, 11, 12],
    ],
    {},
    "missingHeader",
    { column: "value" },
  ],
  [
    [
      ["age", "amount", "value"],
      [60, 100, "1.100"],
    ],
    {},
    "ambiguousNumber",
    {},
  ],
  [
    [
      [60, 0],
      [61, 0],
      ["", ""],
    ],
    {},
    "oldResultsShape",
    { columns: 1 },
  ],
  [[["age", "value"]], {}, "noOldResults", {}],
  [Array(5001).fill([60, 11]), {}, "tooManyOldResults", { count: 5001 }],
  [[[60, 11]], { sex: null }, "missing", { name: "sex" }],
  [[[60, 11]], { interest: null }, "missing", { name: "interest" }],
  [[[60, 11]], { options: "guarantee=5" }, "optionNotHonoured", { key: "guarantee" }],
  [[[60, 11]], { options: "valuationYear=2000" }, "birthYearAndValuationYear", {}],
  [[[60, 11]], { benefit: "pw" }, "partnerColumnsMissing", {}],
])("bad input %# is refused with its cause", (old, change: any, reason, details) => {
  const { sex, interest, benefit, options } = { sex: "m", interest: 0.06, benefit: "p", options: "", ...change };
  expect(() => AVOE_RECONCILE("AVOE1999P", old, sex, 1940, interest, benefit, 65, null, options)).toRefuse(
    reason,
    details,
  );
});
