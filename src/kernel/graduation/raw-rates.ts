import { createValueError } from "../refusal.ts";
import { toDecrementRate } from "./counts.ts";

export type RawRateEstimator = "classical" | "constant-force";

/** The exits divided by the number at risk for the year. A result that is no probability is refused. */
function share(exits: number, atRisk: number): number {
  if (!(atRisk > 0) || exits > atRisk) throw createValueError("exitsAboveAtRisk", { exits, atRisk });
  return exits / atRisk;
}

/** AVÖ 2018-P, section 3.2, from the years lived. */
export function computeRawRate(deaths: number, exposure: number, estimator: RawRateEstimator): number {
  if (exposure === 0) {
    throw deaths > 0
      ? createValueError("deathsWithoutExposure", { deaths })
      : createValueError("exitsAboveAtRisk", { exits: deaths, atRisk: 0 });
  }
  return estimator === "classical" ? share(deaths, exposure + deaths / 2) : toDecrementRate(deaths / exposure);
}

/** The second form of (3.1). */
export function computeRawRateFromStocks(exits: number, stock: number, endStock: number): number {
  return share(exits, (stock + endStock + exits) / 2);
}

/** The third form of (3.1), which is also section 3.1 of the 1985 study. */
export function computeRawRateFromMovements(exits: number, stock: number, entries: number, otherExits: number): number {
  const [left, available] = [exits + otherExits, stock + entries];
  if (left > available * (1 + 1e-12)) throw createValueError("exitsAboveStock", { left, available });
  return share(exits, stock + (entries - otherExits) / 2);
}
