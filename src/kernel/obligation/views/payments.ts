// The expected payments behind the exits, by year. Their present value is that of the exits.
import type { Job } from "../../job.ts";
import type { AgeVector } from "../../tables/basis.ts";
import { createConstantAgeVector } from "../../tables/age-vector.ts";
import type { Claim } from "../claim.ts";
import { ObligationEngine } from "../engine.ts";
import type { ExitKind } from "../exits.ts";
import type { PensionPlan } from "../plans/pension.ts";
import type { PensionClass } from "../plans/pension-class.ts";
import { assertNoErrors, type Portfolio, type RowErrorFactory, visitClaims } from "../portfolio.ts";
import { ClaimValuer } from "../methods.ts";
import { hasPremiums, type Valuation } from "../valuation.ts";
import { CashFlows } from "./cash-flows.ts";
import { PensionProjection } from "./pension-projection.ts";
import type { ValuationResult } from "./provisions.ts";

/** The share that counts of an exit which falls due in `month`. */
export type ExitShare = (claim: Claim, month: number) => number;

const ZEROS = createConstantAgeVector(0);

/** Sums the exits of each class of pensions by age, and projects each sum once. */
class PaymentCollector {
  private readonly valuer: ClaimValuer;
  private readonly flows: CashFlows;
  private readonly getShare: ExitShare;
  private readonly amountsByKind = new Map<ExitKind, AgeVector>();
  private pensionClass: PensionClass | undefined = undefined;
  private projection: PensionProjection | undefined = undefined;

  constructor(valuation: Valuation, flows: CashFlows, getShare: ExitShare) {
    this.valuer = new ClaimValuer(new ObligationEngine(valuation));
    this.flows = flows;
    this.getShare = getShare;
  }

  add(claim: Claim): void {
    const exits = this.valuer.listExits(claim);
    const isAnnuity = this.valuer.valuation.benefit === "pension" && claim.status !== "orphan" && claim.amount !== 0;
    if (isAnnuity) this.setClass((this.valuer.engine.plan as PensionPlan).getClass(claim));
    let latestKind: ExitKind | undefined;
    let amounts = ZEROS;
    exits.forEach(({ kind, year, month, probability, amount, value }) => {
      const share = this.getShare(claim, month);
      if (kind.pension === undefined) {
        return this.flows.addPayment(year, month / 12, share * probability * amount, share * value);
      }
      if (kind !== latestKind) amounts = this.getAmounts((latestKind = kind));
      amounts[claim.age + Math.floor(month / 12)] += share * probability * amount;
    });
  }

  private getAmounts(kind: ExitKind): AgeVector {
    let amounts = this.amountsByKind.get(kind);
    if (!amounts) this.amountsByKind.set(kind, (amounts = ZEROS.slice()));
    return amounts;
  }

  /** Projects the exits of the latest class. Undefined ends the collection. */
  setClass(next: PensionClass | undefined): void {
    const { pensionClass, projection } = this;
    if (next === pensionClass) return;
    for (const [kind, amounts] of this.amountsByKind) projection?.addExits(pensionClass as PensionClass, kind, amounts);
    this.amountsByKind.clear();
    this.pensionClass = next;
    if (next?.pensions === pensionClass?.pensions) return;
    projection?.finish();
    if (projection) this.flows.addPensions(projection);
    this.projection = next && new PensionProjection(next.pensions.schedule);
  }
}

/** `elapsed` is the part of the first year that lies before the valuation date. A faulty row refuses the whole. */
export function* projectPayments(
  valuation: Valuation,
  portfolio: Portfolio,
  getShare: ExitShare,
  elapsed: number,
  refuse: RowErrorFactory,
): Job<CashFlows> {
  const flows = new CashFlows(valuation.curve, elapsed);
  const collector = new PaymentCollector(valuation, flows, getShare);
  assertNoErrors(yield* visitClaims(portfolio, (claim) => collector.add(claim)), refuse);
  collector.setClass(undefined);
  return flows;
}

/**
 * The payments of what is earned so far, by financial year. Their present value is the provision (IAS 19, paragraph
 * 147). Under a method with premiums, a member has earned the same share of all her payments.
 */
export function projectEarnedPayments(result: ValuationResult, refuse: RowErrorFactory): Job<CashFlows> {
  const { valuation, portfolio, figures } = result;
  const valuer = new ClaimValuer(new ObligationEngine(valuation));
  const getShare: ExitShare = hasPremiums(valuation)
    ? ({ index }) => (figures.presentValue[index] === 0 ? 0 : figures.provision[index] / figures.presentValue[index])
    : (claim, month) => valuer.getEarnedShare(claim, month);
  return projectPayments(valuation, portfolio, getShare, 0, refuse);
}
