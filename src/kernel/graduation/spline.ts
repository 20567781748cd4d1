import { findRoot } from "../find-root.ts";
import { BandLeastSquares } from "./band-least-squares.ts";
import { computeSum } from "./statistics.ts";

export interface SplineKnot {
  readonly x: number;
  readonly y: number;
  /** Above 0. */
  readonly weight: number;
}

/** A natural cubic spline, given by its values and second derivatives at the knots. */
export interface Spline {
  readonly x: readonly number[];
  readonly values: readonly number[];
  readonly curvatures: readonly number[];
}

/** Minimises Σ weight·(y − g)² + λ·∫g″² (Reinsch 1967), for at least three knots with rising x. */
export function fitSmoothingSpline(knots: readonly SplineKnot[], lambda: number): Spline {
  const x = knots.map((knot) => knot.x);
  const inner = knots.length - 2;
  const reciprocal = (interval: number): number =>
    interval < 0 || interval > inner ? 0 : 1 / (x[interval + 1] - x[interval]);
  const secondDifference = (knot: number): number[] => [
    reciprocal(knot - 1),
    -reciprocal(knot - 1) - reciprocal(knot),
    reciprocal(knot),
  ];

  // The unknowns are λ·g″ at the inner knots; at the two outer ones it is 0.
  const equations = new BandLeastSquares(inner, 3);
  function add(firstKnot: number, coefficients: number[], value: number, weight: number): void {
    const skipped = Math.max(0, 1 - firstKnot);
    equations.add(firstKnot + skipped - 1, coefficients.slice(skipped, inner + 1 - firstKnot), value, weight);
  }
  knots.forEach(({ y, weight }, knot) => {
    add(knot - 1, secondDifference(knot), weight * y, 1 / weight);
    if (knot > inner) return;
    // Over an interval of length h between the curvatures a and b, ∫g″² = h·(a + b)²/4 + h·(a − b)²/12.
    const length = x[knot + 1] - x[knot];
    add(knot, [1, 1], 0, length / (4 * lambda));
    add(knot, [1, -1], 0, length / (12 * lambda));
  });

  const scaled = [0, ...equations.solve(), 0];
  const values = knots.map(
    ({ y, weight }, knot) =>
      y -
      computeSum(secondDifference(knot).map((coefficient, offset) => coefficient * (scaled[knot - 1 + offset] ?? 0))) /
        weight,
  );
  return { x, values, curvatures: scaled.map((value) => value / lambda) };
}

/**
 * The problem as Reinsch states it: the smoothest spline with Σ weight·(y − g)² ≤ tolerance. The result is a straight
 * line if a line meets the tolerance.
 */
export function fitSplineWithinTolerance(knots: readonly SplineKnot[], tolerance: number): Spline {
  const misfit = ({ values }: Spline): number =>
    computeSum(knots.map(({ y, weight }, index) => weight * (y - values[index]) ** 2));
  const unit = computeSum(knots.map((knot) => knot.weight)) * (knots[knots.length - 1].x - knots[0].x) ** 3;
  const withPower = (power: number): Spline => fitSmoothingSpline(knots, unit * 10 ** power);
  return withPower(findRoot((power) => misfit(withPower(power)) - tolerance, -50, 14, 4e-12));
}

/** The spline's value at a point. Beyond the outer knots the spline continues as a straight line. */
export function evaluateSpline({ x, values, curvatures }: Spline, at: number): number {
  let [left, right] = [0, x.length - 1];
  while (right - left > 1) {
    const middle = (left + right) >> 1;
    if (x[middle] <= at) left = middle;
    else right = middle;
  }
  const length = x[right] - x[left];
  const slope = (values[right] - values[left]) / length;
  const [past, ahead] = [at - x[left], x[right] - at];
  if (past < 0) return values[left] + past * (slope - (length * curvatures[right]) / 6);
  if (ahead < 0) return values[right] - ahead * (slope + (length * curvatures[left]) / 6);
  return (
    values[left] +
    past * slope -
    ((past * ahead) / 6) * ((1 + past / length) * curvatures[right] + (1 + ahead / length) * curvatures[left])
  );
}
