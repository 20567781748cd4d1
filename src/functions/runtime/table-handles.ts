// A handle is the short text that AVOE_TABLE gives for a table: `name (options) #fingerprint [address]`.
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Cell, Grid } from "../../cells/cell.ts";
import { createValueError } from "../../kernel/refusal.ts";
import { type Argument, isGrid } from "./arguments.ts";

const MAX_HANDLE_LENGTH = 200;
const MAX_HANDLE_NAME_LENGTH = 40;
const MAX_HANDLE_OPTIONS_LENGTH = 60;
/** 96 bits of SHA-256, which no two tables share by chance. */
const FINGERPRINT_DIGITS = 24;
/** Stands for options that are too long to show. */
const MORE = "…";
const HANDLE = /^(([^()#]*?)(?: \(([^()]*)\))? #[0-9a-f]{24})(?: (\[.*\]))?$/;

/** The tables that are kept have at most this many cells together, about 500 pension tables. */
export const MAX_REGISTERED_CELLS = 1_000_000;
const MIN_CELLS_PER_TABLE = 100;

/** What a handle stands for. */
export interface RegisteredTable {
  /** The name of a built-in table, or frozen cells. */
  readonly table: string | Grid;
  readonly options: string;
}

/** What a handle itself says, by which its table can be looked for. */
export interface HandleParts {
  /** The handle without its addresses. */
  readonly identity: string;
  readonly name: string;
  readonly options: string;
  readonly addresses: readonly string[];
}

// This is no `Memo`: the caches may be emptied in the middle of a calculation, while cells still pass their handles.
const kept = new Map<string, RegisteredTable>();
let keptCells = 0;

function cellsIn({ table }: RegisteredTable): number {
  return isGrid(table) ? Math.max(MIN_CELLS_PER_TABLE, table.length * table[0].length) : MIN_CELLS_PER_TABLE;
}

function forget(identity: string): void {
  const known = kept.get(identity);
  if (known && kept.delete(identity)) keptCells -= cellsIn(known);
}

export function clearHandleRegistry(): void {
  for (const identity of kept.keys()) forget(identity);
}

function fingerprintOf({ table, options }: RegisteredTable): string {
  const content = JSON.stringify([options, table], (_: string, cell: Cell) => (cell === "" ? null : cell));
  return bytesToHex(sha256(utf8ToBytes(content))).slice(0, FINGERPRINT_DIGITS);
}

/** Keeps a table and gives its handle. Past the limit, the tables that were kept longest ago make room. */
export function registerTableHandle(name: string, own: RegisteredTable): string {
  const label = name
    .replace(/[()#[\]\s]+/g, " ")
    .trim()
    .slice(0, MAX_HANDLE_NAME_LENGTH);
  const options = own.options && ` (${own.options.length > MAX_HANDLE_OPTIONS_LENGTH ? MORE : own.options})`;
  const identity = `${label.replace(/\p{Cs}/gu, "").trim()}${options} #${fingerprintOf(own)}`;
  const stored = kept.get(identity) ?? own;
  forget(identity);
  keptCells += cellsIn(stored);
  for (const oldest of kept.keys()) {
    if (keptCells <= MAX_REGISTERED_CELLS) break;
    forget(oldest);
  }
  kept.set(identity, stored);
  return identity;
}

/** Adds the addresses of AVOE_TABLE's arguments, as far as they fit. They are not part of the handle's identity. */
export function appendHandleAddresses(handle: string, addresses: readonly (string | null | undefined)[]): string {
  if (!HANDLE.test(handle)) return handle;
  let places = "";
  for (const address of addresses) {
    if (address && `${handle} ${places}[${address}]`.length <= MAX_HANDLE_LENGTH) places += `[${address}]`;
  }
  return places === "" ? handle : `${handle} ${places}`;
}

/** The parts of an argument that is a handle. */
export function parseTableHandle(argument: Argument): HandleParts | undefined {
  const text = isGrid(argument) ? argument.length === 1 && argument[0]?.length === 1 && argument[0][0] : argument;
  if (typeof text !== "string" || text.length < FINGERPRINT_DIGITS || text.length > MAX_HANDLE_LENGTH) return undefined;
  const [, identity, name, options = "", places = ""] = (text.includes("#") && HANDLE.exec(text)) || [];
  if (identity === undefined) return undefined;
  const addresses = places === "" ? [] : places.slice(1, -1).split("][");
  return { identity, name, options: options === MORE ? "" : options, addresses };
}

export function isHandleRegistered({ identity }: HandleParts): boolean {
  return kept.has(identity);
}

export function resolveTableHandle({ identity }: HandleParts, name: string): RegisteredTable {
  const known = kept.get(identity);
  if (!known) throw createValueError("handleUnknown", { name });
  return known;
}
