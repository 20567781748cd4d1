import type { RegressionLine } from "./statistics.ts";

const { exp, expm1, log, log1p } = Math;

export type LawName = "gompertz" | "makeham" | "heligman-pollard" | "thiele";

/** A rough description of the data, from which a fit takes its starting values. */
export interface InitialGuessInput {
  /** The line fitted to the logarithm of the intensity at the older ages. */
  readonly line: RegressionLine;
  readonly hazardAt: (age: number) => number;
  readonly humpAge: number;
}

/** A law is a sum of terms. The first parameter of a term is its level: at 0 the term vanishes. */
export interface LawTerm {
  readonly role: "childhood" | "hump" | "constant" | "senescence";
  readonly parameters: readonly string[];
  /**
   * Bounds for these parameters in a fit. Without them the childhood and hump terms would drift to the old ages, where
   * most deaths are, to make up for the misfit of the senescent term.
   */
  readonly bounds?: Readonly<Record<string, readonly [low: number, high: number]>>;
  at(values: readonly number[], age: number): number;
  start(sketch: InitialGuessInput): number[];
}

export interface MortalityLaw {
  readonly terms: readonly LawTerm[];
  /** Converts the sum of the terms into the intensity summed over the year of age. */
  hazard(total: number): number;
}

export type LawParameters = Readonly<Record<string, number>>;

/** The integral of exp(growth·x) over the year from `age`. */
function exponentialYear(growth: number, age: number): number {
  return exp(growth * age) * (growth === 0 ? 1 : expm1(growth) / growth);
}

/** The nodes and weights of the four-point Gauss-Legendre rule on 0 to 1. */
const NODES = [
  [0.0694318442029737, 0.1739274225687269],
  [0.3300094782075719, 0.3260725774312731],
  [0.6699905217924281, 0.3260725774312731],
  [0.9305681557970263, 0.1739274225687269],
];

const humpHeight = ({ line, hazardAt, humpAge }: InitialGuessInput): number =>
  Math.max(hazardAt(humpAge) - exp(line.intercept + line.slope * humpAge), hazardAt(humpAge) / 4);
const levelAndBase = ({ line }: InitialGuessInput): number[] => [exp(line.intercept), exp(line.slope)];
const itself = (total: number): number => total;

const gompertz: LawTerm = {
  role: "senescence",
  parameters: ["B", "c"],
  at: ([B, c], age) => B * exponentialYear(log(c), age),
  start: levelAndBase,
};

export const MORTALITY_LAWS: Readonly<Record<LawName, MortalityLaw>> = {
  // μ = B·c^x
  gompertz: { terms: [gompertz], hazard: itself },
  // μ = A + B·c^x
  makeham: {
    terms: [{ role: "constant", parameters: ["A"], at: ([A]) => A, start: () => [0] }, gompertz],
    hazard: itself,
  },
  // q/p = A^((x + B)^C) + D·exp(−E·ln²(x/F)) + G·H^x, AVÖ 2018-P section 3.5
  "heligman-pollard": {
    terms: [
      {
        role: "childhood",
        parameters: ["A", "B", "C"],
        bounds: { B: [1e-6, 2], C: [0.05, 1] },
        at: ([A, B, C], age) => A ** ((age + B) ** C),
        start: ({ hazardAt }) => [Math.min(0.5, hazardAt(1)), 0.02, 0.11],
      },
      {
        role: "hump",
        parameters: ["D", "E", "F"],
        bounds: { E: [0.5, 100], F: [15, 50] },
        at: ([D, E, F], age) => (age === 0 ? 0 : D * exp(-E * log(age / F) ** 2)),
        start: (sketch) => [humpHeight(sketch), 8, sketch.humpAge],
      },
      { role: "senescence", parameters: ["G", "H"], at: ([G, H], age) => G * H ** age, start: levelAndBase },
    ],
    hazard: log1p,
  },
  // μ = A·exp(−B·x) + C·exp(−½·D·(x − E)²) + F·exp(G·x)
  thiele: {
    terms: [
      {
        role: "childhood",
        parameters: ["A", "B"],
        bounds: { B: [0.05, 10] },
        at: ([A, B], age) => A * exponentialYear(-B, age),
        start: ({ hazardAt }) => [2 * hazardAt(0), 1],
      },
      {
        role: "hump",
        parameters: ["C", "D", "E"],
        bounds: { D: [0.002, 0.5], E: [15, 50] },
        at: ([C, D, E], age) =>
          C * NODES.reduce((total, [node, weight]) => total + weight * exp((-D * (age + node - E) ** 2) / 2), 0),
        start: (sketch) => [humpHeight(sketch), 0.03, sketch.humpAge],
      },
      {
        role: "senescence",
        parameters: ["F", "G"],
        at: ([F, G], age) => F * exponentialYear(G, age),
        start: ({ line }) => [exp(line.intercept), Math.max(0.01, line.slope)],
      },
    ],
    hazard: itself,
  },
};

/** The terms of the law whose level, their first parameter, is among `parameters`. */
function termsIn(name: LawName, parameters: LawParameters): LawTerm[] {
  return MORTALITY_LAWS[name].terms.filter((term) => term.parameters[0] in parameters);
}

/** The intensity summed over the year from an age. */
export function createLawHazard(name: LawName, parameters: LawParameters): (age: number) => number {
  const terms = termsIn(name, parameters);
  const values = terms.map((term) => term.parameters.map((key) => parameters[key]));
  return (age) =>
    MORTALITY_LAWS[name].hazard(terms.reduce((total, term, index) => total + term.at(values[index], age), 0));
}
