// Projected unit credit, a level premium and a share of today's claim, each as a sum over a claim's exits.
import { computeAgeAtDate } from "../ages.ts";
import { getAustrianLaw } from "../law.ts";
import { type Claim, computeEarnedShare, computePremiumStart } from "./claim.ts";
import type { ObligationEngine } from "./engine.ts";
import type { ExitList } from "./exits.ts";
import { PremiumCalculator } from "./premiums.ts";
import type { ValuationMethod } from "./standards.ts";
import { createSalaryGrowthRule, getValuationMethod, hasPremiums, type Valuation } from "./valuation.ts";

/** Values one claim after the other under the method of one valuation. Each call overwrites the figures. */
export class ClaimValuer {
  readonly engine: ObligationEngine;
  readonly valuation: Valuation;
  private readonly method: ValuationMethod;
  private readonly premiums: PremiumCalculator | undefined;
  readonly getSalaryGrowth: (rate: number) => number;
  provision = 0;
  /** What the coming year earns, valued at its start. */
  earnedInYear = 0;
  /** The premium for a whole coming year. */
  premium = 0;
  /** The premiums of 1 that are still to come. Undefined under a method or for a claim without premiums. */
  futurePremiums: ExitList | undefined = undefined;

  constructor(engine: ObligationEngine, valuation: Valuation = engine.valuation) {
    this.engine = engine;
    this.valuation = valuation;
    this.method = getValuationMethod(valuation);
    this.getSalaryGrowth = createSalaryGrowthRule(valuation);
    this.premiums = hasPremiums(valuation) ? new PremiumCalculator(engine, valuation) : undefined;
  }

  /** The exits from today on. */
  listExits(claim: Claim): ExitList {
    return this.engine.listExits(claim, 0, this.getSalaryGrowth(claim.salaryGrowth));
  }

  /** Sets the figures, and returns the exits from today on. */
  valueClaim(claim: Claim): ExitList {
    this.setPremium(claim);
    return this.valueExits(claim, this.listExits(claim));
  }

  /** The first step of `valueClaim`. It overwrites the engine's exits. */
  setPremium(claim: Claim): void {
    this.premium = claim.isAccruing && this.premiums ? this.premiums.computePremium(claim) : 0;
  }

  /** The last step. `exits` may come from another valuer of the engine that has the same growth of pay. */
  valueExits(claim: Claim, exits: ExitList): ExitList {
    const premiums = claim.isAccruing ? this.premiums : undefined;
    this.futurePremiums = undefined;
    this.earnedInYear = 0;
    if (premiums) this.deductPremiums(claim, exits, premiums.listPremiums(claim));
    else if (claim.isAccruing && this.method === "puc") this.attributeToService(claim, exits);
    else this.provision = exits.presentValue * this.getEarnedShare(claim, 0);
    return exits;
  }

  /** The share that counts in the provision of a row which falls due in `month`. */
  getEarnedShare(claim: Claim, month: number): number {
    if (!claim.isAccruing) return 1;
    const { date, rules } = this.valuation;
    if (this.method === "puc") return computeEarnedShare(claim.accrualStart, claim.accrualEnd, month, 0);
    if (this.method !== "shareOfClaim") return 1 - (rules.jubileeDeduction ?? 0);
    const { share, olderShare, olderFrom } = getAustrianLaw(date).abfertigungForTax;
    return computeAgeAtDate(claim.person.birth, date + 1, "last") >= olderFrom
      ? (rules.taxShareFrom50 ?? olderShare)
      : (rules.taxShare ?? share);
  }

  private attributeToService(claim: Claim, exits: ExitList): void {
    this.provision = 0;
    this.addEarned(claim, 0, exits.count, exits.months, exits.values);
    const { first, end, moments } = exits.range;
    if (exits.seriesCount > 0) this.addEarned(claim, first, end, moments.months, exits.yearValues);
  }

  private addEarned(
    { accrualStart, accrualEnd }: Claim,
    first: number,
    end: number,
    months: Float64Array,
    values: Float64Array,
  ): void {
    let earned = 0;
    let byYearEnd = 0;
    for (let index = first; index < end; index++) {
      earned += values[index] * computeEarnedShare(accrualStart, accrualEnd, months[index], 0);
      byYearEnd += values[index] * computeEarnedShare(accrualStart, accrualEnd, months[index], 12);
    }
    this.provision += earned;
    this.earnedInYear += byYearEnd - earned;
  }

  private deductPremiums(claim: Claim, { presentValue }: ExitList, premiums: ExitList): void {
    let reserve = presentValue - this.premium * premiums.presentValue;
    // The cover of a pension with `endDate` falls, so its level premium can exceed what is left to finance.
    if (reserve * claim.amount < 0 && claim.person.endDate !== undefined) {
      this.premium = presentValue / premiums.presentValue;
      reserve = 0;
    }
    const { valuation, premium } = this;
    // Premiums that begin today balance the claim, and leave only a rounding error.
    const isNew = Math.abs(reserve) < 1e-9 * Math.abs(presentValue) && computePremiumStart(claim, valuation) === 0;
    const share = this.getEarnedShare(claim, 0);
    this.provision = isNew ? 0 : share * reserve;
    this.earnedInYear = premiums.count > 0 ? share * premium * premiums.amounts[0] : 0;
    this.futurePremiums = premiums;
  }
}
