// Files that hold the tables of many calendar years.
import { parseAgeCell } from "../../cells/ages.ts";
import { listNonEmptyCells } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { getCellText } from "../../cells/text.ts";
import { normalizeAndStripAccents } from "../../cells/vocabulary/accents.ts";
import { detectGridAxis, isAxisLabel } from "../../cells/vocabulary/axes.ts";
import { isAgeLabel } from "../../cells/vocabulary/columns.ts";
import { hasBirthYearKeyword } from "../../cells/vocabulary/rate-kinds.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { formatSourceColumnLabel, type SourceColumn, type TableLayout } from "./layout.ts";

/** A year, or a period such as 2022/24. */
const PERIOD = /^(?:1[6-9]|2[0-2])\d\d(?: ?[-–/] ?(?:\d\d){1,2})?$/;
const YEAR_HEADER =
  /^((calendar|kalender|berichts|beobachtungs)\W?)?(year|jahr)(\(s\))?$|^(annee|anno|ano|jaar|time|periode?|periodo|zeitraum|time_period)$/;
/** The headers stand within this many rows from the top. */
const HEAD_ROWS = 50;
const MAX_LISTED_YEARS = 12;
/** Of more years than this, only one can be taken. */
const MAX_STACKED_YEARS = 300;

/** The year of each row. It is undefined for titles and headers, and `null` for a row that only announces a year. */
type RowYears = (string | undefined | null)[];

export function parseYearOrPeriod(cell: Cell): string | undefined {
  const text = getCellText(cell);
  return PERIOD.test(text) ? text.replace(/ /g, "").replace("–", "-") : undefined;
}

export function isYearHeader(cell: Cell): boolean {
  return YEAR_HEADER.test(normalizeAndStripAccents(getCellText(cell)));
}

export function isBirthYearHeader(cell: Cell): boolean {
  return (
    typeof cell === "string" && isAxisLabel(getCellText(cell)) && detectGridAxis([getCellText(cell)], []) === "born"
  );
}

function yearsInColumn(grid: Grid, isYearHeader: (cell: Cell) => boolean): RowYears | undefined {
  const header = grid.slice(0, HEAD_ROWS).findIndex((row) => row.some(isYearHeader) && row.some(isAgeLabel));
  if (header < 0) return undefined;
  const [column, ageColumn] = [isYearHeader, isAgeLabel].map((isHeader) => grid[header].findIndex(isHeader));
  let year: string | undefined;
  // A pivot table writes the year only in the first of its rows.
  const years = grid.map((row, index) => {
    if (index <= header) return undefined;
    const own = parseYearOrPeriod(row[column]);
    year = own ?? (getCellText(row[column]) === "" ? year : undefined);
    return own ?? (parseAgeCell(row[ageColumn]) ? year : undefined);
  });
  // In one generation's table each age has a year of its own.
  const first = years.find(Boolean);
  const ages = new Set(grid.filter((_, index) => first && years[index] === first).map((row) => row[ageColumn]));
  return ages.size > 1 ? years : undefined;
}

/** Destatis puts each period in a row of its own, above its ages. */
function yearsInHeadings(grid: Grid): RowYears | undefined {
  const hasAge = (row: readonly Cell[] = []): boolean =>
    listNonEmptyCells(row).length > 1 && parseAgeCell(listNonEmptyCells(row)[0]) !== undefined;
  let year: string | undefined;
  const years = grid.map((row, index) => {
    const cells = listNonEmptyCells(row);
    const heading = cells.length === 1 && hasAge(grid[index + 1]) ? parseYearOrPeriod(cells[0]) : undefined;
    year = heading ?? year;
    return heading ? null : cells.length > 1 ? year : undefined;
  });
  return year === undefined ? undefined : years;
}

function yearsOfRows(grid: Grid): { ofRows: RowYears; areGenerations: boolean } {
  const inColumn = yearsInColumn(grid, isYearHeader);
  const generations = inColumn ? undefined : yearsInColumn(grid, isBirthYearHeader);
  return { ofRows: inColumn ?? generations ?? yearsInHeadings(grid) ?? [], areGenerations: generations !== undefined };
}

function distinct(years: RowYears): string[] {
  return [...new Set(years.filter((year) => typeof year === "string"))].sort();
}

/** The years whose tables stand one below the other, in ascending order. */
export function listStackedYears(grid: Grid): string[] {
  return distinct(yearsOfRows(grid).ofRows);
}

function listed(years: readonly string[]): string[] {
  return years.length > MAX_LISTED_YEARS ? [...years.slice(0, 2), "…", ...years.slice(-2)] : [...years];
}

/** The numbers of the rows that make one table: titles, headers and the rows of its year. */
export interface YearRowGroup {
  readonly rows: number[];
  readonly year?: string;
}

/** The tables to read. Several years need a choice of one, or of an axis unless their header says years of birth. */
export function groupRowsByYear(
  grid: Grid,
  wanted: string | undefined,
  takesAll: boolean,
  place: string,
): YearRowGroup[] {
  const { ofRows, areGenerations } = yearsOfRows(grid);
  const years = distinct(ofRows);
  const areSingleYears = years.every((year) => /^\d+$/.test(year));
  if (wanted === undefined && years.length > 1 && !((takesAll || areGenerations) && areSingleYears)) {
    throw createValueError(areSingleYears ? "importYearOrAllNeeded" : "importYearNeeded", {
      place,
      years: listed(years),
    });
  }
  if (wanted !== undefined && years.length > 0 && !years.includes(wanted)) {
    throw createValueError("importYearUnknown", { place, year: wanted, years: listed(years) });
  }
  if (years.length > MAX_STACKED_YEARS && wanted === undefined) {
    throw createValueError("importYearNeeded", { place, years: listed(years) });
  }
  const taken = years.length === 0 ? [undefined] : wanted === undefined ? years : [wanted];
  return taken.map((year) => ({
    year,
    rows: grid.flatMap((_, row) => (ofRows[row] === undefined || ofRows[row] === year ? [row] : [])),
  }));
}

/** The tables of several years as one layout, in which each column has its year as the lowest header. */
export function mergeYearLayouts(layouts: readonly TableLayout[]): TableLayout {
  const namesYear = ({ headers }: SourceColumn): boolean =>
    headers.some((header) => isYearHeader(header) || isBirthYearHeader(header));
  const columns = layouts.flatMap(({ columns: own, year }) =>
    own
      .filter((column) => !namesYear(column))
      .map((column) => ({ ...column, headers: [...column.headers, String(year)] })),
  );
  return { ...layouts[0], year: undefined, columns, ageHeaders: layouts[0].columns.find(namesYear)?.headers };
}

/** Where calendar years head the columns, drops those of the other years. */
export function filterColumnsByYear(layout: TableLayout, wanted: string): TableLayout {
  const yearOf = layout.columns.map(({ headers }) => headers.map(parseYearOrPeriod).find(Boolean));
  const years = distinct(yearOf);
  if (
    years.length === 0 ||
    hasBirthYearKeyword([...layout.titles, ...layout.columns.map(formatSourceColumnLabel)].join(" "))
  ) {
    return layout;
  }
  if (!years.includes(wanted)) {
    throw createValueError("importYearUnknown", { place: layout.place, year: wanted, years: listed(years) });
  }
  return {
    ...layout,
    year: wanted,
    columns: layout.columns.filter((_, index) => (yearOf[index] ?? wanted) === wanted),
  };
}
