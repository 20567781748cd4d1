import { createStore } from "../state/store.ts";

/** `subject` is the key of an input, or the name of a file. */
export interface StorageFault {
  readonly kind: "damaged" | "tooNew" | "notStored" | "fileNotStored" | "notDeleted";
  readonly subject: string;
}

export const storageFaultsStore = createStore<readonly StorageFault[]>([]);

/** Replaces the fault of `subject`. An undefined `kind` removes it. */
export function setStorageFault(subject: string, kind: StorageFault["kind"] | undefined): void {
  const faults = storageFaultsStore.get();
  if (faults.find((fault) => fault.subject === subject)?.kind === kind) return;
  const others = faults.filter((fault) => fault.subject !== subject);
  storageFaultsStore.set(kind ? [...others, { kind, subject }] : others);
}
