// What looks wrong in the rows of any list of people, and the figures to tick off against the source.
import { formatRowName } from "../../cells/lists/parse-state.ts";
import { formatRowNumbers, type ListFinding } from "../../cells/lists/findings.ts";
import type { ParsedList } from "../../cells/lists/list.ts";
import { computeMedian } from "../../cells/lists/readers/reader.ts";
import { createCappedFindings, createRowErrorFinding } from "../../cells/lists/report.ts";
import type { ValuationRules } from "../../kernel/obligation/valuation.ts";
import { formatMoneyAmount, type LocalizedText, translate } from "../../messages/language.ts";
import { staffStatusTexts } from "../../messages/lists.ts";
import { memberCheckTexts } from "../../messages/member-check.ts";
import { formatSpouseAgeGapRemark } from "../../messages/spouse.ts";
import type { MemberRows } from "../lists/member-rows.ts";

/** Most yearly pensions are above this, and most monthly ones below it. */
const SMALL_FOR_A_YEAR = 3000;
const LARGE_FOR_A_YEAR = 1_000_000;
/** A monthly amount among yearly ones is a twelfth or a fourteenth of its neighbours. */
const SMALL_BESIDE_OTHERS = 1 / 9;
export const MAX_YEARS_PAST_PENSION_AGE = 3;

type Status = keyof typeof staffStatusTexts;
type Rows = Pick<MemberRows<unknown>, "list" | "ids" | "refusals">;

/** A member with the index of its row in the grid, and that row as a message names it. */
export interface MemberEntry<Member = { readonly status: Status; readonly birth: number; readonly pension: number }> {
  readonly member: Member;
  readonly index: number;
  readonly row: number | string;
}

export function listMemberEntries<Member>({
  list,
  members,
}: Pick<MemberRows<Member>, "list" | "members">): MemberEntry<Member>[] {
  const entries: MemberEntry<Member>[] = [];
  members.forEach((member, position) => {
    const index = list.header.end + position;
    if (member) entries.push({ member, index, row: formatRowName(list, index) });
  });
  return entries;
}

export function findFieldHeader({ list }: Rows, field: string): string | undefined {
  return list.fields[field]?.columns[0]?.name;
}

export function listRowErrorFindings({ list, refusals }: Rows): ListFinding[] {
  const inOrder = [...refusals].sort(([a], [b]) => a - b);
  return createCappedFindings(inOrder, ([place, cause]) => createRowErrorFinding(list, list.header.end + place, cause));
}

export function createEntryWarnings(
  entries: readonly MemberEntry<unknown>[],
  topic: string,
  column: string | undefined,
  text: LocalizedText,
  details: object,
): ListFinding[] {
  if (entries.length === 0) return [];
  const message = translate(text, {
    column: `"${column}"`,
    rows: formatRowNumbers(entries.map(({ row }) => row)),
    ...details,
  });
  const row = entries.length === 1 && typeof entries[0].row === "number" ? entries[0].row : undefined;
  return [{ level: "warning", topic, row, column, count: entries.length, message }];
}

/** A later row of one id is an increase of the promise, and may well be small. */
export function listAmountWarnings(read: Rows, entries: readonly MemberEntry[]): ListFinding[] {
  const column = findFieldHeader(read, "pension");
  const seen = new Set<unknown>();
  const isFirstOfId = ({ index }: MemberEntry): boolean => {
    const id = read.ids[index - read.list.header.end];
    return id === "" || (!seen.has(id) && Boolean(seen.add(id)));
  };
  const paid = entries.filter((entry) => entry.member.pension > 0 && isFirstOfId(entry));
  const typical = (group: readonly MemberEntry[]): number => computeMedian(group.map(({ member }) => member.pension));
  const overall = typical(paid);
  const monthly = (group: readonly MemberEntry[], who: LocalizedText): ListFinding[] =>
    typical(group) < SMALL_FOR_A_YEAR
      ? createEntryWarnings(group, "amount", column, memberCheckTexts.lookMonthly, {
          who,
          median: formatMoneyAmount(typical(group)),
        })
      : [];
  const groups = statusesOf(paid).flatMap(([status, group]) => monthly(group, staffStatusTexts[status]));
  const looksMonthly = overall < SMALL_FOR_A_YEAR ? monthly(paid, memberCheckTexts.everyone) : groups;
  const isSmall = ({ member }: MemberEntry): boolean =>
    member.pension < Math.min(SMALL_FOR_A_YEAR, SMALL_BESIDE_OTHERS * overall);
  const large = paid.filter(({ member }) => member.pension > LARGE_FOR_A_YEAR);
  return [
    ...looksMonthly,
    ...createEntryWarnings(
      looksMonthly.length > 0 ? [] : paid.filter(isSmall),
      "amount",
      column,
      memberCheckTexts.smallAmounts,
      {
        median: formatMoneyAmount(overall),
      },
    ),
    ...createEntryWarnings(large, "amount", column, memberCheckTexts.largeAmounts, {
      most: formatMoneyAmount(LARGE_FOR_A_YEAR),
    }),
  ];
}

/** `count` is the number of rows whose survivor's pension lacks a spouse. */
export function listAssumptionNotes({ fields }: ParsedList, count: number, options: ValuationRules): ListFinding[] {
  // Beside a spouse's date of birth, an absent survivor's share is a fault of the row.
  const keys = fields.spouseBirthDate
    ? (["invalidityShare"] as const)
    : (["invalidityShare", "survivorShare"] as const);
  const absent = keys.filter((key) => !fields[key] && !options[key]);
  const notes = absent.map((key): ListFinding => ({
    level: "note",
    topic: "assumption",
    message: translate(memberCheckTexts[key]),
  }));
  if (!fields.id) notes.push({ level: "note", topic: "assumption", message: translate(memberCheckTexts.noIds) });
  if (count === 0) return notes;
  const { spouseAgeGap } = options;
  const message = `${translate(memberCheckTexts.noSpouse, { count })} ${spouseAgeGap === undefined ? translate(memberCheckTexts.collective) : formatSpouseAgeGapRemark(spouseAgeGap)}`;
  return [...notes, { level: spouseAgeGap === undefined ? "note" : "warning", topic: "spouse", count, message }];
}

function statusesOf(entries: readonly MemberEntry[]): [Status, MemberEntry[]][] {
  const statuses = Object.keys(staffStatusTexts) as Status[];
  const groups = statuses.map((status): [Status, MemberEntry[]] => [
    status,
    entries.filter(({ member }) => member.status === status),
  ]);
  return groups.filter(([, group]) => group.length > 0);
}

export function listControlTotalFindings(read: Rows, entries: readonly MemberEntry[]): ListFinding[] {
  function sumOf(topic: string, who: LocalizedText, group: readonly MemberEntry[]): ListFinding {
    const sum = Math.round(100 * group.reduce((total, { member }) => total + member.pension, 0)) / 100;
    return {
      level: "note",
      topic,
      count: group.length,
      sum,
      message: translate(memberCheckTexts.sum, { who, count: group.length, sum: formatMoneyAmount(sum) }),
    };
  }
  const all = sumOf("all", read.refusals.size > 0 ? memberCheckTexts.allSound : memberCheckTexts.everyone, entries);
  return [
    ...statusesOf(entries).map(([status, group]) => sumOf(status, staffStatusTexts[status], group)),
    { ...all, faultyCount: read.refusals.size },
  ];
}
