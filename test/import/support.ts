import * as XLSX from "@e965/xlsx";
import { resolveTableMapping } from "../../src/cli/import-mapping.ts";
import { readFileSheets } from "../../src/import/read-file.ts";
import { buildTable } from "../../src/import/table/build-table.ts";
import { findLayout } from "../../src/import/table/find-layout.ts";

/** A table range as its settings and `{ key: { age: value } }`. */
export function parseTableContents(rows: any[][]) {
  const headerRow = rows.findIndex(([first]) => first === "age");
  const byAge = (column: number) =>
    Object.fromEntries(
      rows
        .slice(headerRow + 1)
        .filter((row) => row[column] !== "")
        .map((row) => [row[0], row[column]]),
    );
  return {
    ...Object.fromEntries(rows.slice(0, headerRow).map(([key, value]) => [key, value])),
    columns: Object.fromEntries(rows[headerRow].slice(1).map((key, index) => [key, byAge(index + 1)])),
  } as any;
}

export const toContentBytes = (content: string | Uint8Array) =>
  typeof content === "string" ? Buffer.from(content) : content;

export async function readFirstSheetCells(content: string | Uint8Array, options = {}) {
  return (await readFileSheets(toContentBytes(content), "file", options))[0].grid;
}

/** What the command makes of a file without flags. */
export async function importTableContent(content: string | Uint8Array, settings = {}) {
  const [sheet] = await readFileSheets(toContentBytes(content), "file");
  const { rows, notes, warnings } = buildTable(
    resolveTableMapping([findLayout(sheet, "file", settings)], settings),
    settings,
  );
  return { ...parseTableContents(rows), notes: notes.join("\n"), warnings };
}

export const getRejectionMessage = (work: Promise<unknown>) =>
  work.then(
    () => "accepted",
    (error) => error,
  );

/** `biff5` is Excel 5, `biff8` Excel 97 to 2003. */
export function buildWorkbookBytes(
  bookType: XLSX.BookType,
  sheets: Record<string, any[][] | XLSX.WorkSheet>,
  properties = {},
): Uint8Array {
  const workbook = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(workbook, Array.isArray(rows) ? XLSX.utils.aoa_to_sheet(rows) : rows, name);
  }
  workbook.Workbook = { WBProps: properties };
  return XLSX.write(workbook, { type: "buffer", bookType, compression: true });
}
