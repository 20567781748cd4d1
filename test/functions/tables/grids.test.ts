// Tables with a second axis. Every figure is made up.

import * as fc from "fast-check";
import { AVOE_RECONCILE } from "../../../src/functions/convention-search/index.ts";
import { AVOE_ANNUITY, AVOE_JOINT, AVOE_QX, AVOE_RATES, AVOE_TABLE } from "../../../src/functions/core/index.ts";
import { GRAD_CONVERT_AGE, GRAD_REBASE, GRAD_UNISEX } from "../../../src/functions/graduation/index.ts";
import { AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { buildFormulaWorkbook } from "../../../src/sheets/formula-workbook/index.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, sumNumbers, withAgeColumns } from "../../support/tables.ts";

const [FIRST, LAST] = [50, 105];
const base = (age: number) => 0.002 * 1.1 ** (age - FIRST);
const inYear = (age: number, year: number) => base(age) * (1 - (age % 7) / 400) ** (year - 2000);
const reduction = (age: number, year: number) => ((age + 3 * year) % 11) / 500 - 0.004;
const selectRate = (selectAge: number, year: number) =>
  base(selectAge + year - 1) * (0.4 + year / 10 + (selectAge % 3) / 50);
const across = (
  steps: number[],
  header: (step: number) => string | number,
  at: (age: number, step: number) => unknown,
) => Object.fromEntries(steps.map((step) => [header(step), (age: number) => at(age, step)]));

const BORN = buildTestTable(
  FIRST,
  LAST,
  across(
    listIntegerRange(1940, 1980),
    (year) => `q born ${year}`,
    (age, born) => inYear(age, born + age),
  ),
);
const calendar = (end = "") =>
  buildTestTable(
    FIRST,
    LAST,
    across(listIntegerRange(1990, 2060), (year) => `q year ${year}${year === 2060 ? end : ""}`, inYear),
  );
const scale = (start = "", end = "+") => [
  ["baseYear", 2010],
  ...buildTestTable(FIRST, LAST, {
    q: base,
    ...across(
      listIntegerRange(2005, 2030),
      (year) => `improvement ${year === 2005 ? start : ""}${year}${year === 2030 ? end : ""}`,
      reduction,
    ),
  }),
];
const SELECT = buildTestTable(FIRST, LAST, {
  q: base,
  ...across(
    [1, 2, 3],
    (year) => `select ${year}`,
    (age, year) => (age <= 80 ? selectRate(age, year) : ""),
  ),
});
const FACTORS = [
  ["baseYear", 2000],
  ...buildTestTable(FIRST, LAST, {
    q: base,
    trend: () => 0.02,
    "select_factor 1": () => 0.6,
    "select_factor 2": () => 0.9,
  }),
];

function improved(age: number, year: number) {
  const factor = (own: number) => 1 - reduction(age, Math.max(2005, Math.min(2030, own)));
  const years =
    year >= 2010
      ? listIntegerRange(2011, year).map(factor)
      : listIntegerRange(year + 1, 2010).map((own) => 1 / factor(own));
  return years.reduce((product, own) => product * own, base(age));
}

function annuityOf(rate: (age: number) => number, from: number) {
  let alive = 1;
  return sumNumbers(
    listIntegerRange(from, LAST).map((age) => [alive * 1.03 ** (from - age), (alive *= 1 - rate(age))][0]),
  );
}

const annuity = (table, born, age, options = "") => AVOE_ANNUITY(table, "m", born, age, 0.03, "p", 65, 1, options);
const anyLife = fc.record({
  born: fc.integer({ min: 1940, max: 1980 }),
  age: fc.integer({ min: 52, max: 78 }),
  since: fc.integer({ min: 0, max: 2 }),
});

describe("annuities are direct sums", () => {
  const [open, scaled] = [calendar("+"), scale("<=")];
  test.each<[string, (life: any) => [any, string, (age: number) => number]]>([
    ["by year of birth", ({ born }) => [BORN, "", (age) => inYear(age, born + age)]],
    ["by calendar year", ({ born }) => [open, "", (age) => inYear(age, Math.min(2060, born + age))]],
    ["of one calendar year", () => [open, "period=2020", (age) => inYear(age, 2020)]],
    ["on a scale with open ends", ({ born }) => [scaled, "", (age) => improved(age, born + age)]],
    ["on a scale, in one period", () => [scaled, "period=2040", (age) => improved(age, 2040)]],
    ["on ultimate rates", () => [SELECT, "", base]],
    [
      "on select rates",
      ({ age, since }) => [
        SELECT,
        `selectAge=${age - since}`,
        (own) => (own - age + since < 3 ? selectRate(age - since, own - age + since + 1) : base(own)),
      ],
    ],
    [
      "on select factors and a trend",
      ({ born, age, since }) => [
        FACTORS,
        `selectAge=${age - since}`,
        (own) => ([0.6, 0.9][own - age + since] ?? 1) * base(own) * Math.exp(-0.02 * (born + own - 2000)),
      ],
    ],
  ])("%s", (_, caseOf) =>
    fc.assert(
      fc.property(anyLife, (life) => {
        const [table, options, rate] = caseOf(life);
        expectClose(annuity(table, life.born, life.age, options), annuityOf(rate, life.age));
      }),
    ),
  );
});

test("a period is a diagonal of a grid by year of birth", () =>
  expectClose(AVOE_QX(BORN, "m", "", 65, "", "period=2020"), inYear(65, 2020)));

test.each([
  ["Jahrgang", inYear(60, 2001)],
  ["q_m born", inYear(60, 2001)],
])("bare years take their meaning from the row across | %s", (meaning, rate) => {
  const bare = buildTestTable(FIRST, LAST, across([2000, 2001, 2002], Number, inYear));
  expect(AVOE_QX([["across", meaning], ...bare], "m", 2001, 60)).toBe(rate);
  expect(AVOE_QX([["across", "year"], ...bare], "m", 1942, 60)).toBe(inYear(60, 2002));
  expect(() => AVOE_QX(bare, "m", 2001, 60)).toRefuse("gridAxisNeeded");
});

test("rows that look like the new settings are still titles above a table by age alone", () =>
  expect(
    AVOE_QX([["across", "the years"], ["selectAge", 45], ...buildTestTable(FIRST, LAST, { q: base })], "m", "", 60),
  ).toBe(base(60)));

test("the zeros that Excel sends for empty cells change nothing", () => {
  const sent = SELECT.map((row) => row.map((cell) => cell || 0));
  expect(annuity(sent, "", 80, "selectAge=79")).toBe(annuity(SELECT, "", 80, "selectAge=79"));
  expect(() => annuity(sent, "", 85, "selectAge=85")).toRefuse("selectAgeOutsideTable", { first: 50, last: 80 });
});

describe("a year that the table lacks is never made up", () => {
  test.each([
    [BORN, 1981, "", "generationOutsideGrid", { year: "1981", first: "1940", last: "1980" }],
    [BORN, "", "period=2030", "generationOutsideGrid", { year: "1939" }],
    // The grid ends when these generations are past 99, where a shorter column would close the table.
    [calendar(), 1958, "", "yearOutsideGrid", { year: "2061", last: "2060" }],
    [scale("", ""), 1940, "", "yearOutsideGrid", { year: "2031" }],
    [scale(), 1930, "", "yearOutsideGrid", { year: "1995" }],
    [calendar(), "", "period=2070", "yearOutsideGrid", { year: "2070" }],
    [[["base", "AT2008"], ...calendar()], 1970, "", "yearOutsideGrid", { year: "2061" }],
    [buildTestTable(FIRST, LAST, { "q born 1950": base, "q born 1960": base }), 1955, "", "yearSkippedInGrid", {}],
    [scale().map((row) => (row[0] > 100 ? row.slice(0, 2) : row)), 1950, "", "ageOutsideScale", { age: 101 }],
  ])("case %#", (table, born, options, reason, details) =>
    expect(() => annuity(table, born, 65, options)).toRefuse(reason, details),
  );

  test("and a value that needs none of them is given", () =>
    expectClose(annuity(calendar(), 1980, 65, "term=2"), 1 + (1 - inYear(65, 2045)) / 1.03));

  test("for a spouse either", () =>
    expect(() => AVOE_ANNUITY(BORN, "m", 1978, 60, 0.03, "pw", 65, 1, "spouseBirthYear=1982")).toRefuse("aboutSpouse", {
      cause: expect.toBeRefusal("generationOutsideGrid", { year: "1982" }),
    }));
});

test("a diagonal ends with the column that it passes the end of", () => {
  const table = [
    ["age", "q year 2000", "q year 2001", "q year 2002"],
    [60, 0.2, 0.2, 0.2],
    [61, 0.5, 0.5, 1],
    [62, 1, 1, ""],
    [63, "", "", ""],
  ];
  expectClose(annuity(table, 1940, 60), 1 + 0.8 / 1.03 + 0.4 / 1.03 ** 2);
});

describe("selection", () => {
  test("is the member's, and not the surviving spouse's", () => {
    const [row] = toRowObjects(AVOE_RATES(SELECT, "m", "", "selectAge=60")).filter(({ age }) => age === 60);
    expect([row.qp, row["qw (spouse)"]]).toEqual([selectRate(60, 1), base(60)]);
  });

  test("leaves a state with a column of its own alone", () => {
    const table = withAgeColumns(SELECT, { qa: () => 0.001 });
    expect(AVOE_QX(table, "m", "", [[55, 65]], "qa", "selectAge=65")).toEqual([[0.001, 0.001]]);
  });

  test("took place for both lives on the same day", () =>
    expectClose(
      AVOE_JOINT(SELECT, "m", "", 66, "f", "", 61, 0, "joint", 1, "selectAge=65; term=2"),
      1 + (1 - selectRate(65, 2)) * (1 - selectRate(60, 2)),
    ));

  test("moves with an age shift, also where that is searched", () => {
    expect(AVOE_QX(SELECT, "m", "", 61, "", "selectAge=60; ageShift=3")).toBe(selectRate(63, 2));
    const old = [60, 61, 70].map((age) => [
      age,
      annuityOf((own) => (own < 66 ? selectRate(63, own - 62) : base(own)), age + 3),
    ]);
    expect(toRowObjects(AVOE_RECONCILE(SELECT, old, "m", "", 0.03, "p", 65, 1, "selectAge=60"))[0].options).toBe(
      "selectAge=60; ageShift=3",
    );
  });

  test("without ultimate rates lasts for the select period", () => {
    const table = buildTestTable(
      60,
      62,
      across(
        [0, 1],
        (year) => `select ${year}`,
        (age, year) => selectRate(age, year + 1),
      ),
    );
    expect(AVOE_QX(table, "m", "", 63, "", "selectAge=62")).toBe(selectRate(62, 2));
    expect(() => annuity(table, "", 60, "selectAge=60")).toRefuse("noUltimateRates");
  });

  test.each([
    [SELECT, "selectAge=66", "beforeSelection", {}],
    ["AT2008", "selectAge=60", "optionNeedsSelection", {}],
    ["AVOE1999P", "selectAge=60", "optionNeedsSelection", {}],
    [[["selectAge", 60], ...SELECT], "", "unknownSetting", { value: '"selectAge"' }],
  ])("refusal %#", (table, options, reason, details) =>
    expect(() => annuity(table, 1960, 65, options)).toRefuse(reason, details),
  );
});

test.each([
  [{ "q born 1950": base, "q year 2000": base }, "gridAxesDiffer", {}],
  [{ "q born 1950": base, "q Jahrgang 1950": base }, "repeatedHeader", { column: "q born 1950" }],
  [{ q: base, "q born 1950": base }, "gridBesideColumn", {}],
  [{ "q year 2000+": base, "q year 2001": base }, "gridOpenWithin", {}],
  [{ "q born 1950": base, trend: () => 0.01 }, "trendTwice", {}],
  [{ q: base, trend: () => 0.01, "improvement 2011+": () => 0.01 }, "trendTwice", {}],
  [
    { q: base, "improvement 2011": () => 0.01, "improvement 2013": () => 0.01 },
    "gridStepMissing",
    { column: "improvement 2012" },
  ],
  [{ q: base, "improvement 2015+": () => 0.01 }, "scaleMissesBaseYear", { baseYear: "2010" }],
  [
    { q: base, "improvement 2011+": () => 1.5 },
    "inTableCell",
    { row: 3, column: "improvement 2011+", cause: expect.toBeRefusal("rateOutOfRange") },
  ],
  [{ q: base, "select 2": base }, "gridStepMissing", { column: "select 1" }],
  [{ q: base, "select 1": base, "select_factor 1": () => 0.5 }, "selectionTwice", {}],
  [{ qa: base, "select_factor 1": () => 0.5 }, "factorsWithoutRates", {}],
  [{ q: base, "trend 2011": () => 0.01 }, "unknownColumn", {}],
])("a faulty range is refused, case %#", (columns, reason, details) =>
  expect(() => annuity([["baseYear", 2010], ...buildTestTable(FIRST, LAST, columns)], 1950, 65)).toRefuse(
    reason,
    details,
  ),
);

describe("the other functions", () => {
  test("a handle and a portfolio", () => {
    const members = [
      ["sex", "birthDate", "status", "pension"],
      ["m", "1956-12-31", "retired", 1000],
    ];
    const [{ presentValue }] = toRowObjects(AVOE_VALUE(AVOE_TABLE(BORN), members, "2026-12-31", 0.03));
    expectClose(presentValue, 1000 * annuityOf((age) => inYear(age, 1956 + age), 70));
  });

  test("the convention search finds a period of a grid that starts after 1950", () => {
    const old = [60, 70, 80].map((age) => [age, annuityOf((own) => inYear(own, 2020), age)]);
    expect(toRowObjects(AVOE_RECONCILE(calendar(), old, "m", "", 0.03, "p", 65, 1))[0].options).toBe("period=2020");
  });

  test("the formula workbook has the rates of its generation as figures", () => {
    const { sheets } = buildFormulaWorkbook({
      table: FACTORS,
      sex: "m",
      birthYear: 1960,
      interest: 0.03,
      age: 65,
      options: "selectAge=65",
    });
    expect(sheets.flatMap(({ rows }) => rows.flat())).toContainEqual(
      expect.closeTo(0.6 * base(65) * Math.exp(-0.5), 14),
    );
  });

  test("another base year leaves the rates as they are", () => {
    expectClose(AVOE_QX(GRAD_REBASE(scale(), 2020), "m", 1970, 70), improved(70, 2040));
    const select = [["baseYear", 2000], ...withAgeColumns(SELECT, { trend: (age) => age / 5000 })];
    expectClose(
      AVOE_QX(GRAD_REBASE(select, 2020), "m", 1970, 62, "", "selectAge=60"),
      selectRate(60, 3) * Math.exp((-62 / 5000) * 32),
    );
  });

  test("a grid is mixed to unisex and converted to another age column by column", () => {
    const table = buildTestTable(60, 62, {
      "q_m born 1950": () => 0.4,
      "q_m born 1951+": () => 0.2,
      "q_f born 1950": () => 0.2,
      "q_f born 1951+": (age) => age / 1000,
    });
    const exposures = buildTestTable(60, 62, { exposure_m: () => 1, exposure_f: () => 3 });
    expectClose(AVOE_QX(GRAD_UNISEX(table, exposures), "u", 1990, 60), 0.25 * 0.2 + 0.75 * 0.06);
    expect(AVOE_QX(GRAD_CONVERT_AGE(table, "calendar", "last"), "f", 1990, 60)).toBe(0.061);
  });
});
