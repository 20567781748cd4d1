import type { InitialGuessInput, LawName, LawParameters, LawTerm } from "./laws.ts";

const { exp, log, max, min, sqrt } = Math;

/**
 * Maps the unknowns of a fit to a law's parameters. Each unknown is the logarithm of its parameter, which keeps the
 * parameter positive. The exception is Makeham's constant, which may be 0.
 */
export class LawParameterTransform {
  private readonly law: LawName;
  private readonly terms: readonly LawTerm[];
  private readonly lowestHazard: number;
  readonly keys: string[];
  private readonly fixed: LawParameters;
  private readonly bounds: number[][];

  /** `lowestHazard` is the scale of Makeham's constant. */
  constructor(law: LawName, terms: readonly LawTerm[], firstAge: number, lowestHazard: number) {
    this.law = law;
    this.terms = terms;
    this.lowestHazard = lowestHazard;
    // B shifts the age by only a few days and matters only at age 0. Without that age in the data it is fixed at 0.
    this.fixed = law === "heligman-pollard" && firstAge > 0 && terms[0].role === "childhood" ? { B: 0 } : {};
    this.keys = terms.flatMap((term) => term.parameters).filter((key) => !(key in this.fixed));
    const stated = (key: string): readonly number[] =>
      terms.find((term) => term.bounds?.[key])?.bounds?.[key] ?? [0, Infinity];
    this.bounds = this.keys.map((key) => (this.isLinear(key) ? [0, Infinity] : stated(key).map(log)));
  }

  private isLinear(key: string): boolean {
    return this.law === "makeham" && key === "A";
  }

  private named(valueOf: (key: string, index: number) => number): LawParameters {
    return Object.fromEntries(this.keys.map((key, index) => [key, valueOf(key, index)]));
  }

  start(sketch: InitialGuessInput): Float64Array {
    const guessesOf = (term: LawTerm): [string, number][] =>
      term.start(sketch).map((value, index) => [term.parameters[index], value]);
    const guess = Object.fromEntries(this.terms.flatMap(guessesOf));
    return Float64Array.from(this.keys, (key) =>
      this.isLinear(key) ? guess[key] / this.lowestHazard : log(guess[key]),
    );
  }

  moved(x: Float64Array, step: Float64Array): Float64Array {
    return x.map((value, index) => min(this.bounds[index][1], max(this.bounds[index][0], value + step[index])));
  }

  /** Whether an unknown is at a bound that a move in this direction would cross. */
  isBlocked(x: Float64Array, index: number, direction: number): boolean {
    return x[index] === this.bounds[index][direction > 0 ? 1 : 0];
  }

  parameters(x: Float64Array): LawParameters {
    return {
      ...this.fixed,
      ...this.named((key, index) => (this.isLinear(key) ? x[index] * this.lowestHazard : exp(x[index]))),
    };
  }

  standardErrors(x: Float64Array, variances: Float64Array): LawParameters {
    return this.named(
      (key, index) => sqrt(variances[index]) * (this.isLinear(key) ? this.lowestHazard : exp(x[index])),
    );
  }
}
