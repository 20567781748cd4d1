import { createValueError } from "../../refusal.ts";
import { AVOE1999P_FIRST_AGE, AVOE1999P_LAST_AGE, type LiebmannParameters } from "./parameters.ts";

/** A transition intensity at an exact age. */
export type Intensity = (age: number) => number;

export interface Intensities {
  readonly population: Intensity;
  readonly active: Intensity;
  readonly invalid: Intensity;
  readonly pensioner: Intensity;
  /** The mortality of surviving spouses. It is the very same function as `pensioner` unless their factors differ. */
  readonly widow: Intensity;
  readonly invalidity: Intensity;
  /** From active to old-age pensioner. Absent with a fixed pension age. */
  readonly retirement?: Intensity;
  /** The fractional ages at which one of the intensities has a kink or a step. */
  readonly kinks: readonly number[];
}

/** Above this intensity the chance of surviving a year is below 10^−400, which points to a mistyped constant. */
export const MAX_INTENSITY = 1000;

/** The exponential curve through (x1, y1) and (x2, y2). */
function exponential(x1: number, y1: number, x2: number, y2: number): Intensity {
  const growth = y1 === y2 ? 0 : Math.log(y2 / y1) / (x2 - x1);
  return (age) => y1 * Math.exp(growth * (age - x1));
}

/** Constant up to x1 and from x2 on, and exponential in between. */
function ramp(x1: number, y1: number, x2: number, y2: number): Intensity {
  const between = exponential(x1, y1, x2, y2);
  return (age) => (age <= x1 ? y1 : age >= x2 ? y2 : between(age));
}

/** Up to age 37 a parabola with its vertex at xMin, from 37 to 65 exponential, and from 65 on the curve `old`. */
function mortalityCurve(xMin: number, atMin: number, at37: number, old: Intensity): Intensity {
  const middle = exponential(37, at37, 65, old(65));
  const curvature = (at37 - atMin) / (37 - xMin) ** 2;
  return (age) => (age >= 65 ? old(age) : age >= 37 ? middle(age) : atMin + curvature * (age - xMin) * (age - xMin));
}

function gompertz(level: number, base: number): Intensity {
  const growth = Math.log(base);
  return (age) => level * Math.exp(growth * age);
}

export function createIntensities(p: LiebmannParameters, generation: number): Intensities {
  const level = p.const_a * p.const_b ** generation;
  const base = p.const_k * generation + p.const_d;
  const old = gompertz(level, base);
  const atMin = p.const_j * p.const_h ** generation;
  const at37 = exponential(40, p.const_f * p.const_g ** generation, 65, old(65))(37);
  const excess = p.makeham * p.const_g ** (generation - 1960);
  const plainInvalidity = ramp(p.x1, p.nuMin, p.x2, p.nuMax);
  const surcharge = ramp(50, p.surcharge50, 60, p.surcharge60);

  const selectedBase = base / p.selection ** (1 / p.selectionEnd);
  const selected = (onMin: number, on37: number, on65: number): Intensity =>
    mortalityCurve(p.xMin, onMin * atMin, on37 * at37, gompertz(on65 * p.selection * level, selectedBase));
  const pensioner = selected(p.pensionerMin, p.pensioner37, p.pensioner65);
  const isLikePensioner = p.widowMin === p.pensionerMin && p.widow37 === p.pensioner37 && p.widow65 === p.pensioner65;

  const curves = {
    population: mortalityCurve(p.xMin, atMin, at37, old),
    active: mortalityCurve(p.xMin, p.activeMin * atMin, p.active37 * at37, gompertz(p.active65 * level, base)),
    pensioner,
    widow: isLikePensioner ? pensioner : selected(p.widowMin, p.widow37, p.widow65),
    invalid: (age: number): number => (excess * Math.max(0, 80 - age)) / 60 + old(age),
    invalidity: (age: number): number => plainInvalidity(age) * (1 + surcharge(age)),
  };
  // Each curve is monotone or convex between these ages, so it is enough to check it at these ages.
  for (const curve of [curves.population, curves.active, curves.pensioner, curves.widow, curves.invalid]) {
    for (const age of [AVOE1999P_FIRST_AGE, p.xMin, 37, 65, AVOE1999P_LAST_AGE + 1]) {
      if (!(curve(age) > 0 && curve(age) <= MAX_INTENSITY)) {
        throw createValueError("implausibleConstants", { generation, age, value: curve(age), most: MAX_INTENSITY });
      }
    }
  }
  return { ...curves, kinks: [p.x1, p.x2].filter((age) => !Number.isInteger(age)) };
}
