// The settings without which no report is written.
import { isInScope } from "../functions/year-end/options/scopes.ts";
import { isShareOfClaim, type StaffBenefit } from "../kernel/obligation/valuation.ts";
import type { YearInputs } from "./inputs.ts";
import { SETTING_DECLARATIONS } from "./setting-declarations.ts";
import {
  createOptionContext,
  formatSettingKey,
  getSettingValue,
  parseReportSettingKey,
  type ReportSettings,
  type ValuationCase,
} from "./settings.ts";

/** Whether each rate would change the figures of one benefit. */
export interface BenefitNeeds {
  readonly needsSalaryGrowth: boolean;
  readonly needsGrowth: boolean;
  readonly needsPastSalaryGrowth: boolean;
}

export type StaffNeeds = Readonly<Partial<Record<StaffBenefit, BenefitNeeds>>>;

/** Stands for the table among the keys of missing settings. */
export const TABLE_KEY = "table";

const NEED_BY_NAME: Readonly<Record<string, keyof BenefitNeeds | undefined>> = {
  salaryGrowth: "needsSalaryGrowth",
  growth: "needsGrowth",
  pastSalaryGrowth: "needsPastSalaryGrowth",
};

export function isGrowthRate(name: string): boolean {
  return name in NEED_BY_NAME;
}

/** Whether a case lacks a setting that it requires if the list needs it. */
export function isSettingOpen(name: string, settings: ReportSettings, valuationCase: ValuationCase): boolean {
  const { scope, requiredIn } = SETTING_DECLARATIONS[name];
  if (!requiredIn || getSettingValue(settings, valuationCase, name) !== undefined) return false;
  const context = createOptionContext(settings, valuationCase);
  return isInScope(scope, context) && isInScope(requiredIn, context);
}

/** The keys that would supply setting `name` to `cases`, without overriding it in other cases if possible. */
function listRequiredKeys(name: string, cases: readonly ValuationCase[], settings: ReportSettings): string[] {
  const { requiredPrefix } = SETTING_DECLARATIONS[name];
  if (requiredPrefix) return cases.map((each) => formatSettingKey({ [requiredPrefix]: each[requiredPrefix], name }));
  const statedKeys = Object.keys(settings)
    .map(parseReportSettingKey)
    .filter((key) => key.name === name && key.standard !== "tax");
  const [byStandard, byBenefit] = [statedKeys.some((key) => key.standard), statedKeys.some((key) => key.benefit)];
  return cases.map(({ standard, benefit }) =>
    formatSettingKey({ name, ...(byStandard && { standard }), ...(byBenefit && { benefit }) }),
  );
}

export function listMissingKeys(
  { table, settings, cases }: Pick<YearInputs, "table" | "settings" | "cases">,
  needs: StaffNeeds = {},
): string[] {
  const usesTable = (valuationCase: ValuationCase): boolean =>
    !isShareOfClaim(valuationCase) && getSettingValue(settings, valuationCase, "decrements") !== "false";
  const keys = Object.keys(SETTING_DECLARATIONS).flatMap((name) => {
    const need = NEED_BY_NAME[name];
    const open = cases.filter((each) => (!need || needs[each.benefit]?.[need]) && isSettingOpen(name, settings, each));
    return open.length > 0 ? listRequiredKeys(name, open, settings) : [];
  });
  return [...(!table && cases.some(usesTable) ? [TABLE_KEY] : []), ...new Set(keys)];
}
