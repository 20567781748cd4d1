import { isJob, type Job } from "../../kernel/job.ts";

export interface JobOptions {
  /** Aborting it stops the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

export const TIME_SLICE_MS = 50;

/** Runs a job in short slices, so that Excel and the page stay responsive. Any other result is returned as it is. */
export async function runJobAsync<T>(outcome: T | Job<T>, { signal, onProgress }: JobOptions = {}): Promise<T> {
  if (!isJob(outcome)) return outcome;
  for (let sliceEnd = Date.now() + TIME_SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = outcome.next();
    if (step.done) return step.value;
    if (Date.now() < sliceEnd) continue;
    onProgress?.(step.value);
    await yieldToEventLoop();
    sliceEnd = Date.now() + TIME_SLICE_MS;
  }
}

/**
 * Browsers slow the timers of a hidden page, such as a closed pane, to one a second. Messages are not slowed, so a
 * hidden page waits for a message instead.
 */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resume) => {
    if (typeof document === "undefined" || !document.hidden) return void setTimeout(resume, 0);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resume();
    };
    port2.postMessage(null);
  });
}

export function waitForDelay(milliseconds: number): Promise<void> {
  return new Promise((resume) => void setTimeout(resume, milliseconds));
}
