import type { ReactElement } from "react";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { translate } from "../../messages/language.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { TextField } from "../components/fields.tsx";
import { Disclosure } from "../components/layout.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import type { RangeState } from "../ranges/use-range.ts";
import { bindField } from "../state/inputs.ts";
import { formInput, omitKeys, parseFormSettings, type ResolvedFormProps, updateForm, updateSetting } from "./form.ts";
import { formatFieldLabel, RANGE_FIELDS } from "./form-fields.ts";

/** The settings that are ranges, and those without a field of their own. */
export function AdditionalSettingFields({
  form,
  run,
  ranges,
}: ResolvedFormProps & { readonly ranges: readonly RangeState[] }): ReactElement {
  return (
    <Disclosure hasFields title={translate(texts.more)}>
      <TextField
        {...bindField(formInput, form, "further")}
        label={translate(texts.further)}
        hint={translate(texts.furtherHint)}
        type={{ read: (typed) => parseFormSettings({}, String(typed)) }}
        optional
      />
      {RANGE_FIELDS.map((field, index) => {
        const { key, rangeHint } = field;
        const grid = run.origins.settings[key] === "record" ? run.settings[key] : undefined;
        return (
          <RangePicker
            key={key}
            label={formatFieldLabel(field)}
            hint={rangeHint && translate(rangeHint)}
            range={ranges[index]}
            fallback={isGrid(grid) ? { grid, source: translate(texts.fromLastYear) } : undefined}
            onChange={(source) => {
              const others = omitKeys(formInput.get().ranges, [key]);
              updateForm({ ranges: source ? { ...others, [key]: source } : others });
            }}
            onClear={key in form.ranges ? undefined : () => updateForm(updateSetting({ form, run }, key, undefined))}
          />
        );
      })}
    </Disclosure>
  );
}
