import { isBlank, isEmpty } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { parseNumber } from "../../cells/numbers.ts";
import { findSettingKey } from "../../cells/setting-rows.ts";
import { normalizeText, quoteCell } from "../../cells/text.ts";
import {
  createIntegerType,
  createNumberType,
  EMPTY_BOUNDS,
  isWithinBounds,
  probabilityType,
  type ValueType,
} from "../../cells/value-types.ts";
import { isAgeHeader, isIgnoredHeader } from "../../cells/vocabulary/columns.ts";
import { readRequired } from "../../cells/zero-or-blank.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { type AgeVector, MAX_TABLE_AGE } from "../../kernel/tables/basis.ts";
import { createEmptyAgeVector } from "../../kernel/tables/age-vector.ts";
import {
  COLUMN_KINDS,
  type ColumnKind,
  formatColumnKey,
  formatGridHeader,
  type GridKind,
  parseColumnKey,
} from "../../kernel/tables/column-key.ts";
import { findAgeColumn, type TabulatedTable } from "../../kernel/tables/table-series.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import {
  buildRateGrids,
  checkGrids,
  computeSelectTableLastAge,
  findAcrossSetting,
  type GridColumn,
  readGridColumnName,
} from "./table-grids.ts";
import { readTableSettings, withCellErrorContext } from "./table-settings.ts";

/** A parsed table range. `base` names the built-in table over which its columns are laid. */
export interface TableRange extends TabulatedTable {
  readonly base?: string;
}

const ageType = createIntegerType(0, MAX_TABLE_AGE);
const partnerAgeType = createNumberType(0, MAX_TABLE_AGE);
const factorType = createNumberType(0, 10);
const trendType = createNumberType(-0.25, 0.25, "rateOutOfRange");

const CELL_TYPES: Partial<Record<ColumnKind | GridKind, ValueType<number>>> = {
  trend: trendType,
  improvement: trendType,
  y: partnerAgeType,
  select_factor: factorType,
};

/** An imported table has its notes below it, and whole columns take them along. */
function isNote([first]: readonly Cell[]): boolean {
  return typeof first === "string" && first.trim() === "#";
}

export function readTableRange(grid: Grid): TableRange {
  const headerRow = grid.findIndex((row) => row.some(isAgeHeader) && findSettingKey(row[0]) === undefined);
  if (headerRow < 0) throw createValueError("tableWithoutHeader", {});
  const header = grid[headerRow];
  const ageColumn = header.findIndex(isAgeHeader);
  let end = grid.length;
  while (end > headerRow + 1 && (grid[end - 1].every(isBlank) || isNote(grid[end - 1]))) end--;
  const rows = grid.slice(headerRow + 1, end);
  const firstAge = readAges(rows, headerRow + 1, ageColumn);

  const columns = new Map<string, AgeVector>();
  const gridColumns: GridColumn[] = [];
  const across = findAcrossSetting(grid.slice(0, headerRow));
  const seen = new Set<string>();
  const width = Math.max(header.length, ...rows.map((row) => row.length));
  for (let column = 0; column < width; column++) {
    const cells = rows.map((row) => row[column]);
    if (column === ageColumn || isIgnoredHeader(header[column]) || (isBlank(header[column]) && cells.every(isBlank))) {
      continue;
    }
    const inGrid = withCellErrorContext(headerRow, column + 1, () => readGridColumnName(header[column], across));
    if (inGrid) {
      const name = formatGridHeader(inGrid.key, inGrid.axis, inGrid);
      gridColumns.push({ ...inGrid, values: readColumn(cells, inGrid.kind, name, firstAge, headerRow + 1) });
      continue;
    }
    const { kind, key } = withCellErrorContext(headerRow, column + 1, () => readColumnName(header[column]));
    if (seen.has(key)) throw createValueError("repeatedHeader", { name: "table", column: key });
    seen.add(key);
    const values = readColumn(cells, kind, key, firstAge, headerRow + 1);
    if (values) columns.set(key, values);
  }
  const grids = buildRateGrids(gridColumns);
  if (columns.size + grids.size === 0) throw createValueError("tableWithoutRates", {});
  const isSelect = gridColumns.some(({ axis }) => axis === "duration");
  const table = {
    name: "table",
    ...readTableSettings(grid.slice(0, headerRow), isSelect),
    firstAge,
    lastAge: firstAge + rows.length - 1,
    columns,
    ...(grids.size > 0 && { grids }),
  };
  checkExits(table, headerRow + 1);
  checkGrids(table);
  return { ...table, lastAge: computeSelectTableLastAge(table) };
}

function readAges(rows: Grid, firstRow: number, column: number): number {
  if (rows.length === 0) throw createValueError("tableWithoutRates", {});
  const firstAge = withCellErrorContext(firstRow, "age", () => ageType.read(rows[0][column], "age"));
  rows.forEach((row, offset) =>
    withCellErrorContext(firstRow + offset, "age", () => {
      const age = ageType.read(row[column], "age");
      if (age !== firstAge + offset) throw createValueError("agesNotConsecutive", { age, expected: firstAge + offset });
    }),
  );
  return firstAge;
}

export interface ColumnName {
  readonly kind: ColumnKind;
  /** `<kind>[_rg][_m|_f|_u]` */
  readonly key: string;
}

export function readColumnName(cell: Cell): ColumnName {
  const parts = parseColumnKey(normalizeText(cell), COLUMN_KINDS);
  if (!parts) throw createValueError("unknownColumn", { value: quoteCell(cell), columns: COLUMN_KINDS });
  return { kind: parts.kind, key: formatColumnKey(parts) };
}

/** Returns undefined for a column that was left unfilled, as in a template. */
function readColumn(
  cells: readonly Cell[],
  kind: ColumnKind | GridKind,
  key: string,
  firstAge: number,
  firstRow: number,
): AgeVector | undefined {
  const isSelect = kind.startsWith("select");
  const zeroIsRate = !kind.startsWith("q") && kind !== "y" && !isSelect;
  const unset = (cell: Cell): boolean =>
    zeroIsRate ? isEmpty(cell) : isBlank(cell) || (typeof cell === "string" && parseNumber(cell) === 0);
  const first = cells.findIndex((cell) => !unset(cell));
  if (first < 0) return undefined;
  let last = cells.length - 1;
  while (unset(cells[last])) last--;

  const type = CELL_TYPES[kind] ?? probabilityType;
  const values = createEmptyAgeVector();
  if (zeroIsRate && type !== trendType) values.fill(0, firstAge, firstAge + cells.length);
  let offset = first;
  try {
    for (const bounds = type.bounds ?? EMPTY_BOUNDS; offset <= last; offset++) {
      const cell = cells[offset];
      // A select table may give only every fifth age at selection.
      if (isSelect && unset(cell)) continue;
      if (isWithinBounds(bounds, cell) || (cell === 0 && kind !== "y")) values[firstAge + offset] = cell as number;
      else values[firstAge + offset] = readRequired(type, cell, `${key}(${firstAge + offset})`);
    }
  } catch (cause) {
    throw cause instanceof Refusal
      ? createValueError("inTableCell", { row: firstRow + offset + 1, column: key, cause })
      : cause;
  }
  return values;
}

function checkExits(table: TabulatedTable, firstRow: number): void {
  for (const member of ["m", "f", "u"] as const) {
    for (const rehab of [false, true]) {
      for (const [death, other] of [
        ["qa", "i"],
        ["qi", "r"],
      ] as const) {
        const [q, exit] = [
          findAgeColumn(table, death, member, rehab) ?? findAgeColumn(table, "q", member, rehab),
          findAgeColumn(table, other, member, rehab),
        ];
        for (let age = table.firstAge; q && exit && age < table.lastAge; age++) {
          if (!(q[age] + exit[age] > 1 + 1e-12)) continue;
          const column = [...table.columns].find(([, values]) => values === exit)?.[0] ?? other;
          throw createValueError("inTableCell", {
            row: firstRow + age - table.firstAge + 1,
            column,
            cause: createValueError("exitsAboveOne", { kinds: [death, other], sum: q[age] + exit[age] }),
          });
        }
      }
    }
  }
}

/** Whether the first rows of a range have the header of a table. Its figures are not looked at. */
export function hasTableHeader(head: Grid): boolean {
  const across = findAcrossSetting(head);
  const namesRates = (cell: Cell): boolean =>
    tryOrUndefined(() => readGridColumnName(cell, across) ?? readColumnName(cell)) !== undefined;
  return head.some((row) => row.some(isAgeHeader) && row.some(namesRates));
}
