// Wraps each text that its neighbour would cut off, or that would run past the edge of the page.
import { type CellArea, formatRangeAddress } from "../../cells/addresses.ts";
import { hasAddInCall } from "../formula.ts";
import type { Sheet, SheetFormat } from "../sheet.ts";
import { DEFAULT_STYLE, STYLE_DEFINITIONS } from "../styles.ts";
import type { CellFormats } from "./cell-formats.ts";
import { estimateTextHeight, estimateTextWidth, getDisplayedValue, INDENT_WIDTH } from "./text-metrics.ts";
import type { SheetTable } from "./tables.ts";

export interface TextWrapping {
  readonly formats: readonly SheetFormat[];
  /** A line of prose is merged with the empty cells that it runs over. */
  readonly merges: readonly CellArea[];
  /** In points, for the rows that need more than one plain line. */
  readonly rowHeights: ReadonlyMap<number, number>;
}

const ONE_LINE = estimateTextHeight("", 1, DEFAULT_STYLE);

function isWithin({ row, column, rows, columns }: CellArea, at: number, across: number): boolean {
  return at >= row && at < row + rows && across >= column && across < column + columns;
}

/** `printed` is the sheet's part that is printed, and `widths` has a width for each of its columns. */
export function computeTextWrapping(
  { rows }: Sheet,
  formats: CellFormats,
  tables: readonly SheetTable[],
  printed: CellArea,
  widths: readonly number[],
): TextWrapping {
  const wrapped = new Set<string>();
  const merges: CellArea[] = [];
  const rowHeights = new Map<number, number>();
  const bodyAt = (row: number, column: number): CellArea | undefined =>
    tables.find(({ body }) => isWithin(body, row, column))?.body;

  /** An empty cell under a header belongs to its own column. */
  function isFree(row: number, column: number): boolean {
    if (column >= printed.columns || (rows[row][column] ?? null) !== null) return false;
    const body = bodyAt(row, column);
    return !body || !rows[body.row - 1]?.[column];
  }

  function fit(row: number, column: number, text: string): number {
    const { style, align } = formats.inRow(row)[column] ?? {};
    const look = style ? STYLE_DEFINITIONS[style] : DEFAULT_STYLE;
    const needed = estimateTextWidth(text, look);
    // Excel cannot keep a result that may spill in merged cells.
    const mayMerge = !look.heading && align !== "right" && !hasAddInCall(rows[row][column]);
    let columns = 1;
    let room = widths[column] - (align === "indented" ? INDENT_WIDTH : 0);
    while (needed > room && !look.heading && align !== "right" && isFree(row, column + columns)) {
      room += widths[column + columns++];
    }
    if (look.heading) return estimateTextHeight(text, room, look);
    if (needed <= room || (columns > 1 && !mayMerge)) {
      return look.size > DEFAULT_STYLE.size ? estimateTextHeight("", 1, look) : 0;
    }

    const own = { row, column, rows: 1, columns };
    const body = columns === 1 ? bodyAt(row, column) : undefined;
    const isLastOrHeaded = body && (column + 1 >= printed.columns || rows[body.row - 1]?.[column + 1]);
    if (columns > 1) merges.push(own);
    wrapped.add(formatRangeAddress(isLastOrHeaded ? { ...body, column, columns } : own));
    return estimateTextHeight(text, room, look);
  }

  for (let row = 0; row < Math.min(rows.length, printed.rows); row++) {
    let height = ONE_LINE;
    for (let column = 0; column < Math.min(rows[row].length, printed.columns); column++) {
      const shown = getDisplayedValue(rows[row][column]);
      if (typeof shown === "string" && shown !== "") height = Math.max(height, fit(row, column, shown));
    }
    if (height > ONE_LINE) rowHeights.set(row, height);
  }
  return { formats: [...wrapped].map((range) => ({ range, wraps: true })), merges, rowHeights };
}
