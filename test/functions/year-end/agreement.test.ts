// Functions that value the same made-up members under the same assumptions must agree.
import * as fc from "fast-check";
import { AVOE_ANNUITY } from "../../../src/functions/core/index.ts";
import { AVOE_CASHFLOWS, AVOE_VALUE } from "../../../src/functions/portfolio/index.ts";
import { AVOE_PROVISION_EXPLAIN, AVOE_PROVISION_PAYMENTS } from "../../../src/functions/year-end/index.ts";
import { toRowObjects } from "../../support/data.ts";
import {
  ALL_STATUSES,
  assignIds,
  EMPLOYEE_ARBITRARY,
  formatOptions,
  generateOptionalOf,
  generatePensionRows,
  MEMBER_STATUSES,
  VALUATION_DATES,
} from "./random-members.ts";
import {
  buildListFromRecords,
  buildProvisionArguments,
  evaluateProvisionRows,
  type PersonRecord,
  type ProvisionTestCase,
  YEAR_END_TEST_TABLE,
} from "./support.ts";

const RUNS = { numRuns: 40 };
const RELATIVE_TOLERANCE = 1e-9;
const YIELD_CURVE = [
  ["term", "rate"],
  [1, 0.02],
  [5, 0.028],
  [20, 0.036],
];
const WITHDRAWAL_BY_AGE = [
  ["age", "withdrawal"],
  ...Array.from({ length: 57 }, (_, index) => [14 + index, 0.12 - 0.002 * index]),
];
const WITHDRAWAL_ARBITRARY = generateOptionalOf<unknown>(0.04, WITHDRAWAL_BY_AGE);

const AGE_OPTIONS = {
  ageMethod: generateOptionalOf("last", "calendar"),
  entryAge: generateOptionalOf("birthday"),
  pensionAge: generateOptionalOf<unknown>("earliest", 63),
};
const PENSION_OPTIONS = {
  ...AGE_OPTIONS,
  frequency: fc.constantFrom(12, 1, 4),
  timing: generateOptionalOf("arrears"),
  growth: generateOptionalOf(0.02),
  growthCarriesOver: generateOptionalOf(false),
  invalidsRetire: generateOptionalOf(false),
  approximation: generateOptionalOf<unknown>(0, 2, "exact"),
  spouseAgeGap: generateOptionalOf(3),
};

function expectAgreement(label: string, actual: unknown, expected: unknown): void {
  const isClose =
    typeof actual === "number" &&
    typeof expected === "number" &&
    Math.abs(actual - expected) <= RELATIVE_TOLERANCE * Math.max(1000, Math.abs(expected));
  if (!isClose) throw new Error(`${label}: expected ${expected}, received ${actual}`);
}

const sumColumn = (rows: PersonRecord[], key: string) => rows.reduce((sum, row) => sum + row[key], 0);

function evaluateMemberValues(people: PersonRecord[], date: string, interest, options: string, withdrawal?) {
  // Without the column entryDate, AVOE_VALUE leaves the figures of the methods empty.
  const list = buildListFromRecords(...people.map((person) => ({ entryDate: "", ...person })));
  const args = [list, date, interest, `baseYear=2008; ${options}`, withdrawal] as const;
  return {
    rows: toRowObjects(AVOE_VALUE(YEAR_END_TEST_TABLE, ...args)),
    cashFlows: toRowObjects(AVOE_CASHFLOWS(YEAR_END_TEST_TABLE, ...args)),
  };
}

/** The explanation of each id sums to its provision, and the payments of the list to the total. */
function expectViewsToAgree(people: PersonRecord[], testCase: ProvisionTestCase): void {
  const rows = evaluateProvisionRows(people, testCase);
  for (const row of rows) expect(row).toMatchObject({ provision: expect.any(Number) });
  const [table, list, date, benefit, standard, ...rest] = buildProvisionArguments(
    buildListFromRecords(...people),
    testCase,
  );
  for (const [id, layers] of Map.groupBy(rows, (row) => row.id)) {
    const steps = toRowObjects(AVOE_PROVISION_EXPLAIN(table, list, date, benefit, standard, id, ...rest));
    expectAgreement(`explanation of id ${id}`, sumColumn(steps, "provision"), sumColumn(layers, "provision"));
    const benefitSteps = steps.filter(({ event }) => event !== "premium");
    if (benefit === "abfertigung" && standard === "tax") continue;
    expectAgreement(
      `product of the explanation's columns for id ${id}`,
      benefitSteps.reduce((sum, step) => sum + step.probability * step.amount * step.factor * step.discount, 0),
      sumColumn(layers, "presentValue"),
    );
  }
  if (benefit === "abfertigung" && standard === "tax") return;
  const years = toRowObjects(AVOE_PROVISION_PAYMENTS(table, list, date, benefit, standard, ...rest));
  expectAgreement("present value of payments", sumColumn(years, "presentValue"), sumColumn(rows, "provision"));
  if (testCase.interest !== 0) return;
  expectAgreement("payments at interest 0", sumColumn(years, "payments"), sumColumn(rows, "provision"));
}

/** A standard with the interest, withdrawal and options that it accepts. `pucOptions` are for projected unit credit. */
function generateBasis(taxOptions: object, commercialOptions: object, pucOptions: object = {}) {
  const commercial = { salaryGrowth: generateOptionalOf(0.03), ...commercialOptions };
  return fc.oneof(
    fc.record({ standard: fc.constant("tax"), options: fc.record(taxOptions) }),
    fc.record({
      standard: fc.constant("ias19"),
      interest: fc.constantFrom<unknown>(0.038, 0, YIELD_CURVE),
      withdrawal: WITHDRAWAL_ARBITRARY,
      options: fc.record({ ...commercial, ...pucOptions }),
    }),
    fc.record({
      standard: fc.constant("ugb"),
      interest: fc.constantFrom(0.02, 0),
      withdrawal: WITHDRAWAL_ARBITRARY,
      options: fc.record({ ...commercial, method: fc.constant("teilwert"), premium: generateOptionalOf("salary") }),
    }),
  );
}

describe("AVOE_VALUE and AVOE_PROVISION", () => {
  const people = fc.array(generatePensionRows(MEMBER_STATUSES), { minLength: 1, maxLength: 4 }).map(assignIds);
  const dates = fc.constantFrom(...VALUATION_DATES);

  test("agree under every method, and AVOE_CASHFLOWS has the same present value", async () => {
    const assumptions = fc.record({
      date: dates,
      interest: fc.constantFrom(0.035, 0, 0.06),
      withdrawal: WITHDRAWAL_ARBITRARY,
      taxStart: fc.constantFrom("year", "date"),
      options: fc.record(PENSION_OPTIONS).map(formatOptions),
    });
    await fc.assert(
      fc.property(people, assumptions, (people, { date, interest, withdrawal, taxStart, options }) => {
        const valueOptions = `${options}; taxStart=${taxStart}; projectSalaries=true`;
        const { rows, cashFlows } = evaluateMemberValues(people, date, interest, valueOptions, withdrawal);
        const atTaxRate = evaluateMemberValues(people, date, 0.06, valueOptions, withdrawal).rows;
        // Under AVOE_VALUE, withdrawal forfeits a promise of any age.
        const evaluateStandard = (standard: string, interest: number | undefined, own: string) =>
          evaluateProvisionRows(people, {
            ...{ benefit: "pension", standard, date, interest, withdrawal },
            options: `${options}; vestingYears=100; ${own}`,
          });
        const puc = evaluateStandard("ias19", interest, "");
        const teilwert = evaluateStandard("ugb", interest, "method=teilwert");
        const tax = evaluateStandard("tax", undefined, `taxStart=${taxStart}; taxWithdrawal=true`);
        rows.forEach((row, index) => {
          for (const key of ["age", "presentValue", "serviceCost", "interestCost"]) {
            expectAgreement(`${key} in row ${index}`, row[key], puc[index][key]);
          }
          expectAgreement(`obligation in row ${index}`, row.obligation, puc[index].provision);
          expectAgreement(`teilwert in row ${index}`, row.teilwert, teilwert[index].provision);
          expectAgreement(`gegenwartswert in row ${index}`, atTaxRate[index].gegenwartswert, tax[index].provision);
        });
        expectAgreement("AVOE_CASHFLOWS", sumColumn(cashFlows, "presentValue"), sumColumn(rows, "presentValue"));
      }),
      RUNS,
    );
  });

  test("differ by default only in frequency and taxStart", async () => {
    await fc.assert(
      fc.property(people, dates, (people, date) => {
        for (const [valueOptions, options] of [
          ["", "frequency=1; taxStart=date"],
          ["frequency=12; taxStart=year", ""],
        ]) {
          const tax = evaluateProvisionRows(people, { benefit: "pension", standard: "tax", date, options });
          evaluateMemberValues(people, date, 0.06, valueOptions).rows.forEach((row, index) =>
            expectAgreement(`gegenwartswert in row ${index}`, row.gegenwartswert, tax[index].provision),
          );
        }
      }),
      { numRuns: 20 },
    );
  });
});

describe("the provision, the explanation and the payments agree", () => {
  const employees = fc.array(EMPLOYEE_ARBITRARY, { minLength: 1, maxLength: 3 });
  const attribution = { attribution: generateOptionalOf(25), attributionEnd: generateOptionalOf(55) };
  const taxOptions = { taxStart: generateOptionalOf("date"), pastSalaryGrowth: generateOptionalOf(0.03) };

  test.each<[string, fc.Arbitrary<PersonRecord[]>, object, fc.Arbitrary<any>]>([
    [
      "pension",
      fc.array(generatePensionRows(ALL_STATUSES), { minLength: 1, maxLength: 3 }).map(assignIds),
      PENSION_OPTIONS,
      generateBasis({ ...taxOptions, pensionGrowthAgreed: fc.boolean() }, attribution, {
        attributionStart: generateOptionalOf<unknown>("promise", 30),
      }),
    ],
    [
      "abfertigung",
      employees,
      AGE_OPTIONS,
      generateBasis({}, { ...attribution, dependants: generateOptionalOf(0.7), paidLeavers: generateOptionalOf(0.3) }),
    ],
    ["jubilaeum", employees, { ...AGE_OPTIONS, onCosts: generateOptionalOf(0.08) }, generateBasis(taxOptions, {})],
  ])("for the benefit %s", async (benefit, people, benefitOptions, bases) => {
    const dates = fc.constantFrom(...VALUATION_DATES);
    await fc.assert(
      fc.property(people, dates, fc.record(benefitOptions), bases, (people, date, options, basis) =>
        expectViewsToAgree(people, {
          ...basis,
          benefit,
          date,
          options: formatOptions({ ...options, ...basis.options }),
        }),
      ),
      RUNS,
    );
  });
});

describe.each([{ standard: "tax" }, { standard: "ugb", interest: 0.02, options: "method=teilwert" }])(
  "under $standard, an active member whose pension ends before the pension age",
  (basis) => {
    const testCase = { ...basis, benefit: "pension" };
    const people = ["2026-01-01", "2026-12-31", "2027-05-31", "2028-12-31", "2030-12-31", "2036-12-31"].map(
      (endDate) => ({
        ...{ sex: "m", birthDate: "1975-01-01", status: "active", entryDate: "2001-01-01" },
        ...{ pension: 12_000, invalidityShare: 1, endDate },
      }),
    );

    test("has no provision and no premium after endDate", () => {
      const expected = { presentValue: 0, provision: 0, premium: 0 };
      expect(evaluateProvisionRows(people.slice(0, 2), testCase)).toMatchObject([expected, expected]);
    });

    test("has a provision between 0 and the present value, which the explanation and the payments share", () => {
      for (const { provision, presentValue } of evaluateProvisionRows(people, testCase)) {
        expect(provision).toBeGreaterThanOrEqual(0);
        expect(provision).toBeLessThanOrEqual(presentValue);
      }
      expectViewsToAgree(people, testCase);
    });
  },
);

test("a member with no jubilee left has a premium of 0, and one who is not in service has none", () => {
  const employee = { sex: "m", birthDate: "1963-01-01", entryDate: "1981-01-01", salary: 5000 };
  const people = ["active", "retired"].map((status) => ({ ...employee, status }));
  const rows = evaluateProvisionRows(people, { benefit: "jubilaeum", standard: "tax" });
  expect(rows.map(({ premium }) => premium)).toEqual([0, ""]);
});

// A spouse's date of birth selects `CoupleValues`, whereas AVOE_ANNUITY solves the general recursion.
describe("a couple's survivor value equals that of AVOE_ANNUITY", () => {
  const SURVIVOR_BENEFITS = { active: "aw", invalid: "iw", retired: "pw" };
  const PENSION = 10_000;

  /** All couples are in one list, so that they share the buffers of the fast path. */
  function expectAnnuityValues(couples: PersonRecord[], table, interest: number, frequency: number, options: string) {
    const people = couples.map(({ sex, status, age, spouseAge, pensionAge, invalidityShare = 1 }) => ({
      ...{ sex, status, pensionAge, invalidityShare, pension: PENSION, survivorShare: 1 },
      birthDate: `${2027 - age}-01-01`,
      spouseBirthDate: `${2027 - spouseAge}-01-01`,
    }));
    const list = buildListFromRecords(...people);
    const rows = toRowObjects(AVOE_VALUE(table, list, "2026-12-31", interest, `${options}; frequency=${frequency}`));
    couples.forEach(({ sex, status, age, spouseAge, pensionAge }, index) => {
      const annuity = AVOE_ANNUITY(
        ...[table, sex, 2027 - age, age, interest, SURVIVOR_BENEFITS[status], pensionAge, frequency],
        `${options}; spouseBirthYear=${2027 - spouseAge}`,
      );
      expectAgreement(JSON.stringify(couples[index]), rows[index].survivor, PENSION * (annuity as number));
    });
  }

  test("for random couples and conventions", async () => {
    const couples = fc.constantFrom("active", "invalid", "retired").chain((status) =>
      fc.record({
        status: fc.constant(status),
        sex: fc.constantFrom("m", "f"),
        age: status === "retired" ? fc.integer({ min: 55, max: 120 }) : fc.integer({ min: 20, max: 70 }),
        spouseAge: fc.integer({ min: 18, max: 120 }),
        pensionAge: fc.constantFrom(65, 60),
      }),
    );
    const conventions = fc.record({
      baseYear: fc.constant(2008),
      timing: PENSION_OPTIONS.timing,
      growth: PENSION_OPTIONS.growth,
      growthCarriesOver: fc.boolean(),
      invalidsRetire: PENSION_OPTIONS.invalidsRetire,
      approximation: PENSION_OPTIONS.approximation,
    });
    await fc.assert(
      fc.property(
        fc.array(couples, { minLength: 1, maxLength: 5 }),
        fc.constantFrom(0.025, 0, 0.06),
        PENSION_OPTIONS.frequency,
        conventions.map(formatOptions),
        (couples, interest, frequency, options) =>
          expectAnnuityValues(couples, YEAR_END_TEST_TABLE, interest, frequency, options),
      ),
      RUNS,
    );
  });

  test.each([
    ["the made-up table", YEAR_END_TEST_TABLE, "baseYear=2008;", [100, 118, 119, 120]],
    ["AVOE1999P", "AVOE1999P", "", [100, 123, 124, 125]],
  ])("at the last ages of %s, and for large age gaps", (_, table, tableOptions, highAges) => {
    const members = [
      ...[25, 64].flatMap((age) => ["active", "invalid"].map((status) => ({ status, age }))),
      ...[65, ...highAges].flatMap((age) => ["retired", "invalid"].map((status) => ({ status, age }))),
    ];
    const couples = members.flatMap((member) =>
      [20, 65, ...highAges].map((spouseAge) => ({ ...member, spouseAge, sex: "m", pensionAge: 65 })),
    );
    for (const invalidsRetire of [true, false]) {
      const options = `${tableOptions} growth=0.02; growthCarriesOver=true; invalidsRetire=${invalidsRetire}`;
      expectAnnuityValues(couples, table, 0.03, 12, options);
    }
  });
});
