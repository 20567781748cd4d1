import type { RateUnit } from "../../cells/vocabulary/units.ts";
import type { SourceColumn, TableLayout } from "./layout.ts";
import type { ColumnTarget } from "./target.ts";

export type ValuesByAge = Map<number, number>;

/** A column that goes into the table. */
export interface SelectedColumn {
  readonly layout: TableLayout;
  readonly column: SourceColumn;
  readonly target: ColumnTarget;
  readonly unit?: RateUnit;
}
