// Reads who each row of a list is. A row is identified even if it has no claim, or a fault in another cell.
import { getCellText } from "../cells/text.ts";
import { dateType, sexType, type ValueType } from "../cells/value-types.ts";
import type { SerialDay } from "../kernel/calendar.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";
import {
  type IdentityList,
  matchPeople,
  type PersonIdentity,
  type PersonMatch,
} from "../kernel/obligation/matching.ts";
import type { Staff } from "./lists/staff.ts";
import { type StaffFieldKey, staffStatusType } from "./lists/staff-list.ts";

/** Undefined if the column is absent, or the cell is empty or invalid. `index` counts from below the header. */
export function readStaffCell<T>(
  { list }: Staff,
  key: StaffFieldKey,
  index: number,
  type: ValueType<T>,
): T | undefined {
  const field = list.fields[key];
  return field && tryOrUndefined(() => field.read(list.header.end + index, type));
}

/** Undefined for a row without a valid sex and birth date. */
export function readIdentity(staff: Staff, index: number): PersonIdentity | undefined {
  const { list, ids, members, refusals } = staff;
  const person = members[index];
  if (!person && !refusals.has(index)) return undefined;
  const sex = person?.sex ?? readStaffCell(staff, "sex", index, sexType);
  const birth = person?.birth ?? readStaffCell(staff, "birthDate", index, dateType);
  if (sex === undefined || birth === undefined) return undefined;
  return {
    id: ids[index],
    name: tryOrUndefined(() => getCellText(list.fields.name?.cell(list.header.end + index) ?? "")) ?? "",
    sex,
    birth,
    status: person?.status ?? readStaffCell(staff, "status", index, staffStatusType) ?? "active",
    entry: readStaffCell(staff, "entryDate", index, dateType),
  };
}

export function readIdentities(staff: Staff): IdentityList {
  return {
    people: staff.ids.map((_, index) => readIdentity(staff, index)),
    hasIds: staff.list.fields.id !== undefined,
  };
}

export function matchStaff(previous: Staff, current: Staff, previousDate: SerialDay): PersonMatch[] {
  return matchPeople(readIdentities(previous), readIdentities(current), previousDate);
}
