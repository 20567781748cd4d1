// Present values where a year's payments are worth more or less by their time from the valuation date: on a yield
// curve, or for a pension that ends on a given day.
import type { Basis } from "../tables/basis.ts";
import type { ValuationConventions } from "./conventions.ts";
import { createInterestYear, type InterestYear, limitInterestYear } from "./instalments.ts";
import { PresentValues } from "./present-values.ts";
import type { YieldCurve } from "./yield-curve.ts";

/** When pensions are paid, and how they are discounted. */
export class PaymentSchedule {
  readonly curve: YieldCurve;
  readonly frequency: number;
  readonly conventions: ValuationConventions;
  /** The time, in years from the valuation date, at which all payments end. */
  readonly endTime: number;
  /** Whether all years are alike. */
  readonly isLevel: boolean;
  private readonly byHalfYear = new Map<number, InterestYear>();

  constructor(curve: YieldCurve, frequency: number, conventions: ValuationConventions, endTime: number) {
    this.curve = curve;
    this.frequency = frequency;
    this.conventions = conventions;
    this.endTime = endTime;
    this.isLevel = curve.level !== undefined && endTime === Infinity;
  }

  /** The year that starts at `time`, which is a multiple of ½. */
  getYear(time: number): InterestYear {
    let year = this.byHalfYear.get(2 * time);
    if (year) return year;
    const { curve, frequency, conventions } = this;
    const [discount, halfDiscount] = [1, 0.5].map((term) => curve.discount(time + term) / curve.discount(time));
    year = createInterestYear(discount, halfDiscount, curve.level ?? 1 / discount - 1, frequency, conventions);
    this.byHalfYear.set(2 * time, (year = limitInterestYear(year, this.endTime - time, frequency, conventions)));
    return year;
  }
}

/** Present values for lives of each age at the valuation date. If all years are alike, that age does not matter. */
export class PresentValuesByAge {
  readonly basis: Basis;
  readonly conventions: ValuationConventions;
  readonly schedule: PaymentSchedule;
  /** The same values without a given spouse. */
  readonly shared: PresentValuesByAge | undefined;
  private readonly byHalfYear = new Map<number, PresentValues>();

  constructor(basis: Basis, conventions: ValuationConventions, schedule: PaymentSchedule, shared?: PresentValuesByAge) {
    this.basis = basis;
    this.conventions = conventions;
    this.schedule = schedule;
    this.shared = shared;
  }

  getValues(ageNow: number): PresentValues {
    const { curve, isLevel, frequency } = this.schedule;
    const level = isLevel ? curve.level : undefined;
    const key = level === undefined ? 2 * ageNow : 0;
    let values = this.byHalfYear.get(key);
    if (values) return values;
    values =
      level === undefined
        ? new ScheduledValues(this, ageNow)
        : new PresentValues(this.basis, this.conventions, level, frequency, this.shared?.getValues(ageNow));
    this.byHalfYear.set(key, values);
    return values;
  }

  /** Drops the cached vectors. */
  clear(): void {
    for (const values of this.byHalfYear.values()) values.forget();
    this.byHalfYear.clear();
  }
}

class ScheduledValues extends PresentValues {
  private readonly family: PresentValuesByAge;
  private readonly ageNow: number;

  constructor(family: PresentValuesByAge, ageNow: number) {
    const { basis, conventions, schedule, shared } = family;
    super(basis, conventions, 1 / schedule.getYear(0).discount - 1, schedule.frequency, shared?.getValues(ageNow));
    this.family = family;
    this.ageNow = ageNow;
  }

  override yearFrom(age: number): InterestYear {
    return this.family.schedule.getYear(age - this.ageNow);
  }

  override later(years: number): PresentValues {
    return this.family.getValues(this.ageNow - years);
  }
}
