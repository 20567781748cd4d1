// The sets of valuations that an option can be limited to. `optionScopeTexts` describes each of them.
import {
  type AccountingStandard,
  isShareOfClaim,
  type StaffBenefit,
  type ValuationRules,
} from "../../../kernel/obligation/valuation.ts";
import type { optionScopeTexts } from "../../../messages/year-end.ts";

export interface YearEndOptionContext {
  readonly benefit: StaffBenefit;
  readonly standard: AccountingStandard;
  readonly options: ValuationRules;
  readonly hasPlan: boolean;
}

export type ScopeName = keyof typeof optionScopeTexts;

const SCOPES: Readonly<Record<ScopeName, (context: YearEndOptionContext) => boolean>> = {
  ugb: ({ standard }) => standard === "ugb",
  teilwert: ({ standard, options }) => standard === "ugb" && options.method === "teilwert",
  notTax: ({ standard }) => standard !== "tax",
  discounted: (context) => !isShareOfClaim(context),
  premiums: (context) => SCOPES.teilwert(context) || SCOPES.taxPremiums(context),
  pension: ({ benefit }) => benefit === "pension",
  lumpSums: ({ benefit }) => benefit !== "pension",
  jubilee: ({ benefit }) => benefit === "jubilaeum",
  notJubilee: ({ benefit }) => benefit !== "jubilaeum",
  abfertigung: ({ benefit, standard }) => benefit === "abfertigung" && standard !== "tax",
  attributed: ({ benefit, standard }) => benefit !== "jubilaeum" && standard !== "tax",
  // The IFRIC decision of 2021 does not move the attribution of the statutory Abfertigung (AFRAC 20, Rz 27a).
  ownFormula(context: YearEndOptionContext): boolean {
    const { benefit, standard, options, hasPlan } = context;
    const startsLater = typeof options.attributionStart === "number" || options.attributionLast !== undefined;
    if (standard === "tax" || (startsLater && SCOPES.teilwert(context))) return false;
    return benefit === "pension" || (benefit === "abfertigung" && hasPlan && options.attributionStart !== "promise");
  },
  taxAbfertigung: isShareOfClaim,
  taxPension: ({ benefit, standard }) => benefit === "pension" && standard === "tax",
  taxJubilee: ({ benefit, standard }) => benefit === "jubilaeum" && standard === "tax",
  taxRises: (context) => SCOPES.taxPremiums(context) && !(SCOPES.jubilee(context) && context.options.jubileeDeduction),
  taxPremiums: ({ benefit, standard }) => benefit !== "abfertigung" && standard === "tax",
};

/** An undefined `scope` contains every valuation. */
export function isInScope(scope: ScopeName | undefined, context: YearEndOptionContext): boolean {
  return scope === undefined || SCOPES[scope](context);
}
