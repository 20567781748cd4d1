// Cover for invalids and survivors that a list leaves open, or that the table cannot value.
import type { ParsedList } from "../../cells/lists/list.ts";
import { getFieldDisplayName } from "../../cells/lists/schema.ts";
import { getCalendarYear } from "../../kernel/calendar.ts";
import { tryOrUndefined } from "../../kernel/error-handling.ts";
import { type Person, resolveInvalidityShare } from "../../kernel/obligation/person.ts";
import type { Valuation } from "../../kernel/obligation/valuation.ts";
import { createValueError, type Refusal } from "../../kernel/refusal.ts";
import type { Basis, Sex } from "../../kernel/tables/basis.ts";
import type { Staff } from "./staff.ts";

/** Whether a row's cell holds the number 0, which Excel on the desktop also passes for an empty cell. */
export function hasZeroCell(list: ParsedList, key: string, index: number): boolean {
  return list.fields[key]?.cell(list.header.end + index) === 0;
}

/** A table that lacks the cohort or the column is refused later, by what it lacks. */
function lacksInvalidity(basis: Basis, { sex, birth }: Person): boolean {
  return tryOrUndefined(() => basis.cohort(sex, getCalendarYear(birth)).rates("i"))?.some((rate) => rate > 0) === false;
}

/**
 * The faults of rows that could be read, by index. Throws if the fault lies in the option. Without `basis`, the table
 * is not checked.
 */
export function findCoverErrors(
  { list, members }: Staff,
  { benefit, rules, basis }: Pick<Valuation, "benefit" | "rules"> & Partial<Pick<Valuation, "basis">>,
): Map<number, Refusal> {
  const errors = new Map<number, Refusal>();
  if (benefit !== "pension") return errors;
  const shareOpen = createValueError("survivorShareOpen", { name: getFieldDisplayName(list.kind, "survivorShare") });
  const noInvalidity = createValueError("invalidityNotInTable", {});
  const lacksBySex: Partial<Record<Sex, boolean>> = {};
  members.forEach((person, index) => {
    if (!person || person.exclusion || person.status === "survivor" || person.status === "orphan") return;
    const isShareOpen =
      person.spouseBirthYear !== undefined && (person.survivorShare ?? rules.survivorShare) === undefined;
    if (isShareOpen && !hasZeroCell(list, "survivorShare", index)) errors.set(index, shareOpen);
    if (!basis || resolveInvalidityShare(person, rules) === 0) return;
    if (!(lacksBySex[person.sex] ??= lacksInvalidity(basis, person))) return;
    if (person.invalidityShare === undefined) throw noInvalidity;
    errors.set(index, noInvalidity);
  });
  return errors;
}
