// The figures of a valuation by row of the list, as plain data. The functions, the report and the pane lay them out.
import { type Columns, sumColumn } from "../kernel/obligation/columns.ts";
import type { Valuation } from "../kernel/obligation/valuation.ts";
import { createNotAvailableError, type Refusal } from "../kernel/refusal.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";
import type { MemberId } from "./lists/member-rows.ts";
import type { Staff } from "./lists/staff.ts";
import { formatRemarks, type Remark, RemarkFinder } from "./remarks.ts";

/** A number, the reason why there is none, or undefined where no such figure exists. */
export type Figure = number | Refusal | undefined;

/** Each array has one entry for each row below the list's header. */
export interface FigureTable<Key extends string> {
  readonly ids: readonly MemberId[];
  /** 1 for a row that holds a member, valid or faulty. */
  readonly hasMember: Uint8Array;
  readonly columns: Columns<Key>;
  /** The results. Where a faulty row lacks one it has its error, so that no sum can silently skip the member. */
  readonly resultKeys: readonly Key[];
  readonly errors: readonly (Refusal | undefined)[];
  readonly remarks: readonly (readonly Remark[] | undefined)[];
}

export function createFigureTable<Key extends string>(
  staff: Staff,
  valuation: Valuation,
  columns: Columns<Key>,
  resultKeys: readonly Key[],
  errorsByRow: ReadonlyMap<number, Refusal>,
): FigureTable<Key> {
  const { ids, members } = staff;
  const finder = new RemarkFinder(staff, valuation);
  const hasMember = new Uint8Array(ids.length);
  const errors = new Array<Refusal | undefined>(ids.length).fill(undefined);
  const remarks = new Array<readonly Remark[] | undefined>(ids.length).fill(undefined);
  for (const [index, error] of errorsByRow) errors[index] = error;
  for (let index = 0; index < ids.length; index++) {
    const person = members[index];
    if (person || errors[index]) hasMember[index] = 1;
    if (person && !errors[index]) remarks[index] = finder.find(person, index);
  }
  return { ids, hasMember, columns, resultKeys, errors, remarks };
}

/** The indices of the rows that hold a member. */
export function listMemberIndices({ hasMember }: FigureTable<string>): number[] {
  return [...hasMember.keys()].filter((index) => hasMember[index]);
}

export function getFigure<Key extends string>(table: FigureTable<Key>, key: Key, index: number): Figure {
  const value = table.columns[key][index];
  if (!Number.isNaN(value)) return value;
  return table.resultKeys.includes(key) ? table.errors[index] : undefined;
}

/** A column with an error has an error for its total. */
export function computeTotal<Key extends string>(table: FigureTable<Key>, key: Key): Figure {
  const column = table.columns[key];
  let [figureCount, errorCount] = [0, 0];
  for (let index = 0; index < column.length; index++) {
    if (!Number.isNaN(column[index])) figureCount++;
    else if (table.errors[index]) errorCount++;
  }
  if (errorCount > 0 && table.resultKeys.includes(key)) {
    return createNotAvailableError("totalIncomplete", { count: errorCount });
  }
  return figureCount === 0 ? undefined : sumColumn(column);
}

/** Returns a function that gives a row's error or its remarks in words. `isShown` selects among the remarks. */
export function createMessageFormatter(
  { errors, remarks }: FigureTable<string>,
  isShown: (remark: Remark) => boolean = () => true,
): (index: number) => string {
  const texts = new Map<readonly Remark[], string>();
  return (index) => {
    const [error, own] = [errors[index], remarks[index]];
    if (error) return formatErrorMessage(error);
    if (!own) return "";
    if (!texts.has(own)) texts.set(own, formatRemarks(own.filter(isShown)));
    return texts.get(own) as string;
  };
}
