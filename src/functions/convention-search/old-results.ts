import { isBlank } from "../../cells/blanks.ts";
import type { Cell, Grid } from "../../cells/cell.ts";
import { findColumns, findHeaderRow } from "../../cells/headers.ts";
import { parseNumber } from "../../cells/numbers.ts";
import { readRows } from "../../cells/records.ts";
import { quoteCell } from "../../cells/text.ts";
import {
  calendarYearType,
  createAmountType,
  readNumber,
  sexType,
  type ValueType,
  yearlyRateType,
} from "../../cells/value-types.ts";
import { getHeaderAliases, isAgeHeader } from "../../cells/vocabulary/columns.ts";
import { readOptional, shouldUseDefault } from "../../cells/zero-or-blank.ts";
import type { OldResult } from "../../kernel/convention-search/old-results.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { annuityBenefitType, fractionalAgeType, pensionAgeType } from "../tables/member-parameters.ts";

export const MAX_OLD_RESULTS = 5000;

const NAME = "oldResults";

const SPELLINGS = getHeaderAliases(
  ["age", "value", "amount", "sex", "birthYear", "interest", "benefit", "pensionAge", "spouseBirthYear"],
  { amount: ["Jahrespension", "Jahresrente"], pensionAge: ["PA"] },
);
type Column = keyof typeof SPELLINGS;
type Columns = Record<"age" | "value", number> & Partial<Record<Column, number>>;

/** The values for rows that do not state them. */
export type OldResultDefaults = Partial<Pick<OldResult, "sex" | "birthYear" | "interest" | "spouseBirthYear">> &
  Pick<OldResult, "benefit" | "pensionAge"> & {
    readonly valuationYear?: number;
  };

export interface OldResults {
  readonly results: readonly OldResult[];
  /** The headers of columns that were not read. */
  readonly ignored: readonly string[];
}

const isNumeric = (cell: Cell): boolean =>
  typeof cell === "number" || (typeof cell === "string" && !Number.isNaN(parseNumber(cell)));

/**
 * Finds the columns by a header row that names the age. Without such a header there must be two columns, age and value.
 * Title rows may come first in both cases.
 */
function layoutOf(grid: Grid): { firstRow: number; columns: Columns; ignored: string[] } {
  const firstRow = grid.findIndex((row) => row.some((cell) => isNumeric(cell) && cell !== 0));
  const headerRow = findHeaderRow(grid, isAgeHeader);
  if (firstRow < 0) throw createValueError("noOldResults", {});
  const header = grid[headerRow] ?? [];
  const widest = grid.slice(headerRow < 0 ? firstRow : headerRow).reduce((most, row) => Math.max(most, row.length), 0);
  const body = grid.slice(headerRow < 0 ? firstRow : headerRow + 1);
  const filled = Array.from({ length: widest }, (_, column) => column).filter(
    (column) => !isBlank(header[column]) || body.some((row) => !isBlank(row[column])),
  );
  if (headerRow < 0) {
    if (filled.length !== 2) throw createValueError("oldResultsShape", { columns: filled.length });
    return { firstRow, columns: { age: filled[0], value: filled[1] }, ignored: [] };
  }
  const found = findColumns(header, NAME, SPELLINGS, ["age"]);
  const unknown = filled.filter((column) => !Object.values(found).includes(column));
  // Old workbooks head their results with an actuarial symbol, so a single unknown column is taken as the values.
  const value =
    found.value ?? (unknown.length === 1 ? unknown[0] : findColumns(header, NAME, SPELLINGS, ["value"]).value);
  const ignored = unknown.filter((column) => column !== value).map((column) => String(quoteCell(header[column])));
  return { firstRow: headerRow + 1, columns: { ...found, value }, ignored };
}

export function readOldResults(grid: Grid, defaults: OldResultDefaults): OldResults {
  const { firstRow, columns, ignored } = layoutOf(grid);
  const positive = createAmountType(1e-9);
  const figure = createAmountType();
  const results = readRows(grid, NAME, firstRow, (cells, row) => {
    const cellOf = (column: Column): Cell => cells[columns[column] ?? -1];
    /** Reads the row's cell, or returns `fallback` if it is blank. A blank cell without a fallback is refused. */
    function read<T>(column: Column, type: ValueType<T>, fallback?: T): T {
      return fallback !== undefined && shouldUseDefault(type, cellOf(column))
        ? fallback
        : type.read(cellOf(column), column);
    }
    const year = (column: Column, fallback: number | undefined): number | undefined =>
      readOptional(calendarYearType, cellOf(column), column) ?? fallback;
    const age = read("age", fractionalAgeType);
    return {
      row,
      age,
      // In a factor, text such as 12.345 has decimals. With an amount column it could be thousands, and is refused.
      value: figure.read(
        columns.amount === undefined ? readNumber(cellOf("value"), "value") : cellOf("value"),
        "value",
      ),
      amount: columns.amount === undefined ? 1 : read("amount", positive),
      sex: read("sex", sexType, defaults.sex),
      birthYear: year(
        "birthYear",
        defaults.valuationYear === undefined ? defaults.birthYear : defaults.valuationYear - Math.floor(age),
      ),
      interest: read("interest", yearlyRateType, defaults.interest),
      benefit: read("benefit", annuityBenefitType, defaults.benefit),
      pensionAge: read("pensionAge", pensionAgeType, defaults.pensionAge),
      spouseBirthYear: year("spouseBirthYear", defaults.spouseBirthYear),
    };
  });
  if (results.length > MAX_OLD_RESULTS) {
    throw createValueError("tooManyOldResults", { count: results.length, most: MAX_OLD_RESULTS });
  }
  if (results.every((result) => result.value === 0)) throw createValueError("noOldResults", {});
  return { results, ignored };
}
