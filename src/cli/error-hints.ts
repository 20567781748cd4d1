import { RATE_UNITS } from "../cells/vocabulary/units.ts";
import { SELECT_ROWS } from "../import/table/select-readings.ts";
import { TREND_FORMS } from "../import/table/target.ts";
import { createValueError, Refusal } from "../kernel/refusal.ts";

type Details = Refusal["details"];

/**
 * For each refusal that reading a file may raise, the flags that resolve it.
 * They show placeholders such as YEAR, because a suggested figure would be copied unchecked.
 */
export type ErrorHints = Partial<Record<Refusal["reason"], (details: Details) => string>>;

function firstSheet({ sheets }: Details): string {
  return (sheets as string[])[0].slice(1, -1);
}

function unitFlag({ column, target }: Details): string {
  return /^(trend|h)/.test(String(target))
    ? `--map ${column}=${target}:plain|percent`
    : `--unit ${RATE_UNITS.join("|")}`;
}

const TABLE_FLAGS: ErrorHints = {
  importMappingNeeded: ({ example }) => String(example),
  importVariantNeeded: ({ example }) => String(example),
  importYearNeeded: () => "--year YEAR",
  importYearOrAllNeeded: () => "--year YEAR | --across year | --across born",
  importAxisNeeded: () => "--across born | --across year | --variant YEAR",
  importSelectRowsNeeded: () => "--select-rows selection|attained",
  importSelectNotJoined: () => `--select-rows ${SELECT_ROWS.join("|")}`,
  importSelectJoinAmbiguous: () => `--select-rows ${SELECT_ROWS.join("|")}`,
  importSexesDiffer: () => "--sex m|f|u | --map COLUMN=KIND_m,COLUMN=KIND_f",
  importUnitNeeded: unitFlag,
  importUnitDoubtful: unitFlag,
  importUnitsDiffer: ({ column, target }) => `--map ${column}=${target}:${RATE_UNITS.join("|")}`,
  importUnitImplausible: unitFlag,
  importTrendNegative: () => "--trend-form beta|lambda",
  importTrendFormNeeded: () => `--trend-form ${TREND_FORMS.join("|")}`,
  importBaseYearNeeded: () => "--base-year YEAR",
  importDampingNeeded: () => "--damping ETA",
  importSettingsDiffer: ({ key }) => (key === "damping" ? "--damping ETA" : "--base-year YEAR"),
};

export const IMPORT_ERROR_HINTS: ErrorHints = {
  ...TABLE_FLAGS,
  fileSheetNeeded: (details) => `--sheet "${firstSheet(details)}"`,
  importSheetsNeeded: ({ example }) => `pensionstafel import ${example}`,
  fileNumberAmbiguous: () => "--decimal point|comma",
  fileCommaAmbiguous: () => "--decimal point|comma",
  importAgeRepeated: () => "--range A1:D110",
  importSheetTooLarge: () => "--range A1:D110",
};

/** Remedies for an `@file` argument. It takes no mapping flags, so most point to `pensionstafel import`. */
export function createArgumentErrorHints(written: string): ErrorHints {
  const throughImport = Object.entries(TABLE_FLAGS).map(([reason, flags]) => [
    reason,
    (details: Details) => `pensionstafel import "${written}" ${flags(details)} --output table.csv`,
  ]);
  return {
    ...Object.fromEntries(throughImport),
    fileSheetNeeded: (details) => `"@${written}#${firstSheet(details)}"`,
    importSheetsNeeded: ({ example }) => `pensionstafel import ${example} --output table.csv`,
    fileNumberAmbiguous: () => `"@${written}#decimal=point" | "@${written}#decimal=comma"`,
    fileCommaAmbiguous: () => `"@${written}#decimal=point" | "@${written}#decimal=comma"`,
    importAgeRepeated: () => `"@${written}#A1:D110"`,
  };
}

export async function withErrorHints<T>(remedies: ErrorHints, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    const flags = cause instanceof Refusal ? remedies[cause.reason]?.(cause.details) : undefined;
    throw flags === undefined ? cause : createValueError("importWithFlags", { cause: cause as Refusal, flags });
  }
}
