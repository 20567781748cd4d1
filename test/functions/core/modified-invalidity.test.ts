// Equation 6.2 of AVÖ 2018-P as the option invalidity=modified. Every rate in this file is made up.
import { AVOE_RECONCILE } from "../../../src/functions/convention-search/index.ts";
import {
  AVOE_ANNUITY,
  AVOE_COMMUTATION,
  AVOE_EXPLAIN,
  AVOE_QG,
  AVOE_QG_EXPOSURE,
  AVOE_QX,
  AVOE_RATES,
  AVOE_TABLE,
} from "../../../src/functions/core/index.ts";
import {
  AVOE_I_MODIFIED,
  AVOE_MARKOV,
  AVOE_MARKOV_FULL,
  AVOE_TRANSITIONS,
} from "../../../src/functions/markov/index.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { modelOptions } from "../../../src/functions/tables/model-options.ts";
import { readTable } from "../../../src/functions/tables/table-argument.ts";
import { createBasis } from "../../../src/kernel/tables/cohort.ts";
import { PresentValues } from "../../../src/kernel/valuation/present-values.ts";
import { PaymentSchedule, PresentValuesByAge } from "../../../src/kernel/valuation/values-by-age.ts";
import { YieldCurve } from "../../../src/kernel/valuation/yield-curve.ts";
import { readFormulaWorkbookRequest } from "../../../src/sheets/formula-workbook/request.ts";
import { toRowObjects } from "../../support/data.ts";
import { buildTestTable, expectClose, listIntegerRange, TESTED_BENEFITS } from "../../support/tables.ts";

type Columns = Record<string, (age: number) => number | string>;

const MODIFIED = "invalidity=modified";
const BASE_COLUMNS = {
  qa: (age) => 0.0001 * age,
  qa_rg: (age) => 0.00008 * age,
  qi: (age) => 0.0005 * age,
  qi_rg: (age) => 0.0004 * age,
  qp: (age) => (age < 100 ? 0.0006 * age : 1),
  qw: (age) => (age < 100 ? 0.0003 * age : 1),
  h: () => 0.7,
  y: (age) => age,
  i: (age) => (age < 70 ? 0.0002 * age : 0),
};
const REACTIVATION = { r: (age) => (age < 70 ? 0.3 - 0.002 * age : 0) };
const SPLIT = { i_direct: (age) => 0.4 * BASE_COLUMNS.i(age), i_rehab: (age) => 1.5 * BASE_COLUMNS.i(age) };
const TOTAL = { i_rg: (age) => 1.9 * BASE_COLUMNS.i(age) };

const buildTable = (...columns: Columns[]) => buildTestTable(20, 100, Object.assign({}, BASE_COLUMNS, ...columns));
const SPLIT_TABLE = buildTable(REACTIVATION, SPLIT);
const TOTAL_TABLE = buildTable(REACTIVATION, TOTAL);
const getBasis = (table: any, options: string) => readTable(table).model(modelOptions.read(options)).basis;

/** The table whose i_rg is AVOE_I_MODIFIED for a man born in 1980. */
function buildSubstitutedTable(interest: number, pensionAge: number, frequency: number, options = "") {
  return buildTable({
    i_rg: (age) => AVOE_I_MODIFIED(SPLIT_TABLE, "m", 1980, age, interest, "", pensionAge, frequency, options) as number,
  });
}

function expectSameCells(actual: unknown, expected: unknown) {
  const [actualCells, expectedCells] = [actual, expected].map((result) => [result].flat(2));
  expect(actualCells).toHaveLength(expectedCells.length);
  actualCells.forEach((cell, index) => expectClose(cell, expectedCells[index]));
}

/** (6.2) by forward sums of yearly payments in advance. `getDiscount` gives the discount factor for an age. */
function sumModifiedRate(age: number, pensionAge: number, getDiscount: (age: number) => number, loading = 1) {
  const sumAnnuity = (getReactivation: (age: number) => number) => {
    let [value, probability] = [0, 1];
    for (let x = age; x < pensionAge; x++) {
      value += probability * getDiscount(x);
      probability *= 1 - loading * BASE_COLUMNS.qi_rg(x) - getReactivation(x);
    }
    return value;
  };
  return SPLIT.i_direct(age) + (SPLIT.i_rehab(age) * (1 + sumAnnuity(REACTIVATION.r) / sumAnnuity(() => 0))) / 2;
}

describe("against forward sums", () => {
  test.each([60, 65])("the active's annuity up to %d", (pensionAge) => {
    const getDiscount = (age: number) => 1.03 ** (40 - age);
    let [expected, probability] = [0, 1];
    for (let age = 40; age < pensionAge; age++) {
      expected += probability * getDiscount(age);
      probability *= 1 - BASE_COLUMNS.qa_rg(age) - sumModifiedRate(age, pensionAge, getDiscount);
    }
    expectClose(AVOE_ANNUITY(SPLIT_TABLE, "m", 1980, 40, 0.03, "a", pensionAge, 1, MODIFIED), expected);
  });

  test("the rates on a yield curve take each year's interest", () => {
    const curve = new YieldCurve([
      { term: 1, rate: 0.01 },
      { term: 20, rate: 0.06 },
    ]);
    const basis = getBasis(SPLIT_TABLE, MODIFIED);
    const values = new PresentValuesByAge(basis, {}, new PaymentSchedule(curve, 1, {}, Infinity)).getValues(40);
    const cohort = basis.cohort("m", 1980);
    const rates = values.invalidityRates(cohort, 65);
    for (const age of listIntegerRange(30, 64)) {
      expectClose(
        rates[age],
        sumModifiedRate(age, 65, (x) => curve.discount(x - 40)),
        14,
      );
    }
    expect(values.terms(cohort, "ai", 65).invalidity).toBe(rates);
  });

  test("a basis that wraps another with a loading keeps the option", () => {
    const basis = getBasis(TOTAL_TABLE, `${MODIFIED}; rehabShare=0.6`);
    const loaded = createBasis({ ...basis, stated: basis.cohort }, { loading: 0.8 });
    const { invalidity } = new PresentValues(loaded, {}, 0.03, 1).terms(loaded.cohort("m", 1980), "ai", 65);
    expectClose(
      invalidity![45],
      sumModifiedRate(45, 65, (age) => 1.03 ** -age, 0.8),
      14,
    );
  });

  test("without the option, invalidityRates is the table's vector", () => {
    const basis = getBasis(SPLIT_TABLE, "");
    const cohort = basis.cohort("m", 1980);
    expect(new PresentValues(basis, {}, 0.03, 1).invalidityRates(cohort, 65)).toBe(cohort.rates("i"));
  });
});

describe.each([
  [0.06, 65, 1, ""],
  [0.02, 62, 12, ""],
  [0.02, 65, 4, "timing=arrears; growth=0.015; invalidsRetire=false; spouseBirthYear=1980"],
])(
  "against the substituted column, at %d, pension age %d, frequency %d, '%s'",
  (interest, pensionAge, frequency, options) => {
    const substituted = buildSubstitutedTable(interest, pensionAge, frequency, options);
    // betweenAges=exact implies approximation=exact, which rf follows.
    const substitutedExact = buildSubstitutedTable(interest, pensionAge, frequency, `${options}; approximation=exact`);
    function expectSameResult(evaluate: (table: any, options: string) => unknown, extraOptions = "") {
      expectSameCells(
        evaluate(SPLIT_TABLE, `${MODIFIED}; ${options}; ${extraOptions}`),
        evaluate(
          extraOptions === "betweenAges=exact" ? substitutedExact : substituted,
          `invalidity=rehab; ${options}; ${extraOptions}`,
        ),
      );
    }

    test.each(TESTED_BENEFITS)("the value of %s", (benefit) => {
      expectSameResult((table, own) =>
        AVOE_ANNUITY(table, "m", 1980, 40, interest, benefit, pensionAge, frequency, own),
      );
    });

    test.each([
      ["ai", 40, "result=premium"],
      ["ap", 40, "result=reserve; entryAge=30"],
      ["ai", 40.25, "betweenAges=exact"],
      ["a", 40, "term=10"],
    ])("%s at %d with %s", (benefit, age, extraOptions) => {
      expectSameResult(
        (table, own) => AVOE_ANNUITY(table, "m", 1980, age, interest, benefit, pensionAge, frequency, own),
        extraOptions,
      );
    });

    test.each([
      ["aw", 40],
      ["a", 40.25],
    ])("the explanation of %s at %d", (benefit, age) => {
      expectSameResult(
        (table, own) => AVOE_EXPLAIN(table, "m", 1980, age, interest, benefit, pensionAge, frequency, own),
        Number.isInteger(age) ? "" : "betweenAges=exact",
      );
    });
  },
);

describe("other valuations", () => {
  test("commutation columns", () => {
    expectSameCells(
      AVOE_COMMUTATION(SPLIT_TABLE, "m", 1980, 0.03, 62, 12, MODIFIED),
      AVOE_COMMUTATION(buildSubstitutedTable(0.03, 62, 12), "m", 1980, 0.03, 62, 12, "invalidity=rehab"),
    );
  });

  test.each([
    ["AVOE_VALUE", AVOE_VALUE],
    ["AVOE_CASHFLOWS", AVOE_CASHFLOWS],
  ])("%s", (_name, valuePortfolio) => {
    const members = [
      ["id", "sex", "birthDate", "status", "pension", "entryDate"],
      [1, "m", "1980-12-01", "active", 1000, "2005-01-01"],
    ];
    const options = "pensionAge=62; frequency=12; invalidityShare=1; survivorShare=0.6";
    expectSameCells(
      valuePortfolio(SPLIT_TABLE, members, "2026-12-31", 0.03, `${MODIFIED}; ${options}`),
      valuePortfolio(buildSubstitutedTable(0.03, 62, 12), members, "2026-12-31", 0.03, `invalidity=rehab; ${options}`),
    );
  });

  test("rf leaves out a fixed increase", () => {
    const evaluate = (table: any, options: string) =>
      AVOE_ANNUITY(table, "m", 1980, 40, 0.03, "ai", 65, 1, `${options}; increase=0.1`);
    expectClose(evaluate(SPLIT_TABLE, MODIFIED), evaluate(buildSubstitutedTable(0.03, 65, 1), "invalidity=rehab"));
  });

  test("the convention search recovers monthly payment, on which the rates depend", () => {
    const substituted = buildSubstitutedTable(0.03, 65, 12);
    const oldResults = [30, 40, 50].map((age) => [
      age,
      AVOE_ANNUITY(substituted, "m", 1980, age, 0.03, "ai", 65, 12, "invalidity=rehab"),
    ]);
    const [best] = toRowObjects(
      AVOE_RECONCILE(SPLIT_TABLE, oldResults, "m", 1980, 0.03, "ai", 65, "", `${MODIFIED}; tolerance=1e-10`),
    );
    expect(best).toMatchObject({ frequency: 12, rowsMet: 3 });
  });

  test("a table handle carries the options", () => {
    const handle = AVOE_TABLE(TOTAL_TABLE, `${MODIFIED}; rehabShare=0.6`);
    expectClose(
      AVOE_ANNUITY(handle, "m", 1980, 40, 0.03, "ai"),
      AVOE_ANNUITY(SPLIT_TABLE, "m", 1980, 40, 0.03, "ai", 65, 1, MODIFIED),
    );
  });
});

describe("rehabShare", () => {
  const computeRate = (table: any, options: any) => AVOE_I_MODIFIED(table, "m", 1980, 40, 0.03, "", 65, 1, options);
  const RECOVERY = buildTestTable(20, 64, { recovery: () => 0.2, permanent: () => 0.25 });
  const OWN_REHAB = buildTestTable(20, 64, { rehab: () => 0.01, recovery: () => 0.2 });

  test.each([0, 0.6, 1])("%d gives the two columns", (share) => {
    const getDirectRate = (age: number) => (1 - share) * BASE_COLUMNS.i(age);
    const table = buildTable(REACTIVATION, {
      i_direct: getDirectRate,
      i_rehab: (age) => TOTAL.i_rg(age) - getDirectRate(age),
    });
    const option = `rehabShare=${share}`;
    expectClose(computeRate(TOTAL_TABLE, option), computeRate(table, ""), 14);
    for (const rates of [RECOVERY, OWN_REHAB]) {
      expectSameCells(
        AVOE_MARKOV_FULL(TOTAL_TABLE, "m", 1980, 0.03, rates, 65, 1, option),
        AVOE_MARKOV_FULL(table, "m", 1980, 0.03, rates),
      );
      expectSameCells(
        AVOE_TRANSITIONS(TOTAL_TABLE, "m", 1980, 65, rates, option),
        AVOE_TRANSITIONS(table, "m", 1980, 65, rates),
      );
    }
  });

  test("splits the i of a built-in base table, after the age shift", () => {
    const table = [["base", "AVOE1999P"], ...buildTestTable(14, 64, { i_rg: () => 0.2 })];
    const directRate = 0.75 * (AVOE_QX("AVOE1999P", "m", 1980, 42, "i") as number);
    expectSameCells(
      AVOE_QX(table, "m", 1980, 40, [["i_direct", "i_rehab"]], `${MODIFIED}; rehabShare=0.25; ageShift=2`),
      [directRate, 0.2 - directRate],
    );
  });

  test("is required without the two columns", () => {
    expect(() => computeRate(TOTAL_TABLE, "")).toRefuse("rehabShareNeeded");
    expect(() => AVOE_ANNUITY(TOTAL_TABLE, "m", 1980, 40, 0.03, "ai", 65, 1, MODIFIED)).toRefuse("rehabShareNeeded");
    for (const rates of [RECOVERY, OWN_REHAB]) {
      expect(() => AVOE_MARKOV_FULL(TOTAL_TABLE, "m", 1980, 0.03, rates)).toRefuse("rehabShareNeeded");
      expect(() => AVOE_TRANSITIONS(TOTAL_TABLE, "m", 1980, 65, rates)).toRefuse("rehabShareNeeded");
    }
  });

  test("is refused where it cannot act", () => {
    const option = "rehabShare=0.5";
    expect(() => computeRate(SPLIT_TABLE, option)).toRefuse("rehabShareBesideColumns");
    expect(() => computeRate("AVOE1999P", option)).toRefuse("rehabColumnsMissing", { table: "AVOE1999P" });
    expect(() => AVOE_QX(TOTAL_TABLE, "m", 1980, 40, "i", `invalidity=rehab; ${option}`)).toRefuse("rehabShareUnused");
    const withdrawal = buildTestTable(20, 64, { withdrawal: () => 0.1 });
    expect(() => AVOE_MARKOV_FULL(TOTAL_TABLE, "m", 1980, 0.03, withdrawal, 65, 1, option)).toRefuse(
      "rehabShareUnused",
    );
    expect(() => AVOE_TRANSITIONS(TOTAL_TABLE, "m", 1980, 65, "", option)).toRefuse("rehabShareUnused");
  });

  test("is refused above 1, and as the number 0, which may be an empty cell", () => {
    expect(() => computeRate(TOTAL_TABLE, "rehabShare=50")).toRefuse("outOfRange", { name: "rehabShare" });
    expect(() => computeRate(TOTAL_TABLE, [["rehabShare", 0]])).toRefuse("zeroAsNumber", { name: "rehabShare" });
  });
});

describe("refusals", () => {
  const computeExpectancy = (table: any, options = "", age = 40) =>
    AVOE_ANNUITY(table, "m", 1980, age, 0.03, "ai", 65, 1, `${MODIFIED}; ${options}`);

  test("a table without r", () => {
    const table = buildTable(SPLIT);
    expect(() => computeExpectancy(table)).toRefuse("modifiedNeedsReactivation", { sex: "m" });
    expect(() => AVOE_COMMUTATION(table, "m", 1980, 0.03, 65, 1, MODIFIED)).toRefuse("modifiedNeedsReactivation");
  });

  test("a faulty rate is named, and only at the ages that need it", () => {
    const lowTotal = buildTable(REACTIVATION, { i_rg: (age) => (age === 45 ? 0.001 : TOTAL.i_rg(age)) });
    expect(() => computeExpectancy(lowTotal, "rehabShare=0.5")).toRefuse("rehabBelowPermanent", { age: 45 });
    expect(computeExpectancy(lowTotal, "rehabShare=0.5", 46)).toBeGreaterThan(0);
    const shortMortality = buildTable(REACTIVATION, SPLIT, { qi_rg: (age) => (age > 60 ? "" : 0.02) });
    for (const options of [MODIFIED, `${MODIFIED}; term=5`]) {
      expect(() => AVOE_ANNUITY(shortMortality, "m", 1980, 40, 0.03, "a", 65, 1, options)).toRefuse("rateUndefined", {
        kind: "qi",
        age: 61,
      });
    }
    const highReactivation = buildTable(SPLIT, { r: (age) => (age === 50 ? 0.9 : 0.1) });
    expect(() => computeExpectancy(highReactivation, "loading=10")).toRefuse("stateExitsAboveOne", { time: 50 });
  });

  test("results that need i without an interest rate", () => {
    for (const evaluate of [
      () => AVOE_QX(SPLIT_TABLE, "m", 1980, 40, "i", MODIFIED),
      () => AVOE_QX(SPLIT_TABLE, "m", 1980, 40, "qg", MODIFIED),
      () => AVOE_RATES(SPLIT_TABLE, "m", 1980, MODIFIED),
      () => AVOE_QG(SPLIT_TABLE, "m", 1980, 40, 65, MODIFIED),
      () => AVOE_QG_EXPOSURE(SPLIT_TABLE, "m", 1980, 40, 100, 10, 0, MODIFIED),
    ]) {
      expect(evaluate).toRefuse("modifiedNeedsInterest");
    }
    expect(AVOE_QX(SPLIT_TABLE, "m", 1980, 40, "qa", MODIFIED)).toBe(BASE_COLUMNS.qa_rg(40));
  });

  test("the Markov models and the formula workbook", () => {
    expect(() => AVOE_MARKOV(SPLIT_TABLE, "m", 1980, 40, 0.03, "i", 65, 1, MODIFIED)).toRefuse("modifiedInMarkovModel");
    expect(() => AVOE_TRANSITIONS(SPLIT_TABLE, "m", 1980, 65, "", MODIFIED)).toRefuse("modifiedInMarkovModel");
    expect(() =>
      readFormulaWorkbookRequest({ table: SPLIT_TABLE, sex: "m", interest: 0.03, options: MODIFIED }),
    ).toRefuse("notInFormulaWorkbook", { key: MODIFIED });
  });
});
