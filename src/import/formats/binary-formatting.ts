// Reads from the records of an .xls file what is hidden or struck through, the currencies of formats, and comments.
import { addCurrencyCell, addStruckCell, createSheetFormatting, type SheetFormatting } from "../row-marks.ts";
import { type BinaryRecord, COMMENT_RECORDS, decodeFormatCode, parseBinaryComments } from "./binary-texts.ts";
import { parseFormatCurrency } from "./number-format-currency.ts";

// Record types of [MS-XLS].
const [BOUND_SHEET, FONT, NUMBER_FORMAT, CELL_FORMAT, ROW, MULTIPLE_NUMBERS, START, END] = [
  0x0085, 0x0031, 0x041e, 0x00e0, 0x0208, 0x00bd, 0x0809, 0x000a,
];
/** The records of one cell, which start with its row, column and format index. */
const CELL_RECORDS = new Set([0x0203, 0x027e, 0x0204, 0x00d6, 0x00fd, 0x0205, 0x0006]);
/** The file has no font with this index, so the later ones are stored one position earlier. */
const OMITTED_FONT_INDEX = 4;
/** The version in the first record of a file of Excel 97 or later. */
const EXCEL_97_VERSION = 0x0600;

/** The formatting of each sheet, in the workbook's order. */
export function readBinaryFormatting(records: Uint8Array): SheetFormatting[] {
  const view = new DataView(records.buffer, records.byteOffset, records.length);
  const sheets: SheetFormatting[] = [];
  const sheetsByOffset = new Map<number, SheetFormatting>();
  const isStruckByFont: boolean[] = [];
  const isStruckByFormat: boolean[] = [];
  const currenciesByFormatId = new Map<number, string | undefined>();
  const currencyByFormat: (string | undefined)[] = [];
  const commentRecords = new Map<SheetFormatting, BinaryRecord[]>();
  const isExcel5 = (records[4] | (records[5] << 8)) < EXCEL_97_VERSION;
  /** A sheet's records may enclose those of a chart. */
  const openStreams: (SheetFormatting | undefined)[] = [];
  for (let offset = 0, length: number; offset + 4 <= records.length; offset += 4 + length) {
    const type = view.getUint16(offset, true);
    length = view.getUint16(offset + 2, true);
    const readWord = (index: number): number =>
      records[offset + 4 + 2 * index] | (records[offset + 5 + 2 * index] << 8);
    const sheet = openStreams.at(-1);
    if (type === START) openStreams.push(sheetsByOffset.get(offset));
    else if (type === END) openStreams.pop();
    else if (type === BOUND_SHEET) {
      const formatting = { ...createSheetFormatting(), isHidden: (readWord(2) & 0x03) !== 0 };
      sheets.push(formatting);
      sheetsByOffset.set(readWord(0) + readWord(1) * 0x10000, formatting);
    } else if (type === FONT) isStruckByFont.push((readWord(1) & 0x08) !== 0);
    else if (type === NUMBER_FORMAT) {
      const formatCode = decodeFormatCode(records.subarray(offset + 4, offset + 4 + length), isExcel5);
      currenciesByFormatId.set(readWord(0), parseFormatCurrency(formatCode, readWord(0)));
    } else if (type === CELL_FORMAT) {
      currencyByFormat.push(currenciesByFormatId.get(readWord(1)));
      isStruckByFormat.push(isStruckByFont[readWord(0) - (readWord(0) > OMITTED_FONT_INDEX ? 1 : 0)]);
    } else if (!sheet) continue;
    else if (type === ROW) {
      const [isHidden, hasCustomHeight] = [readWord(6) & 0x20, readWord(6) & 0x40];
      if (isHidden || (hasCustomHeight && readWord(3) === 0)) sheet.hiddenRows.add(readWord(0));
    } else if (type === MULTIPLE_NUMBERS || CELL_RECORDS.has(type)) {
      const cellCount = type === MULTIPLE_NUMBERS ? Math.floor(length / 6) - 1 : 1;
      for (let index = 0; index < cellCount; index++) {
        const formatIndex = readWord(2 + 3 * index);
        const currency = currencyByFormat[formatIndex];
        if (isStruckByFormat[formatIndex]) addStruckCell(sheet, readWord(0), readWord(1) + index);
        if (currency !== undefined) addCurrencyCell(sheet, readWord(0), readWord(1) + index, currency);
      }
    } else if (COMMENT_RECORDS.has(type)) {
      const record = { type, body: records.subarray(offset + 4, offset + 4 + length) };
      if (!commentRecords.get(sheet)?.push(record)) commentRecords.set(sheet, [record]);
    }
  }
  for (const [sheet, sheetRecords] of commentRecords) sheet.comments = parseBinaryComments(sheetRecords, isExcel5);
  return sheets;
}
