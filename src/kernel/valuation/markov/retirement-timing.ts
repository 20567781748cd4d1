import { QUADRATURE_NODES, QUADRATURE_WEIGHTS } from "../../quadrature.ts";
import type { Intensities, Intensity } from "../../tables/avoe1999p/intensities.ts";
import { computeTransitions, forEachQuadratureInterval } from "../../tables/avoe1999p/transitions.ts";
import { createInstalmentSum } from "../instalments.ts";
import type { PresentValues } from "../present-values.ts";
import type { ActiveYearTiming } from "./pension-chain.ts";
import type { TransitionTime } from "./thiele.ts";

/** A node of the quadrature: its time as a fraction of the year, and an active member's expected exposure at it. */
interface Exposure {
  readonly part: number;
  readonly years: number;
}

/**
 * The times of an active member's exits, computed from the intensities. Returns undefined for a year in which nobody
 * retires, so that such a year is valued as in the table with a fixed pension age.
 */
export function computeActiveYearTiming(
  intensities: Intensities,
  age: number,
  values: PresentValues,
): ActiveYearTiming | undefined {
  const { active, invalidity, retirement } = intensities;
  if (!retirement || computeTransitions(intensities, age, age + 1).retires === 0) return undefined;
  const exposures = exposuresOf(intensities, age);

  function timeOf(intensity: Intensity): TransitionTime | undefined {
    let [probability, discounted, discountedTime] = [0, 0, 0];
    for (const { part, years } of exposures) {
      const exits = years * intensity(age + part);
      probability += exits;
      discounted += exits * values.discount ** part;
      discountedTime += exits * values.discount ** part * part;
    }
    return probability > 0 ? { part: discountedTime / discounted, discount: discounted / probability } : undefined;
  }

  let [reached, staysActive] = [age, 1];
  const instalments = createInstalmentSum(
    values.interest,
    values.frequency,
    values.conventions.timing,
  )((part) => {
    staysActive *= computeTransitions(intensities, reached, age + part).staysActive;
    reached = age + part;
    return staysActive;
  });
  return { instalments, exits: { dead: timeOf(active), i: timeOf(invalidity), p: timeOf(retirement) } };
}

function exposuresOf(intensities: Intensities, age: number): Exposure[] {
  const exposures: Exposure[] = [];
  let atStart = 1;
  forEachQuadratureInterval(intensities, age, age + 1, (start, length) => {
    const activeAfter = (node: number): number =>
      atStart * computeTransitions(intensities, start, start + length * node).staysActive;
    exposures.push(
      ...QUADRATURE_NODES.map((node, n) => ({
        part: start + length * node - age,
        years: length * QUADRATURE_WEIGHTS[n] * activeAfter(node),
      })),
    );
    atStart = activeAfter(1);
  });
  return exposures;
}
