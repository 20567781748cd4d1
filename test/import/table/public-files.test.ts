import * as XLSX from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { AVOE_ANNUITY, AVOE_QX } from "../../../src/index.ts";
import { runCli, runCliAsJson, writeTempFile } from "../../support/command.ts";
import { describeWithPublicFiles, getPublicFilePath, readCsvGrid } from "../../support/data.ts";
import { parseTableContents } from "../support.ts";

const importing = (file: string, ...flags: string[]) => runCliAsJson("import", getPublicFilePath(file), ...flags);

/** The figures of a column by age, read at fixed places without the importer. */
function held(rows: any[][], firstRow: number, letter: string, ageLetter = "A") {
  const [column, ageColumn] = [letter, ageLetter].map(XLSX.utils.decode_col);
  return Object.fromEntries(
    rows
      .slice(firstRow - 1)
      .filter((row) => typeof row[column] === "number")
      .map((row) => [row[ageColumn], row[column]]),
  );
}

function sheetRows(file: string, name: string): any[][] {
  const quiet = jest.spyOn(console, "error").mockImplementation();
  const sheet = XLSX.read(readFileSync(getPublicFilePath(file)), { sheets: name }).Sheets[name];
  quiet.mockRestore();
  return XLSX.utils.sheet_to_json(sheet, { header: 1, blankrows: true, range: 0 });
}

const xmlValues = (file: string) =>
  Object.fromEntries(
    [...readFileSync(getPublicFilePath(file), "utf8").matchAll(/<Y t="(\d+)">([^<]+)/g)].map(([, age, value]) => [
      age,
      Number(value),
    ]),
  );

describeWithPublicFiles("real files", () => {
  const AVOE_2005R = ["--map", "qx2001=q_m,trendM=trend_m,E=q_f,G=trend_f,P=q_u,R=trend_u"];

  test("AVÖ 2005R from the workbook reproduces the annuities on its example sheet", async () => {
    const table = await importing(
      "Austria_Annuities.xlsx",
      "--sheet",
      "AVOe 2005R",
      ...AVOE_2005R,
      "--damping",
      "0.01",
    );
    const rows = sheetRows("Austria_Annuities.xlsx", "AVOe 2005R");
    const letters = { q_m: "B", trend_m: "D", q_f: "E", trend_f: "G", q_u: "P", trend_u: "R" };
    expect(parseTableContents(table)).toMatchObject({ name: "Rententafel AVÖ 2005R", baseYear: 2001, damping: 0.01 });
    expect(parseTableContents(table).columns).toEqual(
      Object.fromEntries(Object.entries(letters).map(([key, letter]) => [key, held(rows, 4, letter)])),
    );

    const example = sheetRows("Austria_Annuities.xlsx", "AVOe 2005R Beispiel");
    for (const [sex, letter] of [
      ["m", "Z"],
      ["f", "AA"],
      ["u", "AB"],
    ]) {
      const annuities = Object.entries<number>(held(example, 4, letter));
      expect(annuities).toHaveLength(122);
      for (const [age, annuity] of annuities) {
        expect(AVOE_ANNUITY(table, sex, 1935, Number(age), 0.04)).toBeCloseTo(annuity, 10);
      }
    }
  });

  test("AVÖ 2005R is not taken for a linear trend just because its sheet is silent", async () => {
    const { code, stderr } = await runCli(
      "import",
      getPublicFilePath("Austria_Annuities_AVOe2005R.csv"),
      ...AVOE_2005R,
    );
    expect([code, stderr]).toEqual([
      1,
      expect.toBeRefusal("importWithFlags", {
        flags: "--damping ETA",
        cause: expect.toBeRefusal("importDampingNeeded"),
      }),
    ]);
  });

  test("the two census files join, each column with its own last age", async () => {
    const files = ["Austria_Census_Male.csv", "Austria_Census_Female.csv"].map(getPublicFilePath);
    const grids = files.map(readCsvGrid);
    for (const [column, period] of grids[0][3].entries()) {
      if (column === 0) continue;
      const { columns } = parseTableContents(
        await runCliAsJson("import", ...files, "--map", `1:${period}=q_m`, "--map", `2:${period}=q_f`),
      );
      const [men, women] = grids.map((grid) => held(grid, 5, XLSX.utils.encode_col(column)));
      const [menEnd, womenEnd] = [men, women].map((rates) => Object.keys(rates).length);
      expect(columns).toEqual({
        q_m: { ...men, ...(menEnd < womenEnd && { [menEnd]: 1 }) },
        q_f: { ...women, ...(womenEnd < menEnd && { [womenEnd]: 1 }) },
      });
    }
  });

  test("a census file alone is refused with its columns and the flag to give", async () => {
    const { code, stderr } = await runCli("import", getPublicFilePath("Austria_Census_Female.csv"));
    expect([code, stderr]).toEqual([
      1,
      expect.toBeRefusal("importWithFlags", {
        flags: "--map B=q_f",
        cause: expect.toBeRefusal("importVariantNeeded", { columns: expect.stringMatching(/M +\? +0–112 +2000\/02/) }),
      }),
    ]);
  });

  test("the .ods needs only its sheet, and gives the life expectancy that it prints", async () => {
    const table = await importing("Geglaettete_Sterbetafeln_2016_2022.ods", "--sheet", "2020-2022");
    const rows = sheetRows("Geglaettete_Sterbetafeln_2016_2022.ods", "2020-2022");
    const { columns } = parseTableContents(table);
    expect(Object.keys(columns)).toEqual(["q_m", "q_f", "q_u"]);
    for (const [sex, rates, expectancy] of [
      ["m", "B", "G"],
      ["f", "H", "M"],
      ["u", "N", "S"],
    ]) {
      expect(columns[`q_${sex}`]).toMatchObject(held(rows, 8, rates));
      expect((AVOE_ANNUITY(table, sex, "", 65, 0) as number) - 0.5).toBeCloseTo(held(rows, 8, expectancy)[65], 2);
    }
  });

  test("the .xls: merged headers, and a reduction scale that gives the workbook's own projection", async () => {
    const gam = parseTableContents(
      await importing("USA_Annuities.xls", "--sheet", "1983a - GAM", "--map", "D=q_m,E=q_f"),
    );
    const gamRows = sheetRows("USA_Annuities.xls", "1983a - GAM");
    expect(gam.columns).toEqual({ q_m: held(gamRows, 5, "D"), q_f: held(gamRows, 5, "E") });

    const table = await importing("USA_Annuities.xls#2012 IAR", "--map", "D=q_m,E=q_f,G2x=trend_m,G2y=trend_f");
    const rows = sheetRows("USA_Annuities.xls", "2012 IAR");
    expect(rows[1][8]).toBe(2025);
    for (const [sex, letter] of [
      ["m", "I"],
      ["f", "J"],
    ]) {
      for (const [age, rate] of Object.entries<number>(held(rows, 5, letter))) {
        expect(AVOE_QX(table, sex, 2025, Number(age))).toBeCloseTo(rate, 12);
      }
    }
  });

  test("RP-2014: columns that start and end at different ages, and a second column of ages", async () => {
    const rows = readCsvGrid(getPublicFilePath("USA_PensionPlans_RP2014.csv"));
    const { columns } = parseTableContents(await importing("USA_PensionPlans_RP2014.csv#A:G"));
    const letters = { qa_m: "B", qp_m: "C", qi_m: "D", qa_f: "E", qp_f: "F", qi_f: "G" };
    expect(columns).toEqual(
      Object.fromEntries(Object.entries(letters).map(([key, letter]) => [key, held(rows, 5, letter)])),
    );
    expect(parseTableContents(await importing("USA_PensionPlans_RP2014.csv", "--map", "T=q_m")).columns).toEqual({
      q_m: held(rows, 5, "T", "S"),
    });
  });

  test("XTbML 2959 joins with its trend 2963 without a flag, and goes back in as @file", async () => {
    const { stdout, stderr } = await runCli(
      "import",
      getPublicFilePath("soa-t2959.xml"),
      getPublicFilePath("soa-t2963.xml"),
    );
    expect(stderr).toMatch(/read as λ[^]*base year 2001[^]*damping 0.01/);
    const table = await importing("soa-t2959.xml", getPublicFilePath("soa-t2963.xml"));
    expect(parseTableContents(table)).toMatchObject({ baseYear: 2001, damping: 0.01 });
    expect(parseTableContents(table).columns).toEqual({
      q_m: xmlValues("soa-t2959.xml"),
      trend_m: xmlValues("soa-t2963.xml"),
    });
    // The XML has six decimals, the workbook behind the check value all.
    const [, expected] = readCsvGrid(getPublicFilePath("check_AVOe2005R_yob1935_4pct.csv"))[66];
    expect(
      await runCliAsJson("call", "AVOE_ANNUITY", `@${writeTempFile("2005R.csv", stdout)}`, "m", "1935", "65", "0.04"),
    ).toBeCloseTo(expected, 4);
  });

  test("the CSV of mort.soa.org, in Windows-1252", async () => {
    const table = parseTableContents(await importing("soa-t17.csv"));
    expect(table.name).toBe("1980 CSO Basic Table – Female, ANB");
    expect(table.columns).toEqual({ q_f: held(readCsvGrid(getPublicFilePath("soa-t17.csv")), 25, "B") });
  });

  // The figures are those that the README of the files states.
  test.each([
    ["Sterbetafel2022-2024.csv", [], { q_m: 0.01543007, q_f: 0.00829459 }],
    ["Sterbetafeln_1947_bis_2024.csv", ["--year", "2024"], { q_m: 0.01277, q_f: 0.00665 }],
    ["fltper_1x1.txt", ["--year", "2018"], { q_f: 0.00828 }],
    ["Italia_2014_Femmine.csv", [], { q_f: 0.00601187 }],
    ["TGF05-TGH05.xls", ["--variant", "1960"], { q_f: 0.00319412 }],
    ["Germany_Endowments_DAV1994T.csv", ["--variant", "3"], { q_m: 0.027073, q_f: 0.013054 }],
    ["Germany_Endowments_DAV2008T.csv", ["--variant", "1. Ordnung · Aggregat"], { q_m: 0.018832, q_f: 0.010025 }],
    ["Germany_Annuities_DAV1994R.csv", [], { q_m: 0.010928, trend_m: 0.013796 }],
    ["Germany_Annuities_DAV_2004R.xlsx", ["--sheet", "Basistafeln", "--variant", "6"], { q_m: 0.008886, q_f: 0.00483 }],
    ["pub-2010-amount-mort-rates.xlsx", ["--sheet", "PubG-2010"], { qp_m: 0.00913, qi_m: 0.03044, qw_f: 0.00899 }],
    ["USA_PensionPlans_RP2014.csv", ["--variant", "Total Dataset"], { qi_m: 0.031685 }],
    ["soa-t131.xml", [], { q_u: 0.0174 }],
    ["soa-t1499.xml", [], { q_m: 0.013929636 }],
    ["soa-t2585.xml", [getPublicFilePath("soa-t2583.xml")], { q_m: 0.008106 }],
    ["soa-t3123.xml", [], { qi_m: 0.031685 }],
    ["soa-t3587.xml", [], { q_f: 0.00344 }],
    ["soa-t1002.xml", [], { q_m: 0.00939 }],
  ])("%s gives its rates at 65", async (file, flags, rates) => {
    const { columns } = parseTableContents(await importing(file, ...flags));
    for (const [key, rate] of Object.entries(rates)) expect(columns[key][65]).toBeCloseTo(rate, 8);
  });

  test("DAV 1994 R has the base year of its header", async () =>
    expect(parseTableContents(await importing("Germany_Annuities_DAV1994R.csv")).baseYear).toBe(2000));

  test("a scale by age and year needs its rates", async () =>
    expect((await runCli("import", getPublicFilePath("USA_PensionPlans_MP2014_Male.csv"))).stderr).toBeRefusal(
      "importOnlyTrend",
    ));

  test("foreign layouts serve as table in a call", async () => {
    expect(await runCliAsJson("call", "AVOE_QX", `@${getPublicFilePath("soa-t2959.xml")}`, "m", "", "65")).toBe(
      xmlValues("soa-t2959.xml")[65],
    );
    // Bowers' Illustrative Life Table prints 9.8969 for age 65 at 6 %.
    expect(
      await runCliAsJson("call", "AVOE_ANNUITY", `@${getPublicFilePath("bowers_ILT_lx.csv")}`, "m", "", "65", "0.06"),
    ).toBeCloseTo(9.8969, 4);
  });

  test.each([
    "bowers_illustrative_service_table.csv",
    "AT_deaths_exposures_2017_age0-110.csv",
    "Austria_Population_MCMC2018.csv",
    "check_AVOe2005R_yob1935_4pct.csv",
    "soa-t2963.xml",
  ])("%s is not taken for a life table", async (file) =>
    expect(await runCli("import", getPublicFilePath(file))).toMatchObject({ code: 1, stdout: "" }),
  );
});
