import type { AgeVector } from "../tables/basis.ts";
import type { BenefitCode } from "../valuation/benefits.ts";
import { COMING_YEAR, createYearColumn, type YearRange } from "./year-columns.ts";

export const PENSION_KINDS = ["oldAge", "invalidity", "survivor"] as const;
export type PensionKind = (typeof PENSION_KINDS)[number];

export type ExitCause = "death" | "invalidity" | "withdrawal" | "retirement" | "jubilee" | "orphan" | "premium";

/** What happens in a row, and what is then paid. */
export interface ExitKind {
  /** Undefined for a pension that is already in payment. */
  readonly cause: ExitCause | undefined;
  /** Undefined for a single payment. */
  readonly pension: PensionKind | undefined;
  /** The benefit of the pension model whose value is the row's factor. */
  readonly benefit: BenefitCode | undefined;
}

export function defineExitKind(cause: ExitCause | undefined, pension?: PensionKind, benefit?: BenefitCode): ExitKind {
  return { cause, pension, benefit };
}

/** One kind of exit in each year of a range. */
export interface ExitSeries {
  kind: ExitKind;
  probabilities: Float64Array;
  /** A year's amount is `scale` × its entry. */
  amounts: Float64Array;
  scale: number;
  /** The value of 1 from the exit on, by age. Undefined for single payments. */
  factors: AgeVector | undefined;
  /** The value of all its rows. */
  value: number;
}

/** One way in which a claim can fall due. */
export interface Exit {
  readonly kind: ExitKind;
  /** The financial year. The coming one is 0. */
  readonly year: number;
  /** From the valuation date. */
  readonly month: number;
  readonly probability: number;
  /** A single payment, or a yearly pension. */
  readonly amount: number;
  /** Probability × amount × the value of 1 from then on × the discount factor to the valuation date. */
  readonly value: number;
}

const INITIAL_CAPACITY = 256;

function doubleCapacity(column: Float64Array): Float64Array<ArrayBuffer> {
  const longer = new Float64Array(2 * column.length);
  longer.set(column);
  return longer;
}

/**
 * The exits of one claim: single rows, and series with a row for each year of service. One list is filled again and
 * again, since a portfolio has millions of rows.
 */
export class ExitList {
  /** The years of the series. */
  readonly range: YearRange;
  /** The single rows, with the fields of `Exit` as columns. */
  count = 0;
  readonly kinds: ExitKind[] = [];
  years = new Float64Array(INITIAL_CAPACITY);
  months = new Float64Array(INITIAL_CAPACITY);
  probabilities = new Float64Array(INITIAL_CAPACITY);
  amounts = new Float64Array(INITIAL_CAPACITY);
  values = new Float64Array(INITIAL_CAPACITY);
  seriesCount = 0;
  readonly series: ExitSeries[] = [];
  /** If there is a series: the value of all series' rows in each year of service. */
  readonly yearValues = createYearColumn();
  /** The value of all rows. */
  presentValue = 0;

  constructor(range: YearRange) {
    this.range = range;
  }

  clear(): this {
    this.count = 0;
    this.seriesCount = 0;
    this.presentValue = 0;
    return this;
  }

  /** `unitValue` is the discounted value of an amount of 1. It may be NaN if `probability` or `amount` is 0. */
  add(kind: ExitKind, year: number, month: number, probability: number, amount: number, unitValue: number): void {
    if (probability === 0 || amount === 0) return;
    const row = this.count++;
    if (row === this.months.length) this.grow();
    this.kinds[row] = kind;
    this.years[row] = year;
    this.months[row] = month;
    this.probabilities[row] = probability;
    this.amounts[row] = amount;
    this.presentValue += this.values[row] = probability * amount * unitValue;
  }

  /** The columns are not copied, so they must stay unchanged while the list is in use. */
  addSeries(
    kind: ExitKind,
    probabilities: Float64Array,
    amounts: Float64Array,
    scale: number,
    factors?: AgeVector,
  ): void {
    const { first, end, ages } = this.range;
    const { discounts } = this.range.moments;
    const { yearValues } = this;
    const isFirst = this.seriesCount === 0;
    const series = (this.series[this.seriesCount++] ??= { kind, probabilities, amounts, scale, factors, value: 0 });
    series.kind = kind;
    series.probabilities = probabilities;
    series.amounts = amounts;
    series.scale = scale;
    series.factors = factors;
    let sum = 0;
    for (let index = first; index < end; index++) {
      const expected = probabilities[index] * scale * amounts[index];
      const value = expected === 0 ? 0 : expected * (factors ? factors[ages[index]] : 1) * discounts[index];
      yearValues[index] = isFirst ? value : yearValues[index] + value;
      sum += value;
    }
    this.presentValue += series.value = sum;
  }

  getExpectedAmount(row: number): number {
    return this.probabilities[row] * this.amounts[row];
  }

  /** Visits the rows of each series, and then the single ones. */
  forEach(visit: (exit: Exit) => void): void {
    const { first, end, ages } = this.range;
    const { months, discounts } = this.range.moments;
    for (let position = 0; position < this.seriesCount; position++) {
      const { kind, probabilities, amounts, scale, factors } = this.series[position];
      for (let index = first; index < end; index++) {
        const probability = probabilities[index];
        const amount = scale * amounts[index];
        if (probability === 0 || amount === 0) continue;
        const value = probability * amount * (factors ? factors[ages[index]] : 1) * discounts[index];
        visit({ kind, year: index - COMING_YEAR, month: months[index], probability, amount, value });
      }
    }
    for (let row = 0; row < this.count; row++) {
      const { kinds, years, months, probabilities, amounts, values } = this;
      visit({
        kind: kinds[row],
        year: years[row] | 0,
        month: months[row],
        probability: probabilities[row],
        amount: amounts[row],
        value: values[row],
      });
    }
  }

  private grow(): void {
    for (const column of ["years", "months", "probabilities", "amounts", "values"] as const) {
      this[column] = doubleCapacity(this[column]);
    }
  }
}
