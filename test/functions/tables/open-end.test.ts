// Tables whose last death rate is below 0.1. Every rate is made up, and every expected value is a direct sum.
import {
  AVOE_ANNUITY,
  AVOE_ASSURANCE,
  AVOE_CASHFLOWS,
  AVOE_COMMUTATION,
  AVOE_EX,
  AVOE_EXPLAIN,
  AVOE_JOINT,
  AVOE_MARKOV,
  AVOE_PROVISION,
  AVOE_QX,
  AVOE_RATES,
  AVOE_SENSITIVITY,
  AVOE_SURVIVAL,
  AVOE_TABLE,
  AVOE_VALUE,
} from "../../../src/index.ts";
import { createFormulaWorkbookPlan } from "../../../src/sheets/formula-workbook/plan.ts";
import { readFormulaWorkbookRequest } from "../../../src/sheets/formula-workbook/request.ts";
import { runCli, writeTempFile } from "../../support/command.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  buildTestTable,
  expectClose,
  listIntegerRange,
  readSyntheticTable,
  sumNumbers,
  TESTED_BENEFITS,
} from "../../support/tables.ts";
import { buildListFromRecords } from "../year-end/support.ts";

const getRate = (age: number) => (age - 50) / 1000;
const EXCERPT = buildTestTable(60, 64, { q: getRate });
const computeSurvival = (years: number) =>
  listIntegerRange(60, 59 + years).reduce((product, age) => product * (1 - getRate(age)), 1);
const FIVE_YEAR_ANNUITY = sumNumbers(listIntegerRange(0, 4).map(computeSurvival));
const truncateTable = (table: any[][], lastAge: number) => table.filter(([age]) => !(age > lastAge));

describe("rates from 60 to 64", () => {
  test("values within the table use its last rate", () => {
    expect(AVOE_ASSURANCE(EXCERPT, "m", "", 60, 0, "", "", "term=5")).toBeCloseTo(0.058582, 6);
    expect(AVOE_QX(EXCERPT, "m", "", 64)).toBe(0.014);
    expectClose(AVOE_SURVIVAL(EXCERPT, "m", "", 60, 5), computeSurvival(5));
    expectClose(AVOE_ANNUITY(EXCERPT, "m", "", 60, 0, "a"), FIVE_YEAR_ANNUITY);
    expectClose(AVOE_ANNUITY(EXCERPT, "m", "", 60, 0, "a", 67, 1, "term=5"), FIVE_YEAR_ANNUITY);
    expectClose(
      AVOE_ANNUITY(EXCERPT, "m", "", 60, 0, "p", 65, 1, "term=5; timing=arrears"),
      sumNumbers(listIntegerRange(1, 5).map(computeSurvival)),
    );
  });

  test.each(
    Object.entries({
      "a life annuity": () => AVOE_ANNUITY(EXCERPT, "m", "", 60, 0.03),
      "a longer term": () => AVOE_ANNUITY(EXCERPT, "m", "", 60, 0.03, "p", 65, 1, "term=7"),
      "a deferred pension": () => AVOE_ANNUITY(EXCERPT, "m", "", 60, 0.03, "ap"),
      "a later pension age": () => AVOE_ANNUITY(EXCERPT, "m", "", 60, 0.03, "a", 67),
      "an exact age": () => AVOE_ANNUITY(EXCERPT, "m", "", 60.5, 0.03, "p", 65, 12, "betweenAges=exact"),
      "whole life cover": () => AVOE_ASSURANCE(EXCERPT, "m", "", 60, 0.03),
      "life expectancy": () => AVOE_EX(EXCERPT, "m", "", 60),
      "an explanation": () => AVOE_EXPLAIN(EXCERPT, "m", "", 60, 0.03),
      "two lives": () => AVOE_JOINT(EXCERPT, "m", "", 60, "f", "", 60, 0.03),
      "the Markov model": () => AVOE_MARKOV(EXCERPT, "m", "", 60, 0.03, "p", 62),
    }),
  )("%s is #N/A, with the last age and the option", (_name, compute) => {
    expect(compute).toRefuse("tableOpenEnded", { lastAge: 64 });
    expect(compute).toThrow(expect.objectContaining({ code: "#N/A", message: expect.stringContaining("closeTable") }));
  });

  test("closeTable closes it, also through a handle", () => {
    expectClose(AVOE_ANNUITY(EXCERPT, "m", "", 60, 0, "p", 65, 1, "closeTable=true"), FIVE_YEAR_ANNUITY);
    expect(AVOE_QX(AVOE_TABLE(EXCERPT, "closeTable=true"), "m", "", 64)).toBe(1);
  });

  test("results keep their rows, and lifelong commutation sums are empty", () => {
    expect(AVOE_RATES(EXCERPT, "m", "")).toHaveLength(6);
    const [first] = toRowObjects(AVOE_COMMUTATION(EXCERPT, "m", "", 0));
    expect(first).toMatchObject({ Dp: 100_000, Np: "", Mp: "" });
    expectClose(first["Na(PA)"], 100_000 * FIVE_YEAR_ANNUITY);
  });
});

describe("which tables are open-ended", () => {
  test("a last rate of 0.1 closes a table, whatever the loading or the trend make of it", () => {
    const table = [["baseYear", 2000], ...buildTestTable(60, 64, { q: () => 0.1, trend: () => 0.02 })];
    expect(AVOE_QX(table, "m", 1990, 64, "", "loading=0.5")).toBe(1);
    expect(AVOE_QX(EXCERPT, "m", "", 64, "", "loading=10")).toBeCloseTo(0.14, 15);
  });

  test.each([["AVOE1999P"], ["AT2008"], [readSyntheticTable()]])("closeTable is refused on closed table %#", (table) =>
    expect(() => AVOE_QX(table, "m", 1960, 65, "", "closeTable=true")).toRefuse("optionNeedsOpenEnd"),
  );

  test("each generation of a grid has its own end", () => {
    const table = buildTestTable(60, 64, { "q born 1950": () => 0.11, "q born 1951": () => 0.09 });
    expect(AVOE_QX(table, "m", 1950, 64)).toBe(1);
    expect(() => AVOE_ANNUITY(table, "m", 1951, 60, 0)).toRefuse("tableOpenEnded", { lastAge: 64 });
  });

  test("the invalids' high rate does not close a table that stops early", () => {
    const table = buildTestTable(60, 80, { qi: () => 0.12, qp: () => 0.05 });
    expect(() => AVOE_ANNUITY(table, "m", "", 70, 0, "i", 65, 1, "invalidsRetire=false")).toRefuse("tableOpenEnded");
  });

  test("a column that stops before the others is open, even at 100", () => {
    const table = buildTestTable(98, 105, { q_m: (age) => (age > 100 ? "" : 0.05), q_f: () => 0.5 });
    expect(() => AVOE_ANNUITY(table, "m", "", 99, 0)).toRefuse("tableOpenEnded", { lastAge: 100 });
    expectClose(AVOE_ANNUITY(table, "m", "", 99, 0, "p", 65, 1, "closeTable=true"), 1.95);
  });

  test("rates of actives may end at the pension age", () => {
    const forActives = (rate: number) => (age: number) => (age < 65 ? rate : "");
    const table = buildTestTable(63, 66, {
      qa: forActives(0.01),
      i: forActives(0.02),
      qi: () => 0.03,
      qp: (age) => (age < 65 ? "" : 0.5),
    });
    expectClose(AVOE_ANNUITY(table, "m", "", 64, 0, "a"), 1);
    expectClose(AVOE_ANNUITY(table, "m", "", 65, 0, "p"), 1.5);
    expectClose(AVOE_ANNUITY(truncateTable(table, 64), "m", "", 63, 0, "a"), 1.97);
    expect(AVOE_QX(truncateTable(table, 64), "m", "", 64, "i")).toBe(0.02);
  });

  test("a partner who is older than an open-ended table is not taken as dead", () => {
    const table = buildTestTable(60, 64, { q_m: () => 0.2, q_f: () => 0.02, h: () => 1, y: (age) => age + 10 });
    expect(() => AVOE_ANNUITY(table, "m", "", 60, 0, "pw")).toRefuse("tableOpenEnded", { sex: "f" });
  });
});

describe("a pension table that was cut off", () => {
  const WHOLE = readSyntheticTable();
  const TRUNCATED = truncateTable(WHOLE, 70);
  const TEMPORARY_BENEFITS = ["a", "i(PA)", "ai(PA)"];
  const DATE = "2026-12-31";
  const buildMembers = (fields = {}) =>
    buildListFromRecords({
      sex: "m",
      birthDate: "1970-12-31",
      status: "active",
      pension: 1000,
      salary: 1000,
      entryDate: "1995-01-01",
      ...fields,
    });

  test.each(TESTED_BENEFITS.flatMap((benefit) => [64, 70].map((lastAge) => [benefit, lastAge] as const)))(
    "%s, cut off at %d, has the whole table's value or none",
    (benefit, lastAge) => {
      for (const options of ["", "spouseBirthYear=1965", "invalidsRetire=false"]) {
        const compute = (table) => AVOE_ANNUITY(table, "m", 1960, 50, 0.03, benefit, 65, 12, options);
        const computeTruncated = () => compute(truncateTable(WHOLE, lastAge));
        const endsAtPensionAge =
          options === "invalidsRetire=false" ? TEMPORARY_BENEFITS : [...TEMPORARY_BENEFITS, "i", "ai"];
        if (endsAtPensionAge.includes(benefit) || compute(WHOLE) === 0) expect(computeTruncated()).toBe(compute(WHOLE));
        else expect(computeTruncated).toRefuse("tableOpenEnded", { lastAge });
      }
    },
  );

  test.each([
    {},
    { status: "retired", birthDate: "1960-12-31" },
    { status: "retired", birthDate: "1960-12-31", spouseBirthDate: "1962-12-31", survivorShare: 0.6 },
    { status: "invalid" },
    { status: "survivor" },
  ])("a lifelong pension has no provision: %j", (fields) => {
    const members = buildMembers(fields);
    const [valued] = toRowObjects(AVOE_VALUE(TRUNCATED, members, DATE, 0.03));
    expect(valued.obligation).toBeRefusal("tableOpenEnded", { lastAge: 70 });
    expect(() => AVOE_CASHFLOWS(TRUNCATED, members, DATE, 0.03)).toRefuse("tableOpenEnded");
    const cells = AVOE_PROVISION(TRUNCATED, members, DATE, "pension", "ifrs", 0.03).flat();
    expect(cells.find((cell) => cell instanceof Error)).toBeRefusal("tableOpenEnded");
  });

  test.each([
    ["abfertigung", {}],
    ["pension", { status: "retired", birthDate: "1960-12-31", endDate: "2030-12-31" }],
  ])("%s that ends within the table has the whole table's provision", (benefit, fields) => {
    const compute = (table) => AVOE_PROVISION(table, buildMembers(fields), DATE, benefit, "ifrs", 0.03);
    expect(
      compute(WHOLE)
        .flat()
        .some((cell) => cell instanceof Error),
    ).toBe(false);
    expect(compute(TRUNCATED)).toEqual(compute(WHOLE));
  });

  test("the sensitivities of a lump sum leave out life expectancy", () => {
    const compute = (table) => AVOE_SENSITIVITY(table, buildMembers(), DATE, "abfertigung", "ifrs", 0.03);
    expect(compute(TRUNCATED)).toEqual(compute(WHOLE).filter((row) => !row.includes("lifeExpectancy")));
  });

  test("a workbook of live formulas needs closeTable", () => {
    const createPlan = (options: string) =>
      createFormulaWorkbookPlan(
        readFormulaWorkbookRequest({ table: TRUNCATED, sex: "m", birthYear: 1960, interest: 0.03, options }),
        { sheets: [], ranges: [] },
      );
    expect(() => createPlan("")).toRefuse("tableOpenEnded", { lastAge: 70 });
    expect(createPlan("closeTable=true").cohort.rates("qp")[70]).toBe(1);
  });
});

describe("a file that was cut off", () => {
  const callAnnuity = (text: string, options = "") =>
    runCli("call", "AVOE_ANNUITY", `@${writeTempFile("cut.csv", text)}`, "m", "", "60", "0", "p", "", "1", options);
  const toCsv = (rows: any[][]) => rows.map((row) => row.join(",")).join("\n");
  const SURVIVORS = toCsv(buildTestTable(60, 65, { lx: (age) => 100_000 * computeSurvival(age - 60) }));

  test.each([
    ["rates", toCsv(EXCERPT)],
    ["rates under a title", `Sterbetafel\n${toCsv(EXCERPT)}`],
    ["rates, within the next row", `${toCsv(EXCERPT)}\n65,0.0`],
    ["survivors", SURVIVORS],
  ])("%s", async (_name, text) => {
    const { code, stderr } = await callAnnuity(text);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/stop at age 64.*closeTable=true/)]);
    expectClose(Number((await callAnnuity(text, "closeTable=true")).stdout), FIVE_YEAR_ANNUITY);
  });

  test("survivors, within the last figure", async () => {
    const { code, stderr } = await callAnnuity(`${SURVIVORS}\n66,92`);
    expect([code, stderr]).toEqual([1, expect.stringContaining("cut off within its last figure")]);
  });
});
