import type { AgeVector, Sex } from "./basis.ts";
import type { ColumnKind, GridKind } from "./column-key.ts";
import { isRateGrid, type RateGrid } from "./grid.ts";

export type TableSeries = AgeVector | RateGrid;

/** A table of figures by age, with or without a trend. */
export interface TabulatedTable {
  readonly name: string;
  readonly firstAge: number;
  readonly lastAge: number;
  readonly baseYear?: number;
  readonly damping?: number;
  /** Keyed `<kind>[_rg][_m|_f|_u]`. */
  readonly columns: ReadonlyMap<string, AgeVector>;
  /** The figures that have a second axis, keyed in the same way. No key is in both. */
  readonly grids?: ReadonlyMap<string, RateGrid>;
}

export function listTableKeys({ columns, grids }: TabulatedTable): string[] {
  return [...columns.keys(), ...(grids?.keys() ?? [])];
}

export function hasKind(table: TabulatedTable, kind: string): boolean {
  return listTableKeys(table).some((key) => key === kind || key.startsWith(`${kind}_`));
}

/** The most specific figures for a sex. A kind without an `_rg` variant is the same under both definitions. */
export function findTableSeries(
  table: TabulatedTable,
  kind: string,
  sex: Sex,
  rehab: boolean,
): TableSeries | undefined {
  const stems = rehab ? [`${kind}_rg`, kind] : [kind];
  for (const key of stems.flatMap((stem) => [`${stem}_${sex}`, stem])) {
    const figures = table.columns.get(key) ?? table.grids?.get(key);
    if (figures) return figures;
  }
  return undefined;
}

/** The same, if they are by age alone. */
export function findAgeColumn(
  table: TabulatedTable,
  kind: ColumnKind,
  sex: Sex,
  rehab: boolean,
): AgeVector | undefined {
  const figures = findTableSeries(table, kind, sex, rehab);
  return figures && !isRateGrid(figures) ? figures : undefined;
}

export function findRateGrid(table: TabulatedTable, kind: GridKind, sex: Sex, rehab: boolean): RateGrid | undefined {
  return findTableSeries(table, kind, sex, rehab) as RateGrid | undefined;
}

/** The grids by year of birth or calendar year, improvement scales included. */
export function listYearGrids({ grids }: TabulatedTable): RateGrid[] {
  return [...(grids?.values() ?? [])].filter(({ axis }) => axis !== "duration");
}

const [USUAL_BIRTH_YEAR, USUAL_AGE] = [1970, 65];

/** A generation that the table covers, for questions such as which columns it has. */
export function getSampleBirthYear(table?: TabulatedTable): number {
  const [grid] = table ? listYearGrids(table) : [];
  if (!table || !grid) return USUAL_BIRTH_YEAR;
  const age = grid.axis === "born" ? 0 : Math.min(table.lastAge, Math.max(table.firstAge, USUAL_AGE));
  const distance = (year: number): number => Math.abs(year - USUAL_BIRTH_YEAR);
  return grid.columns
    .flatMap((column, index) => (column ? [grid.first + index - age] : []))
    .reduce((nearest, year) => (distance(year) < distance(nearest) ? year : nearest));
}

export function listTableSeries({ columns, grids }: TabulatedTable): [key: string, figures: TableSeries][] {
  return [...columns, ...(grids ?? [])];
}

/** The table with other figures. Of two with the same key, the later counts. */
export function withTableSeries(table: TabulatedTable, figures: Iterable<[string, TableSeries]>): TabulatedTable {
  const [columns, grids] = [new Map<string, AgeVector>(), new Map<string, RateGrid>()];
  for (const [key, own] of new Map(figures)) {
    if (isRateGrid(own)) grids.set(key, own);
    else columns.set(key, own);
  }
  return { ...table, columns, grids };
}

/** Changes a column, or each column of a grid. `index` counts a grid's steps from 0. */
export function mapSeriesColumns(
  figures: TableSeries,
  change: (values: AgeVector, index: number) => AgeVector,
): TableSeries {
  if (!isRateGrid(figures)) return change(figures, 0);
  return { ...figures, columns: figures.columns.map((values, index) => values && change(values, index)) };
}
