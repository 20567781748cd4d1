import type { ReactElement } from "react";
import type { Grid } from "../../cells/cell.ts";
import { handleTexts } from "../../messages/basis.ts";
import { translate } from "../../messages/language.ts";
import { buildHandleSheet } from "../../sheets/table-handle.ts";
import type { PaneTable } from "../state/tables.ts";
import { ExportSheetsButton } from "./export-sheets-button.tsx";
import { Note } from "./layout.tsx";

/** Stands below a formula that a user may fill down, while its table has no handle. */
export function CreateHandlePrompt({ table }: { readonly table: PaneTable }): ReactElement | null {
  const { name, place, argument, lacksHandle } = table;
  if (!place || !lacksHandle) return null;
  return (
    <>
      <Note>{translate(handleTexts.offer)}</Note>
      <ExportSheetsButton
        appearance="secondary"
        label={translate(handleTexts.add)}
        fileName={name}
        sheets={(taken) => [buildHandleSheet(name, place.reference, argument as Grid, taken.ranges)]}
      />
    </>
  );
}
