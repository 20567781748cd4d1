import {
  BASEL_FIRST_AGE,
  BASEL_INPUT_COLUMNS,
  BASEL_LAST_ENTRY_AGE,
  BASEL_PENSION_AGE,
  BASEL_STATUTE,
  CHILD_ANNUITIES,
} from "../../../published/basel-inputs.ts";
import { createNotAvailableError } from "../../refusal.ts";
import type { AgeVector } from "../../tables/basis.ts";
import { createAgeVector, findLastDefinedAge } from "../../tables/age-vector.ts";

export type BaselSex = "m" | "f";

/** The last age at which a contribution is due, and so the last at which the scheme has values. */
export const BASEL_LAST_AGE = BASEL_PENSION_AGE - 1;

/** A column that reaches this age is taken to be a complete life table. One that stops earlier is an excerpt. */
export const MIN_COMPLETE_TABLE_AGE = 90;

export const BASEL_INPUT_KEYS = [
  "l_m",
  "l_f",
  "married_m",
  "unmarried_f",
  "g",
  "children",
  "childAge",
  "childAnnuity",
  "pension_m",
  "pension_f",
  "premium_m",
  "premium_f",
] as const;
export type BaselInputKey = (typeof BASEL_INPUT_KEYS)[number];

/** The input columns. Survivors l are by age x, pensions and premiums by entry age, and all others are for x + ½. */
export type BaselInputs = Readonly<Record<BaselInputKey, AgeVector>>;

function printedColumn(figures: readonly number[], divisor: number = 1): AgeVector {
  return createAgeVector(
    BASEL_FIRST_AGE,
    BASEL_FIRST_AGE + figures.length - 1,
    (age) => figures[age - BASEL_FIRST_AGE] / divisor,
  );
}

function childLevel(fatherAge: number): number {
  return CHILD_ANNUITIES.findIndex(([lastFatherAge]) => fatherAge <= lastFatherAge);
}

function pensions(sex: BaselSex): AgeVector {
  return createAgeVector(
    BASEL_FIRST_AGE,
    BASEL_LAST_ENTRY_AGE,
    (entryAge) => BASEL_STATUTE.pension[sex] + BASEL_STATUTE.pensionStep[sex] * (entryAge - BASEL_FIRST_AGE),
  );
}

function statutoryPremiums(sex: BaselSex): AgeVector {
  const [firstStep, secondStep] = BASEL_STATUTE.premiumSteps[sex];
  return createAgeVector(BASEL_FIRST_AGE, BASEL_LAST_ENTRY_AGE, (entryAge) => {
    const steps = entryAge - BASEL_FIRST_AGE;
    return (
      Math.round(
        100 * (BASEL_STATUTE.premium[sex] + Math.ceil(steps / 2) * firstStep + Math.floor(steps / 2) * secondStep),
      ) / 100
    );
  });
}

export const BASEL_PRINTED_INPUTS: BaselInputs = {
  l_m: printedColumn(BASEL_INPUT_COLUMNS.survivorsMen),
  l_f: printedColumn(BASEL_INPUT_COLUMNS.survivorsWomen),
  married_m: printedColumn(BASEL_INPUT_COLUMNS.marriedMen),
  unmarried_f: printedColumn(BASEL_INPUT_COLUMNS.unmarriedWomen),
  g: printedColumn(BASEL_INPUT_COLUMNS.womenPerHundredMen, 100),
  children: printedColumn(BASEL_INPUT_COLUMNS.children),
  childAge: createAgeVector(BASEL_FIRST_AGE, BASEL_LAST_AGE, (age) => childLevel(age) + 0.5),
  childAnnuity: createAgeVector(BASEL_FIRST_AGE, BASEL_LAST_AGE, (age) => CHILD_ANNUITIES[childLevel(age)][1]),
  pension_m: pensions("m"),
  pension_f: pensions("f"),
  premium_m: statutoryPremiums("m"),
  premium_f: statutoryPremiums("f"),
};

/** One input figure, or a refusal if it is missing. Past the end of a complete life table the survivors are 0. */
export function getBaselInput(inputs: BaselInputs, column: BaselInputKey, age: number): number {
  const value = inputs[column][age];
  if (!Number.isNaN(value)) return value;
  const last = findLastDefinedAge(inputs[column]);
  if (column.startsWith("l_") && age > last && last >= MIN_COMPLETE_TABLE_AGE) return 0;
  throw createNotAvailableError("baselInputMissing", { column, age });
}

export function isAsPrinted(inputs: BaselInputs, column: BaselInputKey): boolean {
  return inputs[column].every((value, age) => Object.is(value, BASEL_PRINTED_INPUTS[column][age]));
}

/** Caches a function of age, since the reserves need each age's figure many times. */
export function memoizeByAge(compute: (age: number) => number): (age: number) => number {
  const known: number[] = [];
  return (age) => (known[age] ??= compute(age));
}

export function sumOverAges(firstAge: number, lastAge: number, term: (age: number) => number): number {
  let sum = 0;
  for (let age = lastAge; age >= firstAge; age--) sum += term(age);
  return sum;
}
