import type { ReactElement } from "react";
import { formatRangeAddress } from "../../cells/addresses.ts";
import type { Value } from "../../cells/cell.ts";
import { textType } from "../../cells/value-types.ts";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import type { CountRow } from "../../functions/graduation/readers/counts.ts";
import { buildImportedTableSheet } from "../../import/table/table-sheet.ts";
import { saveTableTexts } from "../../messages/graduation.ts";
import { translate } from "../../messages/language.ts";
import { createUniqueRangeName, sanitizeSheetName } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { CheckField, TextField } from "../components/fields.tsx";
import { SaveTableButtons, type TableRows, withTableName } from "../components/save-table-buttons.tsx";
import { Note, Section } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { computeTableChecksum } from "../state/imported-tables.ts";
import { bindField, updateInput } from "../state/inputs.ts";
import { useStore } from "../state/store.ts";
import type { PickedCounts } from "./counts-section.tsx";
import { formatExtensionWarning } from "./extension-warning.ts";
import type { BuildInputs } from "./graduation-inputs.ts";

export interface DerivedTable {
  /** A table range without name and source. */
  readonly rows: readonly Value[][];
  /** The calls that give these rows, for whoever checks the sheet. */
  readonly methods: readonly string[];
  /** What the screen says about the fit, for the sheet. */
  readonly notes?: readonly string[];
  /** Further sheets to add with the table's sheet. */
  readonly appendix?: readonly Sheet[];
}

/** A table that ends before this age gets a warning, since it cuts off ages that matter to a pension. */
const LIFELONG_AGE = 105;
const CHECK_FORMATS: Readonly<Record<string, string>> = {
  "#deaths": "General",
  "#exposure": "0.0",
  "#residual": "0.00",
};

function addTitleRows({ rows }: DerivedTable, name: string, { source }: PickedCounts): TableRows {
  const padding = rows[0].slice(2).map(() => "");
  return [["name", name, ...padding], ["source", source, ...padding], ...(rows as TableRows)];
}

function buildTableSheet(rows: TableRows, name: string, notes: readonly string[], taken: UsedWorkbookNames): Sheet {
  const sheet = buildImportedTableSheet(
    { rows: withTableName(rows, name), notes },
    sanitizeSheetName(name),
    name,
    taken.ranges,
  );
  // The sheet has a row of labels above this header.
  const header = rows.findIndex(([first]) => first === "age");
  const checks = rows[header].flatMap((title, column) => {
    const numberFormat = CHECK_FORMATS[String(title).split("_")[0]];
    return numberFormat
      ? [
          {
            range: formatRangeAddress({ row: header + 2, column, rows: rows.length - header - 1, columns: 1 }),
            numberFormat,
          },
        ]
      : [];
  });
  return { ...sheet, formats: [...(sheet.formats ?? []), ...checks] };
}

interface Props {
  readonly input: BuildInputs["table"];
  readonly built: DerivedTable;
  readonly picked: PickedCounts;
  /** The counts that the table rests on. */
  readonly usedCounts: readonly CountRow[];
}

export function SaveTableSection({ input, built, picked, usedCounts }: Props): ReactElement {
  const form = useStore(input);
  const name = form.name ?? translate(picked.madeUp ? saveTableTexts.madeUpName : saveTableTexts.ownName);
  const lastAge = built.rows[built.rows.length - 1][0] as number;
  const extensionWarning = formatExtensionWarning(usedCounts, built.rows);
  const endWarning = lastAge < LIFELONG_AGE ? translate(saveTableTexts.endsEarly, { age: lastAge }) : undefined;
  const warnings = [extensionWarning, endWarning].filter((warning) => warning !== undefined);
  const checksum = computeTableChecksum(built.rows);
  const isConfirmed = form.confirmedChecksum === checksum;
  const notes = [
    ...warnings,
    ...(built.notes ?? []),
    ...built.methods.map((method) => translate(saveTableTexts.derivedBy, { method })),
  ];
  const buildSheets = (tableName: string, rows: TableRows, taken: UsedWorkbookNames): Sheet[] => [
    buildTableSheet(rows, createUniqueRangeName(tableName, taken.ranges), notes, taken),
    ...(built.appendix ?? []),
  ];

  return (
    <Section title={translate(saveTableTexts.title)}>
      {warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {extensionWarning && (
        <CheckField
          label={translate(saveTableTexts.confirmExtension)}
          value={isConfirmed}
          onChange={(isChecked) => updateInput(input, { confirmedChecksum: isChecked ? checksum : undefined })}
        />
      )}
      <TextField
        label={translate(saveTableTexts.name)}
        type={textType}
        {...bindField(input, form, "name")}
        value={name}
      />
      {(!extensionWarning || isConfirmed) && (
        <SaveTableButtons
          name={name}
          rows={addTitleRows(built, name, picked)}
          fileName={picked.source}
          isLicensed={form.isLicensed}
          onLicensedChange={(isLicensed) => updateInput(input, { isLicensed })}
          sheets={buildSheets}
        />
      )}
      <Note>{translate(saveTableTexts.survivors)}</Note>
    </Section>
  );
}
