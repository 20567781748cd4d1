import type { Job } from "../../job.ts";
import { SeededRandom } from "../random.ts";
import { computeMean, computeQuantile, computeSum } from "../statistics.ts";
import type { LikelihoodCell } from "./likelihood.ts";
import type { Posterior } from "./posterior-mode.ts";

const { exp, log, sqrt } = Math;

export interface SamplerOptions {
  readonly sweeps: number;
  /** The number of initial sweeps, which tune the proposals and are then dropped. */
  readonly burnIn: number;
  readonly seed: number;
  /** The probability between the quantiles `low` and `high` of a summary. */
  readonly level: number;
}

export interface SampleSummary {
  readonly mean: number;
  readonly deviation: number;
  readonly low: number;
  readonly median: number;
  readonly high: number;
  /** The Monte Carlo standard error of the mean, from batch means. */
  readonly meanError: number;
  readonly acceptance: number;
}

const TARGET_ACCEPTANCE = 0.234;
const SWEEPS_A_TUNING = 50;
const BATCHES = 20;
/** Quantiles come from at most this many evenly spaced draws, so memory does not grow with the sweeps. */
const MAX_RETAINED_DRAWS = 5000;
const CELLS_A_STEP = 20_000;

/** The likelihood of one age. It keeps the current rates, so that a proposal costs one pass over the years. */
class AgeLikelihood {
  private readonly times: Float64Array;
  private readonly survivors: Float64Array;
  /** Σ deaths and Σ deaths·time. These two sums suffice for the term Σ deaths·ln q, which is linear in α and β. */
  private readonly deathMoments: number[];
  private rates: Float64Array;
  private proposed: Float64Array;
  private survival: number;
  private proposedSurvival = 0;

  constructor(cells: readonly LikelihoodCell[], alpha: number, beta: number) {
    this.times = Float64Array.from(cells, (cell) => cell.factors[1]);
    this.survivors = Float64Array.from(cells, (cell) => cell.exposure - cell.deaths);
    this.deathMoments = [0, 1].map((power) => computeSum(cells.map((cell) => cell.deaths * cell.factors[power])));
    this.rates = this.times.map((time) => exp(alpha + beta * time) / 2);
    this.proposed = new Float64Array(cells.length);
    this.survival = computeSum(this.rates.map((q, year) => this.survivors[year] * log(1 - q)));
  }

  /**
   * The change in the log likelihood if α (`parameter` 0) or β (`parameter` 1) changes by `move`. It is NaN if a rate
   * would exceed 1, and the move is then rejected.
   */
  propose(parameter: number, move: number): number {
    const { times, survivors, rates, proposed } = this;
    const factor = exp(move);
    let survival = 0;
    for (let year = 0; year < rates.length; year++) {
      const q = rates[year] * (parameter === 0 ? factor : exp(move * times[year]));
      proposed[year] = q;
      survival += survivors[year] * log(1 - q);
    }
    this.proposedSurvival = survival;
    return move * this.deathMoments[parameter] + survival - this.survival;
  }

  accept(): void {
    const spare = this.rates;
    this.rates = this.proposed;
    this.proposed = spare;
    this.survival = this.proposedSurvival;
  }
}

/** Random-walk Metropolis within Gibbs, AVÖ 2018-P appendix D.2. */
class Chain {
  private readonly posterior: Posterior;
  private readonly random: SeededRandom;
  readonly state: Float64Array;
  readonly accepted: Float64Array;
  private readonly spreads: Float64Array;
  private readonly likelihoods: AgeLikelihood[];

  constructor(posterior: Posterior, random: SeededRandom) {
    this.posterior = posterior;
    this.random = random;
    const { mode, standardErrors, cellsByAge } = posterior;
    this.state = mode.slice();
    this.accepted = new Float64Array(mode.length);
    this.spreads = standardErrors.map((error) => 3 * error);
    this.likelihoods = cellsByAge.map((cells, age) => new AgeLikelihood(cells, mode[2 * age], mode[2 * age + 1]));
  }

  /**
   * The change in the log prior from link `lower`, if the parameter at the higher of its two ages changes by `move`.
   */
  private linkChange(lower: number, move: number): number {
    if (lower < 0 || this.posterior.links[lower].gamma === 0) return 0;
    const { gamma, difference } = this.posterior.links[lower];
    return -gamma * move * (this.state[lower + 2] - this.state[lower] - difference + move / 2);
  }

  sweep(): void {
    const { state, random } = this;
    for (let index = 0; index < state.length; index++) {
      const likelihood = this.likelihoods[index >> 1];
      const move = this.spreads[index] * random.normal();
      const change =
        likelihood.propose(index & 1, move) + this.linkChange(index - 2, move) + this.linkChange(index, -move);
      if (!(log(random.uniform()) < change)) continue;
      likelihood.accept();
      state[index] += move;
      this.accepted[index]++;
    }
  }

  /** Widens the proposals that were accepted too often and narrows the others, by less in each round. */
  tune(round: number): void {
    this.accepted.forEach((count, index) => {
      this.spreads[index] *= exp((2 * (count / SWEEPS_A_TUNING - TARGET_ACCEPTANCE)) / sqrt(round));
    });
    this.accepted.fill(0);
  }
}

/** The draws of one parameter, as distances from its mode. */
class Draws {
  private readonly mode: number;
  private readonly count: number;
  private readonly batchSums = new Float64Array(BATCHES);
  private readonly batchSizes = new Float64Array(BATCHES);
  private readonly kept: number[] = [];
  private readonly spacing: number;
  private squares = 0;

  constructor(mode: number, count: number) {
    this.mode = mode;
    this.count = count;
    this.spacing = Math.ceil(count / MAX_RETAINED_DRAWS);
  }

  add(draw: number, value: number): void {
    const distance = value - this.mode;
    const batch = ((draw * BATCHES) / this.count) | 0;
    this.batchSums[batch] += distance;
    this.batchSizes[batch]++;
    this.squares += distance * distance;
    if (draw % this.spacing === 0) this.kept.push(value);
  }

  summary(accepted: number, level: number): SampleSummary {
    const { count } = this;
    const shift = computeSum(this.batchSums) / count;
    const batchSpread = computeMean(
      this.batchSums.map((total, batch) => (total / this.batchSizes[batch] - shift) ** 2),
    );
    const sorted = Float64Array.from(this.kept).sort();
    return {
      mean: this.mode + shift,
      deviation: sqrt(Math.max(0, this.squares - count * shift * shift) / (count - 1)),
      low: computeQuantile(sorted, (1 - level) / 2),
      median: computeQuantile(sorted, 0.5),
      high: computeQuantile(sorted, (1 + level) / 2),
      meanError: sqrt(batchSpread / (BATCHES - 1)),
      acceptance: accepted / count,
    };
  }
}

/**
 * Samples the posterior, starting at its mode. The proposals are fixed after the burn-in, so the draws that are
 * kept come from the posterior.
 */
export function* samplePosterior(
  posterior: Posterior,
  { sweeps, burnIn, seed, level }: SamplerOptions,
): Job<SampleSummary[]> {
  const chain = new Chain(posterior, new SeededRandom(seed));
  const draws = Array.from(posterior.mode, (mode) => new Draws(mode, sweeps - burnIn));
  const sweepsAStep = Math.ceil(CELLS_A_STEP / posterior.cellsByAge.flat().length);
  for (let done = 1; done <= sweeps; done++) {
    chain.sweep();
    if (done > burnIn) {
      for (let index = 0; index < draws.length; index++) draws[index].add(done - burnIn - 1, chain.state[index]);
    } else if (done % SWEEPS_A_TUNING === 0) chain.tune(done / SWEEPS_A_TUNING);
    if (done === burnIn) chain.accepted.fill(0);
    if (done % sweepsAStep === 0) yield done / sweeps;
  }
  const summaries: SampleSummary[] = [];
  for (const [index, own] of draws.entries()) {
    summaries.push(own.summary(chain.accepted[index], level));
    yield 1;
  }
  return summaries;
}
