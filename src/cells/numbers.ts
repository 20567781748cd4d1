import { isBlank, isEmpty } from "./blanks.ts";
import type { Cell } from "./cell.ts";
import { stripFootnoteMark } from "./text.ts";

const PLAIN = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,' ’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
/** Rules out words and dates cheaply. */
const MAYBE_NUMBER = /^(?!\d+[.-]\d\d?[.-])[\d\s.,'’+−%‰eE-]+$/;
const MAX_NUMBER_TEXT_LENGTH = 64;
/** An integer of at most 15 digits is an exact double, and so is each of these powers. */
const MAX_EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: MAX_EXACT_DIGITS + 3 }, (_, exponent) => Number(`1e${exponent}`));
const COMMON = /^-?(?:\d+(?:[.,]\d+)?|[1-9]\d{0,2}(?:(?:\.\d{3})+,|(?:,\d{3})+\.)\d+)(?: ?%)?$/;
export const DIGIT_ZERO_CODE = 0x30;

/**
 * The fast path of `parseNumber`, for forms such as `-12`, `0.5`, `1.234,50` and `2,5 %`; NaN for any other text. One
 * division of two exact doubles is correctly rounded, so the result equals that of `Number`.
 */
function parseCommonNumber(text: string): number {
  if (!COMMON.test(text)) return NaN;
  let mantissa = 0;
  let digitCount = 0;
  let integerDigitCount = -1;
  let shift = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - DIGIT_ZERO_CODE;
    if (digit >= 0) {
      mantissa = 10 * mantissa + digit;
      digitCount++;
    } else if (text[index] === "." || text[index] === ",") integerDigitCount = digitCount;
    else if (text[index] === "%") shift = 2;
  }
  if (digitCount > MAX_EXACT_DIGITS) return NaN;
  if (integerDigitCount >= 0) shift += digitCount - integerDigitCount;
  return (text[0] === "-" ? -mantissa : mantissa) / POWERS_OF_TEN[shift];
}

/** Reads `0.025`, `2,5 %`, `3 ‰` and `1.234,5`; NaN for anything else. A single point or comma is the decimal mark. */
export function parseNumber(text: string): number {
  const common = parseCommonNumber(text);
  return Number.isNaN(common) && MAYBE_NUMBER.test(text) ? parseGeneralNumber(text) : common;
}

function parseGeneralNumber(text: string): number {
  let digits = text.trim();
  if (digits.length > MAX_NUMBER_TEXT_LENGTH) return NaN;
  digits = digits.replace(/\s/g, " ").replace("−", "-");
  const shift = digits.endsWith("%") ? 2 : digits.endsWith("‰") ? 3 : 0;
  if (shift > 0) digits = digits.slice(0, -1).trimEnd();
  if (!PLAIN.test(digits)) {
    const grouped = GROUPED.exec(digits);
    if (!grouped) return NaN;
    digits = `${grouped[1].split(grouped[2]).join("")}.${grouped[3] ?? "0"}`;
  }
  // Shifting the exponent makes "2,9 %" exactly the same double as 0.029. Dividing by 100 would not.
  const [mantissa, exponent = "0"] = digits.replace(",", ".").split(/e/i);
  return Number(`${mantissa}e${Number(exponent) - shift}`);
}

/** The cell's number, even if it is typed as text. NaN for any other cell. */
export function parseCellNumber(cell: Cell): number {
  return typeof cell === "number" ? cell : typeof cell === "string" ? parseNumber(cell) : NaN;
}

/** `12.000` and `12,000` are twelve to some and twelve thousand to others. */
export function isAmbiguousNumber(text: string): boolean {
  return /^\s*[+-]?[1-9]\d{0,2}[.,]\d{3}\s*$/.test(text);
}

/** Whether a text starts with a figure, as `2 % p.a.` and `0,02 (est.)` do. A date does not count. */
export function hasNumericPrefix(text: string): boolean {
  return /^\s?\W?\d+([.,]\d+(?![.\d])| ?[%‰])/.test(text);
}

export function stripCurrency(text: string): string {
  return text
    .trim()
    .replace(/^(€|EUR)|(€|EUR)$/, "")
    .trim();
}

/** Whether a cell holds anything other than a blank or non-numeric text. */
export function isNonTextValue(cell: Cell): boolean {
  return typeof cell === "string" ? !Number.isNaN(parseNumber(cell)) : !isBlank(cell);
}

const NO_FIGURE = /^([-–—.…·]{1,3}|x|n\/?a|n\.a\.|nan|null|k\. ?a\.)$/i;
/** Statistical offices print `0,010 123 45`. */
const GROUPED_DECIMALS = /^0[.,]\d{3}( \d{3})*( \d{2,3})$/;

/**
 * The number in a cell, ignoring a footnote mark. An empty cell or a placeholder such as `–` or `n/a` gives `null`, and
 * any other cell is returned unchanged.
 */
export function parseStatisticalCell(cell: Cell): Cell {
  if (typeof cell !== "string") return cell ?? null;
  const text = stripFootnoteMark(cell);
  if (isEmpty(text) || NO_FIGURE.test(text)) return null;
  const number = isAmbiguousNumber(text)
    ? NaN
    : parseNumber(GROUPED_DECIMALS.test(text) ? text.replace(/ /g, "") : text);
  return Number.isFinite(number) ? number : cell;
}
