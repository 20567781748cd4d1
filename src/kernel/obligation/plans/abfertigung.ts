import { getAustrianLaw } from "../../law.ts";
import { type Claim, createClaim, type PersonFacts, setAccrualPeriod } from "../claim.ts";
import { countFinalServiceMonths, countServiceMonths } from "../dates.ts";
import { defineExitKind, type ExitList } from "../exits.ts";
import { computeYearlySalary } from "../person.ts";
import type { ServiceProjection } from "../service-projection.ts";
import { DEFAULT_VALUATION_RULES, isShareOfClaim, type PlanStep, type Valuation } from "../valuation.ts";
import { COMING_YEAR, createYearColumn } from "../year-columns.ts";
import type { BenefitPlan } from "./plan.ts";

const [DEATH, INVALIDITY, WITHDRAWAL, RETIREMENT] = (["death", "invalidity", "withdrawal", "retirement"] as const).map(
  (cause) => defineExitKind(cause),
);

/** Due in full on retirement and invalidity, and in part on death with dependent heirs. */
export class AbfertigungPlan implements BenefitPlan {
  private readonly valuation: Valuation;
  private readonly scale: readonly PlanStep[];
  readonly shareOnDeath: number;
  private readonly isDueToday: boolean;
  private readonly amounts = createYearColumn();
  private readonly withHeirs = createYearColumn();

  constructor(valuation: Valuation) {
    const law = getAustrianLaw(valuation.date);
    this.valuation = valuation;
    this.scale = valuation.plan ?? law.abfertigungScale.steps.map(([years, months]) => ({ years, months, amount: 0 }));
    this.shareOnDeath = law.abfertigungOnDeath.share;
    this.isDueToday = isShareOfClaim(valuation);
  }

  addClaims(facts: PersonFacts, addClaim: (claim: Claim) => void): void {
    const { person, age, pensionAge, service } = facts;
    const { valuation, isDueToday } = this;
    const claim = createClaim(facts, valuation, computeYearlySalary(person, valuation.rules) / 12);
    claim.finalService = isDueToday ? service : countFinalServiceMonths(person, valuation);
    claim.projectedYears = isDueToday ? 0 : Math.max(0, pensionAge - age);
    setAccrualPeriod(claim, valuation);
    if (person.frozen !== undefined) {
      const frozenService = countServiceMonths(person, person.frozen);
      claim.finalService = Math.min(claim.finalService, frozenService);
      claim.accrualEnd = Math.min(claim.accrualEnd, frozenService - service);
    }
    addClaim(claim);
  }

  /** The Abfertigung for leaving with `serviceMonths`, when pay has grown to `payIndex`. */
  computeAmount(claim: Claim, serviceMonths: number, payIndex: number): number {
    const { scale } = this;
    const months = Math.min(serviceMonths, claim.finalService);
    let step = scale.length - 1;
    while (step >= 0 && 12 * scale[step].years > months) step--;
    return step < 0 ? 0 : scale[step].months * payIndex * claim.amount + scale[step].amount;
  }

  addExits(claim: Claim, service: ServiceProjection, exits: ExitList): void {
    const { dependants = DEFAULT_VALUATION_RULES.dependants, paidLeavers = 0 } = this.valuation.rules;
    const { first, end, payIndex, decrements, discountFactors, finalMonth } = service;
    const { months } = service.moments;
    const { amounts, withHeirs } = this;
    for (let index = first; index < end; index++) {
      amounts[index] = this.computeAmount(claim, claim.service + months[index], payIndex[index]);
      withHeirs[index] = dependants * decrements.death[index];
    }
    exits.addSeries(DEATH, withHeirs, amounts, this.shareOnDeath);
    exits.addSeries(INVALIDITY, decrements.invalidity, amounts, 1);
    for (let index = first; index < end && paidLeavers > 0; index++) {
      const month = months[index] + 6;
      const amount = this.computeAmount(claim, claim.service + month, payIndex[index] * service.payRiseToMidYear);
      const probability = decrements.withdrawal[index] * paidLeavers;
      exits.add(WITHDRAWAL, index - COMING_YEAR, month, probability, amount, discountFactors.atMonth(month));
    }
    const amount = this.computeAmount(claim, claim.finalService, service.finalPayIndex);
    const year = Math.max(0, claim.projectedYears - 1);
    exits.add(RETIREMENT, year, finalMonth, decrements.inService[end], amount, discountFactors.atMonth(finalMonth));
  }
}
