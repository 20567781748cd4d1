import { formatCellAddress } from "../../cells/addresses.ts";
import { handleTexts } from "../../messages/basis.ts";
import { translate } from "../../messages/language.ts";
import { createHeaderFormats, createTableLabelRow } from "../../sheets/labelled-header.ts";
import type { Sheet, SheetFormat } from "../../sheets/sheet.ts";
import { RATE_FORMAT } from "../../sheets/styles.ts";
import { createHandleFormula, createHandleName } from "../../sheets/table-handle.ts";
import type { ImportedTable } from "./build-table.ts";
import { NOTE_MARKER } from "./headers-and-metadata.ts";

const SETTING_WIDTH = 10;
const RATE_WIDTH = 13;
const AGE_FORMAT = "General";

/** A sheet with the table as a named range. Its handle and the import's notes stand below it, outside the range. */
export function buildImportedTableSheet(
  table: Pick<ImportedTable, "rows" | "notes"> & Partial<Pick<ImportedTable, "warnings">>,
  sheetName: string,
  rangeName: string,
  takenRanges: readonly string[] = [],
): Sheet {
  const labelsAt = table.rows.findIndex(([first]) => first === "age");
  const labels = createTableLabelRow(table.rows[labelsAt]).map((label) => label ?? "");
  const rows = [...table.rows.slice(0, labelsAt), labels, ...table.rows.slice(labelsAt)];
  const handle = createHandleName(rangeName, takenRanges);
  const notes = [
    translate(handleTexts.use, { name: handle }),
    createHandleFormula(rangeName, rows),
    ...(table.warnings ?? []),
    ...table.notes,
  ];
  const headerRow = labelsAt + 1;
  const [lastRow, header] = [rows.length - 1, rows[headerRow]];
  const columnFormat = (name: string | number, column: number): SheetFormat => ({
    range: `${formatCellAddress(headerRow + 1, column)}:${formatCellAddress(lastRow, column)}`,
    numberFormat: /^(age|y)/.test(String(name)) ? AGE_FORMAT : RATE_FORMAT,
  });
  const firstNote = lastRow + 2;
  return {
    name: sheetName,
    rows: [
      ...rows.map((row) => row.map((cell) => (cell === "" ? null : cell))),
      [],
      ...notes.map((note) => [NOTE_MARKER, note]),
    ],
    formats: [
      ...header.map(columnFormat),
      { range: `B1:${formatCellAddress(Math.max(0, labelsAt - 1), 1)}`, align: labelsAt > 0 ? "left" : undefined },
      ...createHeaderFormats({ row: labelsAt, column: 0 }, header.length),
      {
        range: `${formatCellAddress(firstNote, 0)}:${formatCellAddress(firstNote + notes.length - 1, 1)}`,
        style: "note",
      },
    ],
    columnWidths: header.map((_, column) => (column === 0 ? SETTING_WIDTH : RATE_WIDTH)),
    frozenRows: headerRow + 1,
    print: { footer: rangeName },
    names: [
      { name: rangeName, range: `A1:${formatCellAddress(lastRow, header.length - 1)}` },
      { name: handle, range: formatCellAddress(firstNote + 1, 1) },
    ],
  };
}
