// What a member's results were computed from, to be shown beside them.
import { dateType } from "../cells/value-types.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";
import { resolvePensionAge } from "../kernel/obligation/dates.ts";
import { needsPensionAge, type Person } from "../kernel/obligation/person.ts";
import { MEMBER_LIST_SCHEMA, type MemberFieldKey } from "./lists/member-list.ts";
import type { Staff } from "./lists/staff.ts";
import type { MemberAssumptions } from "./member-values.ts";

const INPUT_KEYS = [
  "name",
  "sex",
  "birthDate",
  "status",
  "pension",
  "entryDate",
  "promiseDate",
  "pensionAge",
  "invalidityShare",
  "survivorShare",
  "spouseBirthDate",
  "salaryGrowth",
  "spouseSex",
  "endDate",
  "serviceDate",
] as const satisfies readonly MemberFieldKey[];

export interface MemberInputColumn {
  readonly key: (typeof INPUT_KEYS)[number];
  /** One for each row below the list's header. */
  readonly values: readonly (number | string)[];
}

/** The member's own value, else the option's, whatever the status. Undefined if the list's own cell shows it. */
function findValuedInput(
  person: Person,
  key: MemberInputColumn["key"],
  assumptions: MemberAssumptions,
): number | undefined {
  const { rules } = assumptions;
  if (key === "pension") return person.pension;
  if (key === "invalidityShare" || key === "survivorShare") return person[key] ?? rules[key] ?? 0;
  if (key === "salaryGrowth") return person.salaryGrowth ?? 0;
  if (key !== "pensionAge") return undefined;
  if (needsPensionAge(person)) return tryOrUndefined(() => resolvePensionAge(person, assumptions));
  // A statutory age is not shown beside a pension in payment, which it does not affect.
  return person.pensionAge ?? (typeof rules.pensionAge === "number" ? rules.pensionAge : undefined);
}

/** A faulty row has each cell that can be read, so that it is recognised. */
export function listMemberInputs(
  { list, members, refusals }: Staff,
  assumptions: MemberAssumptions,
): MemberInputColumn[] {
  const keys = INPUT_KEYS.filter((key) => list.fields[key] || key === "pensionAge" || key in assumptions.rules);
  return keys.map((key) => {
    const [field, isDate] = [list.fields[key], MEMBER_LIST_SCHEMA.fields[key].form === "date"];
    const values = members.map((person, index) => {
      if (!person && !refusals.has(index)) return "";
      const row = list.header.end + index;
      const value =
        (person && findValuedInput(person, key, assumptions)) ??
        tryOrUndefined(() => (isDate ? field?.read(row, dateType) : field?.cell(row)));
      return typeof value === "number" || typeof value === "string" ? value : "";
    });
    return { key, values };
  });
}
