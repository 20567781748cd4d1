import {
  AVOE1999P_CONSTANTS,
  type Avoe1999pGroup,
  GROUP_PARAMETERS,
  INVALIDITY_SURCHARGES,
} from "../../../published/avoe1999p.ts";
import { createValueError } from "../../refusal.ts";

export type LiebmannSex = "m" | "f";

export const AVOE1999P_FIRST_AGE = 14;
export const AVOE1999P_LAST_AGE = 125;
export const FIRST_BIRTH_YEAR = 1880;
export const LAST_BIRTH_YEAR = 2050;

/**
 * The age ω − 1 at which selection has worn off. The paper does not state it; 125 reproduces its printed percentages.
 */
const SELECTION_END = 125;

/**
 * Factors on the three knots of the pensioners' and the surviving spouses' curves, as the paper has them for actives.
 * It names their cells and prints no values. With 1, both groups have the one curve that its text describes.
 */
export const PENSION_FACTORS = {
  pensionerMin: 1,
  pensioner37: 1,
  pensioner65: 1,
  widowMin: 1,
  widow37: 1,
  widow65: 1,
} as const;

export type LiebmannParameterKey =
  | keyof typeof AVOE1999P_CONSTANTS.m
  | keyof typeof GROUP_PARAMETERS.m.mixed
  | keyof typeof INVALIDITY_SURCHARGES
  | keyof typeof PENSION_FACTORS
  | "selectionEnd";
export type LiebmannParameters = Readonly<Record<LiebmannParameterKey, number>>;

/** A key with the suffix `_m` or `_f` wins over the plain one. */
export type LiebmannOverrides = { readonly group?: Avoe1999pGroup } & Readonly<
  Partial<Record<LiebmannParameterKey | `${LiebmannParameterKey}_${LiebmannSex}`, number>>
>;

export function resolveLiebmannParameters(sex: LiebmannSex, overrides: LiebmannOverrides = {}): LiebmannParameters {
  const parameters: Record<LiebmannParameterKey, number> = {
    ...AVOE1999P_CONSTANTS[sex],
    selectionEnd: SELECTION_END,
    ...INVALIDITY_SURCHARGES,
    ...GROUP_PARAMETERS[sex][overrides.group ?? "mixed"],
    ...PENSION_FACTORS,
  };
  for (const key of Object.keys(parameters) as LiebmannParameterKey[]) {
    parameters[key] = overrides[`${key}_${sex}`] ?? overrides[key] ?? parameters[key];
  }
  if (parameters.x1 >= parameters.x2) {
    throw createValueError("invalidityAgesOutOfOrder", { x1: parameters.x1, x2: parameters.x2 });
  }
  // An exponential curve cannot run between zero and another value.
  for (const [low, high] of [
    ["nuMin", "nuMax"],
    ["surcharge50", "surcharge60"],
  ] as const) {
    const [lowValue, highValue] = [parameters[low], parameters[high]];
    if ((lowValue === 0) !== (highValue === 0)) {
      throw createValueError("bothOrNeitherZero", { low, high, lowValue, highValue });
    }
  }
  return parameters;
}

/** For a list of options: the factors of `PENSION_FACTORS` come last, so that every other row has a fixed place. */
export function sortPensionFactorsLast<Row extends readonly [key: string, ...unknown[]]>(rows: readonly Row[]): Row[] {
  const isFactor = ([key]: Row): boolean => key.replace(/_[mf]$/, "") in PENSION_FACTORS;
  return [...rows.filter((row) => !isFactor(row)), ...rows.filter(isFactor)];
}
