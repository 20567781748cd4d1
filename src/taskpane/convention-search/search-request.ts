// The arguments of a search, from which both the result and its formulas are made.
import type { Grid } from "../../cells/cell.ts";
import { readOldResults } from "../../functions/convention-search/old-results.ts";
import { searchConventions, searchOptions, type SearchOutcome } from "../../functions/convention-search/search.ts";
import { formatOptions, joinOptions } from "../../functions/runtime/options.ts";
import type { Job } from "../../kernel/job.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import type { Sex } from "../../kernel/tables/basis.ts";
import { type BenefitCode, isSurvivorExpectancy } from "../../kernel/valuation/benefits.ts";
import { type AnnuityBasis, resolveCallOptions } from "../state/annuity-options.ts";
import type { PaneTable } from "../state/tables.ts";

export interface SearchSettings {
  readonly benefit: BenefitCode;
  readonly valuationYear?: number;
  readonly tolerance?: number;
}

export interface SearchRequest {
  readonly table: PaneTable;
  /** Those of AVOE_RECONCILE, from `sex` to `pensionAge`. */
  readonly args: readonly [Sex, birthYear: number | undefined, interest: number, BenefitCode, pensionAge: number];
  readonly options: string;
  /** Whether a row is a survivor's benefit. */
  readonly hasSpouse: boolean;
  /** Set if the rows differ in their year of birth, so that the basis gives only the couple's age gap. */
  readonly spouseAgeGap?: number;
}

export function createSearchRequest(
  basis: AnnuityBasis,
  table: PaneTable,
  { benefit, valuationYear, tolerance }: SearchSettings,
  grid: Grid | undefined,
): SearchRequest {
  const { sex, interest, pensionAge, spouseBirthYear } = basis;
  const birthYear = valuationYear === undefined ? basis.birthYear : undefined;
  // The search itself refuses rows that cannot be read.
  const defaults = { sex, birthYear, interest, benefit, pensionAge, valuationYear };
  const rows = (grid && tryOrUndefined(() => readOldResults(grid, defaults).results)) ?? [defaults];
  const coupleRows = rows.filter((row) => isSurvivorExpectancy(row.benefit));
  const hasSpouse = coupleRows.length > 0;
  const spouseAgeGap =
    spouseBirthYear !== undefined && coupleRows.some((row) => row.birthYear !== basis.birthYear)
      ? (sex === "f" ? -1 : 1) * (spouseBirthYear - basis.birthYear)
      : undefined;
  const options = joinOptions(
    resolveCallOptions(basis, table, hasSpouse && spouseAgeGap === undefined),
    formatOptions({ spouseAgeGap, valuationYear, tolerance }),
  );
  return { table, args: [sex, birthYear, interest, benefit, pensionAge], options, hasSpouse, spouseAgeGap };
}

export function runSearch({ table: { table }, args, options }: SearchRequest, grid: Grid): Job<SearchOutcome> {
  if (table instanceof Error) throw table;
  return searchConventions(table, grid, ...args, undefined, searchOptions.read(options, "AVOE_RECONCILE"));
}
