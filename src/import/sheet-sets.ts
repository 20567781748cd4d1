// Sheets that hold one table for men, for women and perhaps for both.
import { getCellText } from "../cells/text.ts";
import { normalizeAndStripAccents } from "../cells/vocabulary/accents.ts";
import { detectSexInName, stripSexWords } from "../cells/vocabulary/sexes.ts";
import type { FileSheet } from "./file-sheet.ts";

function nameWithoutSex(name: string): string {
  return stripSexWords(normalizeAndStripAccents(getCellText(name)).replace(/(^|[ _.-])[mfwu]$/, "")).replace(
    /[^\p{L}\d]/gu,
    "",
  );
}

/** The sets of sheets whose names differ only in the sex, with one sheet for each sex. */
export function findSheetSetsBySex(sheets: readonly FileSheet[]): FileSheet[][] {
  const sexOf = ({ name }: FileSheet): string => detectSexInName(name, { byLetter: true }) ?? "";
  const sets = new Map<string, FileSheet[]>();
  for (const sheet of sheets.filter(sexOf)) {
    const key = nameWithoutSex(sheet.name);
    sets.set(key, [...(sets.get(key) ?? []), sheet]);
  }
  return [...sets.values()].filter((set) => /^fmu?$/.test(set.map(sexOf).sort().join("")));
}
