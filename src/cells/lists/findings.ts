/** A fault keeps a total from being given, a warning asks for a look, and a note says what was done. */
export const FINDING_LEVELS = ["fault", "warning", "note"] as const;

/** One line of the check of a list. */
export interface ListFinding {
  readonly level: (typeof FINDING_LEVELS)[number];
  readonly topic: string;
  readonly message: string;
  /** As the sheet numbers it. */
  readonly row?: number;
  /** The user's header. */
  readonly column?: string;
  readonly count?: number;
  readonly sum?: number;
  /** The number of faulty rows that `count` and `sum` leave out. */
  readonly faultyCount?: number;
}

const MAX_LISTED_ROW_NUMBERS = 10;

/** Names the first of many rows. */
export function formatRowNumbers(rows: readonly (number | string)[]): string {
  return [...rows.slice(0, MAX_LISTED_ROW_NUMBERS), ...(rows.length > MAX_LISTED_ROW_NUMBERS ? ["…"] : [])].join(", ");
}
