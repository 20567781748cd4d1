import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { formatColumnLetters } from "../../cells/addresses.ts";
import type { Cell } from "../../cells/cell.ts";
import { getCellText } from "../../cells/text.ts";
import type { FileSheet } from "../../import/read-file.ts";
import { Refusal } from "../../kernel/refusal.ts";
import { importTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { componentTexts, decimalMarkTexts } from "../../messages/pane.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { DataTable, type DataTableColumn } from "../components/data-table.tsx";
import { CheckField, SelectField, TextField } from "../components/fields.tsx";
import { JobProgress } from "../components/job.tsx";
import { Actions, FieldGrid, Section } from "../components/layout.tsx";
import { SourceNotice } from "../components/source-notice.tsx";
import { getSourceName } from "../ranges/range-source.ts";
import type { RangeState } from "../ranges/use-range.ts";
import type { ExaminedSource } from "./examine-source.ts";
import { type ImportPart, removeImportPart, type SourceChoices, updateImportPart } from "./import-inputs.ts";
import { YearFields } from "./year-fields.tsx";

const PREVIEW_ROWS = 1000;
const PREVIEW_COLUMNS = 40;
const PREVIEW_CHARACTERS = 24;
const PREVIEW_HEIGHT = 210;

function shortened(cell: Cell): Cell {
  if (typeof cell !== "string") return cell;
  const text = getCellText(cell);
  return text.length > PREVIEW_CHARACTERS ? `${text.slice(0, PREVIEW_CHARACTERS)}…` : text;
}

function Preview({
  sheet: { grid, origin },
  name,
}: {
  readonly sheet: FileSheet;
  readonly name: string;
}): ReactElement {
  const firstRow = (origin?.row ?? 0) + 1;
  const rows = useMemo(
    () =>
      grid
        .slice(0, PREVIEW_ROWS)
        .map((row, index) => [firstRow + index, ...row.slice(0, PREVIEW_COLUMNS).map(shortened)]),
    [grid, firstRow],
  );
  const letters = (rows[0] ?? []).slice(1).map((_, index): DataTableColumn => ({
    header: formatColumnLetters((origin?.column ?? 0) + index),
    align: "left",
  }));
  return (
    <DataTable
      isPreview
      label={translate(importTexts.preview, { name })}
      columns={[{ header: translate(importTexts.row), align: "right" }, ...letters]}
      rows={rows}
      maxHeight={PREVIEW_HEIGHT}
    />
  );
}

interface Props {
  readonly part: ImportPart;
  readonly range: RangeState;
  /** Undefined while the source has no cells. */
  readonly examined: ExaminedSource | Error | undefined;
}

/** One file or selection: its sheet, its cells, and why no table was found in them. */
export function SourceCard({ part: { id, source }, range, examined: outcome }: Props): ReactElement {
  const name = getSourceName(source);
  const examined = outcome instanceof Error ? undefined : outcome;
  const error = [range.error, outcome, examined?.layouts].find((candidate) => candidate instanceof Error);
  const isMarkOpen =
    error instanceof Refusal && (error.reason === "fileNumberAmbiguous" || error.reason === "fileCommaAmbiguous");
  const { sheets = [], choices = {}, otherSexes = [], sheet } = examined ?? {};
  const choose = (change: SourceChoices): void => updateImportPart(id, { choices: { ...choices, ...change } });
  const { decimal } = source.kind === "selection" ? choices : source;
  function chooseDecimalMark(mark: SourceChoices["decimal"]): void {
    if (source.kind === "selection") choose({ decimal: mark });
    else updateImportPart(id, { source: { ...source, decimal: mark } });
  }
  return (
    <Section title={name}>
      <FieldGrid>
        {sheets.length > 1 && (
          <SelectField
            label={translate(componentTexts.sheet)}
            value={sheets.findIndex((candidate) => candidate.name === choices.sheet)}
            onChange={(index) =>
              updateImportPart(id, { choices: { sheet: sheets[index].name, joinsSexes: choices.joinsSexes } })
            }
            choices={sheets.map((one, index) => ({ value: index, label: one.name, disabled: one.grid.length === 0 }))}
          />
        )}
        {examined && source.kind !== "selection" && (
          <TextField
            label={translate(importTexts.range)}
            placeholder={translate(importTexts.wholeSheet)}
            value={choices.range ?? ""}
            onChange={(text) => choose({ range: text })}
          />
        )}
        {examined && <YearFields source={examined} onChange={choose} />}
        {(isMarkOpen || decimal) && (
          <SelectField
            label={translate(componentTexts.decimalMark)}
            wide
            value={decimal ?? ""}
            choices={toSelectChoices(decimalMarkTexts)}
            onChange={(mark) => chooseDecimalMark(mark || undefined)}
          />
        )}
      </FieldGrid>
      {otherSexes.length > 0 && (
        <CheckField
          label={translate(importTexts.joinSheets, { sheets: otherSexes })}
          value={choices.joinsSexes ?? true}
          onChange={(joinsSexes) => choose({ joinsSexes })}
        />
      )}
      <JobProgress job={range.job} label={translate(componentTexts.reading)} cancellable={false} />
      <SourceNotice error={error} />
      {sheet && sheet.grid.length > 0 && <Preview key={sheet.name} sheet={sheet} name={name} />}
      <Actions>
        <Button
          size="small"
          aria-label={translate(importTexts.removeSource, { name })}
          onClick={() => removeImportPart(id)}
        >
          {translate(importTexts.remove)}
        </Button>
      </Actions>
    </Section>
  );
}
