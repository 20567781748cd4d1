import { Refusal } from "./refusal.ts";

/** Returns a refusal instead of throwing it, so that one figure cannot stop the others. Other errors are rethrown. */
export function tryOrRefusal<T>(compute: () => T): T | Refusal {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Wraps a refusal from `compute` in another refusal, which says where it arose. */
export function withErrorContext<T>(compute: () => T, wrap: (cause: Refusal) => Refusal): T {
  const outcome = tryOrRefusal(compute);
  if (outcome instanceof Refusal) throw wrap(outcome);
  return outcome;
}

/** Returns undefined instead of a refusal. Use it where a figure may be missing without the input being wrong. */
export function tryOrUndefined<T>(compute: () => T): T | undefined {
  const outcome = tryOrRefusal(compute);
  return outcome instanceof Refusal ? undefined : outcome;
}
