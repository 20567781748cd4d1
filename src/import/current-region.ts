// The block that a user means when she selects one cell of it.
import type { CellArea, CellPosition } from "../cells/addresses.ts";
import { isEmpty, listNonEmptyCells } from "../cells/blanks.ts";
import type { Cell, Grid } from "../cells/cell.ts";
import { isNonNumericText } from "../cells/lists/cell-classification.ts";
import { toHeaderKey } from "../cells/text.ts";

/** Rows without an empty one between them, from `top` to the row before `end`. */
interface Block {
  readonly top: number;
  readonly end: number;
  /** The block's header as a key, if it starts with one. */
  readonly header?: string;
  readonly hasData: boolean;
}

const MAX_SPACER_COLUMNS = 2;
const MAX_REGION_HEADER_ROWS = 10;

function rowsOf(grid: Grid, top: number, end: number): number[] {
  return Array.from({ length: end - top }, (_, offset) => top + offset);
}

/** The columns that adjoin `start` in these rows. An empty column is crossed if the list plainly goes on behind it. */
function columnsAround(grid: Grid, rows: readonly number[], start: number): [first: number, last: number] {
  const count = (column: number): number => rows.reduce((sum, row) => sum + (isEmpty(grid[row][column]) ? 0 : 1), 0);
  function edge(step: number): number {
    let [last, fullest] = [start, count(start)];
    for (let next = start + step; Math.abs(next - last) <= MAX_SPACER_COLUMNS + 1 && next >= 0; next += step) {
      const cells = count(next);
      if (cells > 0 && (next === last + step || 2 * cells > fullest)) {
        [last, fullest] = [next, Math.max(fullest, cells)];
      }
    }
    return last;
  }
  return [edge(-1), edge(1)];
}

function blocksOf(grid: Grid, [first, last]: readonly [number, number]): Block[] {
  const cellsIn = (row: number): Cell[] => listNonEmptyCells(grid[row].slice(first, last + 1));
  const isWide = (cells: readonly Cell[]): boolean => cells.length > 1 && !String(cells[0]).endsWith(":");
  const blocks: Block[] = [];
  for (let top = 0, end: number; top < grid.length; top = end + 1) {
    for (end = top; end < grid.length && cellsIn(end).length > 0;) end++;
    if (end === top) continue;
    const wide = rowsOf(grid, top, Math.min(end, top + MAX_REGION_HEADER_ROWS))
      .map(cellsIn)
      .filter(isWide);
    const data = wide.findIndex((cells) => !cells.every(isNonNumericText));
    const headers = data < 0 ? wide : wide.slice(0, data);
    blocks.push({ top, end, header: headers.pop()?.map(toHeaderKey).join(), hasData: data >= 0 });
  }
  return blocks;
}

/** Groups, totals and notes belong to the list although empty rows set them apart. Another header ends it. */
function rowsAround(blocks: readonly Block[], row: number): [top: number, end: number] {
  const starts = [0];
  let [header, hasData] = [undefined as string | undefined, false];
  blocks.forEach((block, index) => {
    if (block.header !== undefined && block.hasData && hasData && block.header !== header) starts.push(index);
    if (starts[starts.length - 1] === index || !hasData) header = block.header ?? header;
    hasData ||= block.hasData;
  });
  const own = blocks.findIndex(({ end }) => end > row);
  let first = starts.filter((start) => start <= own).pop() ?? 0;
  const last = (starts.find((start) => start > own) ?? blocks.length) - 1;
  // Text between two lists may be a footnote of the one or a title of the other, so both get it.
  while (first > 0 && !blocks[first - 1].hasData) first--;
  return [blocks[first].top, blocks[last].end];
}

/** `grid` starts at A1. An empty cell stands for itself. */
export function findCurrentRegion(grid: Grid, { row, column }: CellPosition): CellArea {
  const isFilledNear = (at: number): boolean =>
    listNonEmptyCells((grid[at] ?? []).slice(Math.max(0, column - 1), column + 2)).length > 0;
  if (!isFilledNear(row)) return { row, column, rows: 1, columns: 1 };
  let [top, end] = [row, row + 1];
  while (isFilledNear(top - 1)) top--;
  while (isFilledNear(end)) end++;
  let columns = columnsAround(grid, rowsOf(grid, top, end), column);
  // A title stands alone at first, so the columns are looked for again once the rows are known.
  for (let pass = 0; pass < 2; pass++) {
    [top, end] = rowsAround(blocksOf(grid, columns), row);
    columns = columnsAround(grid, rowsOf(grid, top, end), column);
  }
  return { row: top, column: columns[0], rows: end - top, columns: columns[1] - columns[0] + 1 };
}
