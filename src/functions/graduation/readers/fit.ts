import type { Grid } from "../../../cells/cell.ts";
import { findColumns } from "../../../cells/headers.ts";
import { readRows, withRowErrorContext } from "../../../cells/records.ts";
import { findSettingKey } from "../../../cells/setting-rows.ts";
import {
  calendarYearType,
  createNumberType,
  dampingType,
  sexType,
  type ValueType,
} from "../../../cells/value-types.ts";
import { getHeaderAliases, HEADER_WORDS } from "../../../cells/vocabulary/columns.ts";
import { readRequired } from "../../../cells/zero-or-blank.ts";
import type { TrendParameters } from "../../../kernel/graduation/trend/model.ts";
import { createValueError } from "../../../kernel/refusal.ts";
import type { Sex } from "../../../kernel/tables/basis.ts";
import { ageType } from "../../tables/member-parameters.ts";
import { readTableSettings } from "../../tables/table-settings.ts";
import { assertUniqueRecordKeys, findAgeHeaderRow, sortByConsecutiveAge } from "./rows.ts";

/** The settings of a trend fit. Its range states them in columns that have the same value in every row. */
export interface FitSettings {
  readonly baseYear?: number;
  readonly damping?: number;
  readonly sex?: Sex;
}

export type TrendFitWithSettings = TrendParameters & FitSettings;

const alphaType = createNumberType(-50, 5);
const betaType = createNumberType(-0.25, 0.25);

/** The value on which all defined entries agree. Entries that differ are refused. */
export function resolveCommonValue<T extends number | string>(
  key: string,
  values: readonly (T | undefined)[],
): T | undefined {
  const [first, ...others] = values.filter((value) => value !== undefined);
  const value = others.find((other) => other !== first);
  if (value !== undefined) throw createValueError("fitsDisagree", { key, value, other: first });
  return first;
}

/**
 * Reads a result of GRAD_TREND, or any range with the header age, alpha, beta. Base year and damping may also stand
 * above the header, as in a table range.
 */
export function readTrendFit(grid: Grid, name: string): TrendFitWithSettings {
  const headerRow = findAgeHeaderRow(grid, name);
  const spellings = {
    age: HEADER_WORDS.age,
    alpha: [],
    beta: [],
    ...getHeaderAliases(["baseYear", "damping", "sex"]),
    betaChange: [],
  };
  const columns = findColumns(grid[headerRow], name, spellings, ["age", "alpha", "beta"]);
  if (columns.betaChange !== undefined) throw createValueError("fitWithBreak", { name });
  const rows = readRows(grid, name, headerRow + 1, (cells, row) => {
    const stated = <T>(key: keyof FitSettings, type: ValueType<T>): T | undefined =>
      columns[key] === undefined ? undefined : type.read(cells[columns[key]], key);
    return {
      row,
      age: ageType.read(cells[columns.age], "age"),
      alpha: readRequired(alphaType, cells[columns.alpha], "alpha"),
      beta: betaType.read(cells[columns.beta], "beta"),
      baseYear: stated("baseYear", calendarYearType),
      damping: stated("damping", dampingType),
      sex: stated("sex", sexType),
    };
  });
  assertUniqueRecordKeys(rows, name, ["age"]);
  const sorted = sortByConsecutiveAge(rows, name);
  for (const own of rows) {
    for (const key of ["baseYear", "damping", "sex"] as const) {
      withRowErrorContext(name, own.row, () => resolveCommonValue(key, [rows[0][key], own[key]]));
    }
  }
  const { age: firstAge, sex } = sorted[0];
  const above = grid.slice(0, headerRow);
  const settings = readTableSettings(above);
  // A fit is damped by default, so a damping of 0 must be kept here and not be taken as an empty cell.
  if (above.some(([key, value]) => findSettingKey(key) === "damping" && value === 0)) settings.damping ??= 0;
  const [baseYear, damping] = (["baseYear", "damping"] as const).map((key) =>
    resolveCommonValue(key, [settings[key], sorted[0][key]]),
  );
  return {
    firstAge,
    alpha: sorted.map((own) => own.alpha),
    beta: sorted.map((own) => own.beta),
    baseYear,
    damping,
    sex,
  };
}
