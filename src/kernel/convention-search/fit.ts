import type { Job } from "../job.ts";
import { tryOrUndefined } from "../error-handling.ts";
import { computeInstalmentCoefficients, type InstalmentCoefficients } from "../valuation/instalments.ts";
import {
  type ConventionCandidate,
  countNonDefaultConventions,
  type PaymentVariant,
  type RateVariant,
} from "./conventions.ts";
import { isWithinTolerance, type OldResult } from "./old-results.ts";
import type { EvaluatorFactory } from "./evaluator.ts";

/** How well one convention reproduces the old results. Differences are absolute. */
export interface ConventionFit {
  readonly convention: ConventionCandidate;
  readonly rowsMet: number;
  readonly meetsAll: boolean;
  readonly meanDifference: number;
  readonly largestDifference: number;
}

/**
 * Fits that meet every row come first, ordered by how few defaults they change. The others are ordered by their mean
 * difference, because one mistyped row hardly affects the mean.
 */
export function compareConventionFits(a: ConventionFit, b: ConventionFit): number {
  if (a.meetsAll !== b.meetsAll) return a.meetsAll ? -1 : 1;
  const plainer = (): number => countNonDefaultConventions(a.convention) - countNonDefaultConventions(b.convention);
  return a.meetsAll
    ? plainer() || a.meanDifference - b.meanDifference
    : a.meanDifference - b.meanDifference || plainer();
}

const YEARLY = { frequency: 1, approximation: "0" } as const;
const ROWS_A_STEP = 32;

/**
 * Every benefit's value is α·A − β·B, where A and B do not depend on the way of paying. With yearly payment the value
 * is A in advance and A − B in arrears, so these two valuations are enough for all ways of paying. The sums from an
 * exact age and the values under invalidity=modified are not of this form, and are valued one by one.
 */
export class ConventionFitter {
  private readonly valuers: EvaluatorFactory;
  private readonly payments: readonly PaymentVariant[];
  private readonly tolerance: number;
  private readonly byInterest = new Map<number, InstalmentCoefficients[]>();

  constructor(valuers: EvaluatorFactory, payments: readonly PaymentVariant[], tolerance: number) {
    this.valuers = valuers;
    this.payments = payments;
    this.tolerance = tolerance;
  }

  /** One fit for each way of paying; none if the table cannot value some row under this reading. */
  *fits(reading: RateVariant, results: readonly OldResult[]): Job<ConventionFit[]> {
    const valuerFor = tryOrUndefined(() => this.valuers.of(reading));
    if (!valuerFor) return [];
    const isLinear = ({ betweenAges }: PaymentVariant): boolean =>
      betweenAges !== "exact" && !this.valuers.table.isInvalidityModified;
    const series = this.payments.find(isLinear);
    const yearlyValuers = (series ? (["advance", "arrears"] as const) : []).map((timing) =>
      valuerFor({ ...YEARLY, timing, betweenAges: series?.betweenAges }),
    );
    const exactValuers = this.payments.map((payment) => (isLinear(payment) ? undefined : valuerFor(payment)));
    const tallies = this.payments.map(() => ({ rowsMet: 0, sum: 0, largest: 0 }));
    for (const [index, result] of results.entries()) {
      if (index % ROWS_A_STEP === 0) yield index / results.length;
      const values = tryOrUndefined(() => {
        const [inAdvance, inArrears] = yearlyValuers.map((valuer) => valuer(result));
        return this.instalmentsAt(result.interest).map(
          ({ alpha, beta }, payment) =>
            exactValuers[payment]?.(result) ?? alpha * inAdvance - beta * (inAdvance - inArrears),
        );
      });
      if (!values) return [];
      values.forEach((value, payment) => {
        const difference = Math.abs(value - result.value);
        const tally = tallies[payment];
        if (isWithinTolerance(difference, this.tolerance)) tally.rowsMet++;
        tally.sum += difference;
        tally.largest = Math.max(tally.largest, difference);
      });
    }
    const { period, ageShift, invalidsRetire } = reading;
    return tallies.map(({ rowsMet, sum, largest }, payment) => {
      const { frequency, approximation, timing, betweenAges } = this.payments[payment];
      return {
        convention: { frequency, approximation, timing, period, ageShift, invalidsRetire, betweenAges },
        rowsMet,
        meetsAll: rowsMet === results.length,
        meanDifference: sum / results.length,
        largestDifference: largest,
      };
    });
  }

  private instalmentsAt(interest: number): InstalmentCoefficients[] {
    const known =
      this.byInterest.get(interest) ??
      this.payments.map(({ frequency, approximation, timing }) =>
        computeInstalmentCoefficients(interest, frequency, approximation, timing),
      );
    this.byInterest.set(interest, known);
    return known;
  }
}
