import { isEmpty } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { isAmbiguousNumber, parseNumber } from "../../cells/numbers.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { localizeIsoDate } from "../../messages/language.ts";
import { localeStore } from "../shell/locale.ts";

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const { numbers: locale, separators } = localeStore.get();
  const key = locale + JSON.stringify(options);
  const known = formats.get(key) ?? new Intl.NumberFormat(locale, { ...options, numberingSystem: "latn" });
  formats.set(key, known);
  if (!separators) return known.format(value);
  const replaced: Readonly<Record<string, string>> = { decimal: separators.decimal, group: separators.thousands };
  return known
    .formatToParts(value)
    .map((part) => replaced[part.type] ?? part.value)
    .join("");
}

function fixed(decimals: number): Intl.NumberFormatOptions {
  return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
}

/**
 * Formats a number in the user's locale, with fixed `decimals` if given. Otherwise it has six significant digits, or no
 * decimals from 100,000 on. Years get no thousands separator.
 */
export function formatNumber(value: number, decimals?: number): string {
  const size = Math.abs(value);
  if (decimals !== undefined) return format(value, { ...fixed(decimals), useGrouping: decimals > 0 || size >= 10_000 });
  if (size !== 0 && (size < 1e-6 || size >= 1e15)) {
    return format(value, { notation: "scientific", maximumSignificantDigits: 4 });
  }
  return size >= 100_000
    ? format(value, fixed(0))
    : format(value, { maximumSignificantDigits: 6, useGrouping: size >= 10_000 });
}

/** Formats 0.06 as `6.00%`. With `signed`, as for a change, a positive value gets a plus sign. */
export function formatPercent(fraction: number, decimals: number = 2, signed: boolean = false): string {
  return format(fraction, { ...fixed(decimals), style: "percent", signDisplay: signed ? "exceptZero" : "auto" });
}

export function formatCell(cell: Cell, decimals?: number): string {
  if (isEmpty(cell) || Number.isNaN(cell)) return "";
  if (cell instanceof Error) return formatErrorMessage(cell);
  return typeof cell === "number" ? formatNumber(cell, decimals) : localizeIsoDate(String(cell));
}

/** How many characters a formatted number has after its whole part, counting the separator as half. */
export function measureFractionWidth(formatted: string): number {
  const [, fraction] = formatted.split(decimalSeparator());
  return fraction === undefined ? 0 : fraction.length + 0.5;
}

function decimalSeparator(): string {
  return format(1.5, {}).includes(",") ? "," : ".";
}

/** For an input field: every digit, and no thousands separator. */
export function formatNumberInput(value: number): string {
  return String(Number(value.toPrecision(15))).replace(".", decimalSeparator());
}

/**
 * Reads a typed number, with a point or a comma as decimal mark. An ambiguous one such as `12,000` is accepted only if
 * its mark is that of the user's locale. Text that is not a number is returned unchanged.
 */
export function parseNumberInput(typed: string, name: string, percent: boolean = false): Cell {
  if (!percent && isAmbiguousNumber(typed) && !typed.includes(decimalSeparator())) {
    throw createValueError("ambiguousTyping", { name, value: typed.trim(), separator: decimalSeparator() });
  }
  const value = parseNumber(percent && !/[%‰]/.test(typed) ? `${typed}%` : typed);
  return Number.isNaN(value) ? typed : value;
}
