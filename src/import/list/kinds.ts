// The kinds of list that can be imported, each with its check.
import type { ListFinding } from "../../cells/lists/findings.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { analyzeList, type ListInput, type ParsedList } from "../../cells/lists/list.ts";
import {
  createCappedFindings,
  createRowErrorFinding,
  listParseFindings,
  sortFindingsByLevel,
} from "../../cells/lists/report.ts";
import { CONTRIBUTION_LIST_SCHEMA, readContribution } from "../../functions/fbs/contributions.ts";
import { COUNT_LIST_SCHEMA } from "../../functions/graduation/readers/count-list.ts";
import { MEMBER_LIST_SCHEMA } from "../../valuation/lists/member-list.ts";
import type { ValuationRules } from "../../kernel/obligation/valuation.ts";
import { type BenefitCheckScope, checkMembers, checkStaff } from "../../valuation/checks/staff-findings.ts";
import { analyzeStaffList } from "../../valuation/lists/staff.ts";
import { STAFF_LIST_SCHEMA } from "../../valuation/lists/staff-list.ts";
import { getCalendarYear, type SerialDay, toSerialDay } from "../../kernel/calendar.ts";
import type { Job } from "../../kernel/job.ts";
import { Refusal } from "../../kernel/refusal.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import { translate } from "../../messages/language.ts";
import { listTexts } from "../../messages/lists.ts";

export const LIST_KINDS = {
  members: MEMBER_LIST_SCHEMA,
  contributions: CONTRIBUTION_LIST_SCHEMA,
  counts: COUNT_LIST_SCHEMA,
  staff: STAFF_LIST_SCHEMA,
} as const satisfies Record<string, ListSchema>;
export type ListKindName = keyof typeof LIST_KINDS;
export const LIST_KIND_NAMES = Object.keys(LIST_KINDS) as ListKindName[];

export function isPersonList(name: ListKindName): boolean {
  return name === "members" || name === "staff";
}

/** What a list is checked against. */
export interface ListCheckSettings extends ValuationRules {
  readonly date: SerialDay;
  /** Set if `date` only stands in for a valuation date that is not known yet. */
  readonly isDateAssumed?: boolean;
  /** Set if `date` is the valuation date, but only because the user has not given one. */
  readonly isDateDefault?: boolean;
  /** For the list of a year-end. */
  readonly benefits?: readonly BenefitCheckScope[];
}

/** Accounts are drawn up for nine months after their date, so until September this is the last 31 December. */
export function getDefaultValuationDate(): SerialDay {
  const today = new Date();
  return toSerialDay(today.getFullYear() - (today.getMonth() < 9 ? 1 : 0), 12, 31);
}

/** For a list that is imported before any valuation date is known. */
export function createDefaultCheckSettings(): ListCheckSettings {
  return { date: toSerialDay(new Date().getFullYear(), 12, 31), isDateAssumed: true };
}

export function examineListByKind(name: ListKindName, input: ListInput, { date }: ListCheckSettings): Job<ParsedList> {
  if (isPersonList(name)) return analyzeStaffList(input, date, LIST_KINDS[name]);
  return analyzeList<string>(input, LIST_KINDS[name], getCalendarYear(date));
}

function contributionFaults(list: ParsedList): ListFinding[] {
  const faults = list.records.flatMap((row) => {
    const outcome = tryOrRefusal(() => readContribution(list, row));
    return outcome instanceof Refusal ? [{ row, outcome }] : [];
  });
  return createCappedFindings(faults, ({ row, outcome }) => createRowErrorFinding(list, row, outcome));
}

export function* checkList(name: ListKindName, input: ListInput, settings: ListCheckSettings): Job<ListFinding[]> {
  if (name === "members") return yield* checkMembers(input, settings.date, settings);
  if (name === "staff") return yield* checkStaff(input, settings.date, settings.benefits);
  const list = yield* examineListByKind(name, input, settings);
  if (list.questions.some(({ blocks }) => blocks)) return sortFindingsByLevel(listParseFindings(list));
  const count = list.records.length;
  const read: ListFinding = { level: "note", topic: "all", count, message: translate(listTexts.rowsRead, { count }) };
  return sortFindingsByLevel([
    ...listParseFindings(list),
    ...(name === "contributions" ? contributionFaults(list) : []),
    read,
  ]);
}
