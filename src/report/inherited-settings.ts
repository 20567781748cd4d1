// Merges the user's settings with those that last year's record passes on.
import { ACCOUNTING_STANDARDS, STAFF_BENEFITS } from "../kernel/obligation/valuation.ts";
import { createValuationCases, type YearRecord } from "./inputs.ts";
import { SETTING_DECLARATIONS } from "./setting-declarations.ts";
import {
  formatSettingKey,
  getImpliedSettings,
  getKeyRank,
  matchesCase,
  parseReportSettingKey,
  type ReportSettings,
  resolveSettingKeys,
  type SettingValue,
  type UserSettings,
} from "./settings.ts";

const ALL_CASES = createValuationCases(STAFF_BENEFITS, ACCOUNTING_STANDARDS);

/** The settings of `record` that still hold a year later. */
export function getInheritedSettings(record: YearRecord | undefined): ReportSettings {
  if (!record) return {};
  const { settings, cases, impliedKeys = [] } = record;
  function isImplied(key: string): boolean {
    const { [key]: value, ...others } = settings;
    return impliedKeys.includes(key) || getImpliedSettings(others, cases)[key] === value;
  }
  return Object.fromEntries(
    Object.entries(settings).filter(
      ([key]) => !SETTING_DECLARATIONS[parseReportSettingKey(key).name].isSingleYear && !isImplied(key),
    ),
  );
}

export interface MergedSettings {
  readonly settings: ReportSettings;
  /** The inherited keys that a less specific key of the user has overridden in at least one case. */
  readonly overriddenKeys: readonly string[];
}

/**
 * In each case a user's setting precedes an inherited one, however specific that is. An inherited key that would
 * shadow a user's key is replaced by one key for each case that the user's keys do not match.
 */
export function mergeSettings(user: UserSettings, inherited: ReportSettings): MergedSettings {
  const entries = Object.entries({ ...inherited, ...user });
  const settings = Object.fromEntries(entries.filter((entry): entry is [string, SettingValue] => entry[1] !== null));
  const keys = Object.keys(settings).map(parseReportSettingKey);
  const userKeys = keys.filter((key) => formatSettingKey(key) in user);
  const overriddenKeys: string[] = [];
  // The most specific key comes first, since removing it can expose a less specific one.
  for (const parsed of keys.filter((key) => !userKeys.includes(key)).sort((a, b) => getKeyRank(b) - getKeyRank(a))) {
    const [key, { name }] = [formatSettingKey(parsed), parsed];
    const rivals = userKeys.filter((userKey) => userKey.name === name);
    if (rivals.length === 0) continue;
    const cases = ALL_CASES.filter((valuationCase) => resolveSettingKeys(settings, valuationCase)[name] === key);
    const remaining = cases.filter((valuationCase) => !rivals.some((rival) => matchesCase(rival, valuationCase)));
    if (remaining.length === cases.length) continue;
    const value = settings[key];
    delete settings[key];
    for (const valuationCase of remaining) settings[formatSettingKey({ ...valuationCase, name })] = value;
    overriddenKeys.push(key);
  }
  return { settings, overriddenKeys };
}
