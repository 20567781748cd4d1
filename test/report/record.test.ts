import { readFileSync } from "node:fs";
import { readFileSheets } from "../../src/import/read-file.ts";
import { tryOrRefusal } from "../../src/kernel/error-handling.ts";
import { runJobSync } from "../../src/kernel/job.ts";
import { buildExampleReport } from "../../src/report/example.ts";
import { readYearRecord } from "../../src/report/record.ts";
import { openReportYears } from "../../src/report/report-years.ts";
import { runYearEnd } from "../../src/report/run.ts";
import { buildReportSheets } from "../../src/report/sheets/index.ts";
import { serializeXlsx } from "../../src/sheets/xlsx.ts";
import { getTempPath, runCli, writeTempFile } from "../support/command.ts";
import { describeWithLibreOffice, resaveWithLibreOffice } from "../support/libreoffice.ts";
import { FIRST_YEAR_FLAGS, getReportSamplePath, readReportSheets, SECOND_YEAR_FLAGS } from "./support.ts";

type Book = Record<string, any[][]>;
const [LIST_2026, LIST_2027] = ["staff-2026.csv", "staff-2027.csv"].map(getReportSamplePath);
const BASIS = ["--table", "AVOE1999P", "--date", "2026-12-31"];
let reportCount = 0;

async function writeReport(...args: string[]) {
  const file = getTempPath(`report-${reportCount++}.xlsx`);
  const { code, stderr } = await runCli("year-end", ...args, "-o", file);
  if (code !== 0) throw new Error(stderr);
  return { file, book: await readReportSheets(file) };
}

const readRecord = (book: Book) =>
  tryOrRefusal(() =>
    readYearRecord(
      Object.entries(book).map(([name, grid]) => ({ name, grid })),
      "f.xlsx",
    ),
  ) as any;

/** Replaces a cell in the row of the record that starts with `key`. Without `column`, deletes the row. */
function editRecord(book: Book, key: unknown, column?: number, value?: unknown): Book {
  const index = book.Inputs.findIndex(([first]) => first === key);
  expect(index).toBeGreaterThan(0);
  const rows = column === undefined ? [] : [book.Inputs[index].with(column, value)];
  return { ...book, Inputs: book.Inputs.toSpliced(index, 1, ...rows) };
}

const toNameParts = (part: string) =>
  expect.toBeRefusal("recordEdited", { parts: [expect.stringMatching(`^${part}`)] });
const getIds = (book: Book) =>
  readRecord(book)
    .members.slice(1)
    .map(([id]) => id);

function writeOwnTable(): string {
  const rows = Array.from({ length: 101 }, (_, index) => [
    20 + index,
    ...[3, 7].map((divisor) => Math.min(1, 1.1 ** index / 1000 / divisor)),
  ]);
  return writeTempFile("table.csv", ["age,q_m,q_f", ...rows].join("\n"));
}

describe("an edited record", () => {
  const books: Record<number, Book> = {};
  beforeAll(async () => {
    books[1] = await readReportSheets(getReportSamplePath("report-v1.xlsx"));
    books[2] = (await writeReport(LIST_2026, ...FIRST_YEAR_FLAGS)).book;
  });

  describe.each([1, 2])("of version %d", (version) => {
    test.each([
      ["header", "valuationDate", 1, 46022],
      ["mapping", "mapping", 1, "{"],
      ["settings", "growth", 1, 0.01],
      ["settings", "ugb.interest", 1, 0.025],
      ["settings", "survivorShare", undefined, undefined],
      ["provisions", "tax.pension", 1, 1000],
      ["provisions", "tax.jubilaeum", undefined, undefined],
      ["members", "0011", 4, 12001],
      ["members", "0011", 1, "f"],
      ["members", "0017", 3, "survivor"],
      ["members", "0012", undefined, undefined],
    ])("is refused for its %s: row %s, column %s", (part, key, column, value) => {
      expect(readRecord(editRecord(books[version], key, column, value))).toEqual(toNameParts(part));
    });

    test("is refused without the provisions of a whole benefit", () => {
      const Inputs = books[version].Inputs.filter(([key]) => !/^(ugb|tax|ias19)\.pension$/.test(key));
      expect(readRecord({ ...books[version], Inputs })).toEqual(toNameParts("provisions"));
    });
  });

  test.each([
    ["settings that", 25, 1, 2],
    ["table", "tableMark", 1, "x"],
    ["header", "version", 1, 1],
    ["header", "omitTable", 1, "true"],
  ])("is refused for its %s: row %s", (part, key, column, value) => {
    expect(readRecord(editRecord(books[2], key, column, value))).toEqual(toNameParts(part));
  });

  test("is read if only empty rows or labels differ", () => {
    const Inputs = editRecord(books[2], "growth", 2, "checked").Inputs.flatMap((row) =>
      /^(growth|#members|0012)$/.test(row[0]) ? [row, row.map(() => null)] : [row],
    );
    expect(readRecord({ Inputs }).provisions).toEqual(readRecord(books[2]).provisions);
  });
});

describe("a live report", () => {
  const report = runJobSync(buildExampleReport());

  test("may have other values, but not other keys", async () => {
    const book = await readReportSheets(await serializeXlsx(runJobSync(buildReportSheets(report, { isLive: true }))));
    expect(readRecord(editRecord(book, "growth", 1, 0.01))).toMatchObject({ isLive: true, settings: { growth: 0.01 } });
    expect(readRecord(editRecord(book, "tax.pension"))).toEqual(toNameParts("provisions"));
  });

  test("must give its own provisions, unless the user accepts the difference", () => {
    const record = {
      ...report.previous!,
      isLive: true,
      provisions: { ...report.previous!.provisions, "ugb.pension": 1 },
    };
    const run = (settings: object) => {
      const inputs = { ...report.inputs, settings: { ...report.inputs.settings, ...settings } };
      return runJobSync(runYearEnd(report, runJobSync(openReportYears(inputs, record))));
    };
    expect(() => run({})).toRefuse("recordNotReproduced", { key: "ugb.pension", reported: 1 });
    expect(run({ acceptRecalculation: "true" }).isComplete).toBe(true);
  });
});

describeWithLibreOffice("a record that LibreOffice has saved", () => {
  test.each(["xlsx", "ods"])(
    "as .%s keeps its checksums, and version 1 stays consistent",
    async (format) => {
      const { file } = await writeReport(LIST_2026, ...FIRST_YEAR_FLAGS);
      const next = await writeReport(
        LIST_2027,
        "--previous",
        file,
        ...SECOND_YEAR_FLAGS,
        "--table",
        writeOwnTable(),
        "--options",
        "invalidityShare=0; survivorShare=0",
      );
      const files = [next.file, getReportSamplePath("report-v1.xlsx")].map((name) => readFileSync(name));
      for (const bytes of resaveWithLibreOffice(files, format)) {
        expect(readYearRecord(await readFileSheets(bytes, "f"), "f").cases).toHaveLength(9);
      }
    },
    120_000,
  );
});

test("a record that was exported as CSV keeps its checksums and its true zeros", async () => {
  const first = await writeReport(LIST_2026, ...FIRST_YEAR_FLAGS);
  const { book } = await writeReport(LIST_2027, "--previous", first.file, ...SECOND_YEAR_FLAGS);
  const formatField = (cell: any) =>
    typeof cell === "number" ? Number(cell.toPrecision(15)) : `"${(cell ?? "").replaceAll('"', '""')}"`;
  const csv = book.Inputs.map((row) => row.map(formatField).join()).join("\n");
  const { members } = readYearRecord(await readFileSheets(Buffer.from(csv), "f.csv"), "f.csv");
  expect(members.find(([id]) => id === "0012")!.at(-1)).toBe("0");
});

describe("the recorded members", () => {
  test("of pensions alone are those with a promise, and no sheet has a salary or another name", async () => {
    const { book } = await writeReport(LIST_2026, ...BASIS, "--benefits", "pension");
    expect(readRecord(book).members[0]).toEqual([
      "id",
      "sex",
      "birthDate",
      "status",
      "pension",
      "entryDate",
      "exitDate",
      "name",
    ]);
    expect(getIds(book)).toEqual(["0011", "0014", "0017", "0018"]);
    expect(JSON.stringify(book)).not.toMatch(/Erfunden [BCEF]|\b(5,?200|4,?100|4,?600|24,?550)\b/);
    expect(book.Inputs[3][0]).toMatch(/only the people with a claim.*Pensions/);
  });

  test("of Abfertigung alone are those under the old law", async () => {
    const { book } = await writeReport(LIST_2026, ...BASIS, "--benefits", "abfertigung");
    expect(getIds(book)).toEqual(["0011", "0012", "0014"]);
    expect(readRecord(book).members[0]).not.toContain("pension");
  });

  test("have a salary only where the pension is a share of it", async () => {
    const list = writeTempFile(
      "shares.csv",
      "id,sex,birthDate,status,entryDate,salary,pension,pensionShare,promiseDate\n" +
        "1,m,1970-01-01,active,2000-01-01,5000,,0.2,2005-01-01\n2,m,1971-01-01,active,2000-01-01,4000,9000,,2005-01-01\n" +
        "3,m,1972-01-01,active,2000-01-01,3000,,,\n3,m,1972-01-01,active,,,8000,,2010-01-01\n",
    );
    const { file, book } = await writeReport(list, ...BASIS, "--benefits", "pension", "--past-salary-growth", "0");
    const { members } = readRecord(book);
    expect(members.map((row) => row[members[0].indexOf("salary")])).toEqual(["salary", 5000, null, "0", null]);
    expect(JSON.stringify((await writeReport(list, "--previous", file)).book)).not.toContain("its inputs now give");
  });

  test("may be none, and still serve a year in which someone has a claim", async () => {
    const header = "id,sex,birthDate,status,entryDate,salary,pension\n";
    const first = await writeReport(
      writeTempFile("none.csv", `${header}7,m,1980-01-01,active,2010-01-01,3000,\n`),
      ...BASIS,
      "--benefits",
      "pension,abfertigung",
    );
    expect(getIds(first.book)).toEqual(["none"]);
    const next = await writeReport(
      writeTempFile("one.csv", `promiseDate,${header}2027-06-01,7,m,1980-01-01,active,2010-01-01,3000,5000\n`),
      "--previous",
      first.file,
    );
    expect(getIds(next.book)).toEqual([7]);
  });
});

test("--omit-table holds in later years, until --no-omit-table", async () => {
  const hasTable = ({ book }) => book.Inputs.some(([key]) => key === "#table");
  const list = writeTempFile("retired.csv", "id,sex,birthDate,status,pension\n1,m,1950-01-01,retired,1000\n");
  const args = [list, "--table", writeOwnTable()];
  const first = await writeReport(...args, "--date", "2026-12-31", "--omit-table");
  const second = await writeReport(...args, "--previous", first.file);
  const third = await writeReport(...args, "--previous", second.file, "--no-omit-table");
  const fourth = await writeReport(list, "--previous", third.file);
  expect([first, second, third, fourth].map(hasTable)).toEqual([false, false, true, true]);
  const Inputs = editRecord(first.book, "version", 1, 1).Inputs.filter(([key]) => !/^(#?checksum|omitTable)/.test(key));
  expect(readRecord({ Inputs }).omitsTable).toBe(true);
});
