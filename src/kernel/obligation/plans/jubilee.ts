import { type Claim, createClaim, type PersonFacts } from "../claim.ts";
import { countFinalServiceMonths } from "../dates.ts";
import { defineExitKind, type ExitList } from "../exits.ts";
import type { ServiceProjection } from "../service-projection.ts";
import type { Valuation } from "../valuation.ts";
import type { BenefitPlan } from "./plan.ts";

const JUBILEE = defineExitKind("jubilee");

/** The years of service for which a jubilee is paid. */
export function getJubileeYears({ finalService }: Claim): number {
  return finalService / 12;
}

/** Each jubilee is paid on its date and never pro rata. One that is reached on the valuation date counts as paid. */
export class JubileePlan implements BenefitPlan {
  private readonly valuation: Valuation;

  constructor(valuation: Valuation) {
    this.valuation = valuation;
  }

  addClaims(facts: PersonFacts, addClaim: (claim: Claim) => void): void {
    const { person, age, pensionAge, service } = facts;
    const { plan = [], rules } = this.valuation;
    const finalService = countFinalServiceMonths(person, this.valuation);
    const loading = 1 + (rules.onCosts ?? 0);
    // Last year's provision also held the jubilees that have been paid since.
    const siblings: Claim[] | undefined = typeof person.previousProvision === "number" ? [] : undefined;
    for (const step of plan) {
      const dueMonth = Math.round(12 * step.years) - service;
      if (dueMonth <= (siblings ? -12 : 0) || service + dueMonth > finalService) continue;
      const claim = createClaim(facts, this.valuation, step.months * (person.salary ?? 0) * loading);
      claim.finalService = service + dueMonth;
      claim.projectedYears = Math.max(0, Math.min(pensionAge - age, Math.floor((dueMonth + 11) / 12)));
      claim.fixedAmount = step.amount * loading;
      claim.siblings = siblings;
      siblings?.push(claim);
      if (dueMonth > 0) addClaim(claim);
    }
  }

  addExits(claim: Claim, service: ServiceProjection, exits: ExitList): void {
    const { amount, fixedAmount } = claim;
    const { first, end, payRise, discountFactors } = service;
    const dueMonth = claim.finalService - claim.service;
    const isBeforeMidYear = first < end && dueMonth <= service.moments.months[end - 1];
    const due = amount * (payRise === 1 ? 1 : payRise ** (dueMonth / 12)) + fixedAmount;
    const probability = service.decrements.inService[isBeforeMidYear ? end - 1 : end];
    exits.add(JUBILEE, Math.floor((dueMonth - 1) / 12), dueMonth, probability, due, discountFactors.atMonth(dueMonth));
  }
}
