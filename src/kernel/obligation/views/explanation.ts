// One claim's exits and premiums, year by year.
import type { BenefitCode, BenefitState } from "../../valuation/benefits.ts";
import { buildBenefitSchedule } from "../../valuation/schedule.ts";
import type { Claim } from "../claim.ts";
import { type Exit, type ExitCause, PENSION_KINDS, type PensionKind } from "../exits.ts";
import type { ClaimValuer } from "../methods.ts";
import type { PensionPlan } from "../plans/pension.ts";
import { isShareOfClaim } from "../valuation.ts";
import { COMING_YEAR } from "../year-columns.ts";

/** Its part of the provision is probability × amount × factor × discount × earned. */
export interface ProvisionStep {
  /** In years from the valuation date. */
  readonly time: number;
  readonly event: ExitCause | PensionKind | "claimToday";
  readonly state?: BenefitState;
  readonly probability: number;
  /** A premium is negative. */
  readonly amount: number;
  /** For a pension, what the year pays or triggers for an amount of 1, valued at its start. Otherwise 1. */
  readonly factor: number;
  readonly discount: number;
  readonly earned: number;
}

function explainPayment(valuer: ClaimValuer, claim: Claim, { kind, month, probability, amount }: Exit): ProvisionStep {
  return {
    time: month / 12,
    event: isShareOfClaim(valuer.valuation) ? "claimToday" : (kind.cause as ExitCause),
    probability,
    amount,
    factor: 1,
    discount: valuer.valuation.curve.discount(month / 12),
    earned: valuer.getEarnedShare(claim, month),
  };
}

/** A pension that starts in mid-year is shown at the start of that year, for a member who is then in service. */
function explainMidYearExit(
  valuer: ClaimValuer,
  claim: Claim,
  { kind, year, month, amount, value }: Exit,
): ProvisionStep {
  const [{ decrements, spouseAlive }, index] = [valuer.engine.service, COMING_YEAR + year];
  const probability = decrements.inService[index] * (kind.pension === "survivor" ? spouseAlive[index] : 1);
  const discount = valuer.valuation.curve.discount(year);
  const factor = value / (probability * amount * discount);
  const earned = valuer.getEarnedShare(claim, month);
  return { time: year, event: kind.pension as PensionKind, state: "a", probability, amount, factor, discount, earned };
}

/** A pension from retirement or in payment is unrolled into its years. */
function explainAnnuity(
  valuer: ClaimValuer,
  claim: Claim,
  { kind, month, probability, amount }: Exit,
): ProvisionStep[] {
  const { person, pensionAge, age } = claim;
  const [event, benefit, start] = [kind.pension as PensionKind, kind.benefit as BenefitCode, month / 12];
  const values = (valuer.engine.plan as PensionPlan).getClass(claim).getValues(event);
  return buildBenefitSchedule(values, person.sex, claim.birthYear, benefit, pensionAge, age + start).map((year) => ({
    time: start + year.year,
    event,
    state: year.state as BenefitState,
    probability: probability * year.probability,
    amount: amount * year.amount,
    factor: year.yearValue,
    discount: valuer.valuation.curve.discount(start + year.year),
    earned: valuer.getEarnedShare(claim, month),
  }));
}

function explainClaim(valuer: ClaimValuer, claim: Claim): ProvisionStep[] {
  const steps: ProvisionStep[] = [];
  valuer.valueClaim(claim).forEach((exit) => {
    const { cause, pension } = exit.kind;
    if (pension === undefined) steps.push(explainPayment(valuer, claim, exit));
    else if (cause === undefined || cause === "retirement") steps.push(...explainAnnuity(valuer, claim, exit));
    else {
      // Death and invalidity both lead to the survivor's pension, and share one row.
      const step = explainMidYearExit(valuer, claim, exit);
      const position = steps.findIndex(({ time, event }) => time === step.time && event === pension);
      const known = steps[position];
      if (known) steps[position] = { ...known, factor: known.factor + (step.factor * step.amount) / known.amount };
      else steps.push(step);
    }
  });
  const state = valuer.valuation.benefit === "pension" ? "a" : undefined;
  if (valuer.premium === 0) return steps;
  valuer.futurePremiums?.forEach((premium) => {
    steps.push({ ...explainPayment(valuer, claim, premium), state, amount: -valuer.premium * premium.amount });
  });
  return steps;
}

/** The steps of one row's claims, in order of time. */
export function explainClaims(valuer: ClaimValuer, claims: readonly Claim[]): ProvisionStep[] {
  const getRank = ({ event, state }: ProvisionStep): number =>
    state === undefined ? 0 : [...PENSION_KINDS, "premium"].indexOf(event);
  return claims
    .flatMap((claim) => explainClaim(valuer, claim))
    .filter(({ factor }) => factor !== 0)
    .sort((a, b) => a.time - b.time || getRank(a) - getRank(b));
}
