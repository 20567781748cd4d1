import type { Value } from "../cells/cell.ts";
import { createValueError } from "../kernel/refusal.ts";
import { hasAddInCall } from "../sheets/formula.ts";
import type { Sheet } from "../sheets/sheet.ts";
import { serializeXlsx } from "../sheets/xlsx.ts";
import { printNotes, printResult, toCsv } from "./output.ts";
import type { OutputContents } from "./output-files.ts";

/** An imported table or list. */
export interface ImportOutput {
  readonly rows: Value[][];
  /** Lines for standard error. */
  readonly notes: readonly string[];
  sheets(): Sheet[];
}

export interface OutputFlags {
  readonly json?: boolean;
  readonly output?: string;
  readonly force?: boolean;
  readonly namespace?: string;
}

async function serializeOutput(
  { rows, sheets }: ImportOutput,
  file: string,
  { json, namespace }: OutputFlags,
): Promise<string | Uint8Array> {
  if (json || /\.json$/i.test(file)) return `${JSON.stringify(rows)}\n`;
  if (/\.xlsx$/i.test(file)) return serializeXlsx(sheets(), { namespace });
  const csv = toCsv(rows);
  // Without a byte order mark, Excel opens a CSV file as Windows-1252.
  return /[^\s -~]/.test(csv) ? `\ufeff${csv}` : csv;
}

export async function writeImportOutput(
  imported: ImportOutput,
  flags: OutputFlags,
  outputs: OutputContents,
): Promise<void> {
  const { json, output, namespace } = flags;
  const writesCalls = (): boolean =>
    !json && /\.xlsx$/i.test(output ?? "") && imported.sheets().some(({ rows }) => rows.flat().some(hasAddInCall));
  if (namespace !== undefined && !writesCalls()) throw createValueError("namespaceUnused", {});
  if (output === undefined) printResult(imported.rows, json);
  else outputs.set(output, await serializeOutput(imported, output, flags));
  printNotes(imported.notes);
}
