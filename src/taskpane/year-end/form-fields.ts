// The fields of the form, as the settings declare them.
import type { FieldDeclaration } from "../../functions/year-end/options/declaration.ts";
import { isInScope } from "../../functions/year-end/options/scopes.ts";
import { STAFF_BENEFITS, type StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { translate } from "../../messages/language.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { createValuationCases } from "../../report/inputs.ts";
import type { ResolvedRun } from "../../report/resolve-run.ts";
import { BOOKED_SETTING_NAMES, getSettingLabel, SETTING_DECLARATIONS } from "../../report/setting-declarations.ts";
import { formatSettingLabel } from "../../report/setting-labels.ts";
import {
  createOptionContext,
  formatSettingKey,
  matchesCase,
  resolveSettingKeys,
  type ValuationCase,
} from "../../report/settings.ts";

export interface FormField extends FieldDeclaration {
  readonly name: string;
  readonly key: string;
}

export const FORM_FIELDS: readonly FormField[] = Object.entries(SETTING_DECLARATIONS).flatMap(([name, { fields }]) =>
  (fields ?? []).map((field) => ({ ...field, name, key: formatSettingKey({ ...field, name }) })),
);

export const RANGE_FIELDS: readonly FormField[] = FORM_FIELDS.filter(({ rangeHint }) => rangeHint);

export function formatFieldLabel({ name, label, standard, benefit }: FormField): string {
  if (label) return translate(label, benefit && { benefit: staffBenefitTexts[benefit] });
  const setting = getSettingLabel(name);
  return standard ? translate(texts.ofStandard, { setting, standard: standardTexts[standard] }) : translate(setting);
}

/** The label of the field that supplies a missing setting. Without one, the key to give as a further setting. */
export function formatMissingLabel(key: string): string {
  const field = FORM_FIELDS.find((candidate) => candidate.key === key);
  if (field) return formatFieldLabel(field);
  return key.includes(".") ? `${formatSettingLabel(key)} (${key})` : formatSettingLabel(key);
}

function listFieldCases(field: FormField, { settings }: ResolvedRun, cases: readonly ValuationCase[]): ValuationCase[] {
  const { scope } = SETTING_DECLARATIONS[field.name];
  return cases.filter((each) => matchesCase(field, each) && isInScope(scope, createOptionContext(settings, each)));
}

export function isFieldVisible(field: FormField, run: ResolvedRun): boolean {
  const { table = run.table?.mark } = SETTING_DECLARATIONS[field.name];
  if (table !== run.table?.mark || (BOOKED_SETTING_NAMES.includes(field.name) && !run.previous)) return false;
  return listFieldCases(field, run, run.cases).length > 0;
}

/** The only benefit that a field can apply to, or undefined if there are several. */
export function findFieldBenefit(field: FormField, run: ResolvedRun): StaffBenefit | undefined {
  const cases = listFieldCases(field, run, createValuationCases(STAFF_BENEFITS, run.standards));
  return cases.every(({ benefit }) => benefit === cases[0].benefit) ? cases[0]?.benefit : undefined;
}

/** The key whose value a field shows: its own, or else another from last year that holds in all its cases. */
export function findDisplayedKey(field: FormField, run: ResolvedRun): string {
  if (field.key in run.settings) return field.key;
  const keys = listFieldCases(field, run, run.cases).map((each) => resolveSettingKeys(run.settings, each)[field.name]);
  return run.origins.settings[keys[0]] === "record" && keys.every((key) => key === keys[0]) ? keys[0] : field.key;
}
