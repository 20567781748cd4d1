import { useEffect, useEffectEvent, useState } from "react";
import type { JobOptions } from "../../functions/runtime/scheduler.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { toError } from "../state/try-or-error.ts";
import { type JobRunner, useJob } from "./job.tsx";

export interface LoadRequest<T> {
  /** Requests with equal keys give equal results. */
  readonly key: string;
  load(pacing: JobOptions): Promise<T>;
}

export interface Loaded<T> {
  /** One for each request. It is undefined while it loads, and keeps its identity as long as its key is requested. */
  readonly outcomes: readonly (T | Error | undefined)[];
  /** For `JobProgress`. Cancelling it makes the pending outcome an error. */
  readonly job: JobRunner<unknown>;
}

/** Derives values that take time from inputs, such as the sheets of a `StoredFile`. They load one after another. */
export function useLoaded<T>(requests: readonly (LoadRequest<T> | undefined)[]): Loaded<T> {
  const [outcomes, setOutcomes] = useState<ReadonlyMap<string, T | Error>>(new Map());
  const kept = [...outcomes].filter(([key]) => requests.some((request) => request?.key === key));
  if (kept.length < outcomes.size) setOutcomes(new Map(kept));
  const pending = requests.find((request) => request && !outcomes.has(request.key));
  const settle = (key: string, outcome: T | Error): void => setOutcomes((known) => new Map(known).set(key, outcome));

  const job = useJob();
  const loadPending = useEffectEvent(() => {
    if (!pending) return job.cancel();
    void job.start(async (pacing) => {
      const outcome = await pending.load(pacing).catch(toError);
      if (!pacing.signal?.aborted) settle(pending.key, outcome);
    });
  });
  useEffect(() => loadPending(), [pending?.key]);
  return {
    outcomes: requests.map((request) => request && outcomes.get(request.key)),
    job: {
      ...job,
      running: pending !== undefined,
      cancel: () => pending && settle(pending.key, createValueError("readCancelled", {})),
    },
  };
}
