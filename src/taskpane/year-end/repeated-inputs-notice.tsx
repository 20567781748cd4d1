import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { getCalendarYear, type SerialDay } from "../../kernel/calendar.ts";
import { formatLocalDate, translate } from "../../messages/language.ts";
import { portfolioTexts } from "../../messages/portfolio.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { formatSettingLabel } from "../../report/setting-labels.ts";
import { Actions, Stack } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import type { PickedList } from "../lists/use-list.ts";
import { formInput, updateForm } from "./form.ts";
import { removeRepeatedInputs, type RepeatedInput } from "./repeated-inputs.ts";

interface Props {
  readonly repeated: readonly RepeatedInput[];
  readonly previousDate: SerialDay;
  readonly list: PickedList;
}

export function formatRepeatedInputs(repeated: readonly RepeatedInput[]): string {
  const labels = { date: portfolioTexts.valuationDate, list: texts.list };
  return repeated
    .map(({ kind, key }) => (kind === "setting" ? formatSettingLabel(key) : translate(labels[kind])))
    .join("; ");
}

export function RepeatedInputsNotice({ repeated, previousDate, list }: Props): ReactElement {
  const year = String(getCalendarYear(previousDate) + 1);
  function remove(): void {
    if (repeated.some(({ kind }) => kind === "list")) for (const { id } of list.picks.toReversed()) list.remove(id);
    updateForm(removeRepeatedInputs(formInput.get(), repeated));
  }
  const confirm = (): void =>
    updateForm({ confirmed: [...formInput.get().confirmed, ...repeated.map(({ id }) => id)] });
  return (
    <Notice intent="warning">
      <Stack>
        <span>
          {translate(texts.repeated, {
            date: formatLocalDate(previousDate),
            inputs: formatRepeatedInputs(repeated),
            year,
          })}
        </span>
        <Actions>
          <Button size="small" appearance="primary" onClick={remove}>
            {translate(texts.removeRepeated, { year })}
          </Button>
          {repeated.every(({ kind }) => kind !== "date") && (
            <Button size="small" onClick={confirm}>
              {translate(texts.confirmRepeated, { year })}
            </Button>
          )}
        </Actions>
      </Stack>
    </Notice>
  );
}
