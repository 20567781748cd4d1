import { Refusal } from "./refusal.ts";

/** A long calculation. It yields its progress (0 to 1) every few milliseconds, so the caller can pause or drop it. */
export type Job<T> = Generator<number, T, void>;

export function isJob<T>(value: T | Job<T>): value is Job<T> {
  return typeof value === "object" && value !== null && typeof (value as Job<T>).next === "function";
}

/** Runs a job to its end without pausing. */
export function runJobSync<T>(job: Job<T>): T {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
  }
}

/** Runs a job as part of a larger one, scaling its progress to the interval from `from` to `to`. */
export function* scaleProgress<T>(job: Job<T>, from: number, to: number): Job<T> {
  for (;;) {
    const step = job.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

/** Runs each step of a job through `guard`, which may turn its errors into others. */
export function* wrapJobSteps<T>(job: Job<T>, guard: <Step>(step: () => Step) => Step): Job<T> {
  for (;;) {
    const step = guard(() => job.next());
    if (step.done) return step.value;
    yield step.value;
  }
}

/** Runs a job for each item. Each gets a share of the progress by its effort. */
export function* runJobsSequentially<Item, T>(
  items: readonly Item[],
  jobOf: (item: Item) => Job<T>,
  effortOf: (item: Item) => number = () => 1,
): Job<T[]> {
  const whole = items.reduce((sum, item) => sum + effortOf(item), 0);
  const outcomes: T[] = [];
  let done = 0;
  for (const item of items) {
    outcomes.push(yield* scaleProgress(jobOf(item), done / whole, (done += effortOf(item)) / whole));
  }
  return outcomes;
}

/** `tryOrUndefined` for a job. */
export function* tryJobOrUndefined<T>(job: Job<T>): Job<T | undefined> {
  try {
    return yield* job;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
