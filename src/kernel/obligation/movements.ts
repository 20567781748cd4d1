// Counts who came and went between last year's list and this year's.
import { type SerialDay, toCalendarDate, toSerialDay } from "../calendar.ts";
import type { PersonMatch } from "./matching.ts";
import { findExclusionReason, type Person, type PersonRows, type StaffStatus } from "./person.ts";
import type { Valuation } from "./valuation.ts";

/** The balance-sheet day a year earlier, or so many years later. The last of February stays the last. */
export function shiftBalanceSheetDate(date: SerialDay, years: number): SerialDay {
  const { year, month, day } = toCalendarDate(date + 1);
  return toSerialDay(year + years, month, day) - 1;
}

/** A list with what decides who in it has a claim. */
export interface CoveredPeople {
  readonly people: PersonRows;
  readonly valuation: Pick<Valuation, "benefit" | "plan" | "date">;
}

export function toCoveredPeople(result: {
  readonly portfolio: Pick<CoveredPeople, "people">;
  readonly valuation: CoveredPeople["valuation"];
}): CoveredPeople {
  return { people: result.portfolio.people, valuation: result.valuation };
}

/** The first of a person's rows that has a claim. */
export function findClaimant({ people, valuation }: CoveredPeople, rows: readonly number[]): Person | undefined {
  for (const index of rows) if (people[index] && !findExclusionReason(people[index], valuation)) return people[index];
  return undefined;
}

export const HEAD_COUNT_MOVEMENTS = ["opening", "joined", "movedIn", "movedOut", "left", "closing"] as const;
export type HeadCounts = Record<(typeof HEAD_COUNT_MOVEMENTS)[number], Partial<Record<StaffStatus, number>>>;

/** Counts people with a claim, by status. Those who moved out or left count as negative. */
export function computeHeadCounts(
  previous: CoveredPeople,
  current: CoveredPeople,
  matches: readonly PersonMatch[],
): HeadCounts {
  const counts: HeadCounts = { opening: {}, joined: {}, movedIn: {}, movedOut: {}, left: {}, closing: {} };
  function count(movement: keyof HeadCounts, status: StaffStatus | undefined, sign: number): void {
    if (status) counts[movement][status] = (counts[movement][status] ?? 0) + sign;
  }
  for (const { before, after } of matches) {
    const [was, is] = [findClaimant(previous, before)?.status, findClaimant(current, after)?.status];
    count("opening", was, 1);
    count("closing", is, 1);
    if (was === is) continue;
    count(was ? "movedIn" : "joined", is, 1);
    count(is ? "movedOut" : "left", was, -1);
  }
  return counts;
}

export function sumHeadCounts(counts: HeadCounts, movement: keyof HeadCounts): number {
  return Object.values(counts[movement]).reduce((sum, count) => sum + count, 0);
}
