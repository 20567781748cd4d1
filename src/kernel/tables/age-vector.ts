import { type AgeVector, MAX_TABLE_AGE } from "./basis.ts";

/** Every vector has room for one age past the oldest, where the recursions start. */
const LENGTH = MAX_TABLE_AGE + 2;

// A plain array of doubles is as fast to read as a typed one, and several times cheaper to make and to collect.
const UNDEFINED: AgeVector = Array.from({ length: LENGTH }, () => NaN);

/** A vector with no age defined. */
export function createEmptyAgeVector(): AgeVector {
  return UNDEFINED.slice();
}

/** A vector with the same value at every age. */
export function createConstantAgeVector(value: number): AgeVector {
  return createEmptyAgeVector().fill(value);
}

export function createAgeVector(firstAge: number, lastAge: number, valueAt: (age: number) => number): AgeVector {
  const values = createEmptyAgeVector();
  for (let age = firstAge; age <= lastAge; age++) values[age] = valueAt(age);
  return values;
}

export function listIntegers(firstAge: number, lastAge: number): number[] {
  return Array.from({ length: Math.max(0, lastAge - firstAge + 1) }, (_, offset) => firstAge + offset);
}

/** −1 if no age is defined. */
export function findFirstDefinedAge(values: AgeVector): number {
  return values.findIndex((value) => !Number.isNaN(value));
}

/** −1 if no age is defined. */
export function findLastDefinedAge(values: AgeVector): number {
  let age = values.length - 1;
  while (age >= 0 && Number.isNaN(values[age])) age--;
  return age;
}

/** Whether a column of death rates ends at this age with certain death. */
export function isClosingAge(rates: AgeVector, age: number): boolean {
  return rates[age] === 1 && Number.isNaN(rates[age + 1]);
}
