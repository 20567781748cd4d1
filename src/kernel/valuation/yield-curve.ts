export interface SpotRate {
  /** In years, above 0. */
  readonly term: number;
  readonly rate: number;
}

/** Discount factors by time from the valuation date. */
export class YieldCurve {
  readonly spots: readonly SpotRate[];
  /** The one rate of a level curve. */
  readonly level: number | undefined;

  /** `spots` ascend by term. */
  constructor(spots: readonly SpotRate[]) {
    this.spots = spots;
    this.level = spots.every(({ rate }) => rate === spots[0].rate) ? spots[0].rate : undefined;
  }

  /** The curve with every spot rate raised by `change`. */
  shifted(change: number): YieldCurve {
    return new YieldCurve(this.spots.map(({ term, rate }) => ({ term, rate: rate + change })));
  }

  /**
   * Forward rates are constant between two terms. The first spot rate also applies to all earlier times, including the
   * past, and the last to all later times.
   */
  discount(time: number): number {
    const above = this.spots.findIndex(({ term }) => term >= time);
    if (above <= 0) return (1 + this.spots[above === 0 ? 0 : this.spots.length - 1].rate) ** -time;
    const [low, high] = [this.spots[above - 1], this.spots[above]];
    const weight = (time - low.term) / (high.term - low.term);
    return (1 + low.rate) ** (-low.term * (1 - weight)) * (1 + high.rate) ** (-high.term * weight);
  }
}

export function createFlatYieldCurve(rate: number): YieldCurve {
  return new YieldCurve([{ term: 1, rate }]);
}

const MAX_CACHED_MONTHS = 1500;

/** Discount factors, of which those for whole months are cached. */
export class DiscountFactors {
  private readonly curve: YieldCurve;
  private readonly byMonth = new Float64Array(2 * MAX_CACHED_MONTHS);

  constructor(curve: YieldCurve) {
    this.curve = curve;
  }

  /** `month` counts from the valuation date, and may be negative or fractional. */
  atMonth(month: number): number {
    const index = (month | 0) + MAX_CACHED_MONTHS;
    const factor =
      index - MAX_CACHED_MONTHS === month && Math.abs(month) < MAX_CACHED_MONTHS ? this.byMonth[index] : NaN;
    return factor > 0 ? factor : this.compute(month);
  }

  private compute(month: number): number {
    const factor = this.curve.discount(month / 12);
    if (Number.isInteger(month) && Math.abs(month) < MAX_CACHED_MONTHS) {
      this.byMonth[month + MAX_CACHED_MONTHS] = factor;
    }
    return factor;
  }
}
