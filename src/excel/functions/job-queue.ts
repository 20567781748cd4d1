import { runJobAsync } from "../../functions/runtime/scheduler.ts";
import type { Job } from "../../kernel/job.ts";

/** A job that has run for this time counts as long, and newer jobs may overtake it. */
const SHORT_MS = 100;
/** Further long jobs wait: if thousands of them shared the time, none would finish for hours. */
const LONG_JOBS_AT_ONCE = 4;

interface Entry {
  /** Advances the job and tells whether it has ended. */
  step(): boolean;
  spent: number;
}

/**
 * Runs any number of jobs as a single job, so that Excel's events are handled after every time slice, however many
 * cells are calculating. Half the steps go to the oldest job not yet known to be long. The other half go in turn to the
 * oldest long jobs.
 */
export class JobQueue {
  // Sets keep the order of insertion, and a cancelled job can be removed from them in constant time.
  private readonly fresh = new Set<Entry>();
  private readonly long = new Set<Entry>();
  private running = false;

  /** Aborting `signal` drops the job, and the promise then rejects with the signal's reason. */
  async add<T>(job: Job<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const { promise, resolve, reject } = Promise.withResolvers<T>();
    const entry: Entry = { spent: 0, step: () => advanceJob(job, resolve, reject) };
    this.fresh.add(entry);
    signal?.addEventListener("abort", () => {
      this.remove(entry);
      reject(signal.reason);
    });
    if (!this.running) {
      this.running = true;
      // Start later: the caller may add many more jobs, and each would otherwise run a slice without a pause.
      void Promise.resolve().then(() => runJobAsync(this.takeTurns()));
    }
    return promise;
  }

  private *takeTurns(): Job<void> {
    for (let turn = 0; this.fresh.size + this.long.size > 0; turn++) {
      this.stepOne(this.fresh, 0);
      yield 0;
      this.stepOne(this.long, turn % Math.min(LONG_JOBS_AT_ONCE, this.long.size));
      yield 0;
    }
    this.running = false;
  }

  private stepOne(lane: Set<Entry>, place: number): void {
    for (const entry of lane) {
      if (place-- > 0) continue;
      const started = Date.now();
      if (entry.step()) return this.remove(entry);
      entry.spent += Date.now() - started;
      if (entry.spent >= SHORT_MS && this.fresh.delete(entry)) this.long.add(entry);
      return;
    }
  }

  private remove(entry: Entry): void {
    this.fresh.delete(entry);
    this.long.delete(entry);
  }
}

function advanceJob<T>(job: Job<T>, resolve: (value: T) => void, reject: (reason: unknown) => void): boolean {
  try {
    const step = job.next();
    if (!step.done) return false;
    resolve(step.value);
  } catch (error) {
    reject(error);
  }
  return true;
}
