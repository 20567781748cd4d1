import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import type { ImportedTable } from "../../import/table/build-table.ts";
import { tableListTexts } from "../../messages/basis.ts";
import { importTexts } from "../../messages/import.ts";
import { translate } from "../../messages/language.ts";
import { sanitizeSheetName } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";
import { openView } from "../shell/route.ts";
import { updateBasis, useBasis } from "../state/basis.ts";
import { consentStore, isConfidentialFile } from "../state/files.ts";
import {
  computeTableChecksum,
  findImportedTable,
  importedTablesInput,
  resolveImportedTableName,
  storeImportedTable,
} from "../state/imported-tables.ts";
import { useStore } from "../state/store.ts";
import { toPaneTableId, useTable } from "../state/tables.ts";
import { useWorkbook } from "../state/workbook.ts";
import { ConsentField } from "./consent-field.tsx";
import { ExportSheetsButton } from "./export-sheets-button.tsx";
import { CheckField } from "./fields.tsx";
import { Actions, Stack } from "./layout.tsx";
import { Notice } from "./messages.tsx";
import { useFieldsValid } from "./validity.tsx";

export type TableRows = ImportedTable["rows"];

interface Props {
  readonly name: string;
  /** A table range with the row `name`. */
  readonly rows: TableRows;
  /** The files that the table was made from. */
  readonly fileName: string;
  readonly isLicensed: boolean;
  onLicensedChange(isLicensed: boolean): void;
  /** The first sheet names the table's range and then its handle. */
  sheets(name: string, rows: TableRows, taken: UsedWorkbookNames): Sheet[];
}

export function withTableName(rows: TableRows, name: string): TableRows {
  return rows.map((row) => (row[0] === "name" ? row.with(1, name) : row));
}

function TableInUseNotice({ text }: { readonly text: string }): ReactElement {
  return (
    <Notice>
      <Stack>
        <span>{text}</span>
        <Actions>
          <Button size="small" onClick={() => openView("calculator")}>
            {translate(tableListTexts.use)}
          </Button>
        </Actions>
      </Stack>
    </Notice>
  );
}

function WorkbookButtons({ name, rows, sheets, checksum }: Props & { readonly checksum: string }): ReactElement {
  const chosenId = useBasis().table;
  const [written, setWritten] = useState<Readonly<Record<"checksum" | "name" | "handle", string>>>();
  function chooseWrittenTable([{ names = [] }]: readonly Sheet[]): void {
    setWritten({ checksum, name: names[0].name, handle: names[1].name });
    updateBasis({ table: toPaneTableId(names[0].name) });
  }
  return (
    <>
      <ExportSheetsButton
        label={translate(importTexts.write)}
        fileName={sanitizeSheetName(name)}
        sheets={(taken) => sheets(name, rows, taken)}
        onDelivered={chooseWrittenTable}
      />
      {written?.checksum === checksum && chosenId === toPaneTableId(written.name) && (
        <TableInUseNotice text={translate(importTexts.written, written)} />
      )}
    </>
  );
}

function BrowserButtons(props: Props & { readonly checksum: string }): ReactElement {
  const { rows, checksum, fileName, onLicensedChange, sheets } = props;
  const valid = useFieldsValid();
  const hasConsent = useStore(consentStore);
  const chosen = useTable(useBasis().table);
  const entries = useStore(importedTablesInput);
  const name = resolveImportedTableName(entries, props.name.trim(), checksum);
  const [stored, namesake] = [findImportedTable(entries, name), findImportedTable(entries, props.name)];
  const isLicensed = stored ? isConfidentialFile(stored.file) : props.isLicensed;

  function storeAndChoose(storedName: string): void {
    storeImportedTable(storedName, withTableName(rows, storedName), fileName, isLicensed);
    updateBasis({ table: toPaneTableId(storedName) });
  }
  function changeLicensed(next: boolean): void {
    onLicensedChange(next);
    if (stored) storeImportedTable(name, withTableName(rows, name), fileName, next);
  }
  return (
    <>
      <CheckField label={translate(importTexts.licensed)} value={isLicensed} onChange={changeLicensed} />
      {isLicensed && <ConsentField />}
      {namesake && !stored && (
        <Notice intent="warning">
          <Stack>
            <span>{translate(importTexts.nameInUse, { name: namesake.name, freeName: name })}</span>
            <Actions>
              <Button size="small" disabled={!valid} onClick={() => storeAndChoose(namesake.name)}>
                {translate(importTexts.replace, { name: namesake.name })}
              </Button>
            </Actions>
          </Stack>
        </Notice>
      )}
      <Actions>
        <Button appearance="primary" disabled={!valid} onClick={() => storeAndChoose(name)}>
          {translate(importTexts.use)}
        </Button>
      </Actions>
      <ExportSheetsButton
        fileName={sanitizeSheetName(name)}
        appearance="secondary"
        sheets={(taken) => sheets(name, withTableName(rows, name), taken)}
      />
      {stored && chosen.id === toPaneTableId(name) && !(chosen.table instanceof Error) && (
        <TableInUseNotice
          text={translate(isLicensed && !hasConsent ? importTexts.keptInPage : importTexts.keptInBrowser, { name })}
        />
      )}
    </>
  );
}

/** Writes a table as a named range or, in a plain browser, stores it. The other views then value with it. */
export function SaveTableButtons(props: Props): ReactElement {
  const checksum = useMemo(() => computeTableChecksum(props.rows), [props.rows]);
  const Buttons = useWorkbook() ? WorkbookButtons : BrowserButtons;
  return <Buttons {...props} checksum={checksum} />;
}
