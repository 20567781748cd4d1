// A header that formulas rely on stays as it is, and gets a row of words above it.
import { type CellPosition, formatRangeAddress } from "../cells/addresses.ts";
import type { Cell } from "../cells/cell.ts";
import { findColumnLabel } from "../messages/column-labels.ts";
import type { SheetFormat } from "./sheet.ts";

/** Excel knows no soft hyphen, so the word is broken for good. */
export function toSheetLabel(label: string | undefined): string | null {
  return label?.replaceAll("\u00ad", "-\n") ?? null;
}

export function createLabelRow(keys: readonly Cell[]): (string | null)[] {
  return keys.map((key) => toSheetLabel(findColumnLabel(String(key))));
}

/** For the row of labels at `labels`, and the row of keys below it. */
export function createHeaderFormats(labels: CellPosition, columns: number): SheetFormat[] {
  return (["header", "key"] as const).map((style, down) => ({
    style,
    range: formatRangeAddress({ row: labels.row + down, column: labels.column, rows: 1, columns }),
  }));
}

/** The labels of a table range. They stand inside it, where # marks a row that is not read. */
export function createTableLabelRow([, ...keys]: readonly Cell[]): (string | null)[] {
  return ["#", ...createLabelRow(keys)];
}
