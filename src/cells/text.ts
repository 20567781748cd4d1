import { isEmpty } from "./blanks.ts";
import type { Cell } from "./cell.ts";

const FOOTNOTE_MARK = /\s*(\*+|[†¹²³⁴]+[)⁾]?|\s\(?\d\)|\s[a-z]\)|\[\d\])$/;
/**
 * A letter in brackets marks a footnote only after a figure. In `q(y)`, `qx (a)` and `qx [m]` the letter
 * says what the column holds.
 */
const LETTER_AFTER_FIGURE = /^([^a-z]*\d) ?[([][a-z][)\]]$/;
const MAX_EXTRACTED_TEXT_LENGTH = 300;

/** A cell as a message quotes it. */
export function quoteCell(cell: Cell): string | number {
  if (typeof cell === "number") return cell;
  if (typeof cell === "string") return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return cell === null || cell === undefined ? '""' : "#ERROR";
}

/** Normalises a code, key or header for comparison: lower case, spaces trimmed and umlauts spelt out. */
export function normalizeText(cell: Cell): string {
  const text = String(cell ?? "");
  // Most codes and headers are one ASCII word, which needs only the change of case.
  if (/^[!-~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFC")
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/ä/g, "ae")
    .replace(/ö/g, "oe")
    .replace(/ü/g, "ue")
    .replace(/ß/g, "ss");
}

/** Normalises a header for comparison: `Birth date`, `birth_date` and `birthDate` all give the same key. */
export function toHeaderKey(cell: Cell): string {
  return normalizeText(cell).replace(/[\s_.'’-]/g, "");
}

/** A looser form for the labels of an old workbook, which keeps only letters and digits: `ν_min =` is `νmin`. */
export function toLabelKey(text: string): string {
  return normalizeText(text.normalize("NFKC")).replace(/[^\p{L}\d]/gu, "");
}

/**
 * A cell's text on one line, truncated so that regular expressions stay fast. A word that was hyphenated at a
 * line break is joined again.
 */
export function getCellText(cell: Cell): string {
  return isEmpty(cell) || typeof cell === "object"
    ? ""
    : String(cell)
        .slice(0, MAX_EXTRACTED_TEXT_LENGTH)
        .replace(/-[\r\n]+(?=[a-zäöü])/g, "")
        .replace(/\s+/g, " ")
        .trim();
}

export function stripFootnoteMark(cell: Cell): string {
  return getCellText(cell).replace(FOOTNOTE_MARK, "").replace(LETTER_AFTER_FIGURE, "$1");
}
