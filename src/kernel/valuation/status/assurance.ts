// A sum that is paid when a status ends, or if it outlasts the term.
import { createValueError } from "../../refusal.ts";
import { integrateOverStatus, type LifeStatus, TIME_EPSILON } from "./status.ts";
import { computeYearlyAmount, getCurrentPaymentYear, type PaymentWindow } from "./payment-window.ts";

/** When in the year of death a sum is paid. A number m means the end of the m-th part of the year. */
export type ClaimTiming = "end" | "mid" | "immediate" | number;

/** A pure endowment pays on survival, and an endowment in both cases. */
export type AssuranceCover = "death" | "survival" | "endowment";

export interface Assurance {
  readonly status: LifeStatus;
  readonly window: PaymentWindow;
  readonly interest: number;
  readonly paid: ClaimTiming;
  readonly cover: AssuranceCover;
}

/** The value today of 1 for a death in the year that starts at `time`, as far as that year lies within the cover. */
function claimsOfYear({ status, window, paid }: Assurance, time: number, force: number): number {
  const clipped = (own: number): number => Math.max(0, Math.min(own, window.start + window.term));
  const discount = (own: number): number => Math.exp(-force * own);
  const dying = (from: number, to: number): number => status.lasts(clipped(from)) - status.lasts(clipped(to));
  if (paid === "mid") return discount(time + 0.5) * dying(time, time + 1);
  if (paid === "immediate") {
    // A sum paid at the moment of death is worth the same sum at the end of the year, plus its interest until then.
    const [from, to] = [clipped(time), clipped(time + 1)];
    const earning = integrateOverStatus(status, (own) => discount(own) * dying(from, own), from, to);
    return discount(to) * dying(from, to) + force * earning;
  }
  const parts = paid === "end" ? 1 : paid;
  let value = 0;
  for (let part = 1; part <= parts; part++) {
    value += discount(time + part / parts) * dying(time + (part - 1) / parts, time + part / parts);
  }
  return value;
}

/** The sum is paid at most once, so a power of its present value has that power of amount and discount. */
function moment(assurance: Assurance, power: number): number {
  const { status, window, interest, cover } = assurance;
  const { start, term } = window;
  const force = power * Math.log1p(interest);
  let value = 0;
  if (cover !== "death") {
    if (term === Infinity) throw createValueError("coverNeedsTerm", { cover });
    const [end, amount] = [start + term, computeYearlyAmount(window, Math.max(0, Math.ceil(term - TIME_EPSILON) - 1))];
    if (end > -TIME_EPSILON) value = amount ** power * Math.exp(-force * end) * status.lasts(Math.max(0, end));
  }
  if (cover === "survival") return value;
  for (
    let year = getCurrentPaymentYear(window);
    year < term - TIME_EPSILON && status.lasts(Math.max(0, start + year)) > 0;
    year++
  ) {
    value += computeYearlyAmount(window, year) ** power * claimsOfYear(assurance, start + year, force);
  }
  return value;
}

export function computeAssuranceValue(assurance: Assurance): number {
  return moment(assurance, 1);
}

export function computeAssuranceVariance(assurance: Assurance): number {
  return Math.max(0, moment(assurance, 2) - moment(assurance, 1) ** 2);
}
