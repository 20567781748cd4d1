// The tables that the user has imported or built in a plain browser. In Excel they are ranges of the workbook.
import * as v from "valibot";
import type { Grid } from "../../cells/cell.ts";
import { computeJsonHash } from "../../cells/text-hash.ts";
import { readTable } from "../../functions/tables/table-argument.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { isNameInUse, sanitizeRangeName } from "../../sheets/names.ts";
import { createHandleName } from "../../sheets/table-handle.ts";
import { readStoredFile, storedFileSchema, storeFile } from "./files.ts";
import { defineInput } from "./inputs.ts";
import { type PaneTable, replaceTables, toPaneTableId } from "./tables.ts";
import { tryOrError } from "./try-or-error.ts";

const entrySchema = v.object({
  name: v.string(),
  /** Holds the table range as JSON, under the name of the file that the table was made from. */
  file: storedFileSchema,
  /** Tells a table from another of its name, even if `file` was not kept. */
  checksum: v.string(),
});
export type ImportedTableEntry = v.InferOutput<typeof entrySchema>;

const gridSchema = v.pipe(v.string(), v.parseJson(), v.array(v.array(v.union([v.string(), v.number()]))));

export const importedTablesInput = defineInput("tables.imported", v.array(entrySchema), []);

/** By the id of the entry's file. */
const paneTables = new Map<string, PaneTable>();

function createPaneTable(name: string, grid: Grid | Error): PaneTable {
  return {
    id: toPaneTableId(name),
    name,
    origin: "imported",
    argument: grid instanceof Error ? null : grid,
    inFormula: { formula: createHandleName(sanitizeRangeName(name)) },
    table: grid instanceof Error ? grid : tryOrError(() => readTable(grid)),
  };
}

function publishTables(): void {
  const entries = importedTablesInput.get();
  for (const id of paneTables.keys()) if (!entries.some(({ file }) => file.id === id)) paneTables.delete(id);
  replaceTables(
    "imported",
    entries.flatMap(({ file }) => paneTables.get(file.id) ?? []),
  );
}

async function restoreTable({ name, file }: ImportedTableEntry): Promise<void> {
  paneTables.set(file.id, createPaneTable(name, createValueError("tableLoading", { name })));
  const grid = await readStoredFile(file)
    .then((bytes) => v.parse(gridSchema, new TextDecoder().decode(bytes)))
    .catch(() => createValueError("importedTableNotStored", { name, file: file.name }));
  paneTables.set(file.id, createPaneTable(name, grid));
  publishTables();
}

/** Call it once, after `restoreInputs`. The tables are listed at once, and have their rates when it resolves. */
export async function restoreImportedTables(): Promise<void> {
  importedTablesInput.subscribe(publishTables);
  const restorations = importedTablesInput.get().map(restoreTable);
  publishTables();
  await Promise.all(restorations);
}

/** Leaves out the rows `name` and `source`, which change no value. */
export function computeTableChecksum(rows: Grid): string {
  return computeJsonHash(rows.filter(([key]) => key !== "name" && key !== "source"));
}

/** Two names are the same if they give the same name of a range. */
export function findImportedTable(
  entries: readonly ImportedTableEntry[],
  name: string,
): ImportedTableEntry | undefined {
  return entries.find((entry) => isNameInUse(sanitizeRangeName(name), [sanitizeRangeName(entry.name)]));
}

/** The first of `name`, `name_2` and so on that is free, or that the table with `checksum` already has. */
export function resolveImportedTableName(
  entries: readonly ImportedTableEntry[],
  name: string,
  checksum: string,
): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name}_${number}`;
    const entry = findImportedTable(entries, candidate);
    if (!entry || entry.checksum === checksum) return entry?.name ?? candidate;
  }
}

/** Replaces a table called `name`. `fileName` is what the user has to import again if the table is not kept. */
export function storeImportedTable(name: string, rows: Grid, fileName: string, isLicensed: boolean): void {
  const file = storeFile(fileName, new TextEncoder().encode(JSON.stringify(rows)), isLicensed);
  paneTables.set(file.id, createPaneTable(name, rows));
  const [entries, added] = [importedTablesInput.get(), { name, file, checksum: computeTableChecksum(rows) }];
  const index = entries.findIndex((entry) => entry.name === name);
  importedTablesInput.set(index < 0 ? [...entries, added] : entries.with(index, added));
}

export function removeImportedTable(name: string): void {
  importedTablesInput.set(importedTablesInput.get().filter((entry) => entry.name !== name));
}
