import type { SourceColumnEntry } from "./layout.ts";

/** The age from which the ages go up in steps of five or ten years, as in an abridged table. */
export function findAbridgedStartAge(entries: readonly SourceColumnEntry[]): number | undefined {
  const step = (index: number): number => entries[index + 1]?.age - entries[index].age;
  return entries.find((_, index) => [5, 10].includes(step(index)) && step(index + 1) === step(index))?.age;
}

/** By ascending age, without the empty cells at either end. */
export function sortAndTrimEntries(entries: readonly SourceColumnEntry[]): SourceColumnEntry[] {
  const sorted = entries.toSorted((first, second) => first.age - second.age);
  const isFilled = sorted.map(({ cell }) => cell !== null);
  return isFilled.includes(true) ? sorted.slice(isFilled.indexOf(true), isFilled.lastIndexOf(true) + 1) : [];
}
