// Columns whose headers are the same but for a number.
import type { GridStep } from "../../kernel/tables/column-key.ts";
import { type GridPart, listColumnNumbers, type SourceColumn, type SourceGrid, type TableLayout } from "./layout.ts";

/** A column's year or duration, and its headers without it. */
export interface ColumnStep extends GridStep {
  readonly headers: readonly string[];
}

export interface ColumnRun {
  readonly headers: readonly string[];
  /** In ascending order. */
  readonly parts: readonly GridPart[];
}

/** The columns of a run need not be adjacent. A number that comes again starts another run. */
export function findColumnRuns(
  { columns }: TableLayout,
  stepOf: (column: SourceColumn) => ColumnStep | undefined,
): ColumnRun[] {
  const runs: { headers: readonly string[]; parts: GridPart[] }[] = [];
  const open = new Map<string, (typeof runs)[number]>();
  for (const column of columns) {
    const { headers, step, open: end } = (!column.across && stepOf(column)) || {};
    if (!headers || step === undefined) continue;
    const key = JSON.stringify([column.block, headers]);
    let run = open.get(key);
    if (!run || run.parts.some((part) => part.step === step)) {
      run = { headers, parts: [] };
      runs.push(run);
      open.set(key, run);
    }
    run.parts.push({ step, open: end, column });
  }
  for (const { parts } of runs) parts.sort((one, other) => one.step - other.step);
  return runs;
}

export function hasConsecutiveSteps({ parts }: ColumnRun): boolean {
  return parts.every(({ step }, index) => step === parts[0].step + index);
}

/** The column that speaks for a grid: of those with the most figures, the first. */
export function getRepresentativeColumn({ parts }: Pick<ColumnRun, "parts">): SourceColumn {
  const counts = parts.map(({ column }) => listColumnNumbers(column).filter(Boolean).length);
  return parts[counts.indexOf(Math.max(...counts))].column;
}

/** Its id is such as `B-DC`, or the one column of a file that has its years one below the other. */
export function createGridColumn(
  { parts }: Pick<ColumnRun, "parts">,
  headers: readonly string[],
  across: Omit<SourceGrid, "parts">,
): SourceColumn {
  const [first, last] = [parts[0], parts[parts.length - 1]].map(({ column }) => column.id);
  const id = first === last ? first : `${first.replace(/\/.*/, "")}-${last}`;
  return { ...getRepresentativeColumn({ parts }), id, headers, across: { ...across, parts } };
}

/** Puts each grid in the place of the first column of its run, and drops the others. */
export function replaceRunsWithGrids(
  layout: TableLayout,
  grids: readonly { run: ColumnRun; grid: SourceColumn }[],
): TableLayout {
  if (grids.length === 0) return layout;
  const gridOf = new Map(grids.flatMap(({ run, grid }) => run.parts.map(({ column }) => [column, grid] as const)));
  return { ...layout, columns: [...new Set(layout.columns.map((column) => gridOf.get(column) ?? column))] };
}
