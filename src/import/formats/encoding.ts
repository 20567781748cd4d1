import { analyse } from "chardet";
import { quoteCell } from "../../cells/text.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { hasSignature } from "./signature.ts";

/** chardet reads its whole input some thirty times, so it gets a sample of this size. */
const SAMPLE_BYTES = 4096;
/** The confidence that chardet gives to UTF-8 without any evidence. */
const BASELINE_CONFIDENCE = 10;
// eslint-disable-next-line no-control-regex -- no text file has these
const CONTROL_CHARACTERS = /[\u0000-\u0008\u000e-\u001f]/g;
/** A tenth of random bytes are control characters. */
const MAX_CONTROL_SHARE = 0.05;
const QUOTED_LENGTH = 20;
const UTF8_BOM = [0xef, 0xbb, 0xbf];

/** Asks chardet about Unicode only, since it tells code pages apart by words, and lists and tables have few. */
function detectEncoding(bytes: Uint8Array): string {
  // The sample skips leading ASCII, which says nothing about the encoding. An even offset keeps UTF-16 aligned.
  let asciiLength = 0;
  while (asciiLength < bytes.length && bytes[asciiLength] > 0 && bytes[asciiLength] <= 0x7f) asciiLength++;
  if (asciiLength === bytes.length) return "utf-8";
  const start = asciiLength & ~1;
  const unicode = analyse(bytes.subarray(start, start + SAMPLE_BYTES)).find(
    ({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence > BASELINE_CONFIDENCE,
  );
  return unicode?.name ?? "windows-1252";
}

/** Refuses a binary file as such, and a stray control character in a text with its line. */
function checkIsText(text: string, file: string): void {
  if (/^%PDF-|^\{\\rtf/.test(text)) throw createValueError("fileFormatUnknown", { file });
  const index = text.search(CONTROL_CHARACTERS);
  if (index < 0) return;
  const sample = text.slice(0, SAMPLE_BYTES);
  const controlCount = sample.match(CONTROL_CHARACTERS)?.length ?? 0;
  if (controlCount > Math.max(1, MAX_CONTROL_SHARE * sample.length)) {
    throw createValueError("fileFormatUnknown", { file });
  }
  const lines = text.slice(0, index).split("\n");
  throw createValueError("fileControlCharacter", {
    file,
    line: lines.length,
    character: `U+${text.charCodeAt(index).toString(16).toUpperCase().padStart(4, "0")}`,
    text: quoteCell(lines[lines.length - 1].slice(-QUOTED_LENGTH)),
  });
}

/** UTF-8, UTF-16 or Windows-1252, with every kind of line end as `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  // Windows-1252 rows may have been appended to a header with a UTF-8 byte order mark, so the mark is no evidence.
  const body = hasSignature(bytes, UTF8_BOM) ? bytes.subarray(UTF8_BOM.length) : bytes;
  const text = new TextDecoder(detectEncoding(body))
    .decode(body)
    .replace(/^\ufeff+/, "")
    // eslint-disable-next-line no-control-regex -- DOS programs end a file with this character
    .replace(/\u001a$/, "");
  const normalized = text.replace(/\r\r?\n|\r/g, "\n");
  checkIsText(normalized, file);
  return normalized;
}
