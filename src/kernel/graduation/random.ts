import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

const { cos, exp, log, sqrt, PI } = Math;

/** Random numbers that depend on the seed alone. */
export class SeededRandom {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start with similar numbers, so the generator skips ahead.
    this.generator.jump();
  }

  /** A uniform number above 0 and at most 1. */
  uniform(): number {
    return 1 - uniformFloat64(this.generator);
  }

  /** A standard normal number, by the Box-Muller method. */
  normal(): number {
    return sqrt(-2 * log(this.uniform())) * cos(2 * PI * this.uniform());
  }

  /** A Poisson number for made-up counts. It is exact up to a mean of 100, and a rounded normal number above that. */
  poisson(mean: number): number {
    if (mean > 100) return Math.round(mean + sqrt(mean) * this.normal());
    let count = 0;
    for (let product = this.uniform(); product > exp(-mean); product *= this.uniform()) count++;
    return count;
  }
}
