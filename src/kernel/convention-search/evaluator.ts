import type { Sex } from "../tables/basis.ts";
import { computeCohortKey, createBasis } from "../tables/cohort.ts";
import type { RateAdjustments, RateSource, StatedRates } from "../tables/source.ts";
import { type ValuationConventions, withSpouseBirthYear } from "../valuation/conventions.ts";
import { Model } from "../valuation/model.ts";
import type { PaymentVariant, RateVariant } from "./conventions.ts";
import type { OldResult } from "./old-results.ts";

/** A table with the options that are not searched. */
export interface ConventionSearchTable {
  readonly options: ValuationConventions & RateAdjustments;
  /** True under invalidity=modified, where the invalidity rates depend on the frequency and timing of payment. */
  readonly isInvalidityModified: boolean;
  /** Refuses a period that the table cannot give. */
  source(period: number | undefined): RateSource;
}

/** Computes our figure for the case of an old result. */
export type OldResultEvaluator = (result: OldResult) => number;

/** Makes valuers. It caches the rates of the latest period, so that all age shifts of that period share them. */
export class EvaluatorFactory {
  readonly table: ConventionSearchTable;
  private latest: { readonly period: number | undefined; readonly source: RateSource } | undefined;

  constructor(table: ConventionSearchTable) {
    this.table = table;
  }

  /** Returns a function that makes the valuer for a way of paying. All these valuers share their cohorts. */
  of({ period, ageShift, invalidsRetire }: RateVariant): (payment: PaymentVariant) => OldResultEvaluator {
    if (!this.latest || this.latest.period !== period) {
      this.latest = { period, source: remembering(this.table.source(period)) };
    }
    const options = { ...this.table.options, ageShift, invalidsRetire };
    const basis = createBasis(this.latest.source, options);
    return ({ frequency, approximation, timing, betweenAges }) => {
      const models = new Map<number | undefined, Model>();
      return ({ amount, sex, birthYear, age, interest, benefit, pensionAge, spouseBirthYear }) => {
        const model =
          models.get(spouseBirthYear) ??
          new Model(basis, { ...withSpouseBirthYear(options, spouseBirthYear), approximation, timing, betweenAges });
        models.set(spouseBirthYear, model);
        // Without a trend all birth years can share one cohort, unless the birth year is needed for the spouse's age.
        const generation = basis.generational || spouseBirthYear !== undefined ? birthYear : undefined;
        return amount * model.annuity(sex, generation, age, interest, benefit, pensionAge, frequency);
      };
    };
  }
}

function remembering(source: RateSource): RateSource {
  const known = new Map<number, StatedRates>();
  function stated(sex: Sex, birthYear: number | undefined, selectAge?: number): StatedRates {
    if (selectAge !== undefined) return source.stated(sex, birthYear, selectAge);
    const key = computeCohortKey(sex, source.generational ? birthYear : undefined);
    const rates = known.get(key) ?? source.stated(sex, birthYear);
    known.set(key, rates);
    return rates;
  }
  return { ...source, stated };
}
