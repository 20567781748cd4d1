import { groupByAge } from "./counts.ts";
import { computeSum } from "./statistics.ts";

/** The number of deaths at one age that left a partner aged `partnerAge`, or no partner if that is undefined. */
export interface PartnerDeathCount {
  readonly age: number;
  readonly partnerAge?: number;
  readonly deaths: number;
}

export interface PartnerRates {
  readonly age: number;
  /** NaN if there are no deaths at this age. */
  readonly h: number;
  /** NaN if no death at this age left a partner. */
  readonly y: number;
  readonly deaths: number;
  readonly partners: number;
}

/**
 * h and y(x) of AVÖ 2018-P, section 9.2.3, for each age from the lowest to the highest. With `years` they are
 * projected by (9.1): everyone is that many years older, and of the partners of each age only the share
 * `survival` is still alive.
 */
export function computePartnerRates(
  counts: readonly PartnerDeathCount[],
  years: number = 0,
  survival: (partnerAge: number) => number = () => 1,
): PartnerRates[] {
  const { firstAge, groups } = groupByAge(counts);
  return groups.map((group, index) => {
    const deaths = computeSum(group.map((count) => count.deaths));
    let [partners, ageTotal] = [0, 0];
    for (const { partnerAge, deaths: cases } of group) {
      if (partnerAge === undefined || cases === 0) continue;
      const alive = cases * survival(partnerAge);
      partners += alive;
      ageTotal += alive * (partnerAge + years);
    }
    return {
      age: firstAge + index + years,
      h: Math.min(1, partners / deaths),
      y: ageTotal / partners,
      deaths,
      partners,
    };
  });
}
