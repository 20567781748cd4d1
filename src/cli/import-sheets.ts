// Which sheets of a file the command searches for a table.
import type { FileSheet } from "../import/read-file.ts";
import {
  chooseSheet,
  findTableSheets,
  formatSheetLocation,
  listNonEmptySheets,
  sliceSheet,
} from "../import/sheet-choice.ts";
import { findSheetSetsBySex } from "../import/sheet-sets.ts";
import { Refusal } from "../kernel/refusal.ts";
import { getSourceFileName, type SourceFileSpec } from "./source-file.ts";

export interface LocatedSheet {
  readonly sheet: FileSheet;
  readonly place: string;
}

function chooseSheets(source: SourceFileSpec, sheets: readonly FileSheet[]): FileSheet[] {
  const file = getSourceFileName(source);
  const candidates =
    source.sheet === undefined && listNonEmptySheets(sheets).length > 1 ? findTableSheets(sheets, source.decimal) : [];
  const [set] = findSheetSetsBySex(candidates);
  if (!set) return [chooseSheet(candidates.length > 0 ? candidates : sheets, file, source.sheet)];
  if (set.length === candidates.length) return set;
  throw new Refusal("importSheetsNeeded", {
    file,
    sheets: candidates.map(({ name }) => `"${name}"`),
    example: set.map(({ name }) => `"${source.path}#${name}"`).join(" "),
  });
}

/**
 * The named sheet, or the only one that holds a table, or the only ones for men and women. Each is cut to the named
 * range.
 */
export function selectTableSheets(source: SourceFileSpec, sheets: readonly FileSheet[]): LocatedSheet[] {
  const file = getSourceFileName(source);
  return chooseSheets(source, sheets).map((sheet) => {
    const place = formatSheetLocation(file, sheet, sheets);
    return source.range === undefined
      ? { sheet, place }
      : { sheet: sliceSheet(sheet, source.range, file), place: `${place}#${source.range}` };
  });
}
