import { type CellPosition, getGridSize } from "../../cells/addresses.ts";
import { isFormula, type SheetCell } from "../../sheets/sheet.ts";
import { getFunctionNamespace, toInvariantFormula } from "../formulas.ts";
import type { SheetCellRows } from "./workbook.ts";

type Entry = number | string | boolean;

/** Some rows, and how far below the first row they start. */
export interface RowChunk {
  readonly offset: number;
  readonly rows: SheetCellRows;
}

/** Excel on the web takes 5 MB a request, and a character can take three bytes. */
const CHARACTERS_A_REQUEST = 1_000_000;
const CHARACTERS_A_CELL = 24;

/** Excel parses an entry as if it were typed. A leading apostrophe keeps `=1+1`, `1-2`, `007` and `TRUE` as text. */
function entryOf(cell: SheetCell | undefined, prefix: string): Entry {
  if (isFormula(cell)) return toInvariantFormula(cell, prefix);
  return typeof cell === "string" && cell !== "" ? `'${cell}` : (cell ?? "");
}

/** Queues a write of the rows, padded to a rectangle with empty cells. */
export function queueRowsWrite(sheet: Excel.Worksheet, { row, column }: CellPosition, rows: SheetCellRows): void {
  const size = getGridSize(rows);
  if (size.columns === 0) return;
  const prefix = getFunctionNamespace();
  sheet.getRangeByIndexes(row, column, size.rows, size.columns).formulas = rows.map((cells) =>
    Array.from({ length: size.columns }, (_, index) => entryOf(cells[index], prefix)),
  );
}

/** Splits rows into bands that each fit into one request. */
export function* splitIntoRowChunks(rows: SheetCellRows): Generator<RowChunk> {
  const { columns } = getGridSize(rows);
  let offset = 0;
  let characters = 0;
  for (let row = 0; row < rows.length; row++) {
    characters += columns * CHARACTERS_A_CELL;
    for (const cell of rows[row]) {
      characters += isFormula(cell) ? cell.formula.length : typeof cell === "string" ? cell.length : 0;
    }
    if (characters < CHARACTERS_A_REQUEST && row < rows.length - 1) continue;
    yield { offset, rows: rows.slice(offset, row + 1) };
    offset = row + 1;
    characters = 0;
  }
}
