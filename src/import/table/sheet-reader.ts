import { formatCellAddress, formatColumnLetters } from "../../cells/addresses.ts";
import { isOpenLowerAgeGroup, parseAgeCell, type ParsedAge } from "../../cells/ages.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { parseStatisticalCell } from "../../cells/numbers.ts";
import { getCellText, normalizeText, quoteCell } from "../../cells/text.ts";
import { isAgeHeader, isAgeLabel } from "../../cells/vocabulary/columns.ts";
import { isBothSexesLabel, parseSexCell } from "../../cells/vocabulary/stems.ts";
import { createValueError } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import type { AgeColumn } from "./age-columns.ts";
import type { ArrangedGrid } from "./arrangement.ts";
import { sortAndTrimEntries } from "./entries.ts";
import type { SourceColumn } from "./layout.ts";
import { parseHeaderKind } from "./notation.ts";
import { readTextLines } from "./headers-and-metadata.ts";

export const [EARLIEST_YEAR, LATEST_YEAR] = [1800, 2300];
const SEX_HEADER = /^(sex[eo]?|gender|geschlecht|sesso)$/i;
const TOTAL = /^(total|sum|summe|gesamt|insgesamt|zusammen|mittel|durchschnitt|average|mean)/;

interface AgeRow extends ParsedAge {
  readonly row: number;
}

/** A column of ages and the columns that belong to it. */
export interface AgeColumnBlock {
  readonly ages: AgeColumn;
  readonly columns: readonly number[];
}

export function isErrorValue(cell: Cell): boolean {
  return (
    cell instanceof Error ||
    (typeof cell === "string" && /^#[A-ZÄÖÜ/0]+[!?]$|^#N\/?[AV]$|^#{2,}$|^(Err|Fehler):\d+$/.test(cell))
  );
}

/** Reads the rows of figures into columns by age, and names the cell of any fault. */
export class SheetReader {
  private readonly sheet: ArrangedGrid;
  private readonly place: string;
  private readonly grid: Grid;

  constructor(sheet: ArrangedGrid, place: string) {
    this.sheet = sheet;
    this.place = place;
    this.grid = sheet.grid;
  }

  address(row: number, column: number): string {
    const { rows, columns, isTurned } = this.sheet;
    return isTurned ? formatCellAddress(columns[column], rows[row]) : formatCellAddress(rows[row], columns[column]);
  }

  idOf(column: number): string {
    const { columns, isTurned } = this.sheet;
    return isTurned ? String(columns[column] + 1) : formatColumnLetters(columns[column]);
  }

  refuseAge(row: number, column: number): never {
    const cell = this.grid[row][column];
    const isGroup = /^\d+ ?(-|–|bis|to) ?(unter )?\d/.test(getCellText(cell));
    throw createValueError(isGroup ? "importAgeGroups" : "importAgeUnreadable", {
      place: this.place,
      cell: this.address(row, column),
      value: quoteCell(cell),
    });
  }

  /** Refuses a first row of figures with an unreadable age, which would otherwise be taken for the last header row. */
  checkHeaderEnd(row: number | undefined, column: number): void {
    if (row === undefined || isAgeLabel(this.grid[row][column])) return;
    const numbers = this.grid[row].filter((cell) => typeof cell === "number");
    const areYears = numbers.every((value) => Number.isInteger(value) && value > EARLIEST_YEAR && value < LATEST_YEAR);
    const areDurations =
      new Set(numbers).size > 1 &&
      numbers[0] <= 1 &&
      numbers.every((value, index) => value === numbers[0] || value === numbers[index - 1] + 1);
    if (numbers.length > 0 && (/^\W?\d/.test(getCellText(this.grid[row][column])) || !(areYears || areDurations))) {
      this.refuseAge(row, column);
    }
  }

  /** Whether a row with figures but no age is data, and not a repeated header, total, setting or separate note. */
  looksLikeData(row: number, ageText: string, previous: AgeRow | undefined): boolean {
    if (isAgeLabel(ageText) || TOTAL.test(normalizeText(ageText))) return false;
    return /^\W?\d/.test(ageText) || (previous?.row === row - 1 && readTextLines([this.grid[row]]).length > 0);
  }

  /** The rows with an age and a figure. A data row whose age cannot be read is refused rather than skipped. */
  ageRows({ ages, columns }: AgeColumnBlock): AgeRow[] {
    const rows: AgeRow[] = [];
    for (let row = ages.firstRow; row < this.grid.length; row++) {
      const cell = this.grid[row][ages.column];
      const age = parseAgeCell(cell);
      const previous = rows[rows.length - 1] as AgeRow | undefined;
      const figures = columns.map((column) => parseStatisticalCell(this.grid[row][column]));
      const hasNumber = figures.some((figure) => typeof figure === "number");
      const continues = age !== undefined && (previous === undefined || age.age === previous.age + 1);
      // "Über 100" may follow 100.
      if (age && (hasNumber || continues)) {
        rows.push({ ...age, age: age.isOpen && age.age === previous?.age ? age.age + 1 : age.age, row });
      } else if (isErrorValue(cell) || (hasNumber && this.looksLikeData(row, getCellText(cell), previous))) {
        this.refuseAge(row, ages.column);
      }
    }
    return rows;
  }

  /** If a column holds the sex of each row, splits the rows into one series per sex. */
  bySex(rows: readonly AgeRow[], { columns }: AgeColumnBlock): [Sex | undefined, AgeRow[]][] {
    const sexIn = (column: number, { row }: AgeRow): Sex | undefined =>
      parseSexCell(this.grid[row][column]) ?? (isBothSexesLabel(this.grid[row][column]) ? "u" : undefined);
    // "Total" alone may as well mean all regions.
    const column = columns.find(
      (candidate) =>
        rows.every((row) => sexIn(candidate, row) !== undefined) &&
        rows.some(({ row }) => parseSexCell(this.grid[row][candidate]) !== undefined),
    );
    if (column === undefined) return [[undefined, [...rows]]];
    const sexes = new Set(rows.map((row) => sexIn(column, row)));
    return [...sexes].map((sex) => [sex, rows.filter((row) => sexIn(column, row) === sex)]);
  }

  /** Names the cell that kept a column of sexes from splitting the rows. */
  checkSexes(rows: readonly AgeRow[], { columns }: AgeColumnBlock, headers: readonly string[][]): void {
    const column = columns.find((candidate) =>
      SEX_HEADER.test(headers[candidate][headers[candidate].length - 1] ?? ""),
    );
    if (column === undefined) return;
    const row = rows.find((one) => parseSexCell(this.grid[one.row][column]) === undefined)?.row;
    if (row === undefined || isBothSexesLabel(this.grid[row][column])) return;
    const value = quoteCell(this.grid[row][column]);
    throw createValueError("importSexUnreadable", { place: this.place, cell: this.address(row, column), value });
  }

  checkAgesDiffer(rows: readonly AgeRow[], block: AgeColumnBlock, headers: readonly string[][]): void {
    const seen = new Set<number>();
    for (const { age, row } of rows) {
      if (seen.has(age)) {
        this.checkSexes(rows, block, headers);
        throw createValueError("importAgeRepeated", {
          place: this.place,
          cell: this.address(row, block.ages.column),
          age,
        });
      }
      seen.add(age);
    }
  }

  /**
   * Refuses an ambiguous further age column. If only the block on one side of it has h, a header such as "Alter der
   * Frau" may mean the partner's age rather than the ages of the columns that follow.
   */
  checkAgesAreAxes(
    ageColumns: readonly AgeColumn[],
    blocks: readonly SourceColumn[][],
    headers: readonly string[][],
  ): void {
    const hasH = blocks.map((columns) => columns.some((column) => parseHeaderKind(column) === "h"));
    ageColumns.slice(1).forEach(({ column, firstRow }, before) => {
      const earlier = ageColumns[before].column;
      const [label, earlierLabel] = [column, earlier].map((own) => headers[own][headers[own].length - 1] ?? "");
      const isPlainAxis =
        isAgeHeader(label) || label === earlierLabel || this.grid[firstRow][column] === this.grid[firstRow][earlier];
      if (!isPlainAxis && hasH[before] !== hasH[before + 1]) {
        throw createValueError("importAgeOrPartner", { place: this.place, cell: this.address(firstRow, column) });
      }
    });
  }

  columnsOf(block: AgeColumnBlock, ageRows: readonly AgeRow[], headers: readonly string[][]): SourceColumn[] {
    const series = this.bySex(ageRows, block);
    return series.flatMap(([sex, rows]) => {
      this.checkAgesDiffer(rows, block, headers);
      return block.columns.map((column) => ({
        id: this.idOf(column) + (series.length > 1 ? `/${sex}` : ""),
        headers: sex ? [sex, ...headers[column]] : headers[column],
        entries: sortAndTrimEntries(
          rows.map(({ age, row }) => ({
            age,
            cell: parseStatisticalCell(this.grid[row][column]),
            address: this.address(row, column),
          })),
        ),
        openAge: rows.find(({ isOpen }) => isOpen)?.age,
        coversYounger: rows.length > 0 && isOpenLowerAgeGroup(this.grid[rows[0].row][block.ages.column]),
      }));
    });
  }
}
