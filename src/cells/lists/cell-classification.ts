// What a cell looks like, before anything is known about its column.
import { parseAgeCell } from "../ages.ts";
import { isBlank } from "../blanks.ts";
import type { Cell } from "../cell.ts";
import { isAmbiguousNumber, parseCellNumber, parseNumber } from "../numbers.ts";
import { stripFootnoteMark } from "../text.ts";
import { parseMonthStart, tokenizeDate } from "../date-tokens.ts";
import { CURRENCY_PATTERN } from "../vocabulary/currencies.ts";
import type { FieldDefinition } from "./schema.ts";
import { formatIsoDate } from "../../kernel/calendar.ts";
import { MAX_SERIAL_DAY } from "../dates.ts";

const CURRENCY = new RegExp(`^(?:${CURRENCY_PATTERN})\\s*|\\s*(?:${CURRENCY_PATTERN})$`, "gi");
const NO_CENTS = /([.,])[-–—=]{1,2}$/;
const BARE_AMOUNT = /^-?[\d.,]{1,30}$/;
const NONE = /^\s*([-–—.]{1,3}|n\/a|n\.a\.|na|null)\s*$/i;
/** A number up to this is a year or a count. As a serial number it would be a day before 1907. */
export const MAX_YEAR_NUMBER = 2300;

/** An amount without its currency and footnote mark. `14.000,-` becomes `14.000,00`. */
export function normalizeAmountText(text: string): string {
  if (BARE_AMOUNT.test(text)) return text;
  return stripFootnoteMark(text)
    .replace(CURRENCY, "")
    .replace(NO_CENTS, (_, mark: string) => `${mark}00`);
}

/** The figure as it is written, in no unit. `14.000` is fourteen thousand. NaN for a cell without a figure. */
export function parseWrittenAmount(cell: Cell): number {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : NaN;
  const text = normalizeAmountText(cell);
  return parseNumber(isAmbiguousNumber(text) ? text.replace(/[.,]/, "") : text);
}

/** A serial number as 2026-12-31. Undefined for a year, and for any other cell. */
export function formatSerialAsIsoDate(cell: Cell): string | undefined {
  return typeof cell === "number" && cell > MAX_YEAR_NUMBER && cell <= MAX_SERIAL_DAY
    ? formatIsoDate(Math.floor(cell))
    : undefined;
}

/** Whether a cell holds a dash or the like in place of a value. */
export function isMissingValueMarker(cell: Cell): boolean {
  return typeof cell === "string" && NONE.test(cell);
}

function isAmount(cell: Cell): boolean {
  return (
    typeof cell === "number" || (typeof cell === "string" && Number.isFinite(parseNumber(normalizeAmountText(cell))))
  );
}

export function isDateText(cell: Cell): boolean {
  return typeof cell === "string" && (/^\d{1,4}[./-]\d\d?[./-]\d/.test(cell) || tokenizeDate(cell) !== undefined);
}

/** Whether a cell holds a number, an amount or a date. */
export function isNumberOrDate(cell: Cell): boolean {
  return !isBlank(cell) && (isDateText(cell) || isAmount(cell));
}

export function isNonNumericText(cell: Cell): boolean {
  return typeof cell === "string" && !isBlank(cell) && !isNumberOrDate(cell);
}

function isYearOrMonth(cell: Cell): boolean {
  return parseCellNumber(cell) >= 1700 || parseMonthStart(String(cell)) !== undefined;
}

/** Whether a cell has the form of a field's values. It may still be a wrong value. */
export function matchesFieldFormat(field: FieldDefinition, cell: Cell): boolean {
  if (field.form === "age") return parseAgeCell(cell) !== undefined || Number.isFinite(parseCellNumber(cell));
  if (isBlank(cell)) return false;
  if (field.form === "code") return field.codeOf(cell) !== undefined;
  if (field.form !== "date") return field.form === "text" || isAmount(cell);
  return isDateText(cell) || parseCellNumber(cell) > MAX_YEAR_NUMBER || (field.orYear === true && isYearOrMonth(cell));
}
