import { PARTIAL_QUADRATURE_WEIGHTS, QUADRATURE_NODES, QUADRATURE_WEIGHTS } from "../../quadrature.ts";
import type { Intensities } from "./intensities.ts";

/** The solution of Liebmann's differential equations over a span of age, for one life at its start. */
export interface TransitionProbabilities {
  /** The probability that an active life is still active at the end. */
  staysActive: number;
  /** Dependent probabilities of the three exits from the active state. */
  diesActive: number;
  becomesInvalid: number;
  retires: number;
  /** The probabilities that an active life is an invalid, or a pensioner, at the end. */
  activeToInvalid: number;
  activeToPensioner: number;
  /** ∫μ over the span, for invalids and for pensioners. */
  invalidHazard: number;
  pensionerHazard: number;
}

const ORDER = QUADRATURE_NODES.length;

const PARTIAL = Float64Array.from(PARTIAL_QUADRATURE_WEIGHTS.flat());

/** The quadrature is accurate to about 10^−12 as long as the total hazard of a piece stays below this. */
const HAZARD_A_PIECE = 1.5;

const [death, invalidity, retirement, invalidDeath, pensionerDeath] = Array.from(
  { length: 5 },
  () => new Float64Array(ORDER),
);

/**
 * Splits the ages from `from` to `to` at whole ages and kinks, into pieces that are smooth and short
 * enough for the quadrature.
 */
export function forEachQuadratureInterval(
  intensities: Intensities,
  from: number,
  to: number,
  visit: (start: number, length: number) => void,
): void {
  for (let start = from; start < to;) {
    let end = Math.min(to, Math.floor(start) + 1);
    for (const kink of intensities.kinks) if (kink > start && kink < end) end = kink;
    const middle = (start + end) / 2;
    const hazard =
      (end - start) *
      (intensities.active(middle) +
        intensities.invalidity(middle) +
        (intensities.retirement?.(middle) ?? 0) +
        intensities.invalid(middle));
    const pieces = Math.ceil(hazard / HAZARD_A_PIECE) || 1;
    for (let piece = 0; piece < pieces; piece++) {
      visit(start + (piece * (end - start)) / pieces, (end - start) / pieces);
    }
    start = end;
  }
}

/** From age `from` to age `to`. */
export function computeTransitions(intensities: Intensities, from: number, to: number): TransitionProbabilities {
  const span: TransitionProbabilities = {
    staysActive: 1,
    diesActive: 0,
    becomesInvalid: 0,
    retires: 0,
    activeToInvalid: 0,
    activeToPensioner: 0,
    invalidHazard: 0,
    pensionerHazard: 0,
  };
  forEachQuadratureInterval(intensities, from, to, (start, length) => advance(span, intensities, start, length));
  return span;
}

/**
 * Extends `span` by one piece. The equations are linear and triangular, so the invalids and pensioners are
 * integrals over the actives.
 */
function advance(span: TransitionProbabilities, intensities: Intensities, start: number, length: number): void {
  let [activeHazard, invalidHazard, pensionerHazard] = [0, 0, 0];
  for (let n = 0; n < ORDER; n++) {
    const age = start + length * QUADRATURE_NODES[n];
    death[n] = length * intensities.active(age);
    invalidity[n] = length * intensities.invalidity(age);
    retirement[n] = length * (intensities.retirement?.(age) ?? 0);
    invalidDeath[n] = length * intensities.invalid(age);
    pensionerDeath[n] = length * intensities.pensioner(age);
    activeHazard += QUADRATURE_WEIGHTS[n] * (death[n] + invalidity[n] + retirement[n]);
    invalidHazard += QUADRATURE_WEIGHTS[n] * invalidDeath[n];
    pensionerHazard += QUADRATURE_WEIGHTS[n] * pensionerDeath[n];
  }
  span.activeToInvalid *= Math.exp(-invalidHazard);
  span.activeToPensioner *= Math.exp(-pensionerHazard);
  for (let n = 0; n < ORDER; n++) {
    let [activeSoFar, invalidSoFar, pensionerSoFar] = [0, 0, 0];
    for (let k = 0; k < ORDER; k++) {
      const weight = PARTIAL[n * ORDER + k];
      activeSoFar += weight * (death[k] + invalidity[k] + retirement[k]);
      invalidSoFar += weight * invalidDeath[k];
      pensionerSoFar += weight * pensionerDeath[k];
    }
    const active = QUADRATURE_WEIGHTS[n] * span.staysActive * Math.exp(-activeSoFar);
    span.diesActive += active * death[n];
    span.becomesInvalid += active * invalidity[n];
    span.activeToInvalid += active * invalidity[n] * Math.exp(invalidSoFar - invalidHazard);
    if (retirement[n] === 0) continue;
    span.retires += active * retirement[n];
    span.activeToPensioner += active * retirement[n] * Math.exp(pensionerSoFar - pensionerHazard);
  }
  span.staysActive *= Math.exp(-activeHazard);
  span.invalidHazard += invalidHazard;
  span.pensionerHazard += pensionerHazard;
}
