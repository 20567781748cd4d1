// Decodes the texts in the records of an .xls file that hold number formats and comments.
import type { RowComment } from "../../cells/lists/source.ts";
import { createRowComment } from "../row-marks.ts";

// Record types of [MS-XLS].
const [NOTE, OBJECT, TEXT_OBJECT, CONTINUE] = [0x001c, 0x005d, 0x01b6, 0x003c];
export const COMMENT_RECORDS: ReadonlySet<number> = new Set([NOTE, OBJECT, TEXT_OBJECT, CONTINUE]);
/** In Excel 5, a note with this row continues the text of the previous one. */
const CONTINUED_NOTE_ROW = 0xffff;

const [windows1252, utf16] = [new TextDecoder("windows-1252"), new TextDecoder("utf-16le")];

export interface BinaryRecord {
  readonly type: number;
  readonly body: Uint8Array;
}

function readWord(body: Uint8Array, index: number): number {
  return body[2 * index] | (body[2 * index + 1] << 8);
}

/** Decodes up to `length` characters. The first byte of `bytes` says whether each has one byte or two. */
function decodeUnicodeText(bytes: Uint8Array, length: number): string {
  return bytes[0] & 0x01
    ? utf16.decode(bytes.subarray(1, 1 + 2 * length))
    : windows1252.decode(bytes.subarray(1, 1 + length));
}

/** The format code in the body of a Format record. */
export function decodeFormatCode(body: Uint8Array, isExcel5: boolean): string {
  return isExcel5
    ? windows1252.decode(body.subarray(3, 3 + body[2]))
    : decodeUnicodeText(body.subarray(4), readWord(body, 1));
}

function parseExcel5Comments(records: readonly BinaryRecord[]): RowComment[] {
  const notes: { row: number; text: string }[] = [];
  for (const { type, body } of records) {
    if (type !== NOTE) continue;
    const [row, text] = [readWord(body, 0), windows1252.decode(body.subarray(6, 6 + readWord(body, 2)))];
    if (row !== CONTINUED_NOTE_ROW) notes.push({ row, text });
    else if (notes.length > 0) notes[notes.length - 1].text += text;
  }
  return notes.map(({ row, text }) => createRowComment(row, text));
}

/** `records` are the `COMMENT_RECORDS` of one sheet, in the file's order. */
export function parseBinaryComments(records: readonly BinaryRecord[], isExcel5: boolean): RowComment[] {
  if (isExcel5) return parseExcel5Comments(records);
  const textsByObjectId = new Map<number, string>();
  let [objectId, remainingLength] = [0, 0];
  for (const { type, body } of records) {
    if (type === OBJECT) [objectId, remainingLength] = [readWord(body, 3), 0];
    else if (type === TEXT_OBJECT) remainingLength = readWord(body, 5);
    else if (type === CONTINUE && remainingLength > 0) {
      const text = decodeUnicodeText(body, remainingLength);
      textsByObjectId.set(objectId, (textsByObjectId.get(objectId) ?? "") + text);
      remainingLength -= text.length;
    }
  }
  return records
    .filter(({ type }) => type === NOTE)
    .map(({ body }) => {
      const author = decodeUnicodeText(body.subarray(10), readWord(body, 4));
      return createRowComment(readWord(body, 0), textsByObjectId.get(readWord(body, 3)) ?? "", author);
    });
}
