// What each accounting standard fixes.

export const ACCOUNTING_STANDARDS = ["ugb", "tax", "ias19"] as const;
export type AccountingStandard = (typeof ACCOUNTING_STANDARDS)[number];

export type ValuationMethod = "puc" | "teilwert" | "gegenwartswert" | "shareOfClaim";

interface StandardRules {
  /** Undefined if the option `method` chooses it. */
  readonly method: ValuationMethod | undefined;
  /** Replaces `method` for the Abfertigung. */
  readonly abfertigungMethod?: ValuationMethod;
  /** Whether estimated rises of pay and pensions are anticipated. */
  readonly anticipatesGrowth: boolean;
  /** Whether a year's change is split into service cost, interest cost and experience. */
  readonly hasCosts: boolean;
}

export const STANDARD_RULES: Readonly<Record<AccountingStandard, StandardRules>> = {
  ugb: { method: undefined, anticipatesGrowth: true, hasCosts: true },
  tax: { method: "gegenwartswert", abfertigungMethod: "shareOfClaim", anticipatesGrowth: false, hasCosts: false },
  ias19: { method: "puc", anticipatesGrowth: true, hasCosts: true },
};
