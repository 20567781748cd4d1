// The contents of files in the browser's IndexedDB, and the user's consent to store confidential ones.
import { clear, createStore, delMany, get, keys, set, type UseStore } from "idb-keyval";
import * as v from "valibot";
import { tryOrError } from "../state/try-or-error.ts";

const recordSchema = v.object({ version: v.literal(1), bytes: v.instance(Uint8Array), checksum: v.string() });

let database: UseStore | undefined;

/** Microsoft asks add-ins to separate their storage by `partitionKey`, which only Office on the web has. */
function toPartitionedName(name: string): string {
  return `${globalThis.Office?.context?.partitionKey ?? ""}pensionstafel.${name}`;
}

function openDatabase(): UseStore {
  return (database ??= createStore(toPartitionedName("files"), "files"));
}

async function computeChecksum(bytes: Uint8Array): Promise<string> {
  return new Uint32Array(await crypto.subtle.digest("SHA-256", bytes as BufferSource)).join("-");
}

/** Undefined if the content is absent or damaged, or the browser forbids storage. */
export async function loadContent(id: string): Promise<Uint8Array | undefined> {
  try {
    const { bytes, checksum } = v.parse(recordSchema, await get(id, openDatabase()));
    return checksum === (await computeChecksum(bytes)) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export async function saveContent(id: string, bytes: Uint8Array): Promise<void> {
  await set(id, { version: 1, bytes, checksum: await computeChecksum(bytes) }, openDatabase());
}

export async function deleteContents(isDeleted: (id: string) => boolean): Promise<void> {
  await delMany((await keys(openDatabase())).map(String).filter(isDeleted), openDatabase());
}

export async function deleteAllContents(): Promise<void> {
  await clear(openDatabase());
}

/** The consent belongs to the browser. In a workbook it would travel to users who have not given it. */
export function readConsent(): boolean {
  return tryOrError(() => localStorage.getItem(toPartitionedName("keepsFiles"))) === "true";
}

export function writeConsent(hasConsent: boolean): void {
  if (hasConsent) localStorage.setItem(toPartitionedName("keepsFiles"), "true");
  else localStorage.removeItem(toPartitionedName("keepsFiles"));
}
