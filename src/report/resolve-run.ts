// Resolves a run from the user's input, last year's record and the defaults, in that order of precedence. The command
// and the pane only collect the user's input.
import type { SerialDay } from "../kernel/calendar.ts";
import { shiftBalanceSheetDate } from "../kernel/obligation/movements.ts";
import {
  ACCOUNTING_STANDARDS,
  type AccountingStandard,
  STAFF_BENEFITS,
  type StaffBenefit,
} from "../kernel/obligation/valuation.ts";
import { createValueError, type Refusal } from "../kernel/refusal.ts";
import { listSupportedBenefits } from "../valuation/checks/staff-findings.ts";
import { getInheritedSettings, mergeSettings } from "./inherited-settings.ts";
import {
  createValuationCases,
  listCaseBenefits,
  listCaseStandards,
  type Origin,
  type ReportTable,
  type RunOrigins,
  type YearInputs,
  type YearRecord,
} from "./inputs.ts";
import { listMissingKeys, type StaffNeeds } from "./required-settings.ts";
import { BOOKED_SETTING_NAMES, SETTING_DECLARATIONS } from "./setting-declarations.ts";
import { getImpliedSettings, listUsedSettingKeys, parseReportSettingKey, type UserSettings } from "./settings.ts";

/** True includes a code and false excludes it. For an absent code, the other inputs decide. */
export type Selection<Code extends string> = Readonly<Partial<Record<Code, boolean>>>;

/** Only what the user has given. */
export interface UserInput {
  readonly date?: SerialDay;
  readonly firm?: string;
  /** `null` is the choice of no table. */
  readonly table?: ReportTable | null;
  /** Last year's table, for a record that omits it. */
  readonly previousTable?: ReportTable;
  readonly benefits?: Selection<StaffBenefit>;
  readonly standards?: Selection<AccountingStandard>;
  readonly settings?: UserSettings;
  /** Keys of `settings` that are dropped if no valuation takes them, such as those of a form's hidden fields. */
  readonly optionalKeys?: readonly string[];
}

/** The defaults that depend on the caller's environment. */
export interface RunDefaults {
  readonly date?: SerialDay;
  readonly table?: ReportTable;
  /** By default only tax law. */
  readonly standards?: readonly AccountingStandard[];
}

export interface RunSources {
  readonly user: UserInput;
  readonly record?: YearRecord;
  readonly defaults?: RunDefaults;
}

/** What the resolver has to know about this year's list. */
export interface StaffFacts {
  /** The header of the clean list. */
  readonly fields: readonly string[];
  readonly needs?: StaffNeeds;
}

export interface ResolvedRun extends Omit<YearInputs, "members" | "mapping"> {
  readonly benefits: readonly StaffBenefit[];
  readonly standards: readonly AccountingStandard[];
  readonly previous: YearRecord | undefined;
  readonly origins: RunOrigins;
  /** The record's keys that a less specific key of the user has overridden. */
  readonly overriddenKeys: readonly string[];
  /** The keys of all required settings that are absent, and `TABLE_KEY` for a required table. */
  readonly missingKeys: readonly string[];
  /** Set if the user has given a setting that cannot act. */
  readonly refusal: Refusal | undefined;
}

/** The first value that is not undefined, with its origin. */
function selectValue<T>(user: T | undefined, record: T | undefined, fallback: T): [T, Origin] {
  if (user !== undefined) return [user, "user"];
  return record === undefined ? [fallback, "default"] : [record, "record"];
}

/** The origin of each included code. A code that `selection` leaves open is included if any origin proposes it. */
function selectCodes<Code extends string>(
  codes: readonly Code[],
  selection: Selection<Code> | undefined,
  proposals: Readonly<Record<Origin, readonly (Code | undefined)[]>>,
): Partial<Record<Code, Origin>> {
  const origins: Partial<Record<Code, Origin>> = {};
  for (const code of codes) {
    const proposer = (["record", "user", "default"] as const).find((origin) => proposals[origin].includes(code));
    if (selection?.[code] ?? proposer) origins[code] = selection?.[code] ? "user" : proposer;
  }
  return origins;
}

function listDefaultBenefits(facts: StaffFacts | undefined, hasRecord: boolean): StaffBenefit[] {
  if (!facts) return hasRecord ? [] : ["pension", "abfertigung"];
  // A list with neither pensions nor salaries defaults to Abfertigung, unless the record names the benefits.
  return listSupportedBenefits(facts.fields).filter(
    (benefit) => !hasRecord || benefit !== "abfertigung" || facts.fields.includes("salary"),
  );
}

/** Pure. Without `facts`, as before a list is loaded, no setting that depends on the list counts as missing. */
export function resolveRun({ user, record, defaults = {} }: RunSources, facts?: StaffFacts): ResolvedRun {
  const previous = record && user.previousTable ? { ...record, table: user.previousTable } : record;
  const [date, dateOrigin] = selectValue(user.date, record && shiftBalanceSheetDate(record.date, 1), defaults.date);
  if (date === undefined) throw createValueError("missing", { name: "valuationDate" });
  const [firm, firmOrigin] = selectValue(user.firm, record?.firm, "");
  const recordedTable = previous?.table?.argument === undefined ? undefined : previous.table;
  const [table, tableOrigin] = selectValue(user.table, recordedTable, defaults.table ?? null);

  const userSettings = user.settings ?? {};
  const userKeys = Object.keys(userSettings).filter((key) => userSettings[key] !== null);
  const parsedKeys = userKeys.map(parseReportSettingKey);
  const benefitOrigins = selectCodes(STAFF_BENEFITS, user.benefits, {
    user: parsedKeys.map(({ name, benefit }) => (name === "plan" ? benefit : undefined)),
    record: listCaseBenefits(record?.cases ?? []),
    default: listDefaultBenefits(facts, record !== undefined),
  });
  const standardOrigins = selectCodes(ACCOUNTING_STANDARDS, user.standards, {
    user: parsedKeys.map(({ name, standard }) => (name === "interest" ? standard : undefined)),
    record: listCaseStandards(record?.cases ?? []),
    default: record ? [] : (defaults.standards ?? ["tax"]),
  });
  const benefits = STAFF_BENEFITS.filter((benefit) => benefit in benefitOrigins);
  const standards = ACCOUNTING_STANDARDS.filter((standard) => standard in standardOrigins);
  const cases = createValuationCases(benefits, standards);

  const merged = mergeSettings(userSettings, getInheritedSettings(record));
  const usedKeys = listUsedSettingKeys(merged.settings, cases);
  function findRefusal(key: string): Refusal | undefined {
    if (!usedKeys.has(key)) return createValueError("settingUnused", { key });
    const needsRecord = !record && BOOKED_SETTING_NAMES.includes(parseReportSettingKey(key).name);
    return needsRecord ? createValueError("settingNeedsPrevious", { key }) : undefined;
  }
  const mandatoryKeys = userKeys.filter((key) => !user.optionalKeys?.includes(key));
  // An inherited setting that no valuation takes stays, so that it is not lost for later years.
  const isKept = (key: string): boolean => {
    if (mandatoryKeys.includes(key)) return true;
    const { table: tableName = table?.mark } = SETTING_DECLARATIONS[parseReportSettingKey(key).name];
    return tableName === table?.mark && !(userKeys.includes(key) && findRefusal(key));
  };
  const stated = Object.fromEntries(Object.entries(merged.settings).filter(([key]) => isKept(key)));
  const settings = { ...stated, ...getImpliedSettings(stated, cases) };
  const getOrigin = (key: string): Origin => (key in stated ? (key in userSettings ? "user" : "record") : "default");

  const inputs = { firm, isMadeUp: record?.isMadeUp ?? false, date, table: table ?? undefined, settings, cases };
  return {
    ...inputs,
    benefits,
    standards,
    previous,
    origins: {
      date: dateOrigin,
      firm: firmOrigin,
      table: tableOrigin,
      benefits: benefitOrigins,
      standards: standardOrigins,
      settings: Object.fromEntries(Object.keys(settings).map((key) => [key, getOrigin(key)])),
    },
    overriddenKeys: merged.overriddenKeys,
    missingKeys: listMissingKeys(inputs, facts?.needs),
    refusal: mandatoryKeys.map(findRefusal).find(Boolean),
  };
}
