import { findRoot } from "../../find-root.ts";
import { createValueError } from "../../refusal.ts";
import type { AgeVector, RateKind, Sex } from "../basis.ts";
import { createAgeVector } from "../age-vector.ts";
import type { RateSource, StatedRates } from "../source.ts";
import type { Intensities } from "./intensities.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE, resolveLiebmannParameters } from "./parameters.ts";
import { createAvoe1999pSource, createIntensityLookup, type LiebmannOptions } from "./source.ts";
import { computeTransitions, type TransitionProbabilities } from "./transitions.ts";

/**
 * How the user states retirement: as the intensity ρ, as an independent yearly probability (`probability`), or as a
 * yearly probability that competes with the other exits (`dependent`).
 */
export type RetirementMeasure = "rho" | "probability" | "dependent";

/**
 * A value applies from its age until the next step, and the last value to all later ages. Nobody
 * retires before the first step.
 */
export interface RetirementStep {
  readonly age: number;
  readonly value: number;
}

export interface RetirementSchedule {
  readonly measure: RetirementMeasure;
  /** Sorted by `from`, the first birth year that the steps apply to. Steps for all generations have `from` = −∞. */
  readonly generations: readonly { readonly from: number; readonly steps: readonly RetirementStep[] }[];
}

export type RetirementOptions = LiebmannOptions & {
  readonly earlySurcharge?: boolean;
  /** All who are still active retire at this age, unless the schedule has retired them before. */
  readonly latestAge?: number;
};

/** One generation's decrements when actives retire over a span of ages. */
export interface VariableDecrements {
  readonly intensities: Intensities;
  /** All who are still active retire at this exact age. */
  readonly activeUntil: number;
}

export const MAX_RETIREMENT_INTENSITY = 100;

export function getRetirementSteps({ generations }: RetirementSchedule, birthYear: number): readonly RetirementStep[] {
  const applying = generations.filter(({ from }) => from <= birthYear).pop();
  if (!applying) throw createValueError("retirementGenerationMissing", { birthYear, first: generations[0].from });
  return applying.steps;
}

/** The first age with a retirement probability of 1, at which everyone retires. Infinity if there is none. */
export function getCertainRetirementAge(schedule: RetirementSchedule, birthYear: number): number {
  return (
    (schedule.measure !== "rho" && getRetirementSteps(schedule, birthYear).find(({ value }) => value === 1)?.age) ||
    Infinity
  );
}

export function createVariableDecrements(
  sex: Sex,
  birthYear: number,
  schedule: RetirementSchedule,
  options: RetirementOptions,
): VariableDecrements {
  // Early retirement is a separate exit in this model, so by default invalidity keeps only the flat surcharge.
  const flat =
    sex === "u" || options.earlySurcharge
      ? {}
      : { [`surcharge60_${sex}`]: resolveLiebmannParameters(sex, options).surcharge50 };
  const fixed = createIntensityLookup(sex, birthYear, { ...options, ...flat })(AVOE1999P_FIRST_AGE);
  const activeUntil = Math.min(getCertainRetirementAge(schedule, birthYear), options.latestAge ?? Infinity);
  const steps = getRetirementSteps(schedule, birthYear)
    .filter(({ age }) => age < activeUntil)
    .map(({ age, value }) => ({
      age,
      value:
        schedule.measure === "rho"
          ? value
          : schedule.measure === "probability"
            ? -Math.log1p(-value)
            : intensityGiving(value, fixed, age),
    }));
  function retirement(age: number): number {
    let [low, high] = [-1, steps.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (steps[middle].age <= age) low = middle;
      else high = middle;
    }
    return low < 0 ? 0 : steps[low].value;
  }
  const kinks = [...fixed.kinks, ...steps.map(({ age }) => age).filter((age) => !Number.isInteger(age))];
  return { intensities: { ...fixed, retirement, kinks }, activeUntil };
}

/** Where a rising function reaches `target`; NaN if it does not between `low` and `high`. */
function solveRising(rising: (x: number) => number, target: number, low: number, high: number): number {
  if (rising(low) > target || rising(high) < target) return NaN;
  return findRoot((x) => rising(x) - target, low, high, 1e-13);
}

/** The constant retirement intensity under which the share `dependent` of the actives retires within the year. */
function intensityGiving(dependent: number, fixed: Intensities, age: number): number {
  if (dependent === 0) return 0;
  const retiring = (rho: number): number =>
    computeTransitions({ ...fixed, retirement: () => rho }, age, age + 1).retires;
  const rho = solveRising(retiring, dependent, 0, MAX_RETIREMENT_INTENSITY);
  if (Number.isNaN(rho)) {
    throw createValueError("retirementOutOfReach", { age, value: dependent, most: retiring(MAX_RETIREMENT_INTENSITY) });
  }
  return rho;
}

export function computeDecrementTransitions(
  { intensities, activeUntil }: VariableDecrements,
  from: number,
  to: number,
): TransitionProbabilities {
  if (to <= activeUntil) return computeTransitions(intensities, from, to);
  const before = computeTransitions(intensities, from, Math.max(from, activeUntil));
  const after = computeTransitions({ ...intensities, retirement: undefined }, Math.max(from, activeUntil), to);
  return {
    ...before,
    staysActive: 0,
    retires: before.retires + before.staysActive,
    activeToInvalid: before.activeToInvalid * Math.exp(-after.invalidHazard),
    activeToPensioner: (before.activeToPensioner + before.staysActive) * Math.exp(-after.pensionerHazard),
    invalidHazard: before.invalidHazard + after.invalidHazard,
    pensionerHazard: before.pensionerHazard + after.pensionerHazard,
  };
}

/** Actives' mortality rises steadily between these ages, so an equivalent age is unique there. */
const [YOUNGEST_EQUIVALENT, OLDEST_EQUIVALENT] = [30, 100];

/** The years to add to `age` so that the table with a fixed pension age gives this qa; NaN if no age does. */
export function computeEquivalentAgeShift(fixed: Intensities, age: number, qa: number): number {
  const fixedQa = (x: number): number => computeTransitions(fixed, x, x + 1).diesActive;
  if (Math.abs(fixedQa(age) - qa) < 1e-12 * qa) return 0;
  return age < YOUNGEST_EQUIVALENT ? NaN : solveRising(fixedQa, qa, YOUNGEST_EQUIVALENT, OLDEST_EQUIVALENT) - age;
}

/**
 * AVÖ 1999-P with the dependent rates qa, i and ap under variable retirement. These are computed on first use, since a
 * spouse's cohort needs none of them.
 */
export function createVariableRetirementSource(schedule: RetirementSchedule, options: RetirementOptions): RateSource {
  const fixed = createAvoe1999pSource(options);
  function stated(sex: Sex, birthYear: number | undefined): StatedRates {
    const others = fixed.stated(sex, birthYear);
    let years: TransitionProbabilities[] | undefined;
    function rates(kind: RateKind): AgeVector {
      if (kind !== "qa" && kind !== "i" && kind !== "ap") return others.rates(kind);
      if (!years) {
        const decrements = createVariableDecrements(sex, birthYear as number, schedule, options);
        years = Array.from({ length: AVOE1999P_LAST_AGE + 1 }, (_, age) =>
          computeDecrementTransitions(decrements, Math.max(age, AVOE1999P_FIRST_AGE), age + 1),
        );
      }
      const solved = years;
      return createAgeVector(
        AVOE1999P_FIRST_AGE,
        AVOE1999P_LAST_AGE,
        (age) => solved[age][kind === "qa" ? "diesActive" : kind === "i" ? "becomesInvalid" : "retires"],
      );
    }
    return { ...others, has: (kind) => kind === "ap" || (kind !== "qg" && others.has(kind)), rates };
  }
  return { ...fixed, stated };
}
