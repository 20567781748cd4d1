// Times work in a new process, so caches and compiler are cold and the peak memory is that of the work.
import { spawnSync } from "node:child_process";
import { type BenchRow, computeSampleMedian, formatMeasurement } from "./measure.ts";

export interface ResourceUsage {
  readonly milliseconds: number;
  readonly megabytes: number;
}

/** Prepares its input for a number of members, and returns what is to be timed. */
export type ColdWorkload = (count: number) => () => unknown;

export const COLD_FLAG = "--cold";
const MAX_SCALING_FACTOR = 12;

/** The usage is the last line of the output. */
export async function reportColdUsage(work: () => unknown): Promise<void> {
  const start = performance.now();
  await work();
  const usage: ResourceUsage = {
    milliseconds: performance.now() - start,
    megabytes: process.resourceUsage().maxRSS / 1024,
  };
  process.stdout.write(`\n${JSON.stringify(usage)}`);
}

export function measureColdUsage(name: string, count: number, runs: number = 3): ResourceUsage {
  const usages = Array.from({ length: runs }, () => {
    const run = spawnSync(process.execPath, [process.argv[1], COLD_FLAG, name, String(count)], { encoding: "utf8" });
    if (run.status !== 0) throw new Error(run.stderr);
    return JSON.parse(run.stdout.slice(run.stdout.lastIndexOf("\n"))) as ResourceUsage;
  });
  return {
    milliseconds: computeSampleMedian(usages.map((usage) => usage.milliseconds)),
    megabytes: computeSampleMedian(usages.map((usage) => usage.megabytes)),
  };
}

export function formatResourceUsage({ milliseconds, megabytes }: ResourceUsage): string {
  return `${formatMeasurement(milliseconds / 1000)} s, ${formatMeasurement(megabytes)} MB`;
}

export function createScalingRow(base: ResourceUsage, tenfold: ResourceUsage): BenchRow {
  const [time, memory] = [tenfold.milliseconds / base.milliseconds, tenfold.megabytes / base.megabytes];
  return {
    work: "The same with ten times the members",
    target: `${MAX_SCALING_FACTOR} times as much`,
    measured: `${formatResourceUsage(tenfold)}: ${formatMeasurement(time)} and ${formatMeasurement(memory)} times`,
    met: time <= MAX_SCALING_FACTOR && memory <= MAX_SCALING_FACTOR,
  };
}

export function assertAllMembersValued(rows: unknown): void {
  const failure = (rows as unknown[][]).find((row) => row.some((cell) => cell instanceof Error));
  if (failure) throw new Error(`A member was not valued: ${failure.join(", ")}`);
}
