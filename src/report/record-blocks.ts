// The layout of the record that a report keeps for the next one. docs/year-end.md describes it.
import { isEmpty, listNonEmptyCells } from "../cells/blanks.ts";
import type { Grid } from "../cells/cell.ts";
import { createValueError } from "../kernel/refusal.ts";

export const RECORD_FORMAT = "pensionstafel-year-end";
export const RECORD_VERSION = 2;
const MARKER = /^#(settings|range|provisions|tableChanges|checksums|table|members|end)$/;

export interface RecordBlock {
  /** "" for the rows before the first marker. */
  readonly marker: string;
  readonly key: string;
  readonly rows: Grid;
}

/**
 * Splits `rows`, which start at the row `format`, at each marker. The list runs to the last marker, since an id may
 * look like one.
 */
export function splitRecordBlocks(rows: Grid): RecordBlock[] {
  const markers = rows.flatMap(([first], index) => (MARKER.test(String(first)) ? [index] : []));
  const list = markers.findIndex((index) => rows[index][0] === "#members");
  const last = markers[markers.length - 1];
  if (list < 0 || rows[last][0] !== "#end") throw createValueError("missing", { name: list < 0 ? "#members" : "#end" });
  const starts = [-1, ...markers.slice(0, list + 1)];
  return starts.map((start, index) => ({
    marker: String(rows[start]?.[0] ?? ""),
    key: String(rows[start]?.[1] ?? ""),
    rows: rows.slice(start + 1, starts[index + 1] ?? last),
  }));
}

export function getBlockRows(blocks: readonly RecordBlock[], marker: string): Grid {
  return blocks.filter((block) => block.marker === marker).flatMap(({ rows }) => rows);
}

/** The header and the members, without empty rows. */
export function getMemberRows(blocks: readonly RecordBlock[]): Grid {
  return getBlockRows(blocks, "#members").filter((row) => !row.every(isEmpty));
}

/** The key and value of each row that has either. Further columns hold labels. */
export function getBlockPairs(blocks: readonly RecordBlock[], marker: string): Grid {
  return getBlockRows(blocks, marker)
    .map((row) => row.slice(0, 2))
    .filter((pair) => listNonEmptyCells(pair).length > 0);
}
