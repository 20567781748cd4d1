import { listIntegers } from "../tables/age-vector.ts";
import type { YearDeathCount } from "./counts.ts";
import { SeededRandom } from "./random.ts";

export interface SimulatedPopulation {
  readonly ages: readonly [first: number, last: number];
  readonly years: readonly [first: number, last: number];
  exposure(age: number): number;
  /** The expected deaths per year lived. */
  deathRate(age: number, year: number): number;
}

/** Made-up counts with Poisson noise. */
export function simulateCounts(population: SimulatedPopulation, seed: number): YearDeathCount[] {
  const random = new SeededRandom(seed);
  return listIntegers(...population.years).flatMap((year) =>
    listIntegers(...population.ages).map((age) => {
      const exposure = Math.round(population.exposure(age));
      return { year, age, deaths: random.poisson(exposure * population.deathRate(age, year)), exposure };
    }),
  );
}
