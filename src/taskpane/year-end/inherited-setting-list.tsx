import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isGrid } from "../../functions/runtime/arguments.ts";
import { formatLocalDate, type LocalizedText, translate } from "../../messages/language.ts";
import { yearEndTexts as texts } from "../../messages/year-end-view.ts";
import { getInheritedSettings } from "../../report/inherited-settings.ts";
import { SETTING_DECLARATIONS } from "../../report/setting-declarations.ts";
import { formatChoiceLabel, formatSettingLabel } from "../../report/setting-labels.ts";
import {
  formatPlanText,
  listUsedSettingKeys,
  parseReportSettingKey,
  type SettingValue,
} from "../../report/settings.ts";
import { formatNumberInput } from "../components/format.ts";
import { Disclosure, Note } from "../components/layout.tsx";
import { resetSetting, type ResolvedFormProps, updateForm, updateSetting } from "./form.ts";
import { FORM_FIELDS } from "./form-fields.ts";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    overflowWrap: "anywhere",
  },
});

export function formatSettingValue(name: string, value: SettingValue): string {
  if (isGrid(value)) return name === "plan" ? formatPlanText(value) : translate(texts.range, { rows: value.length });
  if (typeof value === "string") return formatChoiceLabel(name, value);
  const { unit } = SETTING_DECLARATIONS[name];
  if (unit === "date") return formatLocalDate(value);
  return unit === "percent" ? `${formatNumberInput(100 * value)}\u00a0%` : formatNumberInput(value);
}

/** Every setting that last year's record passes on, with a button that removes or restores it. */
export function InheritedSettingList({ form, run }: ResolvedFormProps): ReactElement | null {
  const styles = useStyles();
  const entries = Object.entries(getInheritedSettings(run.previous));
  if (entries.length === 0) return null;
  const usedKeys = listUsedSettingKeys(run.settings, run.cases);
  function findStatus(key: string): LocalizedText | undefined {
    if (run.origins.settings[key] === "user" || run.overriddenKeys.includes(key)) return texts.overridden;
    if (form.settings[key] === null) return texts.removed;
    return usedKeys.has(key) ? undefined : texts.unused;
  }
  const isShownInField = ([key, value]: [string, SettingValue]): boolean =>
    FORM_FIELDS.some((field) => field.key === key && !field.rangeHint && (!isGrid(value) || field.name === "plan"));
  return (
    <Disclosure title={translate(texts.inheritedSettings)} startsOpen={!entries.every(isShownInField)}>
      {entries.map(([key, value]) => {
        const [label, status, isChanged] = [
          formatSettingLabel(key),
          findStatus(key),
          key in form.settings || key in form.ranges,
        ];
        const action = translate(isChanged ? texts.restore : texts.remove);
        return (
          <div key={key} className={styles.row}>
            <Note>
              {label}: {formatSettingValue(parseReportSettingKey(key).name, value)}
              {status && ` (${translate(status)})`}
            </Note>
            <Button
              size="small"
              aria-label={`${action}: ${label}`}
              onClick={() =>
                updateForm(isChanged ? resetSetting(form, key) : updateSetting({ form, run }, key, undefined))
              }
            >
              {action}
            </Button>
          </div>
        );
      })}
    </Disclosure>
  );
}
