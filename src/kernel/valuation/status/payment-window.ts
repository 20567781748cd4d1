import { createValueError } from "../../refusal.ts";
import type { ValuationConventions } from "../conventions.ts";
import { TIME_EPSILON } from "./status.ts";

/** When a benefit is paid, and how much. Its years count from the end of the deferral, and the first is 0. */
export interface PaymentWindow {
  /** The end of the deferral, in years from the valuation date. It is negative if the benefit is already running. */
  readonly start: number;
  readonly term: number;
  readonly guarantee: number;
  readonly growth: number;
  readonly increase: number;
}

/** `elapsed` years of the deferral and the term are over, and nothing is paid after the time `until`. */
export function createPaymentWindow(
  conventions: ValuationConventions,
  elapsed: number = 0,
  until: number = Infinity,
): PaymentWindow {
  const { deferral = 0, term = Infinity, guarantee = 0, growth = 0, increase = 0 } = conventions;
  if (guarantee > term) throw createValueError("guaranteeBeyondTerm", { guarantee, term });
  const start = deferral - elapsed;
  return { start, term: Math.min(term, until - start), guarantee, growth, increase };
}

/** The first year of a benefit that is not over. */
export function getCurrentPaymentYear({ start }: PaymentWindow): number {
  return Math.max(0, Math.floor(TIME_EPSILON - start));
}

export function computeYearlyAmount({ growth, increase }: PaymentWindow, year: number): number {
  return growth === 0 ? 1 + increase * year : (1 + growth) ** year;
}
