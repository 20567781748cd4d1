import { computeInstalmentShare, listInstalmentTimes } from "../../valuation/instalments.ts";
import type { YieldCurve } from "../../valuation/yield-curve.ts";
import { PENSION_KINDS, type PensionKind } from "../exits.ts";
import type { PensionProjection } from "./pension-projection.ts";

/** `total` also holds the payments that are no pension of one of the kinds. */
export interface CashFlowYear extends Record<PensionKind, number> {
  total: number;
  presentValue: number;
  /** In years from the valuation date. For pensions, the time at which paying the year's sum has the same value. */
  time: number;
}

interface YearSums extends Record<PensionKind, number> {
  /** Of pensions: the present value, and the sum of each amount times its time. */
  pensionValue: number;
  timedPensions: number;
  /** Of single payments: the amount, the present value, and the sum of each present value times its time. */
  single: number;
  singleValue: number;
  timedSingleValue: number;
}

/** Expected payments by year. They start the day after the valuation date. */
export class CashFlows {
  private readonly curve: YieldCurve;
  private readonly elapsed: number;
  private readonly sums: YearSums[] = [];

  /** `elapsed` is the part of the first year that lies before the valuation date. It moves only pensions. */
  constructor(curve: YieldCurve, elapsed: number) {
    this.curve = curve;
    this.elapsed = elapsed;
  }

  private getYear(index: number): YearSums {
    while (this.sums.length <= index) {
      this.sums.push({
        oldAge: 0,
        invalidity: 0,
        survivor: 0,
        pensionValue: 0,
        timedPensions: 0,
        single: 0,
        singleValue: 0,
        timedSingleValue: 0,
      });
    }
    return this.sums[index];
  }

  addPayment(yearIndex: number, time: number, amount: number, presentValue: number): void {
    const year = this.getYear(yearIndex);
    year.single += amount;
    year.singleValue += presentValue;
    year.timedSingleValue += presentValue * time;
  }

  /** Spreads each year of payments over its instalments. */
  addPensions({ schedule, inPayment }: PensionProjection): void {
    const { curve, frequency, conventions, endTime } = schedule;
    const parts = listInstalmentTimes(frequency, conventions.timing);
    const edge = conventions.timing === "arrears" ? -1e-9 : 1e-9;
    for (const kind of PENSION_KINDS) {
      inPayment[kind].atStart.forEach((atStart, halfYear) => {
        const [start, atEnd] = [halfYear / 2, inPayment[kind].atEnd[halfYear]];
        if (atStart === 0 || start >= endTime) return;
        const { alpha, beta, discount, summed } = schedule.getYear(start);
        const shortfall = inPayment[kind].shortfalls[halfYear];
        const amounts = parts.map((part, index) => {
          const amount = atStart - part * (atStart - atEnd) - (shortfall?.[index] ?? 0);
          return Math.abs(amount) < 1e-14 * Math.abs(atStart)
            ? 0
            : (amount * computeInstalmentShare(index, frequency, endTime - start)) / frequency;
        });
        const value = summed
          ? amounts.reduce((sum, amount, index) => sum + amount * discount ** parts[index], 0)
          : alpha * atStart - beta * (atStart - discount * atEnd);
        // The value from α and β is an approximation, so the discounted instalments are scaled to add up to it.
        const discounted = amounts.map((amount, index) => amount * curve.discount(start + parts[index]));
        const scale = (curve.discount(start) * value) / discounted.reduce((sum, part) => sum + part);
        amounts.forEach((amount, index) => {
          if (amount === 0) return;
          const time = start + parts[index];
          const year = this.getYear(Math.floor(this.elapsed + time + edge));
          year[kind] += amount;
          year.timedPensions += amount * time;
          year.pensionValue += scale * discounted[index];
        });
      });
    }
  }

  listYears(): CashFlowYear[] {
    return this.sums.map((sums, index) => {
      const { oldAge, invalidity, survivor, pensionValue, singleValue } = sums;
      const [pensions, presentValue] = [oldAge + invalidity + survivor, pensionValue + singleValue];
      const pensionTime =
        pensions > 0 ? findEquivalentTime(this.curve, pensionValue / pensions, sums.timedPensions / pensions) : 0;
      const time =
        presentValue === 0
          ? Math.max(0, index - this.elapsed)
          : pensionTime + (sums.timedSingleValue - pensionTime * singleValue) / presentValue;
      return { oldAge, invalidity, survivor, total: pensions + sums.single, presentValue, time };
    });
  }
}

/**
 * The time at which the curve has this discount factor, by Newton's method from the mean time of payment. If the
 * interest is too close to 0 to determine a time, the mean time is returned.
 */
function findEquivalentTime(curve: YieldCurve, discount: number, meanTime: number): number {
  let time = meanTime;
  for (let round = 0; round < 4; round++) {
    const force = Math.log(curve.discount(time) / curve.discount(time + 1e-3)) / 1e-3;
    const step = Math.log(curve.discount(time) / discount) / force;
    if (!(Math.abs(step) < 1)) return meanTime;
    if (Math.abs(step) > 1e-12) time += step;
  }
  return time;
}
