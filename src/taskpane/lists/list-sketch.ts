// Tells a mended or a later version of a list from another list, without keeping any of its data.
import type { Grid } from "../../cells/cell.ts";
import { computeGridHash } from "../ranges/grid-hash.ts";

const SKETCHED_ROW_COUNT = 20;
const MAX_SKETCH_LENGTH = 60;
/** So few that each stands for many dates and amounts. */
const BUCKET_COUNT = 1021;

/** The buckets of the first cells that have digits. */
export function computeListSketch(grid: Grid): number[] {
  const cells = grid.slice(0, SKETCHED_ROW_COUNT).flat();
  const buckets = cells
    .filter((cell) => /\d/.test(String(cell)))
    .map((cell) => parseInt(computeGridHash([[cell]]), 16) % BUCKET_COUNT);
  return [...new Set(buckets)].slice(0, MAX_SKETCH_LENGTH);
}

/** Ids and dates stay from year to year, and make up more than half of such cells. */
export function areSketchesSimilar(first: readonly number[], second: readonly number[]): boolean {
  return 2 * first.filter((bucket) => second.includes(bucket)).length >= Math.min(first.length, second.length);
}
