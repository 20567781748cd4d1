import type { ReactElement } from "react";
import { translate } from "../../messages/language.ts";
import { componentTexts as texts } from "../../messages/pane.ts";
import { toSelectChoices } from "./basis-fields.tsx";
import { SelectField } from "./fields.tsx";
import { Notice } from "./messages.tsx";

interface Props {
  readonly isLive: boolean;
  /** False if this Excel cannot take a result from a formula. There is then no choice. */
  readonly fits: boolean;
  onChange(isLive: boolean): void;
}

/** Whether a valuation goes into the workbook as values or as formulas. */
export function OutputModeField({ isLive, fits, onChange }: Props): ReactElement {
  if (!fits) return <Notice>{translate(texts.tooLargeForFormulas)}</Notice>;
  return (
    <SelectField
      label={translate(texts.figuresAs)}
      value={isLive ? "live" : "values"}
      choices={toSelectChoices({ values: texts.values, live: texts.live })}
      onChange={(figures) => onChange(figures === "live")}
    />
  );
}
