// The figures that come from the law, the standards and an independent implementation.
import { dateType } from "../../../src/cells/value-types.ts";
import { AVOE_ANNUITY, AVOE_PENSION_AGE, AVOE_PENSION_DATE } from "../../../src/functions/core/index.ts";
import { AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { readReferenceGrid, toRowObjects } from "../../support/data.ts";
import { listIntegerRange } from "../../support/tables.ts";
import { buildListFromRecords, evaluatePersonProvision, YEAR_END_TEST_TABLE } from "./support.ts";

describe("the pension age", () => {
  test.each([
    ["f", "31.12.1963", 60, 60, "1.1.2024"],
    ["f", "15.3.1965", 61.5, 61.5, "1.10.2026"],
    ["f", "15.3.1966", 62.5, 62.5, "1.10.2028"],
    ["m", "1.1.1964", 65, 62 + 2 / 12, "1.1.2029"],
    ["m", "1.10.1966", 65, 63, "1.10.2031"],
    // The edges of the steps.
    ["f", "1.1.1964", 60.5, 60.5, "1.7.2024"],
    ["f", "30.6.1964", 60.5, 60.5, "1.1.2025"],
    ["f", "1.7.1964", 61, 61, "1.7.2025"],
    ["f", "30.6.1968", 64.5, 63, "1.1.2033"],
    ["f", "1.7.1968", 65, 63, "1.7.2033"],
    ["m", "31.12.1963", 65, 62, "1.1.2029"],
    ["m", "31.3.1965", 65, 62 + 10 / 12, "1.4.2030"],
    ["m", "1.4.1965", 65, 63, "1.4.2030"],
    ["m", "29.2.1968", 65, 63, "1.3.2033"],
  ])("of %s born %s", (sex, born, standard, earliest, start) => {
    expect(AVOE_PENSION_AGE(sex, born)).toBe(standard);
    expect(AVOE_PENSION_AGE(sex, born, "earliest")).toBeCloseTo(earliest, 12);
    expect(AVOE_PENSION_DATE(sex, born)).toBe(dateType.read(start, ""));
  });

  test("reached on a day that the month lacks starts on the next first", () => {
    expect(AVOE_PENSION_DATE("f", "31.8.1963", "frühestens")).toBe(dateType.read("1.9.2023", ""));
    expect(AVOE_PENSION_DATE("m", "31.8.1964", "earliest")).toBe(dateType.read("1.3.2027", ""));
  });

  test("of a unisex life exists only where the sexes agree", () => {
    expect(AVOE_PENSION_AGE("u", "1970-01-01")).toBe(65);
    expect(() => AVOE_PENSION_AGE("u", "1966-01-01")).toRefuse("pensionAgeUnisex");
  });
});

test.each(toRowObjects(readReferenceGrid("lump-sums.csv")))("lump-sums.csv, row %#: $benefit, $standard", (row) => {
  const { sex, birthDate, entryDate, frozenDate, salary, benefit, standard, interest, withdrawal } = row;
  const options = row.options.replace("baseYear=2008", "");
  const ours = evaluatePersonProvision(
    { sex, birthDate, entryDate, frozenDate, salary },
    { benefit, standard, interest, withdrawal, options, date: "2016-12-31" },
  );
  const stated = ["presentValue", "provision", "serviceCost", "interestCost", "payments"].filter(
    (key) => row[key] !== "",
  );
  expect(stated).toContain("provision");
  for (const key of stated) expect([key, ours[key]]).toEqual([key, expect.closeTo(row[key], 2)]);
});

test.each([
  ["1976-12-31", 31500],
  ["1977-01-02", 23625],
])("tax law allows one born on %s an Abfertigung of %d", (birthDate, provision) => {
  const person = { sex: "m", birthDate, entryDate: "2002-06-01", salary: 5000 };
  const row = evaluatePersonProvision(person, { benefit: "abfertigung", standard: "tax", table: "" });
  expect(row).toMatchObject({
    provision: expect.closeTo(provision, 6),
    presentValue: "",
    serviceCost: "",
    payments: "",
  });
});

describe("pensions", () => {
  const promise = { status: "active", invalidityShare: 1, survivorShare: 0.6, pension: 12000, sex: "m" };
  const valued = (person, asked) =>
    evaluatePersonProvision({ ...promise, ...person }, { benefit: "pension", ...asked });

  test.each([
    ["2026-01-01", 11941.59],
    ["2026-03-01", 11941.59],
    ["2026-10-15", 11941.59],
    ["2026-12-31", 11941.59],
    ["2020-01-01", 51700.56],
    ["2020-12-31", 51700.56],
  ])("promised on %s have a Gegenwartswert of %d", (promiseDate, provision) => {
    expect(valued({ birthDate: "1971-03-10", promiseDate }, { standard: "tax" }).provision).toBeCloseTo(provision, 2);
  });

  const vested = { birthDate: "1976-12-31", entryDate: "2002-01-01", promiseDate: "2002-01-01", salaryGrowth: 0.03 };

  test.each([undefined, 0.05])(
    "that have vested are worth the same under IAS 19 with withdrawal of %s",
    (withdrawal) => {
      expect(valued(vested, { standard: "ias19", interest: 0.038, withdrawal }).provision).toBeCloseTo(115504.32, 2);
    },
  );

  test("have a Teilwert with a level premium, and with one that rises with pay", () => {
    const teilwert = (more) =>
      valued(vested, { standard: "ugb", interest: 0.02, options: `method=teilwert; growth=0.02; ${more}` });
    expect(teilwert("").provision).toBeCloseTo(290009.34, 2);
    // A premium that rises by 3 % is an active's annuity at the net rate. This gives 235,180.61.
    const premiums = (age) =>
      AVOE_ANNUITY(YEAR_END_TEST_TABLE, "m", 1976, age, 1.02 / 1.03 - 1, "a", 65, 1, "baseYear=2008") as number;
    const options = "baseYear=2008; frequency=12; growth=0.02; projectSalaries=true";
    const valueOn = (day) =>
      toRowObjects(
        AVOE_VALUE(YEAR_END_TEST_TABLE, buildListFromRecords({ ...promise, ...vested }), day, 0.02, options),
      )[0].presentValue;
    const expected = valueOn("2026-12-31") - (valueOn("2002-01-01") * premiums(50)) / premiums(25);
    expect(teilwert("premium=salary").provision).toBeCloseTo(expected, 6);
  });

  test("of a woman born in 1966 start at 63 in the model", () => {
    const woman = { sex: "f", birthDate: "1966-03-15", entryDate: "1995-01-01", pension: 10000 };
    const row = valued(woman, { standard: "ias19", interest: 0.035, options: "salaryGrowth=0.02" });
    expect(row).toMatchObject({ age: 61, pensionAge: 63, provision: expect.closeTo(168806.34, 2) });
  });
});

describe("the examples of IAS 19", () => {
  const certain = { standard: "ias19", table: "" };
  const entrant = { sex: "m", birthDate: "1969-12-31", entryDate: "2000-01-01" };
  const endOfYear = (year) => `${1999 + year}-12-31`;

  test("paragraph 68: 1 % of final salary for each of five years", () => {
    const plan = [["years", "months"], ...listIntegerRange(1, 5).map((years) => [years, 0.12 * years])];
    const options = "decrements=false; pensionAge=35; salaryGrowth=0.07; salariesPerYear=12";
    // The salary of 10,000 in the first year has risen four times by the end of the fifth.
    const after = (year) =>
      evaluatePersonProvision(
        { ...entrant, salary: (10000 * 1.07 ** (year - 1)) / 12 },
        { ...certain, benefit: "abfertigung", date: endOfYear(year), interest: 0.1, options, plan },
      );
    const printed = toRowObjects(readReferenceGrid("ias19-puc-example.csv"));
    expect(printed).toHaveLength(5);
    // The print drops fractions and adds up what is left, so each of its figures is less than 1 from the exact one.
    const gaps = printed.flatMap(({ year, closing_obligation, interest_10pct, current_service_cost }) => [
      after(year).provision - closing_obligation,
      ...(year > 1
        ? [after(year - 1).interestCost - interest_10pct, after(year - 1).serviceCost - current_service_cost]
        : []),
    ]);
    expect(gaps.filter((gap) => !(Math.abs(gap) < 1))).toEqual([]);
  });

  test("paragraph 73: 1,000 after ten years is earned at 100 a year", () => {
    const asked = {
      ...certain,
      interest: 0,
      options: "decrements=false",
      plan: [
        ["years", "amount"],
        [10, 1000],
      ],
    };
    const earned = (benefit, more, years) =>
      years.map(
        (year) =>
          evaluatePersonProvision(entrant, { ...asked, benefit, options: asked.options + more, date: endOfYear(year) })
            .provision,
      );
    const close = (figures) => figures.map((figure) => expect.closeTo(figure, 9));
    expect(earned("jubilaeum", "", [1, 4, 9])).toEqual(close([100, 400, 900]));
    expect(earned("abfertigung", "; attribution=10", [1, 4, 10, 20])).toEqual(close([100, 400, 1000, 1000]));
  });

  test.each(["attributionLast=16", "attributionStart=46"])("the IFRIC decision of 2021, with %s", (start) => {
    const plan = [["years", "months"], ...listIntegerRange(1, 16).map((years) => [years, years])];
    const options = `decrements=false; pensionAge=62; salariesPerYear=12; ${start}`;
    const months = [40, 46, 47, 61].map(
      (age) =>
        evaluatePersonProvision(
          { ...entrant, salary: 1 },
          { ...certain, benefit: "abfertigung", interest: 0, options, plan, date: endOfYear(age - 30) },
        ).provision,
    );
    expect(months).toEqual([0, 0, 1, 15].map((figure) => expect.closeTo(figure, 9)));
  });
});
