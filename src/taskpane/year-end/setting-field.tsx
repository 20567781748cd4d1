import type { ReactElement } from "react";
import type { ValueType } from "../../cells/value-types.ts";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { getDeclaredDefault } from "../../functions/year-end/options/declaration.ts";
import { getAustrianLaw } from "../../kernel/law.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts } from "../../messages/list-import.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { settingValueTexts } from "../../messages/report.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import type { Origin } from "../../report/inputs.ts";
import type { ResolvedRun } from "../../report/resolve-run.ts";
import { SETTING_DECLARATIONS } from "../../report/setting-declarations.ts";
import { formatPlanText, parsePlanText, type SettingValue, withSettings } from "../../report/settings.ts";
import { NumberField, SelectField, TextField } from "../components/fields.tsx";
import { type ResolvedFormProps, updateForm, updateSetting } from "./form.ts";
import { findDisplayedKey, formatFieldLabel, type FormField } from "./form-fields.ts";
import { formatSettingValue } from "./inherited-setting-list.tsx";

export function formatOriginHint(origin: Origin | undefined): string | undefined {
  return origin === "record" ? translate(texts.inherited) : undefined;
}

/** Marks a value of the user's that last year's report does not have, since it may be left from other work. */
function formatChangeHint({ name, key }: FormField, { previous, origins, settings }: ResolvedRun): string | undefined {
  if (!previous || origins.settings[key] !== "user" || SETTING_DECLARATIONS[name].isSingleYear) return undefined;
  const former = previous.settings[key];
  if (JSON.stringify(former) === JSON.stringify(settings[key])) return undefined;
  return former === undefined
    ? translate(texts.newSetting)
    : translate(texts.formerValue, { value: formatSettingValue(name, former) });
}

/** A select, number or plan field, according to the setting's declaration. */
export function SettingField({ field, form, run }: ResolvedFormProps & { readonly field: FormField }): ReactElement {
  const declaration = SETTING_DECLARATIONS[field.name];
  const { type, unit, requiredIn, requiredPrefix } = declaration;
  const displayedKey = findDisplayedKey(field, run);
  const hasRange = field.key in form.ranges;
  const value: SettingValue | undefined =
    (hasRange ? undefined : form.settings[field.key]) ?? run.settings[displayedKey];
  const defaultValue = requiredIn ? undefined : getDeclaredDefault(declaration, getAustrianLaw(run.date));
  const labels = {
    label: formatFieldLabel(field),
    hint: formatOriginHint(run.origins.settings[displayedKey]) ?? formatChangeHint(field, run),
  };
  const inputKey = `year-end.form.${field.key}`;
  const placeholder = field.placeholder ? translate(field.placeholder) : defaultValue?.toString();

  function change(next: number | string | undefined): void {
    // An interest rate selects its standard and a plan its benefit. They stay selected while the field is empty.
    const { standard, benefit } = requiredIn && requiredPrefix ? field : ({} as Partial<FormField>);
    updateForm({
      ...updateSetting({ form, run }, next === undefined ? displayedKey : field.key, next),
      ...(standard && { standards: { ...form.standards, [standard]: true } }),
      ...(benefit && { benefits: { ...form.benefits, [benefit]: true } }),
    });
  }

  if (!type) {
    return (
      <TextField
        {...labels}
        inputKey={inputKey}
        disabled={hasRange}
        placeholder={placeholder}
        type={{ read: (text) => withSettings({}, [[field.key, parsePlanText(String(text))]]) }}
        optional
        wide
        value={isGrid(value) ? formatPlanText(value) : String(value ?? "")}
        onChange={(text) => change(text.trim() === "" ? undefined : text)}
      />
    );
  }
  const choiceLabels = field.choiceLabels ?? declaration.choiceLabels;
  if (choiceLabels) {
    const defaultCode = String(defaultValue ?? "");
    const choices = (type.choices ?? Object.keys(choiceLabels))
      .map((code) => ({ value: code, label: translate(choiceLabels[code]) }))
      .sort((a, b) => Number(b.value === defaultCode) - Number(a.value === defaultCode));
    return (
      <SelectField
        {...labels}
        choices={defaultCode ? choices : [{ value: "", label: translate(listViewTexts.choose) }, ...choices]}
        value={String(value ?? defaultCode)}
        onChange={(code) => change(code || undefined)}
      />
    );
  }
  return (
    <NumberField
      {...labels}
      inputKey={inputKey}
      type={toNumberInputType(type as ValueType<number>)}
      percent={unit === "percent"}
      unit={unit === "years" ? translate(portfolioTexts.years) : undefined}
      optional
      disabled={hasRange || isGrid(value)}
      placeholder={hasRange || isGrid(value) ? translate(settingValueTexts.below) : placeholder}
      value={typeof value === "number" && !hasRange ? value : undefined}
      onChange={change}
    />
  );
}

/** A typed 0 is a true zero, which some types accept only as text. */
function toNumberInputType(type: ValueType<number>): ValueType<number> {
  return { ...type, read: (cell, name) => type.read(cell === 0 ? "0" : cell, name) };
}
