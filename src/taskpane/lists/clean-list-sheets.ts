import type { ListFinding } from "../../cells/lists/findings.ts";
import type { UsedWorkbookNames } from "../../excel/workbook/workbook.ts";
import { LIST_KINDS, type ListKindName } from "../../import/list/kinds.ts";
import { buildListCheckSheet, buildListSheet } from "../../import/list/list-sheet.ts";
import type { NormalizedList } from "../../import/list/normalization.ts";
import { translate } from "../../messages/language.ts";
import { listNameTexts, listSheetTexts } from "../../messages/list-import.ts";
import { createUniqueRangeName, createUniqueSheetNames } from "../../sheets/names.ts";
import type { Sheet } from "../../sheets/sheet.ts";

export interface CleanList {
  readonly name: ListKindName;
  readonly rows: NormalizedList["rows"];
  readonly findings: readonly ListFinding[];
  /** Its files and sheets, for the user. */
  readonly source: string;
}

/** The list as a named range, and its check. */
export function buildCleanListSheets(
  { name, rows, findings, source }: CleanList,
  taken: UsedWorkbookNames,
): [list: Sheet, check: Sheet] {
  const title = translate(listNameTexts[name]);
  const [listName, checkName] = createUniqueSheetNames([title, translate(listSheetTexts.checkSheet)], taken.sheets);
  return [
    buildListSheet(LIST_KINDS[name], rows, listName, createUniqueRangeName(title, taken.ranges)),
    buildListCheckSheet(findings, source, checkName),
  ];
}
