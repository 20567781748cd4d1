import { SeededRandom } from "../../../src/kernel/graduation/random.ts";
import { getPublicFilePath, readCsvGrid } from "../../support/data.ts";

export const flattenResult = (result: any): any[] => result.flat();
export const computeMaxAbsolute = (values: number[]) => Math.max(...values.map(Math.abs));
export const computeMaxDifference = (a: number[], b: number[]) =>
  a.length === b.length && a.length > 0 ? computeMaxAbsolute(a.map((value, index) => value - b[index])) : NaN;

/** The rows of a table range as objects, without its settings. */
export function toTableRowObjects(grid: any): Record<string, any>[] {
  const [header, ...rows] = grid.slice(grid.findIndex((row) => row[0] === "age"));
  return rows.map((row) => Object.fromEntries(header.map((key, index) => [key, row[index]])));
}

/** Counts by age. Without a seed the deaths are their expected numbers. */
export function buildCountsByAge(
  ages: number[],
  exposure: number,
  hazard: (age: number) => number,
  seed?: number,
): any[][] {
  const random = new SeededRandom(seed ?? 1);
  return [
    ["age", "deaths", "exposure"],
    ...ages.map((age) => [age, seed ? random.poisson(exposure * hazard(age)) : exposure * hazard(age), exposure]),
  ];
}

/** Counts by year and age. With a seed the deaths have about the binomial variance. */
export function buildCountsByYear(
  ages: number[],
  years: number[],
  exposure: number,
  q: (age: number, year: number) => number,
  seed?: number,
): any[][] {
  const random = new SeededRandom(seed ?? 1);
  const normal = (rate: number) =>
    Math.round(exposure * rate + Math.sqrt(exposure * rate * (1 - rate)) * random.normal());
  const noisy = (rate: number) => (exposure * rate < 100 ? random.poisson(exposure * rate) : normal(rate));
  const deaths = (rate: number) => (seed ? noisy(rate) : exposure * rate);
  return [
    ["year", "age", "deaths", "exposure"],
    ...years.flatMap((year) => ages.map((age) => [year, age, deaths(q(age, year)), exposure])),
  ];
}

export const reverseDataRows = ([header, ...rows]: any[][]) => [header, ...rows.reverse()];

export const readAustriaCounts = () => readCsvGrid(getPublicFilePath("AT_deaths_exposures_1970-2018_age0-90.csv"));
export const readAustriaCounts2017 = () => readCsvGrid(getPublicFilePath("AT_deaths_exposures_2017_age0-110.csv"));
