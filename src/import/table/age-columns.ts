import { parseAgeCell } from "../../cells/ages.ts";
import { isEmpty } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { isAgeLabel } from "../../cells/vocabulary/columns.ts";

/** Headers of columns that count up by one but are not ages. "Lebensjahr" is one: the first is age 0. */
const COUNTER_LABEL =
  /^((lfd\W*)?(nr|no|nummer|number)\b|(id|index|zeile|row|[tnk])$|dauer|duration|laufzeit|term\b|(dienst|lebens|versicherungs)?jahre?$|(policy |service )?years?$)/;
const SHORTEST_UNLABELLED_RUN = 3;

export interface AgeColumn {
  readonly column: number;
  readonly firstRow: number;
  readonly isLabelled: boolean;
}

function filledRows(grid: Grid, column: number): number[] {
  return grid.flatMap((row, index) => (isEmpty(row[column]) ? [] : [index]));
}

/** The row of the first age below an age label. One line such as "in Jahren" may stand between the two. */
function labelledStart(grid: Grid, column: number, isLabel: (row: readonly Cell[]) => boolean): number | undefined {
  const rows = filledRows(grid, column);
  const follows = (place: number): boolean =>
    rows.slice(Math.max(0, place - 2), place).some((row) => isLabel(grid[row]));
  return rows.find((row, place) => parseAgeCell(grid[row][column]) !== undefined && follows(place));
}

/** The start of a column in which every number, or age such as `5 Jahre`, is one more than the one before. */
function countingStart(grid: Grid, column: number, takesDurations: boolean): number | undefined {
  const counted = (row: number): number | undefined => {
    const cell = grid[row][column];
    const age = parseAgeCell(cell);
    return typeof cell === "number" ? cell : age?.isOpen === false ? age.age : undefined;
  };
  const rows = filledRows(grid, column).filter((row) => counted(row) !== undefined);
  const first = parseAgeCell(grid[rows[0]]?.[column])?.age ?? NaN;
  const counts = rows.length >= SHORTEST_UNLABELLED_RUN && rows.every((row, place) => counted(row) === first + place);
  if (!counts) return undefined;
  const header = filledRows(grid, column)
    .filter((row) => row < rows[0])
    .pop();
  return header !== undefined && !takesDurations && COUNTER_LABEL.test(normalizeText(getCellText(grid[header][column])))
    ? undefined
    : rows[0];
}

/** Whether a header `y` is a woman's age, as just before `qy`, `iy` or `ly`. Elsewhere it is the partner's age. */
function isWomansAge(row: readonly Cell[], column: number): boolean {
  return (
    normalizeText(getCellText(row[column])) === "y" &&
    /^(1000\W*)?(q[_^a-z]{0,3}|[il])[ _(]?y/.test(normalizeText(getCellText(row[column + 1])))
  );
}

/**
 * The age columns from left to right; tables side by side have one each. The main one, which determines the header
 * rows, is the first labelled one, or else the first. In a list of select factors, durations take the place of ages.
 */
export function findAgeColumns(grid: Grid, takesDurations: boolean = false): AgeColumn[] {
  const found: AgeColumn[] = [];
  for (let column = 0; column < (grid[0]?.length ?? 0); column++) {
    const labelled = labelledStart(grid, column, (row) => isAgeLabel(row[column]) || isWomansAge(row, column));
    const firstRow = labelled ?? countingStart(grid, column, takesDurations);
    if (firstRow !== undefined) found.push({ column, firstRow, isLabelled: labelled !== undefined });
  }
  const main = found.find(({ isLabelled }) => isLabelled) ?? found[0];
  // Consecutive numbers under another header, such as y or Nr., are not ages.
  const hasOtherHeader = ({ column, firstRow }: AgeColumn): boolean =>
    grid.slice(main.firstRow - 1, firstRow).some((row) => !isEmpty(row[column]));
  return found.filter(
    (other) => other === main || other.isLabelled || (other.column > main.column && !hasOtherHeader(other)),
  );
}
