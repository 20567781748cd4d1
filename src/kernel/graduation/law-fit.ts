import { type Job, scaleProgress } from "../job.ts";
import { createValueError } from "../refusal.ts";
import { BandLeastSquares } from "./band-least-squares.ts";
import { type DeathCount, toHazard } from "./counts.ts";
import { LawParameterTransform } from "./law-parameter-transform.ts";
import { createLawHazard, type LawName, type LawParameters, type LawTerm, MORTALITY_LAWS } from "./laws.ts";
import { computeMaxNorm, computePoissonDeviance, computeSum, fitLine } from "./statistics.ts";

const { log } = Math;

/** The data of one age, expressed as a loss function of the law's hazard at that age. */
export interface HazardObservation {
  readonly age: number;
  /** The observed hazard and its weight, for starting values. */
  readonly hazard: number;
  readonly weight: number;
  loss(hazard: number): number;
  /** The residual and weight of the least-squares equation for a change in the logarithm of the hazard. */
  linearised(hazard: number): [residual: number, weight: number];
}

/** An observation whose loss is the Poisson deviance, so the fit maximises the Poisson likelihood. */
export function createCountObservation({ age, deaths, exposure }: DeathCount): HazardObservation {
  return {
    age,
    hazard: deaths / exposure,
    weight: deaths,
    loss: (hazard) => computePoissonDeviance(deaths, exposure * hazard),
    linearised: (hazard) => [deaths / (exposure * hazard) - 1, exposure * hazard],
  };
}

/** An observation that is fitted by least squares on the logarithm of the hazard. */
export function createRateObservation(age: number, q: number, weight: number): HazardObservation {
  const observed = toHazard(q);
  return {
    age,
    hazard: observed,
    weight,
    loss: (hazard) => weight * log(observed / hazard) ** 2,
    linearised: (hazard) => [log(observed / hazard), weight],
  };
}

export interface LawFit {
  readonly parameters: LawParameters;
  /** Meaningful only for a fit to counts, not for a fit to rates. */
  readonly standardErrors: LawParameters;
  /** The parameters that ended on a bound. They have no standard error. */
  readonly atBound: readonly string[];
  readonly loss: number;
}

/** A term is fitted only if the data start at or below this age, since older ages say nothing about the term. */
const LATEST_START: Readonly<Record<LawTerm["role"], number>> = {
  childhood: 5,
  hump: 20,
  constant: Infinity,
  senescence: Infinity,
};
const HUMP_AGES = [21, 18, 26, 35];
const MAX_LAW_FIT_ITERATIONS = 400;
const TOLERANCE = 1e-6;
const DIFFERENCE = 1e-6;

/**
 * The Levenberg-Marquardt method with Fisher's information. A fit counts as converged only when the undamped step
 * vanishes, so that a parameter that runs off to 0 or infinity is noticed.
 */
function* descend(
  law: LawName,
  unknowns: LawParameterTransform,
  observations: readonly HazardObservation[],
  start: Float64Array,
): Job<LawFit | undefined> {
  const ages = observations.map((observation) => observation.age);
  const hazardsAt = (x: Float64Array): number[] => ages.map(createLawHazard(law, unknowns.parameters(x)));
  const lossAt = (x: Float64Array): number =>
    computeSum(hazardsAt(x).map((hazard, row) => (hazard > 0 ? observations[row].loss(hazard) : NaN)));
  const totalWeight = computeSum(observations.map((observation) => observation.weight));

  /** The derivative of the logarithm of each hazard with respect to one unknown. */
  function derivatives(x: Float64Array, column: number): number[] {
    const [up, down] = [DIFFERENCE, -DIFFERENCE].map((by) =>
      hazardsAt(x.map((value, index) => (index === column ? value + by : value))),
    );
    return up.map((hazard, row) => log(hazard / down[row]) / (2 * DIFFERENCE));
  }

  let x = start;
  let damping = 1e-3;
  for (let count = 0; count < MAX_LAW_FIT_ITERATIONS; count++) {
    const loss = lossAt(x);
    const linearised = hazardsAt(x).map((hazard, row) => observations[row].linearised(hazard));
    const columns = unknowns.keys.map((_, column) => derivatives(x, column));
    const downhill = (column: number[]): number =>
      computeSum(linearised.map(([residual, weight], row) => weight * residual * column[row]));
    const held = columns.map((column, index) => unknowns.isBlocked(x, index, downhill(column)));
    const damped = (by: number): BandLeastSquares => {
      const equations = new BandLeastSquares(x.length, x.length);
      linearised.forEach(([residual, weight], row) =>
        equations.add(
          0,
          columns.map((column, index) => (held[index] ? 0 : column[row])),
          residual,
          weight,
        ),
      );
      held.forEach((isHeld, index) => equations.add(index, [1], 0, isHeld ? 1 : by * totalWeight));
      return equations;
    };

    const undamped = damped(0);
    if (computeMaxNorm(undamped.solve()) < TOLERANCE) {
      const atBound = unknowns.keys.filter((_, index) => held[index]);
      return {
        parameters: unknowns.parameters(x),
        standardErrors: unknowns.standardErrors(x, undamped.variances()),
        atBound,
        loss,
      };
    }
    for (damping = Math.max(damping / 5, 1e-20); ; damping *= 4) {
      if (damping > 1e6) return undefined;
      const trial = unknowns.moved(x, damped(damping).solve());
      if (!(lossAt(trial) <= loss * (1 + 1e-13))) continue;
      x = trial;
      break;
    }
    yield count / MAX_LAW_FIT_ITERATIONS;
  }
  return undefined;
}

/**
 * The observations must be sorted by age. For a law with an accident hump, several starting ages of the hump are tried,
 * and the best fit that converged is returned.
 */
export function* fitLaw(law: LawName, observations: readonly HazardObservation[]): Job<LawFit> {
  const positive = observations.filter((observation) => observation.hazard > 0);
  const firstAge = observations[0]?.age ?? Infinity;
  const terms = MORTALITY_LAWS[law].terms.filter((term) => firstAge <= LATEST_START[term.role]);
  const unknowns = new LawParameterTransform(
    law,
    terms,
    firstAge,
    Math.min(...positive.map((observation) => observation.hazard)),
  );
  if (positive.length < unknowns.keys.length) {
    throw createValueError("tooFewPoints", { count: positive.length, needed: unknowns.keys.length });
  }

  const older = positive.slice(Math.min(positive.length >> 1, positive.length - 2));
  const line = fitLine(
    older.map(({ age }) => age),
    older.map(({ hazard }) => log(hazard)),
    older.map(({ weight }) => weight),
  );
  const hazardAt = (age: number): number => (positive.find((observation) => observation.age >= age) ?? older[0]).hazard;
  const humpAges = terms.some((term) => term.role === "hump") ? HUMP_AGES : HUMP_AGES.slice(0, 1);
  let best: LawFit | undefined;
  for (const [attempt, humpAge] of humpAges.entries()) {
    const descent = descend(law, unknowns, observations, unknowns.start({ line, hazardAt, humpAge }));
    const fit = yield* scaleProgress(descent, attempt / humpAges.length, (attempt + 1) / humpAges.length);
    if (fit && (!best || fit.loss < best.loss)) best = fit;
  }
  if (!best) {
    throw createValueError("lawNotConverged", {
      law,
      first: firstAge,
      last: observations[observations.length - 1].age,
    });
  }
  return best;
}
