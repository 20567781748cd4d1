// Worked figures of an independent implementation, for the cases in which dates, last year's provision or a default
// decide. Every person is made up.
import { AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { readReferenceGrid, toRowObjects } from "../../support/data.ts";
import {
  buildListFromRecords,
  evaluatePersonProvision,
  evaluateProvisionTotal,
  type PersonRecord,
  YEAR_END_TEST_TABLE,
} from "./support.ts";

const DATE = "2026-12-31";
const MAN = { sex: "m", status: "active" };
const TEILWERT = {
  benefit: "pension",
  standard: "ugb",
  table: "AVOE1999P",
  interest: 0.02,
  options: "method=teilwert",
};
const TAX_PENSION = { benefit: "pension", standard: "tax" };
const JUBILEE_AT_25 = [
  ["years", "months"],
  [25, 1],
];

const evaluateMemberValues = (person: PersonRecord, options = "frequency=12", table: any = "AVOE1999P") =>
  toRowObjects(AVOE_VALUE(table, buildListFromRecords(person), DATE, 0.02, options))[0];

describe("true dates decide what is due", () => {
  test.each([
    ["25 years and 3 months", "15.5.1962", "1.3.2002", 84000, 6000],
    ["24 years and 9 months", "15.6.1962", "1.10.2002", 63000, 0],
  ])("on retirement with %s", (_, birthDate, entryDate, abfertigung, jubilee) => {
    const person = { ...MAN, birthDate, entryDate, salary: 6000 };
    const basis = { standard: "ias19", interest: 0, options: "decrements=false" };
    expect(evaluatePersonProvision(person, { ...basis, benefit: "abfertigung" }).presentValue).toBeCloseTo(
      abfertigung,
      2,
    );
    expect(
      evaluatePersonProvision(person, { ...basis, benefit: "jubilaeum", plan: JUBILEE_AT_25 }).presentValue,
    ).toBeCloseTo(jubilee, 2);
  });
});

test.each([
  ["1.1.1970", "31.12.2034", 36],
  ["30.6.1970", "30.6.2035", 36],
  ["2.7.1970", "31.7.2035", 36],
  ["20.3.1965", "31.3.2028", 12],
  ["2.7.1970", "31.7.2032", 0],
])("a bridging pension from 62 of a man born on %s, until %s, has %d instalments", (birthDate, endDate, count) => {
  const table = [
    ["age", "qa", "i", "qi", "qp"],
    ...Array.from({ length: 81 }, (_, index) => [20 + index, 1e-12, 1e-12, 1e-12, index === 80 ? 1 : 1e-12]),
  ];
  const person = { ...MAN, birthDate, entryDate: "1.1.2000", pension: 12000, pensionAge: 62, endDate };
  const { presentValue } = evaluatePersonProvision(person, {
    benefit: "pension",
    standard: "ias19",
    table,
    interest: 0,
  });
  expect(presentValue).toBeCloseTo(1000 * count, 4);
});

describe("one rule for pension age and entry age", () => {
  test("the Teilwert is 0 on the day of entry", () => {
    const person = { ...MAN, birthDate: "1.7.1975", entryDate: "31.12.2026", pension: 12000 };
    expect(evaluatePersonProvision(person, TEILWERT).provision).toBeCloseTo(0, 6);
  });

  test("a birthday between two days of entry does not move the Teilwert", () => {
    const [ninth, tenth] = ["9.1.2026", "10.1.2026"].map(
      (entryDate) =>
        evaluatePersonProvision({ ...MAN, birthDate: "10.7.1975", entryDate, pension: 12000 }, TEILWERT).provision,
    );
    expect(ninth).toBeGreaterThan(10000);
    expect(tenth).toBe(ninth);
  });

  test.each(["nearest", "last", "calendar"])("a whole pension age stays itself under ageMethod=%s", (ageMethod) => {
    const person = { ...MAN, birthDate: "15.6.1972", entryDate: "1.1.2000", pension: 12000 };
    const options = `method=teilwert; ageMethod=${ageMethod}`;
    expect(evaluatePersonProvision(person, { ...TEILWERT, options }).pensionAge).toBe(65);
  });

  test("with the age at the last birthday", () => {
    const person = { ...MAN, birthDate: "14.3.1979", entryDate: "1.1.2014", pension: 12000, pensionAge: 65 };
    const row = evaluatePersonProvision(person, { ...TEILWERT, options: "method=teilwert; ageMethod=last" });
    expect(row).toMatchObject({ pensionAge: 65, provision: expect.closeTo(62310.87, 2) });
  });

  test("AVOE_VALUE has no Teilwert after one month of service", () => {
    const person = { ...MAN, birthDate: "15.6.1976", entryDate: "1.12.2026", pension: 12000 };
    expect(evaluateMemberValues(person).teilwert).toBeCloseTo(0, 6);
  });

  test.each([
    ["booked-1.csv", 0.02, "ageMethod=last; entryAge=birthday; timing=arrears; approximation=0", [19]],
    ["booked-2.csv", 0.0175, "approximation=0", [5, 22]],
  ])("%s is met, except for its wrong members", (name, interest, options, expectedIds) => {
    const grid = readReferenceGrid(name);
    const rows = toRowObjects(
      AVOE_VALUE(YEAR_END_TEST_TABLE, grid, DATE, interest, `baseYear=2008; frequency=12; ${options}`),
    );
    const mismatches = rows.filter(
      ({ teilwert }, index) => !(Math.abs(teilwert - Number(grid[index + 1].at(-1))) < 0.011),
    );
    expect(mismatches.map(({ id }) => id)).toEqual(expectedIds);
  });
});

describe("the Gegenwartswert from year to year", () => {
  const person = { ...MAN, birthDate: "1.1.1977", pension: 12000 };
  const evaluatePreviousProvision = (previous: PersonRecord) =>
    evaluatePersonProvision(previous, { ...TAX_PENSION, date: "2025-12-31" }).provision;

  test.each([
    ["a later pension age", { promiseDate: "1.1.2024", pensionAge: 60 }, { pensionAge: 65 }, 22280.95],
    ["a new survivor's share", { promiseDate: "1.1.2015" }, { survivorShare: 0.6 }, 38939.63],
    ["a cut", { promiseDate: "1.1.2000" }, { pension: 6000 }, 29942.22],
  ])("after %s", (_, promise, change, expected) => {
    const previous = { ...person, entryDate: promise.promiseDate, ...promise };
    const previousProvision = evaluatePreviousProvision(previous);
    expect(evaluatePersonProvision({ ...previous, ...change, previousProvision }, TAX_PENSION).provision).toBeCloseTo(
      expected,
      2,
    );
  });

  test("starts from last year's provision", () => {
    const previous = { ...person, entryDate: "1.1.2024", pensionAge: 60 };
    expect(evaluatePreviousProvision(previous)).toBeCloseTo(17283.58, 2);
  });

  test("a cut in layers gives at most the present value", () => {
    const layers = [
      { ...person, id: 1, entryDate: "1.1.2000" },
      { ...person, id: 1, entryDate: "1.1.2000", promiseDate: "1.1.2026", pension: -6000 },
    ];
    expect(evaluateProvisionTotal(layers, TAX_PENSION).provision).toBeCloseTo(29942.22, 2);
  });

  test("an unchanged promise keeps its figure", () => {
    const promised = { ...person, entryDate: "1.1.2015", invalidityShare: 1, survivorShare: 0.6 };
    const continued = { ...promised, previousProvision: evaluatePreviousProvision(promised) };
    expect(evaluatePersonProvision(continued, TAX_PENSION).provision).toBeCloseTo(
      evaluatePersonProvision(promised, TAX_PENSION).provision,
      6,
    );
  });

  test("rebuilt past rises equal a continuation through every year", () => {
    const promised = { ...person, entryDate: "1.1.2007", invalidityShare: 1, survivorShare: 0.6 };
    let provision = 0;
    for (let year = 2007; year <= 2026; year++) {
      const row = { ...promised, pension: 12000 * 1.03 ** (year - 2026), previousProvision: String(provision) };
      ({ provision } = evaluatePersonProvision(row, { ...TAX_PENSION, date: `${year}-12-31` }));
    }
    const rebuilt = evaluatePersonProvision(promised, { ...TAX_PENSION, options: "pastSalaryGrowth=3%" });
    expect(rebuilt.provision).toBeCloseTo(provision, 4);
  });

  test.each([
    ["", 3352.4],
    ["pastSalaryGrowth=3%", 2969.93],
    ["jubileeDeduction=10%", 0.9 * 3352.4],
  ])("a jubilee after 20 of 25 years, with the options %p", (options, expected) => {
    const employee = { ...MAN, birthDate: "1.1.1980", entryDate: "1.1.2007", salary: 5000 };
    const testCase = {
      benefit: "jubilaeum",
      standard: "tax",
      plan: JUBILEE_AT_25,
      options: `decrements=false; ${options}`,
    };
    expect(evaluatePersonProvision(employee, testCase).provision).toBeCloseTo(expected, 2);
  });
});

test.each(["25=2500,50; 35=900", "25 = 2.500,50;35=900"])(
  "last year's jubilee provisions may be written %p",
  (text) => {
    const evaluate = (previousJubileeProvision: string) =>
      evaluatePersonProvision(
        { ...MAN, birthDate: "1.1.1985", entryDate: "1.1.2007", salary: 5000, previousJubileeProvision },
        { benefit: "jubilaeum", standard: "tax" },
      ).provision;
    expect(evaluate(text)).toBeCloseTo(evaluate("25=2500.5; 35=900"), 9);
  },
);

describe("defaults", () => {
  const pensioner = { sex: "m", status: "retired", birthDate: "1.1.1962", pension: 12000 };
  const IAS19 = { benefit: "pension", standard: "ias19", table: "AVOE1999P", interest: 0.02 };

  test.each(["spouseSex", "Geschlecht Ehepartner"])("the column %s gives a husband's table", (header) => {
    const person = { ...pensioner, survivorShare: 0.6, spouseBirthDate: "1.1.1962", [header]: "m" };
    const { survivor } = evaluateMemberValues(person);
    expect(Math.abs(survivor / 26028 - 1)).toBeLessThan(0.01);
    const cover =
      evaluatePersonProvision(person, IAS19).provision - evaluatePersonProvision(pensioner, IAS19).provision;
    expect(cover).toBeCloseTo(survivor, 6);
  });

  test.each(["endDate", "befristet bis"])("the column %s ends a pension", (header) => {
    const person = { ...pensioner, birthDate: "1.1.1966", [header]: "31.12.2030" };
    expect(evaluatePersonProvision(person, IAS19).provision).toBeCloseTo(45210.74, 2);
    expect(evaluateMemberValues(person).presentValue).toBeCloseTo(45210.74, 2);
  });

  test("tax law takes a column Pensionstrend only if it is agreed", () => {
    const evaluate = (person: PersonRecord, options: string) =>
      evaluatePersonProvision(person, { ...TAX_PENSION, options }).provision;
    const indexed = { ...pensioner, Pensionstrend: 0.02 };
    expect(evaluate(indexed, "")).toBe(evaluate(pensioner, ""));
    expect(evaluate(indexed, "pensionGrowthAgreed=true")).toBe(evaluate(pensioner, "growth=0.02"));
  });

  test("an option fills blank shares", () => {
    const evaluate = (shares: any[], options: string) =>
      evaluateProvisionTotal(
        shares.map((survivorShare) => ({ ...pensioner, spouseBirthDate: "1.1.1964", survivorShare })),
        { ...IAS19, options },
      ).provision;
    expect(evaluate([0.4, ""], "survivorShare=0.6")).toBe(evaluate([0.4, 0.6], ""));
  });

  test("a blank survivor's share beside a spouse gives no figure", () => {
    const person = { ...pensioner, survivorShare: "", spouseBirthDate: "1.1.1964" };
    for (const row of [evaluatePersonProvision(person, IAS19), evaluateMemberValues(person)]) {
      expect(row.presentValue).toBeRefusal("survivorShareOpen");
    }
  });

  test("invalidityShare is refused on a table without invalidity", () => {
    const person = { ...MAN, birthDate: "1.1.1977", entryDate: "1.1.2015", pension: 12000 };
    const options = "invalidityShare=1";
    expect(() => evaluatePersonProvision(person, { ...IAS19, table: "AT2008", options })).toRefuse(
      "invalidityNotInTable",
    );
    expect(() => evaluateMemberValues(person, options, "AT2008")).toRefuse("invalidityNotInTable");
    expect(evaluateMemberValues({ ...person, invalidityShare: 1 }, "", "AT2008").presentValue).toBeRefusal(
      "invalidityNotInTable",
    );
  });
});
