// Asks about claims that should have been in last year's report, and are not.
import type { QuestionCollector } from "../../cells/lists/questions.ts";
import { formatIsoDate } from "../../kernel/calendar.ts";
import { isSurvivorStatus } from "../../kernel/obligation/matching.ts";
import { findExclusionReason, type Person } from "../../kernel/obligation/person.ts";
import { formatLocalDate, formatMoneyAmount, translate } from "../../messages/language.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { comparisonTexts } from "../../messages/run-questions.ts";
import { staffBenefitTexts } from "../../messages/year-end.ts";
import { type BenefitStaff, type ClaimPair, type Comparison, createSubject, findPensionClaim } from "./comparison.ts";
import { askAboutPeople, type Subject } from "./person-questions.ts";

/** Whether a claim is new although neither an entry or promise in the year nor a new plan explains it. */
export function isBackdatedClaim({ lastYear, previous }: Comparison, { benefit, before, after }: ClaimPair): boolean {
  const { scope } = lastYear[benefit] as BenefitStaff;
  const isBackdated = (row: Person): boolean =>
    Math.max(row.entry ?? 0, row.promise ?? 0) <= previous.date && !findExclusionReason(row, scope);
  return before.length === 0 && after.some(isBackdated);
}

/** The members whose pension or promise has ended, and who may thus have left survivors. */
function countPossibleDeaths({ people }: Comparison): number {
  return people.filter((person) => {
    const claim = findPensionClaim(person);
    return claim?.after.length === 0 && claim.before.some(({ status }) => !isSurvivorStatus(status));
  }).length;
}

export function askAboutNewClaims(comparison: Comparison, collector: QuestionCollector): void {
  const actives: Subject[] = [];
  const pensioners: Subject[] = [];
  for (const person of comparison.people) {
    const claims = person.claims.filter((claim) => isBackdatedClaim(comparison, claim));
    if (claims.length === 0) continue;
    const [{ status, entry, pension = 0 }] = claims[0].after;
    if (status !== "active") {
      const formatDetail = (): string => `${translate(staffStatusTexts[status])}, ${formatMoneyAmount(pension)}`;
      pensioners.push(createSubject(comparison, person, { figures: [Math.round(pension)], formatDetail }));
    } else if ((person.before?.status ?? "active") === "active") {
      const formatDetail = (): string =>
        [
          ...(entry ? [formatLocalDate(entry)] : []),
          ...claims.map(({ benefit }) => translate(staffBenefitTexts[benefit])),
        ].join(", ");
      const figures = [...(entry ? [formatIsoDate(entry)] : []), ...claims.map(({ benefit }) => benefit)];
      actives.push(createSubject(comparison, person, { figures, formatDetail }));
    }
  }
  const details = { date: formatIsoDate(comparison.previous.date) };
  askAboutPeople(collector, { topic: "new-claim", subjects: actives, text: comparisonTexts.newActive, details });

  const deathCount = countPossibleDeaths(comparison);
  const survivorCount = pensioners.filter(({ identity }) => identity.status === "survivor").length;
  const isExplained = ({ identity: { status } }: Subject): boolean =>
    status === "orphan" ? deathCount > 0 : status === "survivor" && survivorCount <= deathCount;
  const subjects = pensioners.filter((subject) => !isExplained(subject));
  askAboutPeople(collector, { topic: "new-pension", subjects, text: comparisonTexts.newPension });
}
