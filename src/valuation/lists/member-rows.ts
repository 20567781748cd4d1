// Reads a list of people row by row, so that a faulty row does not stop the others.
import { isBlank } from "../../cells/blanks.ts";
import { toSheetRowNumber } from "../../cells/lists/parse-state.ts";
import { createListRowError, type ParsedList } from "../../cells/lists/list.ts";
import { quoteCell } from "../../cells/text.ts";
import type { SerialDay } from "../../kernel/calendar.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { Sex } from "../../kernel/tables/basis.ts";

const ROWS_PER_STEP = 4000;

export type MemberId = string | number;

/** One entry for each row below the header. A row that holds no member has neither a member nor a refusal. */
export interface MemberRows<Member, Key extends string = string> {
  readonly list: ParsedList<Key>;
  readonly ids: readonly MemberId[];
  readonly members: (Member | undefined)[];
  readonly refusals: Map<number, Refusal>;
  /** The indices of the valid rows of each id that has several. */
  readonly repeated: readonly (readonly number[])[];
}

/** A list without ids gets the numbers of its rows. */
function readMemberId(list: ParsedList, row: number): MemberId {
  const cell = list.fields.id ? list.fields.id.cell(row) : toSheetRowNumber(list, row);
  return typeof cell === "number" || typeof cell === "string" ? cell : "";
}

/** The indices of the valid rows of each id that has several. */
function groupRepeatedIds({ ids, members }: Pick<MemberRows<unknown>, "ids" | "members">): number[][] {
  const firstWithId = new Map<MemberId, number>();
  const rowsOfId = new Map<MemberId, number[]>();
  // Most lists are sorted by id, which proves that none is repeated.
  let latest: MemberId | undefined;
  const isAscending = ids.every((id, index) => {
    if (!members[index]) return true;
    const isGreater = latest === undefined || (typeof id === typeof latest && id > latest);
    latest = id;
    return isGreater;
  });
  if (isAscending) return [];
  ids.forEach((id, index) => {
    if (!members[index] || isBlank(id)) return;
    const first = firstWithId.get(id);
    if (first === undefined) firstWithId.set(id, index);
    else if (!rowsOfId.get(id)?.push(index)) rowsOfId.set(id, [first, index]);
  });
  return [...rowsOfId.values()];
}

/** Rows with one id must agree in sex and birth date. */
export function* readMemberRows<Member extends { readonly sex: Sex; readonly birth: SerialDay }, Key extends string>(
  list: ParsedList<Key>,
  read: (row: number, id: MemberId) => Member,
): Job<MemberRows<Member, Key>> {
  const { records } = list;
  const [firstRow, count] = [list.header.end, list.grid.length - list.header.end];
  const ids = new Array<MemberId>(count).fill("");
  const members = new Array<Member | undefined>(count).fill(undefined);
  const refusals = new Map<number, Refusal>();
  function readRecords(first: number, end: number): void {
    for (let position = first; position < end; position++) {
      const row = records[position];
      const id = (ids[row - firstRow] = readMemberId(list, row));
      try {
        members[row - firstRow] = read(row, id);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusals.set(row - firstRow, error);
      }
    }
  }
  for (let first = 0; first < records.length; first += ROWS_PER_STEP) {
    readRecords(first, Math.min(records.length, first + ROWS_PER_STEP));
    yield first / records.length;
  }
  const repeated = groupRepeatedIds({ ids, members }).filter((indices) => {
    const [first] = indices;
    const { sex, birth } = members[first] as Member;
    if (indices.every((index) => members[index]?.sex === sex && members[index].birth === birth)) return true;
    rejectMemberRows({ members, refusals }, indices, createValueError("idConflict", { id: quoteCell(ids[first]) }));
    return false;
  });
  return { list, ids, members, refusals, repeated };
}

export function rejectMemberRows(
  { members, refusals }: Pick<MemberRows<unknown>, "members" | "refusals">,
  indices: readonly number[],
  cause: Refusal,
): void {
  for (const index of indices) {
    members[index] = undefined;
    refusals.set(index, cause);
  }
}

/** Turns the refusal of one member, by index, into that of a result which needs every member. */
export function createRowErrorFactory({
  list,
}: Pick<MemberRows<unknown>, "list">): (index: number, cause: Refusal) => Refusal {
  return (index, cause) => createListRowError(list, list.header.end + index, cause);
}
