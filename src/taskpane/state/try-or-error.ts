export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** The result, or what was thrown, so that a view can show the reason in the result's place. */
export function tryOrError<T>(compute: () => T): T | Error {
  try {
    return compute();
  } catch (thrown) {
    return toError(thrown);
  }
}
