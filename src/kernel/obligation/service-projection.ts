// One claim's years of service under one valuation: its decrements, with discount factors and pay.
import { DiscountFactors, type YieldCurve } from "../valuation/yield-curve.ts";
import type { Claim } from "./claim.ts";
import type { Decrements } from "./decrements.ts";
import { COMING_YEAR, createYearColumn, type YearMoments, type YearRange } from "./year-columns.ts";

const [YEAR_START_MONTHS, MID_YEAR_MONTHS] = [0, 6].map((offset) =>
  createYearColumn().map((_, index) => 12 * (index - COMING_YEAR) + offset),
);

function createMoments(factors: DiscountFactors, months: Float64Array): YearMoments {
  const discounts = createYearColumn();
  for (let index = 0; index < months.length; index++) discounts[index] = factors.atMonth(months[index]);
  return { months, discounts };
}

/** Its `moments` are those of death and invalidity. */
export class ServiceProjection implements YearRange {
  readonly discountFactors: DiscountFactors;
  readonly yearStarts: YearMoments;
  private readonly midYears: YearMoments;
  private readonly fromExactAge: YearMoments = { months: createYearColumn(), discounts: createYearColumn() };
  decrements: Decrements;
  first = 0;
  end = 0;
  moments: YearMoments;
  ages: Int32Array;
  /** What a pay of 1 today has become by each moment. */
  readonly payIndex = createYearColumn();
  /** That the spouse is alive at the start of each year. The plan sets it for a survivor's pension. */
  readonly spouseAlive = createYearColumn();
  /** 1 + the yearly growth of pay, and its square root. */
  payRise = NaN;
  payRiseToMidYear = NaN;
  /** The month of retirement, and the pay index for it. */
  finalMonth = NaN;
  finalPayIndex = NaN;
  /** The indices between which `payIndex` holds for `payRise` and a whole age. */
  private payFirst = 0;
  private payEnd = 0;

  constructor(curve: YieldCurve, decrements: Decrements) {
    this.discountFactors = new DiscountFactors(curve);
    this.yearStarts = createMoments(this.discountFactors, YEAR_START_MONTHS);
    this.moments = this.midYears = createMoments(this.discountFactors, MID_YEAR_MONTHS);
    this.decrements = decrements;
    this.ages = decrements.ages;
  }

  /** `decrements` holds the projection of `claim`. */
  project({ partOfYear, projectedYears }: Claim, decrements: Decrements, salaryGrowth: number): void {
    const { first, end } = decrements;
    this.decrements = decrements;
    this.first = first;
    this.end = end;
    this.ages = decrements.ages;
    this.moments = this.midYears;
    if (1 + salaryGrowth !== this.payRise || first < this.payFirst || end >= this.payEnd) {
      this.fillPayIndex(1 + salaryGrowth);
    }
    this.finalMonth = first === end ? decrements.from : 12 * (projectedYears - partOfYear);
    this.finalPayIndex = projectedYears === 0 ? 1 : this.payIndex[end - 1] * this.payRiseToMidYear;
    if (partOfYear > 0 && first < end) this.shiftToExactAge(partOfYear);
  }

  private fillPayIndex(rise: number): void {
    const { first, end, payIndex } = this;
    const [toMidYear, fall] = [Math.sqrt(rise), 1 / rise];
    for (let index = COMING_YEAR, pay = toMidYear; index <= end; index++, pay *= rise) payIndex[index] = pay;
    for (let index = COMING_YEAR - 1, pay = 1 / toMidYear; index >= first; index--, pay *= fall) payIndex[index] = pay;
    this.payRise = rise;
    this.payRiseToMidYear = toMidYear;
    this.payFirst = first;
    this.payEnd = end + 1;
  }

  /** The years are then years of age. The first is the rest of its year, with its exits in the middle. */
  private shiftToExactAge(partOfYear: number): void {
    const { first, end, payIndex, payRise } = this;
    const { months, discounts } = (this.moments = this.fromExactAge);
    for (let index = first; index < end; index++) {
      const shift = index === first ? partOfYear / 2 : partOfYear;
      months[index] = this.midYears.months[index] - 12 * shift;
      discounts[index] = this.discountFactors.atMonth(months[index]);
      payIndex[index] *= payRise ** -shift;
    }
    this.finalPayIndex *= payRise ** -partOfYear;
    this.payEnd = 0;
  }
}
