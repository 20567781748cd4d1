import { buildTable, type ImportedTable, type ImportSettings } from "../import/table/build-table.ts";
import { findLayout } from "../import/table/find-layout.ts";
import type { TableLayout } from "../import/table/layout.ts";
import { buildImportedTableSheet } from "../import/table/table-sheet.ts";
import { createValueError } from "../kernel/refusal.ts";
import { createUniqueSheetNames, sanitizeRangeName } from "../sheets/names.ts";
import { type MappingFlags, resolveTableMapping } from "./import-mapping.ts";
import type { ImportOutput } from "./import-output.ts";
import { selectTableSheets } from "./import-sheets.ts";
import { readSourceFileSheets, type SourceFileSpec } from "./source-file.ts";

export interface TableFlags extends ImportSettings, MappingFlags {
  readonly year?: string;
}

async function tableOf(sources: readonly SourceFileSpec[], flags: TableFlags): Promise<ImportedTable> {
  const layouts: TableLayout[] = [];
  for (const source of sources) {
    for (const placed of selectTableSheets(source, await readSourceFileSheets(source))) {
      layouts.push(
        findLayout(placed.sheet, placed.place, { decimal: source.decimal, year: flags.year, across: flags.across }),
      );
    }
  }
  if (flags.year !== undefined && layouts.every(({ year }) => year === undefined)) {
    throw createValueError("importYearUnused", { year: flags.year });
  }
  return buildTable(resolveTableMapping(layouts, flags), flags);
}

export async function importTableFiles(sources: readonly SourceFileSpec[], flags: TableFlags): Promise<ImportOutput> {
  const imported = await tableOf(sources, flags);
  const { name } = imported.table;
  return {
    rows: imported.rows,
    sheets: () => [buildImportedTableSheet(imported, createUniqueSheetNames([name], [])[0], sanitizeRangeName(name))],
    notes: [...imported.notes, ...imported.warnings],
  };
}
