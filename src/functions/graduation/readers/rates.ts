import type { Cell, Grid } from "../../../cells/cell.ts";
import { findColumns } from "../../../cells/headers.ts";
import { readRows } from "../../../cells/records.ts";
import { normalizeText } from "../../../cells/text.ts";
import { probabilityType } from "../../../cells/value-types.ts";
import { HEADER_WORDS } from "../../../cells/vocabulary/columns.ts";
import { readOptional } from "../../../cells/zero-or-blank.ts";
import { createValueError } from "../../../kernel/refusal.ts";
import { DEATH_KINDS } from "../../../kernel/tables/basis.ts";
import { tryOrUndefined } from "../../../kernel/error-handling.ts";
import { ageType } from "../../tables/member-parameters.ts";
import { readColumnName } from "../../tables/table-range.ts";
import { assertUniqueRecordKeys, countType, findAgeHeaderRow, type NumberedRow } from "./rows.ts";

export interface RateRow extends NumberedRow {
  readonly age: number;
  readonly q: number;
  readonly weight: number;
}

export interface DeathRateColumn {
  /** The header of the rates, such as `q` or `qp_m`. */
  readonly column: string;
  /** Sorted by age. */
  readonly rows: readonly RateRow[];
}

const RATE_SPELLINGS = ["q", "qx", ...DEATH_KINDS].flatMap((kind) =>
  ["", "_m", "_f", "_w", "_u"].map((suffix) => kind + suffix),
);

/**
 * Reads one column of death rates by age. As in a table, blanks and zeros at either end mean that the rate is
 * not defined at those ages.
 */
export function readDeathRates(grid: Grid, name: string): DeathRateColumn {
  const headerRow = findAgeHeaderRow(grid, name);
  const columns = findColumns(
    grid[headerRow],
    name,
    { age: HEADER_WORDS.age, q: RATE_SPELLINGS, weight: HEADER_WORDS.weight },
    ["age", "q"],
  );
  const rows = readRows(grid, name, headerRow + 1, (cells, row) => {
    const weight = columns.weight === undefined ? 1 : (readOptional(countType, cells[columns.weight], "weight") ?? 0);
    return {
      row,
      age: ageType.read(cells[columns.age], "age"),
      q: readOptional(probabilityType, cells[columns.q], "q") ?? 0,
      weight,
    };
  }).sort((a, b) => a.age - b.age);
  assertUniqueRecordKeys(rows, name, ["age"]);
  const defined = rows.map((rate) => rate.q > 0);
  if (!defined.includes(true)) throw createValueError("noCounts", { name });
  return {
    column: normalizeText(grid[headerRow][columns.q]),
    rows: rows.slice(defined.indexOf(true), defined.lastIndexOf(true) + 1),
  };
}

/**
 * Reads rates for a function that returns a table of these rates alone. Other table columns, such as a trend or
 * invalidity, are refused because they would be lost unnoticed.
 */
export function readSingleRateColumn(grid: Grid, name: string): DeathRateColumn {
  const rates = readDeathRates(grid, name);
  const isTableColumn = (cell: Cell): boolean => tryOrUndefined(() => readColumnName(cell)) !== undefined;
  const other = grid[findAgeHeaderRow(grid, name)].find(
    (cell) => normalizeText(cell) !== rates.column && isTableColumn(cell),
  );
  if (other !== undefined) {
    throw createValueError("columnWouldBeLost", { name, column: normalizeText(other), kept: rates.column });
  }
  return rates;
}

/** Refuses a rate of 0. Call this before taking the logarithms of the rates. */
export function assertPositiveRates(rows: readonly RateRow[], name: string): void {
  const zero = rows.find((rate) => rate.q === 0);
  if (zero) {
    throw createValueError("inRow", {
      name,
      row: zero.row,
      cause: createValueError("notPositiveForLog", { value: 0 }),
    });
  }
}
