import type { Grid } from "../src/cells/cell.ts";
import { GRAD_TREND } from "../src/functions/graduation/index.ts";
import { simulateCounts } from "../src/kernel/graduation/simulation.ts";
import type { BenchRow } from "./measure.ts";

/** Simulated counts of the same size as the data in the AVÖ 2018-P paper: 99 ages by 38 years. */
function nationalCounts(): Grid {
  const counts = simulateCounts(
    {
      ages: [0, 98],
      years: [1980, 2017],
      exposure: (age) => 55_000 * Math.exp(-((age / 78) ** 7)),
      deathRate: (age, year) => (0.0002 + 0.00002 * 1.1 ** age) * Math.exp((-0.035 + 0.0003 * age) * (year - 2008)),
    },
    1,
  );
  return [
    ["year", "age", "deaths", "exposure"],
    ...counts.map(({ year, age, deaths, exposure }) => [year, age, deaths, exposure]),
  ];
}

/** Measures the processor time of a single cold call, including the reading of the range. */
function measure(work: string, mostSeconds: number, run: () => unknown): BenchRow {
  const before = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(before);
  const seconds = (user + system) / 1e6;
  return { work, target: `${mostSeconds} s`, measured: `${seconds.toPrecision(2)} s`, met: seconds < mostSeconds };
}

export function benchmarkGraduation(): BenchRow[] {
  const counts = nationalCounts();
  return [
    measure("GRAD_TREND, posterior mode, 99 ages by 38 years", 0.5, () => GRAD_TREND(counts)),
    measure("GRAD_TREND, 100,000 sweeps, 99 ages by 38 years", 60, () => GRAD_TREND(counts, "method=mcmc")),
  ];
}
