// What may be asked of any annuity or assurance: its value, its variance, its level net premium and its reserve.
import { createValueError } from "../../refusal.ts";
import { checkWholeYears } from "../conventions.ts";
import type { PaymentConventions } from "../instalments.ts";
import { type Annuity, computeAnnuityValue, computeAnnuityVariance } from "./annuity.ts";
import { type Assurance, computeAssuranceValue, computeAssuranceVariance } from "./assurance.ts";
import type { LifeStatus } from "./status.ts";
import { createPaymentWindow } from "./payment-window.ts";

/** A benefit as seen from one date. */
export interface Policy {
  value(): number;
  variance(): number;
  /** Who pays premiums, and until which time at most. */
  payers(): { readonly status: LifeStatus; readonly until?: number };
  /** The years of premiums, from the entry, unless the user gives them. */
  readonly premiumTerm: number;
}

/**
 * Makes the policy for lives who are `younger` years younger than today, and who entered it `elapsed` years before
 * that.
 */
export type PolicyFactory = (younger: number, elapsed: number) => Policy;

export interface PolicyOptions extends PaymentConventions {
  readonly result?: "value" | "variance" | "premium" | "reserve";
  readonly entryAge?: number;
  readonly premiumTerm?: number;
  readonly premiumFrequency?: number;
}

export function checkPolicyOptions(options: PolicyOptions): void {
  const { result = "value", entryAge } = options;
  if ((result === "reserve") !== (entryAge !== undefined)) throw createValueError("reserveAndEntryAge", {});
  const key = (["premiumTerm", "premiumFrequency"] as const).find((own) => options[own] !== undefined);
  if (key && result !== "premium" && result !== "reserve") throw createValueError("optionNeedsPremiums", { key });
  checkWholeYears(options, ["entryAge", "premiumTerm"]);
}

/** A deferred annuity is paid for during its deferral, and one that starts with a death for as long as both live. */
export function createAnnuityPolicy(
  annuity: Annuity,
  deferral: number = 0,
  payers: ReturnType<Policy["payers"]> = annuity,
): Policy {
  const { status, window } = annuity;
  return {
    value: () => computeAnnuityValue(annuity),
    variance: () => computeAnnuityVariance(annuity),
    payers: () => payers,
    premiumTerm: status.begun ? deferral + window.term : deferral,
  };
}

export function createAssurancePolicy(assurance: Assurance, deferral: number = 0): Policy {
  return {
    value: () => computeAssuranceValue(assurance),
    variance: () => computeAssuranceVariance(assurance),
    payers: () => assurance,
    premiumTerm: deferral + assurance.window.term,
  };
}

/** The value of the premiums of 1 a year that are still to come. They are paid in advance. */
function premiumsToCome(policy: Policy, elapsed: number, interest: number, options: PolicyOptions): number {
  const { premiumTerm = policy.premiumTerm, premiumFrequency = 1 } = options;
  if (premiumTerm === 0) throw createValueError("premiumTermNeeded", {});
  const { status, until } = policy.payers();
  return computeAnnuityValue({
    status,
    window: createPaymentWindow({ term: premiumTerm }, elapsed, until),
    interest,
    frequency: premiumFrequency,
    conventions: { ...options, timing: "advance" },
  });
}

function premiumOf(policy: Policy, interest: number, options: PolicyOptions): number {
  const premiums = premiumsToCome(policy, 0, interest, options);
  if (premiums === 0) throw createValueError("noPremiumsLeft", {});
  return policy.value() / premiums;
}

/** `age` is today's age of the first life. A reserve is that before the premium due today, with all lives alive. */
export function computePolicyResult(
  policyAt: PolicyFactory,
  age: number,
  interest: number,
  options: PolicyOptions,
): number {
  const { result = "value", entryAge = age } = options;
  if (entryAge > age) throw createValueError("entryAfterAge", { entryAge, age });
  const elapsed = age - entryAge;
  const today = policyAt(0, elapsed);
  if (result === "value") return today.value();
  if (result === "variance") return today.variance();
  const premium = premiumOf(elapsed === 0 ? today : policyAt(elapsed, 0), interest, options);
  if (result === "premium") return premium;
  return elapsed === 0 ? 0 : today.value() - premium * premiumsToCome(today, elapsed, interest, options);
}
