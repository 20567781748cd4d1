// Reduces a list to the people and cells that next year's report, or a live formula, needs.
import { isBlank, isEmpty } from "../cells/blanks.ts";
import type { Cell, Grid } from "../cells/cell.ts";
import type { PersonMatch } from "../kernel/obligation/matching.ts";
import { findExclusionReason, isSalaryLinked, type Person } from "../kernel/obligation/person.ts";
import { STANDARD_RULES } from "../kernel/obligation/standards.ts";
import type { StaffBenefit, Valuation } from "../kernel/obligation/valuation.ts";
import { needsSalary } from "../valuation/lists/person-reader.ts";
import { isFieldUsedByBenefit } from "../valuation/lists/staff.ts";
import type { ValuedStaff } from "../valuation/provisions.ts";
import type { YearInputs } from "./inputs.ts";

const [ROW_USED, SALARY_USED, LACKS_PROMISE] = [1, 2, 4];

/** What some valuations take from a list. */
export interface MemberUsage {
  readonly benefits: readonly StaffBenefit[];
  /** A bit mask for each row below the header. */
  readonly rowFlags: Uint8Array;
}

/** The roll-forward tells a cut of a pension from a fall in pay by last year's salary. */
function usesSalary(person: Person, valuation: Valuation): boolean {
  if (valuation.benefit !== "pension") return needsSalary(valuation);
  const comparesPay = STANDARD_RULES[valuation.standard].hasCosts && isSalaryLinked(person, valuation);
  return person.status === "active" && (person.pensionShare !== undefined || comparesPay);
}

/** `valuation` decides who has a claim. A faulty row is used, so that a live report can be corrected. */
function addClaimFlags(rowFlags: Uint8Array, { staff, errors }: ValuedStaff, valuation: Valuation): void {
  staff.members.forEach((person, index) => {
    if (person && !findExclusionReason(person, valuation)) {
      rowFlags[index] |= ROW_USED | (usesSalary(person, valuation) ? SALARY_USED : 0);
    } else if (errors.has(index)) rowFlags[index] |= ROW_USED | SALARY_USED;
    if (person?.exclusion === "noPromise") rowFlags[index] |= LACKS_PROMISE;
  });
  shareFlags(rowFlags, staff.repeated);
}

function combineFlags(rowFlags: Uint8Array, indices: readonly number[]): number {
  return indices.reduce((flags, index) => flags | rowFlags[index], 0) & ~LACKS_PROMISE;
}

/** The rows of one person complete each other. */
function shareFlags(rowFlags: Uint8Array, groups: readonly (readonly number[])[]): void {
  for (const indices of groups) {
    const flags = combineFlags(rowFlags, indices);
    for (const index of indices) rowFlags[index] |= flags;
  }
}

/** `valued` are valuations of one list with `rowCount` rows below its header. */
export function collectMemberUsage(valued: readonly ValuedStaff[], rowCount: number): MemberUsage {
  const rowFlags = new Uint8Array(rowCount);
  for (const valuedStaff of valued) addClaimFlags(rowFlags, valuedStaff, valuedStaff.valuation);
  return { benefits: [...new Set(valued.map(({ valuation }) => valuation.benefit))], rowFlags };
}

export interface YearPair {
  readonly previous: ValuedStaff;
  readonly current: ValuedStaff;
  readonly matches: readonly PersonMatch[];
}

/** Adds what a formula of the roll-forward reads: the people who had a claim last year, or have one on its terms. */
export function addRollForwardUsage(usage: MemberUsage, pairs: readonly YearPair[]): MemberUsage {
  const rowFlags = usage.rowFlags.slice();
  for (const { previous, current, matches } of pairs) {
    addClaimFlags(rowFlags, current, { ...previous.valuation, date: current.valuation.date });
    const formerFlags = collectMemberUsage([previous], previous.staff.members.length).rowFlags;
    for (const { before, after } of matches) {
      for (const index of after) rowFlags[index] |= combineFlags(formerFlags, before);
    }
  }
  // An edit of a live report may give anyone a lump sum that follows pay.
  const hasLumpSum = usage.benefits.some((benefit) => benefit !== "pension");
  return { ...usage, rowFlags: hasLumpSum ? rowFlags.map((flags) => flags | SALARY_USED) : rowFlags };
}

export const PLACEHOLDER_ID = "none";

/** A list must have a row. This one is made up, and has no claim to any benefit. */
function createPlaceholderList(header: readonly Cell[], date: number): Grid {
  const [birthDate, entryDate] = [date - 40 * 365, date - 20 * 365];
  const cells: Record<string, Cell> = {
    id: PLACEHOLDER_ID,
    sex: "m",
    birthDate,
    status: "active",
    entryDate,
    exitDate: entryDate,
  };
  const keys = [...new Set([...header.map(String), ...Object.keys(cells)])];
  return [keys, keys.map((key) => cells[key] ?? "")];
}

export class RecordedMembers {
  /** A clean list. */
  readonly grid: Grid;
  private readonly members: Grid;
  private readonly usage: MemberUsage;
  private readonly recordedIndices = new Map<number, number>();

  constructor({ members, date }: YearInputs, usage: MemberUsage) {
    this.members = members;
    this.usage = usage;
    const { benefits, rowFlags } = usage;
    const indices = [...rowFlags.keys()].filter((index) => rowFlags[index] & ROW_USED);
    indices.forEach((index, recordedIndex) => this.recordedIndices.set(index, recordedIndex));
    const hasSalary =
      benefits.some((benefit) => benefit !== "pension") ||
      indices.some((index) => rowFlags[index] & (SALARY_USED | LACKS_PROMISE));
    const columns = [...members[0].keys()].filter((column) => {
      const key = String(members[0][column]);
      return key === "salary" ? hasSalary : benefits.some((benefit) => isFieldUsedByBenefit(benefit, key));
    });
    const header = columns.map((column) => members[0][column]);
    const rows = indices.map((index) => columns.map((column) => this.getRecordedCell(index, column)));
    this.grid = rows.length > 0 ? [header, ...rows] : createPlaceholderList(header, date);
  }

  /** A cell of the full list, or "" if no valuation uses it. `index` counts the rows below the header. */
  getUsedCell(index: number, column: number): Cell {
    const [header, row] = [this.members[0], this.members[index + 1]];
    const key = header[column];
    if (key === "salary" && !(this.usage.rowFlags[index] & SALARY_USED)) return "";
    // In a row with a pension these two are the pension's. Without its columns they would be read as the jubilees'.
    const isPensionCell =
      (key === "promiseDate" || key === "previousProvision") &&
      !this.usage.benefits.includes("pension") &&
      ["pension", "pensionShare"].some(
        (name) => !isBlank(row[header.indexOf(name)]) && row[header.indexOf(name)] !== "0",
      );
    return isPensionCell ? "" : row[column];
  }

  /** A row without a pension is valid only with a salary, so there "0" stands for one that is not used. */
  private getRecordedCell(index: number, column: number): Cell {
    const cell = this.getUsedCell(index, column);
    const isOmitted = isEmpty(cell) && !isBlank(this.members[index + 1][column]);
    return isOmitted && this.members[0][column] === "salary" && this.usage.rowFlags[index] & LACKS_PROMISE ? "0" : cell;
  }

  /** The index below the header of `grid` of a row of the full list. Undefined for a row that is left out. */
  findRecordedIndex(index: number): number | undefined {
    return this.recordedIndices.get(index);
  }
}
