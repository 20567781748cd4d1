import { createValueError } from "../refusal.ts";
import type { CohortRates, DeathKind } from "../tables/basis.ts";
import { getRateAtAge } from "../tables/cohort.ts";
import { type DeathCount, toHazard } from "./counts.ts";

/** For each dependent death rate, the other exit from the same state: invalidity or reactivation. */
const RIVALS: Partial<Record<DeathKind, "i" | "r">> = { qa: "i", qi: "r" };

/** The years lived times the intensity of death, which is taken as constant over the year of age. */
export function computeExpectedDeaths(cohort: CohortRates, kind: DeathKind, { age, exposure }: DeathCount): number {
  const q = getRateAtAge(cohort, kind, age);
  const rival = RIVALS[kind];
  const exits = q + (rival && cohort.has(rival) ? getRateAtAge(cohort, rival, age) : 0);
  if (exits >= 1) throw createValueError("exposureAtCertainDeath", { age });
  return q === 0 ? 0 : (exposure * toHazard(exits) * q) / exits;
}
