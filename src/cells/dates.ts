import { type SerialDay, toSerialDay } from "../kernel/calendar.ts";

export const MAX_SERIAL_DAY = toSerialDay(2300, 12, 31);

/** Reads 2026-12-31, 20261231 or 31.12.2026. A time of 00:00 may follow. */
export function parseDate(text: string): SerialDay | undefined {
  const written = text.replace(/[T ]0?0:00(:00(\.0+)?)?$/, "");
  const parts =
    (/^(\d{4})-(\d\d?)-(\d\d?)$/.exec(written) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(written))?.slice(1) ??
    /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(written)?.slice(1).reverse();
  if (!parts) return undefined;
  return toValidSerialDay(Number(parts[0]), Number(parts[1]), Number(parts[2]));
}

/** Undefined for 30 February and the like, and outside the years 1800 to 2300. */
export function toValidSerialDay(year: number, month: number, dayOfMonth: number): SerialDay | undefined {
  if (!(year >= 1800 && month >= 1 && month <= 12 && dayOfMonth >= 1)) return undefined;
  const day = toSerialDay(year, month, dayOfMonth);
  const exists = dayOfMonth <= 28 || day < toSerialDay(year, month + 1, 1);
  return exists && day <= MAX_SERIAL_DAY ? day : undefined;
}
