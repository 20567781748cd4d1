// What a sheet says besides its values: hidden and struck rows, currencies in number formats, and comments.
import { isEmpty } from "../cells/blanks.ts";
import type { Cell, Grid } from "../cells/cell.ts";
import type { CurrencyRun, RowComment } from "../cells/lists/source.ts";
import type { FileSheet } from "./file-sheet.ts";

/** Excel's notice, in any language, above the plain copy of a threaded comment. It ends with a link and a label. */
const THREAD_NOTICE = /^\[[^\]]+\][^]*?linkid=870924\.?\s+[^:\n]+:/;

export type SheetMarks = Pick<FileSheet, "isHidden" | "hiddenRows" | "struckRows" | "currencyRuns" | "comments">;

/** What a format's reader collects. It may name empty rows and cells. */
export interface SheetFormatting {
  isHidden: boolean;
  readonly hiddenRows: Set<number>;
  /** By row, the columns of the cells that are struck through. */
  readonly struckCells: Map<number, Set<number>>;
  readonly currencyRunsByColumn: Map<number, CurrencyRun[]>;
  comments: RowComment[];
}

export function createSheetFormatting(): SheetFormatting {
  return {
    isHidden: false,
    hiddenRows: new Set(),
    struckCells: new Map(),
    currencyRunsByColumn: new Map(),
    comments: [],
  };
}

export function addStruckCell({ struckCells }: SheetFormatting, row: number, column: number): void {
  struckCells.set(row, (struckCells.get(row) ?? new Set<number>()).add(column));
}

/** Extends the column's last run if the cell lies directly below it and has the same `code`. */
export function addCurrencyCell(
  { currencyRunsByColumn }: SheetFormatting,
  row: number,
  column: number,
  code: string,
): void {
  const runs = currencyRunsByColumn.get(column) ?? [];
  const last = runs.at(-1);
  if (last?.code === code && last.firstRow + last.rowCount === row) {
    runs[runs.length - 1] = { ...last, rowCount: last.rowCount + 1 };
  } else runs.push({ column, firstRow: row, rowCount: 1, code });
  currencyRunsByColumn.set(column, runs);
}

/** Removes a leading `author:` from `text`. Any other label stays, since it may be part of the message. */
export function createRowComment(row: number, text: string, author: string = ""): RowComment {
  const [trimmed, authorLine] = [text.trim().replace(THREAD_NOTICE, ""), `${author.trim()}:`];
  const body = trimmed.startsWith(authorLine) ? trimmed.slice(authorLine.length) : trimmed;
  return { row, text: body.replace(/[\s\p{Cc}]+/gu, " ").trim() };
}

/** A text with several fonts counts as struck through if at least half of its characters are. */
export function isMostlyStruck(runs: readonly { readonly text: string; readonly isStruck: boolean }[]): boolean {
  let [struckLength, totalLength] = [0, 0];
  for (const { text, isStruck } of runs) {
    const { length } = text.replace(/\s/g, "");
    totalLength += length;
    if (isStruck) struckLength += length;
  }
  return struckLength > 0 && 2 * struckLength >= totalLength;
}

function isRowStruck(cells: readonly Cell[], struckColumns: ReadonlySet<number>): boolean {
  const filledColumns = [...cells.keys()].filter((column) => !isEmpty(cells[column]));
  const firstTextColumn = filledColumns.find((column) => typeof cells[column] === "string") ?? -1;
  const struckCount = filledColumns.filter((column) => struckColumns.has(column)).length;
  return struckColumns.has(firstTextColumn) || 2 * struckCount > filledColumns.length;
}

/** The parts of `runs` that lie within `grid`. */
function clipCurrencyRuns(runs: readonly CurrencyRun[], grid: Grid): CurrencyRun[] {
  return runs.flatMap((run) => {
    const firstRow = Math.max(run.firstRow, 0);
    const rowCount = Math.min(run.firstRow + run.rowCount, grid.length) - firstRow;
    return rowCount > 0 && run.column >= 0 && run.column < grid[0].length ? [{ ...run, firstRow, rowCount }] : [];
  });
}

/** Keeps the rows that have content in `grid`, and omits each field that would be false or empty. */
function createSheetMarks(grid: Grid, marks: Required<SheetMarks>): SheetMarks {
  const hasContent = (row: number): boolean => grid[row]?.some((cell) => !isEmpty(cell)) ?? false;
  const [hiddenRows, struckRows] = [marks.hiddenRows, marks.struckRows].map((rows) =>
    rows.filter(hasContent).sort((first, second) => first - second),
  );
  const currencyRuns = clipCurrencyRuns(marks.currencyRuns, grid);
  const comments = marks.comments
    .filter(({ row, text }) => text !== "" && hasContent(row))
    .sort((first, second) => first.row - second.row);
  return {
    ...(marks.isHidden && { isHidden: true }),
    ...(hiddenRows.length > 0 && { hiddenRows }),
    ...(struckRows.length > 0 && { struckRows }),
    ...(currencyRuns.length > 0 && { currencyRuns }),
    ...(comments.length > 0 && { comments }),
  };
}

/** A field that `collected` lacks is empty, as the currencies and comments of a selection in Excel are. */
export function toSheetMarks(grid: Grid, collected: Partial<SheetFormatting>): SheetMarks {
  const formatting = { ...createSheetFormatting(), ...collected };
  const struckRows = [...formatting.struckCells].filter(([row, columns]) => isRowStruck(grid[row] ?? [], columns));
  return createSheetMarks(grid, {
    isHidden: formatting.isHidden,
    hiddenRows: [...formatting.hiddenRows],
    struckRows: struckRows.map(([row]) => row),
    currencyRuns: [...formatting.currencyRunsByColumn.values()].flat(),
    comments: formatting.comments,
  });
}

/**
 * The marks of `part`, which was cut from `sheet` and starts at its row `firstRow` and column `firstColumn`. A comment
 * stays with its row, even if its cell lies beside `part`.
 */
export function sliceSheetMarks(sheet: SheetMarks, part: Grid, firstRow: number, firstColumn: number = 0): SheetMarks {
  const { isHidden = false, hiddenRows = [], struckRows = [], currencyRuns = [], comments = [] } = sheet;
  return createSheetMarks(part, {
    isHidden,
    hiddenRows: hiddenRows.map((row) => row - firstRow),
    struckRows: struckRows.map((row) => row - firstRow),
    currencyRuns: currencyRuns.map((run) => ({
      ...run,
      column: run.column - firstColumn,
      firstRow: run.firstRow - firstRow,
    })),
    comments: comments.map(({ row, text }) => ({ row: row - firstRow, text })),
  });
}
