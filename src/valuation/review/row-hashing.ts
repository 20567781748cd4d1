// Narrows a long list down to the rows that may equal another, before any string key is built.
import type { Cell } from "../../cells/cell.ts";

const FNV_PRIME = 0x01000193;
/** With this many buckets for each row, about one row in as many shares its bucket by chance. */
const BUCKETS_PER_ROW = 32;

/** Mixes a cell into `hash`. Texts that differ only in letter case, spaces or punctuation give the same result. */
export function hashCell(cell: Cell, hash: number = 0): number {
  if (typeof cell === "number") return Math.imul(hash ^ (cell * 100), FNV_PRIME);
  if (typeof cell !== "string") return hash;
  let mixed = hash;
  for (let index = 0; index < cell.length; index++) {
    const code = cell.charCodeAt(index);
    if (code >= 0x30) mixed = Math.imul(mixed ^ (code | 0x20), FNV_PRIME);
  }
  return mixed;
}

/** All of `rows` whose hash another row has too, and a few others. */
export function filterCollidingRows(rows: readonly number[], getHash: (row: number) => number): number[] {
  const shift = Math.max(8, Math.clz32(BUCKETS_PER_ROW * rows.length + 1));
  const [counts, buckets] = [new Uint8Array(2 ** (32 - shift)), new Uint32Array(rows.length)];
  for (let position = 0; position < rows.length; position++) {
    // Fibonacci hashing spreads consecutive ids.
    const bucket = (buckets[position] = Math.imul(getHash(rows[position]), 0x9e3779b1) >>> shift);
    if (counts[bucket] < 2) counts[bucket]++;
  }
  return rows.filter((_, position) => counts[buckets[position]] > 1);
}
