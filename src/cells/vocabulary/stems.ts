import type { Sex } from "../../kernel/tables/basis.ts";
import type { Cell } from "../cell.ts";
import { getCellText, normalizeText } from "../text.ts";
import { normalizeAndStripAccents } from "./accents.ts";
import { detectSexInText, parseSexLetter, stripSexWords } from "./sexes.ts";
import { stripUnitWords } from "./units.ts";

/**
 * What is left of a header without its sex, unit, year and punctuation: `1000 q(x) Männer 2001` gives `qx`. Superscript
 * and subscript letters count as plain ones.
 */
export function extractHeaderStem(header: string): string {
  const text = normalizeAndStripAccents(header.normalize("NFKC")).replace(/λ/g, "lambda").replace(/μ/g, "my");
  return stripUnitWords(stripSexWords(text))
    .replace(/\b(in|und|and)\b/g, "")
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/^(\d{4})+\d{0,2}$|\d{4}(\d\d){0,2}$/, "");
}

/** Whether a cell holds only a word for both sexes together. */
export function isBothSexesLabel(cell: Cell): boolean {
  return /^(total|gesamt|insgesamt|zusammen|both|totale|ensemble)$/.test(extractHeaderStem(getCellText(cell)));
}

/** The sex of a cell that holds a sex and nothing else. */
export function parseSexCell(cell: Cell): Sex | undefined {
  const text = typeof cell === "string" ? normalizeText(getCellText(cell)) : "";
  const sex = parseSexLetter(text) ?? (extractHeaderStem(text) === "" ? detectSexInText(text) : undefined);
  return sex === "both" ? undefined : sex;
}
