import type { ReactElement } from "react";
import { calendarYearType } from "../../cells/value-types.ts";
import { formatOptions } from "../../functions/runtime/options.ts";
import { ageType } from "../../functions/tables/member-parameters.ts";
import { DEFAULT_END_AGE } from "../../kernel/graduation/extension.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { countsTexts, mortalityLawTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { sexTexts } from "../../messages/pane.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { NumberField, type SelectChoice, SelectField } from "../components/fields.tsx";
import { bindField, type Input } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import type { DataWindow, ExtensionSettings } from "./graduation-inputs.ts";

export function WindowFields({
  input,
  withYears,
}: {
  readonly input: Input<DataWindow>;
  readonly withYears: boolean;
}): ReactElement {
  const window = useStore(input);
  const keys = ["firstAge", "lastAge", ...(withYears ? (["firstYear", "lastYear"] as const) : [])] as const;
  return (
    <>
      {keys.map((key) => (
        <NumberField
          key={key}
          label={translate(countsTexts[key])}
          type={key.endsWith("Age") ? ageType : calendarYearType}
          optional
          placeholder={translate(countsTexts.all)}
          {...bindField(input, window, key)}
        />
      ))}
    </>
  );
}

/** Leaves out `endAge` while its field is hidden. */
export function formatExtensionOptions({ law, endAge }: ExtensionSettings): string {
  return formatOptions({ law, endAge: law === "none" ? undefined : endAge });
}

export function ExtensionFields({ input }: { readonly input: Input<ExtensionSettings> }): ReactElement {
  const extension = useStore(input);
  return (
    <>
      <SelectField
        label={translate(countsTexts.law)}
        choices={toSelectChoices(mortalityLawTexts)}
        wide
        {...bindField(input, extension, "law")}
      />
      {extension.law !== "none" && (
        <NumberField
          label={translate(countsTexts.endAge)}
          type={ageType}
          optional
          placeholder={String(DEFAULT_END_AGE)}
          {...bindField(input, extension, "endAge")}
        />
      )}
    </>
  );
}

export function toSexChoices(sexes: readonly Sex[]): SelectChoice<Sex>[] {
  return sexes.map((sex) => ({ value: sex, label: translate(sexTexts[sex]) }));
}
