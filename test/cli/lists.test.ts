import { readdirSync, readFileSync } from "node:fs";
import { buildWorkbookBytes } from "../import/support.ts";
import { getTempPath, runCli, runCliAsJson, writeTempFile } from "../support/command.ts";
import { toRowObjects } from "../support/data.ts";
import {
  FIVE_MEMBERS,
  FIVE_MEMBERS_PRESENT_VALUE,
  formatMemberCsvLines,
  GERMAN_EXPORT_HEADER,
  getMemberFilePath,
  toGermanExportCells,
} from "../support/five-members.ts";

const BASIS = ["--table", "AVOE1999P", "--date", "2026-12-31", "--interest", "3%"];
const value = (file: string, ...flags: string[]) =>
  runCli("value", file, ...BASIS, "--options", "total=true", ...flags);

async function total(file: string, ...flags: string[]) {
  return toRowObjects(await runCliAsJson("value", file, ...BASIS, "--options", "total=true", ...flags)).pop()!
    .presentValue;
}

describe("exports of payroll systems", () => {
  const ordinary = readdirSync(getMemberFilePath("")).filter((name) => /^hr(0\d|1[0-2]|2[12])/.test(name));
  test.each(ordinary)("%s gives the total without flags", async (name) => {
    expect(await total(getMemberFilePath(name))).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
  });

  test("the check is printed, with what was ignored and the sums by status", async () => {
    const { stderr } = await value(getMemberFilePath("hr01-kostenstelle-svnr.csv"));
    expect(stderr).toContain('Ignored: "SV-Nummer", "Kostenstelle", "Abteilung", "Beschäftigungsgrad".');
    expect(stderr).toContain("active: count 2, yearly pensions 38,500.00");
  });

  test("a footnote that makes the pension monthly is quoted", async () => {
    const { stderr } = await value(getMemberFilePath("hr11-monthly-in-footnote.xlsx"));
    expect(stderr).toMatch(/^Warning: "Pension" is read as monthly.*14 x jährlich/);
  });

  test("a monthly pension without its number of payments is asked about, and the flag answers", async () => {
    const file = getMemberFilePath("hr15-header-says-monthly.csv");
    const { code, stdout, stderr } = await value(file);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toContain('Column "Monatliche Pension" has no number of payments per year.');
    expect(stderr).toMatch(/--map "Monatliche Pension=pension:x14"\n.*present value 832,242.09/);
    expect(await total(file, "--map", "Monatliche Pension=pension:x14")).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
  });

  test("a row that stands twice is asked about", async () => {
    const file = getMemberFilePath("hr13-duplicate-row.csv");
    expect((await value(file)).stderr).toContain("Identical rows would be valued twice: 3 + 7");
    expect(await total(file, "--answer", (await value(file)).stderr.match(/identical:.*=first/)?.[0])).toBeCloseTo(
      FIVE_MEMBERS_PRESENT_VALUE,
      2,
    );
  });

  test("a pension of 0 is worth 0", async () => {
    const rows = toRowObjects(await runCliAsJson("value", getMemberFilePath("hr20-zero-pension.csv"), ...BASIS));
    expect(rows[0]).toMatchObject({ id: 1001, presentValue: 0, message: "" });
  });

  test("a survivor's share without spouses says how to go on, and the results say what was assumed", async () => {
    const file = getMemberFilePath("hr19-survivor-share-no-spouse.csv");
    expect((await value(file)).stderr).toBeRefusal("partnerColumnsMissing");
    const sum = toRowObjects(
      await runCliAsJson("value", file, ...BASIS, "--options", "total=true; spouseAgeGap=3"),
    ).pop()!;
    expect(sum.presentValue - sum.survivor).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE - (await widowsOwn()), 2);
    expect(sum.message).toContain("married");
  });

  async function widowsOwn() {
    return toRowObjects(await runCliAsJson("value", getMemberFilePath("hr00-reference.csv"), ...BASIS))[4].survivor;
  }
});

describe("a mapping", () => {
  const list = (header: string) =>
    `${header}\n${formatMemberCsvLines(({ status, pension }) => ({ status: { active: 1, retired: 7, survivor: 9 }[status], pension: pension / 14 }))}\n1006;m;01.01.1970;4;900`;
  const file = writeTempFile("coded.csv", list("Nr;Sex;Datum1;Kreis;Lohnart 810"));
  const flags = [
    ...["--map", "Datum1=birthDate", "--map", "D=status", "--map", "Lohnart 810=pension:x14"],
    ...["1=active", "7=retired", "9=survivor", "4=ignore"].flatMap((code) => ["--code", `status:${code}`]),
  ];

  test("is given as flags, saved, and used on a list whose columns have moved", async () => {
    expect(await total(file, ...flags, "--save-mapping", getTempPath("mapping.json"))).toBeCloseTo(
      FIVE_MEMBERS_PRESENT_VALUE,
      2,
    );
    const moved = writeTempFile("next.csv", list("Nr;Sex;Datum1;Kreis;Lohnart 810").replace(/^/gm, "Werk;"));
    expect(await total(moved, "--mapping", getTempPath("mapping.json"))).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
    expect(readFileSync(getTempPath("mapping.json"), "utf8")).not.toContain("1975");
  });

  test("of format version 1 is read", async () => {
    const mapping = `{"format": "pensionstafel-mapping", "version": 1, "list": "members",
      "columns": [{"column": "Datum1", "field": "birthDate", "units": []}, {"column": "Kreis", "field": "status", "units": []},
        {"column": "Lohnart 810", "field": "pension", "units": ["x14"]}],
      "codes": [{"field": "status", "written": "1", "code": "active"}, {"field": "status", "written": "7", "code": "retired"},
        {"field": "status", "written": "9", "code": "survivor"}, {"field": "status", "written": "4", "code": "ignore"}]}`;
    expect(await total(file, "--mapping", writeTempFile("first.json", mapping))).toBeCloseTo(
      FIVE_MEMBERS_PRESENT_VALUE,
      2,
    );
  });

  test.each([
    [["--map", "Bezug=pension"], "listColumnUnknown", { value: '"Bezug"' }],
    [["--map", "E=salaries"], "listFieldUnknown", { value: '"salaries"' }],
    [["--map", "E=pension:x14:yearly"], "listUnitUnknown", {}],
    [["--code", "status:Q=active"], "listCodeAbsent", { value: '"Q"' }],
    [["--set", "status=retired"], "listSetBesideColumn", {}],
    [
      ["--mapping", writeTempFile("new.json", '{"format": "pensionstafel-mapping", "version": 3}')],
      "mappingTooNew",
      {},
    ],
    [["--mapping", writeTempFile("other.json", "[1, 2]")], "mappingUnreadable", {}],
  ])("that cannot act is refused: %j", async (given, reason, details) => {
    const { code, stdout, stderr } = await value(getMemberFilePath("hr00-reference.csv"), ...given);
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr).toBeRefusal(reason, details);
  });
});

describe("import", () => {
  test("gives a clean range that is valued like the list", async () => {
    const { stdout } = await runCli("import", getMemberFilePath("hr05-monatspension.csv"));
    expect(stdout).toMatch(
      /^id,sex,birthDate,status,pension,entryDate.*\r?\n1001,f,1975-03-04,active,14000,2001-09-01/,
    );
    await runCli("import", getMemberFilePath("hr11-monthly-in-footnote.xlsx"), "--output", getTempPath("clean.xlsx"));
    expect(await total(getTempPath("clean.xlsx"))).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
  });

  test("joins sheets whose names give the status", async () => {
    const header = GERMAN_EXPORT_HEADER.replace("Status;", "").split(";");
    const sheet = (status) => [
      header,
      ...FIVE_MEMBERS.filter((one) => one.status === status).map((one) =>
        toGermanExportCells(one, { status: undefined }),
      ),
    ];
    const sheets = { Aktive: sheet("active"), Pensionisten: sheet("retired"), Witwen: sheet("survivor") };
    const book = writeTempFile("by-status.xlsx", buildWorkbookBytes("xlsx", sheets));
    const rows = toRowObjects(await runCliAsJson("import", ...Object.keys(sheets).map((name) => `${book}#${name}`)));
    expect(rows.map(({ id, status }) => [id, status])).toEqual(FIVE_MEMBERS.map(({ id, status }) => [id, status]));
    expect((await value(book)).stderr).toMatch(
      /Question 1: The sheet "Pensionisten"[^]*Question 2: The sheet "Witwen"/,
    );
    const answers = ["--answer", "sheet:Pensionisten=add", "--answer", "sheet:Witwen=add"];
    expect(await total(book, ...answers)).toBeCloseTo(FIVE_MEMBERS_PRESENT_VALUE, 2);
  });

  test("matches deaths with exposures as the Human Mortality Database writes them", async () => {
    const file = (title, rows) =>
      writeTempFile(
        `${title}.txt`,
        `Made-up land, ${title} (period 1x1), \tLast modified: 01 Jan 2020\n\n  Year          Age             Female            Male           Total\n  2017          108             4.00            4.00            8.00\n${rows}`,
      );
    const deaths = file(
      "Deaths",
      "  2017          109             3.00            1.00            4.00\n  2017         110+             2.00               .            2.00\n",
    );
    const exposures = file(
      "Exposure to risk",
      "  2017          109             5.50            1.25            6.75\n  2017         110+             2.50            0.00            2.50\n",
    );
    expect(toRowObjects(await runCliAsJson("import", deaths, exposures, "--list", "counts"))).toMatchObject([
      { age: 108 },
      { year: 2017, age: 109, deaths_f: 3, exposure_f: 5.5, deaths_m: 1, exposure_m: 1.25 },
      { year: 2017, age: 110, deaths_f: 2, exposure_f: 2.5, deaths_m: "." },
    ]);
  });

  test("reads contributions under a title, with a total and amounts such as 1.000,-", async () => {
    const file = writeTempFile(
      "paid.csv",
      "Höherversicherung;;\nJahr;Beitrag (EUR);Beleg\n2019;1.000,-;A-1\n2020;2.500,50;A-2\nSumme;3.500,50;\n",
    );
    expect(await runCliAsJson("import", file)).toEqual([
      ["year", "amount"],
      [2019, 1000],
      [2020, 2500.5],
    ]);
  });
});
