/** The deaths at one age and the exposure, in years lived. */
export interface DeathCount {
  readonly age: number;
  readonly deaths: number;
  readonly exposure: number;
}

export interface YearDeathCount extends DeathCount {
  readonly year: number;
}

/** The distinct values in ascending order. */
export function listDistinctSorted(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** One list for each age from the lowest to the highest. Ages between them without counts get an empty one. */
export function groupByAge<T extends { readonly age: number }>(
  counts: readonly T[],
): { firstAge: number; groups: T[][] } {
  const present = listDistinctSorted(counts.map((count) => count.age));
  const firstAge = present[0];
  const groups = Array.from({ length: present[present.length - 1] - firstAge + 1 }, (): T[] => []);
  for (const count of counts) groups[count.age - firstAge].push(count);
  return { firstAge, groups };
}

export function sumCounts(counts: readonly DeathCount[], field: "deaths" | "exposure"): number {
  return counts.reduce((total, count) => total + count[field], 0);
}

/** Summed over the years: one count for each age from the lowest to the highest. */
export function poolCountsByAge(counts: readonly DeathCount[]): DeathCount[] {
  const { firstAge, groups } = groupByAge(counts);
  return groups.map((group, index) => ({
    age: firstAge + index,
    deaths: sumCounts(group, "deaths"),
    exposure: sumCounts(group, "exposure"),
  }));
}

/** The intensity summed over a year whose death rate is q. */
export function toHazard(q: number): number {
  return -Math.log1p(-q);
}

export function toDecrementRate(hazard: number): number {
  return -Math.expm1(-hazard);
}
