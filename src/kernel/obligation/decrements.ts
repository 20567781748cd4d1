// Who is still in service when, and how they leave. Death and invalidity act in mid-year, and withdrawal at the end of
// a year. At the end of the last year, everyone left retires instead.
import type { AgeVector, CohortRates } from "../tables/basis.ts";
import { getRateAtAge } from "../tables/cohort.ts";
import { computeSurvivalWithinYear, type FractionalAgeAssumption } from "../tables/survival.ts";
import { getInvalidityRateAtAge } from "../valuation/modified-invalidity.ts";
import type { Claim } from "./claim.ts";
import type { Valuation } from "./valuation.ts";
import type { WithdrawalRates } from "./withdrawal.ts";
import { COMING_YEAR, createYearColumn } from "./year-columns.ts";

/** The rates of death and invalidity in service. */
export interface ActiveRates {
  readonly cohort: CohortRates;
  readonly death: AgeVector;
  readonly invalidity: AgeVector;
}

/** Rounding can put the year of an early entry one below the table. It then has the rates of the first age. */
export function clampEntryAge(age: number, { firstAge }: CohortRates): number {
  return age === firstAge - 1 ? firstAge : age;
}

/** Refuses by the name of the rate that is missing at `age`. */
function checkRates({ cohort, invalidity }: ActiveRates, age: number, pensionAge: number): void {
  getRateAtAge(cohort, "qa", age);
  getInvalidityRateAtAge(invalidity, cohort, pensionAge, age);
}

/** The factor on a year's rates of exit that gives those of its rest from `partOfYear` on. */
function computeRestShare(exitRate: number, partOfYear: number, fractional: FractionalAgeAssumption): number {
  const exit = Math.min(1, exitRate);
  return exit === 0 ? 0 : (1 - computeSurvivalWithinYear(exit, partOfYear, 1, fractional)) / exit;
}

/** One claim's years of service. Each probability is for someone who is in service in the month `from`. */
export class Decrements {
  readonly fractional: FractionalAgeAssumption;
  private readonly withdrawalRates: WithdrawalRates | undefined;
  /** Undefined if nobody dies or becomes invalid. */
  rates: ActiveRates | undefined = undefined;
  from = 0;
  /** The indices of the first year, and of the one after the last. */
  first = 0;
  end = 0;
  /** At the start of each year. The entry at `end` is for those who retire. */
  readonly inService = createYearColumn();
  readonly death = createYearColumn();
  readonly invalidity = createYearColumn();
  readonly withdrawal = createYearColumn();
  /** The age whose rates and values serve each year. */
  readonly ages = new Int32Array(this.inService.length);
  private age = -1;
  private partOfYear = 0;
  /** Withdrawal acts at the end of each year before this index. */
  private withdrawalEnd = 0;
  private serviceYears = 0;

  constructor({ withdrawal, rules }: Valuation) {
    this.fractional = rules.fractional ?? "uniform";
    this.withdrawalRates = withdrawal;
  }

  /** Does nothing if the columns already serve `claim`, as they do for members who are alike and for sensitivities. */
  project(claim: Claim, rates: ActiveRates | undefined, from: number): void {
    const { age, partOfYear, projectedYears, vestingYears } = claim;
    const end = COMING_YEAR + projectedYears;
    const first = COMING_YEAR + Math.floor(from / 12);
    const withdrawalEnd = this.withdrawalRates
      ? Math.max(first, COMING_YEAR + Math.min(projectedYears, vestingYears) - 1)
      : 0;
    const serviceYears = this.withdrawalRates?.by === "service" ? Math.floor(claim.service / 12) : 0;
    const hasSameYears = age === this.age && from === this.from && end === this.end && partOfYear === this.partOfYear;
    if (
      hasSameYears &&
      rates === this.rates &&
      withdrawalEnd === this.withdrawalEnd &&
      serviceYears === this.serviceYears
    ) {
      return;
    }
    this.rates = rates;
    this.from = from;
    this.first = first;
    this.end = end;
    this.partOfYear = partOfYear;
    this.withdrawalEnd = withdrawalEnd;
    this.serviceYears = serviceYears;
    // If a missing rate refuses the claim, the columns must not serve the next one.
    this.age = -1;
    this.fillColumns(claim);
    this.age = age;
  }

  private fillColumns({ age: ageNow, partOfYear, pensionAge }: Claim): void {
    const { rates, from, first, end, withdrawalRates, withdrawalEnd, serviceYears } = this;
    const { ages, inService: inServiceByYear, death: deaths, invalidity: invalidities, withdrawal: withdrawals } = this;
    let inService = 1;
    for (let index = first; index < end; index++) {
      const year = index - COMING_YEAR;
      let age = ageNow + year;
      let death = 0;
      let invalidity = 0;
      if (rates && index === first && year < 0) age = clampEntryAge(age, rates.cohort);
      if (rates && inService > 0 && 12 * year + 6 > from) {
        death = rates.death[age];
        invalidity = rates.invalidity[age];
        if (!(death + invalidity >= 0)) checkRates(rates, age, pensionAge);
        if (index === first && partOfYear > 0) {
          const share = computeRestShare(death + invalidity, partOfYear, this.fractional);
          death *= share;
          invalidity *= share;
        }
      }
      ages[index] = age;
      inServiceByYear[index] = inService;
      deaths[index] = inService * death;
      invalidities[index] = inService * invalidity;
      const stay = 1 - death - invalidity;
      inService = stay > 0 ? inService * stay : 0;
      const leaving =
        withdrawalRates && index < withdrawalEnd
          ? inService * withdrawalRates.at(ageNow + year, serviceYears + year)
          : 0;
      withdrawals[index] = leaving;
      inService -= leaving;
    }
    inServiceByYear[end] = inService;
  }
}
