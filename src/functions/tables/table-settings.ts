import type { Cell, Grid } from "../../cells/cell.ts";
import { parseCellNumber } from "../../cells/numbers.ts";
import {
  isNumberSetting,
  normalizeSettingLabel,
  parseSettingEntries,
  SETTING_KEYS,
  SETTING_TYPES,
  type SettingEntry,
  type TableSettings,
} from "../../cells/setting-rows.ts";
import { normalizeText, quoteCell, toHeaderKey } from "../../cells/text.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { withErrorContext } from "../../kernel/error-handling.ts";
import { BUILT_IN_TABLES } from "./built-in-tables.ts";
import { RATE_OPTIONS } from "./model-options.ts";

/**
 * Options that a user may wrongly put in a row above a table. Such a row is refused instead of being taken as a title.
 */
const OPTION_LABELS = [...Object.keys(RATE_OPTIONS), "group"]
  .filter((key) => key !== "baseYear" && key !== "selectAge")
  .map(toHeaderKey);

/** Adds the cell's place to a refusal. Rows and columns count from the range's top left cell. */
export function withCellErrorContext<T>(row: number, column: string | number, read: () => T): T {
  return withErrorContext(read, (cause) => createValueError("inTableCell", { row: row + 1, column, cause }));
}

/** Whether a row seems meant as a setting: a mistyped `damping`, an option, or another word for `base`. */
function looksLikeSetting(label: Cell, value: Cell): boolean {
  const [key, ...assigned] = normalizeSettingLabel(label).split("=");
  if (key === "base" || OPTION_LABELS.includes(key)) return assigned.length > 0 || value !== undefined;
  if (value === undefined) return false;
  const looksLikeDamping =
    Math.abs(parseCellNumber(value)) < 1 && /^[a-z_]+$|damp|daempf|abschw|η/.test(normalizeText(label));
  return looksLikeDamping || BUILT_IN_TABLES.some(({ name }) => toHeaderKey(name) === toHeaderKey(value));
}

function readStatement({ label, key, value, startsRow, isAdjacent }: SettingEntry): TableSettings {
  if (key === undefined && startsRow && looksLikeSetting(label, value)) {
    throw createValueError("unknownSetting", { value: quoteCell(label), keys: SETTING_KEYS });
  }
  if (key === undefined || key === "source" || value === undefined) return {};
  // Text instead of a number is an error directly beside the row's first label. Anywhere else it is taken as a remark.
  const isRemark = isNumberSetting(key) && !(startsRow && isAdjacent) && Number.isNaN(parseCellNumber(value));
  return isRemark ? {} : { [key]: SETTING_TYPES[key].read(value, key) };
}

/**
 * Reads the rows above a range's header. A row that states no setting is taken as a title, unless it looks like a
 * mistyped setting, which is refused.
 */
export function readTableSettings(rows: Grid, isSelect: boolean = false): TableSettings {
  const settings: TableSettings = {};
  rows.forEach((row, index) => {
    const statements = parseSettingEntries(row, { zeroIsValue: false });
    if (normalizeText(statements[0]?.label).startsWith("#")) return;
    // Above any other table, such a row can only be a remark.
    if (isSelect && normalizeSettingLabel(statements[0]?.label).startsWith("selectage")) {
      throw createValueError("unknownSetting", { value: quoteCell(statements[0].label), keys: SETTING_KEYS });
    }
    for (const statement of statements) {
      const stated = withCellErrorContext(index, statement.column + 1, () => readStatement(statement));
      Object.assign(settings, stated);
    }
  });
  return settings;
}
