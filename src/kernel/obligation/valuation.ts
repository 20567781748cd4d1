// The assumptions of one valuation: one benefit under one standard.
import type { AgeMethod } from "../ages.ts";
import type { SerialDay } from "../calendar.ts";
import type { PensionAgeRule } from "../pension-age.ts";
import type { Basis } from "../tables/basis.ts";
import type { ValuationConventions } from "../valuation/conventions.ts";
import type { WithdrawalRates } from "./withdrawal.ts";
import type { YieldCurve } from "../valuation/yield-curve.ts";
import { ACCOUNTING_STANDARDS, type AccountingStandard, STANDARD_RULES, type ValuationMethod } from "./standards.ts";

export const STAFF_BENEFITS = ["pension", "abfertigung", "jubilaeum"] as const;
export type StaffBenefit = (typeof STAFF_BENEFITS)[number];

export { ACCOUNTING_STANDARDS, type AccountingStandard };

/** What is due after `years` of service: `months` of pay and a fixed `amount`. */
export interface PlanStep {
  readonly years: number;
  readonly months: number;
  readonly amount: number;
}

/** The options of a valuation. docs/reference.md explains each of them. */
export interface ValuationRules extends ValuationConventions {
  readonly method?: "puc" | "teilwert";
  readonly premium?: "level" | "salary";
  readonly pensionAge?: PensionAgeRule | number;
  readonly ageMethod?: AgeMethod;
  readonly entryAge?: "service" | "birthday";
  readonly frequency?: number;
  readonly salaryGrowth?: number;
  readonly salariesPerYear?: number;
  readonly invalidityShare?: number;
  readonly survivorShare?: number;
  readonly endAge?: number;
  readonly vestingYears?: number;
  readonly attribution?: "exit" | number;
  readonly attributionStart?: "entry" | "promise" | number;
  readonly attributionEnd?: number;
  readonly attributionLast?: number;
  readonly dependants?: number;
  readonly paidLeavers?: number;
  readonly onCosts?: number;
  readonly decrements?: boolean;
  readonly taxShare?: number;
  readonly taxShareFrom50?: number;
  readonly taxStart?: "year" | "date";
  readonly pensionGrowthAgreed?: boolean;
  readonly pastSalaryGrowth?: number;
  readonly jubileeDeduction?: number;
  readonly jubileesSince?: SerialDay;
}

/** The defaults that are neither 0 nor a figure of law. */
export const DEFAULT_VALUATION_RULES = {
  frequency: 12,
  salariesPerYear: 14,
  dependants: 1,
  pensionAge: "standard",
} as const;

export interface Valuation {
  readonly date: SerialDay;
  readonly benefit: StaffBenefit;
  readonly standard: AccountingStandard;
  /** Absent if nobody is taken to die or become invalid. */
  readonly basis: Basis | undefined;
  readonly curve: YieldCurve;
  readonly withdrawal: WithdrawalRates | undefined;
  /** In ascending order of years. */
  readonly plan: readonly PlanStep[] | undefined;
  readonly rules: ValuationRules;
  /** Set if no growth of pay is anticipated, although the standard would. */
  readonly isPayFrozen?: boolean;
  /** What a sensitivity adds to each member's growth rates. */
  readonly shifts?: { readonly salaryGrowth?: number; readonly growth?: number };
}

export function getValuationMethod({
  benefit,
  standard,
  rules,
}: Pick<Valuation, "benefit" | "standard"> & Partial<Pick<Valuation, "rules">>): ValuationMethod {
  const { method, abfertigungMethod } = STANDARD_RULES[standard];
  return (benefit === "abfertigung" ? abfertigungMethod : undefined) ?? method ?? rules?.method ?? "puc";
}

/** Whether the provision is the present value less that of future premiums. */
export function hasPremiums(valuation: Valuation): boolean {
  const method = getValuationMethod(valuation);
  return method === "teilwert" || method === "gegenwartswert";
}

/** Tax law takes a share of today's Abfertigung, so nothing is projected or discounted. */
export function isShareOfClaim({ benefit, standard }: Pick<Valuation, "benefit" | "standard">): boolean {
  return getValuationMethod({ benefit, standard }) === "shareOfClaim";
}

/** Returns the growth of pay that `valuation` anticipates for a claim's own rate. Tax law anticipates none. */
export function createSalaryGrowthRule({ standard, isPayFrozen, shifts }: Valuation): (rate: number) => number {
  const isAnticipated = STANDARD_RULES[standard].anticipatesGrowth && !isPayFrozen;
  const shift = shifts?.salaryGrowth ?? 0;
  return (rate) => (isAnticipated && !Number.isNaN(rate) ? rate + shift : 0);
}
