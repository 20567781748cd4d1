// An annuity while a status holds, summed year by year from the valuation date.
import { createValueError } from "../../refusal.ts";
import {
  computeInstalmentCoefficients,
  listInstalmentTimes,
  type PaymentConventions,
  usesExactInstalments,
} from "../instalments.ts";
import { type LifeStatus, listBirthdaysBetween, TIME_EPSILON } from "./status.ts";
import { computeYearlyAmount, getCurrentPaymentYear, type PaymentWindow } from "./payment-window.ts";

export interface Annuity {
  readonly status: LifeStatus;
  readonly window: PaymentWindow;
  readonly interest: number;
  readonly frequency: number;
  readonly conventions: PaymentConventions & { readonly growthCarriesOver?: boolean };
}

export interface AnnuityYear {
  /** When the year starts, or 0 if it has started. */
  readonly time: number;
  /** That the status has not ended by then. Within a guarantee, that it lasted until the first payment. */
  readonly probability: number;
  readonly amount: number;
  /** The expected instalments for an amount of 1, valued at `time`. They include the probability. */
  readonly value: number;
}

/** A year is worth the sum of these weights, each times the probability of payment at its part of the year. */
type Weights = readonly { readonly part: number; readonly weight: number }[];

/** α and β treat a status as one life with uniform deaths from one year to the next. */
function seriesWeights({ interest, frequency, conventions: { approximation, timing } }: Annuity): Weights {
  const { alpha, beta } = computeInstalmentCoefficients(interest, frequency, approximation, timing);
  return [
    { part: 0, weight: alpha - beta },
    { part: 1, weight: beta / (1 + interest) },
  ];
}

/** One life's probability is a straight line on each side of its birthday, so three points serve any frequency. */
function onLines(weights: Weights, { status, window: { start } }: Annuity): Weights {
  const knots = [0, ...listBirthdaysBetween(status, start, start + 1).map((time) => time - start), 1];
  const sums = knots.map(() => 0);
  for (const { part, weight } of weights) {
    const above = part > knots[1] ? 2 : 1;
    const share = (part - knots[above - 1]) / (knots[above] - knots[above - 1]);
    sums[above - 1] += weight * (1 - share);
    sums[above] += weight * share;
  }
  return knots.map((part, index) => ({ part, weight: sums[index] }));
}

function instalmentWeights({ interest, frequency, conventions }: Annuity): Weights {
  return listInstalmentTimes(frequency, conventions.timing).map((part) => ({
    part,
    weight: (1 + interest) ** -part / frequency,
  }));
}

/** Whether an annuity that starts with a death starts at 1 and has its increases on its own anniversaries. */
function hasOwnIncreases({ status, window, conventions }: Annuity): boolean {
  return status.begun !== undefined && !conventions.growthCarriesOver && (window.growth !== 0 || window.increase !== 0);
}

/**
 * The expected amount of such an annuity, if the second life is alive: that of a year earlier with its increase, plus 1
 * times the probability that the first life has died since then.
 */
function ownAmounts(begun: (time: number) => number, window: PaymentWindow): (year: number, part: number) => number {
  const latest = new Map<number, { year: number; amount: number; begun: number }>();
  return (year, part) => {
    const known = latest.get(part) ?? { year: getCurrentPaymentYear(window) - 1, amount: 0, begun: 0 };
    while (known.year < year) {
      const now = begun(Math.max(0, window.start + ++known.year + part));
      known.amount = known.amount * (1 + window.growth) + known.begun * window.increase + now - known.begun;
      known.begun = now;
    }
    latest.set(part, known);
    return known.amount;
  };
}

/** Whether an instalment falls before the end of a span of years. One in arrears may fall on that end. */
function isBefore(due: number, end: number, { timing }: PaymentConventions): boolean {
  return due < end + (timing === "arrears" ? TIME_EPSILON : -TIME_EPSILON);
}

/** The probabilities that the sums below share. Each takes the years since the end of the deferral. */
function chancesOf({ status, window, conventions }: Annuity): {
  isDue(due: number): boolean;
  lasts(due: number): number;
  lastsAtStart(year: number): number;
} {
  const { start, term, guarantee } = window;
  if (status.begun && guarantee > 0) throw createValueError("guaranteeOnReversion", {});
  const atTime = (due: number): number => status.lasts(Math.max(0, start + due));
  return {
    isDue: (due) => isBefore(due, term, conventions) && !isBefore(due, -start, conventions),
    lasts: (due) => atTime(isBefore(due, guarantee, conventions) ? 0 : due),
    lastsAtStart: (year) => (year < term - TIME_EPSILON ? atTime(year < guarantee - TIME_EPSILON ? 0 : year) : 0),
  };
}

/** The years of payment that are still to come. */
export function computeAnnuityYears(annuity: Annuity): AnnuityYear[] {
  const { status, window, interest, frequency, conventions } = annuity;
  const { start, term, guarantee } = window;
  const { isDue, lasts, lastsAtStart } = chancesOf(annuity);
  const { begun } = status;
  const isOwn = hasOwnIncreases(annuity);
  const shareAt =
    begun && (isOwn ? ownAmounts(begun, window) : (year: number, part: number) => begun(start + year + part));
  const exactly = usesExactInstalments(frequency, conventions);
  const one = exactly || guarantee > 0 ? instalmentWeights(annuity) : [];
  const isOneLine = status.isUniform && status.birthdays.length === 1;
  const whole = !exactly ? seriesWeights(annuity) : isOneLine ? onLines(one, annuity) : one;

  const years: AnnuityYear[] = [];
  for (let year = getCurrentPaymentYear(window), probability; (probability = lastsAtStart(year)) > 0; year++) {
    const time = start + year;
    const isWhole = time > -TIME_EPSILON && year + 1 < term + TIME_EPSILON && year > guarantee - TIME_EPSILON;
    let value = 0;
    for (const { part, weight } of isWhole ? whole : one) {
      const chance = isWhole ? status.lasts(time + part) : isDue(year + part) ? lasts(year + part) : 0;
      if (chance > 0) value += weight * chance * (shareAt?.(year, part) ?? 1);
    }
    years.push({
      time: Math.max(0, time),
      probability,
      amount: isOwn ? 1 : computeYearlyAmount(window, year),
      value: time < 0 ? value * (1 + interest) ** -time : value,
    });
  }
  return years;
}

export function computeAnnuityValue(annuity: Annuity): number {
  const force = Math.log1p(annuity.interest);
  return computeAnnuityYears(annuity).reduce(
    (sum, { time, amount, value }) => sum + Math.exp(-force * time) * amount * value,
    0,
  );
}

/** Two instalments are both paid if the status has begun by the earlier one and lasts until the later one. */
export function computeAnnuityVariance(annuity: Annuity): number {
  const { status, window, interest, frequency, conventions } = annuity;
  if (hasOwnIncreases(annuity)) throw createValueError("varianceOfOwnIncreases", {});
  const { approximation = "exact" } = conventions;
  if (approximation !== "exact" && frequency > 1) {
    throw createValueError("seriesBesideExact", { approximation, option: "result=variance" });
  }
  const { isDue, lasts, lastsAtStart } = chancesOf(annuity);
  const weights = instalmentWeights(annuity);
  let [mean, square, earlier] = [0, 0, 0];
  for (let year = getCurrentPaymentYear(window); lastsAtStart(year) > 0; year++) {
    const yearly = computeYearlyAmount(window, year) * (1 + interest) ** -(window.start + year);
    for (const { part, weight } of weights) {
      if (!isDue(year + part)) continue;
      const [instalment, chance] = [yearly * weight, lasts(year + part)];
      const ifAlive = instalment * (status.begun?.(window.start + year + part) ?? 1);
      mean += chance * ifAlive;
      square += chance * instalment * (ifAlive + 2 * earlier);
      earlier += ifAlive;
    }
  }
  return Math.max(0, square - mean * mean);
}
