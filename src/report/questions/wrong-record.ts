// Refuses an earlier report that is another firm's, or older than last year's.
import { formatIsoDate } from "../../kernel/calendar.ts";
import { isCertainMatch, isSurvivorStatus } from "../../kernel/obligation/matching.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { formatLocalDate } from "../../messages/language.ts";
import { comparisonNotes } from "../../messages/run-questions.ts";
import { PLACEHOLDER_ID } from "../recorded-members.ts";
import { type ComparedPerson, type Comparison, createSubject } from "./comparison.ts";
import { isBackdatedClaim } from "./new-claims.ts";
import { formatSubjects } from "./person-questions.ts";

/** If at most this share of the people matches, the lists are those of different firms. */
const MAX_FOREIGN_MATCH_SHARE = 0.2;

/** The record may hold only the people with a claim, so nobody else counts against it. */
function isExpectedInRecord(comparison: Comparison, { after, claims }: ComparedPerson): boolean {
  if (!after || isSurvivorStatus(after.status)) return false;
  return comparison.benefits.length === 0 || claims.some((claim) => isBackdatedClaim(comparison, claim));
}

export function assertSameFirm(comparison: Comparison): void {
  const { people, previous } = comparison;
  const count = people.filter(({ before }) => before && before.id !== PLACEHOLDER_ID).length;
  const unknownCount = people.filter((person) => !person.before && isExpectedInRecord(comparison, person)).length;
  if (count === 0 || unknownCount === 0) return;
  const pairedCount = people.filter(({ before, after }) => before && after).length;
  const matched = people.filter(({ before, after }) => before && after && isCertainMatch(before, after)).length;
  if (matched > MAX_FOREIGN_MATCH_SHARE * Math.min(count, pairedCount + unknownCount)) return;
  throw createValueError("previousOtherFirm", { firm: previous.firm || comparisonNotes.unnamedFirm, count, matched });
}

/** For a valuation date that follows from the record. A later entry, with a claim or not, suggests an older record. */
export function assertNoLaterEntries(comparison: Comparison): void {
  const { date } = comparison.inputs;
  const subjects = comparison.people.flatMap((person) => {
    const entry = person.after?.entry ?? date;
    return entry > date
      ? createSubject(comparison, person, { figures: [], formatDetail: () => formatLocalDate(entry) })
      : [];
  });
  if (subjects.length === 0) return;
  throw createValueError("entryAfterDerivedDate", { date: formatIsoDate(date), people: formatSubjects(subjects) });
}
