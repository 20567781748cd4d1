import type { ReactElement } from "react";
import { YEAR_AXES, type YearAxis } from "../../import/table/grids.ts";
import { acrossTexts, importTexts, partSexTexts, selectRowsTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { SelectField } from "../components/fields.tsx";
import type { ExaminedSource } from "./examine-source.ts";
import type { SourceChoices } from "./import-inputs.ts";

interface Props {
  readonly source: ExaminedSource;
  onChange(change: SourceChoices): void;
}

/** The questions about a sheet with several years, with the durations of a select table, or with conflicting sexes. */
export function YearFields({ source, onChange }: Props): ReactElement {
  const { choices, years, layouts, selectRowsChoices = [] } = source;
  const choose = { value: "" as const, label: translate(importTexts.choose), disabled: true };
  const grids =
    layouts instanceof Error ? [] : layouts.flatMap(({ columns }) => columns).filter(({ across }) => across);
  const byYear = grids.filter(({ across }) => across?.axis !== "duration" && !across?.isReduction);
  const asksSelectRows = grids.some(({ question }) => question?.reason.startsWith("importSelect"));
  const axis = choices.across ?? (byYear[0]?.across?.axis as YearAxis | undefined);
  const all = years.every((year) => /^\d+$/.test(year))
    ? YEAR_AXES.map((value) => ({ value, label: translate(importTexts.allYears, { axis: acrossTexts[value] }) }))
    : [];

  function chooseYear(chosen: string): void {
    const across = YEAR_AXES.find((known) => known === chosen);
    onChange({ across, year: across ? undefined : chosen });
  }

  return (
    <>
      {years.length > 1 && (
        <SelectField
          label={translate(importTexts.year)}
          value={choices.year ?? axis ?? ""}
          choices={[choose, ...all, ...years.toReversed().map((year) => ({ value: year, label: year }))]}
          onChange={chooseYear}
        />
      )}
      {years.length <= 1 && (source.hasYearsAcross || byYear.length > 0) && (
        <SelectField
          label={translate(importTexts.across)}
          wide
          value={axis ?? (byYear.length > 0 ? "" : "one")}
          choices={[choose, ...toSelectChoices(acrossTexts)]}
          warning={byYear.some(({ question }) => question) ? translate(importTexts.notStated) : undefined}
          onChange={(across) => onChange({ across: across || undefined })}
        />
      )}
      {selectRowsChoices.length > 0 && (
        <SelectField
          label={translate(importTexts.selectRows)}
          wide
          value={choices.selectRows ?? ""}
          choices={[
            choose,
            ...toSelectChoices(selectRowsTexts).filter(({ value }) => selectRowsChoices.includes(value)),
          ]}
          warning={asksSelectRows ? translate(importTexts.notStated) : undefined}
          onChange={(rows) => onChange({ selectRows: rows || undefined })}
        />
      )}
      {source.hasConflictingSexes && (
        <SelectField
          label={translate(importTexts.partSex)}
          wide
          value={choices.partSex ?? ""}
          choices={[choose, ...toSelectChoices(partSexTexts)]}
          warning={choices.partSex ? undefined : translate(importTexts.sexesDiffer)}
          onChange={(partSex) => onChange({ partSex: partSex || undefined })}
        />
      )}
    </>
  );
}
