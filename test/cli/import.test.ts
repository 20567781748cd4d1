import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { AVOE_ANNUITY, AVOE_VALUE } from "../../src/index.ts";
import { readCliArgument } from "../../src/cli/arguments.ts";
import { toCsv } from "../../src/cli/output.ts";
import { buildWorkbookBytes, parseTableContents, readFirstSheetCells } from "../import/support.ts";
import { getTempPath, runCli, runCliAsJson, writeTempFile } from "../support/command.ts";
import { readReferenceGrid } from "../support/data.ts";

const PLAIN = "age,q\n60,0.1\n61,0.2\n62,1\n";

describe("import", () => {
  test("a table range passes through unchanged, and values the same as @file", async () => {
    const grid = [
      ["name", "Made up"],
      ["baseYear", 2008],
      ["damping", 0.005],
      ...readReferenceGrid("synthetic-table.csv"),
    ];
    const { stdout, stderr } = await runCli("import", writeTempFile("own.csv", toCsv(grid)));
    expect(stderr).not.toMatch(/is column|added/);
    expect(parseTableContents(await runCliAsJson("import", writeTempFile("again.csv", stdout)))).toEqual({
      ...parseTableContents(grid),
      source: "own.csv",
    });
    expect(
      await runCliAsJson("call", "AVOE_ANNUITY", `@${getTempPath("again.csv")}`, "f", "1970", "50", "0.03", "aw"),
    ).toBe(AVOE_ANNUITY(grid, "f", 1970, 50, 0.03, "aw"));
  });

  test.each([
    ["life.csv", "year,age,q\n2029,60,0.2\n2029,61,1\n2030,60,0.1\n2030,61,1\n", "life 2029"],
    ["across.csv", "age,2029,2030\n60,0.2,0.1\n61,1,1\n", "across 2029"],
    ["titled.csv", "Tables 2029 to 2030\nage,2029,2030\n60,0.2,0.1\n61,1,1\n", "Tables 2029 to 2030 2029"],
    ["life 2029.csv", "year,age,q\n2029,60,0.2\n2029,61,1\n", "life 2029"],
  ])("the default name of a table from %s has its year", async (file, content, name) => {
    expect(
      parseTableContents(await runCliAsJson("import", writeTempFile(file, content), "--year", "2029")),
    ).toMatchObject({
      name,
      columns: { q: { 60: 0.2 } },
    });
  });

  test.each(["out.csv", "out.xlsx"])("writes %s, which goes back in, and replaces it only when told", async (name) => {
    const args = ["import", writeTempFile("plain.csv", PLAIN), "--name", "Tafel Ä", "--output", getTempPath(name)];
    expect(await runCli(...args)).toMatchObject({ code: 0, stdout: "" });
    expect(await runCli(...args)).toMatchObject({ code: 1, stderr: expect.toBeRefusal("importOutputExists") });
    expect(await runCli(...args, "--force", "--sex", "w")).toMatchObject({ code: 0 });
    expect(parseTableContents(await runCliAsJson("import", getTempPath(name)))).toEqual({
      name: "Tafel Ä",
      source: "plain.csv",
      columns: { q_f: { 60: 0.1, 61: 0.2, 62: 1 } },
    });
    expect(await runCliAsJson("call", "AVOE_QX", `@${getTempPath(name)}`, "f", "", "61")).toBe(0.2);
  });

  test.each(["import", "workbook --sex m --interest 3% --table"])(
    "%s never replaces the file that it reads",
    async (words) => {
      const content = buildWorkbookBytes("xlsx", {
        S: [
          ["age", "q"],
          [64, 0.5],
          [65, 0.5],
          [66, 1],
        ],
      });
      const file = writeTempFile("own.xlsx", content);
      expect(await runCli(...words.split(" "), `${file}#S`, "--output", file, "--force")).toMatchObject({
        code: 1,
        stderr: expect.toBeRefusal("outputIsInput"),
      });
      expect(readFileSync(file).equals(content)).toBe(true);
    },
  );

  test("an .xlsx file with notes below the table goes back in as the same table", async () => {
    const source = writeTempFile("noted.csv", "Basisjahr 2010\nx;q in ‰;Scale AA\n60;12,5;0,02\n61;13,5;0,02");
    await runCli("import", source, "--output", getTempPath("noted.xlsx"));
    expect(await runCliAsJson("import", getTempPath("noted.xlsx"))).toEqual(await runCliAsJson("import", source));
  });

  test.each(["=1+1", "+cmd", "-2+3", "@SUM(A1)", "'=guarded", '<img src=x onerror="alert(1)">'])(
    "the name %s stays text",
    async (name) => {
      const source = writeTempFile(
        "named.xlsx",
        buildWorkbookBytes("xlsx", { S: [[name], ["x", "q"], [60, 0.1], [61, 1]] }),
      );
      const { stdout } = await runCli("import", source);
      expect(stdout).not.toMatch(/(^|,)"?[=+\-@]/m);
      expect((await readFirstSheetCells(stdout))[0]).toEqual(["name", name]);
      await runCli("import", source, "--output", getTempPath("named-out.xlsx"), "--force");
      expect(strFromU8(unzipSync(readFileSync(getTempPath("named-out.xlsx")))["xl/worksheets/sheet1.xml"])).not.toMatch(
        /<f[ >](?![^<]*AVOE_TABLE\([\w.]+\)<)|<img/,
      );
      expect((await readFirstSheetCells(readFileSync(getTempPath("named-out.xlsx"))))[0]).toEqual(["name", name]);
    },
  );

  test("a header that is also a column's letter must be told apart", async () => {
    const file = writeTempFile("letters.csv", "x,C,M\n60,0.1,0.3\n61,0.2,0.4");
    expect((await runCli("import", file, "--map", "C=q")).stderr).toBeRefusal("importColumnUnknown");
    expect(parseTableContents(await runCliAsJson("import", file, "--map", "$C=q")).columns.q[60]).toBe(0.3);
  });

  test("--sex does not contradict the file silently", async () => {
    expect(await runCli("import", writeTempFile("men.csv", `Männer\n${PLAIN}`), "--sex", "f")).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("importSexUnused"),
    });
  });

  test.each([
    ["--map", "B=death"],
    ["--map", "B=q:ounces"],
    ["--unit", "x"],
    ["--base-year", "soon"],
    ["--damping", "5"],
    ["--output", "t.xls"],
    ["--output", "t.xlsm"],
    ["--year", "last"],
    ["--json", `--output=${getTempPath("json.xlsx")}`],
  ])("%s %s is wrong usage", async (...flags) => {
    expect(await runCli("import", writeTempFile("plain.csv", PLAIN), ...flags)).toMatchObject({ code: 2, stdout: "" });
  });

  test("speaks German", async () => {
    expect(
      (await runCli("--language", "de", "import", writeTempFile("mille.csv", "x;q ‰\n60;12,5\n61;1000"))).stderr,
    ).toMatch(/in Promille gelesen/);
  });
});

describe("@file", () => {
  const MEMBERS = [
    ["id", "sex", "birthDate", "status", "pension"],
    ["007", "m", "1955-03-31", "p", 12000.5],
    ["=A1", "f", "1950-12-01", "p", 1500],
  ];
  const german =
    "\ufeffBestand zum 31.12.2026\r\n\r\nid;sex;birthDate;status;pension\r\n007;m;31.03.1955;p;12.000,50\r\n'=A1;f;01.12.1950;p;1.500\r\n;;;;\r\nQuelle: Personalbüro\r\n";
  const dated = MEMBERS.map((row, index) =>
    row.map((cell, column) =>
      index > 0 && column === 2 ? { t: "n", v: [20179, 18598][index - 1], z: "m/d/yy" } : cell,
    ),
  );

  test.each([
    ["members.csv", () => toCsv(MEMBERS)],
    ["german.csv", () => Buffer.from(german, "utf16le")],
    ["members.xlsx", () => buildWorkbookBytes("xlsx", { S: dated })],
    ["members.xls", () => buildWorkbookBytes("biff8", { S: dated })],
    ["members.ods", () => buildWorkbookBytes("ods", { S: dated })],
  ])("members from %s", async (name, content) => {
    const result = await runCliAsJson(
      "call",
      "AVOE_VALUE",
      "AVOE1999P",
      `@${writeTempFile(name, content())}`,
      "2026-12-31",
      "0.03",
    );
    expect(result).toEqual(AVOE_VALUE("AVOE1999P", MEMBERS, "2026-12-31", 0.03));
    expect(result.flat()).toEqual(expect.arrayContaining(["007", "=A1"]));
  });

  test("a column of numbers and a block of options", async () => {
    const args = [
      "call",
      "AVOE_ANNUITY",
      `@${writeTempFile("plain.csv", PLAIN)}`,
      "m",
      "",
      "61",
      `@${writeTempFile("rates.csv", "0,0\n0,25\n")}`,
      "",
      "",
      "",
      `@${writeTempFile("options.csv", "timing;arrears\nloading;0,5")}`,
    ];
    expect(await runCliAsJson(...args)).toEqual([[expect.closeTo(0.9, 12)], [expect.closeTo(0.72, 12)]]);
  });

  test("sheet, range and decimal mark follow the name", async () => {
    const book = writeTempFile(
      "a#b.xlsx",
      buildWorkbookBytes("xlsx", {
        Notes: [["text"]],
        "No. #2": [
          [1, 2],
          [3, 4],
        ],
      }),
    );
    expect(await readCliArgument(`@${book}#no. #2`)).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(await readCliArgument(`@${book}#2#B1:B9`)).toEqual([[2], [4]]);
    expect(await readCliArgument(`@${writeTempFile("open.csv", "1.234\n")}#decimal=comma`)).toEqual([[1234]]);
  });

  test("a single column loses a title that is set apart, and keeps its gaps", async () => {
    expect(
      await readCliArgument(`@${writeTempFile("titled.csv", "Rates of 2026\n\n# exported today\n0.5\n\n0.25\n")}`),
    ).toEqual([[0.5], [null], [0.25]]);
    expect(await readCliArgument(`@${writeTempFile("dates.csv", "31. 12. 1960\n1961-01-01\n")}`)).toHaveLength(2);
  });

  test("a row that might be data is never taken for a note", async () => {
    expect(await readCliArgument(`@${writeTempFile("last.csv", "id,sex\n1,m\nHuber Anna,\n")}`)).toHaveLength(3);
  });

  test.each([
    [() => getTempPath("absent.csv"), "fileMissing", { file: getTempPath("absent.csv") }],
    [() => getTempPath(""), "fileIsFolder", {}],
    [
      () => writeTempFile("open.csv", "1.234\n"),
      "importWithFlags",
      {
        flags: expect.stringContaining("#decimal=comma"),
        cause: expect.toBeRefusal("fileNumberAmbiguous", { value: '"1.234"' }),
      },
    ],
    [
      () => writeTempFile("two.xlsx", buildWorkbookBytes("xlsx", { A: [[1]], B: [[2]] })),
      "importWithFlags",
      {
        flags: expect.stringContaining("two.xlsx#A"),
        cause: expect.toBeRefusal("fileSheetNeeded", { sheets: ['"A"', '"B"'] }),
      },
    ],
    [() => `${getTempPath("two.xlsx")}#C`, "fileSheetUnknown", { value: "C" }],
  ])("failure %# names its cause", async (file, reason, details) => {
    expect(await runCli("call", "AVOE_QX", "AT2008", "m", "1960", `@${file()}`)).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.toBeRefusal(reason, details),
    });
  });

  test("as table, a foreign layout is imported, and an open one is sent to import", async () => {
    const book = writeTempFile(
      "book.ods",
      buildWorkbookBytes("ods", {
        Info: [["Read me"]],
        Tafel: [["Werte in ‰"], ["Alter", "Männer"], [99, 350], ["100 und älter", 1000], ["Q: made up"]],
      }),
    );
    expect(await runCli("call", "AVOE_QX", `@${book}`, "m", "", "99")).toEqual({
      code: 0,
      stdout: "0.35\n",
      stderr: expect.stringContaining("read as per mille"),
    });
    expect(
      (
        await runCli(
          "call",
          "AVOE_QX",
          `@${writeTempFile("two.csv", "x,2001,2011\n60,0.1,0.1\n61,0.2,0.2")}`,
          "m",
          "",
          "60",
        )
      ).stderr,
    ).toBeRefusal("importWithFlags", {
      flags: expect.stringMatching(/pensionstafel import .* --map B=q/),
      cause: expect.toBeRefusal("importVariantNeeded"),
    });
  });

  test("as table, a header above the columns' own names is not passed over", async () => {
    const call = (text: string) => runCli("call", "AVOE_QX", `@${writeTempFile("upper.csv", text)}`, "m", "", "20");
    expect(await call(",in ‰\nage,q\n20,0.5\n21,0.6")).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("importUnitDoubtful", { unit: "per mille" }),
    });
    expect(await call(",Frauen\nage,q\n20,0.005\n21,0.006")).toMatchObject({
      code: 1,
      stderr: expect.toBeRefusal("sexNotInTable", { allowed: ["f"] }),
    });
  });

  test("as table, a damping that the title hints at and nothing gives is told", async () => {
    const file = writeTempFile(
      "damped.csv",
      "Made up with a damped trend\nbaseYear,2010\nage,q,trend\n60,0.1,0.02\n61,1,0",
    );
    expect(await runCli("call", "AVOE_QX", `@${file}`, "m", "1960", "60")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("Without the option damping"),
    });
  });

  test("a table's base year may come as an option", async () => {
    const file = writeTempFile("trend.csv", "A title\nage,q,trend\n60,0.1,0.02\n61,1,0");
    expect(await runCliAsJson("call", "AVOE_QX", `@${file}`, "m", "1960", "60", "", "baseYear=2010")).toBeCloseTo(
      0.1 * Math.exp(-0.2),
      14,
    );
  });
});
