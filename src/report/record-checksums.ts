// A checksum for each part of a record. It detects an edit, and survives saving by a spreadsheet program.
import type { Cell, Grid } from "../cells/cell.ts";
import { dateType } from "../cells/value-types.ts";
import { tryOrUndefined } from "../kernel/error-handling.ts";
import { computeTextHash } from "../cells/text-hash.ts";
import { getBlockPairs, getBlockRows, getMemberRows, type RecordBlock } from "./record-blocks.ts";

export const RECORD_PARTS = [
  "header",
  "mapping",
  "settings",
  "ranges",
  "provisions",
  "tableChanges",
  "table",
  "members",
] as const;
export type RecordPart = (typeof RECORD_PARTS)[number];

const PART_BY_HEADER_KEY: Readonly<Record<string, RecordPart>> = {
  mapping: "mapping",
  table: "table",
  tableMark: "table",
};
const SAVED_DIGITS = 15;
/** Fewer than are saved, so that it does not matter how a program rounds the last one. */
const COMPARED_DIGITS = 12;
const PLAIN_NUMBER = /^-?(0|[1-9]\d{0,14})(\.\d*[1-9])?$/;
const DATE_TEXT = /^(\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4})$/;

function roundAsSaved(number: number): number {
  return Number(number.toPrecision(SAVED_DIGITS));
}

/** A number, a date or a truth value is the same as its text, since a CSV file cannot tell them apart. */
function normalizeCell(cell: Cell): string {
  if (typeof cell === "number") {
    return String(Number.isSafeInteger(cell) ? cell : Number(roundAsSaved(cell).toPrecision(COMPARED_DIGITS)));
  }
  if (cell instanceof Error) return "#ERROR";
  const text = String(cell ?? "")
    .normalize()
    .replace(/[\s\p{C}\ufffd]+/gu, "");
  if (PLAIN_NUMBER.test(text)) return normalizeCell(Number(text));
  if (/^(true|false)$/i.test(text)) return text.toLowerCase();
  return DATE_TEXT.test(text) ? String(tryOrUndefined(() => dateType.read(text, "")) ?? text) : text;
}

/** Empty cells at the end of a row, and empty rows at the end, do not count. */
function computeChecksum(rows: Grid): string {
  const lines = rows.map((row) => row.map(normalizeCell).join("\t").trimEnd());
  return `c${computeTextHash(lines.join("\n").trimEnd())}`;
}

/** An export as CSV keeps only the cents that are shown. */
function roundToCents(pairs: Grid): Grid {
  return pairs.map(([key, amount]) => [
    key,
    typeof amount === "number" ? Math.sign(amount) * Math.round(roundAsSaved(100 * Math.abs(amount))) : amount,
  ]);
}

/** In a list, the number 0 may mean an empty cell, and the text "0" never does. */
function markTextZeros(members: Grid): Grid {
  return members.map((row) => (row.includes("0") ? row.map((cell) => (cell === "0" ? "'0" : cell)) : row));
}

export function isLiveRecord(blocks: readonly RecordBlock[]): boolean {
  return getBlockPairs(blocks, "").some(([key, value]) => key === "live" && normalizeCell(value) === "true");
}

/** A live report follows edits of its settings and members, so there the checksums cover only their keys. */
export function computeRecordChecksums(blocks: readonly RecordBlock[]): Record<RecordPart, string> {
  const isLive = isLiveRecord(blocks);
  const selectFixedCells = (pairs: Grid): Grid => (isLive ? pairs.map(([key]) => [key]) : pairs);
  const getHeaderPairs = (part: RecordPart): Grid =>
    getBlockPairs(blocks, "").filter(([key]) => (PART_BY_HEADER_KEY[String(key)] ?? "header") === part);
  const members = getMemberRows(blocks);
  const cellsByPart: Record<RecordPart, Grid> = {
    header: getHeaderPairs("header"),
    mapping: getHeaderPairs("mapping"),
    settings: selectFixedCells(getBlockPairs(blocks, "#settings")),
    ranges: blocks.flatMap(({ marker, key, rows }) =>
      marker === "#range" ? [[key, isLive ? "" : computeChecksum(rows)]] : [],
    ),
    provisions: selectFixedCells(roundToCents(getBlockPairs(blocks, "#provisions"))),
    tableChanges: roundToCents(getBlockPairs(blocks, "#tableChanges")),
    table: [...getHeaderPairs("table"), ...getBlockRows(blocks, "#table")],
    members: isLive ? members.slice(0, 1) : markTextZeros(members),
  };
  return Object.fromEntries(RECORD_PARTS.map((part) => [part, computeChecksum(cellsByPart[part])])) as Record<
    RecordPart,
    string
  >;
}

/** The parts whose stored checksum is absent or differs. */
export function findChangedParts(blocks: readonly RecordBlock[]): RecordPart[] {
  const stored = new Map(getBlockPairs(blocks, "#checksums").map(([key, checksum]) => [key, checksum]));
  const computed = computeRecordChecksums(blocks);
  return RECORD_PARTS.filter((part) => stored.get(formatChecksumKey(part)) !== computed[part]);
}

export function formatChecksumKey(part: RecordPart): string {
  return `checksum.${part}`;
}
