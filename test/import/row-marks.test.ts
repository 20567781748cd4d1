import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSheets } from "../../src/import/read-file.ts";
import { sliceSheetMarks } from "../../src/import/row-marks.ts";
import { describeWithLibreOffice, resaveWithLibreOffice } from "../support/libreoffice.ts";
import { buildWorkbookBytes } from "./support.ts";

const NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const [PLAIN, STRUCK, STRIKE_OFF] = [0, 1, 2];
const STYLES =
  `<styleSheet ${NAMESPACE}><fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts><cellXfs>` +
  [0, 1, 2].map((font) => `<xf fontId="${font}" applyFont="1"/>`).join("") +
  "</cellXfs></styleSheet>";
const formatText = (style: number, xml = "<t>Huber</t>") => `<c s="${style}" t="inlineStr"><is>${xml}</is></c>`;
const formatNumber = (style: number) => `<c s="${style}"><v>1</v></c>`;
const formatRun = (text: string, font: string) => `<r><rPr>${font}</rPr><t>${text}</t></r>`;
const PLAIN_CELLS = formatNumber(PLAIN) + formatText(PLAIN) + formatNumber(PLAIN);

const ROWS: [attributes: string, cells: string][] = [
  ["", PLAIN_CELLS],
  ['hidden="1"', PLAIN_CELLS],
  ['hidden="true"', ""],
  ['hidden="0" ht="15"', PLAIN_CELLS],
  ["", formatNumber(PLAIN) + formatText(STRUCK) + formatNumber(PLAIN)],
  ["", formatNumber(STRUCK) + formatText(PLAIN) + formatNumber(STRUCK)],
  ["", formatNumber(PLAIN) + formatText(PLAIN) + formatNumber(STRUCK)],
  ["", formatText(STRIKE_OFF)],
  ["", `<c s="${STRUCK}"/>`],
  ["", formatText(PLAIN, formatRun("Huber", "<strike/>") + formatRun("Eva", "<b/>"))],
  ["", formatText(PLAIN, formatRun("Huber", "<b/>") + formatRun("t", "<strike/>"))],
  ['ht="0" customHeight="1"', PLAIN_CELLS],
];

function buildMarkedWorkbook(): Uint8Array {
  const parts = unzipSync(buildWorkbookBytes("xlsx", { Staff: [[1]], Old: [[1]], Older: [[1]] }));
  const rows = ROWS.map(([attributes, cells], index) => `<row r="${index + 1}" ${attributes}>${cells}</row>`);
  const workbook = strFromU8(parts["xl/workbook.xml"])
    .replace('name="Old"', '$& state="hidden"')
    .replace('name="Older"', '$& state="veryHidden"');
  return zipSync({
    ...parts,
    "xl/workbook.xml": strToU8(workbook),
    "xl/styles.xml": strToU8(STYLES),
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet ${NAMESPACE}><sheetData>${rows.join("")}</sheetData></worksheet>`),
  });
}

test("an .xlsx file tells its hidden sheets, and its hidden and struck rows", async () => {
  const sheets = await readFileSheets(buildMarkedWorkbook(), "f.xlsx");
  expect(sheets.map(({ isHidden }) => isHidden)).toEqual([undefined, true, true]);
  expect(sheets[0]).toMatchObject({ hiddenRows: [1, 11], struckRows: [4, 5, 9] });
});

describeWithLibreOffice("after LibreOffice has saved the file", () => {
  test.each([
    ["xlsx", [4, 5, 9]],
    ["ods", [4, 5, 9]],
    // The fonts within a text are not read, but LibreOffice gives the cell the font of its first run.
    ["xls", [4, 5, 9]],
  ])(
    "as .%s",
    async (format, struckRows) => {
      const sheets = await readFileSheets(resaveWithLibreOffice([buildMarkedWorkbook()], format)[0], "f");
      expect(sheets.map(({ isHidden }) => isHidden)).toEqual([undefined, true, true]);
      expect(sheets[0].hiddenRows?.filter((row) => row !== 11)).toEqual([1]);
      expect(sheets[0].struckRows).toEqual(struckRows);
    },
    60_000,
  );
});

test("a part of a sheet counts its marked rows from its own first row", () => {
  const marks = { isHidden: true, hiddenRows: [0, 2, 3], struckRows: [4, 9] };
  expect(sliceSheetMarks(marks, [["a"], [null], ["b"]], 2)).toEqual({
    isHidden: true,
    hiddenRows: [0],
    struckRows: [2],
  });
});
