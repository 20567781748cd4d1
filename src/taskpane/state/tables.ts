import type { NamedHandle, NamedRangeLocation, Workbook } from "../../excel/workbook/workbook.ts";
import type { Argument } from "../../functions/runtime/arguments.ts";
import { BUILT_IN_TABLES } from "../../functions/tables/built-in-tables.ts";
import type { Table } from "../../functions/tables/table.ts";
import { readTable } from "../../functions/tables/table-argument.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import type { FormulaArgument } from "../../sheets/formula.ts";
import { toError, tryOrError } from "./try-or-error.ts";
import { createStore, useStore } from "./store.ts";
import { workbookStore } from "./workbook.ts";

/** A table that the pane offers. The object keeps its identity as long as the table's cells are unchanged. */
export interface PaneTable {
  /** The name of a built-in table, or `tableId(name)` for any other table. */
  readonly id: string;
  readonly name: string;
  readonly origin: "built-in" | "workbook" | "imported";
  /** To pass as `table` when calling a function. */
  readonly argument: Argument;
  /** To pass as `table` in a formula: the name of its handle, where it has one. */
  readonly inFormula: FormulaArgument;
  /** The parsed table, or the error that says why it cannot be read. */
  readonly table: Table | Error;
  readonly place?: NamedRangeLocation;
  /** Set for a table of the workbook that has no handle yet. */
  readonly lacksHandle?: boolean;
}

const RANGE_PREFIX = "range:";
const EDIT_PAUSE_MS = 400;

const BUILT_IN: readonly PaneTable[] = BUILT_IN_TABLES.map((table) => ({
  id: table.name,
  name: table.name,
  origin: "built-in",
  argument: table.name,
  inFormula: table.name,
  table,
}));

export const tablesStore = createStore<readonly PaneTable[]>(BUILT_IN);
/** Why the workbook's tables could not be listed the last time. */
export const tableListErrorStore = createStore<Error | undefined>(undefined);
/** False until the tables of the workbook have been listed once. */
const isWorkbookListedStore = createStore(false);

/** The id of a named range, an Excel table or an imported table. */
export function toPaneTableId(name: string): string {
  return RANGE_PREFIX + name;
}

/** Sets the tables of one origin. The list keeps its identity if they are the same. */
export function replaceTables(origin: PaneTable["origin"], replacements: readonly PaneTable[]): void {
  const known = tablesStore.get();
  const tables = [...known.filter((table) => table.origin !== origin), ...replacements];
  if (tables.length !== known.length || tables.some((table, index) => table !== known[index])) tablesStore.set(tables);
}

async function workbookTable(
  workbook: Workbook,
  place: NamedRangeLocation,
  handles: readonly NamedHandle[],
): Promise<PaneTable> {
  const id = toPaneTableId(place.name);
  const { grid } = await workbook.read(place.reference);
  const table = tryOrError(() => readTable(grid));
  const known = tablesStore.get().find((candidate) => candidate.id === id);
  const handle = handles.find((own) => own.table.toLowerCase() === place.reference.toLowerCase());
  const inFormula = { formula: handle?.name ?? place.reference };
  const isSame = JSON.stringify([known?.place, known?.inFormula]) === JSON.stringify([place, inFormula]);
  if (known?.table === table && isSame) return known;
  return { id, name: place.name, origin: "workbook", argument: grid, inFormula, table, place, lacksHandle: !handle };
}

const watchedSheets = new Map<string, () => void>();
let editTimer: number | undefined;

function afterEdit(): void {
  window.clearTimeout(editTimer);
  editTimer = window.setTimeout(refreshTables, EDIT_PAUSE_MS);
}

async function watchSheets(workbook: Workbook, sheets: ReadonlySet<string>): Promise<void> {
  for (const [sheet, stop] of watchedSheets) if (!sheets.has(sheet) && watchedSheets.delete(sheet)) stop();
  for (const sheet of sheets) {
    if (!watchedSheets.has(sheet)) watchedSheets.set(sheet, await workbook.onChanged(sheet, afterEdit));
  }
}

async function listTables(workbook: Workbook): Promise<void> {
  try {
    const places = await workbook.listTables();
    const handles = places.length > 0 ? await workbook.listHandles() : [];
    const found: PaneTable[] = [];
    for (const place of places) found.push(await workbookTable(workbook, place, handles));
    replaceTables("workbook", found);
    isWorkbookListedStore.set(true);
    tableListErrorStore.set(undefined);
    await watchSheets(workbook, new Set(places.map(({ sheet }) => sheet)));
  } catch (thrown) {
    tableListErrorStore.set(toError(thrown));
  }
}

let running: Promise<void> = Promise.resolve();
let waiting: Promise<void> | undefined;

/** Reads the workbook's tables again. All calls made during one read share the next read. Never rejects. */
export function refreshTables(): Promise<void> {
  const workbook = workbookStore.get();
  if (!workbook) return running;
  waiting ??= running.then(() => {
    waiting = undefined;
    return listTables(workbook);
  });
  return (running = waiting);
}

/**
 * Keeps the list of tables current. Excel reports edits on a table's sheet, but not new names or changes made by
 * formulas, so the tables are also read again whenever the user returns to the pane. Resolves after the first read.
 */
export function watchWorkbookTables(): Promise<void> {
  window.addEventListener("focus", refreshTables);
  return refreshTables();
}

export function useTables(): readonly PaneTable[] {
  return useStore(tablesStore);
}

export function isTableLoading({ table }: PaneTable): boolean {
  return table instanceof Refusal && table.reason === "tableLoading";
}

const absentTables = new Map<string, PaneTable>();

/** The table with this id. A table that is not listed stays chosen and holds an error; no other replaces it. */
export function useTable(id: string): PaneTable {
  const found = useTables().find((table) => table.id === id);
  const [isListed, listError] = [useStore(isWorkbookListedStore), useStore(tableListErrorStore)];
  if (found) return found;
  const workbookReason = isListed ? "chosenTableGone" : listError ? "tablesNotListed" : "tableLoading";
  const reason = workbookStore.get() ? workbookReason : "importedTableRemoved";
  const [key, name] = [`${reason} ${id}`, id.replace(RANGE_PREFIX, "")];
  const table: PaneTable = absentTables.get(key) ?? {
    id,
    name,
    origin: "workbook",
    argument: null,
    inFormula: { formula: name },
    table: createValueError(reason, { name }),
  };
  absentTables.set(key, table);
  return table;
}
