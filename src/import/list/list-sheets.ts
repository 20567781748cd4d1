// Which sheets of a workbook hold a list, and which of them is read first.
import { isBlank } from "../../cells/blanks.ts";
import type { Cell } from "../../cells/cell.ts";
import { isDateText } from "../../cells/lists/cell-classification.ts";
import { proposeColumns } from "../../cells/lists/columns.ts";
import { findListHeader, MAX_LIST_TITLE_ROWS } from "../../cells/lists/header.ts";
import { getCalendarYear } from "../../kernel/calendar.ts";
import { parseCellDay } from "../../valuation/review/column-profile.ts";
import { isAlarmingText } from "../../valuation/review/vocabulary.ts";
import type { FileSheet } from "../file-sheet.ts";
import { createDefaultCheckSettings, isPersonList, LIST_KINDS, type ListKindName } from "./kinds.ts";
import { createSheetListInput } from "./list-file.ts";

/** A date this long ago may be a birth. */
const MIN_AGE_IN_DAYS = 14 * 365;
const MAX_NOTE_ROWS = 100;

export interface SheetOutline {
  readonly fields: ReadonlySet<string>;
  /** The filled cells of each column among the first rows below the header. */
  readonly cells: readonly (readonly Cell[])[];
  /** Those of the schema's anchor, if a header names it. */
  readonly anchorCells: readonly Cell[];
}

export function outlineSheet(sheet: FileSheet, name: ListKindName): SheetOutline {
  const kind = LIST_KINDS[name];
  const { grid, source } = createSheetListInput({ ...sheet, grid: sheet.grid.slice(0, 2 * MAX_LIST_TITLE_ROWS) });
  const header = findListHeader(grid, kind, source);
  const columns = proposeColumns(grid, kind, header, source);
  const cells = columns.map(({ index }) =>
    grid
      .slice(header.end)
      .map((row) => row[index])
      .filter((cell) => !isBlank(cell)),
  );
  return {
    fields: new Set(header.end > header.first ? columns.flatMap(({ field }) => field ?? []) : []),
    cells,
    anchorCells: cells[columns.findIndex(({ field }) => field === kind.anchor)] ?? [],
  };
}

/** Whether a sheet's header names the kind's main field and one more that it needs. */
function holdsList(sheet: FileSheet, name: ListKindName): boolean {
  const [kind, { fields }] = [LIST_KINDS[name], outlineSheet(sheet, name)];
  const isNeeded = (key: string): boolean =>
    key !== kind.anchor && ((kind.required as readonly string[]).includes(key) || /^(deaths|exposure)/.test(key));
  return fields.has(kind.anchor) && [...fields].some(isNeeded);
}

/** By its header, or by a column of dates that may be births. */
export function holdsBirthDates(sheet: FileSheet, name: ListKindName): boolean {
  const { fields, cells } = outlineSheet(sheet, name);
  const { date } = createDefaultCheckSettings();
  // Round numbers are amounts.
  const mayBeBirth = (cell: Cell): boolean =>
    (isDateText(cell) || (Number.isInteger(cell) && (cell as number) % 10 !== 0)) &&
    (parseCellDay(cell, getCalendarYear(date) - 20) ?? Infinity) < date - MIN_AGE_IN_DAYS;
  const filled = cells.filter((column) => column.length > 0);
  return (
    filled.length > 1 &&
    (fields.has("birthDate") || filled.some((column) => 2 * column.filter(mayBeBirth).length > column.length))
  );
}

/** Whether a sheet says something about single people, as a list of leavers or allowances by id does. */
function concernsPeople(sheet: FileSheet, name: ListKindName): boolean {
  const { fields, cells } = outlineSheet(sheet, name);
  const isByPerson = (fields.has("id") || fields.has("name")) && cells.filter((column) => column.length > 0).length > 1;
  const isNote =
    sheet.grid.length <= MAX_NOTE_ROWS &&
    sheet.grid
      .flat()
      .some(
        (cell) => typeof cell === "string" && /\b(herrn?|frau|hr|fr|mrs?|ms)\b/i.test(cell) && isAlarmingText(cell),
      );
  return isByPerson || isNote;
}

/** The sheets whose header is that of such a list. */
export function findListSheets(sheets: readonly FileSheet[], name: ListKindName): FileSheet[] {
  return sheets.filter((sheet) => sheet.grid.length > 0 && holdsList(sheet, name));
}

/** The sheets that may hold such a list, the likeliest first. Hidden ones come last. */
export function rankListSheets(sheets: readonly FileSheet[], name: ListKindName): FileSheet[] {
  const certain = findListSheets(sheets, name);
  const others = isPersonList(name) ? sheets.filter((sheet) => !certain.includes(sheet) && sheet.grid.length > 0) : [];
  const likely = others.filter((sheet) => holdsBirthDates(sheet, name));
  const ranked = [
    ...certain,
    ...likely,
    ...others.filter((sheet) => !likely.includes(sheet) && concernsPeople(sheet, name)),
  ];
  return ranked.sort((a, b) => Number(a.isHidden ?? false) - Number(b.isHidden ?? false));
}
