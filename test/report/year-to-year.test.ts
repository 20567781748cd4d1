// Reports of several years for made-up people. Each year starts from the file of the year before.
import { readFileSheets } from "../../src/import/read-file.ts";
import { toSerialDay } from "../../src/kernel/calendar.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { createReportTable } from "../../src/report/inputs.ts";
import { readYearRecord } from "../../src/report/record.ts";
import { getReportedProvision } from "../../src/report/report.ts";
import { parseUserSettings } from "../../src/report/settings.ts";
import { buildReportSheets } from "../../src/report/sheets/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { buildListFromRecords, evaluatePersonProvision, type PersonRecord } from "../functions/year-end/support.ts";
import { createConfirmedReport } from "./support.ts";

interface YearInput {
  people: PersonRecord[];
  settings?: object;
  table?: string;
}

async function runYears(firstYear: number, years: YearInput[]) {
  const reports = [];
  let record;
  for (const [index, { people, settings = {}, table = index === 0 ? "AVOE1999P" : undefined }] of years.entries()) {
    const user = {
      date: toSerialDay(firstYear + index, 12, 31),
      table: table === undefined ? undefined : createReportTable(table, ""),
      settings: parseUserSettings(Object.entries(settings)),
    };
    const members = buildListFromRecords(...people);
    const { report, missingKeys } = createConfirmedReport({ user, record, members, findings: [], source: "" });
    expect(missingKeys).toEqual([]);
    reports.push(report!);
    const file = await serializeXlsx(runJobSync(buildReportSheets(report!)));
    record = readYearRecord(await readFileSheets(file, "report.xlsx"), "report.xlsx");
  }
  return reports;
}

const findResult = (report: any, benefit: string, standard: string) =>
  report.results.find((result: any) => result.benefit === benefit && result.standard === standard);

function evaluateTaxPension(person: PersonRecord, year: number, table = "AVOE1999P", options = ""): number {
  return evaluatePersonProvision(person, { benefit: "pension", standard: "tax", date: `${year}-12-31`, table, options })
    .provision;
}

const ACTIVE = { sex: "m", birthDate: "1977-01-01", status: "active", entryDate: "2000-01-01" };
const RETIRED = { sex: "m", birthDate: "1951-02-08", status: "retired", pension: 24000 };

describe("the Gegenwartswert", () => {
  test("of a jubilee is continued from the year of entry", async () => {
    const years = [2023, 2024, 2025, 2026].map((year, index) => ({
      people: [{ ...ACTIVE, birthDate: "1995-01-01", entryDate: "2023-01-01", salary: 5000 * 1.03 ** (year - 2026) }],
      settings: index === 0 ? { "jubilaeum.plan": "25=1", decrements: false } : {},
    }));
    // Each rise buys its own level premium, in advance at 6 %, until the jubilee at the end of 2047.
    const accumulate = (count: number) => (1.06 * (1.06 ** count - 1)) / 0.06;
    const rises = [1.03 ** -3, 1.03 ** -2 - 1.03 ** -3, 1.03 ** -1 - 1.03 ** -2, 1 - 1.03 ** -1];
    const expected = rises.reduce(
      (sum, rise, index) => sum + (5000 * rise * accumulate(4 - index)) / accumulate(25 - index),
      0,
    );
    const last = (await runYears(2023, years)).at(-1);
    expect(getReportedProvision(findResult(last, "jubilaeum", "tax"))).toBeCloseTo(expected, 2);
  });

  test("takes last year's provision from the list before the record", async () => {
    const person = { ...ACTIVE, pension: 12000 };
    const takenOver = { ...person, previousProvision: 30000 };
    const [, report] = await runYears(2025, [{ people: [person] }, { people: [takenOver] }]);
    expect(getReportedProvision(findResult(report, "pension", "tax"))).toBeCloseTo(
      evaluateTaxPension(takenOver, 2026),
      6,
    );
  });

  test("stays positive after a later pension age, and at the present value after a cut", async () => {
    const before = [
      { ...ACTIVE, entryDate: "2024-01-01", pension: 12000, pensionAge: 60 },
      { ...ACTIVE, pension: 12000 },
    ];
    const after = [
      { ...before[0], pensionAge: 65 },
      { ...before[1], pension: 3000 },
    ];
    const [first, second] = await runYears(2025, [{ people: before }, { people: after }]);
    const { provision, presentValue } = findResult(second, "pension", "tax").provisions.columns;
    expect(provision[0]).toBeGreaterThan(findResult(first, "pension", "tax").provisions.columns.provision[0]);
    expect(provision[1]).toBeCloseTo(presentValue[1], 6);
  });

  test.each([
    ["pastSalaryGrowth", {}, ""],
    ["pension.pastSalaryGrowth", { "jubilaeum.pastSalaryGrowth": 0.03 }, "pastSalaryGrowth=0.03"],
  ])("of a plain amount beside jubilees, with the setting %s", async (key, others, options) => {
    const person = { ...ACTIVE, salary: 5000, pension: 12000 };
    const [report] = await runYears(2026, [
      { people: [person], settings: { "jubilaeum.plan": "35=2", [key]: 0.03, ...others } },
    ]);
    expect(getReportedProvision(findResult(report, "pension", "tax"))).toBeCloseTo(
      evaluateTaxPension(person, 2026, "AVOE1999P", options),
      6,
    );
  });
});

test("amounts that were fixed by default can follow pay a year later", async () => {
  const people = [{ ...ACTIVE, salary: 5000, pension: 12000 }];
  const [first, second] = await runYears(2025, [
    { people, settings: { "jubilaeum.plan": "35=2", pastSalaryGrowth: 0.03 } },
    { people, settings: { "pension.pastSalaryGrowth": 0.03 } },
  ]);
  expect(first.inputs.settings["tax.pension.salaryGrowth"]).toBe(0);
  expect(second.inputs.settings["tax.pension.salaryGrowth"]).toBeUndefined();
});

test("a change of table is spread over three years, except for active members", async () => {
  const active = { ...ACTIVE, pension: 12000 };
  const people = [RETIRED, active];
  const reports = await runYears(2025, [{ people }, { people, table: "AT2008" }, { people }, { people }, { people }]);
  const difference = evaluateTaxPension(RETIRED, 2026, "AT2008") - evaluateTaxPension(RETIRED, 2026);
  expect(Math.abs(difference)).toBeGreaterThan(1000);
  let previousProvision = evaluateTaxPension(active, 2025);
  for (const [index, share] of [2 / 3, 1 / 3, 0, 0].entries()) {
    const year = 2026 + index;
    previousProvision = evaluateTaxPension({ ...active, previousProvision }, year, "AT2008");
    const expected = evaluateTaxPension(RETIRED, year, "AT2008") - share * difference + previousProvision;
    expect(getReportedProvision(findResult(reports[index + 1], "pension", "tax"))).toBeCloseTo(expected, 4);
  }
});

describe("past service cost", () => {
  const BASIS = { "ias19.interest": 0.035, growth: 0, salaryGrowth: 0, pastSalaryGrowth: 0, spouseAgeGap: 3 };
  const SHARE = { ...ACTIVE, salary: 5000, pensionShare: 0.2 };

  async function rollForward(before: PersonRecord, after: PersonRecord, benefit = "pension", basis = {}, change = {}) {
    const [, report] = await runYears(2025, [
      { people: [before], settings: { ...BASIS, ...basis } },
      { people: [after], settings: { "ias19.interest": 0.035, ...change } },
    ]);
    return findResult(report, benefit, "ias19").rollForward;
  }

  function evaluateObligation(person: PersonRecord, benefit: string, salaryGrowth: number): number {
    const options = `salaryGrowth=${salaryGrowth}${benefit === "pension" ? "; spouseAgeGap=3" : ""}`;
    return evaluatePersonProvision(person, { benefit, standard: "ias19", table: "AVOE1999P", interest: 0.035, options })
      .provision;
  }

  test.each([
    ["another share of pay", "pension", 0.02, SHARE, { pensionShare: 0.25 }],
    ["a new survivor's share", "pension", 0.02, SHARE, { survivorShare: 0.6 }],
    ["a new invalidity share", "pension", 0.02, SHARE, { invalidityShare: 1 }],
    ["another fixed amount", "pension", 0, { ...ACTIVE, pension: 12000 }, { pension: 15000 }],
    ["a cut at the same pay", "pension", 0.02, { ...ACTIVE, salary: 5000, pension: 12000 }, { pension: 6000 }],
    ["a freeze", "abfertigung", 0.02, { ...SHARE, entryDate: "2002-06-01" }, { frozenDate: "2026-06-30" }],
  ])("is the effect of %s", async (_, benefit, salaryGrowth, person, change) => {
    const changed = { ...person, ...change };
    const expected =
      evaluateObligation(changed, benefit, salaryGrowth) - evaluateObligation(person, benefit, salaryGrowth);
    expect(Math.abs(expected)).toBeGreaterThan(100);
    expect((await rollForward(person, changed, benefit, { salaryGrowth })).pastServiceCost).toBeCloseTo(expected, 4);
  });

  test.each([
    ["pay", SHARE, { salary: 6000 }],
    ["an amount that follows pay", { ...ACTIVE, pension: 12000 }, { pension: 15000 }],
    ["a pension in payment", RETIRED, { pension: 28000 }],
  ])("excludes a rise of %s, which is experience", async (_, person, change) => {
    const lines = await rollForward(person, { ...person, ...change }, "pension", { salaryGrowth: 0.02 });
    expect(lines.pastServiceCost).toBe(0);
    expect(lines.experience).toBeGreaterThan(5000);
  });

  test("excludes a change of decrements, which is one of method", async () => {
    const lines = await rollForward(SHARE, SHARE, "abfertigung", {}, { "abfertigung.decrements": false });
    expect(lines).toMatchObject({ pastServiceCost: 0, demographic: 0 });
    expect(Math.abs(lines.method)).toBeGreaterThan(100);
  });
});
