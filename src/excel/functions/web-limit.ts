// Excel on the web takes 5 MB at once. Office.js sends a larger batch of results again and again, and its cells stay
// #BUSY!.
import type { Grid } from "../../cells/cell.ts";
import type { Job } from "../../kernel/job.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";

/** This leaves room for the small results that travel in the same batch. */
const MAX_WEB_BYTES = 4_500_000;
/** Office.js pauses for at most two seconds between batches. */
const BATCH_MS = 2500;
/** What Office.js sends for an error, besides its message. */
const BYTES_AN_ERROR = 70;
const ROWS_A_STEP = 1000;

export function isExcelOnWeb(): boolean {
  return typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";
}

const encoder = new TextEncoder();
const textBytes = (text: string): number => encoder.encode(JSON.stringify(text)).length;

/** The size of a result on its way to Excel. */
export function estimateResultBytes(rows: Grid): number {
  let bytes = 0;
  for (const row of rows) {
    bytes += 2;
    for (const cell of row) {
      if (cell instanceof Error) bytes += BYTES_AN_ERROR + textBytes(formatErrorMessage(cell));
      else bytes += 1 + (typeof cell === "string" ? textBytes(cell) : String(cell).length);
    }
  }
  return bytes;
}

/** Whether Excel on the web can take each of `results` as that of one formula. `layOut` gives its rows. */
export function* isWithinResultSizeLimit<T>(results: readonly T[], layOut: (result: T) => Job<Grid>): Job<boolean> {
  for (const result of results) {
    const rows = yield* layOut(result);
    for (let first = 0, bytes = 0; first < rows.length; first += ROWS_A_STEP) {
      bytes += estimateResultBytes(rows.slice(first, first + ROWS_A_STEP));
      if (bytes > MAX_WEB_BYTES) return false;
      yield first / rows.length;
    }
  }
  return true;
}

export function checkWebResultSize(bytes: number): void {
  const megabytes = (size: number): number => Math.ceil(size / 100_000) / 10;
  if (bytes > MAX_WEB_BYTES) {
    throw createValueError("resultTooLargeForWeb", { size: megabytes(bytes), most: megabytes(MAX_WEB_BYTES) });
  }
}

let batch = { bytes: 0, opensAt: 0, closesAt: 0 };

/** The milliseconds that a result must wait before it goes to Office.js, so that no batch grows past the limit. */
export function reserveBatchDelayMs(bytes: number): number {
  const now = Date.now();
  if (now >= batch.closesAt || batch.bytes + bytes > MAX_WEB_BYTES) {
    batch = { bytes: 0, opensAt: Math.max(now, batch.closesAt), closesAt: 0 };
  }
  batch.bytes += bytes;
  batch.closesAt = Math.max(now, batch.opensAt) + BATCH_MS;
  return Math.max(0, batch.opensAt - now);
}
