import { toSerialDay } from "../../../src/kernel/calendar.ts";
import { ROLL_FORWARD_PARTS } from "../../../src/kernel/obligation/views/roll-forward.ts";
import { listAbfertigungExits } from "../../../src/kernel/obligation/views/abfertigung-exits.ts";
import { runJobSync } from "../../../src/kernel/job.ts";
import { openReportYears } from "../../../src/report/report-years.ts";
import { evaluatePersonProvision, type PersonRecord } from "../../functions/year-end/support.ts";
import { createConfirmedReport } from "../support.ts";
import {
  ANNA,
  BERND,
  CARL,
  changeStaff,
  createRecord,
  createRequest,
  DORA,
  findResult,
  formatFindings,
  runNextYear,
  serializeColumns,
  STAFF,
} from "./support.ts";

const IAS19 = { settings: { "ias19.interest": 0.035, salaryGrowth: 0, growth: 0 } };
const WITHOUT_IDS = { mapping: serializeColumns(["Geburtsdatum", "birthDate"]) };
const removeNames = (people: PersonRecord[]) => people.map(({ name: _, ...person }) => person);
const reverseRows = (people: PersonRecord[]) =>
  people.toReversed().map((person, index) => ({ ...person, id: index + 1 }));

function countMovements(before: PersonRecord[], after: PersonRecord[], options = {}) {
  const { report } = createConfirmedReport(createRequest(after, { ...options, record: createRecord(before, options) }));
  const { joined, left } = report!.benefits[0].headCounts!;
  return { joined, left };
}

test("a birth date corrected by a day gives a note, and continues the tax figure", () => {
  const change = { birthDate: "1972-03-05", pension: 24000 };
  const outcome = runNextYear(STAFF, changeStaff(2, change), IAS19);
  expect(outcome.questions).toEqual([]);
  expect(formatFindings(outcome)).toContain("Bernd Beispiel (id 2), from 1972-03-04 to 1972-03-05");
  const taxPension = { benefit: "pension", standard: "tax", table: "AVOE1999P" };
  const previousProvision = evaluatePersonProvision(BERND, { ...taxPension, date: "2025-12-31" }).provision;
  const expected = evaluatePersonProvision({ ...BERND, ...change, previousProvision }, taxPension).provision;
  expect(findResult(outcome, "pension").provisions.columns.provision[1]).toBeCloseTo(expected, 6);
  const lines = findResult(outcome, "pension", "ias19").rollForward!;
  expect(ROLL_FORWARD_PARTS.reduce((sum, part) => sum + (lines[part] ?? 0), 0)).toBeCloseTo(lines.closing!, 6);
});

describe.each([
  ["with ids and names", (people: PersonRecord[]) => people, (people: PersonRecord[]) => people, {}],
  ["with ids only", removeNames, removeNames, {}],
  ["with renumbered ids", (people: PersonRecord[]) => people, reverseRows, {}],
  ["with names only", (people: PersonRecord[]) => people, reverseRows, WITHOUT_IDS],
])("a list %s keeps the person", (_, toLastYear, toThisYear, options) => {
  test.each([
    ["swapped day and month", 2, { birthDate: "1972-04-03" }],
    ["another birth date", 2, { birthDate: "1968-10-30" }],
    ["a pensioner's corrected birth year", 3, { birthDate: "1951-06-05" }],
    ["a corrected entry", 2, { entryDate: "1997-09-01" }],
    ["a corrected sex", 2, { sex: "f" }],
    ["retirement, without an entry", 2, { status: "retired", entryDate: "", salary: "" }],
  ])("after %s", (_, id, change) => {
    expect(countMovements(toLastYear(STAFF), toThisYear(changeStaff(id, change)), options)).toEqual({
      joined: {},
      left: {},
    });
  });
});

test("a row number does not identify a person", () => {
  const after = removeNames(changeStaff(2, { birthDate: "1968-10-30" }));
  expect(countMovements(removeNames(STAFF), after, WITHOUT_IDS)).toEqual({
    joined: { active: 1 },
    left: { active: -1 },
  });
});

test("a reassigned id with another name and birth date is a new person", () => {
  const after = changeStaff(2, { name: "Emil Anders", birthDate: "1968-10-30" });
  expect(countMovements(STAFF, after)).toEqual({ joined: { active: 1 }, left: { active: -1 } });
});

test.each([["f"], ["m"]])("a survivor (%s) with the id and name of the deceased is a new person", (sex) => {
  const outcome = runNextYear(
    STAFF,
    changeStaff(3, { sex, birthDate: "1953-06-05", status: "survivor", pension: 14400 }),
  );
  expect(outcome.report!.benefits[0].headCounts).toMatchObject({ joined: { survivor: 1 }, left: { retired: -1 } });
});

describe("the estimate of Abfertigung paid", () => {
  // Bernd and Dora have more than 25 years of service, which gives 12 months of 14/12 salaries.
  const FULL_AMOUNT = 14 * 5200;
  const getPaid = (outcome: any) => 0 - findResult(outcome, "abfertigung", "ias19").rollForward!.benefitsPaid!;

  test.each([
    ["retirement", { status: "retired" }, FULL_AMOUNT, "72,800.00"],
    ["invalidity", { status: "invalid" }, FULL_AMOUNT, "72,800.00"],
    ["death", { status: "survivor", sex: "f", birthDate: "1974-01-09", pension: 9000 }, FULL_AMOUNT / 2, "36,400.00"],
  ])("on %s is the claim, with the name", (cause, change, expected, text) => {
    const outcome = runNextYear(STAFF, changeStaff(2, change), IAS19);
    expect(getPaid(outcome)).toBeCloseTo(expected, 6);
    expect(formatFindings(outcome)).toContain(`paid on ${cause}: Bernd Beispiel (id 2), ${text}`);
  });

  test("for a row excluded as died is half the claim, for the share with heirs", () => {
    const settings = { ...IAS19.settings, dependants: 0.8 };
    const { report } = runNextYear(STAFF, STAFF, { settings });
    const years = runJobSync(openReportYears(report!.inputs, report!.previous));
    const [previous, current] = [years.lastYear!, years.thisYear].map((year) =>
      runJobSync(year.value({ benefit: "abfertigung", standard: "ias19" })),
    );
    const people: any = current.portfolio.people.map((person) =>
      person!.id === 2 ? { ...person, exclusion: "died" } : person,
    );
    const exits = listAbfertigungExits(
      previous,
      { ...current, portfolio: { ...current.portfolio, people } },
      years.people.matches,
    );
    expect(exits).toEqual([{ index: 1, cause: "death", amount: expect.closeTo(0.8 * 0.5 * FULL_AMOUNT, 6) }]);
  });

  test.each([
    ["is missing", [ANNA, BERND, CARL]],
    ["has an exit date", changeStaff(4, { exitDate: "2026-05-31" })],
  ])("is 0 for a younger member who %s, with the name", (_, after) => {
    const outcome = runNextYear(STAFF, after, IAS19);
    expect(getPaid(outcome)).toBe(0);
    expect(formatFindings(outcome)).toContain("nothing is taken as paid to: Dora Probe (id 4)");
  });

  test.each([
    ["2025-05-31", 14 * 3000],
    ["2025-01-31", 0],
  ])("for an exit on %s depends on the earliest pension age", (exitDate, expected) => {
    // He is 62 on 10 March, and the Korridorpension starts at 62 for those born up to 1963.
    const member = { ...DORA, sex: "m", birthDate: "1963-03-10" };
    const lastYear = { ...IAS19, user: { date: toSerialDay(2024, 12, 31) } };
    const leaver = { ...member, exitDate };
    expect(getPaid(runNextYear([ANNA, member], [ANNA, leaver], IAS19, lastYear))).toBeCloseTo(expected, 6);
  });

  test("gives way to the booked amount", () => {
    const settings = { ...IAS19.settings, "abfertigung.benefitsPaid": 70000 };
    const outcome = runNextYear(STAFF, changeStaff(2, { status: "retired" }), { settings }, IAS19);
    expect(getPaid(outcome)).toBe(70000);
    expect(formatFindings(outcome)).not.toContain("Estimated as paid");
  });
});
