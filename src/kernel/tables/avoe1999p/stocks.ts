import type { StocksByState } from "../total-mortality.ts";
import type { TransitionProbabilities } from "./transitions.ts";

export const ALL_ACTIVE_STOCKS: StocksByState = { actives: 1, invalids: 0, pensioners: 0 };

export function advanceStocks(
  { actives, invalids, pensioners }: StocksByState,
  span: TransitionProbabilities,
): StocksByState {
  return {
    actives: actives * span.staysActive,
    invalids: invalids * Math.exp(-span.invalidHazard) + actives * span.activeToInvalid,
    pensioners: pensioners * Math.exp(-span.pensionerHazard) + actives * span.activeToPensioner,
  };
}

export function sumStocks({ actives, invalids, pensioners }: StocksByState): number {
  return actives + invalids + pensioners;
}

/** The share of all lives, in any state, who die during the span. It is 1 if nobody is left. */
export function computeTotalDeathRate(stocks: StocksByState, span: TransitionProbabilities): number {
  const fromActive =
    span.diesActive + (span.becomesInvalid - span.activeToInvalid) + (span.retires - span.activeToPensioner);
  const deaths =
    stocks.actives * fromActive -
    stocks.invalids * Math.expm1(-span.invalidHazard) -
    stocks.pensioners * Math.expm1(-span.pensionerHazard);
  return sumStocks(stocks) > 0 ? Math.min(1, deaths / sumStocks(stocks)) : 1;
}
