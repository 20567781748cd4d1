// Finds the rows that head a list, and the texts above each column.
import { formatColumnLetters } from "../addresses.ts";
import { isBlank } from "../blanks.ts";
import type { Cell, Grid } from "../cell.ts";
import { getCellText, stripFootnoteMark, toHeaderKey } from "../text.ts";
import { isNonNumericText, isNumberOrDate } from "./cell-classification.ts";
import { listInferableFields, type ListSchema } from "./schema.ts";
import { isUnitText, matchHeaderToField } from "./header-matching.ts";
import type { ListSource } from "./source.ts";

export const MAX_LIST_TITLE_ROWS = 100;
const MAX_LIST_HEADER_ROWS = 4;

export interface ColumnHeader {
  /** The texts above the column, from the top. */
  readonly parts: readonly string[];
  /** An upper header further left, which may have been merged across this column before the file became CSV. */
  readonly group?: string;
  /** The header as one text. A repeated header gets a number, and a column without one its letter. */
  readonly name: string;
}

export interface ListHeader {
  /** The index of the first header row, and that of the row below the last. They are equal if there is no header. */
  readonly first: number;
  readonly end: number;
  readonly columns: readonly ColumnHeader[];
}

type Row = readonly Cell[];

function headerText(cell: Cell): string {
  return isBlank(cell) ? "" : stripFootnoteMark(cell) || getCellText(cell);
}

function cellsOf(row: Row = []): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

/** How many different fields these rows name, if they are read as one header. */
export function countHeaderFields(kind: ListSchema, ...rows: readonly Row[]): number {
  const width = Math.max(...rows.map((row) => row.length));
  const fields = new Set<string | undefined>([undefined]);
  for (let column = 0; column < width; column++) {
    const parts = rows.flatMap((row) => (isNonNumericText(row[column]) ? [headerText(row[column])] : []));
    if (parts.length > 0) fields.add(matchHeaderToField(kind, parts)?.field);
  }
  return fields.size - 1;
}

function isAllWords(row: Row | undefined): boolean {
  return cellsOf(row).length > 0 && cellsOf(row).every(isNonNumericText);
}

/** A header may hold a year or a date, but mostly holds words. */
function mayBeHeader(row: Row): boolean {
  return 2 * row.filter(isNumberOrDate).length < cellsOf(row).length;
}

/** The row that names the most fields, alone or with the row above it. Failing that, the first wide row of words. */
function mainRow(grid: Grid, kind: ListSchema): number | undefined {
  let [best, most] = [-1, 0];
  const end = Math.min(grid.length, MAX_LIST_TITLE_ROWS + 1);
  for (let row = 0; row < end && most < Math.max(2, listInferableFields(kind).length); row++) {
    if (!mayBeHeader(grid[row])) continue;
    const withUpper = isAllWords(grid[row - 1]) ? countHeaderFields(kind, grid[row - 1], grid[row]) : 0;
    const named = Math.max(countHeaderFields(kind, grid[row]), withUpper);
    if (named > most && (cellsOf(grid[row]).length > 1 || grid[row].length === 1)) [best, most] = [row, named];
  }
  if (best >= 0) return best;
  const wide = grid.slice(0, end).findIndex((row) => cellsOf(row).length > 2 || isNumberOrDate(cellsOf(row)[0]));
  return wide >= 0 && mayBeHeader(grid[wide]) ? wide : undefined;
}

/** A row of units, or the lower half of the header. A group heading is a single text that is neither. */
function continuesHeader(kind: ListSchema, above: readonly Row[], row: Row | undefined): boolean {
  if (!row || !isAllWords(row)) return false;
  if (cellsOf(row).every((cell) => isUnitText(getCellText(cell)))) return true;
  const [before, after] = [countHeaderFields(kind, ...above), countHeaderFields(kind, ...above, row)];
  const hasUnit = cellsOf(row).some((cell) => isUnitText(getCellText(cell)));
  const isWide = cellsOf(row).length > 1;
  return after > before || (isWide && after === before && (hasUnit || countHeaderFields(kind, row) > 1));
}

/** A title starts in the list's first column and stands alone, or is a label with its value. */
function isUpperHeader(row: Row | undefined, firstColumn: number): boolean {
  if (!row || !isAllWords(row)) return false;
  const [first, ...others] = cellsOf(row);
  return !getCellText(first).endsWith(":") && (others.length > 0 || row.indexOf(first) > firstColumn);
}

function namesOf(labels: readonly string[], firstColumn: number): string[] {
  const seen = new Map<string, number>();
  return labels.map((label, column) => {
    if (label === "") return formatColumnLetters(firstColumn + column);
    const count = (seen.get(toHeaderKey(label)) ?? 0) + 1;
    seen.set(toHeaderKey(label), count);
    return count === 1 ? label : `${label} (${count})`;
  });
}

function columnsUnder(grid: Grid, first: number, end: number, width: number, source: ListSource): ColumnHeader[] {
  const rows = grid.slice(first, end).map((row) => Array.from({ length: width }, (_, at) => headerText(row[at])));
  for (const { row, column, columns } of source.merges ?? []) {
    if (row >= first && row < end - 1 && column >= 0) {
      rows[row - first].fill(rows[row - first][column], column, column + columns);
    }
  }
  const parts = Array.from({ length: width }, (_, column) => rows.map((row) => row[column]).filter(Boolean));
  const labels = parts.map((texts) => texts.join(" ").replace(/- (?=[a-zäöü])/g, ""));
  const names = namesOf(labels, source.origin.column);
  let group: string | undefined;
  return parts.map((texts, column) => {
    const upper = rows.length > 1 ? rows[0][column] : "";
    group = upper || group;
    return { parts: texts, group: upper === "" && texts.length > 0 ? group : undefined, name: names[column] };
  });
}

/** Whether a row holds the labels that a generated sheet has above the fields' own names. They say nothing more. */
function isLabelRow(kind: ListSchema, row: Row | undefined, keys: Row | undefined): boolean {
  const labels = (column: number): Cell[] => Object.values(kind.fields[String(keys?.[column])]?.label ?? {});
  // Most are enough, since the user may have added columns of her own.
  const matching = (row ?? []).filter((cell, column) => labels(column).includes(cell)).length;
  return matching > 1 && 2 * matching > cellsOf(row).length;
}

export function findListHeader(grid: Grid, kind: ListSchema, source: ListSource): ListHeader {
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  const main = mainRow(grid, kind);
  if (main === undefined) return { first: 0, end: 0, columns: columnsUnder(grid, 0, 0, width, source) };
  const labels = [main - 1, main].find((row) => isLabelRow(kind, grid[row], grid[row + 1]));
  if (labels !== undefined) {
    return { first: labels, end: labels + 2, columns: columnsUnder(grid, labels + 1, labels + 2, width, source) };
  }
  let [first, end] = [main, main + 1];
  while (end - first < MAX_LIST_HEADER_ROWS && continuesHeader(kind, grid.slice(first, end), grid[end])) end++;
  const firstColumn = Math.min(...grid.slice(first, end).map((row) => row.indexOf(cellsOf(row)[0])));
  while (end - first < MAX_LIST_HEADER_ROWS && isUpperHeader(grid[first - 1], firstColumn)) {
    // A line that would cost a column its meaning is a title after all.
    if (countHeaderFields(kind, ...grid.slice(first - 1, end)) < countHeaderFields(kind, ...grid.slice(first, end))) {
      break;
    }
    first--;
  }
  return { first, end, columns: columnsUnder(grid, first, end, width, source) };
}
