import type { ReactElement } from "react";
import { probabilityType } from "../../cells/value-types.ts";
import { definePortfolioOptionsParameter } from "../../functions/portfolio/parameters.ts";
import { ageDifferenceType } from "../../functions/tables/model-options.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { translate } from "../../messages/language.ts";
import { fieldTexts } from "../../messages/lists.ts";
import { basisTexts } from "../../messages/pane.ts";
import { portfolioTexts as texts } from "../../messages/portfolio.ts";
import { exactAgeType, shareType } from "../../valuation/lists/field-types.ts";
import { AnnuityOptionsPanel } from "../calculator/annuity-options.tsx";
import { BasisFields } from "../components/basis-fields.tsx";
import { DateInputField, NumberField, TextField } from "../components/fields.tsx";
import { Disclosure, FieldGrid } from "../components/layout.tsx";
import { RangePicker } from "../ranges/range-picker.tsx";
import type { RangeState } from "../ranges/use-range.ts";
import { bindField, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { memberDefaultsInput, portfolioFormInput } from "./form.ts";

const PORTFOLIO_OPTIONS = definePortfolioOptionsParameter();

function MemberDefaultFields(): ReactElement {
  const defaults = useStore(memberDefaultsInput);
  return (
    <>
      <NumberField
        {...bindField(memberDefaultsInput, defaults, "pensionAge")}
        label={translate(basisTexts.pensionAge)}
        placeholder={translate(texts.statutoryAge)}
        hint={translate(texts.pensionAgeHint)}
        type={exactAgeType}
        optional
      />
      {(["invalidityShare", "survivorShare"] as const).map((key) => (
        <NumberField
          key={key}
          {...bindField(memberDefaultsInput, defaults, key)}
          label={translate(fieldTexts[key])}
          placeholder={translate(texts.unlessColumn)}
          type={shareType}
          percent
          optional
        />
      ))}
      <NumberField
        {...bindField(memberDefaultsInput, defaults, "spouseAgeGap")}
        label={translate(texts.spouseAgeGap)}
        hint={translate(texts.spouseAgeGapHint)}
        unit={translate(texts.years)}
        type={ageDifferenceType}
        optional
        wide
      />
    </>
  );
}

interface Props {
  readonly date: SerialDay;
  readonly curve: RangeState;
  readonly withdrawalScale: RangeState;
}

/** A range takes the place of the field for one rate. */
export function PortfolioFields({ date, curve, withdrawalScale }: Props): ReactElement {
  const form = useStore(portfolioFormInput);
  return (
    <>
      <BasisFields
        fields={["table", "group", "selectAge", ...(form.curve ? [] : ["interest" as const]), "frequency"]}
      />
      <FieldGrid>
        <DateInputField
          {...bindField(portfolioFormInput, form, "date")}
          label={translate(texts.valuationDate)}
          value={date}
        />
        {!form.withdrawalScale && (
          <NumberField
            {...bindField(portfolioFormInput, form, "withdrawal")}
            label={translate(texts.withdrawal)}
            type={probabilityType}
            percent
          />
        )}
        <MemberDefaultFields />
        <TextField
          {...bindField(portfolioFormInput, form, "options")}
          label={translate(texts.ownOptions)}
          type={PORTFOLIO_OPTIONS}
          placeholder="ageMethod=last; projectSalaries=true"
          optional
          wide
        />
      </FieldGrid>
      <Disclosure title={translate(texts.ranges)} startsOpen={Boolean(form.curve ?? form.withdrawalScale)} hasFields>
        <RangePicker
          label={translate(texts.curve)}
          hint={translate(texts.curveHint)}
          range={curve}
          onChange={(source) => updateInput(portfolioFormInput, { curve: source })}
        />
        <RangePicker
          label={translate(texts.withdrawalScale)}
          hint={translate(texts.withdrawalScaleHint)}
          range={withdrawalScale}
          onChange={(source) => updateInput(portfolioFormInput, { withdrawalScale: source })}
        />
      </Disclosure>
      <AnnuityOptionsPanel startsOpen />
    </>
  );
}
