import type { Cell } from "../../cells/cell.ts";
import type { ValueType } from "../../cells/value-types.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { withErrorContext } from "../../kernel/error-handling.ts";

/** How a figure was settled. `default` means that it was not found, and the published one is used. */
export type FindingEvidence = "label" | "address" | "legend" | "rates" | "answer" | "default";

export interface MigrationFinding {
  readonly key: string;
  readonly value: number | string;
  /** Such as `Parameter!B2`; empty if the file does not have it. */
  readonly place: string;
  readonly evidence: FindingEvidence;
  /** The published value, if this is a parameter or constant. */
  readonly published?: number;
}

/**
 * A question about something that the file leaves open. An entry in `MigrationAnswers` with the same key settles it.
 */
export interface MigrationQuestion {
  readonly key: string;
  readonly text: string;
  /** What in the file raises the question, in no language. */
  readonly facts: readonly Cell[];
  /** Absent if the answer is a year. */
  readonly choices?: readonly (string | number)[];
}

export type MigrationAnswers = Readonly<Record<string, Cell>>;

export const PERSON_KEYS = ["sex", "birthYear", "group", "spouseBirthYear"];

/** What reading an old workbook has turned up. */
export class MigrationFindings {
  private readonly answers: MigrationAnswers;
  readonly found: MigrationFinding[] = [];
  /** Includes the answered questions, so that an answer can be changed. */
  readonly questions: MigrationQuestion[] = [];
  readonly warnings: string[] = [];

  constructor(answers: MigrationAnswers) {
    this.answers = answers;
  }

  get open(): MigrationQuestion[] {
    return this.questions.filter(({ key }) => this.answers[key] === undefined);
  }

  /** Sex, generations and group, then the figures that differ from the published ones. */
  get notable(): MigrationFinding[] {
    const person = PERSON_KEYS.flatMap((key) => this.found.filter((finding) => finding.key === key));
    return [...person, ...this.found.filter(isChangedFromPublished)];
  }

  add<T extends number | string>(finding: MigrationFinding & { readonly value: T }): T {
    this.found.push(finding);
    return finding.value;
  }

  /** Records and returns the user's answer, if there is one. An answer overrides the file. */
  answer<T extends number | string>(
    key: string,
    type: Pick<ValueType<T>, "read">,
    place: string,
    published?: number,
  ): T | undefined {
    const given = this.answers[key];
    return given === undefined
      ? undefined
      : this.add({ key, value: type.read(given, key), place, evidence: "answer", published });
  }
}

/** Reads a cell's value. If it is refused, the message also names the cell's place. */
export function parseOldWorkbookCell<T>(place: string, type: ValueType<T>, cell: Cell, name: string): T {
  return withErrorContext(
    () => type.read(cell, name),
    (cause) => createValueError("inOldWorkbook", { place, cause }),
  );
}

/** Whether two figures are equal, apart from the last digits that are lost when a printed figure is retyped. */
export function isApproximatelyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-12 * Math.abs(b);
}

/** A parameter or constant that somebody has edited. */
export function isChangedFromPublished({ value, published }: MigrationFinding): boolean {
  return published !== undefined && !isApproximatelyEqual(Number(value), published);
}
