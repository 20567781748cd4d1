// Each person's claims in both years, from the lists that the valuation has read.
import { type Job, runJobsSequentially, scaleProgress } from "../../kernel/job.ts";
import type { PersonIdentity, PersonMatch } from "../../kernel/obligation/matching.ts";
import { findExclusionReason, type Person } from "../../kernel/obligation/person.ts";
import type { StaffBenefit } from "../../kernel/obligation/valuation.ts";
import type { StaffScope } from "../../valuation/lists/person-reader.ts";
import type { Staff } from "../../valuation/lists/staff.ts";
import { listCaseBenefits, type YearInputs, type YearRecord } from "../inputs.ts";
import { createStaffScope, type MatchedLists, tryReadStaff } from "../report-years.ts";
import type { ValuationCase } from "../settings.ts";
import type { YearValuationCache } from "../year-valuation-cache.ts";
import type { Subject } from "./person-questions.ts";

/** One year's list, as read for the first case of one benefit. */
export interface BenefitStaff {
  readonly scope: StaffScope & ValuationCase;
  readonly staff: Staff;
}

export type StaffByBenefit = Readonly<Partial<Record<StaffBenefit, BenefitStaff>>>;

/** A person's rows with a claim to one benefit that both years value. */
export interface ClaimPair {
  readonly benefit: StaffBenefit;
  readonly before: readonly Person[];
  readonly after: readonly Person[];
}

export interface ComparedPerson {
  readonly match: PersonMatch;
  readonly before: PersonIdentity | undefined;
  readonly after: PersonIdentity | undefined;
  /** Without the benefits for which the person has a faulty row, or no claim in either year. */
  readonly claims: readonly ClaimPair[];
}

export interface Comparison {
  readonly inputs: YearInputs;
  readonly previous: YearRecord;
  readonly lists: MatchedLists;
  readonly lastYear: StaffByBenefit;
  readonly thisYear: StaffByBenefit;
  /** The benefits that both years value. */
  readonly benefits: readonly StaffBenefit[];
  readonly people: readonly ComparedPerson[];
}

const PEOPLE_PER_STEP = 10_000;

export function* readStaffByBenefit(year: YearValuationCache): Job<StaffByBenefit> {
  const { cases } = year.inputs;
  const entries = yield* runJobsSequentially(listCaseBenefits(cases), function* (benefit) {
    const valuationCase = cases.find((each) => each.benefit === benefit) as ValuationCase;
    const staff = yield* tryReadStaff(year, valuationCase);
    return staff ? [[benefit, { scope: createStaffScope(year.inputs, valuationCase), staff }] as const] : [];
  });
  return Object.fromEntries(entries.flat());
}

/** Undefined if one of `rows` is faulty. */
function listClaimRows({ scope, staff }: BenefitStaff, rows: readonly number[]): Person[] | undefined {
  const claimRows: Person[] = [];
  for (const index of rows) {
    const person = staff.members[index];
    if (!person) return undefined;
    if (!findExclusionReason(person, scope)) claimRows.push(person);
  }
  return claimRows;
}

export function* compareYears(
  sources: Pick<Comparison, "inputs" | "previous" | "lists" | "thisYear">,
  previousYear: YearValuationCache,
): Job<Comparison> {
  const { lists, thisYear } = sources;
  const lastYear = yield* scaleProgress(readStaffByBenefit(previousYear), 0, 0.7);
  const benefits = listCaseBenefits(sources.inputs.cases).filter((benefit) => lastYear[benefit] && thisYear[benefit]);
  const people: ComparedPerson[] = [];
  for (const match of lists.matches) {
    if (people.length % PEOPLE_PER_STEP === 0) yield 0.7 + (0.3 * people.length) / lists.matches.length;
    const claims: ClaimPair[] = [];
    for (const benefit of benefits) {
      const before = listClaimRows(lastYear[benefit] as BenefitStaff, match.before);
      const after = listClaimRows(thisYear[benefit] as BenefitStaff, match.after);
      if (before && after && before.length + after.length > 0) claims.push({ benefit, before, after });
    }
    people.push({
      match,
      before: lists.before.people[match.before[0]],
      after: lists.after.people[match.after[0]],
      claims,
    });
  }
  return { ...sources, lastYear, benefits, people };
}

export function findPensionClaim({ claims }: ComparedPerson): ClaimPair | undefined {
  return claims.find(({ benefit }) => benefit === "pension");
}

/** Names the person as this year's list does, or else as last year's. */
export function createSubject(
  { lists }: Comparison,
  { before, after }: ComparedPerson,
  description: Pick<Subject, "figures" | "formatDetail">,
): Subject {
  return {
    identity: (after ?? before) as PersonIdentity,
    hasIds: (after ? lists.after : lists.before).hasIds,
    ...description,
  };
}
