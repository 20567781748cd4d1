import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { yearlyRateType } from "../../cells/value-types.ts";
import { modelOptions } from "../../functions/tables/model-options.ts";
import { calculatorTexts } from "../../messages/calculator.ts";
import { conventionSentences } from "../../messages/conventions.ts";
import { translate } from "../../messages/language.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { CheckField, NumberField, SelectField, TextField } from "../components/fields.tsx";
import { Disclosure, FieldGrid, Note } from "../components/layout.tsx";
import { formatFunctionLink } from "../shell/route.ts";
import { annuityOptionsInput, useAnnuityBasis } from "../state/annuity-options.ts";
import { bindField } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";

/** The options that views share. A view that resolves them shows this panel, so that a faulty text stops it. */
export function AnnuityOptionsPanel({ startsOpen }: { readonly startsOpen?: boolean }): ReactElement {
  const chosen = useStore(annuityOptionsInput);
  const { options } = useAnnuityBasis();
  const title = [translate(portfolioTexts.options), options].filter(Boolean).join(": ");
  return (
    <Disclosure title={title} startsOpen={startsOpen} hasFields>
      <FieldGrid>
        <SelectField
          {...bindField(annuityOptionsInput, chosen, "timing")}
          label={translate(calculatorTexts.timing)}
          choices={toSelectChoices({ advance: conventionSentences.advance, arrears: conventionSentences.arrears })}
        />
        <NumberField
          {...bindField(annuityOptionsInput, chosen, "growth")}
          label={translate(portfolioTexts.growth)}
          type={yearlyRateType}
          percent
        />
        <CheckField
          {...bindField(annuityOptionsInput, chosen, "invalidsRetire")}
          label={translate(calculatorTexts.invalidsRetire)}
          wide
        />
        <TextField
          {...bindField(annuityOptionsInput, chosen, "further")}
          label={translate(calculatorTexts.furtherOptions)}
          type={modelOptions}
          placeholder="guarantee=10; loading=0.9"
          optional
          wide
        />
      </FieldGrid>
      <Note>
        {translate(calculatorTexts.optionsShared)}{" "}
        <Link inline href={formatFunctionLink("AVOE_ANNUITY")}>
          {translate(calculatorTexts.allOptions)}
        </Link>
      </Note>
    </Disclosure>
  );
}
