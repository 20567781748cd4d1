export interface BenchRow {
  readonly work: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

export function measureDurationMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function computeSampleMedian(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of `runs` runs, after the same number of warm-up runs. `before` is not timed. */
export function measureMedianMs(runs: number, work: (run: number) => unknown, before: () => void = () => {}): number {
  const times = Array.from({ length: 2 * runs }, (_, run) => {
    before();
    return measureDurationMs(() => work(run));
  });
  return computeSampleMedian(times.slice(runs));
}

export function formatMeasurement(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** Throws unless a baseline computes the same numbers as we do, since its time would otherwise mean nothing. */
export function assertMatchesBaseline(name: string, theirs: readonly number[], ours: readonly number[]): void {
  const differs = ours.findIndex((value, index) => !(Math.abs(value - theirs[index]) < 1e-9));
  if (theirs.length !== ours.length || differs >= 0) {
    throw new Error(`${name} computes other numbers: element ${differs} is ${theirs[differs]}, ours ${ours[differs]}.`);
  }
}

/** A generator of random whole numbers below a bound. Its seed is fixed, so every run gets the same numbers. */
export function createSeededIntegerGenerator(): (below: number) => number {
  let seed = 19991211;
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}
