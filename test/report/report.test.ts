import { strFromU8, unzipSync } from "fflate";
import { readFileSheets } from "../../src/import/read-file.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { buildExampleReport } from "../../src/report/example.ts";
import { readYearRecord } from "../../src/report/record.ts";
import { RECORD_FORMAT } from "../../src/report/record-blocks.ts";
import { createYearRecord } from "../../src/report/report.ts";
import { openReportYears } from "../../src/report/report-years.ts";
import { runYearEnd } from "../../src/report/run.ts";
import { parsePlanText, resolveSettingKeys, withSettings } from "../../src/report/settings.ts";
import { buildReportSheets } from "../../src/report/sheets/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { describeWithLibreOffice, resaveWithLibreOffice } from "../support/libreoffice.ts";
import { testSchemas } from "../support/schemas.ts";
import { getValuesByLabel, readReportSheets, toCloseMatchers } from "./support.ts";

const report = runJobSync(buildExampleReport());
const sheets = runJobSync(buildReportSheets(report));
let bytes: Uint8Array;
beforeAll(async () => {
  bytes = await serializeXlsx(sheets);
});

const asFile = (book: Record<string, any[][]>) => Object.entries(book).map(([name, grid]) => ({ name, grid }));
const markedSheets = async (file: Uint8Array) =>
  (await readFileSheets(file, "f.xlsx", { mark: RECORD_FORMAT })).filter(({ grid }) => grid.length > 0);
function refusalOf(book: Record<string, any[][]>) {
  try {
    return readYearRecord(asFile(book), "f.xlsx");
  } catch (error) {
    return error;
  }
}

describe("settings", () => {
  const settings = withSettings(
    {},
    Object.entries({
      salaryGrowth: "3%",
      "UGB.salarygrowth": 0.02,
      "Pensionen.salaryGrowth": 0,
      growth: 0.02,
      withdrawal: 0.01,
      "tax.pension.growth": "1 %",
    }),
  );

  test("for a benefit come before those for a standard, and both before general ones", () => {
    const keyFor = (benefit, standard) => resolveSettingKeys(settings, { benefit, standard }).salaryGrowth;
    expect([keyFor("pension", "ugb"), keyFor("jubilaeum", "ugb"), keyFor("jubilaeum", "ias19")]).toEqual([
      "pension.salaryGrowth",
      "ugb.salaryGrowth",
      "salaryGrowth",
    ]);
  });

  test("reach the tax figures only if they are given for them", () => {
    expect(resolveSettingKeys(settings, { benefit: "pension", standard: "tax" })).toEqual({
      growth: "tax.pension.growth",
    });
  });

  test.each(["25=1,5; 35=2+500", "25=1.5,35=2+500", "25 = 1,5, 35 = 2 + 500", "35=2+500 25=1.5"])(
    "read the plan %s",
    (text) => {
      expect(withSettings({}, [["jubilaeum.plan", text]])["jubilaeum.plan"]).toEqual([
        ["years", "months", "amount"],
        [25, 1.5, 0],
        [35, 2, 500],
      ]);
    },
  );

  test.each(["25", "25:1", "25=1=2", "25=x"])("refuse the plan %s", (text) => {
    expect(() => parsePlanText(text)).toRefuse("planText");
  });
});

describe("the record", () => {
  let book: Record<string, any[][]>;
  beforeAll(async () => (book = await readReportSheets(bytes)));
  const withInputs = (change: (row: any[]) => any[]) => ({ ...book, Inputs: book.Inputs.map(change) });

  test("comes back from the file as it was written", () => {
    const { members, ...others } = createYearRecord(report);
    const read = readYearRecord(asFile(book), "f.xlsx");
    expect(read).toMatchObject(others);
    expect(read.members).toEqual(members.map((row) => row.map((cell) => (cell === "" ? null : cell))));
  });

  test("is found under any name, and the latest of several is taken", async () => {
    const earlier = (
      await readReportSheets(
        await serializeXlsx(
          runJobSync(buildReportSheets({ ...report, inputs: { ...report.inputs, date: report.inputs.date - 365 } })),
        ),
      )
    ).Inputs;
    expect(readYearRecord(asFile({ Old: earlier, Renamed: book.Inputs }), "f.xlsx").date).toBe(report.inputs.date);
    expect(refusalOf({ A: book.Inputs, B: book.Inputs })).toBeRefusal("recordTwice", { sheets: ['"A"', '"B"'] });
  });

  test("is refused if it is newer, cut short or changed into nonsense", () => {
    expect(refusalOf(withInputs((row) => (row[0] === "version" ? ["version", 3] : row)))).toBeRefusal("recordTooNew", {
      version: 3,
    });
    expect(refusalOf({ Inputs: book.Inputs.slice(0, -5) })).toBeRefusal("recordDamaged", {
      cause: expect.toBeRefusal("missing", { name: "#end" }),
    });
    expect(refusalOf(withInputs((row) => (row[0] === "growth" ? ["growth", 2] : row)))).toBeRefusal("recordEdited");
  });

  test("that no longer gives its own figures is reconciled in the open", () => {
    const previous = report.previous!;
    const stated = previous.provisions["ugb.pension"] + 1000;
    const record = { ...previous, provisions: { ...previous.provisions, "ugb.pension": stated } };
    const changed = runJobSync(runYearEnd(report, runJobSync(openReportYears(report.inputs, record))));
    const rows = runJobSync(buildReportSheets(changed)).find(({ name }) => name === "Roll-forward")!.rows as any[][];
    expect(getValuesByLabel(rows, "Pensions", "At the start of the year")[0]).toBe(stated);
    expect(getValuesByLabel(rows, "Pensions", "Recalculation of last year")).toEqual(toCloseMatchers([-1000, 0, 0]));
    expect(changed.findings.filter(({ message }) => message.includes("its inputs now give"))).toHaveLength(1);
  });
});

test("next year unpacks only the record, so that the members' sheets do not count towards the limit", async () => {
  expect((await markedSheets(bytes)).map(({ name }) => name)).toEqual(["Inputs"]);
  expect(await markedSheets(await serializeXlsx(sheets.slice(0, 2)))).toHaveLength(2);
});

test("a report that next year could not read is refused", () => {
  const [header, member] = report.inputs.members;
  const inputs = { ...report.inputs, members: [header, ...new Array(100_001).fill(member)] };
  expect(() => runJobSync(openReportYears(inputs, report.previous))).toRefuse("reportTooLong");
});

test("every sheet prints on A4, one page wide, and the lists repeat their headers", () => {
  const parts = unzipSync(bytes);
  sheets.forEach((_, index) =>
    expect(strFromU8(parts[`xl/worksheets/sheet${index + 1}.xml`])).toMatch(
      /fitToPage="1".*paperSize="9" fitToWidth="1"/s,
    ),
  );
  expect(strFromU8(parts["xl/workbook.xml"])).toContain("Pensions!$4:$4");
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toContain('fitToHeight="1"');
});

testSchemas("a report's file", () => bytes);

describeWithLibreOffice("a report that LibreOffice has saved", () => {
  test("still serves for next year", async () => {
    const found = await markedSheets(resaveWithLibreOffice([bytes])[0]);
    expect(found.map(({ name }) => name)).toEqual(["Inputs"]);
    const read = readYearRecord(found, "f.xlsx");
    expect(Object.values(read.provisions)).toEqual(toCloseMatchers(Object.values(createYearRecord(report).provisions)));
    expect(read.settings).toEqual(report.inputs.settings);
  }, 120_000);
});
