import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSheets } from "../../src/import/read-file.ts";
import { buildWorkbookBytes, readFirstSheetCells } from "./support.ts";

const WORKSHEET = "xl/worksheets/sheet1.xml";
const TEMPLATE = unzipSync(buildWorkbookBytes("xlsx", { S: [[1]] }));

function buildXlsx(parts: Record<string, string | Uint8Array>): Uint8Array {
  const encoded = Object.entries(parts).map(([path, xml]) => [path, typeof xml === "string" ? strToU8(xml) : xml]);
  return zipSync({ ...TEMPLATE, ...Object.fromEntries(encoded) });
}

const formatWorksheet = (rows: string) => `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
const readRows = (rows: string, parts = {}) =>
  readFirstSheetCells(buildXlsx({ [WORKSHEET]: formatWorksheet(rows), ...parts }));

test.each([
  ["a number with whitespace", "<c>\n <v> 1.5E3 </v>\n</c>", 1500],
  ["an invalid number", "<c><v>x</v></c>", expect.any(Error)],
  ["a boolean", '<c t="b"><v>0</v></c>', false],
  ["an ISO date", '<c t="d"><v>2026-12-31T12:00:00Z</v></c>', 46387.5],
  ["an ISO time", '<c t="d"><v>06:00:00</v></c>', 0.25],
  ["an invalid ISO date", '<c t="d"><v>soon</v></c>', expect.any(Error)],
  ["single-quoted attributes", "<c t = 'str' r='A1'><f>B1</f><v>a</v></c>", "a"],
  ["a formula with an empty text", '<c t="str"><f>""</f><v></v></c>', null],
  ["an uncalculated shared formula", '<c><f t="shared" si="0"/></c>', expect.any(Error)],
  ["an empty element", '<c s="0"></c>', null],
  ["escapes", '<c t="inlineStr"><is><t>&amp;lt;&#228;&#x1F600;_x000D__x005F_x0041_</t></is></c>', "&lt;ä😀\r_x0041_"],
  [
    "CDATA and a comment",
    '<!-- <c><v>9</v></c> --><c t="inlineStr"><is><t><![CDATA[<c>&amp;]]></t></is></c>',
    "<c>&amp;",
  ],
  [
    "rich text with a phonetic run",
    '<c t="inlineStr"><is><r><t>q</t></r><r><rPr><b/></rPr><t xml:space="preserve"> x</t></r><rPh sb="0" eb="1"><t>k</t></rPh></is></c>',
    "q x",
  ],
])("reads %s", async (_, cell, expected) => {
  expect(await readRows(`<row>${cell}<c><v>7</v></c></row>`)).toEqual([[expected, 7]]);
});

test("a row or cell without an address follows the previous one", async () => {
  expect(await readRows('<row/><row><c s="0" r="B2"/><c><v>1</v></c></row><row r="4"><c><v>2</v></c></row>')).toEqual([
    [null, null, null],
    [null, null, 1],
    [null, null, null],
    [2, null, null],
  ]);
});

test("an empty shared string keeps its index", async () => {
  const parts = { "xl/sharedStrings.xml": "<sst><si/><si><t/></si><si><t>a</t></si></sst>" };
  expect(await readRows('<row><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>', parts)).toEqual([[null, "a"]]);
});

test("reads namespace prefixes, UTF-16, an absolute target and merged cells", async () => {
  const xml =
    '\ufeff<x:worksheet><x:sheetData><x:row r="1"><x:c r="A1" t="inlineStr"><x:is><x:t>ä</x:t></x:is></x:c><x:c><x:v>1</x:v></x:c>' +
    '</x:row></x:sheetData><x:mergeCells><x:mergeCell ref="A1:A3"/></x:mergeCells></x:worksheet>';
  const relationships = "xl/_rels/workbook.xml.rels";
  const bytes = buildXlsx({
    [WORKSHEET]: Buffer.from(xml, "utf16le"),
    [relationships]: strFromU8(TEMPLATE[relationships]).replace('"worksheets/', '"/xl/worksheets/'),
    "xl/workbook.xml": strFromU8(TEMPLATE["xl/workbook.xml"]).replace('name="S"', 'name="a > b &amp; c"'),
  });
  expect(await readFileSheets(bytes, "f.xlsx")).toEqual([
    { name: "a > b & c", grid: [["ä", 1]], merges: [{ top: 0, left: 0, bottom: 2, right: 0 }] },
  ]);
});

test("a built-in date format counts from 1904 too", async () => {
  const bytes = buildWorkbookBytes("xlsx", { S: [[{ t: "n", v: 44925, z: "m/d/yy" }]] }, { date1904: true });
  expect(await readFirstSheetCells(bytes)).toEqual([[46387]]);
});

test.each([
  ["a truncated worksheet", "<worksheet><sheetData><row><c><v>1</v></c>"],
  ["a cell without an end tag", formatWorksheet("<row><c><v>1</v></row>")],
  ["a shared string index out of range", formatWorksheet('<row><c t="s"><v>99</v></c></row>')],
  ["an invalid row number", formatWorksheet('<row r="x"><c><v>1</v></c></row>')],
])("refuses %s", async (_, xml) => {
  await expect(readFirstSheetCells(buildXlsx({ [WORKSHEET]: xml }))).rejects.toBeRefusal("fileDamaged");
});
