/**
 * Every reason for refusing input, with the details its message needs.
 * `messages/errors` fills this in from its texts, so the kernel holds no text and `tsc` still checks each use.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RefusalReasons {}

/** A value in a message: a list is joined, a nested refusal is spelt out, a pair of texts is translated. */
export type RefusalDetail =
  string | number | Refusal | { readonly en: string; readonly de: string } | readonly RefusalDetail[];

export class Refusal extends Error {
  readonly reason: keyof RefusalReasons;
  readonly details: Readonly<Record<string, RefusalDetail>>;
  readonly code: "#VALUE!" | "#N/A";

  constructor(
    reason: keyof RefusalReasons,
    details: Readonly<Record<string, RefusalDetail>>,
    code: "#VALUE!" | "#N/A" = "#VALUE!",
  ) {
    super(reason);
    this.reason = reason;
    this.details = details;
    this.code = code;
  }
}

/** Makes a refusal without a stack trace. A range can fail in a million cells, and traces would be most of the cost. */
function withoutStack(reason: keyof RefusalReasons, details: Refusal["details"], code: Refusal["code"]): Refusal {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const made = new Refusal(reason, details, code);
  Error.stackTraceLimit = stackTraceLimit;
  return made;
}

/** The input is wrong: `#VALUE!`. */
export function createValueError<R extends keyof RefusalReasons>(reason: R, details: RefusalReasons[R]): Refusal {
  return withoutStack(reason, details, "#VALUE!");
}

/** The input is sound but no figure exists for it: `#N/A`. */
export function createNotAvailableError<R extends keyof RefusalReasons>(
  reason: R,
  details: RefusalReasons[R],
): Refusal {
  return withoutStack(reason, details, "#N/A");
}
