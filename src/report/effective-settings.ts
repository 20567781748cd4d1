// The value that a setting has in one valuation, whether it is stated or not.
import { type DeclaredValue, getDeclaredDefault } from "../functions/year-end/options/declaration.ts";
import { isInScope } from "../functions/year-end/options/scopes.ts";
import { getAustrianLaw } from "../kernel/law.ts";
import type { YearInputs } from "./inputs.ts";
import { SETTING_DECLARATIONS } from "./setting-declarations.ts";
import {
  createOptionContext,
  hasFixedPensions,
  listPensionSalaryGrowthKeys,
  resolveSettingKeys,
  type SettingValue,
  type ValuationCase,
} from "./settings.ts";

export interface EffectiveSetting {
  readonly value: SettingValue;
  /** Absent for a default and for a prescribed value. */
  readonly key?: string;
  /** True if the standard leaves no choice. */
  readonly isPrescribed?: boolean;
  /** True if the valuation takes no other value, so that a live report must not link to the cell of `key`. */
  readonly isFixed?: boolean;
}

function toSettingValue(value: DeclaredValue): SettingValue {
  return typeof value === "boolean" ? String(value) : value;
}

/** By name. A setting is absent if it does not apply, or has neither a value nor a default to state. */
export function getEffectiveSettings(
  { settings, date, table }: Pick<YearInputs, "settings" | "date" | "table">,
  valuationCase: ValuationCase,
): Readonly<Record<string, EffectiveSetting | undefined>> {
  const [keys, context] = [resolveSettingKeys(settings, valuationCase), createOptionContext(settings, valuationCase)];
  const law = getAustrianLaw(date);
  const effective: Record<string, EffectiveSetting> = {};
  for (const [name, declaration] of Object.entries(SETTING_DECLARATIONS)) {
    const { scope, defaultStatedIn, getPrescribedValue, table: tableName = table?.mark } = declaration;
    if (name in keys) {
      effective[name] = { value: settings[keys[name]], key: keys[name] };
    } else if (!isInScope(scope, context)) {
      const value = getPrescribedValue?.(context, law);
      if (value !== undefined) effective[name] = { value: toSettingValue(value), isPrescribed: true };
    } else if (isInScope(defaultStatedIn, context) && tableName === table?.mark) {
      const value = getDeclaredDefault(declaration, law);
      if (value !== undefined) effective[name] = { value: toSettingValue(value) };
    }
  }
  if (hasFixedPensions(settings, valuationCase)) {
    effective.salaryGrowth = { value: 0, key: listPensionSalaryGrowthKeys(settings, valuationCase)[0], isFixed: true };
  }
  return effective;
}
