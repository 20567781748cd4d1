// The one engine behind every valuation: it lists a claim's exits and premiums. Methods and views are sums over them.
import { createValueError } from "../refusal.ts";
import { computeSurvivalWithinYear } from "../tables/survival.ts";
import type { PresentValues } from "../valuation/present-values.ts";
import type { DiscountFactors } from "../valuation/yield-curve.ts";
import type { Claim } from "./claim.ts";
import { type ActiveRates, Decrements } from "./decrements.ts";
import { defineExitKind, ExitList } from "./exits.ts";
import { AbfertigungPlan } from "./plans/abfertigung.ts";
import { JubileePlan } from "./plans/jubilee.ts";
import { PensionPlan } from "./plans/pension.ts";
import { PensionValues } from "./plans/pension-values.ts";
import type { BenefitPlan, ComingYear } from "./plans/plan.ts";
import { ServiceProjection } from "./service-projection.ts";
import type { StaffBenefit, Valuation } from "./valuation.ts";
import { COMING_YEAR, createYearColumn } from "./year-columns.ts";

const PLANS: Readonly<Record<StaffBenefit, new (valuation: Valuation) => BenefitPlan>> = {
  pension: PensionPlan,
  abfertigung: AbfertigungPlan,
  jubilaeum: JubileePlan,
};

const PREMIUM = defineExitKind("premium");

export function createBenefitPlan(valuation: Valuation): BenefitPlan {
  return new PLANS[valuation.benefit](valuation);
}

/** The decrements of valuations on one basis: from today on, and from an earlier month. */
interface SharedDecrements {
  readonly ratesByCohort: Map<number, ActiveRates>;
  readonly fromToday: Decrements;
  readonly fromPast: Decrements;
}

const LEVEL = createYearColumn().fill(1);

/** Serves all valuations that differ from its own at most in their method and their growth of pay. */
export class ObligationEngine {
  readonly valuation: Valuation;
  readonly plan: BenefitPlan;
  readonly discounts: DiscountFactors;
  /** The projection behind the latest list of exits. */
  readonly service: ServiceProjection;
  private readonly shared: SharedDecrements;
  private readonly exits: ExitList;
  private readonly premiumYears: { first: number; end: number } & ExitList["range"];
  private readonly premiums: ExitList;
  private levelPensions: PensionValues | undefined = undefined;

  /**
   * `base` is the engine of a valuation that differs at most in `basis`, `curve` and `shifts`. The two share what they
   * have in common, if they value one claim after the other in step.
   */
  constructor(valuation: Valuation, base?: ObligationEngine) {
    const sameBasis = base?.valuation.basis === valuation.basis ? base : undefined;
    const hasSameAnnuities =
      sameBasis?.valuation.curve === valuation.curve && sameBasis.valuation.shifts?.growth === valuation.shifts?.growth;
    this.valuation = valuation;
    this.plan = hasSameAnnuities ? sameBasis.plan : createBenefitPlan(valuation);
    this.shared = sameBasis?.shared ?? {
      ratesByCohort: new Map(),
      fromToday: new Decrements(valuation),
      fromPast: new Decrements(valuation),
    };
    this.service = new ServiceProjection(valuation.curve, this.shared.fromToday);
    this.discounts = this.service.discountFactors;
    this.exits = new ExitList(this.service);
    this.premiumYears = { first: 0, end: 0, moments: this.service.yearStarts, ages: this.service.ages };
    this.premiums = new ExitList(this.premiumYears);
  }

  /** Undefined if no rates are needed from the month `from` on. */
  getRates(claim: Claim, from: number): ActiveRates | undefined {
    const { basis } = this.valuation;
    if (!basis || (from === 0 && claim.projectedYears === 0)) return undefined;
    const known = this.shared.ratesByCohort.get(claim.cohortKey);
    if (known) return known;
    const cohort = basis.cohort(claim.person.sex, claim.birthYear);
    const death = cohort.rates("qa");
    if (cohort.isInvalidityModified) {
      return { cohort, death, invalidity: this.getAnnuities(claim).invalidityRates(cohort, claim.pensionAge) };
    }
    const rates = { cohort, death, invalidity: cohort.rates("i") };
    this.shared.ratesByCohort.set(claim.cohortKey, rates);
    return rates;
  }

  /** The modified invalidity rate depends on the invalid's annuity. Beside a lump sum, that one does not grow. */
  private getAnnuities(claim: Claim): PresentValues {
    if (this.plan instanceof PensionPlan) return this.plan.getClass(claim).ownValues;
    return (this.levelPensions ??= new PensionValues(this.valuation, 0, Infinity)).getOwnValues(claim);
  }

  /** The exits of someone who is in service in the month `from`. The next call overwrites the list. */
  listExits(claim: Claim, from: number, salaryGrowth: number): ExitList {
    const { service, exits } = this;
    const decrements = from === 0 ? this.shared.fromToday : this.shared.fromPast;
    decrements.project(claim, this.getRates(claim, from), from);
    service.project(claim, decrements, salaryGrowth);
    this.plan.addExits(claim, service, exits.clear());
    if (!Number.isFinite(exits.presentValue)) throw createValueError("notFinite", {});
    return exits;
  }

  /**
   * The premiums that go with the latest exits: at the start of each year in service before `endMonth`. A whole
   * coming year has 1, and a broken year its share. From an exact age they fall on the valuation date's anniversaries.
   */
  listPremiums(claim: Claim, endMonth: number, growsWithPay: boolean): ExitList {
    const { service, premiumYears } = this;
    const { from, first, inService } = service.decrements;
    const premiums = this.premiums.clear();
    if (from >= endMonth) return premiums;
    this.addPremium(claim, first, from, endMonth, growsWithPay);
    // The whole years in between form a series.
    premiumYears.first = first + 1;
    premiumYears.end =
      claim.partOfYear > 0
        ? first + 1
        : Math.max(first + 1, Math.min(service.end, COMING_YEAR + Math.floor(endMonth / 12)));
    premiums.addSeries(
      PREMIUM,
      inService,
      growsWithPay ? service.payIndex : LEVEL,
      growsWithPay ? 1 / service.payRiseToMidYear : 1,
    );
    for (let index = premiumYears.end; 12 * (index - COMING_YEAR) < endMonth; index++) {
      this.addPremium(claim, index, 12 * (index - COMING_YEAR), endMonth, growsWithPay);
    }
    return premiums;
  }

  /** The premium of the year with `index`, which is paid in `month`. */
  private addPremium(
    { partOfYear }: Claim,
    index: number,
    month: number,
    endMonth: number,
    growsWithPay: boolean,
  ): void {
    const { first, end, inService, ages, rates, fractional } = this.service.decrements;
    const year = index - COMING_YEAR;
    let share = (Math.min(endMonth, 12 * year + 12) - month) / 12;
    let probability = inService[index < end ? index : end];
    if (partOfYear > 0 && index === end - 1) share -= partOfYear;
    if (partOfYear > 0 && index > first && probability > 0 && rates) {
      const exit = Math.min(1, rates.death[ages[index]] + rates.invalidity[ages[index]]);
      probability *= computeSurvivalWithinYear(exit, 0, partOfYear, fractional);
    }
    const amount = growsWithPay ? share * this.service.payRise ** year : share;
    this.premiums.add(PREMIUM, year, month, probability, amount, this.discounts.atMonth(month));
  }

  /** Sets `comingYear` from `exits`, which must be listed from month 0. */
  sumComingYear(claim: Claim, exits: ExitList, comingYear: ComingYear): void {
    let payments = 0;
    let value = 0;
    for (let row = 0; row < exits.count; row++) {
      if (exits.years[row] !== 0 || exits.kinds[row].pension !== undefined) continue;
      payments += exits.getExpectedAmount(row);
      value += exits.values[row];
    }
    for (let position = 0; position < exits.seriesCount && claim.projectedYears > 0; position++) {
      const { kind, probabilities, amounts, scale } = exits.series[position];
      if (kind.pension !== undefined) continue;
      const expected = probabilities[COMING_YEAR] * scale * amounts[COMING_YEAR];
      payments += expected;
      value += expected * this.service.moments.discounts[COMING_YEAR];
    }
    comingYear.payments = payments;
    comingYear.interestOnPayments = payments === 0 ? 0 : value / this.discounts.atMonth(12) - payments;
    this.plan.addPensionPayments?.(claim, exits, comingYear);
  }
}
