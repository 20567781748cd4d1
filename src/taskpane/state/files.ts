// The files that the user has given. An input holds only a `StoredFile`; the content never enters a workbook.
import * as v from "valibot";
import { createValueError } from "../../kernel/refusal.ts";
import { setStorageFault } from "../storage/faults.ts";
import {
  deleteAllContents,
  deleteContents,
  loadContent,
  readConsent,
  saveContent,
  writeConsent,
} from "../storage/file-storage.ts";
import { createStore } from "./store.ts";

const CONFIDENTIAL_ID_PREFIX = "confidential-file-";
const ID_PATTERN = /(confidential|public)-file-\d+-\d+/g;

export const storedFileSchema = v.object({ id: v.string(), name: v.string() });
export type StoredFile = v.InferOutput<typeof storedFileSchema>;

/** Whether staff data and licensed tables may stay in the browser's storage. */
export const consentStore = createStore(false);

const contents = new Map<string, { readonly name: string; readonly bytes: Promise<Uint8Array> }>();

/** Runs in the order of the calls of all tabs, so that a slow write cannot follow its own deletion. */
async function enqueueOperation(operation: () => Promise<void>): Promise<void> {
  await navigator.locks.request("pensionstafel.files", operation);
}

export function isConfidentialFile({ id }: Pick<StoredFile, "id">): boolean {
  return id.startsWith(CONFIDENTIAL_ID_PREFIX);
}

function saveFile({ id, name }: StoredFile): void {
  enqueueOperation(async () => {
    const bytes = await contents.get(id)?.bytes.catch(() => undefined);
    if (!bytes || (isConfidentialFile({ id }) && !readConsent())) return;
    await saveContent(id, bytes);
    setStorageFault(name, undefined);
  }).catch(() => setStorageFault(name, "fileNotStored"));
}

/** The content stays as long as an input holds the result. If `content` rejects, so does `readStoredFile`. */
export function storeFile(
  name: string,
  content: Uint8Array | Promise<Uint8Array>,
  isConfidential: boolean,
): StoredFile {
  const prefix = isConfidential ? CONFIDENTIAL_ID_PREFIX : "public-file-";
  const file = { id: prefix + crypto.getRandomValues(new Uint32Array(2)).join("-"), name };
  const bytes = Promise.resolve(content);
  bytes.catch(() => undefined);
  contents.set(file.id, { name, bytes });
  saveFile(file);
  return file;
}

async function loadFile({ id, name }: StoredFile): Promise<Uint8Array> {
  const bytes = await loadContent(id);
  if (!bytes) throw createValueError("fileNotStored", { file: name });
  return bytes;
}

/** Refuses with `fileNotStored` if the content has not outlasted a reload. */
export function readStoredFile(file: StoredFile): Promise<Uint8Array> {
  const content = contents.get(file.id) ?? { name: file.name, bytes: loadFile(file) };
  contents.set(file.id, content);
  return content.bytes;
}

/** By file id: resolves once this page no longer holds the file's shared lock. */
const lockReleasers = new Map<string, () => Promise<unknown>>();

function lockFile(id: string): void {
  const { promise, resolve } = Promise.withResolvers<void>();
  const released = Promise.resolve()
    .then(() => navigator.locks.request(id, { mode: "shared" }, () => promise))
    .catch(() => undefined);
  lockReleasers.set(id, () => (resolve(), released));
}

/** Keeps the files that `entryTexts` refer to, and deletes this page's others unless another open page has them. */
export function retainFiles(entryTexts: readonly string[]): void {
  const ids = new Set<string>(entryTexts.flatMap((text) => text.match(ID_PATTERN) ?? []));
  for (const id of ids) if (!lockReleasers.has(id)) lockFile(id);
  for (const [id, releaseLock] of lockReleasers) {
    if (ids.has(id)) continue;
    lockReleasers.delete(id);
    contents.delete(id);
    const released = releaseLock();
    enqueueOperation(async () => {
      await released;
      await navigator.locks.request(
        id,
        { ifAvailable: true },
        (lock) => lock && deleteContents((other) => other === id),
      );
    }).catch(console.warn);
  }
}

export function restoreConsent(): void {
  consentStore.set(readConsent());
  window.addEventListener("storage", () => consentStore.set(readConsent()));
}

/** Withdrawing it deletes the confidential files of all tabs and workbooks. Open pages still have them in memory. */
export function setConsent(hasConsent: boolean): void {
  try {
    writeConsent(hasConsent);
  } catch {
    return setStorageFault("", "notStored");
  }
  consentStore.set(hasConsent);
  if (hasConsent) for (const [id, { name }] of contents) saveFile({ id, name });
  else {
    enqueueOperation(() => deleteContents((id) => isConfidentialFile({ id }))).catch(() =>
      setStorageFault("", "notDeleted"),
    );
  }
}

export async function deleteAllFiles(): Promise<void> {
  contents.clear();
  consentStore.set(false);
  await enqueueOperation(deleteAllContents);
  writeConsent(false);
}
