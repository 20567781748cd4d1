import { type ReactElement, useState } from "react";
import { translate } from "../../messages/language.ts";
import { componentTexts } from "../../messages/pane.ts";
import { SelectField } from "./fields.tsx";
import { FormulaBox, type ShownFormula } from "./insert-button.tsx";
import { Disclosure } from "./layout.tsx";

export interface LabelledFormula extends ShownFormula {
  /** Names the figures that the formula gives. */
  readonly label: string;
}

/** The formulas behind the figures above it, folded away and one at a time. */
export function FormulaList({ formulas }: { readonly formulas: readonly LabelledFormula[] }): ReactElement | null {
  const [chosenLabel, setChosenLabel] = useState<string>();
  if (formulas.length === 0) return null;
  const { label, ...shown } = formulas.find((each) => each.label === chosenLabel) ?? formulas[0];
  const hasChoice = formulas.length > 1;
  return (
    <Disclosure title={hasChoice ? translate(componentTexts.formulas) : translate(componentTexts.formulaOf, { label })}>
      {hasChoice && (
        <div data-formula-choice>
          <SelectField
            label={translate(componentTexts.formulaFor)}
            value={label}
            choices={formulas.map((each) => ({ value: each.label, label: each.label }))}
            onChange={setChosenLabel}
          />
        </div>
      )}
      <FormulaBox {...shown} appearance="secondary" />
    </Disclosure>
  );
}
