import type { Value } from "../../cells/cell.ts";
import { listGridColumns } from "../../kernel/tables/column-key.ts";
import type { TabulatedTable } from "../../kernel/tables/table-series.ts";
import { buildRowsByAge } from "../tables/columns.ts";

/** Turns undefined and NaN, which both mean that there is no figure, into an empty cell. */
export function toNumberOrEmpty(value: number | undefined): Value {
  return value === undefined || Number.isNaN(value) ? "" : value;
}

/** A table as a range that the `table` argument reads. */
export function buildTableRangeRows(
  table: Omit<TabulatedTable, "name"> & { readonly name?: string; readonly base?: string },
): Value[][] {
  const { name, base, baseYear, damping } = table;
  const settings = Object.entries({ name: name === "table" ? undefined : name, base, baseYear, damping });
  return [
    ...settings.flatMap(([key, value]) => (value === undefined ? [] : [[key, value]])),
    ...buildRowsByAge(table.firstAge, table.lastAge, [
      ...table.columns,
      ...[...(table.grids ?? [])].flatMap(([key, grid]) => listGridColumns(key, grid)),
    ]),
  ];
}
