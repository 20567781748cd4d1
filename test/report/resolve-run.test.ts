import { readFileSync } from "node:fs";
import { readFileSheets } from "../../src/import/read-file.ts";
import { toSerialDay } from "../../src/kernel/calendar.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { createReportTable, createValuationCases, getAssumptionArguments } from "../../src/report/inputs.ts";
import { readYearRecord } from "../../src/report/record.ts";
import { resolveRun } from "../../src/report/resolve-run.ts";
import { getSettingValue, parseUserSettings, withSettings } from "../../src/report/settings.ts";
import { buildReportSheets } from "../../src/report/sheets/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { createConfirmedReport, getReportSamplePath, getValuesByLabel, readReportSheets } from "./support.ts";

const DATE = toSerialDay(2026, 12, 31);
const TABLE = createReportTable("AVOE1999P", "");
const TAX_PENSION = { benefit: "pension", standard: "tax" } as const;

const createInput = (settings: object, others = {}) => ({
  settings: parseUserSettings(Object.entries(settings)),
  ...others,
});
const createRecord = (settings: object, benefits: any = ["pension", "abfertigung"]) => ({
  firm: "Made up",
  isMadeUp: false,
  date: toSerialDay(2025, 12, 31),
  table: TABLE,
  settings: withSettings({}, Object.entries(settings)),
  cases: createValuationCases(benefits, ["ugb", "tax", "ias19"]),
  members: [],
  provisions: {},
});

const ACTIVE = { sex: "m", birthDate: "1975-03-14", status: "active", entryDate: "1998-09-01", salary: 5000 };
const PROMISED = { ...ACTIVE, pension: 12000 };
const RETIRED = { sex: "m", birthDate: "1951-02-08", status: "retired", pension: 24000 };

function createList(people: object[]) {
  const header = [...new Set(people.flatMap(Object.keys))];
  return [["id", ...header], ...people.map((person, index) => [index + 1, ...header.map((key) => person[key] ?? "")])];
}

function runReport(people: object[], settings: object, { record = undefined as any, ...others } = {}) {
  const user = createInput(settings, { table: TABLE, date: record ? undefined : DATE, ...others });
  return createConfirmedReport({ user, record, members: createList(people), findings: [], source: "" });
}

describe("precedence", () => {
  test("is user, record, default, and each value has its origin", () => {
    const record = createRecord({ "ugb.interest": 0.02, "pension.benefitsPaid": 5, method: "puc", growth: 0.02 });
    const run = resolveRun({ user: createInput({ growth: "3%" }, { firm: "New" }), record, defaults: { date: 1 } });
    expect(run).toMatchObject({ firm: "New", date: DATE, table: TABLE });
    expect(run.settings).toEqual({ method: "puc", growth: 0.03 });
    expect(run.origins).toMatchObject({ firm: "user", date: "record", table: "record" });
    expect(run.origins.settings).toEqual({ method: "record", growth: "user" });
    expect(resolveRun({ user: {}, defaults: { date: DATE } }).origins).toMatchObject({ date: "default" });
    expect(() => resolveRun({ user: {} })).toRefuse("missing", { name: "valuationDate" });
  });

  test("an empty value removes the record's setting", () => {
    expect(resolveRun({ user: createInput({ growth: "" }), record: createRecord({ growth: 0.02 }) }).settings).toEqual(
      {},
    );
  });

  test.each([
    [{ "ias19.growth": 0.01 }, { growth: 0.03 }, [0.03, undefined, 0.03], ["ias19.growth"]],
    [{ "tax.growth": 0.01 }, { growth: 0.03 }, [0.03, 0.01, 0.03], []],
    [{ growth: 0.01 }, { "ias19.growth": 0.03 }, [0.01, undefined, 0.03], []],
    [{ "pension.growth": 0.01 }, { "ias19.growth": 0.03 }, [0.01, undefined, 0.03], ["pension.growth"]],
    [
      { "pension.growth": 0.01, "ugb.pension.growth": 0.02 },
      { growth: 0.03 },
      [0.03, undefined, 0.03],
      ["ugb.pension.growth", "pension.growth"],
    ],
  ])("the record's %j does not shadow the user's %j", (recorded, given, expected, overriddenKeys) => {
    const run = resolveRun({ user: createInput(given), record: createRecord(recorded, ["pension"]) });
    expect(run.cases.map((each) => getSettingValue(run.settings, each, "growth"))).toEqual(expected);
    expect(run.overriddenKeys).toEqual(overriddenKeys);
  });

  test("a benefit that the list has columns for is valued unless the user excludes it", () => {
    const [record, facts] = [createRecord({}, ["abfertigung"]), { fields: ["salary", "pension"] }];
    expect(resolveRun({ user: {}, record }, facts).origins.benefits).toEqual({
      pension: "default",
      abfertigung: "record",
    });
    expect(resolveRun({ user: { benefits: { pension: false } }, record }, facts).benefits).toEqual(["abfertigung"]);
    expect(resolveRun({ user: {}, record: createRecord({}, ["jubilaeum"]) }, { fields: [] }).benefits).toEqual([
      "jubilaeum",
    ]);
  });

  test("an unused setting is refused, unless its key is optional", () => {
    const user = createInput({ onCosts: 0.08 }, { date: DATE });
    expect(resolveRun({ user }).refusal).toBeRefusal("settingUnused", { key: "onCosts" });
    const { refusal, settings } = resolveRun({ user: { ...user, optionalKeys: ["onCosts"] } });
    expect([refusal, settings]).toEqual([undefined, {}]);
  });

  test("the record's group is not passed to another table", () => {
    const record = createRecord({ group: "workers" });
    expect(resolveRun({ user: {}, record }).settings).toEqual({ group: "workers" });
    expect(resolveRun({ user: { table: createReportTable("AT2008", "") }, record }).settings).toEqual({});
  });
});

describe("missing settings", () => {
  const IAS19 = { "ias19.interest": 0.04 };
  const JUBILEES = { "jubilaeum.plan": "25=1, 35=2" };

  test("are returned together, without a report", () => {
    const selection = { table: null, benefits: { jubilaeum: true }, standards: { ugb: true, ias19: true } };
    const { missingKeys, report } = runReport([PROMISED], {}, selection);
    expect(report).toBeUndefined();
    expect(missingKeys.join(" ")).toBe(
      "table ugb.interest ias19.interest method salaryGrowth growth jubilaeum.plan pastSalaryGrowth",
    );
  });

  test.each<[string, object[], object, string[]]>([
    ["0 is an answer", [PROMISED], { ...IAS19, salaryGrowth: 0, growth: 0 }, []],
    ["tax law anticipates no growth", [PROMISED], {}, []],
    ["a pensioner has no pay", [RETIRED], IAS19, ["growth"]],
    [
      "own rates",
      [
        { ...RETIRED, pensionGrowth: "0" },
        { ...ACTIVE, salaryGrowth: 0.02 },
      ],
      IAS19,
      [],
    ],
    ["one member without an own rate", [ACTIVE, { ...ACTIVE, salaryGrowth: 0.02 }], IAS19, ["salaryGrowth"]],
    ["a member without a claim", [{ ...ACTIVE, entryDate: "2010-01-01" }], IAS19, []],
    [
      "a rate for one benefit",
      [PROMISED],
      { ...IAS19, "pension.salaryGrowth": 0, growth: 0 },
      ["abfertigung.salaryGrowth"],
    ],
    ["a jubilee in months of pay", [ACTIVE], JUBILEES, ["pastSalaryGrowth"]],
    ["a stated past rate of 0", [ACTIVE], { ...JUBILEES, pastSalaryGrowth: 0 }, []],
    ["a jubilee of a fixed amount", [ACTIVE], { "jubilaeum.plan": "35=0+500" }, []],
    ["a deduction for jubilees", [ACTIVE], { ...JUBILEES, jubileeDeduction: 0.1 }, []],
    ["an entry in the financial year", [{ ...ACTIVE, entryDate: "2026-01-01" }], JUBILEES, []],
    ["a share of pay", [{ ...ACTIVE, pensionShare: 0.2 }], {}, ["pastSalaryGrowth"]],
    ["a pension with an own rate", [{ ...PROMISED, salaryGrowth: 0.02 }], {}, ["pastSalaryGrowth"]],
    ["a pension with a stated rate", [PROMISED], { ...IAS19, salaryGrowth: 0.02, growth: 0 }, ["pastSalaryGrowth"]],
  ])("%s", (_, people, settings, expected) => {
    const { missingKeys, report } = runReport(people, settings);
    expect([missingKeys, report === undefined]).toEqual([expected, expected.length > 0]);
  });
});

test.each([
  [{ salaryGrowth: 0 }, "salaryGrowth=0"],
  [{ salaryGrowth: 0.03, "pension.salaryGrowth": 0 }, "salaryGrowth=0"],
  [{ salaryGrowth: 0.03 }, ""],
  [{ salaryGrowth: 0, "ias19.salaryGrowth": 0.03 }, ""],
  [{}, ""],
])("with %j, the tax valuation of pensions gets the options %j", (settings, expected) => {
  expect(getAssumptionArguments(withSettings({}, Object.entries(settings)), TAX_PENSION)[1]).toBe(expected);
});

test("the assumptions sheet shows origins, and an option without a label", () => {
  const first = runReport([RETIRED], { "ias19.interest": 0.04, growth: 0.02, ageShift: 1 }).report!;
  const record = { ...first.inputs, provisions: {} };
  const { report } = runReport([RETIRED], { "ias19.interest": 0.03 }, { record });
  const rows = runJobSync(buildReportSheets(report!)).find(({ name }) => name === "Assumptions")!.rows as any[][];
  expect(getValuesByLabel(rows, "Pensions", "Interest")).toEqual([0.06, 0.03, "given; Tax law: prescribed"]);
  expect(getValuesByLabel(rows, "Pensions", "ageShift")).toEqual([1, 1, "last year"]);
  expect(getValuesByLabel(rows, "Pensions", "Pension payments a year")).toEqual([12, 12, "default"]);
  expect(rows.flat()).toContain(
    "Given for this report: Table. From last year's report: Valuation date, Pensions, Tax law, IAS 19.",
  );
});

describe("a record of format version 1", () => {
  const people = [{ ...RETIRED, pensionGrowth: 0.02 }];
  const getTaxTotal = ({ results }) => results.find(({ standard }) => standard === "tax").totals.provision;

  /** The record of a report with `settings`, relabelled as version 1 and without the row of `omittedKey`. */
  async function createVersion1Record(settings: object, omittedKey?: string) {
    const { Inputs } = await readReportSheets(
      await serializeXlsx(runJobSync(buildReportSheets(runReport(people, settings).report!))),
    );
    const grid = Inputs.filter(([key]) => key !== omittedKey && !/^#?checksum/.test(key)).map((row) =>
      row[0] === "version" ? ["version", 1] : row,
    );
    return readYearRecord([{ name: "Inputs", grid }], "f.xlsx");
  }

  test("is recomputed with pensionGrowthAgreed=true, which this year does not inherit", async () => {
    const record = await createVersion1Record({ pensionGrowthAgreed: true }, "pensionGrowthAgreed");
    const report = runReport(people, {}, { record }).report!;
    expect(report.findings.filter(({ message }) => message.includes("its inputs now give"))).toEqual([]);
    expect(getTaxTotal(report)).toBe(getTaxTotal(runReport([RETIRED], {}, { date: report.inputs.date }).report!));
    const calls = runJobSync(buildReportSheets(report, { isLive: true }))
      .at(-1)!
      .rows.flat() as any[];
    const formulas = calls.flatMap((cell) => (cell?.formula?.includes("pensionGrowthAgreed") ? cell.formula : []));
    expect(formulas).toEqual([expect.stringMatching(/^AVOE_ROLLFORWARD.*"pensionGrowthAgreed="&'Last year'!/)]);
  });

  test.each(["true", "false"])("passes on a stated pensionGrowthAgreed=%s", async (pensionGrowthAgreed) => {
    const record = await createVersion1Record({ pensionGrowthAgreed });
    expect(resolveRun({ user: {}, record }).settings).toEqual({ pensionGrowthAgreed });
  });

  test("does not answer for a growth rate that it leaves unstated", async () => {
    const sample = readYearRecord(
      await readFileSheets(readFileSync(getReportSamplePath("report-v1.xlsx")), "f.xlsx"),
      "f.xlsx",
    );
    const record = {
      ...sample,
      settings: withSettings(sample.settings, [
        ["salaryGrowth", ""],
        ["growth", ""],
      ]),
    };
    const interest = { "ugb.interest": 0.02, "ias19.interest": 0.04 };
    expect(runReport([PROMISED], interest, { record }).missingKeys).toEqual(["salaryGrowth", "growth"]);
    expect(runReport([PROMISED], { ...interest, salaryGrowth: 0.03, growth: 0 }, { record }).report).toBeDefined();
  });
});
