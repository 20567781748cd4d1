import type { Cell, Grid } from "../../cells/cell.ts";
import { simulateCounts } from "../../kernel/graduation/simulation.ts";

/** Gompertz's law with a bump in the sixties, women set back four years, and an improvement that weakens with age. */
function madeUpCounts(years: readonly [number, number], livesAnAge: number): Grid {
  const rowsOf = (sex: string, setBack: number): Cell[][] =>
    simulateCounts(
      {
        ages: [55, 99],
        years,
        exposure: (age) => livesAnAge * Math.exp(-(((age - setBack) / 84) ** 9)),
        deathRate(age: number, year: number): number {
          const level = 0.00001 * 1.115 ** (age - setBack) * (1 + 0.3 * Math.exp(-(((age - 63) / 6) ** 2)));
          return level * Math.exp(-0.0004 * (115 - age) * (year - 2020));
        },
      },
      1 + setBack,
    ).map(({ year, age, deaths, exposure }) => [sex, year, age, deaths, exposure]);
  return [["sex", "year", "age", "deaths", "exposure"], ...rowsOf("m", 0), ...rowsOf("f", 4)];
}

export function createSyntheticPortfolioCounts(): Grid {
  return madeUpCounts([2025, 2025], 2000).map(([sex, , ...count]) => [sex, ...count]);
}

export function createSyntheticPopulationCounts(): Grid {
  return madeUpCounts([1996, 2025], 30_000);
}
