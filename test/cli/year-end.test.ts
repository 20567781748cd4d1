import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { AVOE_PROVISION } from "../../src/functions/year-end/index.ts";
import {
  BENEFIT_SHARE_OPTIONS,
  FIRST_YEAR_FLAGS,
  getReportSamplePath,
  getValuesByLabel,
  PROMISES_2026,
  readReportSheets,
  SECOND_YEAR_FLAGS,
  toCloseMatchers,
} from "../report/support.ts";
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";
import { PROJECT_ROOT, toRowObjects } from "../support/data.ts";
import { sumNumbers } from "../support/tables.ts";

const [LIST_2026, LIST_2027] = [getReportSamplePath("staff-2026.csv"), getReportSamplePath("staff-2027.csv")];
const OWN_TABLE = path.join(PROJECT_ROOT, "test/support/reference/synthetic-table.csv");
let count = 0;

async function yearEnd(...args: string[]) {
  const file = getTempPath(`report-${++count}.xlsx`);
  const { code, stdout, stderr } = await runCli("year-end", ...args, "--json", "-o", file);
  const rows = stdout === "" ? [] : toRowObjects(JSON.parse(stdout));
  const totals = Object.fromEntries(rows.map((row) => [`${row.standard}.${row.benefit}`, row.provision]));
  return { code, stderr, file, totals, sheets: existsSync(file) ? await readReportSheets(file) : {} };
}

const pensions = (members, date, standard, interest, options) =>
  toRowObjects(
    AVOE_PROVISION(
      "AVOE1999P",
      members,
      date,
      "pension",
      standard,
      interest,
      `${BENEFIT_SHARE_OPTIONS}; total=true; ${options}`,
    ),
  ).pop()!.provision;

describe("a first report", () => {
  let first: Awaited<ReturnType<typeof yearEnd>>;
  beforeAll(async () => (first = await yearEnd(LIST_2026, ...FIRST_YEAR_FLAGS, "--explain", "0011")));

  test("gives each standard its own assumptions", () => {
    const growing = "salaryGrowth=0.03; growth=0.02";
    expect(first.code).toBe(0);
    expect(getValuesByLabel(first.sheets.Summary, "Provisions at 2026-12-31", "Pensions")).toEqual(
      toCloseMatchers([
        pensions(PROMISES_2026, "2026-12-31", "ugb", 0.021, `${growing}; method=teilwert`),
        pensions(PROMISES_2026, "2026-12-31", "tax", "", ""),
        pensions(PROMISES_2026, "2026-12-31", "ias19", 0.039, growing),
      ]),
    );
    // Two have twelve months' pay, one was frozen at six, and all are over 50.
    expect(first.totals["tax.abfertigung"]).toBeCloseTo((0.6 * (12 * 5200 + 12 * 4100 + 6 * 4600) * 14) / 12, 6);
    expect(getValuesByLabel(first.sheets.Assumptions, "Pensions", "Pension increase")).toEqual([
      0.02,
      0,
      0.02,
      "given; Tax law: default",
    ]);
  });

  test("has its sheets, with names as text beside the inputs and results", () => {
    expect(Object.keys(first.sheets).join()).toBe(
      "Summary,Assumptions,Methods,Data check,Sensitivities,Payments,Pensions,Abfertigung,Jubilees,Explanation,Inputs",
    );
    const [, , , ...table] = first.sheets.Abfertigung;
    const rows = toRowObjects(table);
    expect(rows.map(({ Id, Name }) => [Id, Name])).toEqual([
      ["0011", "Erfunden A"],
      ["0012", "Erfunden B"],
      ["0014", "=Erfunden D"],
      ["Total", null],
    ]);
    expect(rows[2]).toMatchObject({ "Monthly salary": 4600, "Provision\nTax law": expect.closeTo(19320, 6) });
    expect(sumNumbers(rows.slice(0, 3).map((row) => row["Provision\nIAS 19"]))).toBeCloseTo(
      first.totals["ias19.abfertigung"],
      6,
    );
  });

  test("has bands of maturity that add up to all payments", () => {
    const bands = ["Year 1", "Years 2 to 5", "Years 6 to 10", "Years 11 to 20", "Later"].map(
      (band) => getValuesByLabel(first.sheets.Payments, "Maturity", band)[3],
    );
    expect(sumNumbers(bands)).toBeCloseTo(getValuesByLabel(first.sheets.Payments, "Maturity", "Total")[3], 6);
  });

  test("explains a member in every valuation", () => {
    const own = toRowObjects(first.sheets.Pensions.slice(3))[0];
    expect(getValuesByLabel(first.sheets.Explanation, "0011: Pensions, Tax law", "Total")).toEqual(
      toCloseMatchers([own["Provision\nTax law"]]),
    );
    expect(first.sheets.Explanation.filter(([label]) => label === "Total")).toHaveLength(9);
  });

  test("is all that the next one needs, besides the list and the interest", async () => {
    const { code, sheets, totals } = await yearEnd(LIST_2027, "--previous", first.file, ...SECOND_YEAR_FLAGS);
    expect(code).toBe(0);
    expect(sheets.Summary[1][0]).toBe("Made-up & Co · 2027-12-31");
    for (const [benefit, heading] of [
      ["pension", "Pensions"],
      ["abfertigung", "Abfertigung"],
      ["jubilaeum", "Jubilees"],
    ]) {
      const top = sheets["Roll-forward"].findIndex(([label]) => label === heading);
      const end = sheets["Roll-forward"].findIndex(([label], row) => row > top && label === "At the end of the year");
      ["ugb", "tax", "ias19"].forEach((standard, place) => {
        const parts = sheets["Roll-forward"].slice(top + 1, end).map((row) => row[1 + place] ?? 0);
        expect(parts[0]).toBe(first.totals[`${standard}.${benefit}`]);
        expect(sumNumbers(parts)).toBeCloseTo(totals[`${standard}.${benefit}`], 6);
      });
    }
    expect(getValuesByLabel(sheets["Head counts"], "Jubilees", "Joined")).toEqual([1]);
    expect(
      getValuesByLabel(sheets.Summary, "Securities for the pensions, § 14 (7) EStG", "Needed at 2027-12-31"),
    ).toEqual([first.totals["tax.pension"] / 2]);
  });

  test("lets next year's rise count as a promise of its own under tax law", async () => {
    const [header, active, , pensioner, deferred] = PROMISES_2026;
    const others = [[14, "m", "1962-06-21", "retired", "", 8500], [...pensioner.slice(0, 5), 24600], deferred];
    const inLayers = [[...header, "promiseDate"], active, [...active.slice(0, 5), 1000, "2027-06-01"], ...others];
    const atOnce = [header, [...active.slice(0, 5), 13000], ...others];
    const tax = async (...more: string[]) =>
      (await yearEnd(LIST_2027, "--previous", first.file, ...SECOND_YEAR_FLAGS, ...more)).totals["tax.pension"];
    expect(await tax()).toBeCloseTo(pensions(inLayers, "2027-12-31", "tax", "", ""), 6);
    expect(await tax("--options", "carryPremiums=false")).toBeCloseTo(pensions(atOnce, "2027-12-31", "tax", "", ""), 6);
  });

  test.each<[string[], RegExp]>([
    [["--ugb", "2%"], "settingsMissing", { settings: expect.stringContaining("Interest, IAS 19: --ias19") }],
    [[...SECOND_YEAR_FLAGS, "--date", "2028-12-31"], "previousOtherDate", { date: "2028-12-31" }],
  ])("does not serve for %j", async (flags, reason, details) => {
    expect(await yearEnd(LIST_2027, "--previous", first.file, ...flags)).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal(reason, details),
      sheets: {},
    });
  });

  test("is never overwritten by the next", async () => {
    const { code, stderr } = await runCli(
      "year-end",
      LIST_2027,
      "--previous",
      first.file,
      ...SECOND_YEAR_FLAGS,
      "-o",
      first.file,
      "--force",
    );
    expect([code, stderr]).toEqual([1, expect.toBeRefusal("outputIsInput", { file: first.file })]);
  });
});

test("a report in format version 1 opens, and only a corrected pension age is recalculated", async () => {
  const { code, stderr, sheets } = await yearEnd(
    LIST_2027,
    "--previous",
    getReportSamplePath("report-v1.xlsx"),
    ...SECOND_YEAR_FLAGS,
  );
  expect([code, stderr]).toEqual([
    0,
    expect.not.stringMatching(/(Jubilees, .*|Abfertigung, Tax law).*its inputs now give/),
  ]);
  // The stored report retires member 0014, who is 65, at 66. At 65 his benefits are due at once: six months' pay, and
  // the pension, whose values are those that commit 9a2042b gives for him with the status retired.
  const abfertigung = (6 * 4600 * 14) / 12;
  const getRecalculation = (heading: string) =>
    getValuesByLabel(sheets["Roll-forward"], heading, "Recalculation of last year");
  expect(getRecalculation("Pensions")).toEqual(
    toCloseMatchers([
      200785.1356707698 - 190823.35457148333,
      103708.61886995264 - 94823.66898772362,
      159352.64174523618 - 149364.87924368482,
    ]),
  );
  expect(getRecalculation("Abfertigung")).toEqual(
    toCloseMatchers([abfertigung - 32326.592407677137, 0, abfertigung - 31794.208221760764]),
  );
  expect(getValuesByLabel(sheets["Roll-forward"], "Abfertigung", "At the start of the year")[1]).toBeCloseTo(97440, 6);
});

test("one message names every missing setting with its flag, and no report is written", async () => {
  const flags = ["--date", "2026-12-31", "--standards", "ugb,tax", "--benefits", "pension,jubilaeum"];
  const { code, stderr, sheets } = await yearEnd(LIST_2026, ...flags);
  expect([code, sheets]).toEqual([1, {}]);
  expect(stderr).toBeRefusal("settingsMissing", { settings: expect.stringContaining("previousProvision") });
  expect(stderr.match(/--[\w-]+/g)?.join(" ")).toBe(
    "--table --ugb --method --salary-growth --growth --jubilees --past-salary-growth",
  );
});

test("this year's columns and general settings precede last year's report", async () => {
  const flags = ["--table", "AVOE1999P", "--date", "2026-12-31", "--benefits", "abfertigung", "--ias19", "4%"];
  const first = await yearEnd(LIST_2026, ...flags, "--options", "ias19.salaryGrowth=1%");
  const next = await yearEnd(
    LIST_2027,
    "--previous",
    first.file,
    "--ias19",
    "4%",
    "--salary-growth",
    "3%",
    "--growth",
    "0",
    "--past-salary-growth",
    "0",
  );
  expect(next.totals["tax.pension"]).toBeGreaterThan(0);
  expect(getValuesByLabel(next.sheets.Assumptions, "Abfertigung", "Salary growth")).toEqual(["–", 0.03, "given"]);
  expect(next.stderr).toContain("ias19.salaryGrowth is overridden");
});

test("a table of one's own is recorded, or else known again or asked for", async () => {
  const own = [
    "--table",
    OWN_TABLE,
    "--date",
    "2026-12-31",
    "--ias19",
    "4%",
    "--options",
    "baseYear=2008; salaryGrowth=0; growth=0",
  ];
  const [kept, omitted] = [await yearEnd(LIST_2026, ...own), await yearEnd(LIST_2026, ...own, "--omit-table")];
  expect(kept.stderr).toMatch(/Mind its licence/);
  expect([kept, omitted].map(({ sheets }) => sheets.Inputs.flat().includes("qa_m"))).toEqual([true, false]);
  const next = (previous: string, ...flags: string[]) =>
    yearEnd(LIST_2027, "--previous", previous, "--ias19", "4%", ...flags);
  const changed = ["--table", "AVOE1999P", "--options", "baseYear="];
  expect((await next(omitted.file, "--table", OWN_TABLE)).totals).toEqual((await next(kept.file)).totals);
  expect((await next(omitted.file, ...changed)).stderr).toBeRefusal("importWithFlags", {
    flags: "--previous-table FILE",
    cause: expect.toBeRefusal("previousTableNeeded"),
  });
  const [asked, recorded] = [
    await next(omitted.file, ...changed, "--previous-table", OWN_TABLE),
    await next(kept.file, ...changed),
  ];
  expect(asked.sheets["Roll-forward"]).toEqual(recorded.sheets["Roll-forward"]);
  expect(getValuesByLabel(recorded.sheets["Roll-forward"], "Pensions", "Demographic assumptions")[1]).toBeLessThan(
    -1000,
  );
});

test("a faulty member leaves errors in the totals, and the report cannot start next year's", async () => {
  const list = writeTempFile("faulty.csv", readFileSync(LIST_2026, "utf8").replace("4.100,00", "viel"));
  const { code, stderr, totals, sheets, file } = await yearEnd(list, ...FIRST_YEAR_FLAGS);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Fault: Row 5: .*Monatsbezug brutto/)]);
  expect(totals["ugb.abfertigung"]).toHaveProperty("error");
  expect(sheets.Summary[2][0]).toMatch(/^Not complete/);
  expect(
    getValuesByLabel(sheets.Summary, "Provisions at 2026-12-31", "Total").filter((cell) => typeof cell === "number"),
  ).toEqual([]);
  expect((await yearEnd(LIST_2027, "--previous", file, ...SECOND_YEAR_FLAGS)).stderr).toBeRefusal("recordIncomplete", {
    key: "ugb.abfertigung",
  });
});

test("the mapping of a list is recorded", async () => {
  const listAt = (pay) =>
    writeTempFile(
      `pay-${pay}.csv`,
      `Nr;Geschlecht;Geburtsdatum;Eintritt;Jahresgehalt\n1;m;01.06.1970;01.01.2000;${pay}\n`,
    );
  expect((await yearEnd(listAt(70000), "--date", "2026-12-31")).stderr).toContain('--map "Jahresgehalt=salary:of14"');
  const first = await yearEnd(listAt(70000), "--date", "2026-12-31", "--map", "Jahresgehalt=salary:of14");
  expect(first.totals).toEqual({ "tax.abfertigung": expect.closeTo(42000, 6) });
  expect((await yearEnd(listAt(72000), "--previous", first.file)).totals["tax.abfertigung"]).toBeCloseTo(43200, 6);
});

test("separate lists of employees and of pensions are joined", async () => {
  const staff = writeTempFile(
    "employees.csv",
    "Nr,Geschlecht,Geburtsdatum,Eintritt,Monatsgehalt\n1,m,1970-06-01,2000-01-01,5000\n2,f,1980-06-01,2010-01-01,3000\n",
  );
  const promises = writeTempFile(
    "promises.csv",
    "Nr,Geschlecht,Geburtsdatum,Status,Jahrespension\n1,m,1970-06-01,aktiv,9000\n3,m,1950-06-01,Pensionist,8000\n",
  );
  const { code, totals } = await yearEnd(
    staff,
    promises,
    "--table",
    "AVOE1999P",
    "--date",
    "2026-12-31",
    "--options",
    BENEFIT_SHARE_OPTIONS,
  );
  const alone = [
    PROMISES_2026[0],
    [1, "m", "1970-06-01", "active", "2000-01-01", 9000],
    [3, "m", "1950-06-01", "retired", "", 8000],
  ];
  expect([code, totals["tax.abfertigung"], totals["tax.pension"]]).toEqual([
    0,
    ...toCloseMatchers([42000, pensions(alone, "2026-12-31", "tax", "", "")]),
  ]);
});

test.each<[string[], number, unknown]>([
  [["--options", "interest=3%"], 1, expect.toBeRefusal("settingNeedsStandard", { key: "interest" })],
  [["--options", "salaryGrowht=3%"], 1, expect.toBeRefusal("settingUnknown")],
  [["--options", "tax.salaryGrowth=3%"], 1, expect.toBeRefusal("settingUnused", { key: "tax.salaryGrowth" })],
  [["--options", "growth=1%"], 1, expect.toBeRefusal("repeatedOption", { key: "growth" })],
  [["--options", "pension.benefitsPaid=5"], 1, expect.toBeRefusal("settingNeedsPrevious")],
  [["--benefits", "pension"], 1, expect.toBeRefusal("settingUnused", { key: "jubilaeum.plan" })],
  [["--withdrawal", "5"], 1, expect.toBeRefusal("outOfRange", { name: "withdrawal" })],
  [["--explain", "77"], 1, expect.toBeRefusal("idUnknown")],
  [["--previous", LIST_2026], 1, expect.toBeRefusal("recordMissing")],
  [["--benefits", "bonus"], 2, expect.toBeRefusal("unknownCode", { value: '"bonus"' })],
  [["--example"], 2, expect.stringMatching(/takes no list/)],
])("%j is refused", async (flags, code, expected) => {
  expect(await yearEnd(LIST_2026, ...FIRST_YEAR_FLAGS, ...flags)).toMatchObject({
    code,
    stderr: expected,
    sheets: {},
  });
});

test("the example is labelled on every sheet, in German too", async () => {
  const file = getTempPath("example.xlsx");
  expect((await runCli("--language", "de", "year-end", "--example", "-o", file)).code).toBe(0);
  const sheets = await readReportSheets(file);
  expect(Object.keys(sheets)).toContain("Überleitung");
  for (const grid of Object.values(sheets)) expect(grid[1][0]).toMatch(/^Erfundenes Beispiel/);
});
