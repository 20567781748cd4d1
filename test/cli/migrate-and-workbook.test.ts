import { strFromU8, unzipSync } from "fflate";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { readFileSheets } from "../../src/import/read-file.ts";
import { buildOldWorkbookFile, buildOldWorkbookSheets } from "../migration/old-workbook-fixture.ts";
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";
import { readReferenceGrid, PROJECT_ROOT, toRowObjects } from "../support/data.ts";

const bookIn = async (file) =>
  Object.fromEntries((await readFileSheets(readFileSync(file), file)).map(({ name, grid }) => [name, grid as any[][]]));

describe("pensionstafel workbook", () => {
  const BASIS = ["workbook", "--table", "AVOE1999P", "--sex", "m", "--birth-year", "1960"];

  test.each(["", "@"])("writes the reference value for a table in a %sfile", async (prefix) => {
    const row = toRowObjects(readReferenceGrid("synthetic-table-annuities.csv")).find(
      ({ benefit, frequency }) => benefit === "aw" && frequency > 1,
    )!;
    const flags = {
      sex: row.sex,
      "birth-year": row.birth_year,
      interest: row.interest,
      "pension-age": row.pension_age,
      frequency: row.frequency,
      age: row.age,
      options: row.options,
    };
    const [table, output] = [
      prefix + path.join(PROJECT_ROOT, "test/support/reference/synthetic-table.csv"),
      getTempPath(`own${prefix}.xlsx`),
    ];
    const { code } = await runCli(
      "workbook",
      "--table",
      table,
      ...Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, String(value)]),
      "-o",
      output,
    );
    expect(code).toBe(0);
    const book = await bookIn(output);
    expect(book.Inputs.find((cells) => cells[3] === "aw")![1]).toBeCloseTo(row.value, 9);
    expect(book.About).toContainEqual(["Read from", "synthetic-table.csv"]);
  });

  test("tells what it leaves out, and replaces a file only with --force", async () => {
    const output = writeTempFile("kept.xlsx", "mine");
    expect(await runCli(...BASIS, "--interest", "6%", "-o", output)).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("importOutputExists"),
    });
    expect(readFileSync(output, "utf8")).toBe("mine");
    const forced = await runCli("--language", "de", ...BASIS, "--interest", "6%", "-o", output, "--force");
    expect(forced).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^Ausgelassen: aw, aaw, aiw, apw, iw, pw\. /),
    });
    expect(Object.keys(await bookIn(output))).toContain("Rekursionen");
  });

  test.each([
    [["--interest", "6"], 1, expect.toBeRefusal("rateOutOfRange")],
    [["--interest", "6%", "--options", "term=5"], 1, expect.toBeRefusal("notInFormulaWorkbook", { key: "term" })],
    [["--interest", "6%", "--table", "AVOE2018P"], 1, expect.toBeRefusal("licensedTable")],
    [["--interest", "6%", "--table", "missing.csv"], 1, expect.toBeRefusal("fileMissing")],
    [["--interest", "6%", "-o", "old.xls"], 2, expect.stringMatching(/must end in .xlsx/)],
    [[], 2, expect.stringMatching(/--interest/)],
  ])("%j writes nothing", async (flags, code, expected) => {
    expect(await runCli(...BASIS, "-o", getTempPath("none.xlsx"), ...flags)).toMatchObject({
      code,
      stderr: expected,
    });
    expect(existsSync(getTempPath("none.xlsx"))).toBe(false);
  });
});

describe("pensionstafel migrate", () => {
  const callsAddIn = (file) =>
    Object.values(unzipSync(readFileSync(file))).some((part) => strFromU8(part).includes("AVOE_RATES("));

  test("reads an Excel 5 file, prints the differences and writes live sheets", async () => {
    const { code, stdout, stderr } = await runCli(
      "migrate",
      writeTempFile("old.xls", buildOldWorkbookFile(buildOldWorkbookSheets({ sex: 2, group: 3 }))),
      "--interest",
      "4%",
      "-o",
      getTempPath("new.xlsx"),
      "--json",
    );
    expect(code).toBe(0);
    expect(stderr).toContain("group = salaried-high (Parameter!B5, the stored rates)\n");
    expect(stderr).toContain("const_d_f = 0.1305");
    const effects = toRowObjects(JSON.parse(stdout)).filter(({ what }) => what === "benefit");
    expect(effects.map(({ relative }) => Math.abs(relative) < 0.005)).toEqual(Array(10).fill(true));
    const { Parameter } = await bookIn(getTempPath("new.xlsx"));
    expect([Parameter[2][1], Parameter[6][1], Parameter[8][1], Parameter[35][6]]).toEqual([1955, 1952, 0.04, 0.58]);
    expect(callsAddIn(getTempPath("new.xlsx"))).toBe(true);
  });

  test("asks where it is unsure, and takes the answers", async () => {
    const args = [
      "migrate",
      writeTempFile("unsure.xls", buildOldWorkbookFile(buildOldWorkbookSheets({ sex: 2, group: 2, stored: false }))),
      "-o",
      getTempPath("answered.xlsx"),
      "--values",
    ];
    expect(await runCli(...args)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.toBeRefusal("oldWorkbookUnsettled", {
        questions: expect.stringMatching(/--answer sex=m\|f\n.*\n.*--answer group=mixed\|workers/),
      }),
    });
    expect(await runCli(...args, "--answer", "grup=mixed")).toMatchObject({ code: 2 });
    expect(await runCli(...args, "--answer", "sex=u", "--answer", "group=mixed")).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("unknownCode", { allowed: ["m", "f"] }),
    });
    expect(existsSync(getTempPath("answered.xlsx"))).toBe(false);
    expect(await runCli(...args, "--answer", "sex=f", "--answer", "group=mixed")).toMatchObject({ code: 0 });
    expect(callsAddIn(getTempPath("answered.xlsx"))).toBe(false);
  });

  test("never overwrites the old workbook", async () => {
    const bytes = buildOldWorkbookFile(buildOldWorkbookSheets(), "xlsx");
    const old = writeTempFile("same.xlsx", bytes);
    expect(await runCli("migrate", old, "-o", old, "--force")).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("outputIsInput"),
    });
    expect(readFileSync(old).equals(bytes)).toBe(true);
  });
});

describe("pensionstafel workbook --rg99", () => {
  test("needs only a file name, and fills the cells from any other flag", async () => {
    expect(await runCli("workbook", "--rg99", "-o", getTempPath("plain.xlsx"))).toMatchObject({ code: 0 });
    const flags = [
      "--sex",
      "w",
      "--birth-year",
      "1935",
      "--interest",
      "3%",
      "--options",
      "group=workers; selection_f=0.6; widow65=1.1",
    ];
    expect(await runCli("workbook", "--rg99", ...flags, "-o", getTempPath("rg99-own.xlsx"))).toMatchObject({ code: 0 });
    const { Parameter, Konstanten, Berechnungen } = await bookIn(getTempPath("rg99-own.xlsx"));
    expect([1, 2, 4, 8].map((row) => Parameter[row][1])).toEqual(["female", 1935, "workers", 0.03]);
    expect([Parameter[24][4], Parameter[35][4], ...Konstanten[50].slice(7, 9)]).toEqual([0.78, 0.6, 1.1, 1.1]);
    expect(Berechnungen.length).toBeGreaterThan(300);
  });

  test.each([
    [["--rg99", "--options", "loading=0.9"], 1, expect.toBeRefusal("notInRg99Workbook", { key: "loading" })],
    [["--rg99", "--table", "AT2008"], 1, expect.toBeRefusal("onlyFor1999", { table: "AT2008" })],
    [["--rg99", "--sex", "u"], 1, expect.toBeRefusal("sexNotInTable", { allowed: ["m", "f"] })],
    [["--rg99", "--age", "50"], 2, expect.stringMatching(/cannot be used with/)],
    [["--sex", "m", "--interest", "6%"], 2, expect.stringMatching(/required option '--table/)],
  ])("refuses %j", async (flags, code, expected) => {
    expect(await runCli("workbook", ...flags, "-o", getTempPath("refused.xlsx"))).toMatchObject({
      code,
      stderr: expected,
    });
  });
});

test("--namespace goes into the calls of a file, and is refused where there are none", async () => {
  const old = writeTempFile("namespace.xls", buildOldWorkbookFile(buildOldWorkbookSheets()));
  const partOf = (file, sheet) =>
    strFromU8(unzipSync(readFileSync(getTempPath(file)))[`xl/worksheets/sheet${sheet}.xml`]);
  expect(await runCli("migrate", old, "--namespace", "pt", "-o", getTempPath("pt.xlsx"))).toMatchObject({ code: 0 });
  expect(partOf("pt.xlsx", 5)).toContain("_xldudf_PT_AVOE_RATES(");
  const table = writeTempFile("made-up.csv", "age,q\n60,0.1\n61,0.2\n62,1\n");
  expect(await runCli("import", table, "--namespace", "PT", "-o", getTempPath("table.xlsx"))).toMatchObject({
    code: 0,
  });
  expect(partOf("table.xlsx", 1)).toMatch(/_xldudf_PT_AVOE_TABLE\(made_up\)<\/f><v>made-up #[0-9a-f]{24}</);
  expect(await runCli("call", "AVOE_QX", `@${getTempPath("table.xlsx")}`, "m", "", "61")).toMatchObject({
    stdout: "0.2\n",
  });

  expect(await runCli("import", table, "--namespace", "PT")).toMatchObject({ code: 1 });
  expect(await runCli("migrate", old, "--namespace", "PT", "--formulas", "-o", getTempPath("no.xlsx"))).toMatchObject({
    code: 2,
  });
});
