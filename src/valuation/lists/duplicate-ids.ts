// What several rows with one id mean: the layers of a pension, and one claim to a lump sum.
import { quoteCell } from "../../cells/text.ts";
import { HALF_CENT } from "../../kernel/money.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { tryOrRefusal } from "../../kernel/error-handling.ts";
import type { Person } from "../../kernel/obligation/person.ts";
import { DEFAULT_VALUATION_RULES } from "../../kernel/obligation/valuation.ts";
import { type MemberRows, rejectMemberRows } from "./member-rows.ts";
import type { MutablePerson } from "./person-reader.ts";

type Staff = MemberRows<Person>;

/**
 * The layers of one promise vest together. A further layer need not repeat the salary or the entry. A row without a
 * promise, as from a list of all employees, gives the layers what it says about the employment.
 */
export function mergePensionLayers(
  staff: Staff,
  indices: readonly number[],
  readEmployment: (index: number) => void,
): void {
  const rows = indices.map((index) => staff.members[index] as MutablePerson);
  const layers = rows.filter(({ status, exclusion }) => status === "active" && !exclusion);
  if (layers.length === 0) return;
  const employmentIndex = rows.findIndex(({ exclusion }) => exclusion === "noPromise");
  const fault = employmentIndex < 0 ? undefined : tryOrRefusal(() => readEmployment(indices[employmentIndex]));
  if (fault) return rejectMemberRows(staff, indices, fault);
  const employment: Person | undefined = rows[employmentIndex];
  const salary = rows.find((row) => row.salary !== undefined)?.salary;
  const start = rows.find((row) => row.serviceStart !== undefined);
  for (const layer of layers) {
    layer.salary ??= salary;
    layer.entry ??= start?.entry;
    layer.serviceStart ??= start?.serviceStart;
    layer.promise ??= employment?.entry;
    layer.exit ??= employment?.exit;
    layer.salaryGrowth ??= employment?.salaryGrowth;
    layer.pensionAge ??= employment?.pensionAge;
  }
  const firstPromise = layers.reduce((first, { promise }) => Math.min(first, promise ?? Infinity), Infinity);
  if (layers.length > 1 && firstPromise < Infinity) for (const layer of layers) layer.firstPromise = firstPromise;
  const [first, ...others] = layers.filter(({ previousProvision }) => previousProvision);
  const isRepeated =
    others.length > 0 && others.every(({ previousProvision }) => previousProvision === first.previousProvision);
  if (isRepeated && others.some(({ pension, promise }) => pension !== first.pension || promise !== first.promise)) {
    return rejectMemberRows(staff, indices, createValueError("previousProvisionRepeated", { id: quoteCell(first.id) }));
  }
  // Last year's provision may stand in one row for the whole person.
  if (first) for (const layer of layers) if (!layer.carried) layer.previousProvision ??= 0;
}

/** A date of death in one of a person's rows ends the claims of all. */
export function shareDeath(staff: Staff, indices: readonly number[]): void {
  const rows = indices.map((index) => staff.members[index] as MutablePerson);
  if (rows.some(({ exclusion }) => exclusion === "died")) for (const row of rows) row.exclusion = "died";
}

/** A lump sum is due once, however many rows a person has. */
export function excludeDuplicateRows(staff: Staff, indices: readonly number[]): void {
  const rows = indices.map((index) => staff.members[index] as MutablePerson).filter(({ exclusion }) => !exclusion);
  const main = rows.find(({ salary }) => salary !== undefined) ?? rows[0];
  const differs = ({ salary, serviceStart = main.serviceStart }: Person): boolean =>
    salary !== undefined && (salary !== main.salary || serviceStart !== main.serviceStart);
  if (rows.some(differs)) {
    return rejectMemberRows(staff, indices, createValueError("rowsDiffer", { id: quoteCell(main.id) }));
  }
  for (const row of rows) {
    main.previousProvision ??= row.previousProvision;
    if (row !== main) row.exclusion = "furtherRow";
  }
}

/** A cut cannot exceed what it cuts. */
export function checkPensionReductions(staff: Staff): void {
  const computeRowPension = (index: number): number => {
    const { pension = 0, pensionShare = 0, salary = 0 } = staff.members[index] ?? {};
    return pension + pensionShare * salary * DEFAULT_VALUATION_RULES.salariesPerYear;
  };
  const groups = new Map(staff.repeated.flatMap((indices) => indices.map((index) => [index, indices] as const)));
  const sums = new Map(
    staff.repeated.map((indices) => [indices, indices.reduce((sum, index) => sum + computeRowPension(index), 0)]),
  );
  for (let index = 0; index < staff.members.length; index++) {
    const group = groups.get(index);
    if (computeRowPension(index) >= 0 || (group && (sums.get(group) as number) > -HALF_CENT)) continue;
    rejectMemberRows(staff, group ?? [index], createValueError("cutTooDeep", { id: quoteCell(staff.ids[index]) }));
  }
}
