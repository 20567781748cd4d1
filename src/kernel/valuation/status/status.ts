// Who must be alive for a payment. Times are in years from the valuation date.
import { computeIntegral } from "../../quadrature.ts";
import type { CohortRates, DeathKind } from "../../tables/basis.ts";
import { getRateAtAge } from "../../tables/cohort.ts";
import { computeSurvivalWithinYear, type FractionalAgeAssumption } from "../../tables/survival.ts";

/** Times closer than this are the same, so that 6.2 + 0.8 is a birthday. */
export const TIME_EPSILON = 1e-9;

/** A state of one or two lives, such as "both are alive". */
export interface LifeStatus {
  /** The probability that it has not ended. */
  lasts(time: number): number;
  /** For a status that starts with a death: the probability that it has begun, which is independent of its end. */
  readonly begun?: (time: number) => number;
  /** The first birthday of each life. The probabilities have a kink there, and every year from then on. */
  readonly birthdays: readonly number[];
  /** Whether the deaths of each life are uniform within its years of age. */
  readonly isUniform: boolean;
}

export type JointStatus = "joint" | "last" | "reversionary";

/** A life that leaves the status at the yearly rates `exitAt`. A rate is asked for only when it is needed. */
export function createLifeStatus(
  exitAt: (age: number) => number,
  age: number,
  assumption: FractionalAgeAssumption = "uniform",
): LifeStatus {
  const firstAge = Math.floor(age);
  const start = age - firstAge;
  const rates = [exitAt(firstAge)];
  /** Today, and then on each birthday. */
  const alive = [1];

  function within(year: number, to: number): number {
    if (year === rates.length) rates.push(exitAt(firstAge + year));
    return alive[year] * computeSurvivalWithinYear(rates[year], year === 0 ? start : 0, to, assumption);
  }

  function lasts(time: number): number {
    const year = Math.floor(start + time + TIME_EPSILON);
    while (alive.length <= year) {
      if (alive[alive.length - 1] === 0) return 0;
      alive.push(within(alive.length - 1, 1));
    }
    const part = start + time - year;
    return part < TIME_EPSILON || time < TIME_EPSILON || alive[year] === 0 ? alive[year] : within(year, part);
  }

  return { lasts, birthdays: [1 - start], isUniform: assumption === "uniform" };
}

/** A life whose only exit is death at one of the table's rates. */
export function createSingleLifeStatus(
  cohort: CohortRates,
  kind: DeathKind,
  age: number,
  assumption?: FractionalAgeAssumption,
): LifeStatus {
  const rates = cohort.rates(kind);
  return createLifeStatus((own) => (rates[own] >= 0 ? rates[own] : getRateAtAge(cohort, kind, own)), age, assumption);
}

/** A status of two independent lives: both alive, at least one alive, or the second alive after the first has died. */
export function createTwoLifeStatus(first: LifeStatus, second: LifeStatus, status: JointStatus): LifeStatus {
  const both = { birthdays: [...first.birthdays, ...second.birthdays], isUniform: first.isUniform };
  if (status === "reversionary") return { ...both, lasts: second.lasts, begun: (time) => 1 - first.lasts(time) };
  return {
    ...both,
    lasts(time: number): number {
      const x = first.lasts(time);
      const y = second.lasts(time);
      return status === "joint" ? x * y : x + y - x * y;
    },
  };
}

/** The birthdays strictly between two times that are at most a year apart, in order. */
export function listBirthdaysBetween({ birthdays }: LifeStatus, from: number, to: number): number[] {
  return birthdays
    .map((first) => first + Math.ceil(from + TIME_EPSILON - first))
    .filter((time) => time < to - TIME_EPSILON)
    .sort((earlier, later) => earlier - later);
}

/**
 * If deaths are not uniform, a high rate concentrates them just after a birthday. An integral is then split at ½, ¼, ⅛
 * and so on, this many times, which is fine enough for any rate.
 */
const HALVINGS = 30;

/** The integral, over at most a year, of something that is smooth but for the kinks of a status. */
export function integrateOverStatus(
  status: LifeStatus,
  integrand: (time: number) => number,
  from: number,
  to: number,
): number {
  const ends = [from, ...listBirthdaysBetween(status, from, to), to];
  const halvings = status.isUniform ? 0 : HALVINGS;
  let sum = 0;
  for (let piece = 1; piece < ends.length; piece++) {
    const [start, length] = [ends[piece - 1], ends[piece] - ends[piece - 1]];
    sum += computeIntegral(integrand, start, start + length * 2 ** -halvings);
    for (let part = 2 ** -halvings; part < 1; part *= 2) {
      sum += computeIntegral(integrand, start + length * part, start + length * 2 * part);
    }
  }
  return sum;
}
