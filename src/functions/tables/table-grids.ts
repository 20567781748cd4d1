// The columns of a table range that make up a grid: `q_m born 1960`, `q year 2020`, `improvement 2032+`, `select 1`.
import { isBlank } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { normalizeSettingLabel } from "../../cells/setting-rows.ts";
import { normalizeText, quoteCell, toHeaderKey } from "../../cells/text.ts";
import { calendarYearType, isWithinBounds, type NumericBounds } from "../../cells/value-types.ts";
import { HEADER_WORDS } from "../../cells/vocabulary/columns.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { type AgeVector, MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import {
  type ColumnKind,
  formatColumnKey,
  formatGridHeader,
  GRID_KINDS,
  type GridKind,
  type GridStep,
  isGridKind,
  parseColumnKey,
  TABLE_KINDS,
} from "../../kernel/tables/column-key.ts";
import { findRateGrid, hasKind, listTableKeys, type TabulatedTable } from "../../kernel/tables/table-series.ts";
import type { RateGrid, RateGridAxis } from "../../kernel/tables/grid.ts";

const AXIS_WORDS: ReadonlyMap<string, RateGridAxis> = new Map([
  ...["born", "birthYear", ...HEADER_WORDS.birthYear].map((word) => [toHeaderKey(word), "born"] as const),
  ...["year", ...HEADER_WORDS.year].map((word) => [toHeaderKey(word), "year"] as const),
]);

const KINDS = TABLE_KINDS.filter((kind) => kind !== "trend");
const STEP = /^(?:(.*?) )??(<= ?|≤ ?)?(\d{1,4}) ?(\+)?$/;
const MAX_GRID_HEADER_LENGTH = 60;

export interface GridColumnName extends GridStep {
  readonly kind: ColumnKind | GridKind;
  readonly key: string;
  readonly axis: RateGridAxis;
}

/** What the row `across` above the header says of the columns that have only a number as their header. */
export function findAcrossSetting(rows: Grid): string | undefined {
  const row = rows
    .map((cells) => cells.filter((cell) => !isBlank(cell)))
    .find(([label]) => normalizeSettingLabel(label) === "across");
  return row && normalizeText(row[1]);
}

/** Undefined if the header does not end with a year or a duration, or does not start with a kind. */
export function readGridColumnName(cell: Cell, across?: string): GridColumnName | undefined {
  const header = normalizeText(cell);
  const [, own, before, digits, after] = (header.length <= MAX_GRID_HEADER_LENGTH && STEP.exec(header)) || [];
  if (digits === undefined) return undefined;
  const words = own ?? across ?? "";
  const [first, ...others] = words.split(" ");
  const isAxisAlone = own === undefined && (words === "" || AXIS_WORDS.has(toHeaderKey(words)));
  const parts = parseColumnKey(isAxisAlone ? "q" : first, KINDS);
  const axisWord = toHeaderKey(isAxisAlone ? words : others.join(" "));
  const named = AXIS_WORDS.get(axisWord);
  if (!parts || (axisWord !== "" && !named)) return undefined;
  const axis = isGridKind(parts.kind) ? GRID_KINDS[parts.kind] : named;
  const step = Number(digits);
  if (!axis) {
    if (!isWithinBounds(calendarYearType.bounds as NumericBounds, step)) return undefined;
    throw createValueError("gridAxisNeeded", { value: quoteCell(cell), year: digits });
  }
  if (named && named !== axis) return undefined;
  if (axis !== "duration") calendarYearType.read(step, axis);
  return {
    kind: parts.kind,
    key: formatColumnKey(parts),
    axis,
    step,
    open: before ? "before" : after ? "after" : undefined,
  };
}

export interface GridColumn extends GridColumnName {
  /** Undefined for a column that was left unfilled. */
  readonly values: AgeVector | undefined;
}

function gridOfColumns(key: string, given: readonly GridColumn[]): RateGrid {
  const sorted = given.toSorted((one, other) => one.step - other.step);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  const { axis, kind } = first;
  const columns = Array.from<AgeVector | undefined>({ length: last.step - first.step + 1 });
  for (const [index, column] of sorted.entries()) {
    const header = formatGridHeader(key, column.axis, column);
    if (column.axis !== axis) throw createValueError("gridAxesDiffer", { key });
    if (column.step === sorted[index - 1]?.step) {
      throw createValueError("repeatedHeader", { name: "table", column: header });
    }
    if (column.open && (axis === "duration" || column !== (column.open === "before" ? first : last))) {
      throw createValueError("gridOpenWithin", { column: header });
    }
    columns[column.step - first.step] = column.values;
  }
  const skipped = columns.indexOf(undefined);
  const missing = axis === "duration" && first.step > 1 ? 1 : skipped < 0 ? undefined : first.step + skipped;
  if (isGridKind(kind) && missing !== undefined) {
    throw createValueError("gridStepMissing", { column: formatGridHeader(key, axis, { step: missing }) });
  }
  return {
    axis,
    first: first.step,
    columns,
    isOpenBefore: first.open === "before",
    isOpenAfter: last.open === "after",
  };
}

export function buildRateGrids(columns: readonly GridColumn[]): Map<string, RateGrid> {
  const byKey = new Map<string, GridColumn[]>();
  for (const column of columns) {
    if (column.values && !byKey.get(column.key)?.push(column)) byKey.set(column.key, [column]);
  }
  return new Map([...byKey].map(([key, own]) => [key, gridOfColumns(key, own)]));
}

/** Refuses figures that would each give the same rate, or count its change over time twice. */
export function checkGrids(table: TabulatedTable): void {
  const grids = [...(table.grids ?? [])];
  const repeated = grids.find(([key]) => table.columns.has(key));
  if (repeated) throw createValueError("gridBesideColumn", { key: repeated[0] });
  const [byYear] = grids.find(([key]) => key.startsWith("q")) ?? [];
  const changes = [...(byYear ? [byYear] : []), ...["trend", "improvement"].filter((kind) => hasKind(table, kind))];
  if (changes.length > 1) throw createValueError("trendTwice", { keys: changes });
  if (table.damping && hasKind(table, "improvement")) {
    throw createValueError("scaleWithDamping", { damping: table.damping });
  }
  for (const sex of ["m", "f", "u"] as const) {
    if (findRateGrid(table, "select", sex, false) && findRateGrid(table, "select_factor", sex, false)) {
      throw createValueError("selectionTwice", { sex });
    }
  }
  const hasUltimate = listTableKeys(table).some((key) => /^qp?($|_)/.test(key));
  if (hasKind(table, "select_factor") && !hasUltimate) throw createValueError("factorsWithoutRates", {});
}

/** Select rates without ultimate ones run on past the last row, so the table must not end there. */
export function computeSelectTableLastAge(table: TabulatedTable): number {
  if (listTableKeys(table).some((key) => key.startsWith("q"))) return table.lastAge;
  const years = [...(table.grids?.values() ?? [])].map(({ axis, columns }) =>
    axis === "duration" ? columns.length : 0,
  );
  return Math.min(MAX_TABLE_AGE, table.lastAge + Math.max(0, ...years));
}
