import { type ReactElement, useState } from "react";
import * as v from "valibot";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { findDateColumns, formatDateColumns, type NormalizedList } from "../../import/list/normalization.ts";
import { createDefaultCheckSettings, LIST_KIND_NAMES, LIST_KINDS, type ListKindName } from "../../import/list/kinds.ts";
import { translate } from "../../messages/language.ts";
import { listNameTexts, listViewTexts as texts } from "../../messages/list-import.ts";
import { toSelectChoices } from "../components/basis-fields.tsx";
import { DataTable } from "../components/data-table.tsx";
import { ExportSheetsButton } from "../components/export-sheets-button.tsx";
import { SelectField } from "../components/fields.tsx";
import { Columns, Disclosure, Note, Section, Stack } from "../components/layout.tsx";
import { defineInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import { useWorkbook } from "../state/workbook.ts";
import { countGridCells } from "../worker/read-input.ts";
import type { ListImportResult } from "../worker/tasks.ts";
import { ListCheck } from "./list-check.tsx";
import { defineListInput } from "./list-input.ts";
import { ListPicker } from "./list-picker.tsx";
import { formatListSources, type PickedList, useList } from "./use-list.ts";

const PREVIEW_ROWS = 50;
const kindInput = defineInput("list.kind", v.picklist(LIST_KIND_NAMES), "members");
const LIST_INPUTS = Object.fromEntries(LIST_KIND_NAMES.map((name) => [name, defineListInput(`list.${name}`)]));

function CleanRange({
  list,
  outcome,
  clean,
}: {
  readonly list: PickedList;
  readonly outcome: ListImportResult;
  readonly clean: NormalizedList;
}): ReactElement {
  const [kind, title]: [ListSchema, string] = [LIST_KINDS[list.name], translate(listNameTexts[list.name])];
  const inExcel = useWorkbook() !== undefined;
  const [rangeName, setRangeName] = useState<string>();
  const { rows } = clean;
  const cleanList = { name: list.name, rows, findings: outcome.findings, source: formatListSources(list) };
  const top = formatDateColumns(clean.rows.slice(0, PREVIEW_ROWS + 1), findDateColumns(kind, clean.rows[0], true));
  return (
    <Section title={translate(texts.cleanRange)}>
      <Disclosure title={translate(texts.firstRows)}>
        <DataTable
          label={translate(texts.cleanRange)}
          columns={top[0].map((key) => translate(kind.fields[String(key)].label))}
          rows={top.slice(1)}
          maxHeight={200}
        />
      </Disclosure>
      <ExportSheetsButton
        label={translate(texts.write)}
        fileName={title}
        sheets={() => ({ kind: "list", cellCount: countGridCells(rows), ...cleanList })}
        onDelivered={([sheet]) => setRangeName(sheet.names?.[0].name)}
      />
      {inExcel && rangeName && <Note>{translate(texts.named, { name: rangeName })}</Note>}
    </Section>
  );
}

function ListImport({
  name,
  children,
}: {
  readonly name: ListKindName;
  readonly children: ReactElement;
}): ReactElement {
  const [settings] = useState(createDefaultCheckSettings);
  const list = useList(LIST_INPUTS[name], name, settings);
  const { outcome } = list;
  return (
    <Columns>
      <Section>
        <Note>{translate(texts.intro)}</Note>
        {children}
        <ListPicker list={list} label={translate(texts.list)} />
      </Section>
      {outcome?.clean && (
        <Stack>
          <Section title={translate(texts.check)}>
            <ListCheck findings={outcome.findings} />
          </Section>
          <CleanRange list={list} outcome={outcome} clean={outcome.clean} />
        </Stack>
      )}
    </Columns>
  );
}

export default function ListView(): ReactElement {
  const name = useStore(kindInput);
  return (
    <ListImport key={name} name={name}>
      <SelectField
        label={translate(texts.kind)}
        value={name}
        choices={toSelectChoices(listNameTexts)}
        onChange={kindInput.set}
      />
    </ListImport>
  );
}
