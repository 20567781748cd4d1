import Papa from "papaparse";
import type { Value } from "../cells/cell.ts";
import type { Result } from "../functions/runtime/arguments.ts";
import { runJobAsync } from "../functions/runtime/scheduler.ts";
import type { Job } from "../kernel/job.ts";
import { Refusal } from "../kernel/refusal.ts";
import { formatErrorMessage } from "../messages/errors/index.ts";

export function toResultRows(result: Result): Value[][] {
  return Array.isArray(result) ? result : [[result]];
}

function formatErrorCell(error: Error): string {
  return `${error instanceof Refusal ? error.code : "#VALUE!"} ${formatErrorMessage(error)}`;
}

const CSV_OPTIONS: Papa.UnparseConfig = {
  newline: "\n",
  // Excel splits at these in some locales.
  quotes: (field) => typeof field === "string" && /[;\t]/.test(field),
};

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function toCsvField(value: Value): string | number {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return value.replace(/^(?='*(?:\s*[=+\-@]|[\t\r]))/, "'");
  return typeof value === "number" ? value : formatErrorCell(value);
}

export function toCsv(rows: readonly (readonly Value[])[]): string {
  const fields = rows.map((row) => row.map(toCsvField));
  return rows.length === 0 ? "" : `${Papa.unparse(fields, CSV_OPTIONS)}\n`;
}

/** Writes each note as a line on standard error. */
export function printNotes(notes: readonly string[]): void {
  for (const note of notes) process.stderr.write(`${note}\n`);
}

/** Prints CSV or JSON. Failed elements stay in their place and make the exit code 1. */
export function printResult(result: Result, json: boolean = false): void {
  const replacer = (_: string, value: unknown): unknown =>
    value instanceof Error ? { error: formatErrorCell(value) } : value;
  process.stdout.write(json ? `${JSON.stringify(result, replacer)}\n` : toCsv(toResultRows(result)));
  for (const row of toResultRows(result)) {
    const failed = row.find((value) => value instanceof Error);
    if (failed === undefined) continue;
    process.stderr.write(`${formatErrorMessage(failed)}\n`);
    process.exitCode = 1;
    return;
  }
}

const QUIET_MS = 1000;

/**
 * Runs `task`. After one second its progress goes to standard error: updated in place on a terminal, and otherwise as
 * one line for every 10 %.
 */
export async function showProgress<T>(task: (onProgress: (fraction: number) => void) => Promise<T>): Promise<T> {
  const { isTTY } = process.stderr;
  const started = Date.now();
  let shown = -1;
  function onProgress(fraction: number): void {
    const percent = isTTY ? Math.floor(100 * fraction) : 10 * Math.floor(10 * fraction);
    if (percent === shown || Date.now() - started < QUIET_MS) return;
    shown = percent;
    process.stderr.write(isTTY ? `\r${percent} %` : `${percent} %\n`);
  }
  try {
    return await task(onProgress);
  } finally {
    if (isTTY && shown >= 0) process.stderr.write("\r     \r");
  }
}

/** Runs a job under `showProgress`. */
export function runWithProgress<T>(outcome: T | Job<T>): Promise<T> {
  return showProgress((onProgress) => runJobAsync(outcome, { onProgress }));
}
