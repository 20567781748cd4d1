import type { Cell } from "./cell.ts";

/** Whether a cell is certainly empty. Excel on the desktop passes an empty cell of a range as 0: see `isBlank`. */
export function isEmpty(cell: Cell): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  if (cell === "") return true;
  // Printable ASCII is not white space, so most texts need no `trim`.
  const firstCode = cell.charCodeAt(0);
  return (firstCode <= 0x20 || firstCode > 0x7e) && cell.trim() === "";
}

/** Whether a cell is empty or holds the number 0, which may stand for an empty cell. */
export function isBlank(cell: Cell): boolean {
  return cell === 0 || isEmpty(cell);
}

/** Whether a cell gives no value. Set `zeroIsValue` for a cell from a file, and wherever a user may really mean 0. */
export function isAbsent(cell: Cell, zeroIsValue: boolean): boolean {
  return zeroIsValue ? isEmpty(cell) : isBlank(cell);
}

/** The cells of a row that are not empty. */
export function listNonEmptyCells(row: readonly Cell[]): Cell[] {
  return row.filter((cell) => !isEmpty(cell));
}
