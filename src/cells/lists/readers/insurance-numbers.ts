// Reads a date of birth from an Austrian social insurance number: a serial number, a check digit, and DDMMYY.
import { createValueError } from "../../../kernel/refusal.ts";
import { translate } from "../../../messages/language.ts";
import { listTexts } from "../../../messages/lists.ts";
import { isBlank } from "../../blanks.ts";
import type { Cell } from "../../cell.ts";
import { toValidSerialDay } from "../../dates.ts";
import { getCellText, quoteCell } from "../../text.ts";
import { addListWarning, type ListColumn, type ListParseState } from "../parse-state.ts";
import type { DateField } from "../schema.ts";
import type { FieldCellReader } from "./reader.ts";

const INSURANCE_NUMBER = /^[1-9]\d{3}[ /-]?\d\d[ .]?\d\d[ .]?\d\d$/;
/** The fourth digit is the weighted sum of the others, modulo 11. */
const WEIGHTS = [3, 7, 9, 0, 5, 8, 4, 2, 1, 6];

function extractDigits(cell: Cell): string | undefined {
  const text = getCellText(cell);
  return INSURANCE_NUMBER.test(text) ? text.replace(/\D/g, "") : undefined;
}

export function hasInsuranceNumberFormat(cell: Cell): boolean {
  return extractDigits(cell) !== undefined;
}

export function hasValidCheckDigit(cell: Cell): boolean {
  const digits = extractDigits(cell);
  if (!digits) return false;
  return WEIGHTS.reduce((sum, weight, index) => sum + weight * Number(digits[index]), 0) % 11 === Number(digits[3]);
}

export function createInsuranceNumberReader(
  draft: ListParseState,
  column: ListColumn,
  field: DateField,
): FieldCellReader {
  const latestYear = draft.year - field.yearsAgo;
  column.how.push(translate(listTexts.shortYears, { first: latestYear - 99, last: latestYear }));
  addListWarning(
    draft,
    "date",
    translate(listTexts.dateFromInsuranceNumber, { column: quoteCell(column.name) }),
    column,
  );
  return (row) => {
    const cell = draft.grid[row][column.index];
    if (isBlank(cell)) return null;
    const [day, month, shortYear] = [4, 6, 8].map((index) => Number(extractDigits(cell)?.slice(index, index + 2)));
    const year = latestYear - ((latestYear - shortYear) % 100);
    const date = hasValidCheckDigit(cell) ? toValidSerialDay(year, month, day) : undefined;
    if (date === undefined) throw createValueError("listInsuranceNumberInvalid", { value: quoteCell(cell) });
    return date;
  };
}
