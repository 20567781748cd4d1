import * as XLSX from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeFileSync } from "node:fs";
import { parseFormatCurrency } from "../../src/import/formats/number-format-currency.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { createRowComment } from "../../src/import/row-marks.ts";
import { sliceSheet } from "../../src/import/sheet-choice.ts";
import { getTempPath } from "../support/command.ts";
import { describeWithLibreOffice, resaveWithLibreOffice } from "../support/libreoffice.ts";
import { listOfferedFlags, runYearEnd } from "../support/questions.ts";
import { buildWorkbookBytes } from "./support.ts";

const CHF_FORMAT = "[$CHF-807] #,##0.00";
const ATS_FORMAT = '#,##0 "öS"';
const LEAVER_COMMENT = "ausgetreten per 30.9.2026";
const HEADER = ["Personalnummer", "Geschlecht", "Geburtsdatum", "Eintritt", "Monatsgehalt"];

interface StaffOptions {
  readonly rowCount?: number;
  /** Each of these is keyed by a cell's address. */
  readonly values?: Record<string, string | number>;
  readonly formats?: Record<string, string>;
  readonly comments?: Record<string, string>;
}

function buildStaffSheet({ rowCount = 3, values = {}, formats = {}, comments = {} }: StaffOptions): XLSX.WorkSheet {
  const rows = Array.from({ length: rowCount }, (_, index) => [
    101 + index,
    "m",
    `${1966 + (index % 10)}-03-${10 + (index % 17)}`,
    "1995-01-01",
    4000 + 100 * index,
  ]);
  const sheet = XLSX.utils.aoa_to_sheet([HEADER, ...rows]);
  for (const [origin, value] of Object.entries(values)) XLSX.utils.sheet_add_aoa(sheet, [[value]], { origin });
  for (const [address, format] of Object.entries(formats)) sheet[address].z = format;
  for (const [address, text] of Object.entries(comments)) sheet[address].c = [{ a: "Eva Huber", t: text }];
  return sheet;
}

const buildStaffFile = (options: StaffOptions) => buildWorkbookBytes("xlsx", { Personal: buildStaffSheet(options) });
const formatAllSalaries = (format: string) => ({ E2: format, E3: format, E4: format });
const listOfferedAnswers = (question: string) => listOfferedFlags(question).map(([, value]) => value);

function runStaffList(options: StaffOptions, ...answers: string[]) {
  const file = getTempPath("staff.xlsx");
  writeFileSync(file, buildStaffFile(options));
  return runYearEnd(file, ...answers.flatMap((answer) => ["--answer", answer]));
}

async function computeTotals(options: StaffOptions, ...answers: string[]) {
  const { code, questions, totals } = await runStaffList(options, ...answers);
  expect({ code, questions }).toEqual({ code: 0, questions: [] });
  return totals;
}

describe("the currency of a number format", () => {
  test.each([
    [CHF_FORMAT, "CHF"],
    [ATS_FORMAT, "ATS"],
    ['"ATS" #,##0', "ATS"],
    ['"S"\\ #,##0.00', "ATS"],
    ['#,##0.\\-\\ "TATS"', "ATS"],
    ["#,##0\\ \\C\\H\\F", "CHF"],
    ['_ "Fr."\\ * #,##0.00_ ;_ "Fr."\\ * \\-#,##0.00_ ;_ @_ ', "CHF"],
    ["#,##0\\ [$Kč-405]", "CZK"],
    ["[$$-409]#,##0", "USD"],
    ["£#,##0", "GBP"],
    ['0 "CAD"', "CAD"],
    ["[$₹-4009] 0", "₹"],
    ["[$€-C07] #,##0.00;[Red]-[$€-C07] #,##0.00", undefined],
    ['#,##0 "EUR"', undefined],
    ["[$EUR] 0", undefined],
    ["[$-807]#,##0", undefined],
    ["#,##0\\ _ö_S;#,##0\\ _$", undefined],
    ['0 "p.m."', undefined],
    ["General", undefined],
  ])("%s names %s", (formatCode, expected) => {
    expect(parseFormatCurrency(formatCode, 164)).toBe(expected);
  });

  test("a built-in currency format names none", () => {
    expect(parseFormatCurrency('"öS" #,##0.00', 7)).toBeUndefined();
  });
});

describe("the readers", () => {
  const options = {
    rowCount: 5,
    formats: {
      E2: CHF_FORMAT,
      E3: CHF_FORMAT,
      E4: ATS_FORMAT,
      E5: "#,##0 [$€-C07]",
      E6: '_-"ATS" * #,##0_-;\\-"ATS" * #,##0_-;_-"ATS" * "-"_-;_-@_-',
    },
    comments: { B3: LEAVER_COMMENT, E5: "Kündigung:\nA & B → offen" },
  };
  const expected = {
    currencyRuns: [
      { column: 4, firstRow: 1, rowCount: 2, code: "CHF" },
      { column: 4, firstRow: 3, rowCount: 1, code: "ATS" },
      { column: 4, firstRow: 5, rowCount: 1, code: "ATS" },
    ],
    comments: [
      { row: 2, text: LEAVER_COMMENT },
      { row: 4, text: "Kündigung: A & B → offen" },
    ],
  };
  const buildTwoSheetFile = () => buildWorkbookBytes("xlsx", { Info: [[1]], Personal: buildStaffSheet(options) });

  test("report the currencies and comments of each sheet of an .xlsx file", async () => {
    const [plain, staff] = await readFileSheets(buildTwoSheetFile(), "f.xlsx");
    expect(Object.keys(plain)).toEqual(["name", "grid", "merges"]);
    expect(staff).toMatchObject(expected);
  });

  describeWithLibreOffice("after LibreOffice has saved the file", () => {
    test.each(["ods", "xls"])(
      "as .%s",
      async (format) => {
        const [, staff] = await readFileSheets(resaveWithLibreOffice([buildTwoSheetFile()], format)[0], "f");
        expect(staff).toMatchObject(expected);
      },
      60_000,
    );
  });

  test.each(["xlsx", "biff8"] as const)("remove the author line of a comment in %s", async (bookType) => {
    const sheet = buildStaffSheet({ comments: { B3: `Eva Huber:\n${LEAVER_COMMENT}` } });
    const [{ comments }] = await readFileSheets(buildWorkbookBytes(bookType, { Personal: sheet }), "f");
    expect(comments).toEqual([{ row: 2, text: LEAVER_COMMENT }]);
  });

  test("remove the author line of a comment in ods", async () => {
    const sheet = buildStaffSheet({ comments: { B3: `Eva Huber:\n${LEAVER_COMMENT}` } });
    const parts = unzipSync(buildWorkbookBytes("ods", { Personal: sheet }));
    // SheetJS writes no author.
    const content = strFromU8(parts["content.xml"]).replace(
      /<office:annotation[^>]*>/,
      "$&<dc:creator>Eva Huber</dc:creator>",
    );
    const [{ comments }] = await readFileSheets(zipSync({ ...parts, "content.xml": strToU8(content) }), "f");
    expect(comments).toEqual([{ row: 2, text: LEAVER_COMMENT }]);
  });

  test("report the currencies of an Excel 5 file", async () => {
    const file = buildWorkbookBytes("biff5", { Personal: buildStaffSheet({ formats: { E3: '0 "ATS"' } }) });
    const [{ currencyRuns }] = await readFileSheets(file, "f.xls");
    expect(currencyRuns).toEqual([{ column: 4, firstRow: 2, rowCount: 1, code: "ATS" }]);
  });

  test("report a thread and its replies in place of its plain copy", async () => {
    const file = zipSync({
      ...unzipSync(buildStaffFile({ comments: { B3: "copy", B4: "plain" } })),
      "xl/worksheets/_rels/sheet1.xml.rels": strToU8(
        '<Relationships><Relationship Type="x/comments" Target="/xl/comments1.xml"/>' +
          '<Relationship Type="x/threadedComment" Target="../threadedComments/threadedComment1.xml"/></Relationships>',
      ),
      "xl/threadedComments/threadedComment1.xml": strToU8(
        '<ThreadedComments><threadedComment ref="B3" id="1"><text>noch da?</text></threadedComment>' +
          '<threadedComment ref="B3" parentId="1"><text>nein</text></threadedComment></ThreadedComments>',
      ),
    });
    expect((await readFileSheets(file, "f.xlsx"))[0].comments).toEqual([
      { row: 2, text: "noch da?" },
      { row: 2, text: "nein" },
      { row: 3, text: "plain" },
    ]);
  });

  test("remove Excel's notice from the plain copy of a thread", () => {
    const notice = "[Threaded comment]\n\nLearn more: https://go.microsoft.com/fwlink/?linkid=870924\n\nComment:\n  ";
    expect(createRowComment(0, notice + LEAVER_COMMENT).text).toBe(LEAVER_COMMENT);
  });

  test("a part of a sheet counts currencies and comments from its own first cell", async () => {
    const [sheet] = await readFileSheets(buildStaffFile(options), "f.xlsx");
    expect(sliceSheet(sheet, "C3:E4", "f.xlsx")).toMatchObject({
      currencyRuns: [
        { column: 2, firstRow: 0, rowCount: 1, code: "CHF" },
        { column: 2, firstRow: 1, rowCount: 1, code: "ATS" },
      ],
      comments: [{ row: 0, text: LEAVER_COMMENT }],
    });
    expect(sliceSheet(sheet, "A:D", "f.xlsx").currencyRuns).toBeUndefined();
  });
});

describe("a currency in a number format", () => {
  test("of a whole column is asked about, and converts only by the answer", async () => {
    const options = { formats: formatAllSalaries(ATS_FORMAT) };
    const { questions } = await runStaffList(options);
    const [asEuro, asSchilling] = ["currency:Monatsgehalt:ATS=eur", "currency:Monatsgehalt:ATS=ats"];
    expect(questions.map(listOfferedAnswers)).toEqual([[asEuro, asSchilling]]);
    expect(await computeTotals(options, asEuro)).toEqual(await computeTotals({}));
    const expected = await computeTotals({ values: { E1: "Monatsgehalt ATS" } });
    expect(await computeTotals(options, asSchilling)).toEqual(expected);
    expect(await computeTotals(options, "currency:Monatsgehalt=ats")).toEqual(expected);
  });

  test("of one row is asked about for that person, and then needs a rate", async () => {
    const options = { formats: { E3: CHF_FORMAT } };
    const answer = "currency:Monatsgehalt:CHF:102/1967-03-11=chf";
    expect((await runStaffList(options, answer)).questions).toEqual([expect.stringContaining("rate:CHF/2026")]);
    expect(await computeTotals(options, answer, "rate:CHF/2026=2")).toEqual(
      await computeTotals({ values: { E3: 8200 } }),
    );
    const { questions } = await runStaffList({ formats: { E4: CHF_FORMAT } }, answer);
    expect(questions).toEqual([expect.stringContaining("shows CHF in row 4")]);
  });

  test.each<[string, Record<string, string>]>([
    ["the header", { E1: "Monatsgehalt EUR" }],
    ["the cell's text", { E3: "EUR 4100" }],
    ["a column of currencies", { F1: "Währung", F3: "EUR" }],
  ])("is overridden by %s", async (_, values) => {
    expect(await computeTotals({ values, formats: { E3: CHF_FORMAT } })).toEqual(await computeTotals({}));
  });

  test("is asked about where the column of currencies is empty", async () => {
    const { questions } = await runStaffList({ values: { F1: "Währung", F2: "EUR" }, formats: { E3: CHF_FORMAT } });
    expect(questions).toEqual([expect.stringContaining("shows CHF in row 3")]);
  });
});

describe("a comment", () => {
  test("on a person's row is asked about, and the row can be left out", async () => {
    const options = { comments: { B4: LEAVER_COMMENT } };
    const { questions } = await runStaffList(options);
    expect(questions).toEqual([expect.stringContaining(`"${LEAVER_COMMENT}" is attached to row 4`)]);
    const [skip, , keep] = listOfferedAnswers(questions[0]);
    expect(await computeTotals(options, skip)).toEqual(await computeTotals({ rowCount: 2 }));
    expect(await computeTotals(options, keep)).toEqual(await computeTotals({}));
  });

  test.each([5, 50, 56, 300])("of %i characters is asked about again if its text or person changes", async (length) => {
    const text = "Bezug = 0 ".padEnd(length, "x").slice(0, length - 1);
    const { questions } = await runStaffList({ comments: { B4: `${text}1` } });
    const [skip] = listOfferedAnswers(questions[0]);
    await computeTotals({ comments: { B4: `${text}1` } }, skip);
    expect((await runStaffList({ comments: { B4: `${text}2` } }, skip)).questions).toHaveLength(1);
    expect((await runStaffList({ comments: { B3: `${text}1` } }, skip)).questions).toHaveLength(1);
  });

  test("that is harmless, or on the header, raises no question", async () => {
    await computeTotals({ comments: { B2: "Eva Huber:\nAbteilung Einkauf", E1: "laut Lohnkonto" } });
  });

  test("shares its question with equal ones, and one question covers all past the 20th", async () => {
    const comments = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`A${index + 2}`, `Akt ${index}`]));
    const { questions } = await runStaffList({
      rowCount: 27,
      comments: { ...comments, A27: LEAVER_COMMENT, A28: LEAVER_COMMENT },
    });
    expect(questions).toHaveLength(21);
    expect(questions[0]).toMatch(/ausgetreten.*row 27 .*, 28 /);
    expect(questions[20]).toContain("6 more rows have comments");
  }, 30_000);
});
