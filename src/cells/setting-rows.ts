import { isAbsent } from "./blanks.ts";
import type { Cell } from "./cell.ts";
import { getCellText, toHeaderKey } from "./text.ts";
import { calendarYearType, dampingType, textType } from "./value-types.ts";
import { HEADER_WORDS } from "./vocabulary/columns.ts";

/** The settings that the rows above a table can state, each as `key | value`. */
export const SETTING_TYPES = {
  name: textType,
  baseYear: calendarYearType,
  damping: dampingType,
  base: textType,
  source: textType,
};
export type SettingKey = keyof typeof SETTING_TYPES;
export const SETTING_KEYS = Object.keys(SETTING_TYPES) as SettingKey[];
export type TableSettings = { [Key in SettingKey]?: ReturnType<(typeof SETTING_TYPES)[Key]["read"]> };

const KEY_OF_LABEL = new Map(
  SETTING_KEYS.flatMap((key) => [key, ...HEADER_WORDS[key]].map((word) => [toHeaderKey(word), key] as const)),
);

/** Normalises the label of a setting for comparison. A trailing colon is dropped. */
export function normalizeSettingLabel(cell: Cell): string {
  return toHeaderKey(cell).replace(/:$/, "");
}

/** The setting that a cell names, in any of its spellings. */
export function findSettingKey(cell: Cell): SettingKey | undefined {
  return KEY_OF_LABEL.get(normalizeSettingLabel(getCellText(cell)));
}

/** A filled cell of a row above a table, taken as a label for the filled cells to its right. */
export interface SettingEntry {
  readonly label: Cell;
  /** Undefined if the label names no setting. */
  readonly key: SettingKey | undefined;
  readonly startsRow: boolean;
  /** The next filled cell, if there is one. */
  readonly value: Cell;
  /** The column of the value, or else of the label, counted from 0. */
  readonly column: number;
  /** Whether the value stands in the very next cell. */
  readonly isAdjacent: boolean;
}

/**
 * The statements of one row. `name`, `base` and `source` count only at the start of the row, while base year and
 * damping may also stand further right. `zeroIsValue` is false for a range, where 0 may be an empty cell.
 */
export function parseSettingEntries(row: readonly Cell[], { zeroIsValue }: { zeroIsValue: boolean }): SettingEntry[] {
  const columns = row.flatMap((cell, column) => (isAbsent(cell, zeroIsValue) ? [] : [column]));
  return columns.map((column, place) => {
    const [key, next] = [findSettingKey(row[column]), columns[place + 1]];
    return {
      label: row[column],
      key: place === 0 || isNumberSetting(key) ? key : undefined,
      startsRow: place === 0,
      value: row[next],
      column: next ?? column,
      isAdjacent: next === column + 1,
    };
  });
}

export function isNumberSetting(key: SettingKey | undefined): key is "baseYear" | "damping" {
  return key === "baseYear" || key === "damping";
}
