// Reads a list of people for one benefit. A cell that the benefit does not need cannot make a row faulty.
import { SHEET_ROWS } from "../../cells/cell.ts";
import {
  analyzeList,
  assertNoBlockingAmbiguity,
  createMissingColumnError,
  type ListInput,
  type ParsedList,
} from "../../cells/lists/list.ts";
import type { Question } from "../../cells/lists/questions.ts";
import type { ListSchema } from "../../cells/lists/schema.ts";
import { getCalendarYear, type SerialDay } from "../../kernel/calendar.ts";
import { type Job, scaleProgress } from "../../kernel/job.ts";
import type { Person } from "../../kernel/obligation/person.ts";
import type { StaffBenefit } from "../../kernel/obligation/valuation.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { checkPensionReductions, excludeDuplicateRows, mergePensionLayers, shareDeath } from "./duplicate-ids.ts";
import { MEMBER_LIST_SCHEMA } from "./member-list.ts";
import { type MemberRows, readMemberRows, rejectMemberRows } from "./member-rows.ts";
import { needsSalary, PersonReader, type StaffScope } from "./person-reader.ts";
import { createPersonReview } from "../review/review.ts";
import { STAFF_LIST_SCHEMA, type StaffFieldKey } from "./staff-list.ts";

export type Staff = MemberRows<Person, StaffFieldKey>;

const OF_PENSIONS: readonly string[] = [
  "pension",
  "extraPension",
  "pensionShare",
  "pensionGrowth",
  "invalidityShare",
  "survivorShare",
  "spouseBirthDate",
  "spouseSex",
  "endAge",
  "endDate",
  "previousPension",
  "previousPremium",
];
const OF_ABFERTIGUNG: readonly string[] = ["abfertigungDate", "scheme", "frozenDate"];
const OF_JUBILEES: readonly string[] = ["jubileeDate", "previousJubileeProvision"];
const UNUSED: Readonly<Record<StaffBenefit, readonly string[]>> = {
  pension: [...OF_ABFERTIGUNG, ...OF_JUBILEES],
  abfertigung: [...OF_PENSIONS, ...OF_JUBILEES, "promiseDate", "previousProvision"],
  jubilaeum: [...OF_PENSIONS, ...OF_ABFERTIGUNG],
};

export function isFieldUsedByBenefit(benefit: StaffBenefit, field: string): boolean {
  return !UNUSED[benefit].includes(field);
}

/** Whether the answer can change the figures of a benefit. */
export function isQuestionRelevant(
  { field, concernsLaterEntrants }: Question,
  { benefit, plan }: Pick<StaffScope, "benefit" | "plan">,
): boolean {
  if (field !== undefined && !isFieldUsedByBenefit(benefit, field)) return false;
  return !concernsLaterEntrants || benefit === "jubilaeum" || (benefit === "abfertigung" && plan !== undefined);
}

const MAX_LIST_COLUMNS = 250;

/** `schema` is that of staff, or that of members, whose fields are a part of the former's. */
export function analyzeStaffList(
  input: ListInput,
  date: SerialDay,
  schema: ListSchema = STAFF_LIST_SCHEMA,
): Job<ParsedList<StaffFieldKey>> {
  const [rows, columns] = [input.grid.length, input.grid[0].length];
  if (rows >= SHEET_ROWS || columns > MAX_LIST_COLUMNS) {
    throw createValueError("tooManyMembers", {
      rows,
      columns,
      mostRows: SHEET_ROWS - 1,
      mostColumns: MAX_LIST_COLUMNS,
    });
  }
  return analyzeList(input, schema, getCalendarYear(date), createPersonReview(date));
}

/** The first field that the benefit needs and the list lacks. */
export function findMissingField({ fields }: ParsedList<StaffFieldKey>, scope: StaffScope): StaffFieldKey | undefined {
  if (scope.benefit === "pension") {
    return fields.pension || fields.pensionShare ? (fields.status ? undefined : "status") : "pension";
  }
  if (needsSalary(scope) && !fields.salary) return "salary";
  const start =
    fields.entryDate ??
    fields.serviceDate ??
    fields[scope.benefit === "abfertigung" ? "abfertigungDate" : "jubileeDate"];
  return start ? undefined : "entryDate";
}

export function* parseStaffList(list: ParsedList<StaffFieldKey>, scope: StaffScope): Job<Staff> {
  assertNoBlockingAmbiguity({ questions: list.questions.filter((question) => isQuestionRelevant(question, scope)) });
  const lacking = findMissingField(list, scope);
  if (lacking) throw createMissingColumnError(list, lacking);
  const reader = new PersonReader(list, scope);
  const staff = yield* readMemberRows(list, (row, id) => reader.read(row, id));
  const readEmployment = (index: number): void =>
    reader.readEmployment(staff.members[index] as Person, list.header.end + index);
  for (const indices of staff.repeated) {
    if (list.fields.deathDate) shareDeath(staff, indices);
    if (scope.benefit === "pension") mergePensionLayers(staff, indices, readEmployment);
    else excludeDuplicateRows(staff, indices);
  }
  if (reader.hasReductions) checkPensionReductions(staff);
  staff.members.forEach((person, index) => {
    try {
      if (person) reader.checkComplete(person, list.header.end + index);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      rejectMemberRows(staff, [index], error);
    }
  });
  return staff;
}

export function* readStaff(input: ListInput, scope: StaffScope, schema?: ListSchema): Job<Staff> {
  const list = yield* scaleProgress(analyzeStaffList(input, scope.date, schema), 0, 0.4);
  return yield* scaleProgress(parseStaffList(list, scope), 0.4, 1);
}

export function readMembers(input: ListInput, date: SerialDay): Job<Staff> {
  return readStaff(input, { date, benefit: "pension", plan: undefined }, MEMBER_LIST_SCHEMA);
}
