import type { ReactElement } from "react";
import { calendarYearType, dampingType } from "../../cells/value-types.ts";
import type { ImportedTable, ImportSettings } from "../../import/table/build-table.ts";
import { importTexts, trendFormTexts, unitTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { CheckField, NumberField, SelectField, TextField } from "../components/fields.tsx";
import { formatNumber } from "../components/format.ts";
import { FieldGrid } from "../components/layout.tsx";

interface SettingsProps {
  readonly tableKey: string;
  readonly settings: ImportSettings;
  readonly hasTrend: boolean;
  readonly hasScale: boolean;
  /** Whether a grid by calendar year ends with a year that the file does not leave open. */
  readonly mayOpenEnd: boolean;
  /** The imported table. Its settings are the placeholders of the fields that the user left empty. */
  readonly imported?: ImportedTable;
  onChange(settings: ImportSettings): void;
}

export function SettingsFields({
  tableKey,
  settings,
  hasTrend,
  hasScale,
  mayOpenEnd,
  imported,
  onChange,
}: SettingsProps): ReactElement {
  const change = (changed: ImportSettings): void => onChange({ ...settings, ...changed });
  const found = (key: string): string | undefined => {
    const value = imported?.rows.find(([first]) => first === key)?.[1];
    return typeof value === "number" ? formatNumber(value) : value;
  };
  return (
    <FieldGrid>
      <TextField
        label={translate(importTexts.name)}
        wide
        value={settings.name ?? ""}
        placeholder={found("name")}
        onChange={(name) => change({ name })}
      />
      <TextField
        label={translate(importTexts.source)}
        wide
        value={settings.source ?? ""}
        placeholder={found("source")}
        onChange={(source) => change({ source })}
      />
      <SelectField
        label={translate(importTexts.unitOfAll)}
        wide
        value={settings.unit ?? ""}
        choices={toSelectChoices(unitTexts)}
        onChange={(unit) => change({ unit: unit || undefined })}
      />
      {hasTrend && (
        <>
          <SelectField
            label={translate(importTexts.trendForm)}
            wide
            value={settings.trendForm ?? ""}
            choices={toSelectChoices(trendFormTexts)}
            onChange={(form) => change({ trendForm: form || undefined })}
          />
          <NumberField
            label={translate(importTexts.baseYear)}
            type={calendarYearType}
            optional
            inputKey={`import.${tableKey}.baseYear`}
            value={settings.baseYear}
            placeholder={found("baseYear")}
            onChange={(baseYear) => change({ baseYear })}
          />
          {!hasScale && (
            <NumberField
              label={translate(importTexts.damping)}
              type={dampingType}
              optional
              inputKey={`import.${tableKey}.damping`}
              value={settings.damping}
              placeholder={found("damping")}
              onChange={(damping) => change({ damping })}
            />
          )}
        </>
      )}
      {mayOpenEnd && (
        <CheckField
          wide
          label={translate(importTexts.openEnd)}
          value={settings.openEnd ?? false}
          onChange={(openEnd) => change({ openEnd })}
        />
      )}
    </FieldGrid>
  );
}
