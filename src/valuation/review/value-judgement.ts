// Judges an unread column of flags, codes or remarks: which of its values may set rows apart.
import type { Cell } from "../../cells/cell.ts";
import { getCellText, normalizeText } from "../../cells/text.ts";
import { parseFlag } from "../../cells/vocabulary/flags.ts";
import type { ColumnProfile } from "./column-profile.ts";
import type { PersonCells } from "./person-cells.ts";
import {
  isAlarmingText,
  isHarmlessText,
  isNounPhrase,
  isRetirementText,
  mayHoldAlarmingText,
  isRelevantHeader,
} from "./vocabulary.ts";

export interface ValueGroup {
  /** Empty for the rows without a value. */
  readonly text: string;
  readonly rows: readonly number[];
}

export interface ValueVerdict {
  readonly doubtful: readonly ValueGroup[];
  /** In a column with two values: the more frequent one. An answer about it settles the column too. */
  readonly usual?: ValueGroup;
}

/** A column with more values than this, on most rows, holds names or addresses and no codes. */
const MAX_CODE_COUNT = 50;
/** A value on this share of the rows is the rule, and the others are exceptions. */
const MIN_USUAL_SHARE = 0.6;
/** Fewer rows than this may be exceptions, whatever their share. */
const MIN_CLASS_ROWS = 4;
/** Texts are searched in blocks, since one search of a long text is much quicker than many searches of short ones. */
const BLOCK_LENGTH = 2000;

function isEmptyValue({ text }: ValueGroup): boolean {
  return text === "" || text === "0" || text === "-";
}

/** Undefined if the column has more than `limit` values. Spellings that differ only in letter case are one value. */
function groupByValue({ rows, getCell }: ColumnProfile, limit: number): ValueGroup[] | undefined {
  const rowsByCell = new Map<Cell, number[]>();
  for (const row of rows) {
    const cell = getCell(row);
    if (!rowsByCell.get(cell)?.push(row) && rowsByCell.set(cell, [row]).size > limit) return undefined;
  }
  return [...Map.groupBy(rowsByCell, ([cell]) => normalizeText(getCellText(cell))).values()]
    .map((entries) => ({ text: getCellText(entries[0][0]), rows: entries.flatMap(([, own]) => own) }))
    .sort((a, b) => b.rows.length - a.rows.length);
}

/** The values that speak of leaving, death or Abfertigung neu, in a column of any kind. */
export function findAlarmingValues(
  people: PersonCells,
  rows: readonly number[],
  getCell: (row: number) => Cell,
): ValueGroup[] {
  const found: number[] = [];
  // E-mail addresses are long, and hold no remarks.
  if (rows.slice(0, MAX_CODE_COUNT).every((row) => /^\S+@\S+$/.test(getCellText(getCell(row))))) return [];
  const isAlarming = (row: number, text: string): boolean =>
    isAlarmingText(text) || (isRetirementText(text) && people.isActive(row));
  const seen = new Set<Cell>();
  for (let first = 0; first < rows.length; first += BLOCK_LENGTH) {
    const block = rows.slice(first, first + BLOCK_LENGTH);
    let text = "";
    for (const row of block) {
      const cell = getCell(row);
      if (typeof cell !== "string" || (first > 0 && seen.has(cell))) continue;
      if (first === 0 && seen.size < MAX_CODE_COUNT && !mayHoldAlarmingText(cell)) seen.add(cell);
      text += `${cell}\n`;
    }
    if (mayHoldAlarmingText(text)) found.push(...block.filter((row) => isAlarming(row, getCellText(getCell(row)))));
  }
  return [...Map.groupBy(found, (row) => getCellText(getCell(row)))].map(([text, own]) => ({ text, rows: own }));
}

/** Whether the values say no more than the sex, the status, the promise or the date of entry do. */
function repeatsKnownFact(people: PersonCells, groups: readonly ValueGroup[]): boolean {
  const isDecidedBy = (getFact: (row: number) => Cell, minRowCount: number): boolean =>
    new Set(groups.map(({ rows }) => getFact(rows[0]))).size === groups.length &&
    groups.every(({ rows }) => rows.length >= minRowCount && rows.every((row) => getFact(row) === getFact(rows[0])));
  return (
    isDecidedBy((row) => people.getCell("sex", row), 3) ||
    isDecidedBy((row) => people.getCell("status", row), 2) ||
    isDecidedBy((row) => people.hasPension(row), 2) ||
    isDecidedBy((row) => people.isLaterEntrant(row), 1)
  );
}

/** Whether the values classify everyone, as departments, grades and sizes do, and do not set exceptions apart. */
function isClassification({ column, rows }: ColumnProfile, groups: readonly ValueGroup[]): boolean {
  const named = groups.filter((group) => !isEmptyValue(group));
  if (named.length < 2 || isRelevantHeader(column.label) || named.every(({ text }) => parseFlag(text) !== undefined)) {
    return false;
  }
  // A1, A2 and A3 are numbered units.
  const stems = new Set(named.map(({ text }) => /^(\D+)\d+$/.exec(text)?.[1]));
  if (stems.size === 1 && !stems.has(undefined)) return true;
  const [usual, second] = groups;
  if (groups.length > 2) return usual.rows.length < MIN_USUAL_SHARE * rows.length;
  return (
    second.rows.length >= Math.max(MIN_CLASS_ROWS, rows.length / 3) &&
    named.every(({ text }) => text.length > 2 && isNounPhrase(text))
  );
}

export function judgeValues(people: PersonCells, profile: ColumnProfile): ValueVerdict {
  const { rows, filledRows, getCell } = profile;
  const isSparse = filledRows.length <= (1 - MIN_USUAL_SHARE) * rows.length;
  const groups = groupByValue(profile, isSparse ? Infinity : MAX_CODE_COUNT);
  if (!groups) return { doubtful: findAlarmingValues(people, filledRows, getCell) };
  if (groups.length === 1 || repeatsKnownFact(people, groups)) return { doubtful: [] };
  const [usual, ...others] = groups;
  if (isClassification(profile, groups)) return { doubtful: findAlarmingValues(people, filledRows, getCell) };
  // Beside a tick, the empty cells are the other value. Beside any other text they say nothing.
  const hasTicks = groups.length === 2 && groups.some(({ text }) => parseFlag(text) === true);
  const isDoubtful = (group: ValueGroup): boolean => (isEmptyValue(group) ? hasTicks : !isHarmlessText(group.text));
  if (groups.length === 2) {
    const [exception, rule] =
      isDoubtful(others[0]) && !isAlarmingText(usual.text) ? [others[0], usual] : [usual, others[0]];
    const isRule = exception === usual && !isAlarmingText(usual.text) && !isEmptyValue(rule);
    return { doubtful: isDoubtful(exception) && !isRule ? [exception] : [], usual: rule };
  }
  return { doubtful: groups.filter((group) => isAlarmingText(group.text) || (group !== usual && isDoubtful(group))) };
}
