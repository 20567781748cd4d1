import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { checkFileSize } from "../../../src/import/file-sheet.ts";
import { buildWorkbookBytes, readFirstSheetCells } from "../support.ts";

const LAST_ROW = 1_048_576;

function appendRows(format: "xlsx" | "ods", rows: string): Uint8Array {
  const [part, endTag] =
    format === "ods" ? ["content.xml", "</table:table>"] : ["xl/worksheets/sheet1.xml", "</sheetData>"];
  const parts = unzipSync(buildWorkbookBytes(format, { S: [[1]] }));
  return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(endTag, rows + endTag)) }, { level: 1 });
}

const formatRows = (count: number, formatRow: (rowNumber: number) => string) =>
  Array.from({ length: count }, (_, index) => formatRow(index + 2)).join("");
const formatOpenDocumentRow = (repeats: number, cell: string) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cell}</table:table-row>`;

test("empty rows down to the last one do not count towards the size limit", async () => {
  const rows = formatRows(
    LAST_ROW - 1,
    (row) =>
      `<row r="${row}" spans="1:2" s="0" customFormat="1" ht="15" customHeight="1"><c r="A${row}" s="0"/><c r="B${row}" s="0"></c></row>`,
  );
  expect(rows.length).toBeGreaterThan(100 * 2 ** 20);
  expect(await readFirstSheetCells(appendRows("xlsx", rows))).toEqual([[1]]);
}, 60_000);

test("a zipped workbook may be larger than another file", () => {
  expect(() => checkFileSize(150 * 2 ** 20, "staff.xlsx")).not.toThrow();
  expect(() => checkFileSize(150 * 2 ** 20, "staff.csv")).toRefuse("fileTooLarge", { most: 50 });
});

test.each([
  [
    "xlsx",
    "with numbers",
    formatRows(50_000, (row) => `<row r="${row}"><c s="0"/></row>`) + "<row><c><v>7</v></c></row>",
  ],
  ["xlsx", "without numbers", '<row><c s="0"/></row>'.repeat(50_000) + "<row><c><v>7</v></c></row>"],
  [
    "ods",
    "with repeats",
    formatOpenDocumentRow(2, "<table:table-cell/>").repeat(25_000) +
      formatOpenDocumentRow(
        1,
        '<table:table-cell office:value-type="float" office:value="7"><text:p>7</text:p></table:table-cell>',
      ),
  ],
] as const)("in .%s, a cell below 50,000 empty rows %s keeps its row", async (format, _, rows) => {
  const grid = await readFirstSheetCells(appendRows(format, rows));
  expect([grid.length, grid.at(-1)]).toEqual([50_002, [7]]);
});

test.each(["", "<text:p/>"])("in .ods, a repeated empty cell with an end tag and %j costs nothing", async (content) => {
  const cell = `<table:table-cell table:number-columns-repeated="1024">${content}</table:table-cell>`;
  expect(await readFirstSheetCells(appendRows("ods", formatOpenDocumentRow(LAST_ROW - 1, cell)))).toEqual([[1]]);
});
