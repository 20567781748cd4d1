import { memo, type ReactElement } from "react";
import { ACCOUNTING_STANDARDS, STAFF_BENEFITS, type StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { type LocalizedText, translate } from "../../messages/language.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { runTexts } from "../../messages/report.ts";
import { staffBenefitTexts, standardTexts } from "../../messages/year-end.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { CheckField, DateInputField, TextField } from "../components/fields.tsx";
import { Actions, FieldGrid, Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { TablePicker } from "../components/table-picker.tsx";
import { localeStore } from "../shell/locale.ts";
import { useAnnuityBasis } from "../state/annuity-options.ts";
import { useStore } from "../state/store.ts";
import type { PaneTable } from "../state/tables.ts";
import { type ResolvedFormProps, updateForm } from "./form.ts";
import { findFieldBenefit, FORM_FIELDS, isFieldVisible } from "./form-fields.ts";
import { formatOriginHint, SettingField } from "./setting-field.tsx";

function CheckboxGroup<Code extends string>({
  label,
  codes,
  selected,
  labels,
  onChange,
}: {
  readonly label: LocalizedText;
  readonly codes: readonly Code[];
  readonly selected: readonly Code[];
  readonly labels: Readonly<Record<Code, LocalizedText>>;
  onChange(code: Code, isChecked: boolean): void;
}): ReactElement {
  return (
    <div role="group" aria-label={translate(label)}>
      <Note>{translate(label)}</Note>
      <Actions>
        {codes.map((code) => (
          <CheckField
            key={code}
            label={translate(labels[code])}
            value={selected.includes(code)}
            onChange={(isChecked) => onChange(code, isChecked)}
          />
        ))}
      </Actions>
    </div>
  );
}

interface Props extends ResolvedFormProps {
  /** This year's table, unless it comes from last year's record or there is none. */
  readonly table: PaneTable | undefined;
}

/** Memoized, since the view renders again when its report starts and ends. */
export const AssumptionFields = memo(function AssumptionFields({ table, ...props }: Props): ReactElement {
  useStore(localeStore);
  const { form, run } = props;
  const { benefits, standards, origins, previous } = run;
  const calculatorOptions = useAnnuityBasis().options;
  const visibleFields = FORM_FIELDS.filter((field) => !field.rangeHint && isFieldVisible(field, run));
  const fieldsByBenefit = Map.groupBy(visibleFields, (field) => findFieldBenefit(field, run));
  const renderFields = (benefit: StaffBenefit | undefined): ReactElement => (
    <FieldGrid>
      {fieldsByBenefit.get(benefit)?.map((field) => (
        <SettingField key={field.key} field={field} {...props} />
      ))}
    </FieldGrid>
  );
  const recordedTable = form.table === "" || previous?.table?.argument === undefined ? undefined : previous.table;

  return (
    <>
      <FieldGrid>
        <TextField
          label={translate(runTexts.firm)}
          hint={run.firm === "" ? undefined : formatOriginHint(origins.firm)}
          warning={
            previous?.firm && previous.firm !== run.firm
              ? translate(texts.otherFirm, { firm: previous.firm })
              : undefined
          }
          value={run.firm}
          onChange={(firm) => updateForm({ firm })}
        />
        <DateInputField
          label={translate(portfolioTexts.valuationDate)}
          hint={
            origins.date === "user"
              ? undefined
              : translate(origins.date === "record" ? texts.followingDate : texts.defaultDate)
          }
          value={run.date}
          inputKey="year-end.form.date"
          onChange={(date) => updateForm({ date })}
        />
        <TablePicker
          value={table?.id ?? ""}
          none={recordedTable ? translate(texts.tableAsBefore, { name: recordedTable.name }) : translate(texts.noTable)}
          onChange={(id) => updateForm({ table: id === "" && recordedTable ? undefined : id })}
        />
      </FieldGrid>
      <CheckboxGroup
        label={texts.benefits}
        codes={STAFF_BENEFITS}
        selected={benefits}
        labels={staffBenefitTexts}
        onChange={(code, isChecked) => updateForm({ benefits: { ...form.benefits, [code]: isChecked } })}
      />
      <CheckboxGroup
        label={texts.standards}
        codes={ACCOUNTING_STANDARDS}
        selected={standards}
        labels={standardTexts}
        onChange={(code, isChecked) => updateForm({ standards: { ...form.standards, [code]: isChecked } })}
      />
      {renderFields(undefined)}
      {standards.length > 1 && standards.includes("tax") && <Note>{translate(texts.taxApart)}</Note>}
      {benefits
        .filter((benefit) => fieldsByBenefit.has(benefit))
        .map((benefit) => (
          <Section key={benefit} title={translate(staffBenefitTexts[benefit])}>
            {renderFields(benefit)}
          </Section>
        ))}
      {calculatorOptions !== "" && (
        <Notice>{translate(texts.calculatorOptions, { options: calculatorOptions })}</Notice>
      )}
    </>
  );
});
