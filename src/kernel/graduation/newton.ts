import type { Job } from "../job.ts";
import type { BandLeastSquares } from "./band-least-squares.ts";
import { computeMaxNorm } from "./statistics.ts";

/** A convex function of many unknowns, such as a negative log posterior. */
export interface ConvexProblem {
  /** Returns Infinity or NaN if x is outside the domain. */
  loss(x: Float64Array): number;
  /** The equations whose solution is Newton's step from x. */
  step(x: Float64Array): BandLeastSquares;
}

export interface NewtonMinimum {
  readonly x: Float64Array;
  readonly loss: number;
  /** Newton's equations at the minimum. Their `variances()` are the variances of x. */
  readonly equations: BandLeastSquares;
}

const MAX_NEWTON_ITERATIONS = 60;
const MIN_STEP_FRACTION = 1e-12;
const TOLERANCE = 1e-9;
/** A step may raise the loss by this share, since near the minimum its gain is smaller than the rounding error. */
const ROUNDING = 1e-12;

/** Newton's method with step halving. Undefined if there is no minimum inside the domain. */
export function* minimiseLoss(problem: ConvexProblem, start: Float64Array): Job<NewtonMinimum | undefined> {
  let x = start;
  let loss = problem.loss(x);
  for (let count = 0; count < MAX_NEWTON_ITERATIONS; count++) {
    const equations = problem.step(x);
    const step = equations.solve();
    const length = computeMaxNorm(step);
    if (!Number.isFinite(length)) return undefined;
    if (length < TOLERANCE) return { x, loss, equations };
    for (let share = 1; ; share /= 2) {
      if (share < MIN_STEP_FRACTION) return undefined;
      const trial = x.map((value, index) => value + share * step[index]);
      const trialLoss = problem.loss(trial);
      if (!(trialLoss <= loss + ROUNDING * (1 + Math.abs(loss)))) continue;
      [x, loss] = [trial, trialLoss];
      break;
    }
    yield count / MAX_NEWTON_ITERATIONS;
  }
  return undefined;
}
