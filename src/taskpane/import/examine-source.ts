// What the table import finds in one file or selection.
import { toRectangularGrid } from "../../import/file-sheet.ts";
import type { FileSheet } from "../../import/read-file.ts";
import { findTableSheets, formatSheetLocation, listNonEmptySheets, sliceSheet } from "../../import/sheet-choice.ts";
import { findSheetSetsBySex } from "../../import/sheet-sets.ts";
import { findLayout } from "../../import/table/find-layout.ts";
import { collapseGridColumns, hasYearColumns } from "../../import/table/grids.ts";
import type { TableLayout } from "../../import/table/layout.ts";
import { listSelectRowsChoices } from "../../import/table/select-grids.ts";
import type { SelectRows } from "../../import/table/select-readings.ts";
import { hasConflictingSexes } from "../../import/table/soa-sexes.ts";
import { listStackedYears } from "../../import/table/years.ts";
import { getSourceName, type PickedRange } from "../ranges/range-source.ts";
import { tryOrError } from "../state/try-or-error.ts";
import type { FileReadResult } from "../worker/tasks.ts";
import type { ImportPart, SourceChoices } from "./import-inputs.ts";
import { getLayoutKey } from "./setup-keys.ts";

export interface ExaminedSource {
  readonly sheets: readonly FileSheet[];
  /** Those of the user's choices that apply, with the name of the sheet in use. */
  readonly choices: SourceChoices;
  /** The chosen sheet or range. */
  readonly sheet: FileSheet;
  /** The names of the sheets that hold the same table for the other sexes. */
  readonly otherSexes: readonly string[];
  /** The years to choose from, if the sheet holds the tables of several. */
  readonly years: readonly string[];
  /** Whether the sheet has years side by side. */
  readonly hasYearsAcross?: boolean;
  /** The readings of a select table that the sheet leaves open. */
  readonly selectRowsChoices?: readonly SelectRows[];
  readonly hasConflictingSexes?: boolean;
  readonly layouts: readonly TableLayout[] | Error;
  /** The `getLayoutKey` of the first layout. */
  readonly layoutKey?: string;
}

const defaultSheets = new WeakMap<readonly FileSheet[], FileSheet>();

/** The first sheet that holds a table. */
function findDefaultSheet(sheets: readonly FileSheet[]): FileSheet {
  const sheet = defaultSheets.get(sheets) ?? findTableSheets(sheets)[0] ?? listNonEmptySheets(sheets)[0] ?? sheets[0];
  defaultSheets.set(sheets, sheet);
  return sheet;
}

export function examineSource(
  { source, choices: storedChoices }: ImportPart,
  content: FileReadResult | PickedRange,
): ExaminedSource {
  const name = getSourceName(source);
  const sheets =
    "sheets" in content ? content.sheets : [{ ...content.sheet, grid: toRectangularGrid(content.grid, name) }];
  const chosenSheet = sheets.find((candidate) => candidate.name === storedChoices.sheet);
  const whole = chosenSheet ?? findDefaultSheet(sheets);
  const choices: SourceChoices = chosenSheet ? storedChoices : { sheet: whole.name };
  const { across, joinsSexes = true } = choices;
  const { decimal } = source.kind === "selection" ? choices : source;
  const range = choices.range?.trim() ?? "";
  const cutSheet = (uncut: FileSheet): FileSheet => (range === "" ? uncut : sliceSheet(uncut, range, name));
  const sheet = tryOrError(() => cutSheet(whole));
  if (sheet instanceof Error) return { sheets, choices, sheet: whole, otherSexes: [], years: [], layouts: sheet };

  const set = findSheetSetsBySex(listNonEmptySheets(sheets)).find((members) => members.includes(whole)) ?? [whole];
  const years = listStackedYears(sheet.grid);
  const year = years.find((known) => known === choices.year);
  function findSheetLayout(member: FileSheet): TableLayout {
    const location = formatSheetLocation(name, member, sheets) + (range === "" ? "" : `#${range}`);
    return findLayout(cutSheet(member), location, { decimal, year, across });
  }
  const otherSexes = set.filter((member) => member !== whole).map((member) => member.name);
  const examined = { sheets, choices: { ...choices, year }, sheet, years, otherSexes };
  const found = tryOrError(() => (joinsSexes ? set : [whole]).map(findSheetLayout));
  if (found instanceof Error) return { ...examined, layouts: found };
  return {
    ...examined,
    hasYearsAcross: years.length <= 1 && found.some(hasYearColumns),
    selectRowsChoices: found.flatMap(listSelectRowsChoices),
    hasConflictingSexes: found.some(hasConflictingSexes),
    layouts: tryOrError(() => found.map((layout) => collapseGridColumns(layout, choices))),
    layoutKey: getLayoutKey(found[0]),
  };
}
