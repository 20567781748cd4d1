// The words for a setting's key and value.
import { translate, translateKey } from "../messages/language.ts";
import { missingSettingTexts, runTexts, settingValueTexts } from "../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../messages/year-end.ts";
import { isGrowthRate, TABLE_KEY } from "./required-settings.ts";
import { getSettingLabel, SETTING_DECLARATIONS } from "./setting-declarations.ts";
import { parseReportSettingKey } from "./settings.ts";

/** The setting's label, followed by the benefit and the standard of `key`. */
export function formatSettingLabel(key: string): string {
  if (key === TABLE_KEY) return translate(runTexts.table);
  const { name, benefit, standard } = parseReportSettingKey(key);
  return [getSettingLabel(name), benefit && staffBenefitTexts[benefit], standard && standardTexts[standard]]
    .flatMap((text) => (text ? translate(text) : []))
    .join(", ");
}

/** A code without a label is returned unchanged. */
export function formatChoiceLabel(name: string, code: string): string {
  const { true: yes, false: no } = settingValueTexts;
  return translateKey({ true: yes, false: no, ...SETTING_DECLARATIONS[name].choiceLabels }, code) ?? code;
}

/** Advice on how to supply the settings of `missingKeys`. */
export function listMissingSettingHints(missingKeys: readonly string[]): string[] {
  const names = missingKeys.flatMap((key) => (key === TABLE_KEY ? [] : parseReportSettingKey(key).name));
  return [
    ...(names.some(isGrowthRate) ? [translate(missingSettingTexts.zeroAllowed)] : []),
    ...(names.includes("pastSalaryGrowth") ? [translate(missingSettingTexts.previousProvision)] : []),
  ];
}
