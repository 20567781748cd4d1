import type { Sex } from "../tables/basis.ts";
import type { BenefitCode } from "../valuation/benefits.ts";

/** A figure from an old workbook, with the case that it was computed for. */
export interface OldResult {
  /** The number of the result's row in the user's range. */
  readonly row: number;
  readonly value: number;
  /** The yearly pension; 1 for a factor. */
  readonly amount: number;
  readonly sex: Sex;
  readonly birthYear: number | undefined;
  readonly age: number;
  readonly interest: number;
  readonly benefit: BenefitCode;
  readonly pensionAge: number;
  readonly spouseBirthYear: number | undefined;
}

/** Beyond this many decimals or significant digits, a value depends on the order of the arithmetic. */
const MAX_RESULT_DECIMALS = 8;
const MAX_RESULT_DIGITS = 10;

/** The fewest decimals that show every value in full. A trailing zero in some of them does not matter. */
export function inferDecimalCount(values: readonly number[]): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  const most = Math.max(0, Math.min(MAX_RESULT_DECIMALS, MAX_RESULT_DIGITS - Math.ceil(Math.log10(largest))));
  for (let decimals = 0; decimals < most; decimals++) {
    if (values.every((value) => Math.abs(value - Number(value.toFixed(decimals))) <= 1e-14 * Math.abs(value))) {
      return decimals;
    }
  }
  return most;
}

/** Half a unit of the last decimal. */
export function inferRoundingTolerance(values: readonly number[]): number {
  return Number(`5e-${inferDecimalCount(values) + 1}`);
}

/** A difference of exactly the tolerance counts as within it. The margin allows for floating-point error. */
export function isWithinTolerance(difference: number, tolerance: number): boolean {
  return Math.abs(difference) <= tolerance * (1 + 1e-6);
}
