// Dates as payroll systems write them. One such text may have several readings, and its column decides between them.
import { type SerialDay, toSerialDay } from "../kernel/calendar.ts";
import { toValidSerialDay } from "./dates.ts";
import { DIGIT_ZERO_CODE } from "./numbers.ts";
import { normalizeText } from "./text.ts";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateTokens {
  /** The three groups of digits. */
  readonly first: number;
  readonly second: number;
  readonly third: number;
  readonly firstDigitCount: number;
  readonly thirdDigitCount: number;
  /** Whether the groups are year, month and day whatever the column's order. */
  readonly isYearFirst: boolean;
  /** `dots` are day first by custom. `digits` has no separator, so it may also be a serial number or a slip. */
  readonly style: "dots" | "digits" | "other";
}

const MONTHS = [
  /^ja/,
  /^feb/,
  /^(mar|maer|mrz)/,
  /^apr/,
  /^ma[iy]/,
  /^jun/,
  /^jul/,
  /^aug/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^de[cz]/,
];
const MIDNIGHT = /[t ](0?0:00(:00(\.0+)?)?z?|12:00(:00)? ?am)$/;
const SEPARATED = /^\d{1,4} ?([./-]) ?\d\d? ?\1 ?\d{1,4}\.?$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th)?[. /-]*([a-z]{3,9})[., /-]*(\d{4}|\d\d)$/;
const NAME_AND_DAY = /^([a-z]{3,9})[. ]+(\d\d?)(?:st|nd|rd|th)?[, ]+(\d{4})$/;
const MAX_DATE_TEXT_LENGTH = 40;

function withMonthName(year: string, name: string, day: string): DateTokens | undefined {
  const month = MONTHS.findIndex((pattern) => pattern.test(name)) + 1;
  return month === 0 ? undefined : { ...scanDigitGroups(`${year}-${month}-${day}`), isYearFirst: true };
}

/** `text` must match `SEPARATED`. It is scanned without substrings, since a list has several dates in each row. */
function scanDigitGroups(text: string): DateTokens {
  let first = 0;
  let second = 0;
  let third = 0;
  let firstDigitCount = 0;
  let thirdDigitCount = 0;
  let separatorCount = 0;
  let isDotted = false;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - DIGIT_ZERO_CODE;
    if (digit < 0) {
      if (text[index] !== " " && separatorCount++ === 0) isDotted = text[index] === ".";
    } else if (separatorCount === 0) {
      first = 10 * first + digit;
      firstDigitCount++;
    } else if (separatorCount === 1) second = 10 * second + digit;
    else {
      third = 10 * third + digit;
      thirdDigitCount++;
    }
  }
  const isYearFirst = firstDigitCount === 4;
  const style = isDotted && !isYearFirst ? "dots" : "other";
  return { first, second, third, firstDigitCount, thirdDigitCount, isYearFirst, style };
}

/** A leading zero is lost when such digits become a number, so five and seven digits count too. */
function fromDigits(digits: string): DateTokens {
  const padded = digits.length % 2 === 0 ? digits : `0${digits}`;
  return { ...scanDigitGroups(`${padded.slice(0, 2)}-${padded.slice(2, 4)}-${padded.slice(4)}`), style: "digits" };
}

export function tokenizeDate(written: string): DateTokens | undefined {
  if (SEPARATED.test(written)) return scanDigitGroups(written);
  if (written.length > MAX_DATE_TEXT_LENGTH) return undefined;
  const text = normalizeText(written).replace(MIDNIGHT, "");
  if (SEPARATED.test(text)) return scanDigitGroups(text);
  const basic = /^((?:19|20)\d\d)(0\d|1[0-2])(\d\d)$/.exec(text);
  if (basic) return scanDigitGroups(`${basic[1]}-${basic[2]}-${basic[3]}`);
  if (/^\d{5,8}$/.test(text)) return fromDigits(text);
  const [dayFirst, nameFirst] = [DAY_AND_NAME.exec(text), NAME_AND_DAY.exec(text)];
  if (dayFirst) return withMonthName(dayFirst[3], dayFirst[2], dayFirst[1]);
  return nameFirst ? withMonthName(nameFirst[3], nameFirst[1], nameFirst[2]) : undefined;
}

/** NaN, which no date has as its year, unless `digitCount` is 2 or 4. */
function expandYear(year: number, digitCount: number, latestYear: number): number {
  return digitCount === 4 ? year : digitCount === 2 ? latestYear - ((latestYear - year) % 100) : NaN;
}

/** The day in that order, if there is one. A year with two digits is the last such year up to `latestYear`. */
export function resolveDateTokens(date: DateTokens, order: DateOrder, latestYear: number): SerialDay | undefined {
  const { first, second, third } = date;
  if (date.isYearFirst || order === "ymd") {
    if (!date.isYearFirst && date.thirdDigitCount > 2) return undefined;
    return toValidSerialDay(expandYear(first, date.firstDigitCount, latestYear), second, third);
  }
  const year = expandYear(third, date.thirdDigitCount, latestYear);
  return order === "dmy" ? toValidSerialDay(year, second, first) : toValidSerialDay(year, first, second);
}

export function hasShortYear(date: DateTokens): boolean {
  return (date.isYearFirst ? date.firstDigitCount : date.thirdDigitCount) === 2;
}

/** The first day of a month that is written as `03/1995`, `3.1995` or `1995-03`. */
export function parseMonthStart(text: string): SerialDay | undefined {
  const [month, year] =
    /^(\d\d?)[./-](\d{4})$/.exec(text)?.slice(1) ?? /^(\d{4})[/-](\d\d)$/.exec(text)?.slice(1).reverse() ?? [];
  return Number(month) >= 1 && Number(month) <= 12 ? toSerialDay(Number(year), Number(month), 1) : undefined;
}
