// Asks about people, promises and benefits that were valued last year and are missing now.
import type { ListFinding } from "../../cells/lists/findings.ts";
import { formatKeySubject, type QuestionCollector } from "../../cells/lists/questions.ts";
import { dateType } from "../../cells/value-types.ts";
import { computeAgeAtDate } from "../../kernel/ages.ts";
import type { Person } from "../../kernel/obligation/person.ts";
import { canRetireAfter } from "../../kernel/obligation/views/abfertigung-exits.ts";
import { formatMoneyAmount, translate } from "../../messages/language.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { comparisonNotes, comparisonTexts } from "../../messages/run-questions.ts";
import { staffBenefitTexts } from "../../messages/year-end.ts";
import { readStaffCell } from "../../valuation/identities.ts";
import { listCaseBenefits } from "../inputs.ts";
import { formatSettingKey, getSettingValue } from "../settings.ts";
import { sumYearlyPensions } from "./amount-jumps.ts";
import {
  type BenefitStaff,
  type ComparedPerson,
  type Comparison,
  createSubject,
  findPensionClaim,
} from "./comparison.ts";
import { askAboutPeople, createPeopleNotes, KEEP_CHOICES, type Subject } from "./person-questions.ts";

/** Leavers are unusually many if they reach both the count and the share of one of these. */
const UNUSUAL_TURNOVER = [
  { count: 2, share: 0.5 },
  { count: 3, share: 0.25 },
] as const;
/** If this many people at the end of last year's list are all missing, this year's list may be cut off. */
const CUT_OFF_COUNT = 5;

function hasPensionEnded({ inputs: { date }, previous, lastYear }: Comparison, row: Person): boolean {
  if (row.endDate !== undefined && row.endDate <= date) return true;
  if (row.status !== "orphan") return false;
  const endAge = row.endAge ?? getSettingValue(previous.settings, (lastYear.pension as BenefitStaff).scope, "endAge");
  return computeAgeAtDate(row.birth, date + 1, "exact") >= Number(endAge);
}

/** The people with a claim last year who have no row now. A row whose identity is unreadable counts by its id. */
function listMissingPeople({ people, lists, thisYear }: Comparison): ComparedPerson[] {
  const unreadableIds = new Set(
    Object.values(thisYear).flatMap(({ staff }) =>
      [...staff.refusals.keys()].flatMap((index) => (lists.after.people[index] ? [] : String(staff.ids[index]))),
    ),
  );
  return people.filter(
    ({ before, after, claims }) => !after && claims.length > 0 && !unreadableIds.has(String(before?.id)),
  );
}

function createClaimSubject(comparison: Comparison, person: ComparedPerson): Subject {
  const rows = findPensionClaim(person)?.before;
  const formatDetail = (): string =>
    rows ? `${translate(staffStatusTexts[rows[0].status])}, ${formatMoneyAmount(sumYearlyPensions(rows))}` : "";
  return createSubject(comparison, person, { figures: [], formatDetail });
}

/** `leavers` have claims to lump sums only. Those who could retire, or whose exit was known, are expected to go. */
function askAboutTurnover(
  comparison: Comparison,
  leavers: readonly ComparedPerson[],
  collector: QuestionCollector,
): void {
  const { people, benefits, inputs } = comparison;
  const isExpected = ({ match, claims }: ComparedPerson): boolean => {
    const [row] = claims[0].before;
    return match.hasSurvivor || (row.exit ?? Infinity) <= inputs.date || canRetireAfter(row, inputs.date);
  };
  const unexpected = new Set(leavers.filter((person) => !isExpected(person)));
  if (unexpected.size === 0) return;
  const groups = benefits
    .filter((benefit) => benefit !== "pension")
    .map((benefit) =>
      people.filter(({ claims }) => claims.some((claim) => claim.benefit === benefit && claim.before.length > 0)),
    );
  const isUnusual = (group: readonly ComparedPerson[]): boolean => {
    const leaverCount = group.filter((person) => unexpected.has(person)).length;
    const lastPeople = group.toSorted((a, b) => a.match.before[0] - b.match.before[0]).slice(-CUT_OFF_COUNT);
    return (
      UNUSUAL_TURNOVER.some(({ count, share }) => leaverCount >= count && leaverCount >= share * group.length) ||
      (leaverCount >= CUT_OFF_COUNT && lastPeople.every(({ after }) => !after))
    );
  };
  if (!groups.some(isUnusual)) return;
  const subjects = leavers.map((person) => createClaimSubject(comparison, person));
  const details = { count: subjects.length, total: new Set(groups.flat()).size };
  askAboutPeople(collector, { topic: "many-gone", subjects, text: comparisonTexts.manyGone, details });
}

/** The people whose rows have lost their promise, with no other exclusion. */
function listLostPromises({ people, thisYear }: Comparison): ComparedPerson[] {
  const members = thisYear.pension?.staff.members ?? [];
  return people.filter(
    (person) =>
      person.after &&
      findPensionClaim(person)?.after.length === 0 &&
      person.match.after.every((index) => members[index]?.exclusion === "noPromise"),
  );
}

function hasLeft({ thisYear, inputs }: Comparison, { match }: ComparedPerson): boolean {
  const { staff } = thisYear.pension as BenefitStaff;
  return match.after.some((index) => (readStaffCell(staff, "exitDate", index, dateType) ?? Infinity) <= inputs.date);
}

/** Returns a note on the people whose claim has ended without a question. */
export function askAboutLostClaims(comparison: Comparison, collector: QuestionCollector): ListFinding[] {
  const toSubjects = (people: readonly ComparedPerson[]): Subject[] =>
    people.map((person) => createClaimSubject(comparison, person));
  const hasEnded = (person: ComparedPerson): boolean =>
    findPensionClaim(person)?.before.every((row) => hasPensionEnded(comparison, row)) ?? false;
  const {
    leaver = [],
    ended = [],
    gone = [],
  } = Object.groupBy(listMissingPeople(comparison), (person) => {
    if (!findPensionClaim(person)) return "leaver";
    return person.match.hasSurvivor || hasEnded(person) ? "ended" : "gone";
  });
  const { left = [], employed = [] } = Object.groupBy(listLostPromises(comparison), (person) =>
    hasLeft(comparison, person) || hasEnded(person) ? "left" : "employed",
  );
  askAboutPeople(collector, { topic: "gone", subjects: toSubjects(gone), text: comparisonTexts.gone });
  askAboutTurnover(comparison, leaver, collector);
  askAboutPeople(collector, {
    topic: "promise-gone",
    subjects: toSubjects(employed),
    text: comparisonTexts.promiseGone,
  });
  return createPeopleNotes(toSubjects([...ended, ...left, ...leaver]), comparisonNotes.left);
}

/** A benefit whose provisions were all 0 is not asked about. */
export function askAboutDroppedBenefits({ inputs, previous }: Comparison, collector: QuestionCollector): void {
  const owedCases = previous.cases.filter((each) => previous.provisions[formatSettingKey(each)] !== 0);
  const dropped = listCaseBenefits(owedCases).filter((benefit) => !listCaseBenefits(inputs.cases).includes(benefit));
  if (dropped.length === 0) return;
  const benefits = dropped.map((benefit) => translate(staffBenefitTexts[benefit]));
  const message = translate(comparisonTexts.dropped, { benefits });
  collector.resolve({ key: `dropped:${formatKeySubject(dropped)}`, message, choices: KEEP_CHOICES });
}
