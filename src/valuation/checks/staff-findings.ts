// The check of a list of people, for each benefit that is to be valued: what is wrong, what looks wrong, and the
// figures to tick off against the source.
import type { ListFinding } from "../../cells/lists/findings.ts";
import {
  createMissingColumnError,
  createMissingFieldQuestion,
  type ListInput,
  type ParsedList,
} from "../../cells/lists/list.ts";
import { listParseFindings, sortFindingsByLevel } from "../../cells/lists/report.ts";
import type { Question } from "../../cells/lists/questions.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { computeAgeAtDate } from "../../kernel/ages.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import { type Job, runJobsSequentially, scaleProgress } from "../../kernel/job.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { computeModelPensionAge, computeValuationAge } from "../../kernel/obligation/dates.ts";
import {
  computeYearlyPension,
  type ExclusionReason,
  findExclusionReason,
  lacksSpouse,
  type Person,
} from "../../kernel/obligation/person.ts";
import type { StaffBenefit, ValuationRules } from "../../kernel/obligation/valuation.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";
import { formatMoneyAmount, translate } from "../../messages/language.ts";
import { memberCheckTexts } from "../../messages/member-check.ts";
import { staffBenefitTexts, staffCheckTexts } from "../../messages/year-end.ts";
import { MEMBER_LIST_SCHEMA, MIN_ENTRY_AGE } from "../lists/member-list.ts";
import {
  createEntryWarnings,
  findFieldHeader,
  listAmountWarnings,
  listAssumptionNotes,
  listControlTotalFindings,
  listMemberEntries,
  listRowErrorFindings,
  MAX_YEARS_PAST_PENSION_AGE,
  type MemberEntry,
} from "./row-findings.ts";
import type { StaffScope } from "../lists/person-reader.ts";
import { findCoverErrors } from "../lists/cover.ts";
import { createExclusionRemark, formatRemarks } from "../remarks.ts";
import { analyzeStaffList, findMissingField, isQuestionRelevant, parseStaffList, type Staff } from "../lists/staff.ts";
import type { StaffFieldKey } from "../lists/staff-list.ts";

/** A benefit to check the list for. */
export interface BenefitCheckScope extends Omit<StaffScope, "date"> {
  readonly rules: ValuationRules;
}

/** The benefits that a list has the columns for. Jubilees also need a plan, which no list holds. */
export function listSupportedBenefits(fields: readonly string[]): StaffBenefit[] {
  const hasPension = fields.includes("pension") || fields.includes("pensionShare");
  return [
    ...(hasPension ? ["pension" as const] : []),
    ...(fields.includes("salary") || !hasPension ? ["abfertigung" as const] : []),
  ];
}

function serviceWarnings(
  staff: Staff,
  entries: readonly MemberEntry<Person>[],
  date: SerialDay,
  rules: ValuationRules,
): ListFinding[] {
  const dateRules = { date, rules };
  const entersEarly = ({ member: { birth, entry } }: MemberEntry<Person>): boolean =>
    entry !== undefined && computeAgeAtDate(birth, entry, "last") < MIN_ENTRY_AGE;
  const stays = ({ member }: MemberEntry<Person>): boolean =>
    member.status === "active" &&
    computeValuationAge(member, dateRules) - MAX_YEARS_PAST_PENSION_AGE >
      (tryOrUndefined(() => computeModelPensionAge(member, dateRules)) ?? Infinity);
  return [
    ...createEntryWarnings(
      entries.filter(entersEarly),
      "entry",
      findFieldHeader(staff, "entryDate"),
      memberCheckTexts.earlyEntry,
      {
        age: MIN_ENTRY_AGE,
      },
    ),
    ...createEntryWarnings(
      entries.filter(stays),
      "age",
      findFieldHeader(staff, "status"),
      memberCheckTexts.pastPensionAge,
      {
        years: MAX_YEARS_PAST_PENSION_AGE,
      },
    ),
  ];
}

function pensionFindings(staff: Staff, entries: readonly MemberEntry<Person>[], rules: ValuationRules): ListFinding[] {
  const promises = entries.map(({ member, index, row }) => ({
    member: { status: member.status, birth: member.birth, pension: computeYearlyPension(member, rules) },
    index,
    row,
  }));
  // The pensions of orphans and of deferred members are often small.
  const usual = promises.filter(({ member }) => member.status !== "orphan" && member.status !== "deferred");
  return [
    ...listAmountWarnings(staff, usual),
    ...listAssumptionNotes(staff.list, entries.filter(({ member }) => lacksSpouse(member, rules)).length, rules),
    ...listControlTotalFindings(staff, promises),
  ];
}

function sumSalaries(entries: readonly MemberEntry<Person>[], benefit: StaffBenefit, faultyCount: number): ListFinding {
  const count = entries.length;
  const sum = Math.round(100 * entries.reduce((total, { member }) => total + (member.salary ?? 0), 0)) / 100;
  const details = { benefit: staffBenefitTexts[benefit], count, sum: formatMoneyAmount(sum), faultyCount };
  const message = translate(
    faultyCount > 0 ? staffCheckTexts.salariesWithoutFaulty : staffCheckTexts.salaries,
    details,
  );
  return { level: "note", topic: "salaries", count, sum, message };
}

function* benefitFindings(
  list: ParsedList<StaffFieldKey>,
  date: SerialDay,
  { rules, ...valuationCase }: BenefitCheckScope,
): Job<ListFinding[]> {
  const scope = { ...valuationCase, date };
  const lacking = findMissingField(list, scope);
  if (lacking) {
    return [{ level: "fault", topic: "column", message: formatErrorMessage(createMissingColumnError(list, lacking)) }];
  }
  const staff = yield* parseStaffList(list, scope);
  const all = listMemberEntries(staff);
  const excluded = new Map<ExclusionReason, number>();
  const entries = all.filter(({ member }) => {
    const exclusion = findExclusionReason(member, scope);
    if (exclusion) excluded.set(exclusion, (excluded.get(exclusion) ?? 0) + 1);
    return !exclusion;
  });
  const withoutClaim = [...excluded].map(([exclusion, count]): ListFinding => {
    const message = translate(staffCheckTexts.excluded, {
      benefit: staffBenefitTexts[scope.benefit],
      count,
      why: formatRemarks([createExclusionRemark(exclusion, date)]),
    });
    return { level: "note", topic: "excluded", count, message };
  });
  return [
    ...listRowErrorFindings({
      ...staff,
      refusals: new Map([...staff.refusals, ...findCoverErrors(staff, { ...scope, rules })]),
    }),
    ...serviceWarnings(staff, entries, date, rules),
    ...(scope.benefit === "pension"
      ? pensionFindings(staff, entries, rules)
      : [sumSalaries(entries, scope.benefit, staff.refusals.size)]),
    ...withoutClaim,
  ];
}

function listDefaultScopes({ fields }: ParsedList): BenefitCheckScope[] {
  return listSupportedBenefits(Object.keys(fields)).map((benefit) => ({ benefit, plan: undefined, rules: {} }));
}

/** The questions whose answer can change one of `benefits`. While these are not known, any can. */
export function listRelevantQuestions(list: ParsedList, benefits: readonly BenefitCheckScope[] = []): Question[] {
  return list.questions.filter(
    (question) => benefits.length === 0 || benefits.some((scope) => isQuestionRelevant(question, scope)),
  );
}

/** For each column that a benefit needs and the list lacks, unless one of `open` already proposes it. */
export function listMissingColumnQuestions(
  list: ParsedList<StaffFieldKey>,
  { date, benefits = [] }: { readonly date: SerialDay; readonly benefits?: readonly BenefitCheckScope[] },
  open: readonly Question[],
): Question[] {
  const proposed = open.flatMap(({ field, answers }) => [
    field,
    ...answers.map(({ choices }) => choices.columns?.[0].field),
  ]);
  const missing = new Set(benefits.flatMap((scope) => findMissingField(list, { ...scope, date }) ?? []));
  // A list without pay may be one of pensions whose column is still in question.
  if (proposed.includes("pension")) missing.delete("salary");
  if (proposed.includes("salary")) missing.delete("status");
  return [...missing].filter((key) => !proposed.includes(key)).map((key) => createMissingFieldQuestion(list, key));
}

/** Without `benefits`, the list is checked for those that it has the columns for. */
export function* checkStaff(
  input: ListInput,
  date: SerialDay,
  benefits?: readonly BenefitCheckScope[],
  schema?: ListSchema,
): Job<ListFinding[]> {
  const list = yield* scaleProgress(analyzeStaffList(input, date, schema), 0, 0.3);
  const checked = benefits ?? listDefaultScopes(list);
  const questions = listRelevantQuestions(list, benefits);
  const findings = listParseFindings({ ...list, questions });
  if (questions.some(({ blocks }) => blocks)) return sortFindingsByLevel(findings);
  findings.push(
    ...(yield* scaleProgress(
      runJobsSequentially(checked, (benefit) => benefitFindings(list, date, benefit)),
      0.3,
      1,
    )).flat(),
  );
  // Most faults and warnings concern several benefits.
  return sortFindingsByLevel([...new Map(findings.map((finding) => [finding.message, finding])).values()]);
}

export function checkMembers(input: ListInput, date: SerialDay, rules: ValuationRules): Job<ListFinding[]> {
  return checkStaff(input, date, [{ benefit: "pension", plan: undefined, rules }], MEMBER_LIST_SCHEMA);
}
