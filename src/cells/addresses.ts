export interface GridSize {
  readonly rows: number;
  readonly columns: number;
}

/** Row 0, column 0 is `A1`. */
export interface CellPosition {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, by its top left cell and its size. */
export type CellArea = CellPosition & GridSize;

/** Column 0 is `A`. */
export function formatColumnLetters(column: number): string {
  return (
    (column >= 26 ? formatColumnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26))
  );
}

/** Row 0, column 0 is `A1`. */
export function formatCellAddress(row: number, column: number): string {
  return `${formatColumnLetters(column)}${row + 1}`;
}

export function parseColumnLetters(letters: string): number {
  let number = 0;
  // The five low bits of a letter's code are its position in the alphabet, in either case.
  for (let index = 0; index < letters.length; index++) number = 26 * number + (letters.charCodeAt(index) & 31);
  return number - 1;
}

function positionOf(cell: string): CellPosition {
  const parts = /^\$?([A-Z]{1,3})\$?([1-9]\d*)$/.exec(cell);
  if (!parts) throw new Error(`Not the address of a cell: ${cell}`);
  return { row: Number(parts[2]) - 1, column: parseColumnLetters(parts[1]) };
}

/** Reads `B2` or `B2:D9`, with or without `$`. */
export function parseRangeAddress(range: string): CellArea {
  const [first, last = first] = range.split(":").map(positionOf);
  return {
    row: Math.min(first.row, last.row),
    column: Math.min(first.column, last.column),
    rows: Math.abs(last.row - first.row) + 1,
    columns: Math.abs(last.column - first.column) + 1,
  };
}

export function formatRangeAddress({ row, column, rows, columns }: CellArea): string {
  const first = formatCellAddress(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${formatCellAddress(row + rows - 1, column + columns - 1)}`;
}

export function getGridSize(rows: readonly (readonly unknown[])[]): GridSize {
  return { rows: rows.length, columns: rows.reduce((widest, row) => Math.max(widest, row.length), 0) };
}
