// One date of a made-up member moves day by day. The provision may change only on a day on which a rule's result does.
import * as fc from "fast-check";
import {
  addDays,
  addMonths,
  computeGridPensionAge,
  computeNearestAge,
  computePensionStart,
  computeStandardPensionAge,
  countMonths,
  formatDate,
  getAbfertigungMonths,
  parseDate,
  roundMonthsToYears,
} from "./calendar-rules.ts";
import { ALL_STATUSES, EMPLOYEE_ARBITRARY, generatePensionRows, VALUATION_DATES } from "./random-members.ts";
import { evaluateProvisionRows, type PersonRecord, type ProvisionTestCase } from "./support.ts";

/** A whole year, so that each sweep crosses every yearly boundary. */
const SWEEP_DAYS = 367;
const JUBILEE_YEARS = [25, 35, 40];
const VESTING_YEARS = 3;

const METHODS = {
  gegenwartswert: { standard: "tax" },
  puc: { standard: "ias19", interest: 0.038, options: "salaryGrowth=0.03", withdrawal: 0.04 },
  teilwert: { standard: "ugb", interest: 0.02, options: "salaryGrowth=0.03; method=teilwert", withdrawal: 0.04 },
};
type Method = keyof typeof METHODS;

/** The balance-sheet days from `promiseDate` to `date`, both included. Each is the last day of its month. */
function countBalanceSheetDays(promiseDate: string, date: string): number {
  const [year, month] = parseDate(date);
  let count = 0;
  while (formatDate(year - count, month + 1, 0) >= promiseDate) count++;
  return count;
}

/** The results of all rules on dates. Age and service are taken on the day after `date`. */
function applyDateRules(person: PersonRecord, date: string) {
  const { sex, birthDate, entryDate = date, promiseDate = entryDate, frozenDate, exitDate, endDate, endAge } = person;
  const firstDay = addDays(date, 1);
  const age = computeNearestAge(birthDate, firstDay);
  const pensionAge = person.pensionAge ?? computeStandardPensionAge(sex, birthDate);
  const dayAfterExit = exitDate && addDays(exitDate, 1);
  const [dayAfterService] = [computePensionStart(birthDate, pensionAge), dayAfterExit].sort();
  const serviceMonths = countMonths(entryDate, firstDay);
  const finalServiceMonths = Math.max(serviceMonths, countMonths(entryDate, dayAfterService));
  const yearsToExit = dayAfterExit ? roundMonthsToYears(countMonths(firstDay, dayAfterExit)) : Infinity;
  return {
    birthYear: parseDate(birthDate)[0],
    age,
    hasCompleted50Years: countMonths(birthDate, firstDay) >= 600,
    yearsToGo: Math.max(0, computeGridPensionAge(birthDate, pensionAge, firstDay) - age),
    yearsToExit,
    serviceMonths,
    serviceYears: roundMonthsToYears(serviceMonths),
    finalServiceMonths,
    frozenMonths: frozenDate ? countMonths(entryDate, addDays(frozenDate, 1)) : Infinity,
    financialYears: countBalanceSheetDays(promiseDate, date),
    // Negative once vested. A Teilwert also projects the withdrawal of past years.
    yearsToVesting: VESTING_YEARS - Math.floor(countMonths(promiseDate, firstDay) / 12),
    monthsToEndDate: endDate ? Math.max(0, countMonths(firstDay, addDays(endDate, 1))) : Infinity,
    monthsToPension: Math.max(0, countMonths(firstDay, computePensionStart(birthDate, pensionAge))),
    monthsToEndAge: endAge ? Math.max(0, countMonths(firstDay, computePensionStart(birthDate, endAge))) : Infinity,
  };
}

/** Only those results on which the provision of `benefit` under `method` may depend. */
function listDeterminants(person: PersonRecord, date: string, benefit: string, method: Method): unknown[] {
  const rules = applyDateRules(person, date);
  const { birthYear, age, yearsToGo, serviceMonths, finalServiceMonths, frozenMonths, financialYears } = rules;
  if (benefit === "abfertigung") {
    if (person.entryDate >= "2003-01-01") return ["no claim"];
    if (method === "gegenwartswert") {
      return [getAbfertigungMonths(Math.min(serviceMonths, frozenMonths)), rules.hasCompleted50Years];
    }
    const finalStep = getAbfertigungMonths(Math.min(finalServiceMonths, frozenMonths));
    // A freeze in the past ends attribution, so that only the step of the scale remains.
    return [
      birthYear,
      age,
      Math.min(yearsToGo, rules.yearsToExit),
      finalStep,
      frozenMonths < serviceMonths ? "frozen" : serviceMonths,
    ];
  }
  if (benefit === "jubilaeum") {
    const jubilees = JUBILEE_YEARS.filter((years) => 12 * years > serviceMonths && 12 * years <= finalServiceMonths);
    if (jubilees.length === 0) return ["no claim"];
    return [birthYear, age, yearsToGo, serviceMonths, jubilees, method === "gegenwartswert" && financialYears];
  }
  if (person.status === "orphan") return [Math.min(rules.monthsToEndAge, rules.monthsToEndDate)];
  const inPayment = [birthYear, age, rules.monthsToEndDate];
  if (person.status === "retired" || person.status === "survivor") return inPayment;
  // A future pension with an end has its true duration.
  if (person.endDate && person.status !== "invalid") inPayment.push(rules.monthsToPension);
  if (person.status !== "active" || yearsToGo === 0) return [...inPayment, yearsToGo];
  const accrual = {
    gegenwartswert: [financialYears],
    puc: [serviceMonths, Math.max(0, rules.yearsToVesting)],
    teilwert: [rules.serviceYears, rules.yearsToVesting],
  };
  return [...inPayment, yearsToGo, ...accrual[method]];
}

/** Each day of a sweep of `field`, and whether the provision and the determinants differ from the day before. */
function sweepDate(person: PersonRecord, field: string, date: string, benefit: string, method: Method) {
  const people = Array.from({ length: SWEEP_DAYS }, (_, index): PersonRecord => {
    return { ...person, [field]: addDays(person[field], index + 1 - SWEEP_DAYS) };
  }).filter(
    ({ entryDate, promiseDate, exitDate, endDate }) =>
      [promiseDate, endDate].every((day) => !(day < entryDate)) && !(exitDate <= date),
  );
  if (people.length === 0) return [];
  const testCase: ProvisionTestCase = { benefit, date, ...METHODS[method] };
  const rows = evaluateProvisionRows(people, testCase);
  expect(rows.filter(({ provision }) => typeof provision !== "number")).toEqual([]);
  const determinants = people.map((row) => listDeterminants(row, date, benefit, method).join());
  return people.slice(1).map((row, index) => ({
    day: row[field] as string,
    hasMoved: Math.abs(rows[index + 1].provision - rows[index].provision) > 1e-6,
    hasRule: determinants[index + 1] !== determinants[index],
  }));
}

const PENSION_ARBITRARY = generatePensionRows(ALL_STATUSES).map(([row]): PersonRecord => {
  return { ...row, promiseDate: row.promiseDate ?? row.entryDate };
});
const ACTIVE_ARBITRARY = PENSION_ARBITRARY.filter(({ status }) => status === "active");
/** The sweep of `exitDate` crosses the day of the 35-year jubilee. */
const EXIT_NEAR_JUBILEE_ARBITRARY = EMPLOYEE_ARBITRARY.filter(({ entryDate }) => entryDate >= "1994-01-01").map(
  (person): PersonRecord => ({ ...person, exitDate: addMonths(person.entryDate, 35 * 12 + 6) }),
);

describe("a change of one day moves a provision only where a rule says so", () => {
  test.each<[string, string, fc.Arbitrary<PersonRecord>]>([
    ["pension", "birthDate", PENSION_ARBITRARY],
    ["pension", "entryDate", ACTIVE_ARBITRARY],
    ["pension", "promiseDate", ACTIVE_ARBITRARY],
    ["pension", "endDate", PENSION_ARBITRARY],
    ["abfertigung", "birthDate", EMPLOYEE_ARBITRARY],
    ["abfertigung", "entryDate", EMPLOYEE_ARBITRARY],
    ["abfertigung", "frozenDate", EMPLOYEE_ARBITRARY],
    ["abfertigung", "exitDate", EMPLOYEE_ARBITRARY],
    ["jubilaeum", "birthDate", EMPLOYEE_ARBITRARY],
    ["jubilaeum", "entryDate", EMPLOYEE_ARBITRARY],
    ["jubilaeum", "exitDate", EXIT_NEAR_JUBILEE_ARBITRARY],
  ])("%s: %s", async (benefit, field, people) => {
    let moveCount = 0;
    await fc.assert(
      fc.property(
        people.filter((person) => person[field] !== undefined),
        fc.constantFrom(...VALUATION_DATES),
        fc.constantFrom<Method>("puc", "teilwert", "gegenwartswert"),
        (person, date, method) => {
          const moves = sweepDate(person, field, date, benefit, method).filter(({ hasMoved }) => hasMoved);
          moveCount += moves.length;
          expect(moves.filter(({ hasRule }) => !hasRule)).toEqual([]);
        },
      ),
      { numRuns: 15 },
    );
    expect(moveCount).toBeGreaterThan(0);
  });
});

describe("on 31 December 2026, the days within a year on which a provision moves", () => {
  const member = {
    ...{ sex: "m", birthDate: "1975-12-20", status: "active", entryDate: "2001-12-20", promiseDate: "2015-12-20" },
    ...{ pension: 12_000, salary: 5000 },
  };

  test.each<[string, Method, string, PersonRecord, string[]]>([
    // The year of birth selects the generation, and the nearest age on 1 January changes after 1 July.
    ["pension", "puc", "birthDate", {}, ["1975-01-01", "1975-07-02"]],
    // 25 years and 7 months round up, and 25 years and 6 months down.
    ["pension", "teilwert", "entryDate", {}, ["2001-06-02"]],
    ["pension", "gegenwartswert", "promiseDate", {}, ["2015-01-01"]],
    ["pension", "gegenwartswert", "entryDate", {}, []],
    ["abfertigung", "gegenwartswert", "birthDate", { birthDate: "1977-06-01" }, ["1977-01-02"]],
    ["abfertigung", "gegenwartswert", "entryDate", { entryDate: "2002-06-01" }, ["2002-01-02"]],
    // A member with a promise is valued to the pension age, whatever the exit.
    ["pension", "puc", "exitDate", { exitDate: "2030-12-31" }, []],
    // The 35th year is complete at the end of 19 December 2036.
    ["jubilaeum", "puc", "exitDate", { exitDate: "2037-06-01" }, ["2036-12-19"]],
    // The tenth year is complete at the end of 19 December 2011.
    ["abfertigung", "puc", "frozenDate", { frozenDate: "2012-06-01" }, ["2011-12-19"]],
  ])("%s, %s: %s", (benefit, method, field, overrides, expectedDays) => {
    const days = sweepDate({ ...member, ...overrides }, field, "2026-12-31", benefit, method);
    expect(days.filter(({ hasMoved }) => hasMoved).map(({ day }) => day)).toEqual(expectedDays);
  });
});
