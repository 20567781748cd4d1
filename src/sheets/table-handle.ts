import type { Grid } from "../cells/cell.ts";
import { AVOE_TABLE } from "../functions/core/index.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";
import { handleTexts } from "../messages/basis.ts";
import { translate } from "../messages/language.ts";
import { createCallFormula } from "./formula.ts";
import { createUniqueRangeName, sanitizeSheetName } from "./names.ts";
import type { Formula, Sheet } from "./sheet.ts";

/** The name of the cell that holds a table's handle. */
export function createHandleName(tableName: string, taken: readonly string[] = []): string {
  return createUniqueRangeName(`${tableName}_Ref`, taken);
}

/** `reference` is how a formula refers to the table's `cells`. */
export function createHandleFormula(reference: string, cells: Grid): Formula {
  return {
    ...createCallFormula("AVOE_TABLE", { formula: reference }),
    value: tryOrUndefined(() => AVOE_TABLE(cells) as string),
  };
}

/** A sheet for the handle of a table that the user has laid out herself. */
export function buildHandleSheet(tableName: string, reference: string, cells: Grid, taken: readonly string[]): Sheet {
  const name = createHandleName(tableName, taken);
  return {
    name: sanitizeSheetName(name),
    rows: [
      [translate(handleTexts.title, { table: tableName })],
      [translate(handleTexts.use, { name })],
      [],
      [createHandleFormula(reference, cells)],
    ],
    formats: [
      { range: "A1", style: "title" },
      { range: "A2", style: "note" },
    ],
    columnWidths: [90],
    names: [{ name, range: "A4" }],
  };
}
